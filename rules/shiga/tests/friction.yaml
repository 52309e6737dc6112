# Friction under the base (第7章 1.5(3)2), 表7-7, 表7-8 and 式7-19).
designs:
  wall:
    structure: gravity
    wall: {height: 4, embedment: 0.5, top_width: 0.5, bottom_width: 2.9, front_batter: 0.4, joint_spacing: 10}
    concrete: {strength: 18}
    backfill: {unit_weight: 19, friction_angle: 35, surcharge: 10, freeboard: 1}
    foundation: {allowable_bearing: 200}
    drainage: {outer_diameter: 76, area_per_hole: 3}
tests:
  - {name: rock, design: wall, with: {foundation: {soil: rock}}, values: {base_friction: 0.7}}
  - {name: gravel, design: wall, with: {foundation: {soil: gravel}}, values: {base_friction: 0.6}}
  - name: sandy under crushed stone
    design: wall
    with: {foundation: {soil: sandy, gravel_bed: true}}
    values: {base_friction: 0.6}
  - name: sandy without it
    design: wall
    with: {foundation: {soil: sandy, gravel_bed: false}}
    items: {normal.sliding: unknown}
  - name: clay under crushed stone
    design: wall
    with: {foundation: {soil: clay, gravel_bed: true}}
    values: {base_friction: 0.5}
  - name: clay without it
    design: wall
    with: {foundation: {soil: clay, gravel_bed: false}}
    items: {normal.sliding: unknown}
  - {name: a bed that is not stated, design: wall, with: {foundation: {soil: sandy}}, items: {normal.sliding: unknown}}
  - name: precast on rock
    design: wall
    with: {foundation: {soil: rock}, base: {precast: true}}
    values: {base_friction: 0.6}
  - name: the table serves a wall of 8 m
    design: wall
    with: {wall: {height: 8}, foundation: {soil: rock}}
    values: {base_friction: 0.7}
  - name: but no higher one
    design: wall
    with: {wall: {height: 8.01}, foundation: {soil: rock}}
    items: {normal.sliding: unknown}

  # By tests. tan φ reaches 0.6 at 30.96°.
  - name: φ = 25° in soil
    design: wall
    with: {foundation: {soil: sandy, friction_angle: 25}}
    values: {base_friction: 0.46631}
  - name: φ = 30.9° in soil
    design: wall
    with: {foundation: {soil: sandy, friction_angle: 30.9}}
    values: {base_friction: 0.59849}
  - name: φ = 31° in soil
    design: wall
    with: {foundation: {soil: sandy, friction_angle: 31}}
    values: {base_friction: 0.6}
  - name: φ = 40° in soil
    design: wall
    with: {foundation: {soil: sandy, friction_angle: 40}}
    values: {base_friction: 0.6}
  - name: rock has no cap
    design: wall
    with: {foundation: {soil: rock, friction_angle: 40}}
    values: {base_friction: 0.8391}
  - name: ground not stated to be rock has
    design: wall
    with: {foundation: {friction_angle: 40}}
    values: {base_friction: 0.6}
  - name: precast takes 2φ/3
    design: wall
    with: {foundation: {friction_angle: 30}, base: {precast: true}}
    values: {base_friction: 0.36397}
  - name: unless it is bedded
    design: wall
    with: {foundation: {friction_angle: 30}, base: {precast: true, bedded: true}}
    values: {base_friction: 0.57735}
  - name: N = 15 gives 30°
    design: wall
    with: {foundation: {soil: sandy, n_value: 15}}
    values: {base_friction: 0.57735}
  - name: a given coefficient is capped too
    design: wall
    with: {foundation: {soil: sandy, friction: 0.8}}
    values: {base_friction: 0.6}
  - name: adhesion acts over the base
    # (0.5V + 10×2.9)/H, and 0.5V/H without it. V = 175.02 and H = 31.87, as in earth_pressure.yaml.
    design: wall
    with: {foundation: {friction: 0.5, adhesion: 10}}
    items:
      normal.sliding: {status: pass, value: 3.6562, limit: 1.5}
      normal.sliding_on_friction: {status: pass, value: 2.7462, limit: 1.5}
  - name: but a wall may not depend on it
    design: wall
    with: {foundation: {friction: 0.2, adhesion: 10}}
    verdict: fail
    items:
      normal.sliding: {status: pass, value: 2.0085}
      normal.sliding_on_friction: {status: fail, value: 1.0985}
  - name: nor on more friction than tan φB
    # 0.26795V/H.
    design: wall
    with: {foundation: {friction: 0.6, friction_angle: 15}}
    verdict: fail
    items:
      normal.sliding: {status: fail, value: 1.4717}
      normal.sliding_on_friction: {status: fail, value: 1.4717}
  - name: friction within tan φB is judged once
    design: wall
    with: {foundation: {friction: 0.5, friction_angle: 30}}
    items: {normal.sliding_on_friction: not_applicable}
  - name: N = 5 does not fall back on the table
    design: wall
    with: {foundation: {soil: sandy, gravel_bed: true, n_value: 5}}
    items: {normal.sliding: unknown}
  - name: nor bear out a given coefficient
    design: wall
    with: {foundation: {soil: sandy, friction: 0.6, n_value: 5}}
    items: {normal.sliding_on_friction: unknown}
  - name: none goes with a tabulated coefficient
    design: wall
    with: {foundation: {soil: gravel, adhesion: 10}}
    items: {normal.sliding: {status: pass, value: 3.2954, limit: 1.5}}
  - name: a key adds nothing
    design: wall
    with: {foundation: {friction: 0.6}, key: {depth: 0.4, width: 0.5, offset: 1.2}}
    items: {normal.sliding: {value: 3.2954}, key.effect: review}
