# The trial wedge at the ends of its range.
# The figures are a model's separate calculation, not the checker's output. Each wedge is a polygon whose force triangle
# is solved, tried by 1°, with δ = 2φ/3.
designs:
  wall:
    structure: gravity
    wall: {height: 3, embedment: 0.5, top_width: 0.5, bottom_width: 2, front_batter: 0.5}
    concrete: {strength: 18}
    backfill: {unit_weight: 19, friction_angle: 35, surcharge: 0}
    foundation: {friction: 0.6, allowable_bearing: 200}
    seismic: {required: true, ground_type: II}
tests:
  - name: a flat back, on which the flattest slips have no force triangle
    # α = 50.19°, ω = 67°, weight 138.89.
    design: wall
    with: {wall: {bottom_width: 5.6}}
    values: {normal.thrust.total: 98.315}
  - name: a thrust that would lie beyond the vertical has no value
    # α + δ + θ = 66.0° + 17.5° + 8.5°.
    design: wall
    with: {wall: {bottom_width: 8.75}}
    values: {seismic.thrust.soil: ~}
  - name: a gentle cut behind a back that leans far
    # α = −24.23°, ω = 49°, weight 35.85.
    design: wall
    with: {structure: leaning, wall: {bottom_width: 0.65}, backfill: {cut_angle: 20}}
    values: {normal.thrust.total: 8.9742}
  - name: a cut ends a slope that is steeper than the friction angle
    # The wedge slides on the cut, with 2φ/3: weight 89.93.
    design: wall
    with: {backfill: {slope_angle: 38, cut_angle: 60}}
    values: {normal.thrust.total: 55.189}
