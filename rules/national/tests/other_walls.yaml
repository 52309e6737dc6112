# 盛土規制法施行令 第8条第1項第2号 and 第17条.
designs:
  precast:
    structure: certified_precast
    wall: {height: 2.5, embedment: 0.45}
    catalogue: {height: 6, bearing: 100, embedment: 0.45, surcharge: 10}
    backfill: {surcharge: 10}
    foundation: {allowable_bearing: 100}
  block:
    structure: hollow_block
    wall: {height: 0.8, embedment: 0.2}
    block: {courses: 3, heavy: true}
    backfill: {slope_angle: 0}
tests:
  - name: a certified wall at the limits of its catalogue
    design: precast
    verdict: pass
    items: {catalogue.bearing: pass, embedment: pass, catalogue.surcharge: pass, catalogue.conditions: review}
  - name: a certified wall just outside them
    design: precast
    with: {foundation.allowable_bearing: 99.9, wall.embedment: 0.449, backfill.surcharge: 10.1}
    verdict: fail
    items: {catalogue.bearing: fail, embedment: fail, catalogue.surcharge: fail}
  - name: a certified wall without its catalogue
    design: precast
    with: {catalogue: null}
    verdict: incomplete
  - name: a certified wall has no earthquake case
    design: precast
    with: {seismic.required: true}
    verdict: incomplete
    items: {earthquake: unknown}
  - name: dry stone
    design: {structure: dry_stone, wall: {height: 2, embedment: 0.3}}
    verdict: fail
    items: {construction: fail}
  - name: a stacked addition
    design: {structure: stacked, wall: {height: 2, embedment: 0.3}}
    verdict: fail
    items: {construction: fail}
  - name: hollow block, however low
    design: block
    verdict: fail
    items: {construction: fail}
  - name: a certified wall as high as its catalogue allows
    design: precast
    with: {catalogue.height: 2.5}
    verdict: pass
    items: {catalogue.height: pass, catalogue.scope: not_applicable}
  - name: a certified wall higher than that
    design: precast
    with: {catalogue.height: 2.49}
    items: {catalogue.height: fail}
  - name: a certified wall with water behind
    design: precast
    with: {water.behind: 0.1}
    verdict: incomplete
    items: {catalogue.scope: unknown}
  - name: a certified wall with water in front
    design: precast
    with: {water.front: 0.1}
    verdict: incomplete
    items: {catalogue.scope: unknown}
  - name: a certified wall with a strip load
    design: precast
    with: {strip: {load: 20, offset: 1, width: 1}}
    verdict: incomplete
    items: {catalogue.scope: unknown}
  - name: a certified wall with a wall above
    design: precast
    with: {upper_wall: {distance: 1, height: 2, embedment: 0.4}}
    verdict: incomplete
    items: {catalogue.scope: unknown}
  - name: a certified wall with a slope above
    design: precast
    with: {backfill: {slope_angle: 20, slope_height: 1}}
    verdict: incomplete
    items: {catalogue.scope: unknown}
  - name: a certified wall with an unprotected slope above
    design: precast
    with: {backfill.remaining_slope: 3}
    verdict: incomplete
    items: {catalogue.scope: unknown}
  - name: a certificate declared to cover the site
    design: precast
    with: {water.behind: 1, catalogue.covers_site: true}
    verdict: pass
    items: {catalogue.scope: not_applicable, catalogue.declared_scope: review}
  - name: the order has no earthquake height
    design: precast
    with: {wall.height: 6}
    items: {catalogue.scope: not_applicable}
  - name: a certified wall's embedment is measured from a channel's bed
    design: precast
    with: {channel.depth: 0.2}
    items: {embedment: {status: fail, value: 0.25}}
