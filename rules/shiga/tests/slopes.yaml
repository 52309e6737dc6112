# 第7章 1.6(3)1). On the plane, W = 18 × 6 × 10.392 / 2 = 561.18, l = 12, W·sin30° = 280.59 and W·cos30° = 486.0.
designs:
  plane:
    structure: slope
    ground: [[-5, 0], [0, 0], [0, 6], [20, 6]]
    layers: [{unit_weight: 18, cohesion: 10, friction_angle: 25}]
    slip: {center: [1, 12], line: [[0, 0], [10.3923, 6]]}
    seismic: {ground_type: II}
  wall:  # Coulomb's K is 0.2973, so Ph = 0.2973 × 19 × 2² / 2 × cos20° = 10.62.
    structure: gravity
    wall: {height: 3, embedment: 0.5, top_width: 0.5, bottom_width: 2, front_batter: 0.5}
    backfill: {unit_weight: 19, friction_angle: 30, surcharge: 0, freeboard: 1}
    foundation: {friction: 0.6, allowable_bearing: 200}
tests:
  - name: the planned factors
    # (120 + 486.0 × tan25°) / 280.59 = 1.235.
    design: plane
    items: {normal.slip: {status: pass, value: 1.235, limit: 1.2}, seismic.slip: {status: fail, limit: 1.0}, slip.method: review, normal.other_circles: unknown}
    values: {normal.needed_force: 0, seismic.coefficient: 0.15}
  - name: the restraint needed
    # 1.2 × 280.59 − (60 + 226.62) = 50.09.
    design: plane
    with: {layers: [{cohesion: 5}]}
    items: {normal.slip: fail}
    values: {normal.needed_force: 50.09}
  - name: a present factor within its range
    design: plane
    with: {back_analysis: {factor: 0.95}}
    items: {back_analysis.factor: pass, back_analysis.friction_found: review, normal.slip: {value: 0.95}}
  - name: and beyond it
    design: plane
    with: {back_analysis: {factor: 1.01, find: cohesion}}
    items: {back_analysis.factor: fail, back_analysis.cohesion_found: review}
  - name: cohesion that alone exceeds the present factor
    design: plane
    with: {back_analysis: {factor: 1}, layers: [{cohesion: 30}]}
    items: {normal.slip: unknown}
  - name: back analysis needs a slip
    design: plane
    with: {back_analysis: {factor: 1}, slip: ~}
    refused: back_analysis.factor
  - name: the restraint as a wall's load
    # Mo = 40 × 2 / 3.
    design: wall
    with: {landslide: {force: 40}}
    values: {normal.horizontal: 40, normal.overturning_moment: 26.667}
  - name: a restraint less than the wedge's thrust changes nothing
    design: wall
    with: {landslide: {force: 5}}
    values: {normal.horizontal: 10.62}
  - name: an earthquake needs its own restraint
    design: wall
    with: {landslide: {force: 40}, seismic: {coefficient: 0.18}}
    items: {seismic.sliding: {status: unknown, missing: landslide.seismic_force}}
  - name: a restraint for earthquakes asks for that case
    design: wall
    with: {landslide: {force: 40, seismic_force: 150}}
    values: {seismic.needed: true}
