# Loads that come and go, and loads that a case leaves out.
designs:
  wall:  # V = 167.68, of which the surcharge over 2.2 m of heel is 22; H = 37.
    structure: cantilever
    wall: {height: 3.0, embedment: 0.5, top_width: 0.3, bottom_width: 0.3}
    base: {width: 2.5, thickness: 0.4, toe: 0}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.3, allowable_bearing: 150}
tests:
  - name: a strip load over the heel does not hold the wall up
    # 0.3 × 167.68 / 37 without it. With it, 0.3 × 217.68 / 37 = 1.765.
    design: wall
    with: {strip: {load: 50, offset: 0, width: 1}}
    items: {normal.sliding: {status: fail, value: 1.3596}}
    values: {normal.sliding_factor: 1.765}
  - name: a surcharge that a case leaves out does not weigh on the heel
    # It acts at x = 1.4.
    design: wall
    given: {normal.load.surcharge: 0}
    values: {normal.vertical: 145.68, normal.added.moment: -30.8, normal.above.height_moment: -66}
  - name: a force that one case puts on the crest bends the stem
    # 3 kN/m at 3.6 m, which is 3.2 m above the stem's foot.
    design: wall
    given: {normal.crest.horizontal: 3, normal.crest.moment: 10.8}
    values: {normal.stem_forces.passed.force: 3, normal.stem_forces.passed.moment: 9.6}
