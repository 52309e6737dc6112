# A plain concrete wall that holds 2 m of fill by its own weight.
format: 1
name: 重力式擁壁 H=2.5 m
structure: gravity

wall: {height: 2.5, embedment: 0.5, top_width: 0.5, bottom_width: 1.75, front_batter: "1:0.5", joint_spacing: 10}
concrete: {strength: 18}
backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10, slope_angle: 0}
foundation: {soil: gravel, friction: 0.5, allowable_bearing: 150}
drainage: {hole_diameter: 75, area_per_hole: 3}
