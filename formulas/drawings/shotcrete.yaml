structures: [shotcrete]
rules:
  sketch.cover: {label: {ja: 図の被覆の厚さ, en: Thickness of the facing drawn}, formula: shotcrete.thickness}
  drawing.thickness:
    shape: note
    label: {ja: "吹付厚 {}", en: "{} thick"}
    shows: [shotcrete.thickness]
    points: [[sketch.crest / 2, sketch.height / 2]]
