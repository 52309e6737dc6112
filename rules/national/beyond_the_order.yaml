# What a design may describe, but the order has no rule for. None of it may pass unseen.
order: 90
structures: [concrete_wall, masonry, certified_precast, hollow_block]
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

  landslide:
    label: {ja: すべり土塊の抑止, en: Restraining a slide}
    when: given(landslide)
    assumed: {ja: すべり土塊を抑止する擁壁は、その検討ができなければ適合としません。, en: A wall that restrains a slide does not pass without a check for it.}
    unknown:
      ja: この基準には、抑止力を擁壁の荷重とする検討方法がありません。
      en: This profile has no method for a slide's restraint as a load on a wall.

  slope_above:
    label: {ja: 上方の残斜面, en: Slope above}
    structures: [concrete_wall]
    when: backfill.remaining_slope > 0 and backfill.slope_angle == 0
    assumed: {ja: 上方に斜面のある擁壁は、その斜面を土圧に見込まなければ適合としません。, en: A wall below a slope does not pass while the slope is not in its earth pressure.}
    unknown:
      ja: 上方の残斜面が土圧に含まれていません。backfill.berm、slope_angle、slope_height として入力してください。
      en: The slope above is not in the earth pressure. Give it as backfill.berm, slope_angle and slope_height.

  has.site_rules:
    label: {ja: 前面の斜面・水路の規定がある, en: The profile has rules for a slope or channel in front}
    formula: false
  site.undermining:
    label: {ja: 前面の斜面・水路が基礎に影響する, en: A slope or channel in front affects the footing}
    structures: [concrete_wall, masonry, certified_precast]
    formula: given(front_slope) or channel.depth > 0 and channel.depth > wall.embedment
  site:
    label: {ja: 前面の斜面・水路, en: Slope or channel in front}
    when: not has.site_rules and site.undermining
    assumed: {ja: 前面の斜面や水路が基礎に影響する擁壁は、その検討ができなければ適合としません。, en: A wall whose footing is affected by a slope or channel in front does not pass without a check for it.}
    unknown:
      ja: この基準には、前面の斜面や水路が根入れ、支持力、斜面全体の安定に及ぼす影響の検討方法がありません。
      en: This profile has no method for what the slope or channel in front does to embedment, bearing and overall stability.
  channel:
    label: {ja: 前面の水路, en: Channel in front}
    when: not has.site_rules and channel.depth > 0 and not site.undermining
    assumed: {ja: 水路の底が基礎底面より深くなければ、基礎は洗掘されないものとしました。, en: A channel no deeper than the underside of the base is taken not to undermine it.}
    review:
      ja: 水路による洗掘や、水路の改修時の掘削が、根入れと支持力を損なわないことを確かめてください。
      en: Confirm that neither scour nor work on the channel will take away the embedment and bearing.
