# The items of one load case on a slope. A profile places the block with its coefficient and limit.
structures: [slope, concrete_wall]
order: 5
blocks:
  slip_case:
    include: [slip_search]
    takes:
      limit.slip: {label: {ja: すべりの所要安全率, en: factor required against slipping}}
    rules:
      searched: {formula: not given(slip)}
      slip:
        label: {ja: すべりの安全率, en: Slip}
        require: factor >= limit.slip
      margin:
        label: {ja: すべり面から地表面の端までの距離, en: distance from the slip to the nearer end of the ground line}
        formula: min(start - section.left, section.right - end)
      search_edge:
        label: {ja: 探索範囲の端からの距離, en: Distance from the edge of the search}
        when: searched and factor >= 0
        level: advice
        require: margin >= 0.005 * (section.right - section.left)
        reason:
          ja: 最小の安全率が探索範囲の端で生じており、その外にさらに小さい安全率の円があるおそれがあります。地表面を延ばして再計算してください。
          en: "The least factor lies on the edge of the search, so a circle beyond it may be worse. Extend the ground line."
        assumed: {ja: 円の探索は、両端が地表面の範囲内にあるものに限りました。, en: The search covers the circles that have both ends within the ground line.}

      worst: {label: {ja: 探索した円, en: Searched circle}, block: slip_search, with: {searched: true, kh: kh}}
      other_circles:
        label: {ja: すべての円の最小安全率, en: Least factor over all circles}
        when: not searched
        require: worst.factor >= limit.slip
        shows: [worst.center_x, worst.center_y, worst.radius]
        reason:
          ja: 指定したすべり面のほかに、所要安全率を下回る円があります。slip を省略すると、その円の計算を表示します。
          en: Besides the slip given, some circle falls short. Leave out the slip to see that circle's working.
        assumed: {ja: 所要安全率は最小安全率に対するものなので、すべり面の指定があっても円を探索しました。, en: "The limit is on the least factor, so circles are searched even where a slip is given."}
