format: 1
name: 腹付け盛土 H=10 m
structure: slope

ground: [[0, 0], [14, 0], [23, 5], [24.5, 5], [33.5, 10], [60, 10]]
bedrock: [[0, -5], [14, -5], [60, 6]]
layers:
  - {unit_weight: 18, saturated_weight: 19, cohesion: 15, friction_angle: 30}
  - top: [[0, 0], [14, 0], [40, 10], [60, 10]]
    unit_weight: 19
    saturated_weight: 20
    cohesion: 20
    friction_angle: 32
water:
  table: [[0, -1], [14, -1], [40, 5], [60, 7]]
surcharges:
  - {start: 35, end: 60, load: 10}

fill: {height: 10, area: 1800, base_angle: 21, hazardous_land: false}
land_use: housing
seismic: {ground_type: II}
