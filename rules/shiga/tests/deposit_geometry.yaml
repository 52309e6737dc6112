# The pocket and the deposit where the ground, the deposit and the back all slope (第7章 1.6(4)).
# The figures are a model's separate calculation, not the checker's output. Areas are summed in strips and the depth is
# found by bisection. Each wedge is a polygon whose force triangle is solved; a slip that turns up the slope is two such
# blocks. The surcharge is the deposit's mean weight over 3.5 m.
designs:
  gravity:
    structure: gravity
    wall: {height: 5, embedment: 0.5, top_width: 0.8, bottom_width: 4.3, front_batter: 0.5}
    concrete: {strength: 18}
    backfill: {unit_weight: 19, friction_angle: 30, surcharge: 10, freeboard: 1.5}
    foundation: {friction: 0.6, allowable_bearing: 200}
    fence: {height: 2}
    debris: {slope_height: 22, slope_angle: 38, distance: 3, unit_weight: 17, friction_angle: 30}
  leaning:  # Its back leans 0.2 m for each metre up.
    structure: leaning
    wall: {height: 6, embedment: 0.6, top_width: 1.2, bottom_width: 3, front_batter: 0.5}
    concrete: {strength: 21}
    backfill: {unit_weight: 20, friction_angle: 35, surcharge: 10, freeboard: 1}
    foundation: {friction: 0.6, allowable_bearing: 300}
    fence: {height: 2}
    debris: {slope_height: 12, slope_angle: 45, distance: 2.5, unit_weight: 18, friction_angle: 35}
tests:
  - name: a sloping deposit on sloping ground, behind a leaning back
    # The pocket is 3 m high and must hold 80/17 m².
    design: leaning
    with: {backfill: {slope_angle: 15}, debris: {deposit_angle: 8}}
    values: {pocket.capacity: 10.63, pocket.depth: 1.7247}
  - name: a deposit that ends before the foot of the slope
    design: leaning
    with: {backfill: {slope_angle: 25}, debris: {distance: 12, deposit_angle: 8}}
    values: {pocket.capacity: 13.059, pocket.depth: 1.8273}
  - name: a bank within the pocket
    design: leaning
    with: {backfill: {slope_angle: 25, slope_height: 0.5}}
    values: {pocket.capacity: 9.1431, pocket.depth: 1.9637}
  - name: a deposit that stays below the crest
    # The whole triangle under the back is taken as lost: 2.5·h + h²/2 = 80/17 + 0.6 × 3/2.
    design: leaning
    with: {backfill: {freeboard: 3}}
    values: {pocket.depth: 1.6787}
  - name: no deposit rises above the top of the slope
    # Its surface runs down from there and meets the wall 2.708 m up.
    design: gravity
    with: {backfill: {slope_angle: 25}, debris: {slope_height: 5, slope_angle: 35, deposit_angle: 20}}
    values: {pocket.capacity: 16.236}
  - name: a sloping deposit beside a steep slope
    # α = 11.31°. The straight slip is at 53°, and the best that may turn up the slope at 42°.
    design: gravity
    with: {backfill: {slope_angle: 10}, debris: {distance: 1, slope_angle: 60, deposit_angle: 15}}
    values:
      pocket.depth: 3.2602
      heap.flattest: 51.543
      heap.greatest: 44.91
      heap.total: 46.776
      heap.surcharge: 58.15
  - name: a back so flat that the flattest slips have no force triangle
    # α = 50.19°. The straight slip is at 67°, and the best that may turn up the slope at 67°.
    design: gravity
    with: {wall: {bottom_width: 9.3}, debris: {distance: 30, friction_angle: 35}}
    values:
      pocket.depth: 0.2369
      heap.flattest: 0.44791
      heap.greatest: 0.54852
      heap.total: 0.54852
      heap.surcharge: 4.0273
  - name: a thrust that would lie along the vertical has no value
    # α + δ = 71.6° + 20°.
    design: gravity
    with: {wall: {bottom_width: 18.3}}
    values: {heap.total: ~}
  - name: ground that only follows a framed face is not blamed for being steeper than the slope
    structure: frame_foundation
    with: {face: {height: 4, angle: 45}, debris: {slope_height: 12, slope_angle: 35, distance: 2}}
    items: {debris: unknown}
