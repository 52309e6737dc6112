# 資料6 1(5) and 資料7 Ⅰ 2.6: the limits in the normal case.
structures: [concrete_wall]
rules:
  limits.overturning.normal: {value: 1.5, clause: 資料6 1(5)①}
  limits.sliding.normal: {value: 1.5, clause: 資料6 1(5)②}
  limits.bearing.normal: {value: 1, clause: 資料7 Ⅰ 2.6.3}
