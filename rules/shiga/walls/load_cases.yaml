# 第7章 表7-12 and 2.2: the four load cases.
structures: [plain_wall]
order: 10
rules:
  normal:
    label: {ja: 平常時, en: Normal}
    block: normal_case
    with:
      load.fence: given(fence.load)  # The fence is for rockfall, and has a load only if the design gives one.
      limit.sliding: limits.sliding.normal
      limit.eccentricity: limits.eccentricity.normal
      limit.ultimate: limits.ultimate.normal
      limit.bearing: limits.bearing.normal
      allowable: stresses.long
  seismic:
    with: {limit.ultimate: limits.ultimate.seismic, allowable: stresses.short}
  impact:
    label: {ja: 衝撃力作用時, en: Impact}
    structures: [gravity, leaning]
    block: impact_case
    when: has.debris
    with:
      load.impact: true
      load.surcharge: 0
      load.fence: false
      limit.sliding: limits.sliding.impact
      limit.eccentricity: limits.eccentricity.impact
      limit.ultimate: limits.ultimate.impact
      limit.bearing: limits.bearing.short
      allowable: stresses.short
  deposit:
    label: {ja: 崩壊土砂堆積時, en: Deposit}
    structures: [gravity, leaning]
    block: deposit_case
    when: has.debris
    with:
      load.deposit: true
      load.surcharge: heap.surcharge
      load.fence: false
      limit.sliding: limits.sliding.deposit
      limit.eccentricity: limits.eccentricity.deposit
      limit.ultimate: limits.ultimate.deposit
      limit.bearing: limits.bearing.short
      allowable: stresses.short

blocks:
  any_case:
    include: [loads, tipping, eccentricity, sliding, bearing, members]

  normal_case:
    include: [any_case]
  seismic_case:
    include: [any_case, coefficient_checks]
  impact_case:
    include: [any_case]
    rules:
      sliding:
        require: sliding_factor > limit.sliding
      sliding_on_friction:
        require: friction_factor > limit.sliding
  deposit_case:
    include: [any_case]
