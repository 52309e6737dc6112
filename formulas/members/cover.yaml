# Where the bars lie in each member: inside the concrete, and under enough cover.
# Cover is the lesser of those to the two faces, where the member is thinnest.
structures: [concrete_wall]
order: 51
rules:
  limits.cover.stem: {label: {ja: 壁のかぶり厚さの下限, en: Least cover in a wall}, unit: mm}
  limits.cover.base: {label: {ja: 基礎のかぶり厚さの下限, en: Least cover in a foundation}, unit: mm}
  cover: {block: covers, label: {ja: かぶり厚さ, en: Cover}}

  key.has_bars:
    label: {ja: 突起が鉄筋コンクリート, en: The key is reinforced}
    formula: has.key and (reinforced or given(bars.key))
  stem.upper_thickness:
    label: {ja: たて壁上部の断面の厚さ, en: Thickness at the upper stem section}
    symbol: tU
    formula: wall.top_width + (wall.bottom_width - wall.top_width) * bars.stem_upper.depth / stem.height
  stem.thinnest:
    label: {ja: たて壁の最小の厚さ, en: Least thickness of the stem}
    formula: min(wall.top_width, wall.bottom_width)
  stem.thinnest_above:
    label: {ja: たて壁上部の最小の厚さ, en: Least thickness of the upper stem}
    formula: min(wall.top_width, stem.upper_thickness)
  stem.thinnest_at_bars:
    label: {ja: 主鉄筋のある範囲のたて壁の最小の厚さ, en: Least thickness of the stem along its main bars}
    structures: [cantilever]
    cases:
      - when: given(bars.stem_upper)
        then: min(stem.upper_thickness, wall.bottom_width)
      - then: stem.thinnest
  impossible.stem_bars: {block: bars_inside, structures: [reinforced_wall], with: {bars: bars.stem, thickness: wall.bottom_width}}
  impossible.upper_bars: {block: bars_inside, structures: [cantilever], with: {bars: bars.stem_upper, thickness: stem.upper_thickness}}
  impossible.toe_bars: {block: bars_inside, structures: [reinforced_wall], with: {bars: bars.toe, thickness: base.thickness}}
  impossible.heel_bars: {block: bars_inside, structures: [reinforced_wall], with: {bars: bars.heel, thickness: base.thickness}}
  impossible.key_bars: {block: bars_inside, with: {bars: bars.key, thickness: key.width}}

blocks:
  covers:
    rules:
      stem:
        label: {ja: たて壁, en: Stem}
        structures: [cantilever]
        require: min(bars.stem.cover, stem.thinnest_at_bars - bars.stem.inner_edge) >= limits.cover.stem
      stem_upper:
        label: {ja: たて壁上部, en: Upper stem}
        structures: [cantilever]
        when: given(bars.stem_upper)
        require: min(bars.stem_upper.cover, stem.thinnest_above - bars.stem_upper.inner_edge) >= limits.cover.stem
      toe:
        label: {ja: つま先版, en: Toe}
        structures: [reinforced_wall]
        when: has.toe
        require: min(bars.toe.cover, footing.toe_end - bars.toe.inner_edge) >= limits.cover.base
      heel:
        label: {ja: かかと版, en: Heel}
        structures: [reinforced_wall]
        when: has.heel
        require: min(bars.heel.cover, footing.heel_end - bars.heel.inner_edge) >= limits.cover.base
      key:
        label: {ja: 突起, en: Key}
        when: key.has_bars
        require: min(bars.key.cover, key.width - bars.key.inner_edge) >= limits.cover.base
