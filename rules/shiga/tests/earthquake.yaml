# Which walls have the earthquake case, and its coefficient (第7章 1.6(5), 表7-14 to 表7-16).
designs:
  wall:
    structure: gravity
    wall: {height: 4, embedment: 0.5, top_width: 0.5, bottom_width: 2.9, front_batter: 0.4, joint_spacing: 10}
    concrete: {strength: 18}
    backfill: {unit_weight: 19, friction_angle: 35, surcharge: 10, freeboard: 1}
    foundation: {friction: 0.6, allowable_bearing: 200}
    drainage: {outer_diameter: 76, area_per_hole: 3}
  leaning:
    structure: leaning
    wall: {height: 6, embedment: 0.6, top_width: 1.2, bottom_width: 3, front_batter: 0.4, joint_spacing: 10}
    concrete: {strength: 21}
    backfill: {unit_weight: 20, friction_angle: 35, surcharge: 10, freeboard: 1}
    foundation: {friction: 0.6, allowable_bearing: 300}
    fence: {height: 2}
    debris: {slope_height: 12, slope_angle: 45, distance: 2.5, unit_weight: 18, friction_angle: 35}
    drainage: {outer_diameter: 76, area_per_hole: 3}
  foundation:
    structure: frame_foundation
    wall: {height: 1.5, embedment: 0.5, top_width: 0.8, bottom_width: 1.7, front_batter: 0.6, joint_spacing: 10}
    concrete: {strength: 18}
    face: {height: 4, angle: "1:1.5", surface: sandy, friction_angle: 35}
    frame: {kind: precast, span: 1, width: 0.2, depth: 0.15}
    infill: {unit_weight: 18}
    backfill: {unit_weight: 19, friction_angle: 35, surcharge: 0, cut_angle: 60}
    foundation: {friction: 0.6, allowable_bearing: 200}
    seismic: {importance: important, ground_type: I}
    drainage: {outer_diameter: 76, area_per_hole: 3}
