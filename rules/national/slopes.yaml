# Article 7(2)2 asks for a stability calculation, and gives neither method nor limits.
structures: [slope, concrete_wall]
order: 36
rules:
  limits.slip.normal:
    label: {ja: 常時のすべりの所要安全率, en: Factor required against slipping in the normal case}
    value: 1.5
    <<: &not_in_the_order
      clause: 盛土規制法施行令 第7条第2項第2号
      assumed:
        ja: 施行令に安定計算の方法と許容値の定めがないため、枚方市の擁壁構造設計指針と同じく、分割法で常時 1.5 以上、地震時（kh = 0.25）1.0 以上としました。
        en: "The order gives no method or limits for the calculation. They are taken as in Hirakata's guideline: slices, with factors of 1.5 normally and 1.0 at kh = 0.25."
  limits.slip.seismic:
    label: {ja: 地震時のすべりの所要安全率, en: Factor required against slipping in an earthquake}
    value: 1.0
    <<: *not_in_the_order
  limits.slip.coefficient:
    label: {ja: すべりの検討の水平震度, en: Seismic coefficient for slips}
    formula: 0.25 * seismic.zone_factor
    <<: *not_in_the_order
  slip_coefficient:  # A wall's own coefficient may be lower than that for fills.
    structures: [concrete_wall]
    label: {ja: すべりの検討に用いる水平震度, en: Seismic coefficient used for slips}
    symbol: kh
    cases: [{when: given(seismic.coefficient), then: "max(seismic.coefficient, limits.slip.coefficient)"}, {then: limits.slip.coefficient}]
    <<: *not_in_the_order

  normal:
    structures: [slope]
    label: {ja: 常時, en: Normal}
    block: slip_case
    with: &normal {kh: 0, limit.slip: limits.slip.normal}
  seismic:
    structures: [slope]
    label: {ja: 地震時, en: Earthquake}
    block: seismic_slip
    with: {kh: seismic.coefficient, limit.slip: limits.slip.seismic}
  overall_normal:
    structures: [concrete_wall]
    label: {ja: 全体の安定（常時）, en: Overall stability}
    block: slip_case
    when: has.section
    with: *normal
  overall_seismic:
    structures: [concrete_wall]
    label: {ja: 全体の安定（地震時）, en: Overall stability in an earthquake}
    block: slip_case
    when: has.section
    with: {kh: slip_coefficient, limit.slip: limits.slip.seismic, demanded: overall.shaken}
  overall.shaken:
    structures: [concrete_wall]
    label: {ja: 全体の安定に地震時の検討を要する, en: Overall stability needs the earthquake case}
    formula: >
      max(wall.exposed, section.relief) > limits.seismic_height or stated(seismic)
      or stated(layers.excess_pressure) or stated(layers.excess_ratio) or stated(layers.dynamic_strength)
    assumed:
      ja: 地震時の全体の安定は、擁壁か断面の高低差が地震時の検討を要する高さ（標準は5 m）を超える場合と、地震時の条件の入力がある場合に照査の対象とし、それ以外は参考としました。
      en: Overall stability in an earthquake is demanded where the wall or the section is high enough for an earthquake check (over 5 m as a rule), or the design speaks of earthquakes. Otherwise it is advice.
  seismic.always:
    structures: [slope]
    dismiss: [seismic.importance, seismic.hard_to_restore]
    reason: {ja: 斜面は、重要度によらず大地震時の検討を行っています。, en: "A slope is checked for a large earthquake, whatever its importance."}
  overall.limits:
    structures: [concrete_wall]
    label: {ja: 全体の安定の許容値, en: Limits for overall stability}
    when: has.section
    assumed: {ja: 擁壁を含む全体の安定には、盛土の安定計算の方法と許容値を準用しました。, en: A wall's overall stability is held to the method and limits for fills.}
    about: [ground, layers]
    review:
      ja: 擁壁を含む全体の安定には定めがないため、盛土の許容値を準用しています。断面が現地の地形と地層を表していることを確かめてください。
      en: The standard has no limits for a wall's overall stability, so those for fills are used. Confirm that the section shows the site's ground and layers.

blocks:
  slip_case:
    rules:
      factor: &under_wall {structures: [concrete_wall], symbol: Fg}  # Fs is the wall's factor against sliding.
      worst.factor: *under_wall
      sketch.map_factor: *under_wall
