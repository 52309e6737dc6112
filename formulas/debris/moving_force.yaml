# The pressure of debris that runs down a steep slope and across the ground before a catch wall.
structures: [plain_wall]
rules:
  # A profile supplies these.
  flow.height: {label: {ja: 移動の高さ, en: Height of the moving debris}, symbol: hsm, unit: m}
  flow.relief: {label: {ja: 衝撃力緩和係数, en: Impact reduction factor}, symbol: α′}

  has.debris:
    label: {ja: 待受式, en: Catches debris}
    formula: given(debris)
  flow.approach:
    label: {ja: 斜面下端までの地表, en: Ground before the steep slope}
    block: overburden
    with: {reach: debris.distance}
  flow.ground_angle:
    label: {ja: 斜面下端からの平坦部の傾斜度, en: Angle of the ground before the steep slope}
    symbol: θd
    cases:
      - when: debris.distance == 0 and ground.slope < debris.slope_angle  # As at any distance, however short.
        then: ground.slope
      - {when: flow.approach.sloping == 0, then: 0}
      - {when: flow.approach.sloping == debris.distance, then: ground.slope}
      - then: atan(flow.approach.rise / debris.distance)
        assumed: {ja: 擁壁と斜面下端の間の地表が折れているため、その平均の傾斜度を用いました。, en: "The ground between the wall and the steep slope is broken, so its mean angle is used."}
  flow.grains:
    label: {ja: 土石等の比重と容積濃度による係数, en: Buoyant weight of the grains}
    symbol: (σ−1)c
    formula: (debris.specific_gravity - 1) * debris.concentration
  flow.drag:
    label: {ja: 流体抵抗の係数, en: Drag term}
    symbol: a
    formula: 2 * debris.drag / (flow.grains + 1)
  flow.on_slope:
    label: {ja: 急傾斜地, en: On the steep slope}
    block: flow_drive
    with: {angle: debris.slope_angle}
  flow.on_slope.drive: {symbol: bu}
  flow.on_ground:
    label: {ja: 平坦部, en: On the ground before it}
    block: flow_drive
    with: {angle: flow.ground_angle}
  flow.on_ground.drive: {symbol: bd}
  flow.at_foot:
    label: {ja: 斜面の流下による係数, en: Momentum term at the slope's foot}
    symbol: f1
    formula: >
      flow.on_slope.drive / flow.drag
      * (1 - exp(-2 * flow.drag * debris.slope_height / (flow.height * sin(debris.slope_angle))))
      * cos(debris.slope_angle - flow.ground_angle)^2
  flow.decay:
    label: {ja: 平坦部での減衰率, en: Decay across the ground}
    symbol: f2
    formula: exp(-2 * flow.drag * debris.distance / flow.height)
  flow.force:  # Debris that stops short of the wall exerts none.
    label: {ja: 移動の力, en: Force of the moving debris}
    symbol: Fsm
    unit: kN/m2
    formula: >
      max(debris.density * 9.81 m/s2 * flow.height
      * (flow.at_foot * flow.decay + flow.on_ground.drive / flow.drag * (1 - flow.decay)), 0)
  flow.impact:
    label: {ja: 衝撃力, en: Impact pressure}
    symbol: F
    unit: kN/m2
    formula: flow.relief * flow.force

blocks:
  flow_drive:
    takes:
      angle: {label: {ja: 傾斜度, en: angle}, symbol: θ, unit: °}
    rules:
      drive:
        label: {ja: 駆動の係数, en: driving term}
        formula: cos(angle) * (tan(angle) - flow.grains / (flow.grains + 1) * tan(debris.friction_angle))

  # The impact acts level, from the ground up. This is its part above `level`.
  impact_load:
    takes:
      level: {label: {ja: 断面の高さ, en: level of the section}, unit: m}
    rules:
      height:
        label: {ja: 作用範囲の高さ, en: loaded height}
        symbol: hF
        formula: max(ground.level + flow.height - max(level, ground.level), 0)
      force:
        label: {ja: 水平力, en: force}
        symbol: FH
        formula: flow.impact * height
      moment:
        label: {ja: モーメント, en: moment}
        symbol: MF
        unit: kN·m/m
        formula: force * (ground.level + flow.height - height / 2 - level)
