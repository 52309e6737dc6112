# The theory of earth pressure. Rankine's and that at rest are uniform states of stress, which fix the dip of the thrust on
# any plane. With that dip as the wall friction, the wedge carries them over to broken ground, water and earthquakes.
method:
  id: earth_pressure
  order: 10
  title: {ja: 土圧, en: Earth pressure}
  choices:
    coulomb: {ja: クーロンの土圧公式, en: Coulomb's formula}
    wedge: {ja: 試行くさび法, en: trial wedge}
    rankine: {ja: ランキン土圧, en: Rankine's}
    at_rest: {ja: 静止土圧, en: at rest}
    table: {ja: 土質による土圧係数, en: coefficient by the soil table}
  named_by: [earth.theory, earth.method]
takes:
  least_coefficient: earth.least_coefficient
  at_rest_coefficient: earth.rest_coefficient
  first_angle: trial.first
  last_angle: trial.last
  angle_step: trial.step
structures: [concrete_wall]
rules:
  earth.has_angle: {label: {ja: 背面土の内部摩擦角が分かっている, en: The backfill's friction angle is known}, formula: given(backfill.friction_angle)}
  earth.table_holds: {label: {ja: 土圧係数の表を使える, en: The soil table may be used}, public: true, formula: false}
  ground.too_steep:
    label: {ja: 背面の斜面が内部摩擦角より急, en: The slope behind is steeper than the friction angle}
    formula: backfill.slope_angle > 0 and backfill.slope_angle > retained.angle
  earth.coulomb_holds:  # An endless slope steeper than φ does not stand, and is left to the wedge to refuse.
    label: {ja: 土圧公式を使える, en: A formula may be used}
    formula: ground.uniform and not ground.too_steep
  earth.theory:
    label: {ja: 土圧の理論, en: Theory of earth pressure}
    clause: chosen
    cases:
      - when: (uses.earth_pressure.table or admits.earth_pressure.table and not (given(method.earth_pressure) or earth.has_angle)) and earth.table_holds
        then: '"table"'
      - {when: uses.earth_pressure.rankine, then: '"rankine"'}
      - {when: uses.earth_pressure.at_rest, then: '"at_rest"'}
      - {when: uses.earth_pressure.wedge or uses.earth_pressure.table and not admits.earth_pressure.coulomb, then: '"wedge"'}
      - then: '"coulomb"'
  earth.method:
    clause: chosen
    cases: [{when: earth.theory == "table" or earth.theory == "wedge" or earth.coulomb_holds, then: earth.theory}, {then: '"wedge"'}]
  earth.friction: {formula: retained.angle}
  earth.least_coefficient: {label: {ja: 土圧係数の下限, en: Least coefficient of earth pressure}, range: [0, 2], symbol: Kmin, public: true, formula: 0}
  trial.first: &trial
    value: 5
    assumed: {ja: 試行くさびのすべり角は、5°から89°までとしました。, en: Trial slips run from 5° to 89°.}
  trial.last: {<<: *trial, value: 89}
  trial.step: {value: 0.5, assumed: {ja: 試行くさびのすべり角は、0.5°刻みとしました。, en: Trial slips run in steps of 0.5°.}}

  earth.slope:
    label: {ja: 壁背面での地表面の傾斜角, en: Ground slope at the wall}
    symbol: β
    cases:
      - {when: ground.run == 0, then: 0}
      - when: ground.berm == 0 and ground.run >= ground.level
        then: ground.slope
      - then: atan(min(max(ground.level - ground.berm, 0), ground.run) * tan(ground.slope) / ground.level)
        assumed: {ja: 地表面が折れているため、土圧の向きを定める β は、壁背面からその高さと同じ距離までの平均勾配としました。, en: "The ground is broken, so the β that sets the dip of the thrust is the mean slope over the wall's height behind it."}
  earth.turn:
    label: {ja: ランキン土圧の向きを定める角度, en: Angle that sets the dip of Rankine's thrust}
    symbol: ψ
    formula: asin(min(sin(earth.slope) / sin(retained.angle), 1)) - min(earth.slope, retained.angle) + 2 * stem.back_angle
  earth.level_rest:
    label: {ja: 静止土圧係数, en: Coefficient at rest}
    symbol: K0
    formula: earth.rest_coefficient * (1 + sin(earth.slope))
    assumed:
      ja: 静止土圧は、背面が傾く場合に (1 + sinβ) 倍し、地震時は係数に水平震度を加えました。主働土圧を下回らないものとし、局所的な荷重の分も同じ比で割り増しました。
      en: Pressure at rest grows by (1 + sin β) under a slope, and its coefficient by kh in an earthquake. It is never below the active one, and a local load's is raised in proportion.
  earth.rest_coefficient:
    label: {ja: 水平な地盤の静止土圧係数, en: Coefficient at rest under level ground}
    public: true
    formula: 1 - sin(retained.angle)
    assumed: {ja: 静止土圧係数は 1 − sinφ としました。, en: The coefficient at rest is 1 − sin φ.}
  earth.is_uniform_stress:
    label: {ja: 土圧の向きを応力状態から定める, en: The state of stress sets the dip of the thrust}
    formula: (uses.earth_pressure.rankine or uses.earth_pressure.at_rest) and earth.theory != "table" and not earth.coefficient_alone
  earth.obliquity:
    label: {ja: 壁背面の法線と土圧のなす角, en: Dip of the thrust from the normal of the back face}
    symbol: δ
    unit: °
    cases:
      - {when: uses.earth_pressure.at_rest, then: atan(stem.back_batter / earth.level_rest) - stem.back_angle}
      - {when: earth.slope == 0 and stem.back_batter == 0, then: 0}
      - then: atan(sin(retained.angle) * sin(earth.turn) / (1 - sin(retained.angle) * cos(earth.turn)))

blocks:
  loads:
    rules:
      load.plane_obliquity:  # On a virtual back, the friction is Rankine's already.
        unit: °
        cases:
          - {when: not earth.is_uniform_stress or plane.virtual and uses.earth_pressure.rankine, then: load.plane_friction}
          - {when: plane.virtual, then: 0}
          - then: earth.obliquity
      load.face_obliquity:
        cases: [{when: earth.is_uniform_stress, then: earth.obliquity}, {then: load.face_friction}]

  thrust:
    rules:
      coefficient:
        cases:
          - {when: uses.earth_pressure.rankine and face == 0 and ground.slope == 0 and tilt == 0, then: tan(45° - retained.angle / 2)^2}
          - then: coulomb
      at_rest: {label: {ja: 静止土圧による, en: the soil is at rest}, formula: uses.earth_pressure.at_rest and earth.is_uniform_stress}
      least_coefficient:
        cases:
          - {when: at_rest, then: "max(earth.level_rest + load.kh_thrust, earth.least_coefficient) / cos(face + wall_friction)"}
          - then: earth.least_coefficient
      local.factor:
        cases: [{when: at_rest, then: "max(earth.rest_coefficient / tan(45° - retained.angle / 2)^2, 1)"}, {then: 1}]
