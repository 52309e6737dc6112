# One case, in which the wedge and the wall shake together.
chosen: {earthquake: [one_level]}
takes:
  coefficient: limits.seismic_standard
  face_friction: earth.seismic_share
  overturning: limits.overturning.seismic
  sliding: limits.sliding.seismic
  eccentricity: limits.eccentricity.seismic
  bearing: limits.bearing.seismic
  stresses: stresses.seismic.factor
structures: [concrete_wall]
order: 20
rules:
  limits.seismic_standard:
    label: {ja: 設計水平震度の標準値, en: Standard seismic coefficient}
    range: [0, 1]
    public: true
    value: 0.2
    clause: chosen
    assumed: {ja: 設計水平震度の標準値は 0.2 としました。, en: The standard seismic coefficient is taken as 0.2.}
  earth.seismic_share: {label: {ja: 地震時の壁面摩擦角と内部摩擦角の比の上限, en: Greatest share of the friction angle on concrete in an earthquake}, range: [0, 1], public: true, formula: 1}
  limits.overturning.seismic:
    label: {ja: 地震時の転倒の所要安全率, en: Factor required against overturning in an earthquake}
    value: 1.2
    <<: &usual
      public: true
      clause: chosen
      assumed:
        ja: 地震時の許容値のうち基準に定めのないものは、安全率 1.2、偏心距離 B/3、支持力と応力度 1.5 倍としました。
        en: Earthquake limits that the standard does not give are factors of 1.2, an eccentricity of B/3, and 1.5 times the bearing and stresses.
  limits.sliding.seismic: {label: {ja: 地震時の滑動の所要安全率, en: Factor required against sliding in an earthquake}, value: 1.2, <<: *usual}
  limits.eccentricity.seismic: {label: {ja: 地震時の底面幅に対する許容偏心距離の比, en: Eccentricity allowed in an earthquake over the base width}, range: [0, 0.5], value: 1/3, <<: *usual}
  limits.bearing.seismic: {label: {ja: 地震時の地盤の許容応力度の倍率, en: Multiple of the long-term bearing allowed in an earthquake}, value: 1.5, <<: *usual}
  stresses.seismic.factor: {label: {ja: 地震時の許容応力度の割増係数, en: Increase of the stresses in an earthquake}, value: 1.5, <<: *usual}
  stresses.seismic.steel:
    label: {ja: 地震時の鉄筋の許容引張応力度, en: Steel stress allowed in an earthquake}
    unit: N/mm2
    public: true
    formula: stresses.seismic.factor * stresses.long.steel
  stresses.seismic.thick_steel:
    label: {ja: 地震時の径28 mmを超える鉄筋の許容引張応力度, en: Stress allowed in an earthquake in bars over 28 mm}
    unit: N/mm2
    public: true
    formula: stresses.seismic.factor * stresses.long.thick_steel

  seismic:
    label: {ja: 地震時, en: Earthquake}
    clause: chosen
    block: seismic_case
    when: seismic.applies
    with:
      load.kh_thrust: seismic.coefficient
      load.kh_inertia: seismic.coefficient
      limit.overturning: limits.overturning.seismic
      limit.eccentricity: limits.eccentricity.seismic
      limit.sliding: limits.sliding.seismic
      limit.bearing: limits.bearing.seismic
      allowable: stresses.seismic
blocks:
  seismic_case:
    include: [shaken, shaken_stability]
    rules:
      load.face_friction: {formula: earth.shaken_friction}
      coefficient:
        label: {ja: 設計水平震度, en: Seismic coefficient}
        when: given(seismic.coefficient)
        require: seismic.coefficient >= limits.seismic_coefficient
