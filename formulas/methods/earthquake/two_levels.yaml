# Two earthquakes, each as seismic earth pressure and as inertia. The medium one checks the members at short-term
# stresses, and the large one checks stability, and the members at material strength.
chosen: {earthquake: [two_levels]}
takes:
  coefficient: limits.seismic_standard
  medium_coefficient: limits.seismic_medium
  face_friction: earth.seismic_share
  overturning: limits.overturning.large
  sliding: limits.sliding.large
  eccentricity: limits.eccentricity.large
  bearing: limits.bearing.large
structures: [concrete_wall]
order: 20
rules:
  limits.seismic_standard:
    label: {ja: 大地震時の水平震度, en: Seismic coefficient of a large earthquake}
    range: [0, 1]
    value: 0.25
    <<: &coefficients
      public: true
      clause: chosen
      assumed: {ja: 水平震度のうち基準に定めのないものは、中地震時 0.20、大地震時 0.25 としました。, en: Seismic coefficients that the standard does not give are 0.20 and 0.25.}
  limits.seismic_medium: {label: {ja: 中地震時の水平震度の標準値, en: Standard coefficient of a medium earthquake}, range: [0, 1], value: 0.20, <<: *coefficients}
  seismic.medium_coefficient:  # `seismic.coefficient` is that of the large earthquake, and leaves this one alone.
    label: {ja: 中地震時の水平震度, en: Seismic coefficient of a medium earthquake}
    symbol: khm
    public: true
    formula: seismic.zone_factor * limits.seismic_medium
  earth.seismic_share:
    label: {ja: 地震時の壁面摩擦角と内部摩擦角の比の上限, en: Greatest share of the friction angle on concrete in an earthquake}
    range: [0, 1]
    public: true
    value: 1/2
    assumed: {ja: 地震時の壁背面の壁面摩擦角は φ/2 以下としました。, en: "In an earthquake, friction on concrete is at most φ/2."}
  seismic.coefficient:
    label: {ja: 設計水平震度, en: Seismic coefficient}
    when: given(seismic.coefficient) and seismic.applies
    require: seismic.coefficient >= limits.seismic_coefficient
    clause: chosen

  limits.overturning.large:
    label: {ja: 大地震時の転倒の所要安全率, en: Factor required against overturning in a large earthquake}
    value: 1.0
    <<: &usual
      public: true
      clause: chosen
      assumed:
        ja: 地震時の許容値のうち基準に定めのないものは、中地震時は短期許容応力度、大地震時は安全率 1.0、偏心距離 B/3、極限支持力度と材料強度としました。
        en: Earthquake limits that the standard does not give are short-term stresses for the medium one, and for the large one factors of 1.0, an eccentricity of B/3, the ultimate bearing and material strength.
  limits.sliding.large: {label: {ja: 大地震時の滑動の所要安全率, en: Factor required against sliding in a large earthquake}, value: 1.0, <<: *usual}
  limits.eccentricity.large: {label: {ja: 大地震時の底面幅に対する許容偏心距離の比, en: Eccentricity allowed in a large earthquake over the base width}, range: [0, 0.5], value: 1/3, <<: *usual}
  limits.bearing.large: {label: {ja: 大地震時の地盤の許容応力度の倍率, en: Multiple of the long-term bearing allowed in a large earthquake}, value: 3, <<: *usual}
  stresses.short.factor: {label: {ja: 長期に対する短期許容応力度の倍率, en: Short-term over long-term stresses}, value: 2, <<: *usual}
  stresses.ultimate.factor: {label: {ja: 長期許容応力度に対する材料強度の倍率, en: Material strength over long-term stresses}, value: 3, <<: *usual}
  steel.short_term:  # It is the reference strength F, whatever the bar's size.
    label: {ja: 鉄筋の短期許容引張応力度, en: Short-term allowable steel stress}
    unit: N/mm2
    public: true
    formula: steel.strength
  stresses.short.steel: &at_strength {label: {ja: 地震時の鉄筋の許容引張応力度, en: Steel stress allowed in an earthquake}, unit: N/mm2, public: true, formula: steel.short_term}
  stresses.short.thick_steel: *at_strength
  stresses.ultimate.steel: *at_strength
  stresses.ultimate.thick_steel: *at_strength

  medium_pressure:
    label: {ja: 中地震時（地震時土圧）, en: Medium earthquake pressure}
    block: medium_pressure
    <<: &shaken {clause: chosen, when: seismic.applies}
    with: {load.kh_thrust: seismic.medium_coefficient, allowable: stresses.short}
  medium_inertia:
    label: {ja: 中地震時（慣性力）, en: Medium earthquake inertia}
    block: medium_earthquake
    <<: *shaken
    with: {load.kh_inertia: seismic.medium_coefficient, allowable: stresses.short}
  large_pressure:
    label: {ja: 大地震時（地震時土圧）, en: Large earthquake pressure}
    block: large_pressure
    <<: *shaken
    with:
      <<: &large
        allowable: stresses.ultimate
        limit.overturning: limits.overturning.large
        limit.eccentricity: limits.eccentricity.large
        limit.sliding: limits.sliding.large
        limit.bearing: limits.bearing.large
      load.kh_thrust: seismic.coefficient
  large_inertia:
    label: {ja: 大地震時（慣性力）, en: Large earthquake inertia}
    block: large_earthquake
    <<: *shaken
    with: {<<: *large, load.kh_inertia: seismic.coefficient}

blocks:
  medium_earthquake:
    include: [shaken]
  large_earthquake:
    include: [medium_earthquake, shaken_stability]
  medium_pressure:
    include: [medium_earthquake, seismic_friction]
  large_pressure:
    include: [large_earthquake, seismic_friction]

  seismic_friction:
    include: [loads]
    rules:
      load.face_friction: {formula: earth.shaken_friction}
      load.tilts: {formula: true}
      load.plane_friction: {clause: chosen}
