# The slip of one load case: the one given, or else the circle with the least factor.
structures: [slope, concrete_wall]
rules:
  slices.map: {label: {ja: 中心の格子の番号, en: Cell of the map of centres}, axis: {from: 1, to: 121, step: 1}}

blocks:
  slip_search:
    include: [slip_factor]
    rules:
      objective: {label: {ja: 探索で最小にする値, en: what the search makes least}, formula: trial_factor}
      trial_factor: {label: {ja: 試行円の安全率, en: factor of a trial circle}, symbol: Fs, formula: (resisting + restraint_moment) / driving}
      search:
        label: {ja: すべり円の探索, en: search for the circle}
        kernel: search
        over: slices.map
        using: {section: section, center_x: center_x, center_y: center_y, radius: radius, least: objective, where: slides}
      found_x: {label: {ja: すべり円の中心の x, en: x of the circle's centre}, symbol: x0, output: center_x, at: search}
      found_y: {label: {ja: すべり円の中心の y, en: y of the circle's centre}, symbol: y0, output: center_y, at: search}
      found_radius: {label: {ja: すべり円の半径, en: radius of the circle}, symbol: r, output: radius, at: search}
      center_x:
        cases:
          - {when: not searched, then: slip.center.x}
          - {when: search, then: found_x}
          - unknown: &no_circle
              ja: 滑動する土塊を切り取る円が見つかりません。地表面が斜面の前後に十分延びているか、基岩面が高すぎないかを確かめてください。
              en: "No circle cuts out a mass that would slide. Check that the ground line runs well beyond the slope, and that the bedrock is not too high."
      center_y:
        cases: [{when: not searched, then: slip.center.y}, {when: search, then: found_y}, {unknown: *no_circle}]
      radius:
        cases: [{when: not searched, then: given_radius}, {when: search, then: found_radius}, {unknown: *no_circle}]
