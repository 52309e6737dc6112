# 「二段擁壁の取扱い」, for the lower of two walls. Its Y and Z lines were in figures that the text at hand lacks.
structures: [concrete_wall, masonry]
order: 52
rules:
  upper_wall.exposed:
    label: {ja: 上段擁壁の地上高さ, en: Exposed height of the upper wall}
    symbol: Hu0
    formula: upper_wall.height - upper_wall.embedment
    clause: 指針 二段擁壁 Ⅱ
  upper_wall.beyond_heel:
    label: {ja: 下段のかかとから上段のつま先までの距離, en: From this wall's heel to the upper wall's toe}
    symbol: Lu1
    formula: ground.start + upper_wall.distance - footing.width
    clause: 指針 二段擁壁 Ⅰ
  upper_wall.toe_level:
    label: {ja: 上段擁壁のつま先の高さ, en: Level of the upper wall's toe}
    symbol: yu
    formula: >
      ground.level + min(max(upper_wall.distance - backfill.berm, 0), ground.given_run) * tan(backfill.slope_angle)
      - upper_wall.embedment
    clause: 指針 二段擁壁 Ⅱ
  ground.given_run:
    label: {ja: 入力されたのり面の水平長さ, en: Horizontal length of the slope as given}
    cases:
      - when: backfill.slope_angle > 0 and given(backfill.slope_height)
        then: backfill.slope_height / tan(backfill.slope_angle)
      - then: upper_wall.distance
    clause: 指針 二段擁壁 Ⅰ
  upper_wall.soil:
    default: fill
    assumed: {ja: Y線が最も緩くなる土質としました。, en: It gives the flattest Y line.}
  upper_wall.line_angle:
    label: {ja: Y線の角度, en: Angle of the Y line}
    cases:
      - when: backfill.state == "fill"
        then: cliff_angles.angle("fill")
      - then: cliff_angles.angle(upper_wall.soil)
    clause: 指針 二段擁壁 Ⅰ
  upper_wall.apart:
    label: {ja: 二段擁壁とみなさない位置にある, en: The walls stand apart}
    clause: 指針 二段擁壁 Ⅰ-2
    assumed:
      ja: Y線は下段擁壁のかかとから仮想崖面の角度で立ち上がるものとし、0.4H の H は上下の擁壁の地上高さの大きい方としました。
      en: The Y line rises from the lower wall's heel at the angle of the notional cliff, and the H of 0.4H is the greater of the two exposed heights.
    formula: >
      upper_wall.toe_level < upper_wall.beyond_heel * tan(upper_wall.line_angle)
      and upper_wall.distance >= max(0.4 * max(wall.exposed, upper_wall.exposed), 1.5 m)
  has.upper_load:
    formula: given(upper_wall) and not upper_wall.apart
    clause: 指針 二段擁壁 Ⅰ

  upper_wall.separation:
    label: {ja: 二段擁壁とみなさない上段擁壁, en: Upper wall taken to stand apart}
    clause: 指針 二段擁壁 Ⅰ
    when: given(upper_wall) and upper_wall.apart
    review:
      ja: 上段擁壁のつま先がY線より下側にあるため、その荷重を見込んでいません。間の地盤の土質と、指針の図での位置を確かめてください。
      en: The upper wall's toe lies below the Y line, so its load is left out. Confirm the soil between the walls, and the position on the guideline's figure.
  upper_wall.unloading:
    dismiss: [upper_wall]
    when: upper_wall.apart
    clause: 指針 二段擁壁 Ⅰ
    reason: {ja: 二段擁壁とみなさない位置にあります。, en: The walls stand apart.}
  two_tier:
    label: {ja: 二段擁壁, en: Two-tier wall}
    block: two_tier
    when: has.upper_load

blocks:
  two_tier:
    rules:
      embedment:
        label: {ja: 上段擁壁の根入れ深さ, en: Upper wall's embedment}
        structures: [concrete_wall]
        require: upper_wall.embedment >= max(0.15 * upper_wall.exposed, 35 cm)
        clause: 指針 二段擁壁 Ⅱ
      behind_heel:
        label: {ja: 仮想背面から上段のつま先までの距離, en: Upper toe behind the virtual back}
        structures: [reinforced_wall]
        require: upper_wall.beyond_heel >= 0
        clause: 指針 二段擁壁 Ⅱ-1(1)③
      position:
        label: {ja: 上段擁壁の位置, en: Upper wall's position}
        clause: 指針 二段擁壁 Ⅱ
        assumed: {ja: 出典の図が欠けているため、下段の構造によらず、Z線との関係の確認を求めました。, en: "The source has lost its figures, so the Z line is asked for whatever the lower wall's structure."}
        unless_shown: shown.upper_wall_position
        unknown:
          ja: 上段擁壁のつま先は指針の図のZ線より下側になければならず、その根入れは図の点Aから測ります。Z線の位置は算定していません。
          en: The upper wall's toe must lie below the Z line of the guideline's figure, and its embedment is measured from point A. That line is not computed.
