# 第7章 1.5(3)2) and 2.2(2): friction and adhesion under the base.
structures: [plain_wall]
order: 85
rules:
  ground_friction:
    label: {ja: 表7-7, en: Table 7-7}
    clause: 第7章 表7-7
    table:
      keys: {soil: {category: true}}
      columns: {coefficient: {}}
      rows:
        - [rock, 0.7]
        - [[gravel, sandy], 0.6]
        - [clay, 0.5]
  foundation.by_n_value:
    label: {ja: 基礎地盤のN値による, en: From the N value below}
    block: angle_from_n_value
    with: {n_value: foundation.n_value}
  foundation.has_angle:
    label: {ja: 基礎地盤の内部摩擦角を試験値から求める, en: The ground's friction angle comes from a test}
    formula: >
      given(foundation.friction_angle)
      or given(foundation.n_value) and given(foundation.soil) and foundation.soil in ["gravel", "sandy"]
    clause: 第7章 1.5(3)2)
  foundation.friction_angle:
    default: foundation.by_n_value.angle
    clause: 第7章 式7-4
  base_angle:
    clause: 第7章 表7-8
    cases:
      - {when: base.precast and not base.bedded, then: 2 / 3 * foundation.friction_angle}
      - then: foundation.friction_angle
  foundation.friction:
    default:
      - {when: foundation.has_angle, then: tan(base_angle), clause: 第7章 表7-8}
      - {then: foundation.tabulated_friction, clause: 第7章 表7-7}
  limits.friction:
    label: {ja: 土の地盤とプレキャスト底版の摩擦係数の上限, en: Greatest friction on soil or under a precast base}
    value: 0.6
    clause: 第7章 表7-8
  base_friction:
    clause: 第7章 表7-8
    cases:
      - {when: foundation.friction <= limits.friction or foundation.is_rock and not base.precast, then: foundation.friction}
      - {when: given(foundation.soil) or base.precast, then: limits.friction}
      - then: limits.friction
        assumed:
          ja: 基礎地盤が岩盤であるとの入力がないため、摩擦係数は土の場合の上限 0.6 としました。
          en: The ground is not stated to be rock, so friction is capped at the 0.6 for soil.

  limits.tested_friction:
    label: {ja: tanφB 以下とした摩擦係数, en: Base friction held to tan φB}
    symbol: μ
    clause: 第7章 表7-8
    cases: [{when: foundation.has_angle, then: "min(base_friction, tan(base_angle))"}, {then: base_friction}]
  foundation.own_friction: {clause: 第7章 1.5(3)2)}

blocks:
  sliding:
    rules:
      friction_factor:
        label: {ja: 摩擦だけによる滑動に対する安全率, en: factor against sliding by friction alone}
        symbol: Fsf
        formula: vertical * limits.tested_friction / horizontal
        clause: 第7章 1.5(3)2)
      sliding_on_friction:
        label: {ja: 滑動の安全率（付着力なし、μ ≦ tanφB）, en: "Sliding with no adhesion and μ ≤ tan φB"}
        clause: 第7章 1.5(3)2)
        when: on_ground and given(foundation.friction) and (base_adhesion > 0 or limits.tested_friction < base_friction)
        require: friction_factor >= limit.sliding
        reason:
          ja: 付着力は原則として考慮せず、摩擦係数は tanφB 以下とします。底版幅を増してください。
          en: As a rule adhesion is not counted, and friction is at most tan φB. Widen the base.
