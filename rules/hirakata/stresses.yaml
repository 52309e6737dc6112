# 5-4 and table 5-1: members at long-term, short-term and material strength.
structures: [concrete_wall]
rules:
  steel_stresses:
    label: {ja: 鋼材等の許容応力度, en: Allowable steel stresses}
    clause: 指針 解説5-4(2)①
    table:
      keys: {grade: {category: true}}
      columns: {long_term: {unit: N/mm2}, short_term: {unit: N/mm2}}
      rows:
        - [[SR235, SRR235, SDR235], 155, 235]
        - [SR295, 155, 295]
        - [[SD295, SD295A, SD295B], 195, 295]
        - [SD345, 215, 345]
        - [SD390, 215, 390]
        - [mesh, 196, null]
  steel.short_term:
    label: {ja: 鉄筋の短期許容引張応力度, en: Short-term allowable steel stress}
    unit: N/mm2
    formula: steel_stresses.short_term(steel.grade)

  stresses.long.factor: {value: 1, clause: 指針 5-4(2)}
  stresses.long.steel: {formula: steel_stresses.long_term(steel.grade)}
  stresses.short.factor: {label: {ja: 長期に対する短期許容応力度の倍率, en: Short-term over long-term stresses}, value: 2, clause: 指針 表5-1}
  stresses.ultimate.factor:  # 建築基準法施行令 第97条: every material strength is three times the long-term stress.
    label: {ja: 長期許容応力度に対する材料強度の倍率, en: Material strength over long-term stresses}
    value: 3
    clause: 指針 表5-1
  # The short-term stress of steel is already its reference strength F, whatever the bar's size.
  stresses.short.steel: &at_strength {label: {ja: 地震時の鉄筋の許容引張応力度, en: Steel stress allowed in an earthquake}, unit: N/mm2, formula: steel.short_term}
  stresses.short.thick_steel: *at_strength
  stresses.ultimate.steel: *at_strength
  stresses.ultimate.thick_steel: *at_strength
  limits.top_bar_depth: {value: 0.3, clause: 指針 解説5-4(2)③}

  limits.body_tension:  # The clause makes no exception for earthquakes.
    structures: [gravity]
    value: 0
    clause: 指針 5-4(1)c

blocks:
  steel_limit:
    rules:
      steel_limit: {clause: 指針 解説5-4(2)①}
      steel: {clause: 指針 5-4(2)}
