# Toe and heel as cantilevers from the stem. A positive moment stretches the toe's underside and the heel's top.
structures: [concrete_wall]
rules:
  toe.weight:
    label: {ja: つま先版とその上の土の重量, en: Weight of the toe and the soil over it}
    symbol: Wt
    formula: concrete.unit_weight * footing.thickness * footing.toe + toe.soil.weight
  toe.uplift:
    label: {ja: つま先版の揚圧力, en: Uplift on the toe}
    block: uplift_between
    with: {pressure: uplift, near: 0, far: footing.toe}
  toe.water_force:  # Water above the soil presses down; that within it is counted with the soil.
    label: {ja: つま先版の水による上向きの力, en: Upward force of the water on the toe}
    symbol: Ut
    cases:
      - when: has.water
        then: toe.uplift.force - toe.water_weight
      - then: 0
  toe.water_weight:
    label: {ja: つま先版上の水の重量, en: Weight of the water over the toe}
    formula: water.unit_weight * max(water.front - footing.thickness - toe.soil_depth, 0) * footing.toe
  toe.water_moment:
    label: {ja: つま先版の水による曲げモーメント, en: Moment of the water on the toe}
    symbol: MUt
    unit: kN·m/m
    cases:
      - when: has.water
        then: (toe.uplift.force - toe.water_weight / 2) * footing.toe - toe.uplift.moment
      - then: 0

  heel.undercut:  # A back that leans on the soil takes up part of the room over the heel.
    label: {ja: かかと上に張り出す背面の勾配, en: Batter of the back over the heel}
    formula: max(-stem.back_batter, 0)
  heel.soil_depth:
    label: {ja: かかと上の土の高さ, en: Height of the soil over the heel}
    symbol: hs
    cases:
      - when: heel.undercut * (ground.level - footing.thickness) > footing.heel
        then: footing.heel / heel.undercut
      - then: ground.level - footing.thickness
  heel.soil:
    label: {ja: かかと上の土, en: Soil over the heel}
    block: trapezoid
    with:
      unit_weight: backfill.unit_weight
      left: stem.back
      level: footing.thickness
      width: footing.heel
      height: heel.soil_depth
      left_batter: heel.undercut
      right_batter: 0
  heel.before:
    label: {ja: 壁背面上の地表, en: Surcharge and slope over the stem}
    block: overburden
    with: {reach: "max(stem.back - ground.start, 0)"}
  heel.column:
    label: {ja: かかと版とその上の土の重量, en: Weight of the heel and the soil over it}
    cases:
      - when: heel.undercut > 0
        then: concrete.unit_weight * footing.thickness * footing.heel + heel.soil.weight
      - then: >
          (concrete.unit_weight * footing.thickness + backfill.unit_weight * (ground.level - footing.thickness))
          * footing.heel
  heel.column_moment:
    label: {ja: かかと版とその上の土による曲げモーメント, en: Moment of the heel and the soil over it}
    symbol: MW1
    unit: kN·m/m
    cases:
      - when: heel.undercut > 0
        then: concrete.unit_weight * footing.thickness * footing.heel^2 / 2 + heel.soil.moment - heel.soil.weight * stem.back
      - then: heel.column * footing.heel / 2
  heel.overburden:
    label: {ja: かかと版上の載荷重とのり面, en: Surcharge and slope over the heel}
    symbol: W2
    formula: weights.above.weight - heel.before.weight
  heel.uplift:
    label: {ja: かかと版の揚圧力, en: Uplift on the heel}
    block: uplift_between
    with: {pressure: uplift, near: stem.back, far: footing.width}
  heel.water_weight:
    label: {ja: かかと版上の土の飽和による増分, en: Weight added over the heel by saturation}
    formula: water.gain * max(water.level - footing.thickness, 0) * footing.heel
  heel.water_force:
    label: {ja: かかと版の水による下向きの力, en: Downward force of the water on the heel}
    symbol: Uh
    cases: [{when: has.water, then: heel.water_weight - heel.uplift.force}, {then: 0}]
  heel.water_moment:
    label: {ja: かかと版の水による曲げモーメント, en: Moment of the water on the heel}
    symbol: MUh
    unit: kN·m/m
    cases:
      - when: has.water
        then: heel.water_weight * footing.heel / 2 - (heel.uplift.moment - heel.uplift.force * stem.back)
      - then: 0
  heel.shaped: {label: {ja: ハンチと傾斜部によるかかと版の荷重の増減, en: Change in the load on the heel by its haunch and taper}, symbol: W3, formula: shaped.heel.weight + shaped.soil.weight}
  heel.weight:
    label: {ja: かかと版の下向きの荷重, en: Downward load on the heel}
    symbol: W4
    formula: heel.column + heel.shaped + heel.overburden + heel.water_force
  heel.weight_moment:
    label: {ja: かかと版の下向きの荷重による曲げモーメント, en: Moment of the downward load on the heel}
    symbol: MW4
    unit: kN·m/m
    formula: >
      heel.column_moment + shaped.heel.moment + shaped.soil.moment - heel.shaped * stem.back
      + weights.above.moment - heel.before.moment - heel.overburden * stem.back
      + heel.water_moment

blocks:
  base_forces:
    rules:
      under_toe:
        label: {ja: つま先版の地盤反力, en: ground pressure under the toe}
        block: pressure_between
        with: {pressure: pressure, near: 0, far: footing.toe}
      toe_shear:
        label: {ja: つま先版のせん断力, en: shear in the toe}
        symbol: S
        formula: under_toe.force - toe.weight - shaped.toe.weight - listed.on_toe + toe.water_force
      toe_moment:
        label: {ja: つま先版の曲げモーメント, en: moment in the toe}
        symbol: M
        unit: kN·m/m
        formula: >
          under_toe.force * footing.toe - under_toe.moment - toe.weight * footing.toe / 2 - (shaped.toe.weight * footing.toe - shaped.toe.moment)
          - listed.toe_moment + toe.water_moment
      toe_design_moment: {label: {ja: つま先版の設計曲げモーメント, en: design moment of the toe}, symbol: M, unit: kN·m/m, formula: toe_moment}

      under_heel:
        label: {ja: かかと版の地盤反力, en: ground pressure under the heel}
        block: pressure_between
        with: {pressure: pressure, near: stem.back, far: footing.width}
      heel_thrust:  # It lies on the heel as a triangle that peaks at the end.
        label: {ja: かかと版に載る土圧の鉛直成分, en: vertical thrust on the heel}
        symbol: Pv
        cases: [{when: plane.virtual, then: thrust.vertical}, {then: 0}]
      heel_shear:
        label: {ja: かかと版のせん断力, en: shear in the heel}
        symbol: S
        formula: heel.weight + above.weight - before.weight + listed.on_heel + heel_thrust - under_heel.force
      heel_moment:
        label: {ja: かかと版の曲げモーメント, en: moment in the heel}
        symbol: M
        unit: kN·m/m
        formula: >
          heel.weight_moment + above.moment - before.moment - (above.weight - before.weight) * stem.back
          + listed.heel_moment + heel_thrust * 2 / 3 * footing.heel
          - (under_heel.moment - under_heel.force * stem.back)
