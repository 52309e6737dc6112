# A face under a frame or shotcrete, and the slide that a frame holds. The origin is its foot.
structures: [facing]
rules:
  sketch.height:
    label: {ja: 図ののり高, en: Height of the face drawn}
    cases: [{when: given(face.height), then: face.height}, {then: 3 m}]
  sketch.crest: {label: {ja: のり肩の位置, en: Position of the crest}, formula: sketch.height / tan(face.angle)}
  sketch.cover:
    structures: [slope_frame]
    label: {ja: 図の被覆の厚さ, en: Thickness of the facing drawn}
    formula: frame.depth
  sketch.out: {label: {ja: 被覆の水平方向の張出し, en: Projection of the facing forwards}, formula: sketch.cover * sin(face.angle)}
  sketch.up: {label: {ja: 被覆の鉛直方向の張出し, en: Projection of the facing upwards}, formula: sketch.cover * cos(face.angle)}

  drawing.soil:
    shape: polygon
    style: soil
    points: [[0, 0], [sketch.crest, sketch.height], [sketch.crest + 0.6 * sketch.height, sketch.height], [sketch.crest + 0.6 * sketch.height, 0]]
  drawing.surface:
    shape: line
    style: ground
    points: [[-sketch.height / 4, 0], [0, 0], [sketch.crest, sketch.height], [sketch.crest + 0.6 * sketch.height, sketch.height]]
  drawing.facing:
    shape: polygon
    style: concrete
    points: [[0, 0], [sketch.crest, sketch.height], [sketch.crest - sketch.out, sketch.height + sketch.up], [-sketch.out, sketch.up]]
  drawing.height: {shape: dimension, side: left, shows: [face.height], points: [[0, 0], [sketch.crest, face.height]]}
  drawing.no_height:
    shape: note
    side: left
    when: not given(face.height)
    label: {ja: のり高は入力がなく、図では仮に 3 m, en: "no height given: drawn as 3 m"}
    points: [[sketch.crest + 0.6 * sketch.height, 0.3 * sketch.height]]
  drawing.angle: {shape: angle, shows: [face.angle], points: [[0, 0], [sketch.height / 4, 0], [sketch.crest, sketch.height]]}
  sketch.batter: {label: {ja: 図ののり面勾配, en: Batter drawn}, formula: "round(1 / tan(face.angle), 0.01)"}
  drawing.batter: {shape: note, side: left, label: "1:{}", shows: [sketch.batter], points: [[0.6 * sketch.crest - sketch.out, 0.6 * sketch.height + sketch.up]]}
  drawing.frame:
    structures: [slope_frame]
    shape: note
    label: {ja: "枠 {}×{} @{}", en: "frame {}×{} @{}"}
    shows: [frame.width, frame.depth, frame.span]
    points: [[0.35 * sketch.crest, 0.33 * sketch.height]]
  drawing.shoulder_slide:
    structures: [sprayed_frame, cast_frame]
    shape: polygon
    style: accent
    when: slide.at_shoulder
    shows: [slide.length, slide.angle]
    points:
      - [sketch.crest, face.height]
      - [sketch.crest - slide.length * cos(face.angle), face.height - slide.length * sin(face.angle)]
      - [sketch.crest + slide.length * sin(slide.exit) / sin(slide.angle), face.height]
  drawing.shoulder_note:
    structures: [sprayed_frame, cast_frame]
    shape: note
    when: slide.at_shoulder
    label: &slide {ja: 想定する崩壊, en: slide}
    shows: [slide.length, slide.angle]
    points: [[sketch.crest - slide.length * cos(face.angle) / 2, face.height - slide.length * sin(face.angle) * 0.8]]
  drawing.middle_note:
    structures: [sprayed_frame, cast_frame]
    shape: note
    when: not slide.at_shoulder
    label: *slide
    shows: [slide.length, slide.depth]
    points: [[sketch.crest / 2 + slide.depth * sin(face.angle), face.height / 2 - slide.depth * cos(face.angle)]]
  sketch.turn:
    structures: [sprayed_frame, cast_frame]
    label: {ja: 円弧上の角度, en: Angle along the arc}
    unit: °
    axis: {from: -slide.exit, to: slide.exit, step: slide.exit / 10}
  drawing.middle_slide:
    structures: [sprayed_frame, cast_frame]
    shape: line
    style: accent
    when: not slide.at_shoulder
    over: sketch.turn
    shows: [slide.length, slide.depth]
    points:
      - - sketch.crest / 2 + slide.length / (2 * sin(slide.exit)) * (sin(face.angle + sketch.turn) - cos(slide.exit) * sin(face.angle))
        - face.height / 2 - slide.length / (2 * sin(slide.exit)) * (cos(face.angle + sketch.turn) - cos(slide.exit) * cos(face.angle))
