# 資料6 1(8) for the further bars of a counterfort wall.
structures: [counterfort]
rules:
  ribs.outer_bars_unstated:
    label: {ja: 控え壁式に固有の鉄筋に、外側の鉄筋の入力がない, en: Bars peculiar to a counterfort wall have no outer bars stated}
    formula: >
      not (given(bars.stem_support.outer_size) and given(bars.stem_span.outer_size)
      and given(bars.heel_support.outer_size) and given(bars.heel_span.outer_size)
      and given(bars.counterfort.outer_size))
    clause: 資料6 1(8)
