# The layer that a section shows under the base is one more measurement of the ground that the wall rests on.
structures: [concrete_wall]
order: 35
rules:
  drawn.layer: {label: {ja: 基礎底面の直下の地層の番号, en: Number of the layer under the base}, output: body_layer, at: section}
  drawn.has_layer:
    label: {ja: 断面に基礎直下の地層がある, en: The section shows a layer under the base}
    formula: given(ground) and given(layers) and foundation.type == "spread" and drawn.layer > 0
  drawn.angle: {label: {ja: 基礎直下の地層の内部摩擦角, en: friction angle of the layer under the base}, symbol: φd0, sum: layers.friction_angle, over: layers, where: layers == drawn.layer}
  drawn.cohesion: {label: {ja: 基礎直下の地層の粘着力, en: cohesion of the layer under the base}, symbol: C0, sum: layers.cohesion, over: layers, where: layers == drawn.layer}
  drawn.by_layer:
    label: {ja: 断面の地層による, en: By the section's layer}
    block: bearing_ceiling
    with: {friction: drawn.angle, cohesion: drawn.cohesion}
  drawn.bounds_bearing:
    label: {ja: 支持力に上限を与える測定値又は地層がある, en: A measurement or a layer bounds the bearing}
    formula: measured.has_bearing or drawn.has_layer
  drawn.bearing:
    label: {ja: 測定値と断面の地層による長期許容応力度の上限, en: Most long-term bearing by the measurements and the section}
    symbol: qa,max
    least: [{when: measured.has_bearing, then: measured.bearing}, {when: drawn.has_layer, then: drawn.by_layer.bearing}]

  overall.rock:
    label: {ja: 岩盤への接着と断面の整合, en: Bond to rock against the section}
    when: foundation.on_rock and given(ground) and given(bedrock) and drawn.layer > 0
    assumed: {ja: 両立しない入力がある設計は、適合としません。, en: A design whose inputs cannot both be true does not pass.}
    unknown:
      ja: 基礎は岩盤に接着するとの入力ですが、断面の基岩面は基礎底面より下にあります。
      en: The footing is said to be bonded to rock, but the section's bedrock lies below it.
