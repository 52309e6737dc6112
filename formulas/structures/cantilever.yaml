structure:
  id: cantilever
  title: {ja: 片持梁式擁壁, en: Cantilever wall}  # L, reversed L or inverted T
  aliases: [片持梁式, L型, 逆L型, 逆T型, L型擁壁, 逆L型擁壁, 逆T型擁壁]
  implies: {L型: {base.toe: 0}, L型擁壁: {base.toe: 0}}
  families: [wall, concrete_wall, reinforced_wall]
  example:
    wall.height: 3.0
    wall.embedment: 0.5
    wall.top_width: 0.30
    wall.bottom_width: 0.30
    wall.front_batter: 0
    base.width: 2.4
    base.thickness: 0.35
    base.toe: 0.3
    concrete.strength: 24
    steel.grade: SD345
    bars.stem.size: D16
    bars.stem.spacing: 200
    bars.stem.cover_to_center: 70
    bars.toe.size: D13
    bars.toe.spacing: 200
    bars.toe.cover_to_center: 90
    bars.heel.size: D16
    bars.heel.spacing: 200
    bars.heel.cover_to_center: 90
    backfill.unit_weight: 18
    backfill.friction_angle: 30
    backfill.surcharge: 10
    backfill.slope_angle: 0
    foundation.friction: 0.5
    foundation.allowable_bearing: 150
    drainage.hole_diameter: 75
    drainage.area_per_hole: 3
