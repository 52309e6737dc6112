# The members of a counterfort wall. Stem and heel are slabs fixed on three sides. A counterfort is a
# tapered cantilever, checked at its foot as a rectangle with no help from the stem as a flange.
structures: [counterfort]
order: 41
blocks:
  members:
    rules:
      stem_panel:
        label: {ja: たて壁, en: stem slab}
        block: panel
        with: {moment: stem_forces.moment, shear_force: stem_forces.shear_force, depth: stem.height, span: counterfort.span}
      stem:
        label: {ja: たて壁の基部, en: Stem at its foot}
        block: reinforced_section
        with: {moment: stem_panel.root, shear_force: stem_panel.shear, thickness: wall.bottom_width, bars: bars.stem, allowable: allowable}
      stem_support:  # Horizontal bars in a wall have deep concrete below them, and so are top bars.
        label: {ja: たて壁の支点部, en: Stem at a counterfort}
        block: reinforced_section
        with: {moment: stem_panel.support, shear_force: stem_panel.shear, thickness: stem.thinnest, bars: bars.stem_support, allowable: allowable, top_bars: true}
      stem_span:
        label: {ja: たて壁の支間部, en: Stem between counterforts}
        block: reinforced_section
        with: {moment: stem_panel.field, shear_force: stem_panel.reversed_shear, thickness: stem.thinnest, bars: bars.stem_span, allowable: allowable, top_bars: true}

      heel_panel:
        label: {ja: かかと版, en: heel slab}
        block: panel
        with: {moment: heel_moment, shear_force: heel_shear, depth: footing.heel, span: counterfort.span}
      heel:
        label: {ja: かかと版の付け根, en: Heel at the stem}
        block: reinforced_section
        when: on_ground
        with: {moment: heel_panel.root, shear_force: heel_panel.shear, thickness: base.thickness, bars: bars.heel, allowable: allowable, top_bars: heel.deep}
      heel_support:
        label: {ja: かかと版の支点部, en: Heel at a counterfort}
        block: reinforced_section
        when: on_ground
        with: {moment: heel_panel.support, shear_force: heel_panel.shear, thickness: footing.heel_end, bars: bars.heel_support, allowable: allowable, top_bars: heel.support_deep}
      heel_span:
        label: {ja: かかと版の支間部, en: Heel between counterforts}
        block: reinforced_section
        when: on_ground
        with: {moment: heel_panel.field, shear_force: heel_panel.reversed_shear, thickness: footing.heel_end, bars: bars.heel_span, allowable: allowable}

      counterfort:  # Its forces and areas are per metre of its own thickness.
        label: {ja: 控え壁, en: Counterfort}
        block: reinforced_section
        with:
          moment: stem_forces.moment * counterfort.share
          breadth: counterfort.thickness
          shear_force: stem_forces.shear_force * counterfort.share
          thickness: counterfort.depth
          bars: bars.counterfort
          allowable: allowable
      tie:
        label: {ja: 結合鉄筋, en: Ties}
        block: tie
        with: {pull: "max(stem_panel.greatest, heel_panel.greatest) * counterfort.spacing", bars: bars.tie, allowable: allowable}

  tie:
    include: [steel_limit]
    takes:
      pull: {label: {ja: 控え壁から版を引き離す力, en: pull of a slab on the counterfort}, symbol: T, unit: kN/m}
    rules:
      steel:
        label: {ja: 鉄筋の引張応力度, en: steel}
        unit: N/mm2
        require: pull * unit_width / (2 * (bars.area * unit_width)) <= steel_limit

  covers:
    rules:
      stem:
        label: {ja: たて壁, en: Stem}
        require: min(bars.stem.cover, stem.thinnest - bars.stem.inner_edge) >= limits.cover.stem
      stem_support:
        label: {ja: たて壁の支点部, en: Stem at a counterfort}
        require: min(bars.stem_support.cover, stem.thinnest - bars.stem_support.inner_edge) >= limits.cover.stem
      stem_span:
        label: {ja: たて壁の支間部, en: Stem between counterforts}
        require: min(bars.stem_span.cover, stem.thinnest - bars.stem_span.inner_edge) >= limits.cover.stem
      heel_support:
        label: {ja: かかと版の支点部, en: Heel at a counterfort}
        require: min(bars.heel_support.cover, footing.heel_end - bars.heel_support.inner_edge) >= limits.cover.base
      heel_span:
        label: {ja: かかと版の支間部, en: Heel between counterforts}
        require: min(bars.heel_span.cover, footing.heel_end - bars.heel_span.inner_edge) >= limits.cover.base
      counterfort:
        label: {ja: 控え壁, en: Counterfort}
        require: min(counterfort.edge_cover, counterfort.side_cover, counterfort.depth - bars.counterfort.inner_edge) >= limits.cover.stem

rules:
  counterfort.share:
    label: {ja: 控え壁の間隔と厚さの比, en: Counterfort spacing over thickness}
    formula: counterfort.spacing / counterfort.thickness
  counterfort.pitch:
    label: {ja: 控え壁の主鉄筋の最小の中心間隔, en: Least pitch of a counterfort's bars}
    symbol: sc
    unit: mm
    formula: bars.counterfort.diameter + bars.counterfort.least_gap
  counterfort.per_layer:
    label: {ja: 控え壁の1段に並ぶ主鉄筋の最大本数, en: Most bars in one layer of a counterfort}
    symbol: nc
    formula: max(floor((counterfort.thickness - 2 * limits.cover.stem + bars.counterfort.least_gap) / counterfort.pitch), 1)
    assumed:
      ja: 控え壁の主鉄筋は、1段に並ばない場合、最小のあきを取って各段に同数を並べるものとしました。
      en: A counterfort's bars that do not fit in one layer are taken to lie in equal layers, with the least gaps between them.
  counterfort.edge_cover:
    label: {ja: 控え壁の背面のかぶり厚さ, en: Cover on a counterfort's edge}
    symbol: c1
    unit: mm
    formula: bars.counterfort.cover - floor((bars.counterfort.count - 1) / counterfort.per_layer) * counterfort.pitch / 2
  counterfort.bar_side_cover:
    label: {ja: 控え壁の主鉄筋の側面のかぶり厚さ, en: Side cover of a counterfort's bars}
    symbol: c2
    unit: mm
    formula: (counterfort.thickness - min(bars.counterfort.count, counterfort.per_layer) * counterfort.pitch + bars.counterfort.least_gap) / 2
  counterfort.side_cover:
    label: {ja: 控え壁の側面のかぶり厚さ, en: Cover on a counterfort's sides}
    symbol: c3
    unit: mm
    cases:
      - when: not given(bars.tie.cover_to_center) and min(counterfort.edge_cover, counterfort.bar_side_cover) < limits.cover.stem
        then: counterfort.bar_side_cover  # It fails whatever the ties have.
      - then: min(counterfort.bar_side_cover, bars.tie.cover)
  heel.support_deep:
    label: {ja: かかと版の支点部の鉄筋が上端筋に当たる, en: The heel's bars across the counterforts count as top bars}
    formula: base.thickness - bars.heel_support.cover_to_center >= limits.top_bar_depth
