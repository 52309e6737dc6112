# The ground in section, and for each load case its slip, slices and map of centres.
structures: [slope, concrete_wall]
order: 4
rules:
  sketch.lowest: {label: {ja: 断面の最低点, en: Lowest point of the section}, output: lowest, at: section}
  sketch.floor: {label: {ja: 図の下端, en: Foot of the drawing}, formula: sketch.lowest - 0.1 * (section.right - section.left)}
  sketch.layer_x: {label: {ja: 地層の注記の x, en: x of the layer's note}, output: label_x, at: section}
  sketch.layer_y: {label: {ja: 地層の注記の y, en: y of the layer's note}, output: label_y, at: section}
  sketch.highest: {label: {ja: 断面の最高点, en: Highest point of the section}, output: highest, at: section}
  sketch.load_top: {label: {ja: 図の載荷重の上端, en: Top of the loads drawn}, formula: sketch.highest + 0.025 * (section.right - section.left)}

  terrain.lines.soil: {shape: polygon, style: soil, line: ground, points: &floor [[section.right, sketch.floor], [section.left, sketch.floor]]}
  terrain.lines.rock: {shape: polygon, style: rock, line: bedrock, points: *floor}
  terrain.lines.tops: {shape: line, style: rock, line: layers.top, over: layers}
  terrain.lines.ground: {shape: line, style: ground, line: ground, shows: [ground]}
  terrain.lines.water: {shape: line, style: water, line: water.table, shows: [water.table]}
  terrain.lines.loads:
    shape: pressure
    over: surcharges
    points: [[surcharges.start, sketch.highest], [surcharges.end, sketch.highest], [surcharges.end, sketch.load_top], [surcharges.start, sketch.load_top]]
  terrain.lines.restraint: {shape: note, style: bar, side: below, label: "▲", shows: [restraint.force], points: [[restraint.tip.x, restraint.tip.y]]}
  terrain.notes.loads:
    shape: note
    style: force
    side: above
    over: surcharges
    shows: [surcharges.load]
    points: [[(surcharges.start + surcharges.end) / 2, sketch.load_top]]
  terrain.notes.layers:
    shape: note
    over: layers
    label: {ja: "地層 {}", en: "layer {}"}
    shows: [layers]
    points: [[sketch.layer_x, sketch.layer_y]]

blocks:
  slip_case:
    rules:
      sketch.left: {label: {ja: スライスの左端, en: left side of the slice}, output: left, at: cut}
      sketch.left_level: {label: {ja: 左端のすべり面の高さ, en: base at its left}, output: left_level, at: cut}
      sketch.right_level: {label: {ja: 右端のすべり面の高さ, en: base at its right}, output: right_level, at: cut}
      sketch.left_ground: {label: {ja: 左端の地表面の高さ, en: ground at its left}, output: left_ground, at: cut}
      sketch.right_ground: {label: {ja: 右端の地表面の高さ, en: ground at its right}, output: right_ground, at: cut}
      sketch.start_level: {label: {ja: すべり面の左端の高さ, en: level of the slip's left end}, output: start_level, at: cut}
      sketch.end_level: {label: {ja: すべり面の右端の高さ, en: level of the slip's right end}, output: end_level, at: cut}
      sketch.map_x: {label: {ja: 格子の中心の x, en: x of the cell}, output: map_x, at: search}
      sketch.map_y: {label: {ja: 格子の中心の y, en: y of the cell}, output: map_y, at: search}
      sketch.map_factor: {label: {ja: その中心での最小安全率, en: least factor about that centre}, symbol: Fs, output: map_value, at: search}
      sketch.near:  # The centre of a very flat circle would dwarf the slope.
        label: {ja: 中心を図示する, en: the centre is drawn}
        formula: center_y - sketch.highest < 2 * (section.right - section.left)

      picture.map: {shape: spot, when: searched and sketch.near, over: slices.map, shows: [sketch.map_factor], points: [[sketch.map_x, sketch.map_y]]}
      picture.slices:
        shape: polygon
        style: accent
        over: slices.number
        points:
          - [sketch.left, sketch.left_level]
          - [sketch.left, sketch.left_ground]
          - [sketch.left + width, sketch.right_ground]
          - [sketch.left + width, sketch.right_level]
      picture.base: {shape: line, style: force, over: slices.number, points: [[sketch.left, sketch.left_level], [sketch.left + width, sketch.right_level]]}
      picture.radii:
        shape: line
        style: dashed
        when: sketch.near
        points: [[start, sketch.start_level], [center_x, center_y], [end, sketch.end_level]]
      picture.factor: {shape: note, style: force, side: above, when: sketch.near, shows: [factor], points: [[center_x, center_y]]}
      picture.flat_factor: {shape: note, style: force, side: above, when: not sketch.near, shows: [factor], points: [[start, sketch.start_level]]}

      sheet.slip: {label: {ja: すべり面, en: The slip}, when: not searched or factor >= 0, working: [center_x, center_y, radius]}
      sheet.picture:
        label: {ja: すべり面とスライス（探索した場合は、中心ごとの最小安全率）, en: "The slip and its slices; after a search, the least factor about each centre"}
        when: not searched or factor >= 0
        figure: [terrain.lines, picture]
      sheet.slices: {label: {ja: スライスの計算, en: The slices}, working: [resisting, driving]}
