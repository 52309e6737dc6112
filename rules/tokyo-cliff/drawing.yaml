# The cliff with its 1:2 line, and the building's distance from its foot, which is the origin.
structures: [cliff_site]
order: 1
rules:
  sheet.section:
    label: {ja: 断面図（寸法は mm）, en: Section (dimensions in mm)}
    figure: [drawing]

  sketch.crest: {label: &place {ja: 図の位置, en: Place in the drawing}, formula: cliff.height * tan(90° - cliff.angle), clause: &height 建築安全条例 第6条第1項}
  sketch.upper_foot: {label: *place, clause: *height, cases: [{when: given(cliff.upper), then: cliff.upper_foot}, {then: sketch.crest}]}
  sketch.top: {label: *place, clause: *height, cases: [{when: given(cliff.upper), then: cliff.height + cliff.upper.height}, {then: cliff.height}]}
  sketch.upper_crest:
    label: *place
    clause: *height
    cases: [{when: given(cliff.upper), then: sketch.upper_foot + cliff.upper.height * tan(90° - cliff.upper.angle)}, {then: sketch.crest}]
  sketch.building: {label: *place, clause: *height, cases: [{when: building.position == "below", then: -building.distance}, {then: building.distance}]}
  sketch.end: {label: *place, clause: *height, formula: "max(sketch.upper_crest, 2 * sketch.top, sketch.building) + 1 m"}

  drawing.soil:
    shape: polygon
    style: soil
    points: [[0, 0], [sketch.crest, cliff.height], [sketch.upper_foot, cliff.height], [sketch.upper_crest, sketch.top], [sketch.end, sketch.top], [sketch.end, 0]]
  drawing.surface:
    shape: line
    style: ground
    points: [["min(sketch.building, 0) - 1 m", 0], [0, 0], [sketch.crest, cliff.height], [sketch.upper_foot, cliff.height], [sketch.upper_crest, sketch.top], [sketch.end, sketch.top]]
  drawing.line: {shape: line, style: dashed, points: [[0, 0], [2 * sketch.top, sketch.top]]}
  drawing.line_name: {shape: note, label: "1:2", points: [[sketch.top, sketch.top / 2]]}
  drawing.height: {shape: dimension, side: left, shows: [cliff.counted], points: [[0, 0], [sketch.crest, cliff.counted]]}
  drawing.angle: {shape: angle, shows: [cliff.angle], points: [[0, 0], [cliff.height / 3, 0], [sketch.crest, cliff.height]]}
  drawing.distance: {shape: dimension, side: below, shows: [building.distance], points: [[0, 0], [sketch.building, 0]]}
  drawing.building: {shape: line, style: accent, points: [[sketch.building, 0], [sketch.building, sketch.top + 1 m]]}
  drawing.building_name: {shape: note, label: {ja: 建築物・敷地の端, en: Edge of the building or site}, side: above, points: [[sketch.building, sketch.top + 1 m]]}
