# Article 9(2): overturning, sliding and settlement, in the normal case.
structures: [concrete_wall]
order: 10
rules:
  limits.overturning.normal:  # The overturning moment is at most two thirds of the resisting one.
    label: {ja: 常時の転倒の所要安全率, en: Factor required against overturning in the normal case}
    value: 1.5
    clause: 盛土規制法施行令 第9条第2項第2号
  limits.sliding.normal:
    label: {ja: 常時の滑動の所要安全率, en: Factor required against sliding in the normal case}
    value: 1.5
    clause: 盛土規制法施行令 第9条第2項第3号
  limits.bearing.normal:
    label: {ja: 常時の地盤の許容応力度の倍率, en: Multiple of the long-term bearing allowed in the normal case}
    value: 1
    clause: 盛土規制法施行令 第9条第2項第4号

  normal:
    label: {ja: 常時, en: Normal}
    block: normal_case
    with:
      limit.overturning: limits.overturning.normal
      limit.sliding: limits.sliding.normal
      limit.bearing: limits.bearing.normal
      allowable: stresses.long

blocks:
  normal_case:
    include: [loads, overturning, sliding, bearing, members]
