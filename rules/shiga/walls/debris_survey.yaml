# 第7章 1.5(2) and 1.6(4): figures for the debris that stand on a survey, where the guideline has its own.
structures: [gravity, leaning]
order: 46
rules:
  debris.shallow_collapse:
    label: {ja: 最大崩壊深, en: Depth of the collapse}
    clause: 第7章 1.5(2)1)②
    when: given(debris.collapse_depth) and debris.collapse_depth < 2 * flow.usual_height
    shows: [flow.height]
    review:
      ja: 最大崩壊深が標準の2 mより浅く、衝撃力が小さくなっています。近隣の崩壊実績や地質調査による根拠を確かめてください。
      en: The collapse is shallower than the usual 2 m, which lessens the impact. See the past collapses or the survey that show it.
  debris.constants:
    label: {ja: 移動の力の土質定数, en: Constants of the moving debris}
    clause: 第7章 表7-5
    when: >
      has.debris and (debris.specific_gravity != flow.standard.specific_gravity
      or debris.concentration != flow.standard.concentration or debris.density != flow.standard.density
      or debris.drag != flow.standard.drag or debris.friction_angle > 35°)
    review:
      ja: 土質定数が表7-5の設定値（内部摩擦角は35°以下）と異なります。過去の災害の再現計算による根拠を確かめてください。
      en: The constants depart from table 7-5, whose friction angle is at most 35°. See the back analysis of past collapses that gives them.
  debris.small_collapse:
    label: {ja: 崩壊土量, en: Volume of the collapse}
    clause: 第7章 表7-13
    when: given(debris.volume) and collapses.has_row(debris.slope_height) and debris.volume < collapse.volume
    shows: [collapse.volume]
    review:
      ja: 崩壊土量が表7-13の値より少なくなっています。調査による根拠を確かめてください。
      en: The volume is less than that of table 7-13. See the survey that shows it.
  debris.wide_collapse:  # The table rounds the curve to the metre.
    label: {ja: 崩壊幅, en: Width of the collapse}
    clause: 第7章 表7-13
    when: given(debris.width) and debris.width > max(collapse.fitted_width, round(collapse.fitted_width, 1 m))
    shows: [collapse.fitted_width]
    review:
      ja: 崩壊幅が近似式の値より広く、単位長さ当たりの崩壊土量が少なくなっています。調査による根拠を確かめてください。
      en: The collapse is wider than the fitted curve gives, which leaves less debris per metre of wall. See the survey that shows it.
  debris.sloping_deposit:
    label: {ja: 堆積勾配, en: Angle of the deposit}
    clause: 第7章 1.6(4)②
    when: given(debris.deposit_angle) and debris.deposit_angle > 0
    review:
      ja: 堆積面の傾きを見込んだため、捕捉容量が大きく、堆積高が低くなっています。崩壊土砂がこの勾配で堆積する根拠を確かめてください。
      en: A sloping deposit enlarges the pocket and is shallower at the wall. See the grounds for the debris settling at this angle.
