# A slope above a wall must be in the section of its overall stability too.
designs:
  wall:
    structure: gravity
    wall: {height: 3, embedment: 0.5, top_width: 0.5, bottom_width: 2, front_batter: 0.5}
    backfill: {unit_weight: 19, friction_angle: 30, surcharge: 0, remaining_slope: 2}
    foundation: {friction: 0.6, allowable_bearing: 200}
    layers: [{unit_weight: 19, cohesion: 10, friction_angle: 30}]
    slip: {center: [0, 6], radius: 7}
tests:
  - name: the section shows half of the slope
    design: wall
    with: {ground: [[-12, 0.5], [0.25, 0.5], [1.5, 3], [2, 3], [5.5, 4], [20, 4]]}
    items: {overall.ground: unknown}
  - name: it shows the slope to within 0.1 m
    # Fallen soil is taken to lie on the backfill, so the higher ground is no mismatch.
    design: wall
    with: {ground: [[-12, 0.5], [0.25, 0.5], [1.5, 3], [2, 3], [5.5, 4.95], [20, 4.95]]}
    items: {overall.ground: not_applicable, overall.backfill: not_applicable}
