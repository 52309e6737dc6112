# 「もたれ式擁壁における示力線の照査」, the 20 rows of its example. The body and γ·Ka = 6×103.991/5.5³ are recovered from the table. Row 3
# prints Hx = 1.278 for 3.750×0.825²/2 = 1.276.
designs:
  wall:
    structure: leaning
    wall: {height: 5.5, embedment: 0.8, top_width: 0.5, bottom_width: 1.27, front_batter: 0.44}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
tolerance: 0.0003
tests:
  - name: depth hx
    design: wall
    given: {thrust_line.pressure_gradient: 3.75024}
    values:
      body.depths:
        [0.275, 0.550, 0.825, 1.100, 1.375, 1.650, 1.925, 2.200, 2.475, 2.750,
         3.025, 3.300, 3.575, 3.850, 4.125, 4.400, 4.675, 4.950, 5.225, 5.500]
  - name: thickness bx
    design: wall
    given: {thrust_line.pressure_gradient: 3.75024}
    values:
      thrust_line.width:
        [0.539, 0.577, 0.616, 0.654, 0.693, 0.731, 0.770, 0.808, 0.847, 0.885,
         0.924, 0.962, 1.001, 1.039, 1.078, 1.116, 1.155, 1.193, 1.232, 1.270]
  - name: weight Vx
    design: wall
    given: {thrust_line.pressure_gradient: 3.75024}
    values:
      thrust_line.upper.weight:
        [3.284, 6.812, 10.583, 14.598, 18.856, 23.358, 28.104, 33.092, 38.325, 43.801,
         49.520, 55.483, 61.689, 68.139, 74.833, 81.770, 88.950, 96.374, 104.042, 111.953]
  - name: centroid χr
    design: wall
    given: {thrust_line.pressure_gradient: 3.75024}
    values:
      thrust_line.centroid:
        [0.319, 0.388, 0.455, 0.521, 0.587, 0.652, 0.716, 0.779, 0.842, 0.904,
         0.966, 1.027, 1.088, 1.149, 1.209, 1.269, 1.328, 1.387, 1.446, 1.505]
  - name: thrust Hx
    design: wall
    given: {thrust_line.pressure_gradient: 3.75024}
    values:
      thrust_line.soil_force:
        [0.142, 0.567, 1.276, 2.269, 3.545, 5.105, 6.949, 9.076, 11.486, 14.181,
         17.159, 20.420, 23.965, 27.794, 31.906, 36.302, 40.982, 45.945, 51.192, 56.722]
  - name: moment M
    design: wall
    given: {thrust_line.pressure_gradient: 3.75024}
    values:
      thrust_line.overturning_moment:
        [0.013, 0.104, 0.351, 0.832, 1.625, 2.808, 4.459, 6.655, 9.476, 12.999,
         17.302, 22.462, 28.559, 35.669, 43.871, 53.243, 63.864, 75.810, 89.159, 103.991]
  - name: position dx
    design: wall
    given: {thrust_line.pressure_gradient: 3.75024}
    values:
      thrust_line.position:
        [0.316, 0.373, 0.422, 0.464, 0.501, 0.531, 0.557, 0.578, 0.595, 0.607,
         0.616, 0.622, 0.625, 0.625, 0.622, 0.617, 0.610, 0.601, 0.589, 0.576]
  - name: both checks are met
    # dx/bx is least in row 20, 0.576/1.270, and greatest in row 6, 0.531/0.731.
    design: wall
    given: {thrust_line.pressure_gradient: 3.75024}
    tolerance: 0.002
    items: {thrust_line.front: {status: pass, value: 0.4535}, thrust_line.back: {status: pass, value: 0.7264}}
