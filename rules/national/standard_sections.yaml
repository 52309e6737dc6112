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
  site.undermining:  # The section is too shallow to spare any ground in front.
    label: {ja: 前面の斜面・水路が基礎に影響する, en: A slope or channel in front affects the footing}
    structures: [hollow_block]
    formula: given(front_slope) or channel.depth > 0

  has.two_tier_rules:
    label: {ja: 二段擁壁の規定がある, en: The profile has rules for a wall above}
    formula: false
  has.slope_above:
    label: {ja: 上方の斜面の有無, en: Has a slope above}
    formula: >
      given(backfill.slope_angle) and backfill.slope_angle > 0
      or given(backfill.slope_height) and backfill.slope_height > 0 or backfill.remaining_slope > 0
  has.further_load:
    label: {ja: 水位・部分載荷・上段擁壁・上方の斜面の有無, en: "Has water, a strip load, or a wall or slope above"}
    formula: >
      water.behind > 0 or water.front > 0 or given(strip) or has.slope_above
      or given(upper_wall) and not has.two_tier_rules
  has.fence_load:
    label: {ja: フェンス荷重の有無, en: Has a fence load}
    formula: given(fence.load) and fence.load > 0

  limits.section_surcharge:
    label: {ja: 標準の断面が見込む上載荷重, en: Surcharge that a standard section allows for}
    structures: [masonry, hollow_block]
    value: 5
    unit: kN/m2
    assumed: {ja: 構造計算によらない標準の断面が見込む上載荷重は、5 kN/m² までとしました。, en: A standard section that is not calculated is taken to allow for a surcharge of up to 5 kN/m².}
  section.loads:
    label: {ja: 標準の断面が見込まない荷重, en: Loads beyond the standard section}
    structures: [masonry, hollow_block]
    when: >
      has.further_load or has.fence_load or given(backfill.land_use) and backfill.land_use == "building"
      or given(backfill.surcharge) and backfill.surcharge > limits.section_surcharge
    assumed: {ja: 標準の断面は、背面が水平で水位のない場合のものとしました。, en: "A standard section is taken to be for level, drained ground."}
    unknown:
      ja: 水位、部分載荷、上段擁壁、上方の斜面、フェンス荷重、建築物などの大きな上載荷重のいずれかがあります。標準の断面はこれらを見込んでいないため、別に検討が必要です。
      en: The design has water, a strip load, a wall or slope above, a fence load, or a heavy surcharge such as a building. The standard section allows for none of these, so the wall needs a study of its own.
