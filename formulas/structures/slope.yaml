structure:
  id: slope
  title: {ja: 盛土・斜面, en: Fill or slope}
  aliases: [盛土, 斜面, のり面]
  example:
    ground: "[[0, 0], [10, 0], [20.8, 6], [36, 6]]"
    layers.1.unit_weight: 18
    layers.1.cohesion: 15
    layers.1.friction_angle: 30
    fill.height: 6
    fill.area: 1200
    fill.base_angle: 5
structures: [slope]
rules:
  fill.height: {label: {ja: 盛土の高さ, en: Height of the fill}, symbol: H, help: {ja: 盛土がなければ 0。, en: 0 if there is none.}, unit: m, input: {min: 0, max: 200}, hazard: slope, worse: higher}
  fill.area: {label: {ja: 盛土をする土地の面積, en: Area filled}, symbol: A, unit: m2, input: {min: 0, max: 10000000}, hazard: none, worse: higher}
  fill.base_angle:
    label: {ja: 盛土前の地盤面の角度, en: Angle of the ground before filling}
    symbol: θ0
    unit: °
    input: {form: slope, min: 0, max: 90}
    hazard: none
    worse: higher
  fill.valley:
    label: {ja: 谷埋め盛土, en: Fills a valley}
    help: {ja: 地下水位が盛土前の地盤面を超え、盛土の内部に侵入すると想定される谷の形状。, en: Shaped so that groundwater is expected to rise above the old ground into the fill.}
    input: {form: flag}
    hazard: water
    worse: true
  fill.hazardous_land:
    label: {ja: 災害のおそれが特に大きい土地, en: Land of special hazard}
    help: {ja: 山間部で河川の流水が継続して存する土地など、主務省令で定める土地。, en: "As the ministerial ordinance defines it, such as a mountain stream's bed."}
    input: {form: flag}
    hazard: duty
    worse: true
  land_use:
    label: {ja: 盛土の土地利用, en: Land use on the fill}
    input:
      choices:
        housing: {ja: 宅地, en: housing}
        yard: {ja: 露天駐車場・資材置場等, en: "open parking, a storage yard or the like"}
    hazard: none
    worse: [yard, housing]

  section.body_inertia: {label: {ja: 躯体の重心の低さによる補正, en: Correction for the low centroid of a wall}, symbol: ΔMD, unit: kN·m/m, value: 0}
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
      load_starts: surcharge_strips.start
      load_ends: surcharge_strips.end
      loads: surcharge_strips.load
      has_body: false
      body_xs: 0
      body_ys: 0
