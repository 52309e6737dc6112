# A fence or a line load can strain a stem more at its thin crest, or in its front face, than at its foot.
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
    symbol: ηs
    cases: [{when: given(bars.stem_upper), then: crest.upper_bars.ratio}, {then: crest.main_bars.ratio}]
  stem.crest:
    label: {ja: フェンス荷重によるたて壁の天端の応力度比, en: Stress ratio at the crest under the fence load}
    when: normal.load.fence and wall.top_width < wall.bottom_width
    require: crest.stress_ratio <= 1
    assumed: {ja: たて壁の主鉄筋は、天端まで通っているものとしました。, en: The stem's bars are taken to run up to the crest.}

blocks:
  members:
    rules:
      along: {block: along_stem, with: {load: load, foot: stem_forces, allowable: allowable}}
      stem_height:
        label: {ja: たて壁の中間部の応力度比, en: Stress ratio along the stem}
        when: stem_forces.listed.count > 0
        require: along.greatest <= 1
        reason: {ja: たて壁の中間部で、鉄筋又は鉄筋のない前面の応力度が許容値を超えます。, en: "Partway up the stem, the bars or a front face with none are overstressed."}
        assumed:
          ja: たて壁は高さを20等分して曲げを照査しました。土圧などによるモーメントは、背面の引張には深さの2乗、前面の引張には4乗に比例するものとし、鉄筋のない前面の引張は Fc/30 までとしました。
          en: >
            Bending is checked at twenty levels. The moment of the earth grows as the square of the depth for the back face and as its
            fourth power for the front, where concrete with no bars takes up to Fc/30.

  along_stem:
    include: [listed_above]
    takes:
      load: {label: {ja: 荷重ケース, en: load case}}
      foot: {label: {ja: たて壁の付け根, en: foot of the stem}}
      allowable: {label: {ja: 許容応力度, en: allowable stresses}}
    rules:
      share: {label: {ja: たて壁の高さに対する深さの比, en: depth over the height of the stem}, symbol: z/H′, axis: {from: 0, to: 0.95, step: 0.05}}
      depth: {label: {ja: 天端からの深さ, en: depth below the crest}, symbol: z, formula: share * stem.height}
      level: {label: {ja: 断面の高さ, en: level of the section}, symbol: yz, formula: wall.height - depth}
      front: {label: {ja: 断面の前端の位置, en: front of the section}, symbol: xz, formula: footing.toe + wall.front_batter * (stem.height - depth)}
      width: {label: {ja: 断面の厚さ, en: thickness of the section}, symbol: tz, formula: wall.top_width + (wall.bottom_width - wall.top_width) * share}
      pointed:
        label: {ja: 線荷重と天端の荷重による曲げモーメント, en: moment of the line loads and of those on the crest}
        symbol: MQ
        unit: kN·m/m
        formula: listed.moment + listed.eccentric + foot.crest.moment - foot.crest.horizontal * (stem.height - depth)
      spread:
        label: {ja: 土圧などによる付け根の曲げモーメント, en: moment at the foot of the loads that are spread}
        symbol: ME
        unit: kN·m/m
        formula: foot.moment - foot.listed.moment - foot.listed.eccentric - foot.crest.moment
      forward: {label: {ja: 背面を引張とする曲げモーメント, en: moment that stretches the back}, symbol: M, unit: kN·m/m, formula: "max(pointed + spread * share^2, 0 kN·m/m)"}
      backward: {label: {ja: 前面を引張とする曲げモーメント, en: moment that stretches the front}, symbol: M′, unit: kN·m/m, formula: "max(-pointed - spread * share^4, 0 kN·m/m)"}
      main_bars: {block: crest_section, with: {moment: forward, thickness: width, bars: bars.stem, allowable: allowable}}
      upper_bars: {block: crest_section, with: {moment: forward, thickness: width, bars: bars.stem_upper, allowable: allowable}}
      front_bars: {block: crest_section, with: {moment: backward, thickness: width, bars: bars.stem_front, allowable: allowable}}
      back_ratio:
        label: {ja: 背面が引張となる場合の応力度比, en: stress ratio with the back in tension}
        symbol: ηs1
        cases: [{when: given(bars.stem_upper) and depth <= bars.stem_upper.depth, then: upper_bars.ratio}, {then: main_bars.ratio}]
      front_ratio:
        label: {ja: 前面が引張となる場合の応力度比, en: stress ratio with the front in tension}
        symbol: ηs2
        cases: [{when: given(bars.stem_front), then: front_bars.ratio}, {then: 6 * backward / width^2 / (allowable.factor * concrete.strength / 30)}]
      ratio: {label: {ja: 応力度比, en: stress ratio}, formula: "max(back_ratio, front_ratio)"}
      greatest: {label: {ja: 応力度比の最大値, en: greatest stress ratio}, symbol: "ηs,max", max: ratio, over: share}
