# Designs that say a thing in more than one way.
designs:
  wall: &wall
    structure: gravity
    wall: {height: 4, embedment: 0.5, top_width: 0.5, bottom_width: 2.9, front_batter: 0.4, joint_spacing: 10}
    concrete: {strength: 18}
    backfill: {unit_weight: 19, friction_angle: 35, surcharge: 10, freeboard: 1}
    foundation: {friction: 0.6, allowable_bearing: 200}
    drainage: {outer_diameter: 76, area_per_hole: 3}
  section:
    <<: *wall
    ground: [[-15, 0.5], [0.2, 0.5], [1.6, 4], [2.1, 4], [2.3, 3], [20, 3]]
    bedrock: [[-15, -4], [20, -4]]
    layers: [{unit_weight: 19, cohesion: 30, friction_angle: 35}]
  foundation:
    structure: frame_foundation
    wall: {height: 1.5, embedment: 0.5, top_width: 0.8, bottom_width: 1.7, front_batter: 0.6}
    face: {height: 4, angle: "1:1.5", surface: sandy, friction_angle: 35}
  frame:
    structure: sprayed_frame
    face: {height: 10, angle: "1:0.8", soil: rock}
    frame: {span: 2, width: 0.3, depth: 0.3}
    bars.frame: {size: D16, count: 3, cover_to_center: 65}
tests:
  - name: a typed bearing on soft clay
    # (5.1 × 20 + 20 × 0.5)/3
    design: wall
    with: {foundation: {soil: clay, n_value: 2}}
    verdict: fail
    items: {normal.bearing: {status: fail, limit: 37.333}}
  - name: hard rock
    design: wall
    with: {foundation: {friction: ~, allowable_bearing: ~, ground: hard_rock, unconfined_strength: 15000}}
    verdict: pass
  - name: an N value that bears the angle out
    # √160 + 15 + 8 = 35.6
    design: wall
    with: {backfill.n_value: 8}
    items: {backfill.tested_angle: pass}
  - name: one that does not
    design: wall
    with: {backfill.n_value: 7}
    items: {backfill.tested_angle: unknown}
  - name: a class that suits the soil
    design: wall
    with: {backfill.masonry_class: 1, foundation: {masonry_class: 1, soil: gravel}}
    items: {backfill.class: pass, foundation.class: pass}
  - name: a class too good for clay
    design: wall
    with: {backfill: {masonry_class: 1, soil: clay}, foundation: {masonry_class: 1, soil: clay}}
    items: {backfill.class: unknown, foundation.class: unknown}
  - name: a building within the surcharge
    design: wall
    with: {backfill.land_use: building}
    items: {backfill.building: pass}
  - name: a building and no surcharge
    design: wall
    with: {backfill: {land_use: building, surcharge: 0}}
    items: {backfill.building: unknown}
  - name: a load in the section within the surcharge
    design: section
    with: {surcharges: [{start: 3, end: 5, load: 10}]}
    items: {overall.section_loads: pass}
  - name: and beyond it
    design: section
    with: {surcharges: [{start: 3, end: 5, load: 11}]}
    items: {overall.section_loads: unknown}
  - name: a strength for earthquakes on ground that stands at rest
    design: section
    with: {seismic: {required: true, coefficient: 0.18}, layers.1.dynamic_strength: 80}
    items: {overall_seismic.at_rest: pass}
  - name: and on ground that does not
    design: section
    with: {seismic: {required: true, coefficient: 0.18}, layers.1: {cohesion: 3, friction_angle: 0, dynamic_strength: 80}}
    items: {overall_seismic.at_rest: fail}
  - name: a surface as strong as its N value gives
    # √450 + 15 = 36.2
    design: foundation
    with: {face.n_value: 30}
    items: {frame.surface_tests: pass}
  - name: a stronger one
    design: foundation
    with: {face.n_value: 10}
    items: {frame.surface_tests: unknown}
  - name: friction within tan φ
    design: frame
    with: {frame.friction: 0.57, face.friction_angle: 30}
    items: {frame.tested_friction: pass}
  - name: and beyond it
    design: frame
    with: {frame.friction: 0.58, face.friction_angle: 30}
    items: {frame.tested_friction: unknown}
  - name: six D16 do not fit in a frame
    # (300 − 2 × 47.95)/5 − 15.9 = 24.92 is just short
    design: frame
    with: {bars.frame.count: 6}
    items: {frame.gap: {status: fail, value: 24.92, limit: 25}}
  - name: five do
    design: frame
    with: {bars.frame.count: 5}
    items: {frame.gap: {status: pass, value: 35.125}}
  - name: D22 at 55 mm in a key
    design: wall
    with: {key: {depth: 0.3, width: 0.4, offset: 1.2}, bars.key: {size: D22, spacing: 55, cover_to_center: 90}}
    items: {bars.gap: fail}
  - name: at 56 mm
    design: wall
    with: {key: {depth: 0.3, width: 0.4, offset: 1.2}, bars.key: {size: D22, spacing: 56, cover_to_center: 90}}
    items: {bars.gap: pass}
  - name: a face far steeper than its friction angle
    design: foundation
    with: {face.friction_angle: 13}
    items: {face.too_steep: unknown}
