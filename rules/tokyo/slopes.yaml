# 資料8 2 and 3: the earthquake case alone. The excerpt has lost its formulas, but lists their terms.
structures: [slope, concrete_wall]
rules:
  normal: {structures: [slope], when: false}
  overall_normal: {structures: [concrete_wall], when: has.section and not overall.shaken}  # Some case has to be demanded.
  limits.slip.seismic: {value: 1.0, clause: 資料8 2}
  limits.slip.zone: {label: {ja: 地震地域係数, en: Zone factor}, symbol: Z, formula: seismic.zone_factor, clause: 資料8 2}
  limits.slip.coefficient: {formula: 0.25 * limits.slip.zone, clause: 資料8 2}

blocks:
  slip_factor:
    rules:
      factor:
        clause: 資料8 3
        assumed:
          ja: 抜粋では式が欠けているため、同じ記号を用いる枚方市の擁壁構造設計指針の式によりました。
          en: "The excerpt has lost its formulas. They are taken from Hirakata's guideline, which has the same terms."
