# 資料8 1: the fills that need a study.
structures: [slope]
rules:
  limits.study.area: {value: 3000, clause: 資料8 1}
  limits.study.angle: {value: 20, clause: 資料8 1}
  limits.study.sidehill_height: {value: 5, clause: 資料8 1}
  limits.study.height: {value: 9, clause: 資料8 1}
  study.demanded: {formula: study.high_fill or study.sidehill_fill or study.valley_fill, clause: 資料8 1}
  study: {clause: 資料8 1}
  study.strengths: {clause: 資料8 2}
