# 擁壁設計計算書 逆T型擁壁 2.350 mタイプ (Ikeda, Osaka, 2001), figure by figure. It uses the table method of 4-3(4).
# The sheet rounds each area to 0.001 m² before weighing it (0.4125 becomes 0.413), which moves its totals by up to 0.22
# %. It allows its steel 196 N/mm², where 解説5-4(2)① has 195.
designs:
  wall:
    structure: cantilever
    wall: {height: 2.35, embedment: 0.35, top_width: 0.15, bottom_width: 0.2, front_batter: 0}
    base: {width: 2.15, thickness: 0.25, toe: 0.3}
    key: {depth: 0.25, width: 0.25, offset: 0.8}
    concrete: {strength: 21}
    steel: {grade: SD295}
    bars:
      stem: {size: D13, spacing: 150, cover_to_center: 67}
      stem_upper: {size: D13, spacing: 300, cover_to_center: 67, depth: 1.05}
      toe: {size: D13, spacing: 300, cover_to_center: 67}
      heel: {size: D16, spacing: 300, cover_to_center: 68}
      key: {size: D13, spacing: 300, cover_to_center: 67}
    backfill: {soil: clay, surcharge: 10, slope_angle: 0}
    foundation: {soil: clay, gravel_bed: true, allowable_bearing: 100}
    drainage: {hole_diameter: 75, area_per_hole: 3}
tolerance: 0.002
tests:
  - name: weights
    design: wall
    tolerance: 0.0025
    values:
      backfill.unit_weight: 16
      stem.back_angle: 1.364
      weights.concrete: 21.768
      weights.concrete_moment: 17.322
      weights.soil.weight: 56.288
      weights.soil.moment: 73.868
      weights.soil.height_moment: 73.471
      weights.above.weight: 17
      weights.above.moment: 22.1
      weights.above.height_moment: 39.95
      dead.weight: 95.056
      dead.moment: 113.29
      dead.height_moment: 126.09
  - name: earth pressure
    design: wall
    tolerance: 0.0001
    values:
      earth.method: table
      earth.friction: 16
      normal.thrust.soil: 22.09
      normal.thrust.surcharge: 5.875
      normal.thrust.vertical: 0
      normal.horizontal: 27.965
      normal.overturning_moment: 24.207
  - name: stability
    # The sheet prints no factor against overturning; 113.290/24.207 = 4.680.
    design: wall
    verdict: pass
    values:
      normal.vertical: 95.056
      normal.resisting_moment: 113.29
      normal.resultant: 0.9371
      normal.pressure.least: 27.185
    items:
      normal.overturning: {status: pass, value: 4.68}
      normal.eccentricity: {status: pass, value: 0.138}
      normal.sliding_without_key: {status: pass, value: 1.0197, limit: 1}
      normal.sliding: {status: pass, value: 1.6433, limit: 1.5}
      normal.bearing: {status: pass, value: 61.239, limit: 100}
  - name: without the key it slides
    design: wall
    with: {key: null, bars: {key: null}}
    verdict: fail
    items: {normal.sliding: {status: fail, value: 1.0197}}
  - name: resistance of the key
    design: wall
    values:
      key.reach: 0.332
      normal.before_key.near_pressure: 53.826
      normal.before_key.far_pressure: 48.568
      normal.key_pressure: 90.154
      normal.key_force: 45.956
  - name: foot of the stem
    design: wall
    values:
      normal.stem_forces.thrust.soil: 17.64
      normal.stem_forces.thrust.surcharge: 5.25
      normal.stem_forces.moment: 17.468
      normal.stem_forces.shear_force: 22.387
      bars.stem.area: 8.447
      normal.stem.neutral_axis: 46.75
    items:
      normal.stem.concrete: {status: pass, value: 6.3644, limit: 7}
      normal.stem.steel: {status: pass, value: 176.1160, limit: 195}
      normal.stem.shear: {status: pass, value: 0.1906, limit: 0.7}
  - name: middle of the stem
    design: wall
    values:
      normal.upper_forces.thrust.soil: 4.41
      normal.upper_forces.thrust.surcharge: 2.625
      normal.upper_forces.moment: 2.857
      normal.upper_forces.shear_force: 6.88
      bars.stem_upper.area: 4.223
      normal.stem_upper.neutral_axis: 31.19
    items:
      normal.stem_upper.concrete: {status: pass, value: 1.8769, limit: 7}
      normal.stem_upper.steel: {status: pass, value: 69.3358, limit: 195}
      normal.stem_upper.shear: {status: pass, value: 0.0704, limit: 0.7}
  - name: toe
    # The sheet lets 0.48 kN/m of soil relieve the toe without adding it to the ground pressure. These are its figures without it.
    design: wall
    values:
      toe.weight: 1.8
      normal.under_toe.far_pressure: 56.487
      normal.under_toe.force: 17.659
      normal.toe_moment: 2.414
      normal.toe_shear: 15.859
      bars.toe.area: 4.223
      normal.toe.neutral_axis: 42.23
    items:
      normal.toe.concrete: {status: pass, value: 0.6768, limit: 7}
      normal.toe.steel: {status: pass, value: 33.861, limit: 195}
      normal.toe.shear: {status: pass, value: 0.0938, limit: 0.7}
  - name: heel
    design: wall
    values:
      heel.weight: 81.852
      heel.weight_moment: 67.528
      normal.under_heel.near_pressure: 53.319
      normal.under_heel.force: 66.416
      normal.heel_moment: 18.664
      normal.heel_shear: 15.436
      bars.heel.area: 6.619
      normal.heel.neutral_axis: 51
    items:
      normal.heel.concrete: {status: pass, value: 4.4358, limit: 7}
      normal.heel.steel: {status: pass, value: 170.9164, limit: 195}
      normal.heel.shear: {status: pass, value: 0.0935, limit: 0.7}
  - name: key
    design: wall
    values: {normal.key.moment: 3.83, bars.key.area: 4.223, normal.key.neutral_axis: 42.23}
    items:
      normal.key.concrete: {status: pass, value: 1.0737, limit: 7}
      normal.key.steel: {status: pass, value: 53.7012, limit: 195}
      normal.key.shear: {status: pass, value: 0.2720, limit: 0.7}
