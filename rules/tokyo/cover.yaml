# 資料6 1(8): cover, which is measured to the outermost bars.
structures: [concrete_wall]
order: 76
rules:
  limits.cover.stem: {value: 40, clause: 資料6 1(8)①}
  limits.cover.base: {value: 60, clause: 資料6 1(8)②}
  cover.outer_bars:
    label: {ja: 最外縁の鉄筋, en: Outermost bars}
    clause: 資料6 1(8)
    when: >
      reinforced and (
      not given(bars.stem.outer_size) or given(bars.stem_upper) and not given(bars.stem_upper.outer_size)
      or has.toe and not given(bars.toe.outer_size) or has.heel and not given(bars.heel.outer_size))
      or key.has_bars and not given(bars.key.outer_size) or ribs.outer_bars_unstated
    review:
      ja: かぶり厚さは最外縁の組立鉄筋・配力筋で測ります。外側の配力筋・組立筋の入力がない部材は主鉄筋で判定したので、その外側に鉄筋がないか確かめてください。
      en: Cover is measured to the outermost assembly or distribution bars. Members with no outer bars given were judged at their main bars, so confirm that none lie outside those.
  ribs.outer_bars_unstated:
    label: {ja: 控え壁式に固有の鉄筋に、外側の鉄筋の入力がない, en: Bars peculiar to a counterfort wall have no outer bars stated}
    structures: [cantilever, plain_wall]
    formula: false
    clause: 資料6 1(8)
