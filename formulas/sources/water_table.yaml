# The water levels that a section's water table gives a wall.
structures: [concrete_wall]
rules:
  drawn.water:
    label: {ja: 壁の背後の地下水面, en: Water table behind the wall}
    kernel: gap
    using: &table
      {line: water.table, other_line: 0, xs: 0, ys: 0, other_xs: 0, other_ys: 0,
       start: "min(stem.back, ground.start)", end: section.back_edge + ground.level / 2}
  drawn.highest_water: {label: {ja: 壁の背後の地下水面の最高, en: Highest water table behind the wall}, symbol: yw1, output: greatest, at: drawn.water}
  drawn.water_behind:
    label: {ja: 断面による背面の水位, en: Water level behind by the section}
    formula: min(drawn.highest_water, ground.level)
    assumed: {ja: 断面による背面の水位は、かかとから壁の高さの1/2だけ後ろまでの地下水面の最高としました。, en: The section's water level behind is the highest of its table up to half the wall's height behind the heel.}
  drawn.toe: {label: {ja: つま先の地下水面, en: Water table at the toe}, kernel: gap, using: {<<: *table, start: -0.01, end: -0.01}}
  drawn.toe_water: {label: {ja: つま先の地下水面の高さ, en: Level of the water table at the toe}, symbol: yw2, output: greatest, at: drawn.toe}
  drawn.water_front:
    label: {ja: 断面による前面の水位, en: Water level in front by the section}
    unit: m
    cases: [{when: given(water.table), then: "min(max(drawn.toe_water, 0), ground.level)"}, {then: 0}]
  water.front: {absent: drawn.water_front}
