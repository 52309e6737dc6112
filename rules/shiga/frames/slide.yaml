# 第5章 4.2(2): the slide that an upright must hold.
structures: [sprayed_frame, cast_frame]
order: 58
rules:
  factor_gains:
    label: {ja: 表5-10, en: Table 5-10}
    clause: 第5章 表5-10
    table:
      keys: {state: {category: true}}
      columns: {gain: {}}
      rows:
        - [failing, 1.0]
        - [signs, 0.5]
        - [stable, 0.2]
  slide.gain: {formula: factor_gains.gain(slide.state), clause: 第5章 表5-10}
  slide.force: {clause: "第5章 表5-7, 第5章 表5-8"}
  slide.area:
    default: slide.outline
    assumed: {ja: すべり面の形から求めました。, en: It follows from the shape of the slip.}
  anchors:
    label: {ja: ロックボルト・グラウンドアンカー, en: Rock bolts and ground anchors}
    clause: 第5章 表5-2
    when: face.batter < 1.0
    about: [face, slide]
    review:
      ja: 枠だけで抑止する計算です。安定勾配がとれずボルトやアンカーを併用する場合は、その抑止力で枠を別に設計してください。
      en: The frame is calculated as holding the slide alone. If the cut is steeper than stable and has bolts or anchors, design the frame for their force separately.
