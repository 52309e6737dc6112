# 5-3(5) and (6), and 「斜面上に擁壁を設置する場合の取扱い」: embedment, channels and slopes in front.
structures: [concrete_wall, masonry]
order: 60
rules:
  has.site_rules: {formula: true, clause: 指針 5-3(6)}
  wall.buried:  # The bed of a channel deeper than 300 mm counts as the ground.
    clause: 指針 解説5-3(5)
    cases:
      - when: channel.depth > 300 mm
        then: wall.embedment - channel.depth
      - then: wall.embedment
  limits.embedment:
    label: {ja: 根入れ深さの下限, en: Least embedment}
    structures: [concrete_wall]
    formula: max(0.15 * wall.exposed, 35 cm)
    clause: 指針 5-3(5)
  embedment:
    label: {ja: 根入れ深さ, en: Embedment}
    structures: [concrete_wall]
    require: wall.buried >= limits.embedment

  cliff_angles:
    label: {ja: 仮想崖面の角度, en: Angle of the notional cliff}
    clause: 指針 斜面上の擁壁
    table:
      keys: {soil: {category: true}}
      columns: {angle: {unit: °}}
      rows:
        - [soft_rock, 60]
        - [weathered_rock, 40]
        - [firm_soil, 35]
        - [fill, 30]
  front_slope.angle:
    label: {ja: 仮想崖面の角度, en: Angle of the notional cliff}
    symbol: βf
    formula: cliff_angles.angle(front_slope.soil)
    clause: 指針 斜面上の擁壁
  site.embedment:
    label: {ja: 仮想崖面を考慮した根入れ深さ, en: Embedment below the notional cliff}
    symbol: D′f
    cases:
      - when: given(front_slope)
        then: wall.buried - max(front_slope.height - front_slope.distance * tan(front_slope.angle), 0)
        assumed:
          ja: 仮想崖面は斜面の下端から立ち上がるものとし、それより上の土は根入れに数えません。
          en: The notional cliff rises from the foot of the slope, and soil above it does not count as embedment.
      - then: wall.buried
    clause: 指針 斜面上の擁壁
  front_slope.embedment:
    label: {ja: 仮想崖面からの根入れ深さ, en: Embedment below the notional cliff}
    when: given(front_slope)
    require: site.embedment >= limits.embedment
    clause: 指針 斜面上の擁壁
  front_slope.setback:
    label: {ja: 構造不明の下段擁壁からの離れ, en: Setback from the old wall below}
    when: front_slope.old_wall
    require: front_slope.distance - front_slope.height / tan(front_slope.angle) >= max(0.4 * max(wall.exposed, front_slope.height), 1.5 m)
    clause: 指針 二段擁壁 Ⅲ
    assumed:
      ja: 点Aは仮想崖面が地盤面に達する点とし、0.4H の H は上下の擁壁の高さの大きい方としました。
      en: Point A is where the notional cliff reaches the ground, and the H of 0.4H is the greater of the two walls' heights.
  front_slope.survey:
    label: {ja: 斜面上の擁壁, en: Wall on a slope}
    clause: 指針 5-3(6)
    when: given(front_slope)
    about: [front_slope, wall.height, foundation]
    review:
      ja: 十分な調査に基づき、斜面を含めた安全性を確かめてください。擁壁の位置は、指針の図とも照合してください。
      en: Confirm from a thorough survey that wall and slope are safe together, and compare the wall's position with the guideline's figure.
