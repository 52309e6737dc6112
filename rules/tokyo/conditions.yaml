# 資料6 1: the conditions of Tokyo's standard sections, which stand in where a design is silent.
structures: [concrete_wall]
rules:
  concrete.unit_weight:
    default:
      - {when: reinforced, then: 24.5, clause: 資料6 1(7)②}
      - {then: 23, clause: 資料6 1(7)①}
  backfill.surcharge: {default: 9.8, clause: 資料6 1(1)}
  backfill.slope_angle: {clause: 資料6 1(2)②}
  water.unit_weight:
    clause: 資料7 Ⅰ 1.2
    assumed:
      ja: 水圧は静水圧とし、揚圧力は前面と背面の水位の間で直線分布としました。
      en: Water pressure is hydrostatic, and uplift runs straight from the level in front to that behind.
  backfill.unit_weight:
    default:
      - {when: given(backfill.soil), then: fill_soils.unit_weight(backfill.soil), clause: 盛土規制法施行令 別表第二}
      - {then: 18, clause: 資料6 1(7)③}
  backfill.friction_angle:
    default:
      - {when: not given(backfill.soil), then: 25, clause: 資料6 1(2)③}
      - unknown:
          ja: 別表第二の土圧係数は、背面が水平で、水位・部分載荷・切土面・上段擁壁がない常時の場合に限って用います。内部摩擦角を入力してください。
          en: "Table 2 is used only in the normal case, for level ground with no water, strip load, cut or upper wall. Give the friction angle."
  foundation.friction:
    default:
      - when: given(foundation.friction_angle) and foundation.friction_angle > 0
        then: min(tan(base_angle), 0.6)
        assumed:
          ja: 試験による内部摩擦角から tanφ（プレキャストは tan(2φ/3)）とし、0.6 を上限としました。
          en: It is tanφ from the tested angle, or tan(2φ/3) under a precast base, and at most 0.6.
      - {when: given(foundation.soil), then: foundation.class_friction, clause: 盛土規制法施行令 別表第三}
      - when: foundation.named_clay or given(foundation.cohesion) or given(foundation.unconfined_strength)
        unknown:
          ja: 粘性土とみられる地盤には、標準の摩擦係数 0.4 を用いません。摩擦係数、内部摩擦角又は基礎地盤の土質を入力してください。
          en: The standard friction of 0.4 is not used on ground that appears to be cohesive. Give the friction, the friction angle or the foundation soil.
      - {when: not given(foundation.friction_angle), then: 0.4, clause: 資料6 1(3)②}
  toe.soil_depth: {value: 0, unit: m, clause: 資料7 Ⅰ 1.4}  # Soil in front is ignored.
