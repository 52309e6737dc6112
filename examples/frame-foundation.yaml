# The wall at the foot of the frame in precast-frame.yaml.
format: 1
name: のり枠工の基礎擁壁 H=1.5 m
structure: frame_foundation
profile: shiga

wall: {height: 1.5, embedment: 0.5, top_width: 0.8, bottom_width: 1.7, front_batter: 0.6, joint_spacing: 10}
concrete: {strength: 18}
face: {height: 4.5, angle: "1:1.2", surface: sandy, friction_angle: 35}
frame: {kind: precast, span: 1, width: 0.15, depth: 0.15}
infill: {unit_weight: 18}
backfill: {unit_weight: 19, friction_angle: 35, surcharge: 0, cut_angle: 65, cut_friction: 30}
foundation: {friction: 0.6, allowable_bearing: 200}
drainage: {outer_diameter: 76, area_per_hole: 3}