tests:
  - name: an ordinary wall of 8 m has none
    design: leaning
    with: {wall: {height: 8}}
    items: {seismic.sliding: not_applicable}
  - name: a higher one has
    design: leaning
    with: {wall: {height: 8.01}, seismic: {ground_type: II}}
    values: {seismic.needed: true, seismic.coefficient: 0.15}
  - name: the ground type is not assumed
    design: wall
    with: {seismic: {importance: important}}
    verdict: incomplete
    items: {seismic.sliding: unknown}
  - name: it may be asked for
    design: wall
    with: {seismic: {required: true, ground_type: I}}
    values: {seismic.needed: true, seismic.coefficient: 0.12}
  - name: ordinary and hard to restore
    design: wall
    with: {seismic: {importance: ordinary, hard_to_restore: true, ground_type: II}}
    values: {seismic.needed: true, seismic.coefficient: 0.15}
  - name: important and easy to restore
    design: wall
    with: {seismic: {importance: important, hard_to_restore: false, ground_type: II}}
    values: {seismic.needed: true, seismic.coefficient: 0.15}
  - name: important and hard to restore
    design: wall
    with: {seismic: {importance: important, hard_to_restore: true, ground_type: II}}
    values: {seismic.needed: true, seismic.coefficient: 0.15}
  - name: critical and easy to restore
    design: wall
    with: {seismic: {importance: critical, hard_to_restore: false, ground_type: II}}
    values: {seismic.needed: true, seismic.coefficient: 0.15}
  - name: critical and hard to restore
    design: wall
    with: {seismic: {importance: critical, hard_to_restore: true, ground_type: II}}
    values: {seismic.needed: true, seismic.coefficient: 0.2}
  - name: important on type I
    design: wall
    with: {seismic: {importance: important, ground_type: I}}
    values: {seismic.coefficient: 0.12}
  - name: important on type II
    design: wall
    with: {seismic: {importance: important, ground_type: II}}
    values: {seismic.coefficient: 0.15}
  - name: important on type III
    design: wall
    with: {seismic: {importance: important, ground_type: III}}
    values: {seismic.coefficient: 0.18}
  - name: critical on type I
    design: wall
    with: {seismic: {importance: critical, ground_type: I}}
    values: {seismic.coefficient: 0.16}
  - name: critical on type II
    design: wall
    with: {seismic: {importance: critical, ground_type: II}}
    values: {seismic.coefficient: 0.2}
  - name: critical on type III
    design: wall
    with: {seismic: {importance: critical, ground_type: III}}
    values: {seismic.coefficient: 0.24}

  # 式7-16: TG = 4·Σ(Hi/Vsi), with Vs = 100·∛N in clay and 80·∛N in sand.
  - name: clay over sand
    # 4×(5/200 + 12/240).
    design: wall
    with:
      seismic.importance: important
      seismic.layers: [{thickness: 5, soil: clay, n_value: 8}, {thickness: 12, soil: sandy, n_value: 27}]
    values: {seismic.period: 0.3, seismic.ground_type: II, seismic.coefficient: 0.15}
  - name: 9.99 m at 200 m/s
    design: wall
    with: {seismic.importance: important, seismic.layers: [{thickness: 9.99, velocity: 200}]}
    values: {seismic.period: 0.1998, seismic.ground_type: I, seismic.coefficient: 0.12}
  - name: 10 m at 200 m/s
    design: wall
    with: {seismic.importance: important, seismic.layers: [{thickness: 10, velocity: 200}]}
    values: {seismic.period: 0.2, seismic.ground_type: II, seismic.coefficient: 0.15}
  - name: 29.99 m at 200 m/s
    design: wall
    with: {seismic.importance: important, seismic.layers: [{thickness: 29.99, velocity: 200}]}
    values: {seismic.period: 0.5998, seismic.ground_type: II, seismic.coefficient: 0.15}
  - name: 30 m at 200 m/s
    design: wall
    with: {seismic.importance: important, seismic.layers: [{thickness: 30, velocity: 200}]}
    values: {seismic.period: 0.6, seismic.ground_type: III, seismic.coefficient: 0.18}
  - name: clay of N = 0.9
    design: wall
    with: {seismic.importance: important, seismic.layers: [{thickness: 6, soil: clay, n_value: 0.9}]}
    items: {seismic.sliding: unknown}
  - name: clay of N = 1
    design: wall
    with: {seismic.importance: important, seismic.layers: [{thickness: 6, soil: clay, n_value: 1}]}
    values: {seismic.period: 0.24, seismic.ground_type: II, seismic.coefficient: 0.15}
  - name: clay of N = 25
    design: wall
    with: {seismic.importance: important, seismic.layers: [{thickness: 6, soil: clay, n_value: 25}]}
    values: {seismic.period: 0.082079, seismic.ground_type: I, seismic.coefficient: 0.12}
  - name: clay of N = 26
    design: wall
    with: {seismic.importance: important, seismic.layers: [{thickness: 6, soil: clay, n_value: 26}]}
    items: {seismic.sliding: unknown}
  - name: sandy of N = 0.9
    design: wall
    with: {seismic.importance: important, seismic.layers: [{thickness: 6, soil: sandy, n_value: 0.9}]}
    items: {seismic.sliding: unknown}
  - name: sandy of N = 1
    design: wall
    with: {seismic.importance: important, seismic.layers: [{thickness: 6, soil: sandy, n_value: 1}]}
    values: {seismic.period: 0.3, seismic.ground_type: II, seismic.coefficient: 0.15}
  - name: sandy of N = 50
    design: wall
    with: {seismic.importance: important, seismic.layers: [{thickness: 6, soil: sandy, n_value: 50}]}
    values: {seismic.period: 0.081433, seismic.ground_type: I, seismic.coefficient: 0.12}
  - name: sandy of N = 51
    design: wall
    with: {seismic.importance: important, seismic.layers: [{thickness: 6, soil: sandy, n_value: 51}]}
    items: {seismic.sliding: unknown}

  # A design's own coefficient may not be under the guideline's.
  - name: wall at 0.15
    design: wall
    with: {seismic: {coefficient: 0.15, ground_type: II}}
    items: {seismic.coefficient: pass}
  - name: wall at 0.149
    design: wall
    with: {seismic: {coefficient: 0.149, ground_type: II}}
    items: {seismic.coefficient: fail}
  - name: leaning at 0.15
    design: leaning
    with: {seismic: {coefficient: 0.15, ground_type: II}}
    items: {seismic.coefficient: pass}
  - name: leaning at 0.149
    design: leaning
    with: {seismic: {coefficient: 0.149, ground_type: II}}
    items: {seismic.coefficient: fail}
  - name: foundation at 0.15
    design: foundation
    with: {seismic: {coefficient: 0.15, ground_type: II}}
    items: {seismic.coefficient: pass}
  - name: foundation at 0.149
    design: foundation
    with: {seismic: {coefficient: 0.149, ground_type: II}}
    items: {seismic.coefficient: fail}
  - name: a higher one is used
    # W = 153.00 at x = 1.603, y = 1.529; kh = 0.25. Wedge: h = 3, α = 11.31°, δ = 17.5°, q = 10, ω = 49°, weight
    # 123.50, P = 61.89.
    # V = 182.83, H = 92.48, Mr = 325.78, Mo = 112.73, d = 1.165.
    design: wall
    with: {seismic: {coefficient: 0.25, ground_type: II}}
    items:
      seismic.eccentricity: {status: pass, value: 0.28469, limit: 0.96667}
      seismic.sliding: {status: fail, value: 1.1861, limit: 1.2}
      seismic.bearing: {status: pass, value: 100.18, limit: 300}
  - name: one under every ground type fails without it
    design: wall
    with: {seismic: {coefficient: 0.11}}
    items: {seismic.coefficient: fail}
  - name: one that suits every ground type needs none
    design: wall
    with: {seismic: {coefficient: 0.18}}
    items: {seismic.coefficient: pass, seismic.ground: not_applicable}
  - name: one between them needs the ground type
    design: wall
    with: {seismic: {coefficient: 0.179}}
    verdict: incomplete
    items: {seismic.coefficient: unknown}
  - name: from that of type I up
    design: wall
    with: {seismic: {coefficient: 0.12}}
    items: {seismic.coefficient: unknown}

  # A stated ground type against layers of type II: 4×20/200 = 0.4 s, and kh = 0.15.
  - name: wall stated as type I
    design: wall
    with: {seismic: {required: true, ground_type: I, layers: [{thickness: 20, velocity: 200}]}}
    items: {seismic.ground: {status: fail, value: 0.12, limit: 0.15}}
  - name: wall stated as type II
    design: wall
    with: {seismic: {required: true, ground_type: II, layers: [{thickness: 20, velocity: 200}]}}
    items: {seismic.ground: {status: pass, value: 0.15, limit: 0.15}}
  - name: leaning stated as type I
    design: leaning
    with: {seismic: {required: true, ground_type: I, layers: [{thickness: 20, velocity: 200}]}}
    items: {seismic.ground: {status: fail, value: 0.12, limit: 0.15}}
  - name: leaning stated as type II
    design: leaning
    with: {seismic: {required: true, ground_type: II, layers: [{thickness: 20, velocity: 200}]}}
    items: {seismic.ground: {status: pass, value: 0.15, limit: 0.15}}
  - name: foundation stated as type I
    design: foundation
    with: {seismic: {required: true, ground_type: I, layers: [{thickness: 20, velocity: 200}]}}
    items: {seismic.ground: {status: fail, value: 0.12, limit: 0.15}}
  - name: foundation stated as type II
    design: foundation
    with: {seismic: {required: true, ground_type: II, layers: [{thickness: 20, velocity: 200}]}}
    items: {seismic.ground: {status: pass, value: 0.15, limit: 0.15}}
