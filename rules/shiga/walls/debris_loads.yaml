# 第7章 図7-1 and 図7-11: how debris loads a catch wall. The impact comes without the debris's weight.
structures: [gravity, leaning]
blocks:
  loads:
    rules:
      load.impact: {label: {ja: 崩壊土砂の衝撃力の考慮, en: the impact of debris acts}, formula: false, clause: 第7章 表7-12}
      load.deposit: {label: {ja: 崩壊土砂の堆積土圧の考慮, en: the deposit of debris acts}, formula: false, clause: 第7章 表7-12}
  crest_loads:
    rules:
      debris_impact: {label: {ja: 衝撃力, en: impact}, block: impact_load, with: {level: level}}
      debris_deposit: {label: {ja: 堆積土圧, en: deposit}, block: deposit_load, with: {level: level}}
      top_force:
        label: {ja: 壁の上部に加わる水平力, en: horizontal force on the top}
        cases:
          - {when: load.impact, then: debris_impact.force, clause: 第7章 1.5(2)1)}
          - {when: load.deposit, then: debris_deposit.horizontal, clause: 第7章 1.6(4)}
          - then: fence_force
        clause: 第7章 表7-12
      top_moment:
        label: {ja: 壁の上部に加わる水平力のモーメント, en: moment of the horizontal force on the top}
        unit: kN·m/m
        cases:
          - {when: load.impact, then: debris_impact.moment}
          - {when: load.deposit, then: debris_deposit.moment}
          - then: fence_moment
        clause: 第7章 表7-12
      crest.horizontal: {formula: top_force + slide_excess, clause: 第7章 表7-12}
      crest.moment: {formula: top_moment + slide_excess * thrust.height / 3, clause: 第7章 表7-12}
      crest.vertical:
        cases: [{when: load.deposit, then: debris_deposit.vertical}, {then: 0}]
        clause: 第7章 表7-12
      crest.vertical_moment:
        cases: [{when: load.deposit, then: debris_deposit.vertical_moment}, {then: 0}]
        clause: 第7章 表7-12
