# What a section of ground must be like. A structure defines `section` itself, with its own loads.
structures: [slope, concrete_wall]
rules:
  has.section:
    label: {ja: 地盤の断面の有無, en: The ground is given in section}
    formula: given(ground) or given(layers) or given(slip) or given(bedrock) or given(surcharges) or given(restraint)
  surcharge_strips.start:
    label: {ja: 載荷範囲の左端, en: Left edge of the load}
    cases: [{when: given(surcharges.load) or given(surcharges.start), then: "min(surcharges.start, surcharges.end)"}, {then: 0}]
  surcharge_strips.end:
    label: {ja: 載荷範囲の右端, en: Right edge of the load}
    cases: [{when: given(surcharges.load) or given(surcharges.start), then: "max(surcharges.start, surcharges.end)"}, {then: 0}]
  surcharge_strips.load:
    label: {ja: 載荷範囲の荷重, en: Load between them}
    cases: [{when: given(surcharges.load) or given(surcharges.start) or given(surcharges.end), then: surcharges.load}, {then: 0}]
  section.left: {label: {ja: 地表面の左端, en: Left end of the ground line}, symbol: xmin, output: left, at: section}
  section.right: {label: {ja: 地表面の右端, en: Right end of the ground line}, symbol: xmax, output: right, at: section}
  section.relief: {label: {ja: 地表面の高低差, en: Rise of the ground line}, symbol: ΔH, output: relief, at: section, public: true}
  section.crossing: {label: {ja: 交差する地層の番号, en: Number of the layer that crosses}, output: crossing, at: section}
  section.first_top:
    label: {ja: 最上層の上面の入力, en: The first layer has a top}
    sum: layers.top
    over: layers
    where: layers == 1
  section.stray_loads:
    label: {ja: 地表面の外にある載荷重の数, en: Loads beyond the ground line}
    sum: 1
    over: surcharges
    where: surcharge_strips.load > 0 and (surcharge_strips.end <= surcharge_strips.start or surcharge_strips.end <= section.left or surcharge_strips.start >= section.right)
  section.light_layers:
    label: {ja: 飽和すると軽くなる地層の数, en: Layers that lose weight when saturated}
    sum: 1
    over: layers
    where: layers.saturated_weight < layers.unit_weight

  impossible.first_top:
    label: {ja: 最上層の上面は地表面です。最初の地層から top を削除してください。, en: The first layer starts at the ground. Remove its top.}
    when: has.section
    require: not section.first_top > 0
    refuses: layers.top
  impossible.crossing:
    label: {ja: 地層の上面が、1つ上の地層の上面と地中で交差しています。次の番号の地層を見直し、地層を上から順に並べてください。, en: "A layer's top crosses that of the layer before, underground. List the layers from the top down, and mend the one with this number."}
    when: has.section
    require: section.crossing <= 0
    refuses: layers.top
  impossible.stray_load:
    label: {ja: 載荷範囲が地表面の外にあるか、幅がありません。始点と終点の x を見直してください。, en: A load lies beyond the ground line or has no width. Check the x of its start and end.}
    when: given(surcharges)
    require: not section.stray_loads > 0
    refuses: surcharges.start
  impossible.saturated_layer:
    label: {ja: 飽和単位体積重量が単位体積重量より小さくなっています。水中重量ではなく飽和重量を入力してください。, en: "A layer's saturated weight is less than its unit weight. Give the saturated weight, not the buoyant one."}
    when: has.section
    require: not section.light_layers > 0
    refuses: layers.saturated_weight
  impossible.two_slips:
    label: {ja: すべり面は円か折れ線の一方です。slip.radius か slip.line を削除してください。, en: A slip is a circle or a line. Remove slip.radius or slip.line.}
    require: not (given(slip.radius) and given(slip.line))
    refuses: slip.radius
  impossible.restraint_arm:
    label: {ja: 腕の長さは、すべり面ごとに異なります。すべり面を指定するか、restraint.arm を削除してください。, en: "An arm belongs to one slip. Give the slip, or remove restraint.arm."}
    require: given(slip) or not given(restraint.arm)
    refuses: restraint.arm
  impossible.long_arm:
    label: {ja: 対策工の腕の長さが、すべり円の半径を超えています。restraint.arm を見直してください。, en: "The countermeasure's arm exceeds the slip's radius. Check restraint.arm."}
    when: given(slip.radius) and given(restraint.arm)
    require: restraint.arm <= slip.radius
    refuses: restraint.arm

  given_slip: {label: {ja: 指定したすべり面, en: Given slip}, block: slip_geometry, with: {searched: false}}
  impossible.circle:
    label: {ja: 円が地表面から土塊を切り取りません。円の下半分が、地表面の範囲内で地表面と2回交わるよう、中心と半径を見直すか地表面を延ばしてください。, en: "The circle cuts no mass out of the ground. Its lower half must cross the ground line twice: check the centre and radius, or extend the ground."}
    when: given(slip.radius)
    require: given_slip.cut
    refuses: slip.radius
  impossible.line:
    label: {ja: すべり面が地表面から土塊を切り取りません。鉛直の区間がなく、地中を通り、両端が地表面に達する折れ線にしてください。, en: "The slip cuts no mass out of the ground. It must run underground with no vertical part, and reach the ground line at both ends."}
    when: given(slip.line)
    require: given_slip.cut
    refuses: slip.line
  impossible.moment_center:
    label: {ja: モーメントの中心が、すべり面のいずれかの区間の延長より下にあります。中心を土塊の上方に取ってください。, en: The moment centre lies below the run of some part of the slip. Place it above the mass.}
    when: given(slip.line)
    require: given_slip.least_arm > 0
    refuses: slip.center.y
