# What a haunch or a base that thins toward its ends has to meet.
structures: [concrete_wall]
order: 52
rules:
  impossible.toe_thickness:
    label: {ja: つま先端の底版厚が付け根の厚さを超えています。底版厚には、たて壁の付け根での厚さを入力してください。, en: The base is thicker at its toe than at the stem. Give the thickness at the stem as the base's.}
    when: given(base.toe_thickness)
    require: base.toe_thickness <= base.thickness
    refuses: base.toe_thickness
  impossible.heel_thickness:
    label: {ja: かかと端の底版厚が付け根の厚さを超えています。底版厚には、たて壁の付け根での厚さを入力してください。, en: The base is thicker at its heel than at the stem. Give the thickness at the stem as the base's.}
    when: given(base.heel_thickness)
    require: base.heel_thickness <= base.thickness
    refuses: base.heel_thickness
  impossible.haunch:
    label: {ja: 背面のハンチが、かかと版か背面土からはみ出します。幅と高さを見直してください。, en: The haunch behind reaches beyond the heel or above the backfill. Check its width and height.}
    when: given(haunch)
    require: haunch.width <= footing.heel and haunch.height <= ground.level - footing.thickness
    refuses: haunch.width
  impossible.front_haunch:
    label: {ja: 前面のハンチが、つま先版か天端からはみ出します。幅と高さを見直してください。, en: The haunch in front reaches beyond the toe or the crest. Check its width and height.}
    when: given(front_haunch)
    require: front_haunch.width <= footing.toe and front_haunch.height <= stem.height
    refuses: front_haunch.width

  base.taper:
    label: {ja: 底版の端部の厚さ, en: Thickness at the ends of the base}
    when: >
      given(base.toe_thickness) and has.toe and base.toe_thickness < 0.4 * base.thickness
      or given(base.heel_thickness) and has.heel and base.heel_thickness < 0.4 * base.thickness
    assumed: {ja: 端部の厚さが付け根の4割以上であれば、付け根の断面が最も厳しいものとしました。, en: "While its ends are at least 40 % as thick, the base is taken to be worst stressed at the stem."}
    unknown:
      ja: 底版の端部が薄く、付け根以外の断面で応力度が最大となるおそれがあります。付け根以外の断面は照査していません。
      en: The base thins so much that a section away from the stem may govern, and none is checked.
