# A reinforced wall moves with the soil on its heel, and the thrust acts on the vertical through the heel.
structures: [reinforced_wall]
rules:
  reinforced: {label: {ja: 鉄筋コンクリート造, en: Reinforced}, formula: true}
  carried.weight:
    label: {ja: かかと版上の重量, en: Weight carried on the heel}
    symbol: Wh
    formula: weights.soil.weight + weights.above.weight + wet.weight + ribs.weight - shaped.soil
    assumed:
      ja: 基準の計算方法にならい、かかと上の上載荷重は常に載っているものとしました。
      en: As in the standards' method, the surcharge over the heel is counted as always there.
  carried.moment:
    label: {ja: かかと版上の重量のモーメント, en: Moment of the weight on the heel}
    symbol: Mh
    unit: kN·m/m
    formula: weights.soil.moment + weights.above.moment + wet.moment + ribs.moment - shaped.soil_moment
  carried.height_moment:
    label: {ja: かかと版上の重量の一次モーメント, en: Weight on the heel times its height}
    unit: kN·m/m
    formula: weights.soil.height_moment + weights.above.height_moment + wet.height_moment + ribs.height_moment - shaped.soil_height_moment
  wet.unit_weight:  # The soil's own weight is counted already.
    label: {ja: 水位以下で加わる単位体積重量, en: Unit weight added below the water}
    formula: water.gain

  plane.foot: {label: {ja: 仮想背面の位置, en: Position of the virtual back}, formula: footing.width}
  plane.face: {label: {ja: 仮想背面と鉛直面のなす角, en: Virtual back from the vertical}, symbol: α, unit: °, formula: 0}
  plane.start: {label: {ja: 壁背面から仮想背面までの距離, en: From the wall to the virtual back}, formula: weights.above.reach}
  plane.height:
    label: {ja: 仮想背面の高さ, en: Height of the virtual back}
    symbol: h
    formula: ground.level + weights.above.rise
  plane.berm:
    label: {ja: 仮想背面より後ろの平場, en: Berm beyond the virtual back}
    formula: max(ground.berm - plane.start, 0)
  plane.run:
    label: {ja: 仮想背面より後ろののり面, en: Slope beyond the virtual back}
    formula: ground.run - weights.above.sloping
  plane.slope:
    label: {ja: 仮想背面での地表面の傾斜角, en: Ground slope at the virtual back}
    symbol: β
    cases:
      - when: plane.run == 0
        then: 0
      - when: plane.berm > 0  # Friction helps the wall, so a bank that may lie beyond the wedge earns none.
        then: 0
        assumed:
          ja: 仮想背面は平場にあるため、その壁面摩擦角を定める β は 0 としました。
          en: The virtual back stands in the berm, so the β that sets its friction is 0.
      - when: plane.run >= plane.height
        then: ground.slope
      - then: atan(plane.run * tan(ground.slope) / plane.height)
        assumed:
          ja: 地表面が折れているため、仮想背面の壁面摩擦角を定める β は、仮想背面からその高さと同じ距離までの平均勾配としました。
          en: The ground is broken, so the β that sets the friction on the virtual back is the mean slope over one plane's height behind it.

blocks:
  loads:
    rules:
      load.plane_friction:
        label: {ja: 仮想背面の壁面摩擦角, en: friction on the virtual back}
        symbol: δ
        cases: [{when: earth.coefficient_alone, then: 0}, {then: "min(plane.slope, earth.friction)"}]
