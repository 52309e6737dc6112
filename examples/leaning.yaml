# A plain concrete wall that leans on a cut in dense natural ground.
format: 1
name: もたれ式擁壁 H=4.0 m
structure: leaning

wall: {height: 4.0, embedment: 0.6, top_width: 0.8, bottom_width: 1.8, front_batter: "1:0.4", joint_spacing: 10}
concrete: {strength: 18}
backfill: {state: dense, unit_weight: 19, friction_angle: 35, surcharge: 10, slope_angle: 0}
foundation: {soil: gravel, friction: 0.5, allowable_bearing: 200}
drainage: {hole_diameter: 75, area_per_hole: 3}
