# 5-1 to 5-3: the limits in the normal case.
structures: [concrete_wall]
rules:
  limits.overturning.normal: {value: 1.5, clause: 指針 5-1(1)}
  limits.eccentricity.normal:
    label: {ja: 常時の底面幅に対する許容偏心距離の比, en: Eccentricity allowed in the normal case over the base width}
    value: 1/6
    clause: 指針 5-1(1)
  limits.sliding.normal: {value: 1.5, clause: 指針 5-3}
  limits.bearing.normal: {value: 1, clause: 指針 5-2}
  normal:
    with: {limit.eccentricity: limits.eccentricity.normal}

blocks:
  normal_case:
    include: [eccentricity, sliding_without_key, key_member]
