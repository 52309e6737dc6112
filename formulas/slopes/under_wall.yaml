# A wall's overall stability: the section takes the wall's loads, and slips pass below its base and key.
structures: [concrete_wall]
order: 35
rules:
  section.concrete_area:
    label: {ja: 躯体の断面積, en: Cross-section of the concrete}
    symbol: Ac
    formula: weights.concrete / concrete.unit_weight
  section.top_weight: {label: {ja: 最上層の単位体積重量, en: Unit weight of the first layer}, symbol: γtop, sum: layers.unit_weight, over: layers, where: layers == 1}
  section.wall_excess:
    label: {ja: 躯体が土より重い分の重量, en: What the concrete weighs more than soil}
    symbol: ΔWc
    unit: kN/m
    formula: max(concrete.unit_weight - section.top_weight, 0) * section.concrete_area
    assumed:
      ja: 全体の安定では、擁壁を土とみなし、コンクリートが最上層の土より重い分を躯体の重心に加えました。すべり面は底版と突起の下を通るものに限りました。
      en: For overall stability the wall counts as soil, and what its concrete weighs more than the first layer is added at its centroid. Slips pass below the base and key.
  section.wall_center: {label: {ja: 躯体の重心の位置, en: Place of the concrete's centroid}, formula: weights.concrete_moment / weights.concrete}
  section.wall_spread:
    label: {ja: その重量を分布させる幅の半分, en: Half the width that this weight is spread over}
    formula: min(section.wall_center, section.back_edge - section.wall_center)
  section.wall_load: {label: {ja: 躯体が土より重い分の荷重, en: Load for the concrete's weight over soil's}, formula: section.wall_excess / (2 * section.wall_spread)}
  section.body_inertia:  # A load's inertia acts on the surface, but the concrete's acts lower, on a longer arm.
    label: {ja: 躯体の重心の低さによる補正, en: Correction for the low centroid of a wall}
    symbol: ΔMD
    unit: kN·m/m
    formula: section.wall_excess * (max(wall.height, section.behind_heel) - weights.concrete_height_moment / weights.concrete)
  section.strip_start: {label: {ja: 部分載荷の左端, en: Left edge of the strip load}, cases: [{when: has.strip, then: ground.start + strip.offset}, {then: 0}]}
  section.strip_end: {label: {ja: 部分載荷の右端, en: Right edge of the strip load}, cases: [{when: has.strip, then: section.strip_start + strip.width}, {then: 0}]}
  section.strip_load: {label: {ja: 部分載荷の強度, en: Intensity of the strip load}, cases: [{when: has.strip, then: strip.load}, {then: 0}]}
  section.line_at: {label: {ja: 線荷重の位置, en: Place of the line load}, cases: [{when: line_loads.vertical > 0, then: line_loads.x}, {then: 0}]}
  section.line_load:
    label: {ja: 線荷重の強度, en: Intensity of the line load}
    cases:
      - when: line_loads.vertical > 0
        then: line_loads.vertical / 0.5 m
        assumed: {ja: 全体の安定では、下向きの線荷重を地表の幅0.5 mに分布させ、水平力は見込みません。, en: "For overall stability a downward line load is spread over 0.5 m of the surface, and its push is left out."}
      - then: 0
  section.key_front: {label: {ja: 突起の前面の位置, en: Front of the key}, cases: [{when: has.key, then: key.offset}, {then: 0}]}
  section.key_back: {label: {ja: 突起の背面の位置, en: Back of the key}, cases: [{when: has.key, then: key.offset + key.width}, {then: 0}]}
  section.key_level: {label: {ja: 突起の下端の高さ, en: Underside of the key}, cases: [{when: has.key, then: -key.depth}, {then: 0}]}
  section.back_edge: {label: {ja: 躯体の後端の位置, en: Hindmost point of the wall}, formula: "max(footing.width, stem.crest_back)"}
  section.back_level: {label: {ja: 躯体の後端の高さ, en: Level of the hindmost point}, cases: [{when: stem.crest_back > footing.width, then: wall.height}, {then: 0}]}
  section:
    label: {ja: 地盤の断面, en: Section of the ground}
    kernel: section
    over: layers
    using:
      ground: ground
      bedrock: bedrock
      water: water.table
      tops: layers.top
      unit_weights: layers.unit_weight
      saturated_weights: layers.saturated_weight
      load_starts: [surcharge_strips.start, section.wall_center - section.wall_spread, ground.start, section.strip_start, section.line_at - 0.25 m]
      load_ends: [surcharge_strips.end, section.wall_center + section.wall_spread, 1000000, section.strip_end, section.line_at + 0.25 m]
      loads: [surcharge_strips.load, section.wall_load, ground.surcharge, section.strip_load, section.line_load]
      has_body: true
      body_xs: [0, footing.width, section.key_front, section.key_back, section.back_edge]
      body_ys: [0, 0, section.key_level, section.key_level, section.back_level]
  section.before_toe: {label: {ja: つま先の前の地表面の高さ, en: Ground level before the toe}, output: body_front, at: section}
  section.behind_heel: {label: {ja: 躯体の後ろの地表面の高さ, en: Ground level behind the wall}, symbol: yb, output: body_back, at: section}

  impossible.ground_in_front:
    label: {ja: "地表面が、つま先の前で根入れ深さと合いません。つま先の下端を原点 [0, 0] として入力してください。", en: "Before the toe, the ground line does not match the embedment. Its origin [0, 0] is the toe's underside."}
    when: given(ground)
    require: abs(section.before_toe - wall.embedment) <= 0.05 m + 0.1 * wall.height
    refuses: ground
  impossible.ground_behind:
    label: {ja: 地表面が、壁の後ろで背面の地盤より低くなっています。x を壁の背面側に向けて取り、壁の前面と天端を通る線にしてください。, en: "Behind the wall, the ground line is lower than the backfill. Let x run towards the soil, and the line over the wall's face and crest."}
    when: given(ground)
    require: section.behind_heel >= ground.level - 0.05 m
    refuses: ground
