# The three kinds of fill that cities single out for a study. A profile supplies the lines.
structures: [slope]
rules:
  study.valley_fill:
    label: {ja: 谷埋め型大規模盛土造成地, en: Large valley fill}
    formula: fill.area >= limits.study.area and fill.valley
  study.sidehill_fill:
    label: {ja: 腹付け型大規模盛土造成地, en: Large sidehill fill}
    formula: fill.base_angle >= limits.study.angle and fill.height >= limits.study.sidehill_height
  study.high_fill:
    label: {ja: 高盛土, en: High fill}
    formula: fill.height > limits.study.height
  limits.study.area: {label: {ja: 谷埋め型とする盛土の面積, en: Area from which a valley fill is large}, unit: m2}
  limits.study.angle: {label: {ja: 腹付け型とする原地盤の角度, en: Angle from which ground is a hillside}, unit: °}
  limits.study.sidehill_height: {label: {ja: 腹付け型とする盛土の高さ, en: Height from which a sidehill fill is large}, unit: m}
  limits.study.height: {label: {ja: 高盛土とする高さ, en: Height above which a fill is high}, unit: m}
