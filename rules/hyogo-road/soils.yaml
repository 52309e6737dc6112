# 第3節 1(1) and (3): the tables of soils, bearing and friction. 第3節 3: what is done about weak ground.
structures: [concrete_wall]
order: 85
rules:
  backfill_angles:
    label: {ja: 裏込め土・盛土の強度定数の表, en: Table of the backfill's strength}
    clause: 第3節 1(1)
    table:
      keys: {soil: {category: true}}
      columns: {angle: {unit: °}}
      rows: [[gravel, 35], [sandy, 30], [clay, 25]]
  soil_weights:
    label: {ja: 土の単位体積重量の表, en: Table of unit weights}
    clause: 第3節 1(1)
    table:
      keys: {state: {category: true}, soil: {category: true}}
      columns: {unit_weight: {unit: kN/m3}}
      rows:
        - [loose, gravel, 18]
        - [loose, sandy, 17]
        - [loose, clay, 14]
        - [[dense, fill], gravel, 20]
        - [[dense, fill], sandy, 19]
        - [[dense, fill], clay, 18]
  backfill.friction_angle: {clause: 第3節 1(1)}
  backfill.unit_weight: {clause: 第3節 1(1)}
  bearing_grounds:
    label: {ja: 許容鉛直支持力度の表, en: Table of allowable bearing}
    clause: &bearing 第3節 1(3)①
    table:
      keys: {ground: {category: true}}
      columns: {allowable: {unit: kN/m2}}
      rows:
        - [hard_rock, 1000]
        - [[cracked_rock, dense_gravel], 600]
        - [[soft_rock, hardpan, gravel, dense_sand], 300]
        - [[medium_sand, very_stiff_clay], 200]
        - [stiff_clay, 100]
  bearing_by_n_value:
    label: {ja: 許容鉛直支持力度の表（N値）, en: Table of allowable bearing by the N value}
    clause: *bearing
    table:
      keys: {soil: {category: true}, n_value: {}}
      columns: {allowable: {unit: kN/m2}}
      rows: [[sandy, N >= 30, 300], [sandy, 20 <= N < 30, 200], [clay, N >= 15, 200], [clay, 10 <= N < 15, 100]]
  bearing_by_strength:
    label: {ja: 許容鉛直支持力度の表（一軸圧縮強度）, en: Table of allowable bearing by the unconfined strength}
    clause: *bearing
    table:
      keys: {soil: {category: true}, strength: {unit: kN/m2}}
      columns: {allowable: {unit: kN/m2}}
      rows: [[rock, qu >= 1000, 300], [clay, qu >= 200, 200], [clay, 100 <= qu < 200, 100]]
  ground_friction:
    label: {ja: 摩擦係数の表, en: Table of base friction}
    clause: &friction 第3節 1(3)②
    table:
      keys: {soil: {category: true}}
      columns: {coefficient: {}}
      rows: [[rock, 0.7], [[gravel, sandy], 0.6], [clay, 0.5]]
  foundation.allowable_bearing: {clause: *bearing}
  foundation.friction: {clause: *friction}
  base_friction:
    clause: *friction
    cases: [{when: base.precast, then: "min(foundation.friction, 0.6)"}, {then: foundation.friction}]
  foundation.unnamed_friction:
    label: {ja: 岩盤の摩擦係数, en: Friction of rock}
    clause: *friction
    when: on_ground and given(foundation.friction) and not (given(foundation.soil) or given(foundation.ground)) and foundation.friction > ground_friction.coefficient("gravel")
    review:
      ja: 入力された摩擦係数は、表では岩盤にしか認められない値です。地盤の種類か試験結果を確かめてください。
      en: The table allows the friction given on rock alone. See the kind of ground, or the tests.

  improvement.applies: {formula: on_ground and (given(improvement) or foundation.type == "improved"), clause: 第3節 3(8)}
  improvement.angle: {value: 30, clause: 第3節 3(8)}
  improvement.width: {clause: 第3節 3(8)}
  improvement.deep:
    label: {ja: 深い軟弱層, en: Deep soft ground}
    clause: 第3節 3(8)
    when: improvement.applies and improvement.depth > 2 m
    about: [improvement, foundation]
    review:
      ja: 支持層が2 m以内にない場合は、道路土工－軟弱地盤対策工指針によって沈下と工法を確かめてください。
      en: Where no bearing layer lies within 2 m, check settlement and the method by 道路土工－軟弱地盤対策工指針.
  foundation.piles:
    label: {ja: 杭基礎, en: Piles}
    clause: 第3節 3(4)〜(7)
    when: not on_ground
    about: [foundation, wall, base]
    review:
      ja: 杭の反力と配置、杭頭の結合、底版の押抜きせん断は計算していません。別に確かめてください。
      en: "The piles' reactions and layout, their heads, and punching of the base are not computed. Check them separately."
blocks:
  bearing:
    rules:
      improved_ground: {clause: 第3節 3(8)}
