# The least ratio of each member's main bars.
method:
  id: least_steel
  order: 200
  title: {ja: 最小鉄筋量, en: Least steel}
  choices:
    none: {ja: 定めない, en: none}
    gross: {ja: 部材の全断面積に対する比, en: a ratio of the whole section}
    effective: {ja: 有効断面積 b·d に対する比, en: a ratio of the effective section b·d}
takes: {ratio: limits.steel_ratio}
structures: [concrete_wall]
order: 50
rules:
  limits.steel_ratio:
    label: {ja: 最小鉄筋比, en: Least steel ratio}
    unit: "%"
    public: true
    value: 0.2
    clause: chosen
    assumed: {ja: 最小鉄筋比は 0.2 % としました。, en: The least steel ratio is taken as 0.2 %.}
  least_steel: {label: {ja: 最小鉄筋量, en: Least steel}, block: steel_ratios, when: not uses.least_steel.none}
blocks:
  steel_ratios:
    rules:
      stem: {label: {ja: たて壁, en: Stem}, block: steel_ratio, structures: [reinforced_wall], with: {bars: bars.stem, thickness: wall.bottom_width}}
      stem_upper:
        label: {ja: たて壁上部, en: Upper stem}
        block: steel_ratio
        structures: [cantilever]
        when: given(bars.stem_upper)
        with: {bars: bars.stem_upper, thickness: stem.upper_thickness}
      toe: {label: {ja: つま先版, en: Toe}, block: steel_ratio, structures: [reinforced_wall], when: has.toe, with: {bars: bars.toe, thickness: base.thickness}}
      heel: {label: {ja: かかと版, en: Heel}, block: steel_ratio, structures: [reinforced_wall], when: has.heel, with: {bars: bars.heel, thickness: base.thickness}}
      key: {label: {ja: 突起, en: Key}, block: steel_ratio, when: key.has_bars, with: {bars: bars.key, thickness: key.width}}
      stem_support: {label: {ja: たて壁の支点部, en: Stem at a counterfort}, <<: &panel {block: steel_ratio, structures: [counterfort]}, with: {bars: bars.stem_support, thickness: wall.bottom_width}}
      stem_span: {label: {ja: たて壁の支間部, en: Stem between counterforts}, <<: *panel, with: {bars: bars.stem_span, thickness: wall.bottom_width}}
      heel_support: {label: {ja: かかと版の支点部, en: Heel at a counterfort}, <<: *panel, with: {bars: bars.heel_support, thickness: base.thickness}}
      heel_span: {label: {ja: かかと版の支間部, en: Heel between counterforts}, <<: *panel, with: {bars: bars.heel_span, thickness: base.thickness}}
      counterfort: {label: {ja: 控え壁, en: Counterfort}, <<: *panel, with: {bars: bars.counterfort, thickness: counterfort.depth}}
  steel_ratio:
    takes:
      bars: {label: {ja: 主鉄筋, en: bars}}
      thickness: {label: {ja: 部材厚, en: thickness}, symbol: t, unit: m}
    rules:
      share:
        label: {ja: 鉄筋比, en: steel ratio}
        symbol: p
        unit: "%"
        cases: [{when: uses.least_steel.effective, then: bars.area / (thickness - bars.cover_to_center)}, {then: bars.area / thickness}]
      ratio: {label: {ja: 鉄筋比, en: steel ratio}, require: share >= limits.steel_ratio}
