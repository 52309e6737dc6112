# 資料7 Ⅰ 2.4: the trial wedge, with the surcharge inside it.
structures: [concrete_wall]
rules:
  earth.method:
    cases:
      - when: not earth.has_angle and earth.table_holds
        then: '"table"'
      - then: '"wedge"'
        clause: 資料7 Ⅰ 2.4
  trial.first: {value: 10, clause: 資料7 Ⅰ 2.4}
  trial.last: {value: 85, clause: 資料7 Ⅰ 2.4}
  trial.step: {value: 1, clause: 資料7 Ⅰ 2.4}
  earth.surcharge_arm:
    cases:
      - when: earth.method == "table"
        then: 1/2
        assumed:
          ja: 別表第二による場合はくさびがないため、載荷重による土圧は高さの1/2に作用させました。
          en: With table 2 there is no wedge, so the surcharge's thrust acts at half the height.
      - {then: 1/3, clause: 資料7 Ⅰ 2.4}
  earth.face_friction:
    cases:
      - when: drainage.mat
        then: earth.friction / 2
        assumed: {ja: 透水マットがあるため、壁背面の壁面摩擦角は φ/2 としました。, en: "With a drainage mat, friction on concrete is φ/2."}
      - then: 2 / 3 * earth.friction
        clause: 資料6 1(2)④
