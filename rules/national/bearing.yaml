# Article 9(3)2: the bearing that a design states, or that its kind of ground has.
structures: [concrete_wall, certified_precast, masonry, hollow_block]
rules:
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
    clause: 盛土規制法施行令 第9条第3項第2号
    cases:
      - when: given(foundation.ultimate_bearing)
        then: min(foundation.allowable_bearing, foundation.ultimate_bearing / limits.ultimate_factor)
      - then: foundation.allowable_bearing
