# 「盛土全体の安定性の検討」1: the fills that need a study.
structures: [slope]
rules:
  limits.study.area: {value: 3000, clause: 指針 盛土全体の安定性 1}
  limits.study.angle: {value: 20, clause: 指針 盛土全体の安定性 1}
  limits.study.sidehill_height: {value: 5, clause: 指針 盛土全体の安定性 1}
  limits.study.height: {value: 15, clause: 指針 盛土全体の安定性 1}
  study.demanded: {formula: study.high_fill or study.sidehill_fill or study.valley_fill, clause: 指針 盛土全体の安定性 1}
  study: {clause: 指針 盛土全体の安定性 1}
