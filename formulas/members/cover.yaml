# Where the bars lie in each member: inside the concrete, and under enough cover.
structures: [concrete_wall]
order: 51
rules:
  limits.cover.stem: {label: {ja: 壁のかぶり厚さの下限, en: Least cover in a wall}, unit: mm}
  limits.cover.base: {label: {ja: 基礎のかぶり厚さの下限, en: Least cover in a foundation}, unit: mm}
  cover: {block: covers, label: {ja: かぶり厚さ, en: Cover}}

  stem.upper_thickness:
    label: {ja: たて壁上部の断面の厚さ, en: Thickness at the upper stem section}
    formula: wall.top_width + (wall.bottom_width - wall.top_width) * bars.stem_upper.depth / stem.height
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
        structures: [reinforced_wall]
        require: bars.stem.cover >= limits.cover.stem
      stem_upper:
        label: {ja: たて壁上部, en: Upper stem}
        structures: [cantilever]
        when: given(bars.stem_upper)
        require: bars.stem_upper.cover >= limits.cover.stem
      toe:
        label: {ja: つま先版, en: Toe}
        structures: [reinforced_wall]
        when: has.toe
        require: bars.toe.cover >= limits.cover.base
      heel:
        label: {ja: かかと版, en: Heel}
        structures: [reinforced_wall]
        when: has.heel
        require: bars.heel.cover >= limits.cover.base
      key:
        label: {ja: 突起, en: Key}
        when: has.key
        require: bars.key.cover >= limits.cover.base
