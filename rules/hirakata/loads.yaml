# 4-1, 4-2, 4-5 and 4-6: weight, surcharge, water and fences.
structures: [concrete_wall]
order: 61
rules:
  concrete.usual_weight: {cases: [{when: reinforced, then: 24}, {then: 23}], clause: 指針 表4-1}
  concrete.unit_weight: {default: concrete.usual_weight, clause: 指針 表4-1}

  least_surcharges:
    label: {ja: 表面載荷重の下限, en: Least surcharge}
    clause: 指針 4-2
    table:
      keys: {land_use: {category: true}}
      columns: {surcharge: {unit: kN/m2}}
      rows:
        - [building, 10]
        - [general, 5]
        - [public_open_space, 0]
  backfill.land_use:
    default: general
    assumed: {ja: 建築物の荷重が及ぶ場合は、表面載荷重の下限が 10 kN/m² になります。, en: "Where a building will load the wall, the least surcharge is 10 kN/m²."}
  limits.surcharge:
    label: {ja: 表面載荷重の下限, en: Least surcharge}
    symbol: qreq
    clause: 指針 4-2
    formula: least_surcharges.surcharge(backfill.land_use)
  surcharge: {label: {ja: 表面載荷重, en: Surcharge}}

  backfill.building: {when: false}  # The least surcharge says the same.

  water.lowering:
    label: {ja: 背面の水位, en: Water behind the wall}
    clause: 指針 4-5
    when: has.water
    about: [water]
    review:
      ja: 土くさび内には原則として水圧をかけてはなりません。やむを得ない事情と、水位を下げる施工法を確かめてください。水圧は計算に含めています。
      en: As a rule no water may press within the wedge. Confirm that it cannot be avoided and that the works lower its level. Its pressure is in the calculation.
