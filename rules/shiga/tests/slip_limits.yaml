# Each limit on a slip, met and missed by a wide margin. Clay with no friction fails in depth under 5.52·c (Taylor):
# the wall's step weighs 18 × 2.5 + 10 = 55 kN/m², and the slope 18 × 5 = 90.
designs:
  wall:
    structure: gravity
    wall: {height: 3, embedment: 0.5, top_width: 0.5, bottom_width: 2, front_batter: 0.5}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    seismic: {coefficient: 0.18}
    ground: [[-12, 0.5], [0.25, 0.5], [1.5, 3], [16, 3]]
    bedrock: [[-12, -5], [16, -5]]
    layers:
      - {unit_weight: 18, cohesion: 0, friction_angle: 30}
      - {top: [[-12, -2], [16, -2]], unit_weight: 16, cohesion: 20, friction_angle: 0}
  slope:
    structure: slope
    ground: [[-30, 5], [5, 5], [15, 10], [60, 10]]
    bedrock: [[-30, 0], [60, 0]]
    layers: [{unit_weight: 18, cohesion: 60, friction_angle: 10}]
    seismic: {coefficient: 0.25}
tests:
  - name: a slope of stiff clay
    design: slope
    with: {layers: [{friction_angle: 30}]}
    items: {normal.slip: pass, normal.search_edge: pass, seismic.slip: pass, seismic.search_edge: pass}
  - name: a given circle in it
    design: slope
    with: {slip: {center: [13.5, 11], radius: 2.5}}
    items: {normal.other_circles: pass, seismic.other_circles: pass}
  - name: a slope of soft clay with no bedrock
    design: slope
    with: {layers: [{cohesion: 8, friction_angle: 0}], bedrock: ~}
    items: {normal.slip: fail, normal.search_edge: unknown, seismic.slip: fail, seismic.search_edge: unknown}
  - name: a small circle in it
    design: slope
    with: {layers: [{cohesion: 8, friction_angle: 0}], slip: {center: [13.5, 11], radius: 2.5}}
    items: {normal.other_circles: unknown, seismic.other_circles: unknown}
  - name: a wall on stiff clay
    design: wall
    with: {layers.1.cohesion: 30, layers.2.cohesion: 200}
    items: {overall_normal.slip: pass, overall_normal.search_edge: pass, overall_seismic.slip: pass, overall_seismic.search_edge: pass}
  - name: a given circle under it
    design: wall
    with: {layers.1.cohesion: 30, layers.2.cohesion: 200, slip: {center: [0, 4], radius: 5}}
    items: {overall_normal.other_circles: pass, overall_seismic.other_circles: pass}
  - name: a wall on soft clay with no bedrock
    design: wall
    with: {layers.2.cohesion: 5, bedrock: ~}
    items: {overall_normal.slip: fail, overall_normal.search_edge: unknown, overall_seismic.slip: fail, overall_seismic.search_edge: unknown}
  - name: a given circle that stays above the soft clay
    design: wall
    with: {layers.2.cohesion: 5, slip: {center: [0, 4], radius: 5}}
    items: {overall_normal.other_circles: unknown, overall_seismic.other_circles: unknown}
