# Where the long-term bearing comes from. By computation, it is from a plate test, a sounding or the capacity formula.
method:
  id: bearing
  order: 170
  title: {ja: 地盤の許容応力度, en: Allowable bearing}
  choices:
    stated: {ja: 入力値又は表の値, en: as given or tabulated}
    computed: {ja: 調査結果があれば支持力式・平板載荷試験・サウンディングによる, en: "by the capacity formula, a plate test or a sounding, where there are tests"}
takes: {factor: limits.ultimate_factor}
structures: [concrete_wall]
rules:
  limits.ultimate_factor:
    label: {ja: 極限支持力度と長期許容応力度の比, en: Ultimate capacity over the long-term bearing}
    public: true
    value: 3
    assumed: {ja: 長期許容応力度は、極限支持力度の1/3を超えないものとしました。, en: The long-term bearing is taken to be at most a third of the ultimate capacity.}
  foundation.unit_weight_above:
    default: foundation.unit_weight
    assumed: {ja: 基礎地盤と同じとしました。, en: It is taken to be that of the foundation soil.}
  foundation.by_table: {label: {ja: 許容応力度を表による, en: The bearing comes from the table}, formula: foundation.bearing_method == "table"}
  foundation.bearing_method:
    label: {ja: 地盤の許容応力度の求め方, en: Source of the allowable bearing}
    cases:
      - {when: given(foundation.allowable_bearing) or uses.bearing.stated and given(foundation.ultimate_bearing), then: '"given"'}
      - {when: uses.bearing.stated, then: '"table"'}
      - {when: given(foundation.plate), then: '"plate"'}
      - {when: given(foundation.sounding), then: '"sounding"'}
      - when: >
          subsoil.has_strength
          and (subsoil.clayey and subsoil.named_clay
          or not given(foundation.ground) and not given(foundation.ultimate_bearing)
          or given(foundation.unit_weight) and (given(foundation.friction_angle) or subsoil.by_n_value))
        then: '"formula"'
      - {when: given(foundation.ultimate_bearing), then: '"given"'}
      - then: '"table"'
  foundation.formula_also_counts:
    label: {ja: 支持力式による値も求められる, en: The capacity formula can be worked as well}
    formula: >
      uses.bearing.computed and given(foundation.unit_weight) and foundation.bearing_method != "formula" and measured.counts
      and (given(foundation.friction_angle) and foundation.friction_angle > 0 or subsoil.by_n_value or subsoil.clayey and measured.has_cohesion)

  bearing_soil.friction:
    label: {ja: 支持力に用いる内部摩擦角, en: Friction angle for bearing}
    symbol: φf
    unit: °
    clause: chosen
    cases:
      - {when: given(foundation.friction_angle), then: foundation.friction_angle}
      - {when: subsoil.by_n_value, then: foundation.estimated_angle}
      - {when: subsoil.clayey, then: 0}
      - needs: [foundation.friction_angle]
  bearing_soil.cohesion:
    label: {ja: 支持力に用いる粘着力, en: Cohesion for bearing}
    symbol: C
    unit: kN/m2
    clause: chosen
    cases:
      - {when: subsoil.by_n_value, then: 0}
      - {when: given(foundation.cohesion), then: foundation.cohesion}
      - {when: bearing_soil.friction > 0, then: 0}
      - {when: given(foundation.unconfined_strength), then: foundation.unconfined_strength / 2}
      - {when: given(foundation.n_value), then: 12.5 kN/m2 * foundation.n_value / 2}
      - needs: [foundation.cohesion]
  bearing_soil.nc: {label: {ja: 粘着力項の支持力係数, en: Bearing factor for cohesion}, symbol: Nc, formula: bearing_factors.nc(bearing_soil.friction)}
  bearing_soil.ngamma: {label: {ja: 自重項の支持力係数, en: Bearing factor for weight}, symbol: Nγ, formula: bearing_factors.ngamma(bearing_soil.friction)}
  bearing_soil.nq: {label: {ja: 根入れ項の支持力係数, en: Bearing factor for embedment}, symbol: Nq, formula: bearing_factors.nq(bearing_soil.friction)}
  foundation.plate_factor:
    label: {ja: 平板載荷試験の根入れの係数, en: Embedment factor of the plate test}
    symbol: N′
    formula: plate_factors.factor(foundation.plate.ground)
  foundation.plate_bearing:
    label: {ja: 平板載荷試験による長期許容応力度, en: Long-term bearing from the plate test}
    symbol: qa1
    clause: chosen
    cases:
      - when: given(foundation.plate.ultimate_pressure)
        then: measured.plate_pressure + foundation.plate_factor * bearing_soil.above * bearing_soil.depth / 3
      - needs: [foundation.plate.ultimate_pressure]

blocks:
  bearing:
    include: [bearing_capacity]
    rules:
      long_term_bearing:
        assumed: {ja: 複数の方法で許容応力度が求まる場合は、最も小さいものとしました。, en: "Where several methods give a bearing, the least counts."}
        least:
          - then: found_bearing
          - {when: given(foundation.ultimate_bearing), then: foundation.ultimate_bearing / limits.ultimate_factor}
          - {when: foundation.formula_also_counts, then: capacity.ultimate / limits.ultimate_factor}
      found_bearing:
        label: {ja: 地盤の長期許容応力度の算定値, en: long-term bearing as found}
        unit: kN/m2
        clause: chosen
        cases:
          - {when: foundation.bearing_method == "plate", then: foundation.plate_bearing}
          - {when: foundation.bearing_method == "sounding", then: foundation.sounding_bearing}
          - {when: foundation.bearing_method == "formula", then: capacity.ultimate / limits.ultimate_factor}
          - {then: foundation.stated_bearing}
