# A force on the crest of a counterfort wall strains the stem's free edge, which the slab's coefficients do not cover.
structures: [counterfort]
order: 42
blocks:
  members:
    rules:
      edge: {block: panel_edge, with: {load: load, allowable: allowable}}
      stem_edge:
        label: {ja: 天端の荷重によるたて壁の上端の応力度比, en: Stress ratio at the top of the stem under the loads on the crest}
        when: edge.listed.count > 0
        require: edge.ratio <= 1
        assumed:
          ja: 天端の荷重のモーメントは鉛直の主鉄筋が受け、水平力は上端の高さ1 mの部分が、控え壁に固定された梁として受けるものとしました。
          en: The upright bars take the moment of the loads on the crest. The top metre of the stem takes their force, as a beam fixed at the counterforts.

  panel_edge:
    include: [listed_above]
    takes:
      load: {label: {ja: 荷重ケース, en: load case}}
      allowable: {label: {ja: 許容応力度, en: allowable stresses}}
    rules:
      level: {label: {ja: 断面の高さ, en: level of the section}, symbol: yz, formula: wall.height}
      front: {label: {ja: 断面の前端の位置, en: front of the section}, symbol: xz, formula: stem.crest_back - wall.top_width}
      width: {label: {ja: 断面の厚さ, en: thickness of the section}, symbol: tz, formula: wall.top_width}
      point: {label: {ja: 天端の集中荷重, en: force at one point of the crest}, symbol: Ppt, unit: kN, sum: abs(horizontal) * shared_by, of: &list load.list, where: held and y >= level}
      line: {label: {ja: 天端の線荷重, en: force along the crest}, symbol: wl, unit: kN/m, sum: abs(horizontal), of: *list, where: held and y >= level and shared_by == 0}
      at_support:  # A point load is worst at a third of the span.
        label: {ja: 上端の支点の曲げモーメント, en: moment at the supports of the top strip}
        symbol: Ms
        unit: kN·m/m
        formula: (4 / 27 * point + line * counterfort.span / 12) * counterfort.span / 1 m
      in_span:
        label: {ja: 上端の支間の曲げモーメント, en: moment in the span of the top strip}
        symbol: Mm
        unit: kN·m/m
        formula: (point / 8 + line * counterfort.span / 24) * counterfort.span / 1 m
      upright: {symbol: V, block: crest_section, with: {<<: &top {thickness: width, allowable: allowable}, moment: abs(listed.moment + listed.eccentric), bars: bars.stem}}
      support: {symbol: S, block: crest_section, with: {<<: *top, moment: at_support, bars: bars.stem_support}}
      span: {symbol: M, block: crest_section, with: {<<: *top, moment: in_span, bars: bars.stem_span}}
      ratio: {label: {ja: 応力度比の最大値, en: greatest stress ratio}, symbol: "ηs,max", formula: "max(upright.ratio, support.ratio, span.ratio)"}
