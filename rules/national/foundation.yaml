# Article 9(3)2 and 3: what the ground allows, and its friction.
structures: [concrete_wall, certified_precast]
order: 85
rules:
  ground_friction:
    label: {ja: 別表第三, en: Table 3 (friction)}
    clause: 盛土規制法施行令 別表第三
    table:
      keys: {soil: {category: true}}
      columns: {coefficient: {}}
      rows:
        - [[rock, gravel], 0.5]
        - [sandy, 0.4]
        - [clay, 0.3]
  foundation.class_friction:
    label: {ja: 土質による摩擦係数, en: Friction by soil class}
    symbol: μ
    cases:
      - when: foundation.soil == "clay" and not foundation.gravel_bed
        needs: [foundation.friction]
        unknown:
          ja: シルト・粘土の摩擦係数 0.3 は、基礎底面から15 cm以上を砂利又は砂に置き換えた場合に限られます。
          en: The friction of 0.3 for silt or clay holds only on a bed of gravel or sand at least 15 cm deep.
      - then: ground_friction.coefficient(foundation.soil)
  foundation.friction:
    default:
      - when: given(foundation.friction_angle) and foundation.friction_angle > 0
        then: min(tan(base_angle), 0.6)
        assumed: &tested
          ja: 試験による内部摩擦角から tanφ（プレキャストは tan(2φ/3)）とし、0.6 を上限としました。粘着力は見込みません。
          en: It is tanφ from the tested angle, or tan(2φ/3) under a precast base, and at most 0.6. Cohesion is not counted.
      - when: given(foundation.soil)
        then: foundation.class_friction
        clause: 盛土規制法施行令 別表第三

  foundation.named_clay:
    label: {ja: 基礎地盤が粘土・ロームとして入力されている, en: The ground is stated to be clay or loam}
    formula: >
      given(foundation.soil) and foundation.soil == "clay"
      or given(foundation.ground) and foundation.ground in ["clay", "stiff_clay", "very_stiff_clay", "loam", "stiff_loam"]
  foundation.above_table:
    label: {ja: 入力された摩擦係数が表の値を超える, en: The friction given exceeds the table's}
    cases:
      - when: foundation.named_clay  # The table has no figure for clay without a gravel bed.
        then: not (given(foundation.gravel_bed) and foundation.gravel_bed) or foundation.friction > ground_friction.coefficient("clay")
      - when: given(foundation.soil)
        then: foundation.friction > ground_friction.coefficient(foundation.soil)
      - then: foundation.friction > ground_friction.coefficient("rock")  # the table's greatest
  foundation.own_friction:
    label: {ja: 入力された摩擦係数, en: The design's own friction}
    structures: [concrete_wall]
    clause: 盛土規制法施行令 第9条第3項第3号
    when: >
      on_ground and given(foundation.friction)
      and (foundation.above_table
      or base.precast and (not given(foundation.friction_angle) or foundation.friction > tan(base_angle)))
    review:
      ja: 入力された摩擦係数は、土質による表の値（粘土は砂利・砂に置き換えた場合のみ）又はプレキャスト底版の tan(2φ/3) では裏付けられません。根拠となる試験結果を確かめてください。
      en: The friction given is not borne out by the table for its soil (which has clay only on a gravel bed), or by tan(2φ/3) under a precast base. See the tests behind it.

  presumptive_bearing:
    label: {ja: 地盤の許容応力度の表, en: Presumptive bearing}
    clause: 建築基準法施行令 第93条
    table:
      keys: {ground: {category: true}}
      columns: {long_term: {unit: kN/m2}}
      rows:
        - [bedrock, 1000]
        - [cemented_sand, 500]
        - [hardpan, 300]
        - [dense_gravel, 300]
        - [dense_sand, 200]
        - [sand, 50]
        - [stiff_clay, 100]
        - [clay, 20]
        - [stiff_loam, 100]
        - [loam, 50]
  foundation.allowable_bearing:
    default:
      - when: given(foundation.plate) or given(foundation.sounding)
        unknown:
          ja: 載荷試験やサウンディングの結果がある地盤には、表の値を用いません。その結果から求めた長期許容応力度を入力してください。
          en: The table is not used for ground that has had a plate test or sounding. Give the long-term bearing that follows from it.
      - when: given(foundation.ultimate_bearing)
        then: foundation.ultimate_bearing / limits.ultimate_factor
        assumed: {ja: 極限支持力度から求めました。, en: It comes from the ultimate capacity.}
      - when: given(foundation.ground)
        then: presumptive_bearing.long_term(foundation.ground)
        clause: 建築基準法施行令 第93条
  limits.ultimate_factor:
    label: {ja: 極限支持力度と長期許容応力度の比, en: Ultimate capacity over the long-term bearing}
    value: 3
    assumed: {ja: 長期許容応力度は、極限支持力度の1/3を超えないものとしました。, en: The long-term bearing is taken to be at most a third of the ultimate capacity.}
  foundation.stated_bearing:
    label: {ja: 入力又は表による長期許容応力度, en: Long-term bearing as given or tabulated}
    cases:
      - when: given(foundation.ultimate_bearing)
        then: min(foundation.allowable_bearing, foundation.ultimate_bearing / limits.ultimate_factor)
      - then: foundation.allowable_bearing
  foundation.has_strength:
    label: {ja: 地盤の強度定数が分かっている, en: The ground's strength is known}
    formula: >
      given(foundation.friction_angle) or given(foundation.cohesion)
      or given(foundation.unconfined_strength) or given(foundation.n_value)
  foundation.by_table:
    label: {ja: 許容応力度を表による, en: The bearing comes from the table}
    formula: not (given(foundation.allowable_bearing) or given(foundation.ultimate_bearing))

  foundation.table_use:
    label: {ja: 地盤の種類と測定値の整合, en: Kind of ground against its measurements}
    structures: [concrete_wall, certified_precast]
    clause: 建築基準法施行令 第93条
    when: given(foundation.ground) and foundation.has_strength and foundation.by_table
    review:
      ja: 許容応力度は地盤の種類による表の値で、入力されたN値や強度定数は反映していません。測定値がその種類に見合うことを確かめてください。
      en: The bearing is the table's for the kind of ground, and takes no account of the N value or strength given. Confirm that they bear out that kind.
  foundation.liquefaction:
    label: {ja: 液状化のおそれ, en: Liquefaction}
    clause: 建築基準法施行令 第93条
    when: not given(foundation.allowable_bearing) and given(foundation.ground) and foundation.ground == "sand"
    review:
      ja: 砂質地盤の 50 kN/m² は、地震時に液状化のおそれのないものに限られます。
      en: The 50 kN/m² for sand holds only where it will not liquefy in an earthquake.
  foundation.piles:
    label: {ja: 杭基礎, en: Piles}
    clause: 盛土規制法施行令 第9条第2項第4号
    when: foundation.type == "piles"
    review:
      ja: 転倒・滑動・支持力と底版の応力度は計算していません。杭の反力が許容支持力以下であることと、杭反力を受ける底版を別に確かめてください。
      en: Overturning, sliding, bearing and the base slab were not computed. Check the piles against their allowable load, and the slab under their reactions.
  foundation.improvement:
    label: {ja: 地盤改良, en: Ground improvement}
    clause: 盛土規制法施行令 第9条第3項第2号
    when: foundation.type == "improved"
    review:
      ja: 入力した地盤の値を改良後の地盤が満たすことと、その下の地盤の支持力を確かめてください。
      en: Confirm that the improved ground reaches the figures given, and that the ground beneath it bears.
  key.effect:
    label: {ja: 突起, en: Shear key}
    structures: [concrete_wall]
    clause: 盛土規制法施行令 第9条第3項第3号
    when: has.key and not key.has_method
    review:
      ja: 施行令は突起の計算方法を定めていないため、滑動は突起なしで判定しました。突起の効果と強度は別に確かめてください。
      en: The order gives no method for a shear key, so sliding was judged without it. Check its effect and its strength separately.
  key.has_method:
    label: {ja: 突起の計算方法がある, en: The profile has a method for keys}
    formula: false

blocks:
  bearing:
    rules:
      long_term_bearing: {formula: foundation.stated_bearing}
