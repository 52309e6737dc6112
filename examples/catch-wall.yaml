# The wall of the calculation sheet 重力式擁壁工（衝撃力作用時、崩壊土砂堆積時）.
# It fails, as the sheet finds, on eccentricity under the impact. Its fence is also under the guideline's 2 m.
# The sheet says nothing of embedment, joints or weep holes, so those items are unknown.
format: 1
name: 重力式待受擁壁 H=4.0 m
structure: gravity
profile: shiga

wall:
  height: 4.0
  top_width: 0.5
  bottom_width: 2.5
  front_batter: "1:0.5"
  extra_section: 1.5
concrete: {strength: 18, unit_weight: 23}
fence: {height: 1.5}

backfill: {unit_weight: 19, friction_angle: 30, surcharge: 0, freeboard: 1.0, cut_angle: 64, cut_friction: 30}
foundation: {friction: 0.6, allowable_bearing: 300}
debris: {slope_height: 30, slope_angle: 40, distance: 3.0, unit_weight: 18, friction_angle: 30}
