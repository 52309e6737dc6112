structure:
  id: leaning
  title: {ja: もたれ式擁壁, en: Leaning wall}
  aliases: [もたれ式]
  families: [wall, concrete_wall, plain_wall]
  example:
    wall.height: 4.0
    wall.embedment: 0.6
    wall.top_width: 0.8
    wall.bottom_width: 1.6
    wall.front_batter: "1:0.4"
    wall.joint_spacing: 10
    concrete.strength: 18
    backfill.unit_weight: 19
    backfill.friction_angle: 30
    backfill.surcharge: 10
    backfill.slope_angle: 0
    foundation.friction: 0.6
    foundation.allowable_bearing: 200
    drainage.hole_diameter: 75
    drainage.area_per_hole: 3
