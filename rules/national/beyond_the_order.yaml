# What a design may describe, but the order has no rule for. None of it may pass unseen.
order: 90
structures: [concrete_wall, masonry, certified_precast]
rules:
  has.earthquake_case:
    label: {ja: 地震時の検討方法がある, en: The profile has an earthquake case}
    formula: false
  earthquake:
    label: {ja: 地震時の検討, en: Earthquake}
    when: seismic.required and not has.earthquake_case
    assumed: {ja: 地震時の検討が求められた擁壁は、その検討ができなければ適合としません。, en: A wall that asks for an earthquake check does not pass without one.}
    unknown:
      ja: この基準には、この構造の地震時の検討方法がありません。
      en: This profile has no earthquake case for this structure.

  debris:
    label: {ja: 崩壊土砂, en: Debris}
    when: given(debris)
    assumed: {ja: 崩壊土砂を受ける擁壁は、その検討ができなければ適合としません。, en: A wall that catches debris does not pass without a check for it.}
    unknown:
      ja: この基準には、崩壊土砂の衝撃力と堆積土圧の検討方法がありません。
      en: This profile has no method for the impact and pressure of debris.

  has.site_rules:
    label: {ja: 前面の斜面・水路の規定がある, en: The profile has rules for a slope or channel in front}
    formula: false
  site:
    label: {ja: 前面の斜面・水路, en: Slope or channel in front}
    clause: 盛土規制法施行令 第9条第3項
    when: (given(front_slope) or given(channel)) and not has.site_rules
    review:
      ja: 前面の斜面や水路は計算に入っていません。根入れ、支持力、斜面全体の安定への影響を確かめてください。
      en: The slope or channel in front is not in the calculation. Check its effect on embedment, bearing and overall stability.
