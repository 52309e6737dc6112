# 「もたれ式擁壁における示力線の照査」: the line stays behind the front of the middle third, and within the body.
structures: [leaning]
order: 50
rules:
  body.step: {formula: stem.height / 20, clause: 指針 示力線の照査}
  limits.body_tension:
    clause: 指針 5-4(1)c
    cases:
      - when: not wall.leans
        then: 0  # It is a gravity wall.
      - then: limits.tension
        assumed:
          ja: 背面が土にもたれる擁壁には、引張力を認めない重力式の規定に代えて示力線の照査を適用し、引張応力度はコンクリートの許容応力度まで認めました。
          en: Where the back leans on the soil, the thrust line takes the place of the gravity wall's ban on tension, and the concrete's allowable tension applies.
  thrust_line:
    label: {ja: 示力線, en: Thrust line}
    block: thrust_line
    with:
      load: normal.load
      depth: body.depths
      pressure_gradient: 2 * normal.thrust.total / plane.height^2  # with the surcharge, and all of it horizontal
  thrust_line.front:
    label: {ja: 前面からの位置と厚さの比（最小）, en: Least position over thickness}
    require: thrust_line.foremost >= 1 / 3
    clause: 指針 示力線の照査①
  thrust_line.back:
    label: {ja: 前面からの位置と厚さの比（最大）, en: Greatest position over thickness}
    require: thrust_line.hindmost <= 1
    clause: 指針 示力線の照査②
