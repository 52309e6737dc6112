# 解説5-2(2): allowable bearing by the capacity formula, a plate test or a screw-weight sounding.
structures: [concrete_wall]
order: 85
rules:
  bearing_factors: {clause: 指針 解説5-2(2)}
  plate_factors: {clause: 指針 解説5-2(2)}

  foundation.unit_weight_above:
    default: foundation.unit_weight
    assumed: {ja: 基礎地盤と同じとしました。, en: It is taken to be that of the foundation soil.}
  bearing_soil.friction:
    label: {ja: 支持力に用いる内部摩擦角, en: Friction angle for bearing}
    symbol: φ
    unit: °
    clause: 指針 解説5-2(2)
    cases:
      - {when: given(foundation.friction_angle), then: foundation.friction_angle}
      - {when: foundation.by_n_value, then: foundation.estimated_angle}
      - {when: foundation.clayey, then: 0}
      - needs: [foundation.friction_angle]
  bearing_soil.cohesion:
    label: {ja: 支持力に用いる粘着力, en: Cohesion for bearing}
    symbol: C
    unit: kN/m2
    clause: 指針 解説5-2(2)
    cases:
      - {when: foundation.by_n_value, then: 0}
      - {when: given(foundation.cohesion), then: foundation.cohesion}
      - {when: bearing_soil.friction > 0, then: 0}
      - {when: given(foundation.unconfined_strength), then: foundation.unconfined_strength / 2}
      - {when: given(foundation.n_value), then: 12.5 kN/m2 * foundation.n_value / 2}
      - needs: [foundation.cohesion]
  bearing_soil.buoyancy:
    label: {ja: 水中で差し引く単位体積重量, en: Unit weight lost under water}
    clause: 指針 解説5-2(2) ※6
    unit: kN/m3
    cases: [{when: foundation.saturated, then: 9.8}, {then: 0}]
  bearing_soil.below:
    label: {ja: 基礎底面下の有効な単位体積重量, en: Effective unit weight below the base}
    symbol: γ1
    formula: foundation.unit_weight - bearing_soil.buoyancy
  bearing_soil.above:
    label: {ja: 基礎底面より上の有効な単位体積重量, en: Effective unit weight above the base}
    symbol: γ2
    formula: foundation.unit_weight_above - bearing_soil.buoyancy
  bearing_soil.depth:  # From the lowest ground near the base.
    label: {ja: 支持力に用いる根入れ深さ, en: Embedment for bearing}
    symbol: Df
    formula: max(site.embedment, 0)
  bearing_soil.nc: {label: {ja: 粘着力項の支持力係数, en: Bearing factor for cohesion}, symbol: Nc, formula: bearing_factors.nc(bearing_soil.friction)}
  bearing_soil.ngamma: {label: {ja: 自重項の支持力係数, en: Bearing factor for weight}, symbol: Nγ, formula: bearing_factors.ngamma(bearing_soil.friction)}
  bearing_soil.nq: {label: {ja: 根入れ項の支持力係数, en: Bearing factor for embedment}, symbol: Nq, formula: bearing_factors.nq(bearing_soil.friction)}

  foundation.plate_factor:
    label: {ja: 平板載荷試験の根入れの係数, en: Embedment factor of the plate test}
    symbol: N′
    formula: plate_factors.factor(foundation.plate.ground)
  foundation.plate_bearing:
    label: {ja: 平板載荷試験による長期許容応力度, en: Long-term bearing from the plate test}
    clause: 指針 解説5-2(2)
    cases:
      - when: given(foundation.plate.ultimate_pressure)
        then: measured.plate_pressure + foundation.plate_factor * bearing_soil.above * bearing_soil.depth / 3
      - needs: [foundation.plate.ultimate_pressure]
  foundation.sounding_bearing: {clause: 指針 解説5-2(2)}

  limits.ultimate_factor: {value: 3, clause: 指針 表5-1}
  foundation.by_table: {formula: foundation.bearing_method == "table"}
  foundation.bearing_method:
    label: {ja: 地盤の許容応力度の求め方, en: Source of the allowable bearing}
    cases:
      - {when: given(foundation.allowable_bearing), then: '"given"'}
      - {when: given(foundation.plate), then: '"plate"'}
      - {when: given(foundation.sounding), then: '"sounding"'}
      - when: >
          foundation.has_strength
          and (foundation.clayey and foundation.named_clay
          or not given(foundation.ground) and not given(foundation.ultimate_bearing)
          or given(foundation.unit_weight) and (given(foundation.friction_angle) or foundation.by_n_value))
        then: '"formula"'
      - {when: given(foundation.ultimate_bearing), then: '"given"'}
      - then: '"table"'

  foundation.formula_also_counts:
    label: {ja: 支持力式による値も求められる, en: The capacity formula can be worked as well}
    formula: >
      given(foundation.unit_weight) and foundation.bearing_method != "formula" and measured.counts
      and (given(foundation.friction_angle) and foundation.friction_angle > 0 or foundation.by_n_value or foundation.clayey and measured.has_cohesion)

  settlement: {clause: 指針 解説5-2(2)}
  foundation.settlement:
    label: {ja: 沈下と液状化, en: Settlement and liquefaction}
    clause: 指針 解説5-2(2)
    when: >
      (foundation.bearing_method == "sounding" or given(foundation.sounding.self_sinking)) and foundation.sounding.self_sinking
      or foundation.bearing_method in ["plate", "sounding", "formula"] and not foundation.clayey
    review:
      ja: 液状化のおそれがある地盤や、サウンディングで自沈層のある地盤では、有害な沈下・変形が生じないことを確かめてください。
      en: Where the ground may liquefy, or the sounding met a self-sinking layer, confirm that no harmful settlement or deformation will occur.
  foundation.estimate:
    label: {ja: N値による地盤の強度, en: Ground strength from the N value}
    clause: 指針 解説5-2(2)
    when: >
      foundation.by_n_value and (foundation.bearing_method == "formula" or not given(foundation.friction))
      or foundation.bearing_method == "formula" and foundation.clayey and given(foundation.n_value)
      and not given(foundation.cohesion) and not given(foundation.unconfined_strength)
    review:
      ja: N値からの推定にはばらつき（内部摩擦角で±8°）があります。安全側であることを確かめ、必要なら試験値を入力してください。
      en: Estimates from the N value scatter, by 8° either way for the friction angle. Confirm that they are safe, or give tested figures.
  foundation.piles: {clause: 指針 5-2(3)}
  foundation.improvement:
    clause: 指針 5-2(3)
    review:
      ja: 土質調査、改良目標値、施工・管理・効果確認の方法を含む施工計画書と、入力した地盤の値が改良目標値に合うことを確かめてください。
      en: See the works plan, with its soil survey, target strength and methods of execution, control and proof, and confirm that the figures given match the target.

blocks:
  bearing:
    include: [bearing_capacity]
    rules:
      long_term_bearing:
        assumed: {ja: 複数の方法で許容応力度が求まる場合は、最も小さいものとしました。, en: "Where several methods give a bearing, the least counts."}
        least:
          - then: found_bearing
          - {when: given(foundation.ultimate_bearing), then: foundation.ultimate_bearing / limits.ultimate_factor}
          - {when: foundation.formula_also_counts, then: capacity.ultimate / 3}
      found_bearing:
        label: {ja: 地盤の長期許容応力度の算定値, en: long-term bearing as found}
        unit: kN/m2
        clause: 指針 解説5-2(2)
        cases:
          - {when: foundation.bearing_method == "plate", then: foundation.plate_bearing}
          - {when: foundation.bearing_method == "sounding", then: foundation.sounding_bearing}
          - {when: foundation.bearing_method == "formula", then: capacity.ultimate / 3}
          - {then: foundation.stated_bearing}
