# Concrete has to pass between the bars.
order: 52
rules:
  bars.tightest:
    label: {ja: 鉄筋のあきと最小値の比の最小, en: Least ratio of a gap to the least allowed}
    symbol: ηa
    structures: [concrete_wall]
    least:
      - {when: reinforced, then: bars.stem.gap_ratio}
      - {when: reinforced and given(bars.stem_upper), then: bars.stem_upper.gap_ratio}
      - {when: reinforced and has.toe, then: bars.toe.gap_ratio}
      - {when: reinforced and has.heel, then: bars.heel.gap_ratio}
      - {when: reinforced and given(bars.stem_front), then: bars.stem_front.gap_ratio}
      - {when: reinforced and given(bars.toe_top), then: bars.toe_top.gap_ratio}
      - {when: reinforced and given(bars.heel_bottom), then: bars.heel_bottom.gap_ratio}
      - {when: key.has_bars, then: bars.key.gap_ratio}
  bars.gap:
    label: {ja: 鉄筋のあき（最小値に対する比）, en: Gap between bars over the least allowed}
    structures: [concrete_wall]
    when: reinforced or key.has_bars
    require: bars.tightest >= 1
    <<: &gap
      assumed: {ja: 基準に定めがないため、鉄筋のあきは、径の1.5倍以上かつ25 mm以上としました。, en: "The standard gives no gap between bars, so it is taken as at least 1.5 diameters and 25 mm."}
      reason: {ja: 鉄筋の間にコンクリートが行き渡りません。間隔を広げてください。, en: Concrete will not pass between the bars. Space them farther apart.}

  bars.panel_gap:
    label: {ja: 版と結合鉄筋のあき（最小値に対する比）, en: Gap between the slabs' further bars and the ties over the least allowed}
    structures: [counterfort]
    require: min(bars.stem_support.gap_ratio, bars.stem_span.gap_ratio, bars.heel_support.gap_ratio, bars.heel_span.gap_ratio, bars.tie.gap_ratio) >= 1
    <<: *gap

  frame.gap:
    label: {ja: 枠の鉄筋のあき, en: Gap between the frame's bars}
    structures: [slope_frame]
    unit: mm
    when: reinforced and bars.frame.count > 1
    require: >
      (min(frame.width, frame.depth) - 2 * min(bars.frame.cover_to_center, 40 mm + bars.frame.diameter / 2)) / (bars.frame.count - 1)
      - bars.frame.diameter >= bars.frame.least_gap
    <<: *gap
