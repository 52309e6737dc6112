# 第7章 1.5(4) and 1.6(3)1): the factor on a curved slip, and the restraint that brings it to the planned one.
structures: [slope, concrete_wall]
order: 36
rules:
  limits.slip.normal: {label: {ja: 計画安全率, en: Planned factor of safety}, symbol: Fsp, value: 1.2, clause: 第7章 1.6(3)1)}
  limits.slip.seismic: {label: {ja: 地震時の計画安全率, en: Planned factor in an earthquake}, symbol: Fsp, value: 1.0, clause: 第7章 1.6(3)1)}

  normal:
    structures: [slope]
    label: {ja: 平常時, en: Normal}
    block: slip_case
    with: &normal {kh: 0, limit.slip: limits.slip.normal}
  seismic:
    structures: [slope]
    label: {ja: 地震時, en: Earthquake}
    block: seismic_slip
    with: &seismic {kh: seismic.coefficient, limit.slip: limits.slip.seismic}
  overall_normal:
    structures: [concrete_wall]
    label: {ja: 全体の安定（平常時）, en: Overall stability}
    block: slip_case
    when: has.section
    with: *normal
  overall_seismic:
    structures: [concrete_wall]
    label: {ja: 全体の安定（地震時）, en: Overall stability in an earthquake}
    block: slip_case
    when: has.section and seismic.needed
    with: *seismic
  slip.method:
    label: {ja: 非円弧すべりの計算法, en: Method for a slip that is no circle}
    clause: 第7章 1.6(3)1)
    when: given(slip.line)
    review:
      ja: 指針は非円弧すべりにヤンブーの方法などを挙げていますが、二次元の分割法で計算しました。この方法でよいことを確かめてください。
      en: "The guideline names Janbu's method, among others, for such a slip. The two-dimensional method of slices is used: confirm that it is accepted."

blocks:
  seismic_slip:
    include: [slip_case, coefficient_checks]
  slip_factor:
    rules:
      factor: {clause: 第7章 式7-9〜7-10}
      inertia_arm:
        assumed: {ja: 指針の式には地震力の項がないため、各細片の重心に kh·W を作用させました。, en: "The guideline's formulas have no seismic term, so kh·W acts at each slice's centroid."}
  slip_search:
    rules:
      planned: {label: {ja: 計画安全率, en: planned factor}, symbol: Fsp, formula: 1, clause: 第7章 1.6(3)1)}
      shortfall:
        label: {ja: 計画安全率に対する抑止力の不足, en: restraint lacking for the planned factor}
        symbol: ΔPs
        formula: (planned * driving - resisting - restraint_moment) / restraint_arm
        clause: 第7章 1.6(3)1)
  slip_case:
    rules:
      factor: &under_wall {structures: [concrete_wall], symbol: Fg}  # Fs is the wall's factor against sliding.
      worst.factor: *under_wall
      sketch.map_factor: *under_wall
      planned: {formula: limit.slip, clause: 第7章 1.6(3)1)}
      neediest:  # The circle that needs the most is seldom the one with the least factor.
        label: {ja: 必要抑止力が最大の円, en: Circle that needs the most restraint}
        block: slip_search
        with: {searched: true, kh: kh, planned: limit.slip}
      neediest.objective: {formula: -neediest.shortfall / 1 kN/m, clause: 第7章 1.6(3)1)}
      needed_force:
        label: {ja: 必要抑止力, en: restraint needed}
        symbol: Pr
        clause: 第7章 1.6(3)1)
        cases:
          - {when: factor >= limit.slip, then: 0}
          - {when: searched, then: "max(neediest.shortfall, shortfall)"}
          - {when: by_line and not given(restraint.arm), then: (planned * driving - resisting) / least_arm, assumed: {ja: 抑止力の腕の長さは、すべり面の腕の最小値としました。, en: The restraint's arm is taken as the slip's least.}}
          - then: shortfall
      others_searched: {formula: not searched and not given(back_analysis), clause: 第7章 1.6(3)1)}  # A strength worked back is for one slip.
      other_circles:
        miss: unknown
        unless_shown: shown.other_slips
        assumed:
          ja: 指針は想定したすべり面で判定しますが、計画安全率を下回る円がほかにある場合は、適合としません。
          en: The guideline judges the slip that is expected, but a slope does not pass while another circle falls short.
      slip:
        shows: [needed_force]
        reason:
          ja: 計画安全率には次の抑止力が必要です。擁壁で受ける場合は、擁壁の「必要抑止力」に入力してください。
          en: "The planned factor needs this much more restraint. If a wall is to give it, enter it under that wall's landslide."
