# The ground before and behind a wall, the water in it and the loads on it.
structures: [concrete_wall, masonry]
rules:
  sketch.slope:
    label: {ja: 図の地表面の傾斜角, en: Ground slope drawn}
    formula: ground.slope
  sketch.reach:
    label: {ja: 図の背面側の範囲, en: Ground drawn behind the wall}
    cases:
      - {when: given(debris.distance), then: debris.distance}
      - {when: given(upper_wall.distance), then: "max(upper_wall.distance + 1 m, footing.width - ground.start + 1 m)"}
      - when: given(strip.offset) and given(strip.width)
        then: max(footing.width - ground.start + 0.8 * wall.height, min(strip.offset + strip.width, 3 * wall.height))
      - when: given(line_loads) and sketch.farthest_load > 0
        then: max(max(footing.width - ground.start, 0) + 0.8 * wall.height, sketch.farthest_load - ground.start + 0.5 m)
      - then: max(footing.width - ground.start, 0) + 0.8 * wall.height
  sketch.farthest_load: {label: {ja: 最も遠い線荷重の位置, en: Farthest line load}, max: line_loads.x, over: line_loads}
  sketch.berm: {label: {ja: 図の平場の幅, en: Berm drawn}, formula: "min(backfill.berm, sketch.reach)"}
  sketch.run:
    label: {ja: 図ののり面の水平長さ, en: Run of the slope drawn}
    cases:
      - when: sketch.slope > 0 and not ground.endless
        then: min(ground.run, sketch.reach - sketch.berm)
      - then: sketch.reach - sketch.berm
  sketch.top: {label: {ja: 図の地表面の最高点, en: Highest ground drawn}, formula: ground.level + sketch.run * tan(sketch.slope)}
  sketch.far: {label: {ja: 図の背面側の端, en: Far edge of the drawing}, formula: ground.start + sketch.reach}
  sketch.near: {label: {ja: 図の前面側の端, en: Near edge of the drawing}, formula: -0.3 * wall.height}
  sketch.front:
    label: {ja: 前面の地盤面と壁の交点の位置, en: Where the ground in front meets the wall}
    cases:
      - {when: wall.embedment >= footing.thickness, then: footing.toe + wall.front_batter * (wall.embedment - footing.thickness)}
      - then: 0

  drawing.ground.behind:
    shape: polygon
    style: soil
    points:
      - [stem.back, 0]
      - [stem.back, footing.thickness]
      - [ground.start, ground.level]
      - [ground.start + sketch.berm, ground.level]
      - [ground.start + sketch.berm + sketch.run, sketch.top]
      - [sketch.far, sketch.top]
      - [sketch.far, 0]
  drawing.ground.surface:
    shape: line
    style: ground
    points:
      - [ground.start, ground.level]
      - [ground.start + sketch.berm, ground.level]
      - [ground.start + sketch.berm + sketch.run, sketch.top]
      - [sketch.far, sketch.top]
  drawing.ground.in_front:
    shape: polygon
    style: soil
    points: [[sketch.near, 0], [sketch.near, wall.embedment], [sketch.front, wall.embedment], [sketch.front, 0]]
  drawing.ground.front_surface: {shape: line, style: ground, points: [[sketch.near, wall.embedment], [sketch.front, wall.embedment]]}
  drawing.ground.water: {shape: line, style: water, when: water.behind > 0, points: [[stem.back, water.behind], [sketch.far, water.behind]]}
  drawing.ground.water_in_front: {shape: line, style: water, when: water.front > 0, points: [[sketch.near, water.front], [footing.toe, water.front]]}

  drawing.site.water: {shape: note, style: water, when: water.behind > 0, label: {ja: 水位, en: water}, shows: [water.behind], points: [[sketch.far, water.behind]]}
  drawing.site.water_in_front: {shape: note, style: water, side: left, when: water.front > 0, shows: [water.front], points: [[sketch.near, water.front]]}
  drawing.site.freeboard: {shape: dimension, shows: [backfill.freeboard], points: [[stem.crest_back, wall.height], [ground.start, ground.level]]}
  drawing.site.berm:
    shape: dimension
    side: above
    when: backfill.berm < sketch.reach
    shows: [backfill.berm]
    points: [[ground.start, ground.level], [ground.start + backfill.berm, ground.level]]
  drawing.site.slope:
    shape: angle
    when: sketch.slope > 0 and sketch.run > 0
    shows: [backfill.slope_angle, backfill.slope_height]
    points: [[ground.start + sketch.berm, ground.level], ["ground.start + sketch.berm + min(sketch.run, 0.4 * wall.height)", ground.level], [sketch.shoulder, sketch.top]]
  sketch.shoulder: {label: {ja: 図ののり肩の位置, en: Top of the slope drawn}, formula: ground.start + sketch.berm + sketch.run}
  sketch.load: {label: {ja: 図の上載荷重の高さ, en: Height of the surcharge drawn}, formula: 0.07 * wall.height}
  drawing.site.surcharge:
    shape: pressure
    when: backfill.surcharge > 0
    shows: [backfill.surcharge]
    points:
      - [ground.start, ground.level]
      - [ground.start + sketch.berm, ground.level]
      - [sketch.shoulder, sketch.top]
      - [sketch.far, sketch.top]
      - [sketch.far, sketch.top + sketch.load]
      - [sketch.shoulder, sketch.top + sketch.load]
      - [ground.start + sketch.berm, ground.level + sketch.load]
      - [ground.start, ground.level + sketch.load]
  drawing.site.soil:
    shape: note
    side: left
    shows: [backfill.unit_weight, backfill.friction_angle]
    points: [[sketch.far, 0.85 * ground.level]]
  sketch.strip_near:
    label: {ja: 部分載荷の手前の端の高さ, en: Level of the strip's near edge}
    formula: ground.level + min(max(strip.offset - sketch.berm, 0), sketch.run) * tan(sketch.slope)
  sketch.strip_far:
    label: {ja: 部分載荷の奥の端の高さ, en: Level of the strip's far edge}
    formula: ground.level + min(max(strip.offset + strip.width - sketch.berm, 0), sketch.run) * tan(sketch.slope)
  drawing.site.strip:  # It stands on any surcharge.
    shape: pressure
    points:
      - [ground.start + strip.offset, sketch.strip_near + sketch.under_strip]
      - [ground.start + strip.offset + strip.width, sketch.strip_far + sketch.under_strip]
      - [ground.start + strip.offset + strip.width, sketch.strip_far + sketch.under_strip + 1.5 * sketch.load]
      - [ground.start + strip.offset, sketch.strip_near + sketch.under_strip + 1.5 * sketch.load]
  sketch.under_strip: {label: {ja: 図の部分載荷の下の高さ, en: Height drawn under the strip load}, unit: m, cases: [{when: given(backfill.surcharge) and backfill.surcharge == 0, then: 0}, {then: sketch.load}]}
  drawing.site.strip_load:
    shape: note
    style: force
    side: above
    shows: [strip.load, strip.width, strip.offset]
    label: {ja: 部分載荷, en: strip}
    points: [[ground.start + strip.offset + strip.width / 2, sketch.strip_far + sketch.under_strip + 1.5 * sketch.load]]
  drawing.site.upper_wall:
    shape: note
    label: {ja: ▼上段擁壁, en: ▼ upper wall}
    side: above
    shows: [upper_wall.distance]
    points: [[ground.start + upper_wall.distance, sketch.top]]
  drawing.site.cut:
    shape: line
    style: dashed
    shows: [backfill.cut_angle]
    points: [[footing.width + backfill.cut_offset, 0], [footing.width + backfill.cut_offset + ground.level / tan(backfill.cut_angle), ground.level]]
  drawing.site.cut_offset:
    shape: dimension
    side: below
    when: given(backfill.cut_angle)
    shows: [backfill.cut_offset]
    points: [[footing.width, 0], [footing.width + backfill.cut_offset, 0]]
  drawing.site.line_weight:
    shape: arrow
    side: above
    over: line_loads
    shows: [line_loads.vertical]
    points: [[line_loads.x, line_loads.y], [0, -line_loads.vertical * 1 m2/kN]]
  drawing.site.line_push:
    shape: arrow
    over: line_loads
    shows: [line_loads.horizontal]
    points: [[line_loads.x, line_loads.y], [-line_loads.horizontal * 1 m2/kN, 0]]
  drawing.site.cut_angle:
    shape: note
    label: {ja: 切土面, en: cut}
    shows: [backfill.cut_angle]
    points: [[footing.width + backfill.cut_offset + 0.3 * ground.level / tan(backfill.cut_angle), 0.3 * ground.level]]
