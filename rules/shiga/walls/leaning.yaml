# 第7章 第4節: what a leaning wall has of its own.
structures: [leaning]
order: 60
rules:
  leaning.leans:
    label: {ja: 壁背面が地山側に傾く, en: The back leans on the ground}
    formula: wall.leans
    clause: 第7章 第4節
  limits.height:
    label: {ja: 壁高の上限, en: Greatest wall height}
    unit: m
    clause: 第7章 第4節3)
    cases:
      - {when: leaning.leans, then: 8}
      - then: 5
        clause: 第7章 表7-1
        assumed:
          ja: 地山にもたれず自立する断面なので、壁高と空き高さは重力式の規定によりました。
          en: The wall stands by itself without leaning on the ground, so it has a gravity wall's limits on height and freeboard.
  freeboard:
    label: {ja: 空き高さ, en: Freeboard}
    when: not leaning.leans
    require: backfill.freeboard >= 1 m
    clause: 第7章 第3節(1)3)
  embedment:
    label: {ja: 根入れ深さ, en: Embedment}
    require: wall.embedment >= 0.5 m
    level: advice
    clause: 第7章 第4節5), 第7章 第3節(2)3)
  fence.height:
    label: {ja: 落石防護柵の高さ, en: Height of the rockfall fence}
    when: has.debris or backfill.remaining_slope > 0
    require: fence.standing >= 2 m
    clause: 第7章 第4節5), 第7章 第3節(6)
    assumed:
      ja: 重力式に準じる「裏込めなど」には、落石防護柵も含まれるものとしました。
      en: The details that follow a gravity wall's, "backfill and the like", are taken to include the fence.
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
    about: [wall]
    review:
      ja: 背面が地山に密着し、施工目地がかぎ形で用心鉄筋（D13、0.5 m間隔、長さ1 m程度）が入ることを確かめてください。支持地盤は岩盤など堅固なものが望まれます。
      en: Confirm that the back bears on the ground, and that construction joints are stepped and dowelled (about D13 at 0.5 m, 1 m long). The ground below should be rock or as firm.
