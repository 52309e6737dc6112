# The steep slope behind a catch wall, and the pocket with its deposit.
structures: [plain_wall]
rules:
  sketch.slope_rise:
    label: {ja: 図の急傾斜地の高さ, en: Height of the steep slope drawn}
    formula: min(debris.slope_height, wall.height + fence.standing - ground.level + 0.8 m)
  sketch.slope_end: {label: {ja: 図の急傾斜地の端, en: End of the steep slope drawn}, formula: sketch.far + sketch.slope_rise / tan(debris.slope_angle)}

  drawing.ground.steep:
    shape: polygon
    style: rock
    points: [[sketch.far, 0], [sketch.far, sketch.top], [sketch.slope_end, sketch.top + sketch.slope_rise], [sketch.slope_end, 0]]
  drawing.ground.steep_surface: {shape: line, style: ground, points: [[sketch.far, sketch.top], [sketch.slope_end, sketch.top + sketch.slope_rise]]}
  drawing.steep.slope:
    shape: note
    shows: [debris.slope_angle, debris.slope_height]
    points: [[sketch.slope_end, sketch.top + sketch.slope_rise]]
  drawing.steep.distance:
    shape: dimension
    side: above
    shows: [debris.distance]
    points: [[ground.start, ground.level], [sketch.far, sketch.top]]
