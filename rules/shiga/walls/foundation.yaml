# 第7章 1.5(3): what the ground allows, and its friction.
structures: [plain_wall]
order: 85
rules:
  bearing_grounds:
    label: {ja: 表7-6, en: Table 7-6}
    clause: 第7章 表7-6
    table:
      keys: {ground: {category: true}}
      columns: {allowable: {unit: kN/m2}}
      rows:
        - [hard_rock, 1000]
        - [cracked_rock, 600]
        - [[soft_rock, hardpan], 300]
        - [dense_gravel, 600]
        - [gravel, 300]
        - [dense_sand, 300]
        - [medium_sand, 200]
        - [very_stiff_clay, 200]
        - [stiff_clay, 100]
  bearing_by_n_value:
    label: {ja: 表7-6（N値）, en: Table 7-6 by N value}
    clause: 第7章 表7-6
    table:
      keys: {soil: {category: true}, n_value: {}}
      columns: {allowable: {unit: kN/m2}}
      rows:
        - [sandy, N >= 30, 300]
        - [sandy, 20 <= N < 30, 200]
        - [clay, N >= 15, 200]
        - [clay, 10 <= N < 15, 100]
  bearing_by_strength:
    label: {ja: 表7-6（一軸圧縮強さ）, en: Table 7-6 by unconfined strength}
    clause: 第7章 表7-6
    table:
      keys: {soil: {category: true}, strength: {unit: kN/m2}}
      columns: {allowable: {unit: kN/m2}}
      rows:
        - [rock, qu >= 1000, 300]
        - [clay, qu >= 200, 200]
        - [clay, 100 <= qu < 200, 100]
  foundation.allowable_bearing:
    clause: 第7章 表7-6
    default:
      - &too_high
        when: wall.height > limits.tables_height
        unknown:
          ja: 表の定数を使えるのは高さ8 m以下の擁壁だけです。試験による値を入力してください。
          en: The tables serve only walls up to 8 m high. Give a tested value.
      - {when: given(foundation.ground), then: bearing_grounds.allowable(foundation.ground)}
      - when: given(foundation.unconfined_strength)
        then: bearing_by_strength.allowable(foundation.soil, foundation.unconfined_strength)
      - when: given(foundation.n_value)
        then: bearing_by_n_value.allowable(foundation.soil, foundation.n_value)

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
  foundation.gravel_bed:
    label: {ja: 割栗石・砕石の敷設, en: Bed of cobbles or crushed stone}
    help: {ja: 土と基礎のコンクリートの間に敷く。, en: Between the soil and the concrete.}
  foundation.by_n_value:
    label: {ja: 基礎地盤のN値による, en: From the N value below}
    block: angle_from_n_value
    with: {n_value: foundation.n_value}
  foundation.has_angle:
    label: {ja: 基礎地盤の内部摩擦角が求まる, en: The ground's friction angle is known}
    formula: >
      given(foundation.friction_angle)
      or given(foundation.n_value) and foundation.soil in ["gravel", "sandy"] and foundation.n_value > 5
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
      - *too_high
      - when: foundation.soil in ["sandy", "clay"] and not foundation.gravel_bed
        unknown:
          ja: 表7-7の砂質土・粘性土の値は、割栗石又は砕石を敷く場合に限られます。
          en: Table 7-7's figures for sandy soil and clay hold only on a bed of cobbles or crushed stone.
      - {then: ground_friction.coefficient(foundation.soil), clause: 第7章 表7-7}
  limits.friction:
    label: {ja: 土の地盤とプレキャスト底版の摩擦係数の上限, en: Greatest friction on soil or under a precast base}
    value: 0.6
    clause: 第7章 表7-8
  foundation.is_rock:
    label: {ja: 基礎地盤が岩盤, en: The ground is rock}
    formula: >
      foundation.on_rock or given(foundation.soil) and foundation.soil == "rock"
      or given(foundation.ground) and foundation.ground in ["bedrock", "hard_rock", "cracked_rock", "soft_rock"]
  base_friction:
    clause: 第7章 表7-8
    cases:
      - {when: foundation.friction <= limits.friction or foundation.is_rock and not base.precast, then: foundation.friction}
      - {when: given(foundation.soil) or base.precast, then: limits.friction}
      - then: limits.friction
        assumed:
          ja: 基礎地盤が岩盤であるとの入力がないため、摩擦係数は土の場合の上限 0.6 としました。
          en: The ground is not stated to be rock, so friction is capped at the 0.6 for soil.
  base_adhesion:  # None goes with a friction coefficient from the tables.
    label: {ja: 計算に用いる付着力, en: Adhesion used}
    symbol: CB
    clause: 第7章 式7-19
    cases: [{when: given(foundation.friction), then: foundation.adhesion}, {then: 0}]

  foundation.adhesion_counted:
    label: {ja: 底面の付着力, en: Adhesion under the base}
    clause: 第7章 1.5(3)2)
    when: on_ground and base_adhesion > 0
    review:
      ja: 付着力は原則として考慮しません。滑動の抵抗に見込んでいるので、施工時の地盤の乱れを考えても期待できることを確かめてください。
      en: As a rule adhesion is not counted, but here it resists sliding. Confirm that it will survive the disturbance of the works.
  foundation.estimate:
    label: {ja: N値による推定, en: Estimate from the N value}
    clause: 第7章 1.5(1)1)③
    when: >
      given(backfill.n_value) and not given(backfill.friction_angle) and backfill.soil == "gravel"
      or given(foundation.n_value) and not given(foundation.friction_angle) and foundation.soil == "gravel"
    review:
      ja: 礫質土ではN値が過大に出ることがあります。入力したN値が過大でないことを確かめてください。
      en: Gravel can inflate the N value. Confirm that the one given is not too high.
  foundation.piles:
    label: {ja: 杭基礎, en: Piles}
    clause: 第7章 1.5(3)3), 第7章 表7-1
    when: foundation.type == "piles"
    review:
      ja: 転倒・滑動・支持力と底版の応力度は計算していません。杭基礎は道路橋示方書 Ⅳ によって別に確かめてください。重力式・待受式は杭基礎に適しません。
      en: Eccentricity, sliding, bearing and the footing were not computed. Check the piles by 道路橋示方書 Ⅳ. Gravity and catch walls do not suit piles.
  foundation.soft_ground:
    label: {ja: 沈下と液状化, en: Settlement and liquefaction}
    clause: 第7章 1.5(5), 第7章 1.5(6)
    when: not foundation.is_rock
    review:
      ja: 軟弱な地盤では圧密沈下を、沖積低地・旧河道・埋立地などの飽和した緩い砂質地盤では液状化を、別に検討してください。改良地盤では、入力した値を改良後の地盤が満たすことを確かめてください。
      en: On soft ground check consolidation, and on loose saturated sand, as in lowlands, old channels and reclaimed land, check liquefaction. Improved ground must reach the figures given.
  key.effect:
    label: {ja: 突起, en: Shear key}
    clause: 第7章 2.2(2)
    when: has.key
    review:
      ja: 指針に突起の計算方法がないため、滑動は突起なしで判定しました。滑動の不足は、原則として底版幅を増して補います。
      en: The guideline has no method for a shear key, so sliding was judged without it. As a rule the remedy for sliding is a wider base.

blocks:
  sliding:
    rules:
      resistance: {formula: friction_force + base_adhesion * footing.width, clause: 第7章 式7-19}
