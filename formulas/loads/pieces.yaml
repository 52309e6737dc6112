# The rectangles and triangles of a block diagram. Each weighs itself and draws itself, and every weight is a sum of them.
structures: [wall]
blocks:
  piece:
    rules:
      weight: {label: {ja: 重量, en: weight}, symbol: W, unit: kN/m, formula: unit_weight * area}
      number: {shape: note, side: centre, points: [[x, y]]}

  rectangle:
    include: [piece]
    takes: &outline
      unit_weight: {label: {ja: 単位体積重量, en: unit weight}, symbol: γp, unit: kN/m3}
      left: {label: {ja: 水平な辺の前端の位置, en: front of its level side}, unit: m}
      level: {label: {ja: 水平な辺の高さ, en: level of that side}, unit: m}
      width: {label: {ja: 幅, en: width}, symbol: bp, unit: m}  # It is negative for a piece that is taken away.
      height: {label: {ja: 高さ, en: height}, symbol: hp, unit: m}
    rules:
      area: {label: &area {ja: 断面積, en: area}, symbol: Ap, formula: width * height}
      x: {label: &x {ja: つま先から重心までの距離, en: centroid from the toe}, symbol: x, formula: left + width / 2}
      y: {label: &y {ja: 重心の高さ, en: height of the centroid}, symbol: y, formula: level + height / 2}
      outline: {shape: polygon, style: dashed, points: [[left, level], [left + width, level], [left + width, level + height], [left, level + height]]}

  triangle:
    include: [piece]
    takes:
      <<: *outline
      apex: {label: {ja: 頂点の位置, en: position of its apex}, unit: m}
    rules:
      rise: {label: {ja: 水平な辺から頂点までの上がり, en: rise from that side to the apex}, formula: height}
      area: {label: *area, symbol: Ap, formula: width * height / 2}
      x: {label: *x, symbol: x, formula: (2 * left + width + apex) / 3}
      y: {label: *y, symbol: y, formula: level + rise / 3}
      outline: {shape: polygon, style: dashed, points: [[left, level], [left + width, level], [apex, level + rise]]}

  load_on_ground:
    include: [piece]
    takes:
      load: {label: {ja: 荷重強度, en: load}, symbol: q, unit: kN/m2}
      left: {label: {ja: 前端の位置, en: near edge}, unit: m}
      width: {label: {ja: 幅, en: width}, symbol: b, unit: m}
      y: {label: {ja: 重心の高さ, en: height of action}, symbol: y, unit: m}
    rules:
      weight: {formula: load * width}
      x: {label: *x, symbol: x, formula: left + width / 2}
      number: {side: above}
      outline: {shape: line, style: force, points: [[left, y], [left + width, y]]}

  sum_of_pieces:
    rules:
      weight: {label: {ja: 重量, en: weight}, symbol: W, unit: kN/m, sum: weight, of: pieces}
      moment: {label: {ja: つま先回りのモーメント, en: moment about the toe}, symbol: Mx, unit: kN·m/m, sum: weight * x, of: pieces}
      height_moment: {label: {ja: 底面に関する一次モーメント, en: weight times height}, symbol: My, unit: kN·m/m, sum: weight * y, of: pieces}

  divided_body:
    include: [trapezoid, sum_of_pieces]
    rules:
      top_left: {label: {ja: 上辺前端の位置, en: front of its top}, formula: left + left_batter * height}
      pieces.middle:
        label: {ja: 壁体, en: Stem or body}
        block: rectangle
        with: {<<: &band {unit_weight: unit_weight, level: level, height: height}, left: top_left, width: top}
      pieces.front:
        label: {ja: 壁体の前面側, en: Front of the stem or body}
        block: triangle
        when: left_batter != 0
        with: {<<: *band, left: left, width: left_batter * height, apex: top_left}
      pieces.back:
        label: {ja: 壁体の背面側, en: Back of the stem or body}
        block: triangle
        when: right_batter != 0
        with: {<<: *band, left: top_left + top, width: -right_batter * height, apex: top_left + top}

  divided_fill:  # Its back is upright.
    include: [trapezoid, sum_of_pieces]
    rules:
      pieces.over_heel:
        label: {ja: かかと上の土, en: Soil over the heel}
        block: rectangle
        with: {<<: *band, left: left, width: width}
      pieces.over_stem:
        label: {ja: 壁背面上の土, en: Soil over the back of the stem}
        block: triangle
        when: left_batter != 0
        with: {<<: *band, left: left + left_batter * height, level: level + height, width: -left_batter * height, apex: left, rise: -height}
