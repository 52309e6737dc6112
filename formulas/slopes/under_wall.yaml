# A wall's overall stability: the section takes the wall's loads, and slips pass below its base and key.
structures: [concrete_wall]
order: 35
rules:
  section.concrete_area:
    label: {ja: 躯体の断面積, en: Cross-section of the concrete}
    formula: weights.concrete / concrete.unit_weight
  section.lightest: {label: {ja: 地層の単位体積重量の最小値, en: Least unit weight of the layers}, min: layers.unit_weight, over: layers}
  section.wall_load:
    label: {ja: 躯体が土より重い分の荷重, en: Load for the concrete's weight over soil's}
    formula: max(concrete.unit_weight - section.lightest, 0) * section.concrete_area / footing.width
    assumed:
      ja: 全体の安定では、擁壁を土とみなし、コンクリートが土より重い分を底面幅に載る荷重としました。すべり面は底版と突起の下を通るものに限りました。
      en: For overall stability the wall counts as soil, and what its concrete weighs more is a load over the base's width. Slips pass below the base and key.
  section.strip_start: {label: {ja: 部分載荷の左端, en: Left edge of the strip load}, cases: [{when: has.strip, then: ground.start + strip.offset}, {then: 0}]}
  section.strip_end: {label: {ja: 部分載荷の右端, en: Right edge of the strip load}, cases: [{when: has.strip, then: section.strip_start + strip.width}, {then: 0}]}
  section.strip_load: {label: {ja: 部分載荷の強度, en: Intensity of the strip load}, cases: [{when: has.strip, then: strip.load}, {then: 0}]}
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
      load_starts: [surcharge_strips.start, 0, ground.start, section.strip_start]
      load_ends: [surcharge_strips.end, footing.width, 1000000, section.strip_end]
      loads: [surcharge_strips.load, section.wall_load, ground.surcharge, section.strip_load]
      has_body: true
      body_xs: [0, footing.width, section.key_front, section.key_back, section.back_edge]
      body_ys: [0, 0, section.key_level, section.key_level, section.back_level]
  section.before_toe: {label: {ja: つま先の前の地表面の高さ, en: Ground level before the toe}, output: body_front, at: section}
  section.behind_heel: {label: {ja: 躯体の後ろの地表面の高さ, en: Ground level behind the wall}, output: body_back, at: section}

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

  overall.loads:
    label: {ja: 全体の安定に含まれていない荷重, en: Loads missing from the overall stability}
    when: has.section and (has.water and not given(water.table) or has.upper_load and not given(surcharges))
    assumed: {ja: 擁壁に入力した水位や上段擁壁が断面にない場合、全体の安定は適合としません。, en: Overall stability does not pass while the section lacks the water or upper wall that the wall has.}
    unknown:
      ja: 擁壁の水位や上段擁壁は、断面には自動で入りません。water.table と surcharges にも入力してください。
      en: The wall's water level and upper wall do not enter the section by themselves. Give them as water.table and surcharges too.
