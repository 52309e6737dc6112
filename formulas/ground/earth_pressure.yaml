# Active thrust on a plane, by a soil table, by Coulomb and Mononobe-Okabe, or by trial wedge.
# Each method gives the soil's share apart from the loads', since they act at different heights.
structures: [concrete_wall]
rules:
  # A profile supplies these. One that has no table leaves the table's three as they are.
  earth.method:
    label: {ja: 土圧の算定方法, en: Earth pressure method}
  earth.table_coefficient:
    label: {ja: 土質による土圧係数, en: Tabulated earth pressure coefficient}
    symbol: Ka
    cases: [{needs: [backfill.friction_angle]}]
  earth.table_weight:
    label: {ja: 表の土圧係数に乗じる単位体積重量, en: Unit weight that goes with the tabulated coefficient}
    symbol: γ
    formula: backfill.unit_weight
  earth.table_surcharge:
    label: {ja: 土圧係数に含まれる上載荷重, en: Surcharge included in the tabulated coefficient}
    symbol: qK
    unit: kN/m2
    formula: 0
  earth.surcharge_arm:
    label: {ja: 上載荷重による土圧の作用高さの比, en: Height of the surcharge thrust over the plane's height}
  earth.friction:
    label: {ja: 壁面摩擦角を定める内部摩擦角, en: Friction angle that sets the wall friction}
    symbol: φ
  retained.angle: {label: {ja: 計算に用いる内部摩擦角, en: Friction angle used}, public: true, formula: backfill.friction_angle}
  earth.face_friction:
    label: {ja: 壁背面の壁面摩擦角, en: Wall friction on concrete}
    symbol: δ
  earth.bears_down: {label: {ja: 土圧の鉛直成分を見込む, en: The vertical part of a thrust counts}, formula: true}
  earth.coefficient_alone:
    label: {ja: 土圧係数だけが与えられている, en: The coefficient is all that is given of the soil's strength}
    cases:
      - when: given(backfill.coefficient) and not (given(backfill.friction_angle) or given(backfill.soil) or given(backfill.n_value))
        then: true
        assumed: {ja: 土圧係数だけが与えられているため、壁面摩擦角は 0 としました。, en: "Only the coefficient is given, so no wall friction is counted."}
      - then: false

blocks:

  thrust:
    include: [trial_wedge, local_load]
    takes:
      load: {label: {ja: 荷重ケース, en: load case}}
      level: {label: {ja: 作用面の下端の高さ, en: level of the plane's foot}, unit: m}
      height: {label: {ja: 作用面の高さ, en: height of the plane}, symbol: h, unit: m}
      face: {label: {ja: 作用面と鉛直面のなす角, en: plane from the vertical}, symbol: α, unit: °}
      wall_friction: {label: {ja: 壁面摩擦角, en: wall friction}, symbol: δ, unit: °}
    rules:
      # The plane ends where the ground meets the wall, unless it is placed farther back.
      start: {label: {ja: 壁背面から作用面までの距離, en: distance from the wall to the plane}, unit: m, formula: 0}
      berm: {label: {ja: 作用面より後ろの平場, en: berm beyond the plane}, formula: ground.berm}
      run: {label: {ja: 作用面より後ろののり面, en: slope beyond the plane}, formula: ground.run}

      tilt:
        label: {ja: 地震合成角, en: seismic angle}
        symbol: θ
        formula: atan(load.kh_thrust)
      slack:
        label: {ja: 内部摩擦角と地表面の傾斜角・地震合成角の差, en: friction angle less the slope and seismic angle}
        cases:
          - when: retained.angle >= ground.slope + tilt
            then: max(retained.angle - ground.slope - tilt, 0)
          - then: 0
            assumed:
              ja: φ − β − θ が負のため、土圧係数の式で sin(φ − β − θ) を 0 としました。背面の斜面自体の安定は別に確かめてください。
              en: φ − β − θ is negative, so its sine is taken as 0 in the earth pressure coefficient. Check the slope behind for its own stability.
      root:
        label: {ja: 土圧係数の根号の項, en: root term of the coefficient}
        symbol: ζ
        formula: >
          sqrt(sin(retained.angle + wall_friction) * sin(slack)
          / (cos(face + wall_friction + tilt) * cos(face - ground.slope)))
      coulomb:
        label: {ja: 主働土圧係数, en: coefficient by Coulomb or Mononobe-Okabe}
        symbol: K
        formula: >
          cos(retained.angle - face - tilt)^2
          / (cos(tilt) * cos(face)^2 * cos(face + wall_friction + tilt) * (1 + root)^2)

      by_table:  # The tables are not for earthquakes.
        label: {ja: 土圧係数の表による, en: uses the soil table}
        formula: earth.method == "table" and load.kh_thrust == 0
      by_wedge:
        label: {ja: 試行くさび法による, en: uses the trial wedge}
        formula: earth.method == "wedge"
      given_coefficient:
        label: {ja: 入力による土圧係数, en: coefficient by the design}
        symbol: Kg
        cases:
          - {when: load.kh_thrust == 0, then: backfill.coefficient}
          - then: backfill.coefficient + load.kh_thrust
            assumed:
              ja: 地震時の土圧係数は、入力された常時の値に水平震度を加えた値と、算定した値の大きい方としました。
              en: In an earthquake the coefficient is the greater of the computed one and that given plus the seismic coefficient.
      given_soil:
        label: {ja: 入力された土圧係数による背面土の土圧, en: thrust of the soil by the coefficient given}
        symbol: P1g
        formula: given_coefficient * backfill.unit_weight * height^2 / 2
      given_surcharge:
        label: {ja: 入力された土圧係数による載荷重の土圧, en: thrust of the surcharge by the coefficient given}
        symbol: P2g
        formula: given_coefficient * load.surcharge * height
      coefficient: {label: {ja: 主働土圧係数, en: active coefficient}, symbol: K, formula: coulomb}
      least_coefficient: {label: {ja: 下限とする土圧係数, en: least coefficient}, symbol: Kmin, formula: 0}
      soil:
        label: {ja: 背面土による土圧, en: thrust of the soil}
        symbol: P1
        unit: kN/m
        cases: [{when: least_coefficient > 0, then: "max(found_soil, least_coefficient * backfill.unit_weight * height^2 / 2)"}, {then: found_soil}]
      surcharge:
        label: {ja: 載荷重による土圧, en: thrust of the surcharge}
        symbol: P2
        unit: kN/m
        cases: [{when: least_coefficient > 0, then: "max(found_surcharge, least_coefficient * load.surcharge * height)"}, {then: found_surcharge}]
      found_soil:
        label: {ja: 背面土による土圧, en: thrust of the soil}
        symbol: P1
        unit: kN/m
        cases:
          - {when: not given(backfill.coefficient), then: computed_soil}
          - {when: load.kh_thrust == 0, then: given_soil}
          - then: max(given_soil, computed_soil)
      found_surcharge:
        label: {ja: 載荷重による土圧, en: thrust of the surcharge}
        symbol: P2
        unit: kN/m
        cases:
          - {when: not given(backfill.coefficient), then: computed_surcharge}
          - {when: load.kh_thrust == 0, then: given_surcharge}
          - then: max(given_surcharge, computed_surcharge)
      computed_soil:
        label: {ja: 背面土による土圧, en: thrust of the soil}
        symbol: P1
        unit: kN/m
        cases:
          - when: by_table
            then: earth.table_coefficient * earth.table_weight * height^2 / 2
          - when: face + wall_friction + tilt >= 90°
            unknown:
              ja: 壁背面の傾きが大きく（α + δ + θ ≧ 90°）、主働土圧の式が成り立ちません。
              en: The back face is too flat (α + δ + θ ≥ 90°) for the active pressure formulas.
          - when: by_wedge
            then: wedge.soil_thrust
          - then: coefficient * backfill.unit_weight * height^2 / 2
      computed_surcharge:
        label: {ja: 載荷重による土圧, en: thrust of the surcharge}
        symbol: P2
        unit: kN/m
        cases:
          - when: by_table
            then: earth.table_coefficient * max(load.surcharge - earth.table_surcharge, 0) * height
          - when: by_wedge
            then: wedge.greatest - wedge.soil_thrust - buoyancy - local.thrust / local.factor
          - then: coefficient * load.surcharge * height
      buoyancy:
        label: {ja: 浮力による土圧の増減, en: change of thrust under water}
        symbol: P3
        unit: kN/m
        cases: [{when: not has.water, then: 0}, {when: local.acts, then: local.bare_buoyancy}, {then: wedge.buoyancy_thrust}]

      total:
        label: {ja: 土圧合力, en: resultant thrust}
        symbol: P
        formula: soil + surcharge + buoyancy + local.thrust
      horizontal:
        label: {ja: 水平成分, en: horizontal part}
        symbol: Ph
        formula: total * cos(face + wall_friction)
      vertical:
        label: {ja: 鉛直成分, en: vertical part}
        symbol: Pv
        cases:
          - {when: earth.bears_down, then: total * sin(face + wall_friction)}
          - then: min(total * sin(face + wall_friction), 0)
      arm:
        label: {ja: 作用高さ, en: height of action}
        symbol: yp
        cases:
          - when: total == 0
            then: 0
          - when: earth.surcharge_arm == 1/3 and total == soil + surcharge and local.moment == 0
            then: height / 3
          - then: >
              (soil * height / 3 + surcharge * earth.surcharge_arm * height + buoyancy * wet_height / 3 + local.moment)
              / total
