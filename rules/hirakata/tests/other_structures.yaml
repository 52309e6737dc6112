# Structures that the guideline leaves to the national order (盛土規制法施行令 第8条, 第10条, 第12条 and 第17条).
designs:
  masonry:
    structure: masonry
    wall: {height: 3.5, embedment: 0.5, top_width: 0.4, bottom_width: 0.6, front_batter: 0.4}
    masonry: {unit_depth: 0.3}
    backfill: {masonry_class: 2}
    foundation: {masonry_class: 2}
    drainage: {hole_diameter: 75, area_per_hole: 3}
  cut:
    structure: cut_slope
    cut: {soil: firm_soil, height: 5, angle: 45}
  precast:
    structure: certified_precast
    wall: {height: 2.5, embedment: 0.45}
    catalogue: {height: 6, bearing: 100, embedment: 0.45, surcharge: 10}
    backfill: {surcharge: 10}
    foundation: {allowable_bearing: 100}
  unfit:
    structure: dry_stone
    wall: {height: 2.5, embedment: 0.4}
tests:
  - name: masonry at the limits of 別表第四
    # Class 2, 68.2°, 3 m exposed: 60 cm at the foot, 40 cm at the top, buried 45 cm.
    design: masonry
    verdict: pass
    items:
      masonry.angle: pass
      masonry.height: pass
      masonry.bottom_width: pass
      masonry.top_width: pass
      masonry.unit_depth: pass
      embedment: pass
      drainage.diameter: pass
      drainage.area: pass
  - name: masonry that misses every limit
    # 76.0° has no row.
    design: masonry
    with:
      wall: {embedment: 0.3, top_width: 0.39, front_batter: 0.25}
      masonry: {unit_depth: 0.29}
      drainage: {hole_diameter: 74, area_per_hole: 3.1}
    verdict: fail
    items:
      masonry.angle: fail
      masonry.height: fail
      masonry.bottom_width: fail
      masonry.top_width: fail
      masonry.unit_depth: fail
      embedment: fail
      drainage.diameter: fail
      drainage.area: fail
  - name: masonry just over 3 m needs 75 cm
    design: masonry
    with: {wall: {height: 3.51}}
    items: {masonry.bottom_width: {status: fail, utilization: 1.25}}
  - name: masonry cannot be checked for an earthquake
    design: masonry
    with: {seismic: {required: true}}
    verdict: incomplete
    items: {earthquake: unknown}
  - name: firm soil stands at 45° for 5 m
    design: cut
    verdict: pass
    items: {cut.face.angle: {status: pass, limit: 45}}
  - name: but not at 46°
    design: cut
    with: {cut: {angle: 46}}
    items: {cut.face.angle: fail}
  - name: nor above 5 m
    design: cut
    with: {cut: {height: 5.01}}
    items: {cut.face.angle: {status: fail, limit: 35}}
  - name: an upper face at 45° beyond a wide berm
    # (5 + 6)×tan 30° = 6.35 m is above its foot, so it is a cliff of its own.
    design: cut
    with: {cut: {upper: {berm: 6, height: 3, angle: 45}}}
    items: {cut.face.angle: pass, cut.upper_face.angle: pass}
  - name: an upper face at 46° beyond a wide berm
    design: cut
    with: {cut: {upper: {berm: 6, height: 3, angle: 46}}}
    items: {cut.face.angle: pass, cut.upper_face.angle: fail}
  - name: a certified wall at its catalogue limits
    design: precast
    verdict: pass
    items: {catalogue.bearing: pass, embedment: pass, catalogue.surcharge: pass, catalogue.conditions: review}
  - name: a certified wall just beyond them
    design: precast
    with: {wall: {embedment: 0.44}, backfill: {surcharge: 10.1}, foundation: {allowable_bearing: 99}}
    verdict: fail
    items: {catalogue.bearing: fail, embedment: fail, catalogue.surcharge: fail}
  - name: dry stone is never allowed
    design: unfit
    with: {structure: dry_stone}
    verdict: fail
    items: {construction: fail}
  - name: hollow block is never allowed
    design: unfit
    with: {structure: hollow_block}
    verdict: fail
    items: {construction: fail}
  - name: stacked is never allowed
    design: unfit
    with: {structure: stacked}
    verdict: fail
    items: {construction: fail}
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
  - name: masonry with water behind
    design: masonry
    with: {water.behind: 1}
    verdict: incomplete
    items: {section.loads: unknown}
  - name: masonry needs its survey too
    design: masonry
    items: {survey: review}
  - name: a certificate does not settle where an upper wall may stand
    design: precast
    with: {catalogue.covers_site: true, upper_wall: {height: 4, distance: 0.5}}
    verdict: incomplete
    items: {two_tier.position: unknown}
