structure:
  id: gravity
  title: {ja: 重力式擁壁, en: Gravity wall}
  aliases: [重力式, 待受式, 待受擁壁]
  families: [wall, concrete_wall, plain_wall]
  example:
    wall.height: 2.5
    wall.embedment: 0.5
    wall.top_width: 0.5
    wall.bottom_width: 1.75
    wall.front_batter: "1:0.5"
    wall.joint_spacing: 10
    concrete.strength: 18
    backfill.unit_weight: 18
    backfill.friction_angle: 30
    backfill.surcharge: 10
    backfill.slope_angle: 0
    foundation.friction: 0.5
    foundation.allowable_bearing: 150
    drainage.hole_diameter: 75
    drainage.area_per_hole: 3
