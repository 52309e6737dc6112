# 第7章 表7-1: the guideline limits block and crib walls, and gives no way to calculate them.
structures: [masonry, crib]
rules:
  steep_slope_works:
    default: true
    assumed: {ja: 指針が急傾斜地の対策を対象とするためです。, en: That is what the guideline is for.}
  scope.use:
    label: {ja: 用途, en: Use}
    require: not steep_slope_works
    clause: 第7章 表7-1
    reason:
      ja: ブロック積（石積）擁壁と井桁組擁壁は、原則として急傾斜地の対策には用いません。
      en: "As a rule, block, stone and crib walls are not used against the collapse of a steep slope."
  scope.height:
    structures: [masonry]
    label: {ja: 壁高, en: Wall height}
    when: not masonry.large_blocks
    require: wall.least_height <= 7 m
    clause: 第7章 表7-1
  scope.usual_height:
    structures: [masonry]
    label: {ja: 大型ブロック積の壁高, en: Height in large blocks}
    when: masonry.large_blocks
    <<: &about_15_m {require: wall.height <= 15 m, level: advice, clause: 第7章 表7-1}
  scope.crib_height:
    structures: [crib]
    label: {ja: 壁高, en: Wall height}
    <<: *about_15_m
  stability:
    label: {ja: 安定, en: Stability}
    clause: 第7章 表7-1
    unknown:
      ja: 指針には、この擁壁の断面や安定の検討方法がありません。ブロック積は土圧が小さい場合に限られ、井桁組には十分な安全率が必要です。
      en: The guideline has no sections or stability method for this wall. Blocks suit only a small earth pressure, and a crib needs an ample factor of safety.
