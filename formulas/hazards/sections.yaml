# What a section of ground may state beyond a profile's calculation of its slips.
structures: [slope, concrete_wall]
order: 90
rules:
  back_analysis:
    label: {ja: 強度の逆算, en: Back analysis}
    unread: [back_analysis]
    assumed: {ja: 強度の逆算を求める設計は、その方法がなければ適合としません。, en: A design that asks for back analysis does not pass without a method for it.}
    reason:
      ja: この基準には強度を逆算する方法がありません。逆算の入力を削除し、試験による強度を入力してください。
      en: This profile has no back analysis. Remove it, and give tested strengths.

  total_stress_water:
    label: {ja: 全応力法と地下水, en: Groundwater under total stress}
    when: stress == "total" and (given(water.table) or stated(layers.excess_pressure) or stated(layers.excess_ratio))
    assumed: &no_pore_pressure {ja: 全応力法では、間隙水圧を考慮しません。, en: Total stress counts no pore pressure.}
    review:
      ja: 全応力法の式には間隙水圧がなく、計算でも考慮していません。強度定数が非排水のものであることを確かめてください。排水強度であれば、有効応力法で判定します。
      en: The formula for total stress has no pore pressure, and none is counted. Confirm that the strengths are undrained; drained ones call for effective stress.
  total_stress_pressure:
    dismiss: [layers.excess_pressure, layers.excess_ratio]
    when: stress == "total"
    assumed: *no_pore_pressure

  fill.table:
    label: {ja: 断面の地下水面, en: Water table of the section}
    structures: [slope]
    kernel: gap
    using: {line: water.table, other_line: 0, xs: 0, ys: 0, other_xs: 0, other_ys: 0, start: section.left, end: section.right}
  fill.highest_water: {label: {ja: 地下水面の最高, en: Highest water table}, symbol: "yw,max", structures: [slope], output: greatest, at: fill.table}
  fill.top: {label: {ja: 地表面の最高点の高さ, en: Highest point of the ground line}, symbol: ymax, structures: [slope], output: highest, at: section}
  fill.groundwater:
    label: {ja: 谷埋め盛土の地下水, en: Groundwater in a valley fill}
    structures: [slope]
    when: stated(fill.valley) and fill.valley
    require: given(water.table) and fill.highest_water > fill.top - section.relief
    miss: unknown
    assumed: {ja: 地下水の侵入が想定される盛土は、地下水面がなければ適合としません。, en: A fill that groundwater is expected to enter does not pass without a water table.}
    reason: {ja: 盛土の内部に地下水が侵入すると想定されていますが、断面にのり尻より高い地下水面がありません。, en: "Groundwater is expected to rise into the fill, but the section has no water table above its foot."}
  fill.studied:
    structures: [slope]
    dismiss: [fill.hazardous_land]
    reason: {ja: 安定計算の要否に関わる条件ですが、安定計算は常に行っています。, en: "That decides whether stability must be calculated, and here it always is."}
