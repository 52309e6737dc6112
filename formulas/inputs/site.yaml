# What stands near a wall: another wall above it, a slope below it, a channel beside it.
structures: [wall]
rules:
  upper_wall.distance:
    label: {ja: 上段擁壁までの距離, en: Distance to the upper wall}
    help: {ja: 地表面での壁背面から、上段擁壁のつま先までの水平距離。, en: From the back of this wall at ground level to the upper wall's toe.}
    symbol: Lu
    unit: m
    input: {min: 0, max: 100}
    hazard: load
    worse: lower
  upper_wall.height:
    label: {ja: 上段擁壁の壁高, en: Upper wall height}
    symbol: Hu
    help: {ja: 基礎底面から天端まで。, en: From the underside of its base to its crest.}
    unit: m
    input: {min: 0.1, max: 30, supplied: [wall.height]}
    hazard: load
    worse: higher
  upper_wall.embedment:
    label: {ja: 上段擁壁の根入れ深さ, en: Upper wall embedment}
    symbol: Du
    unit: m
    input: {min: 0, max: 15, supplied: [wall.embedment]}
    hazard: none
    worse: neither
  upper_wall.base_width:
    label: {ja: 上段擁壁の底版幅, en: Upper wall base width}
    symbol: Bu
    unit: m
    input: {min: 0.1, max: 30, supplied: [footing.width, wall.bottom_width]}
    hazard: none
    worse: neither
  upper_wall.vertical_load:
    label: {ja: 上段擁壁の鉛直力, en: Upper wall vertical load}
    help: {ja: 上段擁壁の常時の鉛直力の総和。, en: The sum of vertical forces from its own check in the normal case.}
    symbol: Vu
    unit: kN/m
    input: {min: 0, max: 5000, supplied: [normal.vertical]}
    hazard: load
    worse: higher
  upper_wall.horizontal_load:
    label: {ja: 上段擁壁の水平力, en: Upper wall horizontal load}
    help: {ja: 上段擁壁の常時の水平力の総和。, en: The sum of horizontal forces from its own check in the normal case.}
    symbol: Qu
    unit: kN/m
    input: {min: 0, max: 5000, supplied: [normal.horizontal]}
    hazard: load
    worse: higher
  upper_wall.soil:
    label: {ja: 上下の擁壁の間の土質, en: Soil between the walls}
    help: {ja: 背面が地山の場合にだけ用いる。, en: It counts only in natural ground.}
    input:
      choices: &cliff_soils
        soft_rock: {ja: 軟岩, en: soft rock}
        weathered_rock: {ja: 風化の著しい岩, en: heavily weathered rock}
        firm_soil: {ja: 砂利・真砂土・関東ローム・硬質粘土, en: "gravel, decomposed granite, Kanto loam or hard clay"}
        fill: {ja: 盛土等, en: fill and other soil}
    hazard: none
    worse: [soft_rock, weathered_rock, firm_soil, fill]

  front_slope.soil:
    label: {ja: 前面の斜面の土質, en: Soil of the slope in front}
    input: {choices: *cliff_soils}
    hazard: {kind: slope, when: not given(front_slope.height)}
    worse: [soft_rock, weathered_rock, firm_soil, fill]
  front_slope.height:
    label: {ja: 前面の斜面の高さ, en: Height of the slope in front}
    symbol: Hf
    help: {ja: 斜面の下端から、擁壁前面の地盤面まで。, en: From the foot of the slope up to the ground at the wall.}
    unit: m
    input: {min: 0.1, max: 200}
    hazard: slope
    worse: higher
  front_slope.distance:
    label: {ja: 前面の斜面の下端までの距離, en: Distance to the foot of the slope}
    symbol: Lf
    help: {ja: 斜面の下端から擁壁のつま先までの水平距離。, en: "Horizontal, from the foot of the slope to the toe."}
    unit: m
    input: {min: 0, max: 500}
    hazard: slope
    worse: lower
  front_slope.old_wall:
    label: {ja: 前面の斜面が構造不明の既設擁壁, en: The slope in front is an old wall of unknown build}
    input: {form: flag}
    absent: false
    hazard: weakness
    worse: true

  channel.depth:
    label: {ja: 前面の水路の深さ, en: Depth of the channel in front}
    symbol: Dc
    help: {ja: 擁壁沿いの側溝・水路・河川の、地盤面から底までの深さ。, en: "Of a ditch, channel or river along the wall, from the ground to its bed."}
    unit: m
    input: {min: 0, max: 15}
    absent: 0
    hazard: water
    worse: higher

  steep_slope_works:
    label: {ja: 急傾斜地の崩壊対策としての使用, en: Serves against the collapse of a steep slope}
    input: {form: flag}
    hazard: duty
    worse: true
