# 第5章 4.3: a cast frame is calculated as a sprayed one, or on a steep face as a leaning wall.
structures: [cast_frame]
order: 55
rules:
  frame.leans:
    label: {ja: もたれ式擁壁タイプ, en: Of the leaning wall type}
    formula: face.batter < 0.8
    clause: 第5章 4.3 1)
  upright: {when: not frame.leans, clause: 第5章 4.3 1)}
  cross_beam: {clause: 第5章 4.3 1)}
  method:
    label: {ja: もたれ式擁壁タイプの安定, en: Stability as a leaning wall}
    clause: 第5章 4.3 1)
    when: frame.leans
    unknown:
      ja: 1:0.8より急なのり面の枠は、もたれ式擁壁に準じて計算します。構造形式を「もたれ式擁壁」として、転倒・滑動・支持力を別に照査してください。その際の前面のり勾配（1:0.3〜1:0.6）と天端幅の判定は擁壁の規定で、枠には当てはまりません。
      en: On a face steeper than 1:0.8 the frame is calculated as a leaning wall. Check its eccentricity, sliding and bearing separately, as a leaning structure. The limits there on batter (1:0.3 to 1:0.6) and crest are a wall's, and do not bind a frame.
  limits.strength:
    label: {ja: 設計基準強度の下限, en: Least design strength}
    unit: N/mm2
    clause: 第5章 4.3 2)
    cases: [{when: reinforced, then: 24}, {then: 18}]
  concrete.strength:
    label: {ja: 設計基準強度, en: Design strength}
    require: concrete.strength >= limits.strength
  cover:
    label: {ja: かぶり, en: Cover}
    when: reinforced
    require: frame.cover >= 40 mm
    level: advice
    clause: 第5章 4.3 2)
  span:
    label: {ja: 枠スパン, en: Span of the frame}
    require: 1 m <= max(frame.span, frame.pitch) <= 4 m
    level: advice
    clause: 第5章 表5-3
  foundation:
    label: {ja: 基礎工, en: Foundation}
    clause: 第5章 4.3 3), 第5章 表5-2
    about: [face, frame]
    review:
      ja: 基礎擁壁は、構造形式を「のり枠工の基礎擁壁」として別に照査し、枠と鉄筋で一体化されることを確かめてください。
      en: Check the foundation wall separately, as the foundation wall of a slope frame, and confirm that bars tie it to the frame.
