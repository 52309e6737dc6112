# The triangles by which a wall differs from a plain stem on a level base. Each is declared once, and the rest are sums.
structures: [concrete_wall]
rules:
  corners.haunch:
    label: {ja: 背面のハンチ, en: Haunch behind}
    structures: &shaped [cantilever]
    block: corner
    when: given(haunch)
    with:
      area: haunch.width * haunch.height / 2
      x: stem.back + (haunch.width - stem.back_batter * haunch.height) / 3
      y: footing.thickness + haunch.height / 3
      in_soil: true
  corners.front_haunch:
    label: {ja: 前面のハンチ, en: Haunch in front}
    structures: *shaped
    block: corner
    when: given(front_haunch)
    with:
      area: front_haunch.width * front_haunch.height / 2
      x: footing.toe - (front_haunch.width - wall.front_batter * front_haunch.height) / 3
      y: footing.thickness + front_haunch.height / 3
  corners.heel:
    label: {ja: かかと版の傾斜部, en: Taper of the heel}
    structures: *shaped
    block: corner
    when: given(base.heel_thickness)
    with:
      area: (base.heel_thickness - footing.thickness) * footing.heel / 2
      x: footing.width - footing.heel / 3
      y: (2 * footing.thickness + base.heel_thickness) / 3
      in_soil: true
  corners.toe:
    label: {ja: つま先版の傾斜部, en: Taper of the toe}
    structures: *shaped
    block: corner
    when: given(base.toe_thickness)
    with:
      area: (base.toe_thickness - footing.thickness) * footing.toe / 2
      x: footing.toe / 3
      y: (2 * footing.thickness + base.toe_thickness) / 3

  shaped.concrete: {label: {ja: ハンチと傾斜部による躯体の重量の増減, en: Change in the concrete by haunches and tapers}, unit: kN/m, sum: weight, of: corners}
  shaped.concrete_moment: {label: {ja: その増減のつま先回りのモーメント, en: Moment of that change about the toe}, unit: kN·m/m, sum: weight * x, of: corners}
  shaped.concrete_height_moment: {label: {ja: その増減の底面に関する一次モーメント, en: That change times its height}, unit: kN·m/m, sum: weight * y, of: corners}
  shaped.soil: {label: {ja: ハンチと傾斜部に置き換わる土の重量, en: Soil displaced by haunches and tapers}, unit: kN/m, sum: displaced, of: corners, where: in_soil}
  shaped.soil_moment: {label: {ja: その土のつま先回りのモーメント, en: Moment of that soil about the toe}, unit: kN·m/m, sum: displaced * x, of: corners, where: in_soil}
  shaped.soil_height_moment: {label: {ja: その土の底面に関する一次モーメント, en: That soil times its height}, unit: kN·m/m, sum: displaced * y, of: corners, where: in_soil}
  shaped.heel: {label: {ja: かかと版の荷重の増減, en: Change in the load on the heel}, unit: kN/m, sum: weight - displaced, of: corners, where: in_soil}
  shaped.heel_moment:
    label: {ja: かかと版の曲げモーメントの増減, en: Change in the moment in the heel}
    unit: kN·m/m
    sum: (weight - displaced) * (x - stem.back)
    of: corners
    where: in_soil
  shaped.toe: {label: {ja: つま先版の荷重の増減, en: Change in the load on the toe}, unit: kN/m, sum: weight, of: corners, where: not in_soil}
  shaped.toe_moment:
    label: {ja: つま先版の曲げモーメントの増減, en: Change in the moment in the toe}
    unit: kN·m/m
    sum: weight * (footing.toe - x)
    of: corners
    where: not in_soil

blocks:
  corner:
    takes:
      area: {label: {ja: 断面積, en: area}, symbol: A, unit: m2}  # It is negative where concrete is taken away.
      x: {label: {ja: つま先から重心までの距離, en: centroid from the toe}, symbol: x, unit: m}
      y: {label: {ja: 重心の高さ, en: height of the centroid}, symbol: y, unit: m}
    rules:
      in_soil: {label: {ja: 背面土の中にある, en: it lies in the backfill}, formula: false}
      weight: {label: {ja: 重量, en: weight}, symbol: W, formula: concrete.unit_weight * area}
      displaced: {label: {ja: 置き換わる土の重量, en: soil displaced}, symbol: Ws, formula: backfill.unit_weight * area}
