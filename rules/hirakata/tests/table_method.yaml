# 4-3(4) and 解説4-3(4.1): earth pressure from the soil's class. P = Ka·γ·3²/2 and Ka·(q − 5)·3.
designs:
  l_wall:
    structure: cantilever
    wall: {height: 3, embedment: 0.5, top_width: 0.3, bottom_width: 0.3, front_batter: 0}
    base: {width: 2.4, thickness: 0.3, toe: 0}
    backfill: {surcharge: 10, soil: sandy}
    foundation: {friction: 0.5, allowable_bearing: 150}
  gravity:
    structure: gravity
    wall: {height: 3, embedment: 0.5, top_width: 0.6, bottom_width: 2.1, front_batter: 0.5}
    concrete: {strength: 18}
    backfill: {surcharge: 10, soil: sandy}
    foundation: {friction: 0.6, allowable_bearing: 150}
tests:
  - name: gravel
    design: l_wall
    with: {backfill: {soil: gravel}}
    values: {backfill.unit_weight: 18, earth.friction: 24, normal.thrust.soil: 28.35, normal.thrust.surcharge: 5.25}
    items: {backfill.class_1: review}
  - name: sandy
    design: l_wall
    with: {backfill: {soil: sandy}}
    values: {backfill.unit_weight: 17, earth.friction: 20, normal.thrust.soil: 30.6, normal.thrust.surcharge: 6}
    items: {backfill.class_1: not_applicable}
  - name: clay
    design: l_wall
    with: {backfill: {soil: clay}}
    values: {backfill.unit_weight: 16, earth.friction: 16, normal.thrust.soil: 36, normal.thrust.surcharge: 7.5}
    items: {backfill.class_1: not_applicable}
  - name: unknown soil is class 3
    design: l_wall
    with: {backfill: {soil: null}}
    values: {backfill.unit_weight: 16, earth.friction: 16, normal.thrust.soil: 36, normal.thrust.surcharge: 7.5}
    items: {backfill.class_1: not_applicable}
  - name: a surcharge of 0
    design: l_wall
    with: {backfill: {surcharge: 0}}
    values: {normal.thrust.surcharge: 0}
  - name: a surcharge of 5
    design: l_wall
    with: {backfill: {surcharge: 5}}
    values: {normal.thrust.surcharge: 0}
  - name: a surcharge of 6
    design: l_wall
    with: {backfill: {surcharge: 6}}
    values: {normal.thrust.surcharge: 1.2}
  - name: 4.99 m exposed
    design: l_wall
    with: {wall: {height: 5.79, embedment: 0.8}}
    values: {earth.method: table}
  - name: 5.00 m exposed
    design: l_wall
    with: {wall: {height: 5.8, embedment: 0.8}}
    values: {earth.method: table}
  - name: 5.01 m exposed
    design: l_wall
    with: {wall: {height: 5.81, embedment: 0.8}}
    items: {normal.sliding: {status: unknown, missing: backfill.friction_angle}}
  - name: a bank of 30 cm counts as surcharge
    # q = 10 + 17×0.3 = 15.1; 0.4×10.1×3 = 12.12.
    design: l_wall
    with: {backfill: {slope_angle: 30, slope_height: 0.3}}
    values: {earth.method: table, normal.thrust.soil: 30.6, normal.thrust.surcharge: 12.12, normal.thrust.vertical: 0}
  - name: a bank of 29 cm
    design: l_wall
    with: {backfill: {slope_angle: 30, slope_height: 0.29}}
    values: {earth.method: table}
  - name: a bank of 31 cm rules the table out
    design: l_wall
    with: {backfill: {slope_angle: 30, slope_height: 0.31}}
    items: {normal.sliding: {status: unknown, missing: backfill.friction_angle}}
  - name: an endless slope rules the table out
    design: l_wall
    with: {backfill: {slope_angle: 5}}
    items: {normal.sliding: {status: unknown, missing: backfill.friction_angle}}
  - name: a strip load rules the table out
    design: l_wall
    with: {strip: {load: 20, offset: 1, width: 1}}
    items: {normal.sliding: {status: unknown, missing: backfill.friction_angle}}
  - name: water rules the table out
    design: l_wall
    with: {water: {behind: 1}, backfill: {saturated_weight: 19}}
    items: {normal.sliding: {status: unknown, missing: backfill.friction_angle}}
  - name: a tested angle replaces the table
    # 17×3²/6, and the whole surcharge: 10×3/3.
    design: l_wall
    with: {backfill: {friction_angle: 30}}
    values: {normal.thrust.soil: 25.5, normal.thrust.surcharge: 10}
    items: {backfill.mixed_constants: review}
  - name: on concrete the thrust leans by 2φ/3
    # P = 30.6 + 6 = 36.6 at 13.33°.
    design: gravity
    values: {normal.thrust.horizontal: 35.613, normal.thrust.vertical: 8.4405}
  - name: a back face at 9.98°
    # atan((2.628 − 0.6)/3 − 0.5)
    design: gravity
    with: {wall: {bottom_width: 2.628}}
    values: {earth.method: table}
  - name: a back face at 10.02°
    # atan((2.63 − 0.6)/3 − 0.5)
    design: gravity
    with: {wall: {bottom_width: 2.63}}
    items: {normal.sliding: {status: unknown, missing: backfill.friction_angle}}
  - name: a back face at -9.98°
    # atan((1.572 − 0.6)/3 − 0.5)
    design: gravity
    with: {wall: {bottom_width: 1.572}}
    values: {earth.method: table}
  - name: a back face at -10.02°
    # atan((1.57 − 0.6)/3 − 0.5)
    design: gravity
    with: {wall: {bottom_width: 1.57}}
    items: {normal.sliding: {status: unknown, missing: backfill.friction_angle}}
  - name: a back face at exactly 10°
    design: gravity
    given: {stem.back_angle: 10}
    values: {earth.method: table}
  - name: a lighter unit weight lowers the resistance but not the thrust
    # 0.4 × 17 × 3²/2, and 0.4 × (10 + 17 × 0.3 − 5) × 3. On the heel lie 12 × 2.1 × 2.7.
    design: l_wall
    with: {backfill: {unit_weight: 12, slope_angle: 20, slope_height: 0.3}}
    values: {normal.thrust.soil: 30.6, normal.thrust.surcharge: 12.12, weights.soil.weight: 68.04}
  - name: soil above the crest is no weight where it lies beyond the heel
    # V = 36.72 + 96.39 + 21 = 154.11; H = 30.6 + 0.4 × (10 + 5.1 − 5) × 3 = 42.72
    design: l_wall
    with: {backfill: {berm: 10, slope_angle: 30, slope_height: 0.3}}
    items: {normal.sliding: {status: pass, value: 1.8037}}
  - name: soil above the crest that covers half the heel
    # V = 154.11 + 5.1 × 1.05
    design: l_wall
    with: {backfill: {berm: 1.05, slope_angle: 30, slope_height: 0.3}}
    items: {normal.sliding: {status: pass, value: 1.8664}}
