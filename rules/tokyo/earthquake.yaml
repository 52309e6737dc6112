# 資料6 1(3) and (4): one earthquake case. The excerpt gives its coefficient and bearing, and nothing else.
structures: [concrete_wall]
order: 20
rules:
  seismic.placed:
    dismiss: [seismic.importance, seismic.hard_to_restore]
    when: seismic.asked
    assumed: {ja: 重要な擁壁や復旧が困難な擁壁は、高さによらず地震時の検討を行いました。, en: "A wall that is important or hard to restore is checked for an earthquake, whatever its height."}
  limits.seismic_coefficient:
    label: {ja: 水平震度, en: Seismic coefficient}
    value: 0.2
    clause: 資料6 1(4)
  seismic.coefficient: {default: limits.seismic_coefficient, clause: 資料6 1(4)}
  limits.bearing.seismic:
    label: {ja: 地震時の地盤の許容応力度の倍率, en: Multiple of the long-term bearing allowed in an earthquake}
    value: 1.5
    clause: 資料6 1(3)①
  limits.overturning.seismic:
    label: {ja: 地震時の転倒の所要安全率, en: Factor required against overturning in an earthquake}
    value: 1.2
    <<: &not_in_excerpt
      clause: 資料6 1(4)
      assumed:
        ja: 地震時の許容値は資料にないため、安全率 1.2、偏心距離 B/3、応力度 1.5 倍としました。地震時土圧と慣性力を同時に作用させ、壁面摩擦角は常時と同じとし、フェンス荷重は除きました。
        en: The source has no earthquake limits. They are taken as factors of 1.2, an eccentricity of B/3 and 1.5 times the stresses. Seismic thrust and inertia act together, with the wall friction of the normal case and no fence load.
  limits.sliding.seismic:
    label: {ja: 地震時の滑動の所要安全率, en: Factor required against sliding in an earthquake}
    value: 1.2
    <<: *not_in_excerpt
  limits.eccentricity.seismic:
    label: {ja: 地震時の底面幅に対する許容偏心距離の比, en: Eccentricity allowed in an earthquake over the base width}
    value: 1/3
    <<: *not_in_excerpt
  stresses.seismic.factor:
    label: {ja: 地震時の許容応力度の割増係数, en: Increase of the stresses in an earthquake}
    value: 1.5
    <<: *not_in_excerpt
  stresses.seismic.steel:
    label: {ja: 地震時の鉄筋の許容引張応力度, en: Steel stress allowed in an earthquake}
    unit: N/mm2
    formula: stresses.seismic.factor * stresses.long.steel
  stresses.seismic.thick_steel:
    label: {ja: 地震時の径28 mmを超える鉄筋の許容引張応力度, en: Stress allowed in an earthquake in bars over 28 mm}
    unit: N/mm2
    formula: stresses.seismic.factor * stresses.long.thick_steel

  seismic:
    label: {ja: 地震時, en: Earthquake}
    clause: 資料6 1(4)
    block: seismic_case
    when: seismic.asked or seismic.tall
    with:
      load.kh_thrust: seismic.coefficient
      load.kh_inertia: seismic.coefficient
      load.fence: false
      limit.overturning: limits.overturning.seismic
      limit.eccentricity: limits.eccentricity.seismic
      limit.sliding: limits.sliding.seismic
      limit.bearing: limits.bearing.seismic
      allowable: stresses.seismic

blocks:
  seismic_case:
    include: [loads, overturning, eccentricity, sliding, bearing, members, key_member]
    rules:
      coefficient:
        label: {ja: 設計水平震度, en: Seismic coefficient}
        when: given(seismic.coefficient)
        require: seismic.coefficient >= limits.seismic_coefficient
