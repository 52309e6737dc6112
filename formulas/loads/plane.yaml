# The plane on which the soil pushes the wall. One that moves with the soil on its heel is pushed on the vertical through
# the heel, its virtual back. One that stands by its own weight is pushed on its back face.
structures: [concrete_wall]
rules:
  reinforced: {label: {ja: 鉄筋コンクリート造, en: Reinforced}, structures: [reinforced_wall], formula: true}
  plane.virtual: {label: {ja: 土圧を仮想背面に作用させる, en: The thrust acts on a virtual back}, structures: [reinforced_wall], formula: true}
  plane.smooth: {label: {ja: 仮想背面の壁面摩擦を見込まない, en: The virtual back has no friction}, formula: false}
  plane.foot:
    label: {ja: 土圧作用面の下端の位置, en: Foot of the plane of the thrust}
    symbol: xp
    cases: [{when: plane.virtual, then: footing.width}, {then: stem.back + stem.back_batter * footing.thickness}]
  plane.face:
    label: {ja: 土圧作用面と鉛直面のなす角, en: Plane of the thrust from the vertical}
    symbol: α
    unit: °
    cases: [{when: plane.virtual, then: 0}, {then: stem.back_angle}]
  plane.start:
    label: {ja: 壁背面から土圧作用面までの距離, en: From the wall to the plane of the thrust}
    symbol: Lq
    unit: m
    cases: [{when: plane.virtual, then: weights.above.reach}, {then: 0}]
  plane.height:
    label: {ja: 土圧作用面の高さ, en: Height of the plane of the thrust}
    symbol: h
    cases: [{when: plane.virtual, then: ground.level + weights.above.rise}, {then: ground.level}]
  plane.berm:
    label: {ja: 土圧作用面より後ろの平場, en: Berm beyond the plane of the thrust}
    symbol: Lb
    cases: [{when: plane.virtual, then: "max(ground.berm - plane.start, 0)"}, {then: ground.berm}]
  plane.run:
    label: {ja: 土圧作用面より後ろののり面, en: Slope beyond the plane of the thrust}
    symbol: Ls
    cases: [{when: plane.virtual, then: ground.run - weights.above.sloping}, {then: ground.run}]

blocks:
  loads:
    include: [soil_on_soil]
    rules:
      load.plane_friction:
        label: {ja: 土圧作用面の壁面摩擦角, en: friction on the plane of the thrust}
        symbol: δ
        cases:
          - {when: not plane.virtual, then: load.face_friction}
          - {when: plane.smooth or earth.coefficient_alone, then: 0}
          - then: load.soil_friction

  # The dip of the stress on a vertical plane in Rankine's state, under a slope and a gravity that an earthquake may tilt.
  soil_on_soil:
    takes:
      load.kh_thrust: {label: {ja: 設計水平震度, en: seismic coefficient in the thrust}, symbol: kh}
    rules:
      load.plane_slope: {label: {ja: 仮想背面での地表面の傾斜角, en: ground slope at the virtual back}, formula: plane.slope}
      load.tilts: {label: {ja: 地震時の壁面摩擦角を用いる, en: the friction is that of an earthquake}, formula: false}
      load.tilted_slope:
        label: {ja: 地震合成角を加えた地表面の傾斜角, en: ground slope plus the seismic angle}
        formula: load.plane_slope + atan(load.kh_thrust)
      load.turn:
        label: {ja: 地震時の壁面摩擦角を求める角度, en: angle that gives the friction in an earthquake}
        symbol: ψe
        formula: atan(load.kh_thrust) + asin(sin(load.tilted_slope) / sin(retained.angle)) - load.plane_slope
      load.soil_friction:
        label: {ja: 仮想背面の壁面摩擦角, en: friction on the virtual back}
        unit: °
        cases:
          - {when: not load.tilts, then: "min(load.plane_slope, earth.friction)"}
          - {when: load.tilted_slope >= retained.angle, then: retained.angle}
          - then: atan(sin(retained.angle) * sin(load.turn) / (1 - sin(retained.angle) * cos(load.turn)))
