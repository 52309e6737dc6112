# 資料6 1: the conditions of Tokyo's standard sections, which stand in where a design is silent.
structures: [concrete_wall]
order: 80
rules:
  concrete.usual_weight:
    cases:
      - {when: reinforced, then: 24.5, clause: 資料6 1(7)②}
      - {then: 23, clause: 資料6 1(7)①}
  concrete.unit_weight: {default: concrete.usual_weight, clause: 資料6 1(7)}
  standard.surcharge: {label: {ja: 標準の地表面載荷重, en: Standard surcharge}, value: 9.8, unit: kN/m2, clause: 資料6 1(1)}
  standard.unit_weight: {label: {ja: 標準の土の単位体積重量, en: Standard unit weight of soil}, value: 18, unit: kN/m3, clause: 資料6 1(7)③}
  standard.friction_angle: {label: {ja: 標準の背面土の内部摩擦角, en: Standard friction angle of the backfill}, value: 25, unit: °, clause: 資料6 1(2)③}
  standard.friction: {label: {ja: 標準の摩擦係数, en: Standard base friction}, value: 0.4, clause: 資料6 1(3)②}
  backfill.surcharge: {default: standard.surcharge, clause: 資料6 1(1)}
  backfill.own_surcharge:
    label: {ja: 入力された地表面載荷重, en: The design's own surcharge}
    clause: 資料6 1(1)
    when: backfill.surcharge < standard.surcharge
    shows: [standard.surcharge]
    review:
      ja: 地表面載荷重が標準の値より小さくなっています。土地利用からみて妥当であることを確かめてください。
      en: The surcharge is less than the standard's. Confirm that the use of the land bears that out.
  standard.own_constants:
    label: {ja: 入力された土質定数, en: The design's own soil constants}
    clause: 資料6 1(2), 資料6 1(3)②
    when: >
      given(backfill.friction_angle) and backfill.friction_angle > standard.friction_angle
      or given(backfill.unit_weight) and backfill.unit_weight < standard.unit_weight
      or given(foundation.friction) and foundation.friction > standard.friction
    review:
      ja: 背面土の内部摩擦角・単位体積重量又は摩擦係数が、標準の値より有利です。根拠となる試験結果を確かめてください。
      en: The backfill's friction angle or unit weight, or the base friction, is better than the standard's. See the tests behind it.
  backfill.slope_angle: {clause: 資料6 1(2)②}
  water.unit_weight:
    clause: 資料7 Ⅰ 1.2
    assumed:
      ja: 水圧は静水圧とし、揚圧力は前面と背面の水位の間で直線分布としました。
      en: Water pressure is hydrostatic, and uplift runs straight from the level in front to that behind.
  backfill.unit_weight:
    default:
      - {when: given(backfill.soil) and backfill.state == "fill", then: fill_soils.unit_weight(backfill.soil), clause: 盛土規制法施行令 別表第二}
      - {then: standard.unit_weight, clause: 資料6 1(7)③}
  backfill.friction_angle:
    default:
      - {when: not given(backfill.soil), then: standard.friction_angle, clause: 資料6 1(2)③}
      - unknown:
          ja: 別表第二の土圧係数は、背面が水平な盛土で、水位・部分載荷・切土面・上段擁壁がない常時の場合に限って用います。内部摩擦角を入力してください。
          en: "Table 2 is used only in the normal case, for level fill with no water, strip load, cut or upper wall. Give the friction angle."
  foundation.friction:
    default:
      - when: foundation.by_tested_angle
        then: min(tan(base_angle), 0.6)
        assumed:
          ja: 試験による内部摩擦角から tanφ（プレキャストは tan(2φ/3)）とし、0.6 を上限としました。
          en: It is tanφ from the tested angle, or tan(2φ/3) under a precast base, and at most 0.6.
      - {when: given(foundation.soil) or subsoil.named_clay, then: foundation.class_friction, clause: 盛土規制法施行令 別表第三}
      - when: given(foundation.cohesion) or given(foundation.unconfined_strength)
        unknown:
          ja: 粘性土とみられる地盤には、標準の摩擦係数 0.4 を用いません。摩擦係数、内部摩擦角又は基礎地盤の土質を入力してください。
          en: The standard friction of 0.4 is not used on ground that appears to be cohesive. Give the friction, the friction angle or the foundation soil.
      - {when: not given(foundation.friction_angle), then: standard.friction, clause: 資料6 1(3)②}
