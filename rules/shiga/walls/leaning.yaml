# 第7章 第4節: what a leaning wall has of its own.
structures: [leaning]
order: 60
rules:
  limits.height:
    label: {ja: 壁高の上限, en: Greatest wall height}
    value: 8
    unit: m
    clause: 第7章 第4節3)
  crest:
    label: {ja: 天端幅, en: Crest width}
    require: wall.top_width >= 0.5 m
    clause: 第7章 第4節2)
  batter:
    label: {ja: 前面のり勾配, en: Front batter}
    require: 0.3 <= wall.front_batter <= 0.6
    clause: 第7章 第4節3)
  construction_joints:
    label: {ja: 背面の密着と施工目地, en: Contact behind and construction joints}
    clause: 第7章 第4節4)
    review:
      ja: 背面が地山に密着し、施工目地がかぎ形で用心鉄筋（D13、0.5 m間隔、長さ1 m程度）が入ることを確かめてください。支持地盤は岩盤など堅固なものが望まれます。
      en: Confirm that the back bears on the ground, and that construction joints are stepped and dowelled (about D13 at 0.5 m, 1 m long). The ground below should be rock or as firm.

  leaning.supported:
    label: {ja: 岩盤上にあり背後に安定した地山がある, en: On rock with stable ground close behind}
    formula: foundation.is_rock and has.cut
    clause: 第7章 表7-17 注3
  limits.eccentricity.leaning:  # The resultant may then lie anywhere behind the middle of the base.
    label: {ja: もたれ式の平常時の底面幅に対する許容偏心距離の比, en: Eccentricity allowed in a leaning wall in the normal case over the base width}
    clause: 第7章 表7-17 注3
    cases: [{when: leaning.supported and normal.offset < 0, then: 1/2}, {then: limits.eccentricity.normal}]

blocks:
  normal_case:
    rules:
      eccentricity:
        require: abs(offset) <= limits.eccentricity.leaning * footing.width
