# The constants of the soil behind a wall and of debris (第7章 1.5(1)).
designs:
  wall:
    structure: gravity
    wall: {height: 5, embedment: 0.5, top_width: 0.8, bottom_width: 3.3, front_batter: 0.5, joint_spacing: 10}
    concrete: {strength: 18}
    backfill: {surcharge: 10, freeboard: 1.5}
    foundation: {friction: 0.6, allowable_bearing: 200}
    fence: {height: 2}
    debris: {slope_height: 22, slope_angle: 38, distance: 3}
    drainage: {outer_diameter: 76, area_per_hole: 3}
tests:
  # 表7-2 and 表7-4.
  - name: gravel fill
    design: wall
    with: {backfill: {soil: gravel}}
    items: {backfill.clay: not_applicable}
    values: {backfill.friction_angle: 35, backfill.unit_weight: 20}
  - name: loose gravel
    design: wall
    with: {backfill: {soil: gravel, state: loose}}
    values: {backfill.unit_weight: 18}
  - name: dense gravel
    design: wall
    with: {backfill: {soil: gravel, state: dense}}
    values: {backfill.unit_weight: 20}
  - name: sandy fill
    design: wall
    with: {backfill: {soil: sandy}}
    items: {backfill.clay: not_applicable}
    values: {backfill.friction_angle: 30, backfill.unit_weight: 19}
  - {name: loose sandy, design: wall, with: {backfill: {soil: sandy, state: loose}}, values: {backfill.unit_weight: 17}}
  - {name: dense sandy, design: wall, with: {backfill: {soil: sandy, state: dense}}, values: {backfill.unit_weight: 19}}
  - name: clay fill
    design: wall
    with: {backfill: {soil: clay}}
    items: {backfill.clay: review}
    values: {backfill.friction_angle: 25, backfill.unit_weight: 18}
  - {name: loose clay, design: wall, with: {backfill: {soil: clay, state: loose}}, values: {backfill.unit_weight: 14}}
  - {name: dense clay, design: wall, with: {backfill: {soil: clay, state: dense}}, values: {backfill.unit_weight: 18}}
  - name: under water the table loses 9
    # 19 − 9 submerged, and 9.8 of water.
    design: wall
    with: {backfill: {soil: sandy}, water: {behind: 1}}
    values: {backfill.saturated_weight: 19.8}
  - name: tested values replace the tables
    design: wall
    with: {backfill: {soil: clay, friction_angle: 28, unit_weight: 17}}
    items: {backfill.clay: not_applicable}
    values: {backfill.friction_angle: 28, backfill.unit_weight: 17}
  - name: with no soil nothing is assumed
    design: wall
    with: {debris: null}
    verdict: incomplete
    items: {normal.sliding: unknown}
  - name: the tables serve a wall of 8 m
    design: wall
    with: {wall: {height: 8}, backfill: {soil: sandy}, debris: {soil: sandy}}
    values: {backfill.friction_angle: 30, backfill.unit_weight: 19, debris.unit_weight: 17}
  - name: but no higher one
    design: wall
    with: {wall: {height: 8.01}, backfill: {soil: sandy}, debris: {soil: sandy}}
    items: {normal.sliding: unknown}
    values: {backfill.friction_angle: null, backfill.unit_weight: null, debris.unit_weight: null}

  # 式7-4: 15 + √(15N), for N over 5. It reaches its cap of 45° at N = 60.
  - name: N = 5.01
    design: wall
    with: {backfill: {soil: sandy, n_value: 5.01}}
    values: {backfill.friction_angle: 23.669}
  - {name: N = 15, design: wall, with: {backfill: {soil: sandy, n_value: 15}}, values: {backfill.friction_angle: 30}}
  - name: N = 30
    design: wall
    with: {backfill: {soil: sandy, n_value: 30}}
    values: {backfill.friction_angle: 36.213}
  - {name: N = 60, design: wall, with: {backfill: {soil: sandy, n_value: 60}}, values: {backfill.friction_angle: 45}}
  - name: N = 5
    design: wall
    with: {backfill: {soil: sandy, n_value: 5}}
    items: {normal.sliding: unknown}
    values: {backfill.friction_angle: null}
  - name: fill may not gain by it
    design: wall
    with: {backfill: {soil: sandy, n_value: 16}, debris: null}
    verdict: incomplete
    items: {backfill.n_value: unknown}
  - name: but may have the 30° of the table
    design: wall
    with: {backfill: {soil: sandy, n_value: 15}}
    items: {backfill.n_value: not_applicable}
  - name: though not behind a wall over 8 m
    design: wall
    with: {wall: {height: 8.01}, backfill: {soil: sandy, n_value: 15}}
    items: {backfill.n_value: unknown}
  - name: natural ground may gain
    design: wall
    with: {backfill: {soil: sandy, n_value: 30, state: dense}}
    items: {backfill.n_value: not_applicable}
  - name: it is not for clay
    design: wall
    with: {backfill: {soil: clay, n_value: 30}}
    values: {backfill.friction_angle: 25}
  - name: in gravel it is left for review
    design: wall
    with: {backfill: {soil: gravel, n_value: 30}}
    items: {foundation.estimate: review}

  # 表7-3, and the wall friction of 表7-5.
  - name: debris of gravel
    design: wall
    with: {debris: {soil: gravel}}
    values: {debris.unit_weight: 18, debris.friction_angle: 35, heap.wall_friction: 23.333}
  - name: debris of sandy
    design: wall
    with: {debris: {soil: sandy}}
    values: {debris.unit_weight: 17, debris.friction_angle: 30, heap.wall_friction: 20}
  - name: debris of clay
    design: wall
    with: {debris: {soil: clay}}
    values: {debris.unit_weight: 17, debris.friction_angle: 25, heap.wall_friction: 16.667}
  - name: debris of residual clay
    design: wall
    with: {debris: {soil: residual_clay}}
    values: {debris.unit_weight: 17, debris.friction_angle: 20, heap.wall_friction: 13.333}
  - name: debris of unknown soil
    design: wall
    with: {backfill: {soil: sandy}}
    verdict: incomplete
    items: {impact.sliding: unknown, deposit.sliding: unknown}
