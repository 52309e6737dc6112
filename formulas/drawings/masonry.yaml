# What a masonry wall stands on and is backed with. The design gives no sizes for them, so they are only indicated.
structures: [masonry]
rules:
  sketch.band: {label: {ja: 図の基礎と裏込めの厚さ, en: Thickness of the footing and backing drawn}, formula: 0.09 * wall.height}
  drawing.masonry.footing:
    shape: polygon
    style: concrete
    points: [[-sketch.band / 2, 0], [wall.bottom_width, 0], [wall.bottom_width, -sketch.band], [-sketch.band / 2, -sketch.band]]
  drawing.masonry.footing_note:
    shape: note
    label: {ja: 基礎（模式）, en: footing (not to size)}
    points: [[wall.bottom_width, -sketch.band / 2]]
  drawing.masonry.backing:
    shape: polygon
    style: gravel
    points: [[stem.back, 0], [ground.start, ground.level], [ground.start + sketch.band, ground.level], [stem.back + 1.6 * sketch.band, 0]]
  drawing.masonry.backing_note:
    shape: note
    label: {ja: 裏込め（模式）, en: backing (not to size)}
    points: [[stem.back + 0.3 * (ground.start - stem.back) + 1.3 * sketch.band, 0.3 * ground.level]]
  drawing.masonry.units:
    shape: line
    style: dashed
    when: masonry.unit_depth / sin(masonry.face_angle) < wall.top_width
    points: [[masonry.unit_depth / sin(masonry.face_angle), 0], [sketch.crest_front + masonry.unit_depth / sin(masonry.face_angle), wall.height]]
  drawing.masonry.unit_depth:
    shape: note
    side: left
    label: {ja: "控え長さ {}", en: "units {} deep"}
    shows: [masonry.unit_depth]
    points: [[0.45 * sketch.crest_front, 0.45 * wall.height]]
