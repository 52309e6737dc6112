# 盛土規制法施行令 第9条第3項第1号: slopes, cuts and strip loads behind a wall whose stem is 2.7 m high.
designs:
  wall:
    structure: cantilever
    wall: {height: 3.0, embedment: 0.5, top_width: 0.3, bottom_width: 0.3}
    base: {width: 2.5, thickness: 0.3, toe: 0}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D16, spacing: 200, cover_to_center: 70}
      heel: {size: D16, spacing: 200, cover_to_center: 100}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.5, allowable_bearing: 150}
    drainage: {hole_diameter: 75, area_per_hole: 3}
tests:
  - name: level ground raises no question
    design: wall
    items: {backfill.cut: not_applicable, strip.permanence: not_applicable}
  - name: a cut must stand by itself
    design: wall
    with: {backfill.cut_angle: 75}
    items: {backfill.cut: review}
  - name: an endless slope at φ
    # With δ = β = φ, K = cos 30°.
    design: wall
    with: {backfill.slope_angle: 30}
    values: {normal.thrust.coulomb: 0.866}
  - name: an endless slope steeper than φ needs its height
    design: wall
    with: {backfill.slope_angle: 30.1}
    verdict: incomplete
    items: {normal.sliding: {status: unknown, missing: backfill.slope_height}}
  - name: a strip at the crest pushes near the crest
    # P = 19.51 + 8.03 + 12.97. The last, integrated over ten depths, has a moment of 32.13.
    design: wall
    with: {strip: {load: 50, offset: 0, width: 0.5}}
    values: {normal.stem_forces.thrust.local.arm: 2.4779, normal.stem_forces.moment: 56.870}
    items: {strip.permanence: review}
  - name: a strip beyond the heel does not resist, and pushes no lower than a third of the way up
    # P = 19.51 + 8.03 + 0.63
    design: wall
    with: {strip: {load: 50, offset: 2.4, width: 1}}
    values: {normal.stem_forces.thrust.local.arm: 0.9, normal.stem_forces.moment: 27.210}
    items: {strip.permanence: not_applicable}
