# 第6条第1項 and 第2項: the height of a cliff, whether a building beside it needs a wall, and the exemptions.
structures: [cliff_site]
order: 10
rules:
  cliff.line: {label: {ja: がけ高を定める斜線のこう配, en: Gradient of the line that sets the height}, symbol: i, value: 1/2, clause: &height 建築安全条例 第6条第1項}
  cliff.upper_foot:
    label: {ja: がけの下端から上の斜面の下端までの水平距離, en: From the foot of the cliff to that of the upper face}
    symbol: x2
    formula: cliff.height * tan(90° - cliff.angle) + cliff.upper.berm
    clause: *height
  cliff.spare:  # How far the ground lies above that line.
    label: {ja: 上の斜面の下端が斜線をこえる高さ, en: Height of the upper face's foot above the line}
    symbol: Δh
    formula: cliff.height - cliff.line * cliff.upper_foot
    clause: *height
  cliff.loss:
    label: {ja: 上の斜面の高さ1当たりに斜線へ近づく量, en: What the upper face loses against the line for each metre up}
    symbol: k
    formula: cliff.line * tan(90° - cliff.upper.angle) - 1
    clause: *height
  cliff.counted:
    label: {ja: がけ高, en: Height of the cliff}
    symbol: H
    unit: m
    clause: *height
    cases:
      - {when: given(cliff.upper) and cliff.spare > cliff.loss * cliff.upper.height, then: cliff.height + cliff.upper.height}
      - {when: given(cliff.upper) and cliff.spare > 0, then: cliff.height + cliff.spare / cliff.loss}
      - {when: cliff.angle > atan(cliff.line), then: cliff.height}
      - then: 0
  limits.cliff_height: {label: {ja: 擁壁を要しないがけ高の上限, en: Greatest cliff that needs no wall}, unit: m, value: 2, clause: &need 建築安全条例 第6条第2項}
  limits.cliff_reach: {label: {ja: 規制の及ぶ水平距離, en: Reach of the rule}, symbol: La, formula: 2 * cliff.counted, clause: *need}
  cliff.in_reach:
    label: {ja: 高さ2 mを超えるがけの規制範囲内, en: Within reach of a cliff over 2 m}
    formula: cliff.counted > limits.cliff_height and building.distance <= limits.cliff_reach
    clause: *need
  cliff.steepest:
    label: {ja: 最も急な斜面のこう配, en: Angle of the steepest face}
    symbol: θ
    clause: &first 建築安全条例 第6条第2項第1号
    cases: [{when: cliff.counted > cliff.height, then: "max(cliff.angle, cliff.upper.angle)"}, {then: cliff.angle}]

  exempt.gentle: {label: {ja: こう配が30度以下, en: It is no steeper than 30°}, formula: cliff.steepest <= 30°, clause: *first}
  exempt.treated: {label: {ja: 安全な切土又は特殊な構法, en: It is a safe cut or specially built}, formula: cliff.treatment != "bare" and shown.face_safe, clause: *first}
  exempt.sound: {label: {ja: がけ上で、がけに支障がない, en: It is above a sound cliff}, formula: shown.cliff_sound and building.position == "above", clause: &second 建築安全条例 第6条第2項第2号}
  exempt.strong: {label: {ja: がけ下の鉄筋コンクリート造等, en: It is of concrete and below}, formula: building.frame != "other" and building.position == "below", clause: &third 建築安全条例 第6条第2項第3号}
  exempt.far: {label: {ja: がけ下で、相当の距離にある, en: It is below and far enough}, formula: shown.out_of_reach and building.position == "below", clause: *third}
  cliff.needs_wall:
    label: {ja: 擁壁が必要, en: A wall is needed}
    formula: cliff.in_reach and not (exempt.gentle or exempt.treated or exempt.sound or exempt.strong or exempt.far)
    clause: *need

  clearance:
    label: {ja: がけの下端からの距離, en: Distance from the foot of the cliff}
    when: not cliff.relies_on_wall
    require: building.distance > limits.cliff_reach
    shows: [cliff.counted]
    reason:
      ja: がけ高の2倍以内にあり、ただし書にも該当しないため、高さ2 mを超える擁壁が必要です。
      en: It lies within twice the cliff's height and no exemption applies, so it needs a wall over 2 m high.
    except:
      - when: cliff.counted <= limits.cliff_height
        status: pass
        reason: {ja: がけ高が2 m以下のため、擁壁は必要ありません。, en: "The cliff is no higher than 2 m, so it needs no wall."}
      - when: cliff.in_reach and not cliff.needs_wall
        status: pass
        reason: {ja: がけ高の2倍以内ですが、ただし書に該当するため、擁壁は必要ありません。, en: "It lies within twice the cliff's height, but an exemption applies, so it needs no wall."}
  cliff.upper_distance:  # A building on the level ground between the two faces may reach up to the upper one.
    label: {ja: 上の斜面の下端からの水平距離, en: Distance from the foot of the upper face}
    symbol: L2
    clause: *need
    cases:
      - {when: building.position == "below", then: building.distance + cliff.upper_foot}
      - then: max(building.distance - cliff.upper_foot, 0)
  upper_clearance:
    label: {ja: 上の斜面の下端からの距離, en: Distance from the foot of the upper face}
    when: >
      given(cliff.upper) and cliff.upper.height > limits.cliff_height and cliff.upper.angle > 30°
      and not (cliff.counted == cliff.height + cliff.upper.height and (cliff.in_reach or exempt.treated or exempt.sound))
    require: cliff.upper_distance > 2 * cliff.upper.height
    miss: unknown
    clause: *need
    reason:
      ja: 上の斜面は、それ自体が高さ2 mを超えるがけです。この設計からは除き、その下端から測った別の設計として照査してください。
      en: The upper face is a cliff over 2 m in its own right. Take it out of this design, and check it as another, measured from its own foot.
  cliff.gentle:
    dismiss: [cliff]
    when: cliff.counted == 0
    clause: *height
    reason: {ja: 二分の一こう配の斜線をこえる部分がなく、がけに当たりません。, en: "No part rises above the 1:2 line, so it is no cliff."}
  exemption.gentle:
    label: {ja: こう配が30度以下の斜面, en: Face no steeper than 30°}
    when: cliff.in_reach and exempt.gentle
    clause: *first
    about: &facts [cliff, building]
    review: {ja: 斜面に安全上の支障がないことを確かめてください。, en: Confirm that nothing about the face is unsafe.}
  exemption.treated:
    label: {ja: 堅固な地盤の切土・特殊な構法, en: Cut in firm ground or special method}
    when: cliff.in_reach and exempt.treated
    clause: *first
    about: *facts
    unless_shown: shown.face_safe
    unknown: &unshown {ja: 安全であることは、別の図書で確かめる必要があります。, en: Other documents have to show that it is safe.}
  exemption.sound:
    label: {ja: がけ又は既設の擁壁の構造耐力, en: Soundness of the cliff or its existing wall}
    when: cliff.in_reach and exempt.sound
    clause: *second
    about: *facts
    unless_shown: shown.cliff_sound
    unknown: *unshown
  exemption.strong:
    label: {ja: がけ下の鉄筋コンクリート造等, en: Concrete building below the cliff}
    when: cliff.in_reach and exempt.strong
    clause: *third
    about: *facts
    review: {ja: 主要構造部と、がけに面する開口部を図面で確かめてください。, en: "Confirm the main structure on the drawings, and the openings that face the cliff."}
  exemption.far:
    label: {ja: がけからの相当の距離, en: Safe distance from the cliff}
    when: cliff.in_reach and exempt.far
    clause: *third
    about: *facts
    unless_shown: shown.out_of_reach
    unknown: *unshown

  exception.thresholds: {exception: {by: [jump]}, clause: *need}
  exception.no_upper_face:
    exception: {by: [absence], inputs: ["cliff.upper.*"]}
    assumed: {ja: 上の斜面の省略は、それがないことを表します。, en: Leaving out the upper face means that there is none.}
  exception.agreement_with_wall:
    exception: {by: [worse, absence], inputs: ["cliff.*", cliff_wall.berm], items: [wall.slope_above, upper_clearance]}
    assumed: {ja: がけの形が変わると、擁壁の計算との整合や、上の斜面を別のがけとするかどうかも変わります。, en: "The cliff's shape decides whether it agrees with the wall's, and whether its upper face is a cliff apart."}
  exception.one_cliff:
    exception: {by: [worse], inputs: [building.distance], items: [upper_clearance]}
    assumed: {ja: 全体のがけの規制範囲内では、上の斜面もそのがけの一部として照査します。, en: "Within reach of the whole cliff, the upper face is checked as part of it."}
