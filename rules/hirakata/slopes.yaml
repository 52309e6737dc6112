# 「盛土全体の安定性の検討」2 and 3: the method of slices and its least factors.
structures: [slope, concrete_wall]
order: 61
rules:
  land_use:
    structures: [slope]
    default: housing
    assumed: {ja: 所要安全率の大きい宅地としました。, en: "Housing needs the greater factor."}
  limits.slip.normal:
    structures: [slope]
    clause: 指針 盛土全体の安定性 3
    cases: [{when: land_use == "yard", then: 1.2}, {then: 1.5}]
  limits.slip.seismic: {value: 1.0, clause: 指針 盛土全体の安定性 3}
  limits.slip.coefficient: {formula: 0.25 * seismic.zone_factor, clause: 指針 盛土全体の安定性 2}
  total_stress_water:
    clause: 指針 盛土全体の安定性 2
    review:
      ja: 全応力法の式には間隙水圧がなく、計算でも考慮していませんが、表-①・表-②は全応力法にも常時の地下水による間隙水圧を挙げています。排水強度を用いる場合は、解析方法を有効応力法にしてください。
      en: "The formula for total stress has no pore pressure, and none is counted. Yet tables ① and ② list that of the groundwater under total stress too. With drained strengths, set stress to effective."

blocks:
  slip_factor:
    rules:
      factor: {clause: 指針 盛土全体の安定性 2}
