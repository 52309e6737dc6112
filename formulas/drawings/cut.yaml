# A cut face, and any above it. The origin is its foot.
structures: [cut_slope]
rules:
  sketch.crest: {label: {ja: のり肩の位置, en: Position of the crest}, formula: cut.height / tan(cut.angle)}
  sketch.upper_foot:
    label: {ja: 上段ののり尻の位置, en: Foot of the upper face}
    cases: [{when: given(cut.upper), then: sketch.crest + cut.upper.berm}, {then: sketch.crest}]
  sketch.upper_crest:
    label: {ja: 最上段ののり肩の位置, en: Position of the topmost crest}
    cases: [{when: given(cut.upper), then: sketch.upper_foot + cut.upper.height / tan(cut.upper.angle)}, {then: sketch.crest}]
  sketch.top:
    label: {ja: 最上段ののり肩の高さ, en: Level of the topmost crest}
    cases: [{when: given(cut.upper), then: cut.height + cut.upper.height}, {then: cut.height}]

  drawing.soil:
    shape: polygon
    style: soil
    points: [[0, 0], [sketch.crest, cut.height], [sketch.upper_foot, cut.height], [sketch.upper_crest, sketch.top], [sketch.upper_crest + cut.height / 2, sketch.top], [sketch.upper_crest + cut.height / 2, 0]]
  drawing.surface:
    shape: line
    style: ground
    points: [[-cut.height / 3, 0], [0, 0], [sketch.crest, cut.height], [sketch.upper_foot, cut.height], [sketch.upper_crest, sketch.top], [sketch.upper_crest + cut.height / 2, sketch.top]]
  drawing.height: {shape: dimension, side: left, shows: [cut.height], points: [[0, 0], [sketch.crest, cut.height]]}
  drawing.angle: {shape: angle, shows: [cut.angle], points: [[0, 0], [sketch.crest / 2, 0], [sketch.crest, cut.height]]}
  sketch.batter: {label: {ja: 図ののり面勾配, en: Batter drawn}, formula: "round(1 / tan(cut.angle), 0.01)"}
  drawing.batter: {shape: note, side: left, label: "1:{}", shows: [sketch.batter], points: [[0.6 * sketch.crest, 0.6 * cut.height]]}
  sketch.upper_batter: {label: {ja: 図の上段ののり面勾配, en: Batter of the upper face drawn}, formula: "round(1 / tan(cut.upper.angle), 0.01)"}
  drawing.upper_batter: {shape: note, side: left, label: "1:{}", shows: [sketch.upper_batter], points: [[(sketch.upper_foot + sketch.upper_crest) / 2, (cut.height + sketch.top) / 2]]}
  drawing.berm: {shape: dimension, side: above, shows: [cut.upper.berm], points: [[sketch.crest, cut.height], [sketch.upper_foot, cut.height]]}
  drawing.upper_height: {shape: dimension, shows: [cut.upper.height], points: [[sketch.upper_foot, cut.height], [sketch.upper_crest, sketch.top]]}
  drawing.upper_angle: {shape: angle, shows: [cut.upper.angle], points: [[sketch.upper_foot, cut.height], [(sketch.upper_foot + sketch.upper_crest) / 2, cut.height], [sketch.upper_crest, sketch.top]]}
