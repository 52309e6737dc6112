# The triangles by which a wall differs from a plain stem on a level base.
structures: [concrete_wall]
rules:
  shaped.heel: {label: {ja: かかと側のハンチと傾斜部, en: Haunch and taper of the heel}, block: sum_of_pieces}
  shaped.heel.pieces.haunch:
    label: {ja: 背面のハンチ, en: Haunch behind}
    block: triangle
    when: given(haunch)
    with: &haunch
      {unit_weight: concrete.unit_weight, left: stem.back, level: footing.thickness, width: haunch.width, height: haunch.height,
       apex: stem.back - stem.back_batter * haunch.height}
  shaped.heel.pieces.taper:
    label: {ja: かかと版の傾斜による控除, en: Concrete lost to the heel's taper}
    block: triangle
    when: given(base.heel_thickness)
    with: &taper
      {unit_weight: -concrete.unit_weight, left: stem.back, level: footing.thickness, width: footing.heel,
       height: footing.thickness - footing.heel_end, rise: footing.heel_end - footing.thickness, apex: footing.width}

  shaped.soil: {label: {ja: ハンチと傾斜部による土の増減, en: Change in the soil by the haunch and taper}, block: sum_of_pieces}
  shaped.soil.pieces.haunch:
    label: {ja: ハンチによる土の控除, en: Soil lost to the haunch}
    block: triangle
    when: given(haunch)
    with: {<<: *haunch, unit_weight: -backfill.unit_weight}
  shaped.soil.pieces.taper:
    label: {ja: かかと版の傾斜部の土, en: Soil in the heel's taper}
    block: triangle
    when: given(base.heel_thickness)
    with: {<<: *taper, unit_weight: backfill.unit_weight}

  shaped.toe: {label: {ja: つま先側のハンチと傾斜部, en: Haunch and taper of the toe}, block: sum_of_pieces}
  shaped.toe.pieces.haunch:
    label: {ja: 前面のハンチ, en: Haunch in front}
    block: triangle
    when: given(front_haunch)
    with:
      {<<: *haunch, left: footing.toe - front_haunch.width, width: front_haunch.width, height: front_haunch.height,
       apex: footing.toe + wall.front_batter * front_haunch.height}
  shaped.toe.pieces.taper:
    label: {ja: つま先版の傾斜による控除, en: Concrete lost to the toe's taper}
    block: triangle
    when: given(base.toe_thickness)
    with:
      {<<: *taper, left: 0, width: footing.toe, height: footing.thickness - footing.toe_end, rise: footing.toe_end - footing.thickness, apex: 0}
