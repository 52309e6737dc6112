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
  steel.short_term: {formula: steel_stresses.short_term(steel.grade), clause: 指針 解説5-4(2)①}

  stresses.long.factor: {value: 1, clause: 指針 5-4(2)}
  stresses.long.steel: {formula: steel_stresses.long_term(steel.grade), clause: 指針 解説5-4(2)①}
  stresses.short.factor: {value: 2, clause: 指針 表5-1}
  stresses.ultimate.factor: {value: 3, clause: 指針 表5-1}  # 建築基準法施行令 第97条: material strength is three times the long-term stress.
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
