# Bars in a slab's other face, which carry a reversed moment, and those that run along the wall.
structures: [reinforced_wall]
order: 52
rules:
  impossible.stem_front_bars: {block: bars_inside, with: {bars: bars.stem_front, thickness: stem.thinnest}}
  impossible.toe_top_bars: {block: bars_inside, with: {bars: bars.toe_top, thickness: footing.toe_end}}
  impossible.heel_bottom_bars: {block: bars_inside, with: {bars: bars.heel_bottom, thickness: footing.heel_end}}
  base.far_cover:
    label: {ja: 底版の反対側の鉄筋のかぶり厚さ, en: Cover of the bars in the base's other faces}
    unit: mm
    least:
      - {when: given(bars.toe_top), then: "min(bars.toe_top.cover, footing.toe_end - bars.toe_top.inner_edge)"}
      - {when: given(bars.heel_bottom), then: "min(bars.heel_bottom.cover, footing.heel_end - bars.heel_bottom.inner_edge)"}

  bars.distribution_inside:
    label: {ja: 配力筋は主鉄筋の内側, en: The distribution bars lie inside the main ones}
    input: {form: flag}
    absent: false
    hazard: none
    worse: false
  bars.stem.outer_diameter:
    cases:
      - {when: given(bars.stem.outer_size), then: bar_sizes.diameter(bars.stem.outer_size)}
      - when: given(bars.stem_distribution) and not bars.distribution_inside
        then: bar_sizes.diameter(bars.stem_distribution.size)
        assumed: &outside {ja: 配力筋は、主鉄筋の外側にあるものとしてかぶり厚さを求めました。, en: Cover is found with the distribution bars outside the main ones.}
      - then: 0
  bars.toe.outer_diameter:
    cases:
      - {when: given(bars.toe.outer_size), then: bar_sizes.diameter(bars.toe.outer_size)}
      - when: given(bars.base_distribution) and not bars.distribution_inside
        then: bar_sizes.diameter(bars.base_distribution.size)
        assumed: *outside
      - then: 0
  bars.heel.outer_diameter:
    cases:
      - {when: given(bars.heel.outer_size), then: bar_sizes.diameter(bars.heel.outer_size)}
      - when: given(bars.base_distribution) and not bars.distribution_inside
        then: bar_sizes.diameter(bars.base_distribution.size)
        assumed: *outside
      - then: 0
  bars.distributed:
    label: {ja: 配力筋と主鉄筋の鉄筋量の比の最小, en: Least ratio of distribution bars to main bars}
    least:
      - {when: given(bars.stem_distribution), then: bars.stem_distribution.area / bars.stem.area}
      - {when: given(bars.base_distribution) and has.toe, then: bars.base_distribution.area / bars.toe.area}
      - {when: given(bars.base_distribution) and has.heel, then: bars.base_distribution.area / bars.heel.area}
  limits.distribution:
    label: {ja: 配力筋と主鉄筋の鉄筋量の比の下限, en: Least distribution bars over main bars}
    public: true
    value: 1/6
    assumed: {ja: 基準に定めがないため、配力筋は、道路の擁壁にならい主鉄筋の1/6以上を目安としました。, en: "The standard gives no distribution bars. As for road walls, a sixth of the main bars is advised."}
  bars.distribution:
    label: {ja: 配力筋と主鉄筋の鉄筋量の比, en: Distribution bars over main bars}
    when: given(bars.stem_distribution) or given(bars.base_distribution) and (has.toe or has.heel)
    require: bars.distributed >= limits.distribution
    level: advice

blocks:
  covers:
    rules:
      stem_front:
        label: {ja: たて壁の前面, en: Front of the stem}
        when: given(bars.stem_front)
        require: min(bars.stem_front.cover, stem.thinnest - bars.stem_front.inner_edge) >= limits.cover.stem
      base_far:
        label: {ja: つま先版の上面・かかと版の下面, en: Top of the toe and underside of the heel}
        when: given(bars.toe_top) or given(bars.heel_bottom)
        require: base.far_cover >= limits.cover.base

  two_faced_section:  # Bars in the compressed face are not counted.
    include: [reinforced_section]
    takes:
      signed_moment: {label: {ja: 曲げモーメント, en: moment}, symbol: M, unit: kN·m/m}
      far_bars: {label: {ja: 反対側の面の鉄筋, en: bars in the other face}}
    rules:
      reversed: {label: {ja: 反対側の面の鉄筋が引張を受ける, en: the bars in the other face are in tension}, formula: given(far_bars) and signed_moment < 0}
      moment: {cases: [{when: reversed, then: -signed_moment}, {then: signed_moment}]}
      stretched.diameter: {cases: [{when: reversed, then: far_bars.diameter}, {then: bars.diameter}]}
      stretched.cover_to_center: {cases: [{when: reversed, then: far_bars.cover_to_center}, {then: bars.cover_to_center}]}
      stretched.area: {cases: [{when: reversed, then: far_bars.area}, {then: bars.area}]}
      stretched.perimeter: {cases: [{when: reversed, then: far_bars.perimeter}, {then: bars.perimeter}]}
