# The thrust of debris that has settled in the pocket, by trial wedge, and its weight on the backfill.
structures: [plain_wall]
rules:
  heap.wall_friction: {label: {ja: 崩壊土砂の壁面摩擦角, en: Wall friction of the debris}, symbol: δd, unit: °}  # A profile supplies it.
  heap.face:
    label: {ja: 崩壊土砂を受ける面と鉛直面のなす角, en: Face that holds the debris from the vertical}
    symbol: αd
    cases:
      - {when: stem.back_batter >= 0 or pocket.depth <= ground.freeboard, then: stem.back_angle}
      - then: 0
        assumed: {ja: 崩壊土砂が落石防護柵に達するため、もたれた壁背面による堆積土圧の低減は見込みません。, en: "The debris reaches the upright fence, so the leaning back earns no reduction of its thrust."}
  heap.at_foot:
    label: {ja: 斜面下端での堆積厚, en: Depth of the deposit at the slope's foot}
    formula: max(pocket.depth - pocket.thinning, 0)
  heap.on_slope:
    label: {ja: 斜面上の堆積の水平長さ, en: Reach of the deposit up the slope}
    formula: heap.at_foot / pocket.closing
  heap.flattest:
    label: {ja: 崩壊土砂内の最も緩いすべり角, en: Flattest slip within the debris}
    cases:
      - {when: heap.on_slope == 0, then: flow.ground_angle}
      - then: atan(tan(debris.deposit_angle) + pocket.depth / (debris.distance + heap.on_slope))
  heap.angle:
    label: {ja: 崩壊土砂のすべり角, en: Slip angle in the debris}
    symbol: ωd
    unit: °
    axis: {from: trial.first, to: trial.last, step: trial.step, points: [heap.flattest]}
  heap.weight:
    label: {ja: 崩壊土砂のくさびの重量, en: Weight of the wedge of debris}
    symbol: Wd
    formula: >
      debris.unit_weight * pocket.depth^2 / 2 * cos(heap.face - debris.deposit_angle) * cos(heap.angle - heap.face)
      / (cos(heap.face)^2 * sin(heap.angle - debris.deposit_angle))
  heap.thrust:
    label: {ja: 崩壊土砂のくさびの土圧, en: Thrust of the wedge of debris}
    symbol: Pd(ω)
    formula: >
      heap.weight * sin(heap.angle - debris.friction_angle)
      / cos(heap.angle - debris.friction_angle - heap.face - heap.wall_friction)
  heap.greatest:
    label: {ja: 崩壊土砂の最大土圧, en: Greatest thrust of the debris}
    symbol: Pd
    max: heap.thrust
    over: heap.angle
    where: heap.angle >= heap.flattest and heap.angle >= debris.friction_angle

  # A slip that meets the steep slope turns up it. A plane parallel to the wall cuts the wedge at the turn, and bears the
  # wall's friction. Each part is then a share of a similar whole wedge, so their thrusts add.
  heap.turn:
    label: {ja: すべり面が斜面に当たる点までの水平距離, en: Distance at which the slip meets the slope}
    symbol: Xt
    formula: debris.distance * (tan(debris.slope_angle) - tan(flow.ground_angle)) / (tan(debris.slope_angle) - tan(heap.angle))
  heap.share:
    label: {ja: すべり面が斜面に当たる点の堆積厚の比, en: Depth at that point over the depth at the wall}
    symbol: rd
    cases:
      - {when: heap.angle >= debris.slope_angle, then: 0}
      - then: >
          max(1 - heap.turn * (tan(heap.angle) - tan(debris.deposit_angle))
          / (pocket.depth * (1 + tan(heap.face) * tan(debris.deposit_angle))), 0)
  heap.slope_thrust:
    label: {ja: 斜面が壁に接する場合のくさびの土圧, en: Thrust of a wedge on a slope that starts at the wall}
    symbol: Pd1
    formula: >
      debris.unit_weight * pocket.depth^2 / 2 * cos(heap.face - debris.deposit_angle) * cos(debris.slope_angle - heap.face)
      / (cos(heap.face)^2 * sin(debris.slope_angle - debris.deposit_angle))
      * sin(debris.slope_angle - debris.slope_friction)
      / cos(debris.slope_angle - debris.slope_friction - heap.face - heap.wall_friction)
  heap.sliding:
    label: {ja: 斜面に沿ってすべる崩壊土砂の土圧, en: Thrust of debris that slides on the slope}
    symbol: Pd2
    max: (1 - heap.share^2) * heap.thrust + heap.share^2 * heap.slope_thrust
    over: heap.angle
    where: >
      heap.angle >= flow.ground_angle and heap.angle > debris.deposit_angle
      and cos(heap.angle - debris.friction_angle - heap.face - heap.wall_friction) > 0

  heap.total:
    label: {ja: 堆積土圧, en: Thrust of the deposit}
    symbol: Pd
    cases:
      - {when: pocket.depth == 0, then: 0}
      - when: heap.face + heap.wall_friction >= 90°
        unknown: {ja: 壁背面が寝すぎていて、主働土圧の式が成り立ちません。, en: The back face is too flat for the active pressure formulas.}
      - {when: heap.greatest >= heap.sliding, then: heap.greatest}
      - then: heap.sliding
        assumed:
          ja: 斜面が擁壁に近いため、堆積土圧は、途中から斜面に沿う折れ線のすべり面で求めました。折れ点で分けた2つの土塊の間には、壁面と同じ摩擦を見込みました。
          en: The slope is close, so the deposit's thrust is that of a slip that turns up the slope. The two blocks either side of the turn have the wall's friction between them.
  heap.surcharge:
    label: {ja: 崩壊土砂の換算上載荷重, en: Debris as a surcharge}
    symbol: qd
    unit: kN/m2
    cases:
      - {when: debris.deposit_angle <= flow.ground_angle, then: debris.unit_weight * pocket.depth}
      - then: debris.unit_weight * (pocket.depth + (tan(debris.deposit_angle) - tan(flow.ground_angle)) * ground.level / 2)
        assumed:
          ja: 堆積面が傾くため、換算上載荷重は、裏込め土の高さと同じ幅での平均の堆積厚から求めました。
          en: The deposit deepens away from the wall, so its surcharge is the mean over a width equal to the backfill's height.
  heap.pressure:
    label: {ja: 堆積土圧の水平成分の深さ当たりの増分, en: Horizontal pressure of the deposit per depth}
    symbol: pd
    unit: kN/m3
    cases:
      - {when: pocket.depth == 0, then: 0}
      - then: 2 * heap.total * cos(heap.face + heap.wall_friction) / pocket.depth^2
  heap.fence_pressure:
    label: {ja: 落石防護柵の付け根での堆積土圧, en: Pressure of the deposit at the foot of the fence}
    unit: kN/m2
    formula: heap.pressure * max(pocket.depth - ground.freeboard, 0)
  heap.fence_force:
    label: {ja: 落石防護柵が受ける堆積土圧の合力, en: Force of the deposit on the fence}
    formula: heap.fence_pressure * max(pocket.depth - ground.freeboard, 0) / 2

blocks:
  # The pressure is a triangle. This is its part above `level`.
  deposit_load:
    takes:
      level: {label: {ja: 断面の高さ, en: level of the section}, unit: m}
    rules:
      height:
        label: {ja: 作用範囲の高さ, en: loaded height}
        symbol: hda
        formula: max(ground.level + pocket.depth - max(level, ground.level), 0)
      rise:
        label: {ja: 地表面からの作用高さ, en: height of action above the ground}
        symbol: yd
        formula: pocket.depth - 2 / 3 * height
      horizontal:
        label: {ja: 水平成分, en: horizontal part}
        symbol: Pdh
        formula: heap.pressure * height^2 / 2
      vertical:
        label: {ja: 鉛直成分, en: vertical part}
        symbol: Pdv
        cases: [{when: earth.bears_down or heap.face + heap.wall_friction < 0, then: horizontal * tan(heap.face + heap.wall_friction)}, {then: 0}]
      moment:
        label: {ja: 水平成分のモーメント, en: moment of the horizontal part}
        symbol: Mdh
        unit: kN·m/m
        formula: horizontal * (ground.level + rise - level)
      vertical_moment:
        label: {ja: 鉛直成分のつま先回りのモーメント, en: moment of the vertical part about the toe}
        symbol: Mdv
        unit: kN·m/m
        formula: vertical * (ground.start - stem.back_batter * min(rise, ground.freeboard))
