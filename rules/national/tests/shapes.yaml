# Haunches, a base that thins, and a coefficient that is given.
designs:
  wall:  # V = 20.16 + 19.08 + 85.86 + 18 = 143.1; Mr = 24.192 + 8.586 + 155.79 = 188.568; H = 37 and Mo = 42.
    structure: cantilever
    wall: {height: 3.0, embedment: 0.5, top_width: 0.3, bottom_width: 0.3}
    base: {width: 2.4, thickness: 0.35, toe: 0.3}
    bars: {heel: {size: D16, spacing: 200, cover_to_center: 90}}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.5, allowable_bearing: 150}
tolerance: 0.0002
tests:
  - name: a haunch puts concrete in place of soil
    # (24 − 18) × 0.09 = 0.54 at (0.8, 0.45).
    design: wall
    with: {haunch: {width: 0.6, height: 0.3}}
    values: {dead.weight: 143.64, dead.moment: 189.0, heel.weight: 119.52, shaped.heel.height_moment: 0.972, shaped.soil.height_moment: -0.729}
  - name: one in front displaces nothing that is counted
    # 24 × 0.03 = 0.72 at x = 0.2, which is 0.1 from the stem.
    design: wall
    with: {front_haunch: {width: 0.3, height: 0.2}}
    values: {dead.weight: 143.82, dead.moment: 188.712, shaped.toe.weight: 0.72, shaped.toe.moment: 0.144}
  - name: a base that thins to both ends
    # Heel: −6 × 0.135 = −0.81 at x = 1.8. Toe: −24 × 0.015 = −0.36 at x = 0.1. The heel's bars have 200 − 97.95 below them.
    design: wall
    with: {base: {heel_thickness: 0.2, toe_thickness: 0.25}}
    values: {dead.weight: 141.93, dead.moment: 187.074, heel.shaped: -0.81, heel.weight_moment: 106.11, shaped.toe.moment: -0.036}
    items: {base.taper: not_applicable}
  - name: an end too thin for its cover, and for the stem's section to govern
    design: wall
    with: {base.heel_thickness: 0.13}
    items: {cover.heel: {status: fail, value: 32.05}, base.taper: unknown}
  - {name: an end thicker than the root, design: wall, with: {base.toe_thickness: 0.4}, refused: base.toe_thickness}
  - {name: a haunch beyond the heel, design: wall, with: {haunch: {width: 1.9, height: 0.3}}, refused: haunch.width}
  - name: a gravity wall's heel thins too
    # 23 × (0.795 + 0.84 − 0.135)
    design: wall
    with: {structure: gravity, bars: ~, wall.front_batter: 0, base.heel_thickness: 0.2}
    values: {dead.weight: 34.5}
  - name: a given coefficient serves for soil and surcharge
    # 0.5 × (81 + 30)
    design: wall
    with: {backfill.coefficient: 0.5}
    values: {normal.horizontal: 55.5, normal.overturning_moment: 63}
    items: {normal.own_coefficient: not_applicable}
  - name: a far strip load does not displace it
    design: wall
    with: {backfill.coefficient: 0.5, strip: {load: 1, offset: 5, width: 1}}
    values: {normal.horizontal: 55.5}
  - name: one below the computed is for review
    design: wall
    with: {backfill.coefficient: 0.3}
    values: {normal.horizontal: 33.3}
    items: {normal.own_coefficient: review}
  - name: it needs no friction angle
    # On the stem: 0.5 × (9 × 2.65² + 10 × 2.65)
    design: wall
    with: {backfill: {coefficient: 0.5, friction_angle: ~}}
    values: {normal.stem_forces.shear_force: 44.851}
    items: {normal.sliding: {status: fail, value: 1.2892}, normal.own_coefficient: review}
  - name: one for level ground does not cancel a slope
    design: wall
    with: {backfill: {coefficient: 0.3, slope_angle: 28}}
    items: {normal.coefficient_for_slope: unknown}
  - name: one that allows for the slope stands for it
    design: wall
    with: {structure: gravity, bars: ~, wall.front_batter: 0, backfill: {coefficient: 0.4, slope_angle: 10}}
    items: {normal.coefficient_for_slope: not_applicable, unread: not_applicable}
  - name: an earthquake adds to it
    # (0.5 + 0.2) × 81, which is more than Mononobe-Okabe's 0.473 × 81.
    design: wall
    with: {backfill.coefficient: 0.5}
    given: {normal.load.kh_thrust: 0.2}
    values: {normal.thrust.soil: 56.7}
