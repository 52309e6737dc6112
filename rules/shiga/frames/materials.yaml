# The weight, friction and allowable stresses of slope frames. A sprayed frame has stresses of its own.
structures: [slope_frame]
rules:
  concrete.unit_weight:
    default:
      - {when: reinforced, then: 24.5, clause: 第7章 1.6(1)}
      - {then: 22.5, clause: 第7章 1.6(1)}
  face_friction:
    label: {ja: 表5-5, en: Table 5-5}
    clause: 第5章 表5-5
    table:
      keys: {soil: {category: true}}
      columns: {coefficient: {}}
      rows:
        - [clean_sand, 0.55]
        - [silty_sand, 0.45]
        - [silt, 0.35]
        - [cobbles, 0.5]
        - [[rubble, soft_rock, rock], 0.6]
  face.is_soil:
    label: {ja: のり面が土, en: The face is of soil}
    formula: face.soil in ["clean_sand", "silty_sand", "silt"]
    clause: 第5章 表5-5
  frame.friction:
    structures: [sprayed_frame, cast_frame]
    clause: 第5章 表5-5
    default:
      - {when: face.is_soil, then: tan(face.friction_angle)}
      - then: face_friction.coefficient(face.soil)
  infill.friction:
    clause: 第5章 表5-5 注
    cases: [{when: 'infill.type in ["slabs", "concrete"]', then: frame.friction}, {then: 0}]

  modular_ratio:
    value: 15
    assumed:
      ja: ヤング係数比は 15 とし、軸力と圧縮鉄筋は無視しました。
      en: The modular ratio is 15. Axial force and compression bars are ignored.
  stresses.long.factor:
    label: {ja: 許容応力度の割増し係数, en: Multiple of the allowable stresses}
    formula: 1
    clause: 第7章 表7-11

blocks:
  reinforced_section:
    rules:
      steel_limit: {formula: limits.steel, assumed: {ja: 鉄筋の許容応力度は、径によらず同じとしました。, en: Bars of every size have the same allowable stress.}}
      steel: {require: steel_stress <= limits.steel}
      bond: {require: bond_stress <= limits.bond}
