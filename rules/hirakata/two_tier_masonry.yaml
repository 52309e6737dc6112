# 「二段擁壁の取扱い」Ⅱ-3: where the lower of two walls is masonry.
structures: [masonry]
order: 51
rules:
  has.two_tier_rules: {formula: true, clause: 指針 二段擁壁 Ⅱ-3}
  # A masonry wall below is the lower part of one as high as the two together.
  masonry.design_height:
    clause: 指針 二段擁壁 Ⅱ-3(1)①
    cases:
      - when: has.upper_load
        then: max(upper_wall.toe_level + upper_wall.height, wall.height + upper_wall.exposed) - wall.buried
      - then: wall.exposed
  limits.masonry.top_width:
    clause: 盛土規制法施行令 第10条第1号
    cases:
      - when: masonry.design_height > wall.exposed
        then: >
          masonry.least_top
          + max(limits.masonry.bottom_width - masonry.least_top, 0) * (1 - wall.exposed / masonry.design_height)
        clause: 指針 二段擁壁 Ⅱ-3(1)①
      - then: masonry.least_top
  upper_wall.by_section:
    dismiss: [upper_wall.vertical_load, upper_wall.horizontal_load]
    clause: 指針 二段擁壁 Ⅱ-3(1)①
    reason: {ja: 下段の練積み擁壁は、上下を合わせた高さの断面で照査しています。, en: Masonry below is checked as the section for both walls' height.}

  upper_wall.embedment_share:
    label: {ja: 上段擁壁の高さに対する根入れの比, en: Upper wall's embedment over its height}
    symbol: rDu
    formula: masonry_grounds.embedment_share(backfill.masonry_class)
    clause: 指針 二段擁壁 Ⅱ-3
  upper_wall.least_embedment:
    label: {ja: 上段擁壁の根入れの最小値, en: Upper wall's least embedment at any height}
    symbol: Du,min
    formula: masonry_grounds.embedment(backfill.masonry_class)
    clause: 指針 二段擁壁 Ⅱ-3

blocks:
  two_tier:
    rules:
      embedment:
        label: {ja: 上段擁壁の根入れ深さ, en: Upper wall's embedment}
        require: upper_wall.embedment >= max(upper_wall.embedment_share * upper_wall.exposed, upper_wall.least_embedment)
        clause: 指針 二段擁壁 Ⅱ-3(1)②
        assumed:
          ja: 上段擁壁の根入れは、下段が支える崖の土質の種別に応じた練積み造の値（盛土規制法施行令第10条第4号）としました。
          en: The upper wall's embedment is that of masonry (盛土規制法施行令 article 10, item 4) in the class of soil that the lower wall retains.
