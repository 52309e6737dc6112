# Article 9(3)1 and table 2: earth pressure by calculation, or for fill by its soil.
structures: [concrete_wall]
order: 80
rules:
  fill_soils:
    label: {ja: 別表第二, en: Table 2 (fill soils)}
    clause: 盛土規制法施行令 別表第二
    table:
      keys: {soil: {category: true}}
      columns: {unit_weight: {unit: kN/m3}, coefficient: {}}  # 1.8, 1.7 and 1.6 t/m³
      rows:
        - [gravel, 18, 0.35]
        - [sandy, 17, 0.40]
        - [clay, 16, 0.50]
  class_angles:
    label: {ja: 土質ごとの内部摩擦角, en: Friction angle of each soil class}
    assumed:
      ja: 土質だけが与えられた土の内部摩擦角は、擁壁構造設計指針（枚方市版）表4-3によりました。
      en: A soil known only by its class has the friction angle of 擁壁構造設計指針（枚方市版） 表4-3.
    table:
      keys: {soil: {category: true}}
      columns: {angle: {unit: °}}
      rows:
        - [[rock, gravel], 24]
        - [sandy, 20]
        - [clay, 16]
  backfill.unit_weight:
    default:
      - when: given(backfill.soil) and backfill.state == "fill"
        then: fill_soils.unit_weight(backfill.soil)
        clause: 盛土規制法施行令 別表第二

  earth.table_holds:
    clause: 盛土規制法施行令 第9条第3項第1号
    formula: given(backfill.soil) and backfill.state == "fill" and ground.plainly_loaded and backfill.slope_angle == 0
  backfill.friction_angle:
    default:
      - when: given(backfill.soil)
        unknown:
          ja: 別表第二の土圧係数は、背面が水平な盛土で、水位・部分載荷・切土面・上段擁壁がない常時の場合に限って用います。内部摩擦角を入力してください。
          en: "Table 2 is used only in the normal case, for level fill with no water, strip load, cut or upper wall. Give the friction angle."
  earth.friction:
    clause: 盛土規制法施行令 別表第二
    cases:
      - when: earth.method == "table"
        then: class_angles.angle(backfill.soil)
      - then: retained.angle
  earth.table_coefficient:
    formula: fill_soils.coefficient(backfill.soil)
    clause: 盛土規制法施行令 別表第二
  earth.table_weight:
    clause: 盛土規制法施行令 別表第二
    cases:
      - when: backfill.unit_weight >= fill_soils.unit_weight(backfill.soil)
        then: backfill.unit_weight
      - then: fill_soils.unit_weight(backfill.soil)
        assumed:
          ja: 入力された単位体積重量が表の値より小さいため、土圧には表の値を、抵抗側の重量には入力値を用いました。
          en: The unit weight given is less than the table's, so the thrust uses the table's and the resisting weight uses the one given.
  earth.table_surcharge:
    value: 0
    assumed:
      ja: 別表第二の土圧係数には上載荷重が含まれないものとし、上載荷重の全部を加えました。
      en: "Table 2's coefficients are taken to include no surcharge, so all of it is added."

  backfill.mixed_constants:
    label: {ja: 表の値と試験値の併用, en: Tabulated and own constants together}
    clause: 盛土規制法施行令 第9条第3項第1号
    when: given(backfill.unit_weight) and not earth.has_angle and earth.table_holds
    review:
      ja: 表の土圧係数と、入力された単位体積重量を併用しています。表の2つの値は一組で使うものなので、この組合せでよいか確認してください。
      en: The table's coefficient is used beside the design's own unit weight. The table's two figures go together, so confirm that they may be mixed.
  backfill.table_use:
    label: {ja: 土圧係数の表の適用, en: Use of the soil table}
    clause: 盛土規制法施行令 第9条第3項第1号
    when: earth.method == "table" and (abs(stem.back_angle) > 10° or backfill.state != "fill")
    review:
      ja: 別表第二は盛土の土圧の表で、壁背面の傾きを反映しません。背面が鉛直から10°を超えて傾く擁壁や、地山を支える擁壁に用いてよいか確かめるか、内部摩擦角を入力してください。
      en: Table 2 is for fill, and takes no account of the back face's angle. Confirm that it may serve for a face more than 10° from the vertical, or for natural ground, or give the friction angle.
  backfill.cut:
    label: {ja: 背後の切土面の安定, en: Stability of the cut behind}
    clause: 盛土規制法施行令 第9条第3項第1号
    when: has.cut
    about: [backfill, wall.height]
    review:
      ja: 切土面より緩いすべり面は土圧に見込んでいません。切土面が風化や湧水を考えても自立することと、その位置と勾配を確かめてください。
      en: No slip flatter than the cut is in the thrust. Confirm the cut's position and angle, and that it will stand by itself despite weathering and seepage.
