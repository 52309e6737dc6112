# Each limit on a slip, met and missed by a wide margin. Clay with no friction fails in depth under 5.52·c (Taylor):
# the wall's step weighs 18 × 2.5 + 10 = 55 kN/m², and the slope 18 × 5 = 90.
designs:
  wall: ../../../examples/wall-on-soft-ground.yaml
  slope:
    structure: slope
    ground: [[-30, 5], [5, 5], [15, 10], [60, 10]]
    bedrock: [[-30, 0], [60, 0]]
    layers: [{unit_weight: 18, cohesion: 60, friction_angle: 10}]
    seismic: {coefficient: 0.25}
tests:
  - name: a slope of stiff clay
    design: slope
    items: {seismic.slip: pass}
  - name: a given circle in it
    design: slope
    with: {slip: {center: [13.5, 11], radius: 2.5}}
    items: {seismic.other_circles: pass}
  - name: a slope of soft clay with no bedrock
    design: slope
    with: {layers: [{cohesion: 8, friction_angle: 0}], bedrock: ~}
    items: {seismic.slip: fail}
  - name: a small circle in it
    design: slope
    with: {layers: [{cohesion: 8, friction_angle: 0}], slip: {center: [13.5, 11], radius: 2.5}}
    items: {seismic.other_circles: fail}
  - name: a wall on stiff clay
    design: wall
    with: {layers.1.cohesion: 30, layers.2.cohesion: 200}
    items: {overall_seismic.slip: pass}
  - name: a given circle under it
    design: wall
    with: {layers.1.cohesion: 30, layers.2.cohesion: 200, slip: {center: [0, 4], radius: 5}, seismic.required: true}
    items: {overall_seismic.other_circles: pass}
  - name: a wall on soft clay with no bedrock
    design: wall
    with: {layers.2.cohesion: 5, bedrock: ~, seismic.required: true}
    items: {overall_seismic.slip: fail}
  - name: a given circle that stays above the soft clay
    design: wall
    with: {layers.2.cohesion: 5, slip: {center: [0, 4], radius: 5}, seismic.required: true}
    items: {overall_seismic.other_circles: fail}
