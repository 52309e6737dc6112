# A wall taken from a table, a catalogue or a standard drawing is not calculated, so it holds only in plain conditions.
structures: [masonry, certified_precast, hollow_block]
order: 25
rules:
  wall.buried:
    structures: [masonry, certified_precast]
    cases:
      - when: channel.depth > 0
        then: wall.embedment - channel.depth
        assumed: {ja: 根入れ深さと地上高さは、前面の水路の底から測りました。, en: Embedment and exposed height are measured from the bed of the channel in front.}
      - then: wall.embedment
    clause: 盛土規制法施行令 第10条第4号
  site.undermining:  # The section is too shallow to spare any ground in front.
    label: {ja: 前面の斜面・水路が基礎に影響する, en: A slope or channel in front affects the footing}
    structures: [hollow_block]
    formula: given(front_slope) or channel.depth > 0
    assumed: {ja: 空洞ブロックの断面は浅いため、前面の斜面や水路は深さによらず基礎に影響するものとしました。, en: "The section is so shallow that any slope or channel in front affects it."}

  has.two_tier_rules:
    label: {ja: 二段擁壁の規定がある, en: The profile has rules for a wall above}
    formula: false
    assumed: &plain
      ja: 表やカタログの断面は、水平な地表、通常の上載荷重と、自重を支える地盤を前提とするものとしました。
      en: A section from a table or catalogue is taken to presume level ground, an ordinary surcharge, and ground that bears it.
  has.slope_above:
    label: {ja: 上方の斜面の有無, en: Has a slope above}
    formula: >
      (given(backfill.slope_angle) and backfill.slope_angle > 0 or given(backfill.slope_height) and backfill.slope_height > 0)
      and not section.bank_is_far or backfill.remaining_slope > 0
    assumed: *plain
  section.bank_is_far:
    label: {ja: 背面ののり面が影響範囲の外にある, en: The bank behind is out of reach}
    formula: given(backfill.slope_height) and backfill.berm >= 3 * (wall.height + backfill.slope_height)
    assumed: *plain
  section.far_bank:
    dismiss: [backfill.slope_angle, backfill.slope_height]
    when: section.bank_is_far
    assumed: {ja: のり面と擁壁の高さの和の3倍以上離れたのり面は、擁壁に影響しないものとしました。, en: A bank that is three times its own and the wall's height away is taken not to affect the wall.}
  has.further_load:
    label: {ja: 水位・部分載荷・上段擁壁・上方の斜面の有無, en: "Has water, a strip load, or a wall or slope above"}
    formula: >
      water.behind > 0 or water.front > 0 or given(strip) or has.slope_above
      or given(upper_wall) and not has.two_tier_rules
    assumed: *plain
  has.fence_load:
    label: {ja: フェンス荷重の有無, en: Has a fence load}
    formula: given(fence.load) and fence.load > 0
    assumed: *plain

  limits.section_surcharge:
    label: {ja: 標準の断面が見込む上載荷重, en: Surcharge that a standard section allows for}
    structures: [masonry, hollow_block]
    value: 5
    unit: kN/m2
    assumed: {ja: 構造計算によらない標準の断面が見込む上載荷重は、5 kN/m² までとしました。, en: A standard section that is not calculated is taken to allow for a surcharge of up to 5 kN/m².}
  section.loads:
    label: {ja: 標準の断面が見込まない荷重, en: Loads beyond the standard section}
    structures: [masonry, hollow_block]
    when: stated(backfill.surcharge) or has.further_load or has.fence_load or stated(backfill.land_use)
    require: >
      not (has.further_load or has.fence_load or stated(backfill.land_use) and backfill.land_use == "building"
      or given(backfill.surcharge) and backfill.surcharge > limits.section_surcharge)
    miss: unknown
    assumed: {ja: 標準の断面は、背面が水平で水位のない場合のものとしました。, en: "A standard section is taken to be for level, drained ground."}
    reason:
      ja: 水位、部分載荷、上段擁壁、上方の斜面、フェンス荷重、建築物などの大きな上載荷重のいずれかがあります。標準の断面はこれらを見込んでいないため、別に検討が必要です。
      en: The design has water, a strip load, a wall or slope above, a fence load, or a heavy surcharge such as a building. The standard section allows for none of these, so the wall needs a study of its own.

  section.has_bearing:
    label: {ja: 支持力の入力がある, en: A bearing is stated}
    structures: [masonry, hollow_block]
    formula: >
      given(foundation.allowable_bearing) or given(foundation.ultimate_bearing) and not (given(foundation.plate) or given(foundation.sounding))
      or given(foundation.ground) and presumptive_bearing.has_row(foundation.ground) and not measured.has_bearing
    assumed: *plain
  section.bearing:
    label: {ja: 地盤の長期許容応力度, en: Long-term bearing of the ground}
    structures: [masonry, hollow_block]
    least:
      - {when: section.has_bearing, then: foundation.stated_bearing}
      - {when: given(foundation.ultimate_bearing), then: foundation.ultimate_bearing / limits.ultimate_factor}
      - {when: measured.has_bearing, then: measured.bearing}
    assumed: *plain
  section.ground:
    label: {ja: 標準の断面の自重に対する地盤の許容応力度, en: Bearing against the standard section's own weight}
    structures: [masonry, hollow_block]
    when: on_ground and (section.has_bearing or measured.has_bearing)
    require: section.bearing >= 20 kN/m3 * wall.height
    miss: unknown
    unless_shown: shown.settlement
    clause: 盛土規制法施行令 第10条第4号
    assumed: {ja: 標準の断面の接地圧は、壁高1 m当たり 20 kN/m² としました。, en: A standard section is taken to press on the ground with 20 kN/m² for each metre of its height.}
    reason:
      ja: 地盤が擁壁の自重を支えられないおそれがあります。基礎が沈下に対して安全であることを確かめる必要があります。
      en: The ground may not bear the wall's own weight. The footing has to be shown safe against settlement.
