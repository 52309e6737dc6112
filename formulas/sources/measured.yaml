# The most that a design's own tests allow the ground to give. A typed or tabulated figure counts only up to it.
# Weights and the load's direction are taken favourably, so that only a real disagreement lowers a figure.
structures: [wall]
rules:
  bearing_factors:
    label: {ja: 支持力係数, en: Bearing capacity factors}
    assumed: &notice
      ja: 測定値による支持力は、擁壁構造設計指針（枚方市版）解説5-2(2)に掲げる式と係数によりました。
      en: Bearing follows from measurements by the formulas and factors in 解説5-2(2) of 擁壁構造設計指針（枚方市版）.
    table:
      interpolate: true
      keys: {friction: {unit: °}}
      columns: {nc: {}, ngamma: {}, nq: {}}
      rows:
        - [0, 5.1, 0, 1.0]
        - [5, 6.5, 0.1, 1.6]
        - [10, 8.3, 0.4, 2.5]
        - [15, 11, 1.1, 3.9]
        - [20, 14.8, 2.9, 6.4]
        - [25, 20.7, 6.8, 10.7]
        - [28, 25.8, 11.2, 14.7]
        - [32, 35.5, 22.0, 23.2]
        - [36, 50.6, 44.4, 37.8]
        - [40, 75.3, 93.7, 64.2]
        - [90, 75.3, 93.7, 64.2]  # 40度以上
  plate_factors:
    label: {ja: 平板載荷試験の根入れの係数, en: Embedment factor of the plate test}
    assumed: *notice
    table:
      keys: {ground: {category: true}}
      columns: {factor: {}}
      rows:
        - [dense_sand, 12]
        - [sand, 6]
        - [clay, 3]
  foundation.sounding_bearing:
    label: {ja: スウェーデン式サウンディングによる長期許容応力度, en: Long-term bearing from the sounding}
    symbol: qa2
    assumed: *notice
    formula: 30 kN/m2 + 0.6 kN/m2 * min(foundation.sounding.half_turns, 150)
  foundation.estimated_angle:
    label: {ja: N値から推定した内部摩擦角, en: Friction angle from the N value}
    symbol: φest
    assumed: *notice
    formula: sqrt(20 * foundation.n_value) * 1° + 15°

  measured.counts:
    label: {ja: 測定値が基礎直下の地盤のものである, en: The measurements are of the ground that the wall rests on}
    formula: foundation.type != "improved" and not given(improvement) or not given(foundation.allowable_bearing)
  measured.width:
    label: {ja: 支持力の上限に用いる底面幅, en: Width for the ceiling on bearing}
    symbol: Bm
    cases:
      - {when: given(base.width), then: base.width}
      - {when: given(wall.bottom_width) or given(wall.top_width), then: wall.bottom_width}
      - then: wall.height
        assumed: {ja: 底面幅の入力がないため、測定値による支持力の上限は、壁高と同じ幅として求めました。, en: "No width is given, so the ceiling that tests put on bearing is for a base as wide as the wall is high."}
  measured.dry_weight:
    label: {ja: 支持力の上限に用いる単位体積重量, en: Unit weight for the ceiling on bearing}
    symbol: γm
    unit: kN/m3
    cases:
      - {when: given(foundation.unit_weight), then: foundation.unit_weight}
      - then: 20
        assumed: {ja: 基礎地盤の単位体積重量の入力がないため、測定値による支持力の上限には 20 kN/m³ を用いました。, en: "The ground's unit weight is not given, so the ceiling that its tests put on bearing takes 20 kN/m³."}
  measured.unit_weight:
    label: {ja: 支持力の上限に用いる有効な単位体積重量, en: Effective unit weight for the ceiling on bearing}
    symbol: γ′m
    cases:
      - {when: foundation.submerged or water.behind > 0 or water.front > 0, then: measured.dry_weight - 9.8 kN/m3}
      - then: measured.dry_weight

  measured.has_cohesion:
    label: {ja: 粘着力の測定値がある, en: Cohesion is measured}
    formula: given(foundation.cohesion) or given(foundation.unconfined_strength) or given(foundation.n_value) and subsoil.cohesive
  measured.n_cohesion:
    label: {ja: N値による粘着力の上限, en: Most cohesion for the N value}
    symbol: CN
    formula: 10 kN/m2 * foundation.n_value
    assumed: {ja: 粘性土の粘着力は、N値の10倍（kN/m²）を超えないものとしました。, en: "The cohesion of clay is taken to be at most ten times its N value, in kN/m²."}
  measured.cohesion:
    label: {ja: 測定による粘着力, en: Cohesion as measured}
    symbol: C
    unit: kN/m2
    cases:
      - {when: given(foundation.cohesion), then: foundation.cohesion}
      - {when: given(foundation.unconfined_strength), then: foundation.unconfined_strength / 2}
      - {when: not subsoil.cohesive, then: 0}
      - {when: given(foundation.n_value), then: measured.n_cohesion}
      - needs: [foundation.cohesion]
  measured.angle:
    label: {ja: 試験による内部摩擦角, en: Friction angle as tested}
    symbol: φm
    unit: °
    cases: [{when: given(foundation.friction_angle), then: foundation.friction_angle}, {then: 0}]

  measured.has_shear_test:
    label: {ja: せん断試験の値がある, en: There is a shear test}
    formula: >
      given(foundation.friction_angle) and (measured.has_cohesion or not subsoil.cohesive)
      or given(foundation.cohesion) and not subsoil.granular
  measured.by_shear:
    label: {ja: せん断試験による, en: By the shear test}
    block: bearing_ceiling
    with: {friction: measured.angle, cohesion: measured.cohesion}
  measured.has_compression_test:
    label: {ja: 一軸圧縮試験の値がある, en: There is an unconfined compression test}
    formula: given(foundation.unconfined_strength) and not subsoil.granular
  measured.by_compression:
    label: {ja: 一軸圧縮試験による, en: By the unconfined strength}
    block: bearing_ceiling
    with: {friction: 0°, cohesion: foundation.unconfined_strength / 2}
  measured.n_angle:
    label: {ja: N値による内部摩擦角, en: Friction angle for the N value}
    symbol: φN
    unit: °
    cases: [{when: subsoil.cohesive, then: 0}, {then: foundation.estimated_angle}]
  measured.n_strength:
    label: {ja: N値による粘着力, en: Cohesion for the N value}
    symbol: CN
    unit: kN/m2
    cases: [{when: subsoil.cohesive, then: measured.n_cohesion}, {then: 0}]
  measured.by_n_value:
    label: {ja: N値による, en: By the N value}
    block: bearing_ceiling
    with: {friction: measured.n_angle, cohesion: measured.n_strength}

  measured.n_bearing:
    label: {ja: N値による長期許容応力度の上限, en: Most long-term bearing by the N value}
    symbol: qa3
    formula: measured.by_n_value.bearing
  measured.compression_bearing:
    label: {ja: 一軸圧縮強さによる長期許容応力度の上限, en: Most long-term bearing by the unconfined strength}
    symbol: qa4
    formula: measured.by_compression.bearing

  measured.has_plate:
    label: {ja: 平板載荷試験の値がある, en: There is a plate test}
    formula: given(foundation.plate.yield_pressure) or given(foundation.plate.ultimate_pressure)
  measured.plate_pressure:  # A test may end before the ground yields.
    label: {ja: 平板載荷試験による許容荷重度, en: Pressure that the plate test allows}
    symbol: qt
    cases:
      - {when: not given(foundation.plate.yield_pressure), then: foundation.plate.ultimate_pressure / 3}
      - {when: not given(foundation.plate.ultimate_pressure), then: foundation.plate.yield_pressure / 2}
      - then: min(foundation.plate.yield_pressure / 2, foundation.plate.ultimate_pressure / 3)
  measured.plate_factor:
    label: {ja: 平板載荷試験の根入れの係数, en: Embedment factor of the plate test}
    symbol: N′
    cases:
      - {when: given(foundation.plate.ground), then: plate_factors.factor(foundation.plate.ground)}
      - {when: subsoil.granular or subsoil.rock, then: plate_factors.factor("sand")}
      - then: plate_factors.factor("clay")
  measured.by_plate:
    label: {ja: 平板載荷試験による長期許容応力度の上限, en: Most long-term bearing by the plate test}
    symbol: qa5
    formula: measured.plate_pressure + measured.plate_factor * measured.unit_weight * wall.embedment / 3

  measured.has_tests:
    label: {ja: 地盤の強さの測定値がある, en: The ground's strength was measured}
    formula: >
      given(foundation.n_value) or given(foundation.sounding.half_turns) or measured.has_plate
      or measured.has_shear_test or measured.has_compression_test
  measured.has_bearing:
    label: {ja: 支持力に関わる測定値がある, en: Some measurement bears on the bearing}
    formula: measured.has_tests and measured.counts
  measured.bearing:
    label: {ja: 測定値による長期許容応力度の上限, en: Most long-term bearing that the measurements allow}
    symbol: qa,max
    unit: kN/m2
    least:
      - {when: given(foundation.sounding.half_turns), then: foundation.sounding_bearing}
      - {when: measured.has_plate, then: measured.by_plate}
      - {when: measured.has_shear_test, then: measured.by_shear.bearing}
      - {when: measured.has_compression_test, then: measured.compression_bearing}
      - {when: given(foundation.n_value), then: measured.n_bearing}
    assumed:
      ja: 入力された許容応力度や表の値は、同じ設計の測定値から求まる値を超えないものとしました。強度定数からは、鉛直な中心荷重に対する支持力の1/3としました。
      en: A typed or tabulated bearing counts only up to what the design's own measurements give. From a strength, that is a third of the capacity under a vertical, central load.

  measured.n_friction:
    label: {ja: N値による摩擦係数の上限, en: Most friction for the N value}
    symbol: μN
    formula: tan(foundation.estimated_angle)
  measured.has_friction:
    label: {ja: 摩擦に関わる測定値がある, en: Some measurement bears on the friction}
    formula: (given(foundation.friction_angle) or given(foundation.n_value) and not subsoil.cohesive) and measured.counts
  measured.friction:
    label: {ja: 測定値による摩擦係数の上限, en: Most friction that the measurements allow}
    symbol: μmax
    structures: [concrete_wall]
    least:
      - {when: given(foundation.friction_angle), then: tan(base_angle)}
      - {when: given(foundation.n_value) and not subsoil.cohesive, then: measured.n_friction}

blocks:
  bearing_ceiling:
    takes:
      friction: {label: {ja: 基礎地盤の内部摩擦角, en: friction angle}, symbol: φf, unit: °}
      cohesion: {label: {ja: 粘着力, en: cohesion}, symbol: C, unit: kN/m2}
    rules:
      nc: {label: {ja: 粘着力項の支持力係数, en: bearing factor for cohesion}, symbol: Nc, formula: bearing_factors.nc(friction)}
      ngamma: {label: {ja: 自重項の支持力係数, en: bearing factor for weight}, symbol: Nγ, formula: bearing_factors.ngamma(friction)}
      nq: {label: {ja: 根入れ項の支持力係数, en: bearing factor for embedment}, symbol: Nq, formula: bearing_factors.nq(friction)}
      bearing:
        label: {ja: 長期許容応力度の上限, en: most long-term bearing}
        symbol: qa6
        unit: kN/m2
        formula: (cohesion * nc + measured.unit_weight * (measured.width * ngamma / 2 + wall.embedment * nq)) / 3
