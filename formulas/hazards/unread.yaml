# Items for the hazards that a profile has no calculation for. The engine adds one, `unread`, for all the others.
structures: [wall]
order: 90
rules:
  earthquake:
    label: {ja: 地震時の検討, en: Earthquake}
    unread: [seismic]
    assumed: {ja: 地震時の検討が求められた擁壁は、その検討ができなければ適合としません。, en: A wall that asks for an earthquake check does not pass without one.}
    reason:
      ja: この基準には、当該の構造と条件に対する地震時の検討方法がありません。
      en: This profile has no earthquake case for this structure on those grounds.
  seismic.asked:
    label: {ja: 高さ以外の理由で地震時の検討を要する, en: Something other than its height calls for the earthquake case}
    formula: seismic.required or stated(seismic.importance) and seismic.importance != "ordinary" or stated(seismic.hard_to_restore) and seismic.hard_to_restore
  earthquake.declined:
    dismiss: [seismic.coefficient]
    when: not seismic.required
    reason: {ja: 地震時の検討は求めないとの入力があります。, en: The design says that it asks for no earthquake case.}
  has.earthquake_case:
    label: {ja: 地震時の検討方法がある, en: The profile has an earthquake case}
    formula: false
    retired:
      ja: 地震時の荷重ケースの when が seismic.asked を参照すれば、検討方法があるものと扱われます。
      en: A load case whose `when` reads seismic.asked shows that there is one.

  key.has_method:
    label: {ja: 突起の計算方法がある, en: The profile has a method for keys}
    formula: false

  debris:
    label: {ja: 崩壊土砂, en: Debris}
    unread: [debris]
    assumed: {ja: 崩壊土砂を受ける擁壁は、その検討ができなければ適合としません。, en: A wall that catches debris does not pass without a check for it.}
    reason:
      ja: この基準には、この構造について、崩壊土砂の衝撃力と堆積土圧の検討方法がありません。
      en: This profile has no method for the impact and pressure of debris on this structure.

  landslide:
    label: {ja: すべり土塊の抑止, en: Restraining a slide}
    unread: [landslide]
    assumed: {ja: すべり土塊を抑止する擁壁は、その検討ができなければ適合としません。, en: A wall that restrains a slide does not pass without a check for it.}
    reason:
      ja: この基準には、この構造について、抑止力を荷重とする検討方法がありません。
      en: This profile has no method for a slide's restraint as a load on this structure.

  guardrail:
    label: {ja: 防護柵への衝突, en: Collision with the guard rail}
    unread: [guardrail]
    assumed: {ja: 車両用防護柵を直接設ける擁壁は、衝突時の検討ができなければ適合としません。, en: A wall that carries a guard rail does not pass without a check of a collision.}
    reason:
      ja: この基準には、この構造について、衝突荷重の検討方法がありません。
      en: This profile has no method for a collision on this structure.
  noise_barrier:
    label: {ja: 遮音壁等の風荷重, en: Wind on the noise barrier}
    unread: [noise_barrier]
    assumed: {ja: 遮音壁等を直接設ける擁壁は、風荷重の検討ができなければ適合としません。, en: A wall that carries a noise barrier does not pass without a check of the wind.}
    reason:
      ja: この基準には、この構造について、風荷重の検討方法がありません。
      en: This profile has no method for wind on this structure.
  slope_above:
    label: {ja: 上方の残斜面, en: Slope above}
    structures: [concrete_wall]
    unread: [backfill.remaining_slope, backfill.topsoil]
    assumed: {ja: 上方に斜面のある擁壁は、その斜面を土圧に見込まなければ適合としません。, en: A wall below a slope does not pass while the slope is not in its earth pressure.}
    reason:
      ja: 残斜面の全高を、背面の平場の幅・傾斜角・のり高としても入力してください。崩れ落ちる表土は、その規定のある基準で判定します。
      en: Give the slope's whole height as the berm, angle and height of the ground behind too. Topsoil that may fall needs a profile with a rule for it.

  site:
    label: {ja: 前面の斜面・水路, en: Slope or channel in front}
    unread: [front_slope, channel]
    assumed: {ja: 前面の斜面や水路が基礎に影響する擁壁は、その検討ができなければ適合としません。, en: A wall whose footing is affected by a slope or channel in front does not pass without a check for it.}
    reason:
      ja: この基準には、前面の斜面や水路が根入れ、支持力、斜面全体の安定に及ぼす影響の検討方法がありません。
      en: This profile has no method for what the slope or channel in front does to embedment, bearing and overall stability.
  site.undermining:
    label: {ja: 前面の斜面・水路が基礎に影響する, en: A slope or channel in front affects the footing}
    formula: given(front_slope) or channel.depth > 0 and channel.depth > wall.embedment
  site.shallow_channel:
    dismiss: [channel]
    when: not site.undermining
    assumed: &not_undermined {ja: 水路の底が基礎底面より深くなければ、基礎は洗掘されないものとしました。, en: A channel no deeper than the underside of the base is taken not to undermine it.}
  site.far_slope:
    dismiss: [front_slope]
    when: front_slope.distance >= 3 * (front_slope.height + wall.height)
    assumed: {ja: 斜面と擁壁の高さの和の3倍以上離れた前面の斜面は、擁壁に影響しないものとしました。, en: A slope in front that is three times its own and the wall's height away is taken not to affect the wall.}
  upper_wall.far:
    label: {ja: 上段擁壁が影響範囲の外にある, en: The upper wall is out of reach}
    structures: [concrete_wall, masonry]
    formula: >
      given(upper_wall.distance) and given(upper_wall.height) and not stated(backfill.slope_angle)
      and upper_wall.distance >= 3 * (wall.height + upper_wall.height) + footing.heel
  upper_wall.out_of_reach:
    structures: [concrete_wall]
    dismiss: [upper_wall]
    when: upper_wall.far
    assumed: {ja: 平らな地盤で、2つの擁壁の高さの和の3倍以上離れた上段擁壁は、影響しないものとしました。, en: "On level ground, an upper wall that is three times both heights away is taken to have no effect."}
  has.site_rules:
    label: {ja: 前面の斜面・水路の規定がある, en: The profile has rules for a slope or channel in front}
    formula: false
  channel:
    label: {ja: 前面の水路, en: Channel in front}
    when: not has.site_rules and channel.depth > 0 and not site.undermining
    assumed: *not_undermined
    review:
      ja: 水路による洗掘や、水路の改修時の掘削が、根入れと支持力を損なわないことを確かめてください。
      en: Confirm that neither scour nor work on the channel will take away the embedment and bearing.

  settlement:
    label: {ja: 沈下と地盤の変形, en: Settlement and ground deformation}
    unread: [foundation.settles, foundation.sounding.self_sinking, foundation.submerged]
    unless_shown: shown.settlement
    assumed: &not_computed
      ja: 沈下と液状化は計算しないため、そのおそれのある地盤の擁壁は、別途確認されていなければ適合としません。
      en: Settlement and liquefaction are not computed, so a wall on ground that is prone to them does not pass unless they are shown elsewhere.
    reason:
      ja: 有害な沈下や地盤の変形が生じないことを確かめる必要があります。
      en: It has to be shown that no harmful settlement or deformation of the ground will occur.
  foundation.beneath:
    label: {ja: 改良地盤の下の地盤, en: Ground beneath the improvement}
    when: not measured.counts
    unread: [foundation.friction_angle, foundation.cohesion, foundation.unconfined_strength, foundation.n_value, foundation.plate, foundation.sounding.half_turns]
    unless_shown: shown.settlement
    assumed: *not_computed
    reason:
      ja: 測定値は改良前の地盤のものとしました。改良部の下の地盤が荷重を支えられることを確かめる必要があります。
      en: The measurements are taken as of the ground before it was improved. It has to be shown that the ground beneath the improvement bears.
