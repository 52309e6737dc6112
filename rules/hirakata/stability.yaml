# 5-1 to 5-3: the limits in the normal case.
structures: [concrete_wall]
rules:
  limits.overturning.normal: {value: 1.5, clause: 指針 5-1(1)}
  limits.sliding.normal: {value: 1.5, clause: 指針 5-3}
  limits.bearing.normal: {value: 1, clause: 指針 5-2}
