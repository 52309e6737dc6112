# A fence can strain a tapered stem more at its thin crest than at its foot.
structures: [cantilever]
order: 42
rules:
  crest.main_bars:
    label: {ja: たて壁の天端, en: Crest of the stem}
    block: crest_section
    with: {moment: fence.load * fence.height, thickness: wall.top_width, bars: bars.stem, allowable: stresses.long}
  crest.upper_bars:
    label: {ja: たて壁の天端, en: Crest of the stem}
    block: crest_section
    with: {moment: fence.load * fence.height, thickness: wall.top_width, bars: bars.stem_upper, allowable: stresses.long}
  crest.stress_ratio:
    label: {ja: 天端の応力度と許容応力度の比, en: Stress at the crest over its limit}
    cases: [{when: given(bars.stem_upper), then: crest.upper_bars.ratio}, {then: crest.main_bars.ratio}]
  stem.crest:
    label: {ja: フェンス荷重によるたて壁の天端の応力度比, en: Stress ratio at the crest under the fence load}
    when: normal.load.fence and wall.top_width < wall.bottom_width
    require: crest.stress_ratio <= 1
    assumed: {ja: たて壁の主鉄筋は、天端まで通っているものとしました。, en: The stem's bars are taken to run up to the crest.}

blocks:
  crest_section:
    include: [cracked_section]
    rules:
      ratio:
        label: {ja: コンクリートと鉄筋の応力度比の大きい方, en: greater of the concrete's and the steel's stress ratios}
        formula: max(concrete_stress / (allowable.factor * limits.compression), steel_stress / steel_limit)
