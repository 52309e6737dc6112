# A plain concrete wall stands by its own weight, and the thrust acts on its back face.
structures: [plain_wall]
rules:
  reinforced: {label: {ja: 鉄筋コンクリート造, en: Reinforced}, formula: false}
  carried.weight:
    label: {ja: かかと上の重量, en: Weight carried on the heel}
    unit: kN/m
    cases:
      - when: has.heel
        then: 0
        assumed:
          ja: かかとの上の土は転倒と滑動に抵抗する重量に含めず、土圧は壁背面を底面まで延長した面に作用させました。
          en: Soil over the heel is not counted as weight against overturning and sliding. The thrust acts on the back face, carried on down to the base.
      - then: 0
  carried.moment: {label: {ja: かかと上の重量のモーメント, en: Moment of the weight on the heel}, unit: kN·m/m, formula: 0}
  carried.height_moment: {label: {ja: かかと上の重量の一次モーメント, en: Weight on the heel times its height}, unit: kN·m/m, formula: 0}
  wet.unit_weight:
    label: {ja: 水位以下で加わる単位体積重量, en: Unit weight added below the water}
    formula: water.unit_weight

  plane.foot:
    label: {ja: 土圧作用面の下端の位置, en: Foot of the back face}
    formula: stem.back + stem.back_batter * footing.thickness
  plane.face: {label: {ja: 土圧作用面と鉛直面のなす角, en: Back face from the vertical}, symbol: α, formula: stem.back_angle}
  plane.start: {label: {ja: 壁背面から土圧作用面までの距離, en: From the wall to the plane of the thrust}, unit: m, formula: 0}
  plane.height: {label: {ja: 土圧作用面の高さ, en: Height of soil on the back face}, symbol: h, formula: ground.level}
  plane.berm: {label: {ja: 土圧作用面より後ろの平場, en: Berm beyond the back face}, formula: ground.berm}
  plane.run: {label: {ja: 土圧作用面より後ろののり面, en: Slope beyond the back face}, formula: ground.run}

blocks:
  loads:
    rules:
      load.plane_friction:
        label: {ja: 土圧作用面の壁面摩擦角, en: friction on the back face}
        symbol: δ
        formula: load.face_friction
