# Passive resistance of the ground in front, against sliding.
method:
  id: passive
  order: 150
  title: {ja: 前面の受働土圧, en: Passive resistance}
  choices:
    ignored: {ja: 見込まない, en: ignored}
    counted: {ja: 条件を満たす場合に見込む, en: counted where the design meets its conditions}
takes: {share: passive.share, depth_ignored: passive.loose_depth}
structures: [concrete_wall]
order: 85
rules:
  passive.share: {label: {ja: 受働土圧を見込む割合, en: Share of the passive pressure that counts}, range: [0, 1], public: true, formula: 1}
  passive.loose_depth: {label: {ja: 受働土圧に見込まない表層の深さ, en: Depth of the top layer that does not count}, symbol: hl, unit: m, public: true, formula: 0}
  foundation.unit_weight_above:
    default: foundation.unit_weight
    assumed: {ja: 基礎地盤と同じとしました。, en: It is taken to be that of the foundation soil.}
  passive.counts:
    label: {ja: 前面の受働土圧を考慮する, en: Passive resistance counts}
    formula: uses.passive.counted and passive.deep_enough and passive.compacted and passive.permanent and not given(front_slope)
    clause: chosen
  passive.force:
    cases:
      - when: passive.counts
        then: passive.share * tan(45° + passive.friction_angle / 2)^2 * bearing_soil.above * max(bearing_soil.depth - passive.loose_depth, 0)^2 / 2
        assumed:
          ja: 受働土圧は、壁面摩擦のないランキン土圧とし、滑動の抵抗力にだけ加えました。
          en: Passive resistance is Rankine's, without wall friction, and is counted against sliding only.
      - then: 0
  passive.conditions:
    label: {ja: 前面の受働土圧, en: Passive resistance}
    clause: chosen
    when: passive.counts
    about: [passive, wall.embedment]
    review:
      ja: 受働土圧を見込んでいます。十分な根入れ、前面地盤の締固め、永久に掘削されない場所であることを確かめてください。
      en: Passive resistance is counted. Confirm the ample embedment, the compaction, and that the ground in front will never be dug.
