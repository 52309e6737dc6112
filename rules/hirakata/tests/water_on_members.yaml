# Still water on a wall's members. No soil lies over the toe unless a test says so.
# The figures are a model's separate calculation, not the checker's output. Wedges are tried by 0.5°, with the submerged
# weight below the water, whose share acts at a third of the water's depth. Ground pressure and uplift are integrated in
# strips. Cracked sections have n = 15 and τ = S/(b·j·d).
designs:
  cantilever:
    structure: cantilever
    wall: {height: 3, embedment: 0.4, top_width: 0.25, bottom_width: 0.4, front_batter: 0}
    base: {width: 2.8, thickness: 0.4, toe: 0.6}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D16, spacing: 200, cover_to_center: 70}
      toe: {size: D16, spacing: 200, cover_to_center: 90}
      heel: {size: D16, spacing: 200, cover_to_center: 90}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.5, allowable_bearing: 150}
  gravity:
    structure: gravity
    wall: {height: 3, embedment: 0.4, top_width: 0.5, bottom_width: 1.8, front_batter: 0.2}
    base: {width: 2.8, thickness: 0.4, toe: 0.5}
    concrete: {strength: 18}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 200}
tests:
  - name: water over the toe and the heel of a cantilever wall
    # V = 124.68, H = 43.76, d = 1.256. Toe: M = 9.211, S = 30.28. Heel: M = 26.82, S = 26.02. Stem: M = 28.99, S =
    # 33.00.
    design: cantilever
    with: {backfill: {saturated_weight: 20}, water: {behind: 1.8, front: 1}}
    items:
      normal.bearing: {value: 58.255}
      normal.toe.steel: {value: 32.83}
      normal.toe.shear: {value: 0.10718}
      normal.heel.steel: {value: 95.604}
      normal.heel.shear: {value: 0.092094}
      normal.stem.steel: {value: 96.824}
      normal.stem.shear: {value: 0.10944}
  - name: water stands on a buried toe as if there were no soil
    # 9.8 × (1 − 0.4) × 0.6.
    design: cantilever
    with: {wall: {embedment: 0.7}, backfill: {saturated_weight: 20}, water: {behind: 1.8, front: 1}}
    values: {toe.water_weight: 3.528}
  - name: water on a gravity wall
    # Water over the heel 9.74 at x = 2.435, over the toe 3.29 at 0.281, uplift 38.42 at 1.533. At the foot of the body:
    # b = 1.8, N = 92.58, M = 23.08, S = 37.69.
    design: gravity
    with: {backfill: {saturated_weight: 20}, water: {behind: 1.8, front: 1}}
    values: {water.vertical: -25.382, water.vertical_moment: -34.263}
    items: {normal.body.compression: {value: 0.094171}, normal.body.shear: {value: 0.020937}}
  - name: water draws the thrust line forward
    # At the foot: W = 110.4, and the moment is 4 × 4³/6 + 9.8 × 2³/6.
    design: gravity
    with:
      structure: leaning
      wall: {height: 4, top_width: 0.8, bottom_width: 1.6, front_batter: 0.4}
      base: ~
      backfill: {saturated_weight: 20}
      water: {behind: 2}
    given: {thrust_line.pressure_gradient: 4}
    items: {thrust_line.front: {value: 0.51781}}
  - name: water in front that is above the backfill
    design: gravity
    with: {backfill: {freeboard: 1, saturated_weight: 20}, water: {front: 2.5}}
    refused: water.front
