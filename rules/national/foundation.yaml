# Article 9(3)2 and 3: the friction of the ground, and what about the ground is left to a person.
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
    clause: 盛土規制法施行令 別表第三
  foundation.by_class:
    label: {ja: 摩擦係数を土質の表から引ける, en: The table has a friction for this ground}
    formula: given(foundation.soil) or given(foundation.ground)
    clause: 盛土規制法施行令 別表第三
  foundation.by_clay_bed:  # A test at φ = 0 must not give more than one at 1°.
    label: {ja: 砂利・砂に置き換えた粘性土で、粘着力の測定値がある, en: The clay has a gravel bed and a measured cohesion}
    formula: subsoil.clay and given(foundation.gravel_bed) and foundation.gravel_bed and measured.has_cohesion
    clause: 盛土規制法施行令 別表第三
  foundation.by_tested_angle:
    label: {ja: 摩擦係数を試験による内部摩擦角から求める, en: Friction comes from the tested angle}
    formula: >
      given(foundation.friction_angle) and (foundation.friction_angle > 0 or not subsoil.cohesive)
      and not (foundation.by_clay_bed and tan(base_angle) < ground_friction.coefficient("clay"))
    clause: 盛土規制法施行令 第9条第3項第3号
  foundation.friction:
    structures: [concrete_wall]
    default:
      - when: foundation.by_tested_angle
        then: min(tan(base_angle), 0.6)
        assumed:
          ja: 試験による内部摩擦角から tanφ（プレキャストは tan(2φ/3)）とし、0.6 を上限としました。粘着力は見込みません。
          en: It is tanφ from the tested angle, or tan(2φ/3) under a precast base, and at most 0.6. Cohesion is not counted.
      - when: foundation.by_class
        then: foundation.class_friction
        clause: 盛土規制法施行令 別表第三

  foundation.named_clay: {moved: subsoil.named_clay}
  foundation.above_table:
    label: {ja: 入力された摩擦係数が表の値を超える, en: The friction given exceeds the table's}
    cases:
      - when: subsoil.named_clay  # The table has no figure for clay without a gravel bed.
        then: not (given(foundation.gravel_bed) and foundation.gravel_bed) or foundation.friction > ground_friction.coefficient("clay")
      - when: foundation.by_class
        then: foundation.friction > ground_friction.coefficient(foundation.soil)
      - then: foundation.friction > ground_friction.coefficient("rock")  # the table's greatest
    clause: 盛土規制法施行令 別表第三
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

  foundation.has_strength: {moved: subsoil.has_strength}
  foundation.by_table:
    label: {ja: 許容応力度を表による, en: The bearing comes from the table}
    formula: not (given(foundation.allowable_bearing) or given(foundation.ultimate_bearing))
    clause: 建築基準法施行令 第93条

  foundation.table_use:
    label: {ja: 地盤の種類と測定値の整合, en: Kind of ground against its measurements}
    structures: [concrete_wall, certified_precast]
    clause: 建築基準法施行令 第93条
    when: given(foundation.ground) and subsoil.has_strength and foundation.by_table
    review:
      ja: 許容応力度は地盤の種類による表の値で、N値や強度定数はその上限としてだけ用いています。測定値がその種類に見合うことを確かめてください。
      en: The bearing is the table's for the kind of ground, and the N value or strength given only caps it. Confirm that they bear out that kind.
  foundation.own_bearing:
    label: {ja: 入力された許容応力度, en: The design's own bearing}
    clause: 建築基準法施行令 第93条
    when: >
      on_ground and given(foundation.ground) and (given(foundation.allowable_bearing) or given(foundation.ultimate_bearing))
      and (not presumptive_bearing.has_row(foundation.ground) or foundation.stated_bearing > presumptive_bearing.long_term(foundation.ground))
    review:
      ja: 入力された許容応力度は、地盤の種類による表の値では裏付けられません。根拠となる地盤調査の結果を確かめてください。
      en: The bearing given is not borne out by the table for its kind of ground. See the investigation behind it.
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
    about: [foundation, wall, base]
    review:
      ja: 転倒・滑動・支持力と底版の応力度は計算していません。杭の反力が許容支持力以下であることと、杭反力を受ける底版を別に確かめてください。
      en: Overturning, sliding, bearing and the base slab were not computed. Check the piles against their allowable load, and the slab under their reactions.
  foundation.improvement:
    label: {ja: 地盤改良, en: Ground improvement}
    clause: 盛土規制法施行令 第9条第3項第2号
    when: foundation.type == "improved"
    about: [foundation, improvement]
    review:
      ja: 入力した地盤の値を改良後の地盤が満たすことと、その下の地盤の支持力を確かめてください。
      en: Confirm that the improved ground reaches the figures given, and that the ground beneath it bears.
  key.effect:
    label: {ja: 突起, en: Shear key}
    structures: [concrete_wall]
    clause: 盛土規制法施行令 第9条第3項第3号
    when: has.key and not key.has_method
    about: [key, foundation]
    review:
      ja: 施行令は突起の計算方法を定めていないため、滑動は突起なしで判定しました。突起の効果と強度は別に確かめてください。
      en: The order gives no method for a shear key, so sliding was judged without it. Check its effect and its strength separately.
