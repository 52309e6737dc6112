# 資料6 2: certified walls, and three courses of heavy block.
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
  - name: three courses, 60 cm exposed
    design: block
    verdict: pass
    items: {construction: pass, block.courses: pass, block.heavy: pass, block.level: pass, block.section: review}
  - name: just over 60 cm
    design: block
    with: {wall.embedment: 0.199}
    verdict: fail
    items: {construction: fail}
  - name: four courses
    design: block
    with: {block.courses: 4}
    verdict: fail
    items: {block.courses: fail}
  - name: light blocks
    design: block
    with: {block.heavy: false}
    verdict: fail
    items: {block.heavy: fail}
  - name: rising ground behind
    design: block
    with: {backfill.slope_angle: 1}
    verdict: fail
    items: {block.level: fail}
  - name: level ground is not assumed
    design: block
    with: {backfill: null}
    verdict: incomplete
    items: {block.level: unknown}
  - name: heavy blocks are not assumed
    design: block
    with: {block.heavy: null}
    verdict: incomplete
    items: {block.heavy: unknown}
  - name: a certified wall 5 m exposed
    design: precast
    with: {wall.height: 5.45}
    verdict: pass
    items: {catalogue.scope: not_applicable}
  - name: a certified wall high enough for an earthquake check
    design: precast
    with: {wall.height: 5.46}
    verdict: incomplete
    items: {catalogue.scope: unknown}
  - name: whose certificate is declared to cover it
    design: precast
    with: {wall.height: 5.46, catalogue.covers_site: true}
    verdict: pass
    items: {catalogue.declared_scope: review}
  - name: three courses with water behind
    design: block
    with: {water.behind: 0.1}
    verdict: incomplete
    items: {section.loads: unknown}
  - name: three courses with a strip load
    design: block
    with: {strip: {load: 20, offset: 1, width: 1}}
    verdict: incomplete
    items: {section.loads: unknown}
  - name: three courses with a wall above
    design: block
    with: {upper_wall: {distance: 1, height: 2, embedment: 0.4}}
    verdict: incomplete
    items: {section.loads: unknown}
  - name: three courses with a heavy surcharge
    design: block
    with: {backfill.surcharge: 5.1}
    verdict: incomplete
    items: {section.loads: unknown}
  - name: three courses asked to bear an earthquake
    design: block
    with: {seismic.required: true}
    verdict: incomplete
    items: {earthquake: unknown}
  - name: three courses beside a channel
    design: block
    with: {channel.depth: 0.1}
    verdict: incomplete
    items: {site: unknown}
  - name: three courses above a slope
    design: block
    with: {front_slope: {soil: fill, height: 3, distance: 4}}
    verdict: incomplete
    items: {site: unknown}
