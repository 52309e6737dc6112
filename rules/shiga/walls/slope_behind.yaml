# 第7章 1.6(3)4) and 5): the ground that the trial wedge takes, under fallen topsoil and below a long slope.
structures: [plain_wall]
order: 61
rules:
  # Topsoil, or a low slope above, will come down and lie behind the wall. A catch wall has its own case for that.
  topsoil.angle:
    label: {ja: 崩壊土の堆積角, en: Angle of fallen soil}
    symbol: θt
    value: 30
    unit: °
    clause: 第7章 1.6(3)4)
  topsoil.falls:
    label: {ja: 表土の影響を考慮する, en: Fallen topsoil is counted}
    formula: not has.debris and (backfill.topsoil or 0 < backfill.remaining_slope < 5 m)
    clause: 第7章 1.6(3)4)
  ground.slope:
    cases:
      - when: topsoil.falls
        then: max(backfill.slope_angle, topsoil.angle)
        clause: 第7章 1.6(3)4)
        assumed:
          ja: 崩積土は、空き高さを埋め、天端から残斜面の高さまで30°で堆積するものとし、裏込め土と同じ定数としました。
          en: Fallen soil fills the freeboard and rises from the crest at 30° to the height of the slope above. It has the backfill's constants.
      - then: backfill.slope_angle
    clause: 第7章 1.6(3)4)
  ground.freeboard:
    cases: [{when: topsoil.falls, then: 0}, {then: backfill.freeboard}]
    clause: 第7章 1.6(3)4)
  ground.berm:
    cases: [{when: topsoil.falls, then: 0}, {then: backfill.berm}]
    clause: 第7章 1.6(3)4)
  ground.endless:
    structures: [gravity, leaning]
    cases:
      - {when: not topsoil.falls, then: not given(backfill.slope_height)}
      - when: backfill.remaining_slope == 0
        then: true
        assumed:
          ja: 残斜面の高さ（backfill.remaining_slope）の入力がないため、崩積土は無限斜面としました。
          en: The slope above has no height (backfill.remaining_slope), so the fallen soil rises without end.
      - then: backfill.slope_angle > 0 and not given(backfill.slope_height)
    clause: 第7章 1.6(3)4)
  ground.whole_rise:
    label: {ja: かさ上げ盛土高, en: Height of the ground above the wall}
    symbol: H1
    cases:
      - {when: not topsoil.falls, then: backfill.slope_height}
      - {when: backfill.slope_angle > 0, then: "max(backfill.slope_height, backfill.remaining_slope)"}
      - then: backfill.remaining_slope
    clause: 第7章 1.6(3)4)
  ground.is_embankment:
    label: {ja: 背面が安定な勾配の盛土, en: The slope behind is fill that stands by its friction}
    structures: [gravity, leaning]
    clause: 第7章 1.6(3)5)
    formula: >
      backfill.state == "fill" and ground.slope <= backfill.friction_angle and not topsoil.falls
      and not (has.debris and ground.slope >= debris.slope_angle)
  ground.rise:
    clause: 第7章 1.6(3)5)
    cases:
      - when: ground.is_embankment and ground.whole_rise > wall.height and wall.height + ground.whole_rise <= 15 m
        then: wall.height
      - then: ground.whole_rise

  topsoil.caught:
    structures: [gravity, leaning]
    dismiss: [backfill.topsoil, backfill.remaining_slope]
    when: has.debris
    assumed: {ja: 上方の斜面と表土の崩壊は、崩壊土砂の照査に含まれるものとしました。, en: The fall of the slope above and of its topsoil is taken to be covered by the check for debris.}
  slope_above:
    label: {ja: 上方の残斜面, en: Slope above}
    clause: 第7章 第5節
    when: backfill.remaining_slope >= 5 m and not has.debris
    unknown:
      ja: 高さ5 m以上の残斜面があります。崩壊土砂を受ける待受式として、崩壊土砂の条件を入力してください。
      en: An unprotected slope of 5 m or more stands above. Describe it under debris, so that the wall is checked as a catch wall.
    assumed:
      ja: 表土の影響として扱える残斜面は5 m未満なので、それ以上の残斜面には崩壊土砂の検討が必要としました。
      en: Only a slope under 5 m may be treated as fallen topsoil, so a higher one needs the check for debris.
