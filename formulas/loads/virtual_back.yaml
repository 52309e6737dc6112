# The slope that sets the friction on a virtual back. Under a uniform slope it is that slope. Under broken ground, two wedges
# slide from the heel, one on each side of the plane, and it is no steeper than the force that they pass across it.
structures: [concrete_wall]
rules:
  plane.slope:
    label: {ja: 仮想背面での地表面の傾斜角, en: Ground slope at the virtual back}
    symbol: β′
    cases:
      - {when: plane.run == 0, then: 0}
      - {when: ground.berm == 0 and ground.endless or plane.mean_slope == 0, then: plane.mean_slope}
      - then: min(plane.mean_slope, pair.friction)
        assumed:
          ja: 地表面が折れているため、仮想背面の壁面摩擦角を定める β は、仮想背面からその高さと同じ距離までの平均勾配とし、かかとから前後に生じる2つのくさびが及ぼし合う力の傾きを上限としました。
          en: The ground is broken, so the β that sets the friction on the virtual back is the mean slope over one plane's height behind it, and at most the dip of the force between the two wedges that slide from the heel.
  plane.mean_slope:
    label: {ja: 仮想背面より後ろの平均勾配, en: Mean slope behind the virtual back}
    symbol: βm
    cases:
      - {when: plane.berm == 0 and plane.run >= plane.height, then: ground.slope}
      - then: atan(min(max(plane.height - plane.berm, 0), plane.run) * tan(ground.slope) / plane.height)

  pair.angle: {label: {ja: 後方のくさびのすべり角, en: Slip angle of the wedge behind}, symbol: ω2, unit: °, axis: {from: 12, to: 80, step: 2}}
  pair.behind:
    label: {ja: 後方のくさび, en: Wedge behind}
    block: other_wedge
    with: {wedge.angle: pair.angle, height: plane.height, face: 0, berm: plane.berm, run: plane.run}
  pair.share:
    label: {ja: 後方のくさびの重量の比, en: Weight of the wedge behind in proportion}
    symbol: w2
    formula: >
      (pair.behind.wedge.soil + ground.surcharge * pair.behind.wedge.width)
      / (backfill.unit_weight * plane.height^2 / 2 + ground.surcharge * plane.height)
  # The wedge in front lies under the mean slope of the heel, so Coulomb's formula gives its thrust. Equating that with the
  # thrust of the wedge behind leaves a quadratic in the root of the coefficient.
  pair.front:
    label: {ja: かかと上の地表の勾配による係数, en: Term for the ground over the heel}
    symbol: m2
    formula: sin(earth.friction) + cos(earth.friction) * weights.above.rise / max(plane.start, 0.001 mm)
  pair.constant: {label: {ja: つり合い式の定数項, en: Constant of the balance}, symbol: C2, formula: cos(earth.friction) * (cos(earth.friction) + pair.front * pair.share)}
  pair.square:
    label: {ja: つり合い式の2次の係数, en: Coefficient of the square in the balance}
    symbol: C3
    formula: pair.front * (sin(earth.friction) + cos(earth.friction) / tan(pair.angle - earth.friction)) - 1
  pair.coefficient:
    label: {ja: 2つのくさびがつり合う水平土圧係数, en: Horizontal coefficient at which the two wedges balance}
    symbol: Kh
    formula: (pair.constant / (cos(earth.friction) + sqrt(cos(earth.friction)^2 + pair.square * pair.constant)))^2
  pair.steepest:
    label: {ja: くさび間の力の傾きの最大値, en: Greatest dip of the force between the wedges}
    symbol: δ2
    max: atan(pair.share / pair.coefficient - 1 / tan(pair.angle - earth.friction))
    over: pair.angle
    where: pair.angle > earth.friction and cos(earth.friction)^2 + pair.square * pair.constant >= 0
  pair.friction:  # The margin is for the step between the slips.
    label: {ja: くさび間の力の傾き, en: Dip of the force between the wedges}
    formula: max(1.01 * pair.steepest, 0)
