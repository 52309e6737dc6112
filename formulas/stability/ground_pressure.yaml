# Pressure under the base: a trapezoid, a triangle once the resultant leaves the middle third, and none once it leaves the base.
structures: [concrete_wall]
blocks:
  ground_pressure:
    rules:
      pressure.exists:
        label: {ja: 合力が底面内にある, en: the resultant lies within the base}
        formula: vertical > 0 and abs(offset) < footing.width / 2
      pressure.contact:
        label: {ja: 地盤反力の作用幅, en: width in contact}
        symbol: Bc
        cases:
          - when: pressure.exists
            then: min(footing.width, 3 * (footing.width / 2 - abs(offset)))
          - unknown: {ja: 合力が底面の外にあり、地盤反力が求まりません。, en: "The resultant lies outside the base, so the ground pressure has no value."}
      pressure.peak:
        label: {ja: 最大地盤反力度, en: greatest ground pressure}
        symbol: qmax
        cases:
          - when: abs(offset) <= footing.width / 6
            then: vertical / footing.width * (1 + 6 * abs(offset) / footing.width)
          - then: 2 * vertical / pressure.contact
      pressure.least:
        label: {ja: 最小地盤反力度, en: least ground pressure}
        symbol: qmin
        cases:
          - when: abs(offset) <= footing.width / 6 and pressure.exists
            then: max(vertical / footing.width * (1 - 6 * abs(offset) / footing.width), 0)
          - then: max(2 * vertical / pressure.contact - pressure.peak, 0)
      pressure.start:
        label: {ja: 地盤反力の始点, en: start of the contact}
        cases: [{when: offset >= 0, then: 0}, {then: footing.width - pressure.contact}]
      pressure.end:
        label: {ja: 地盤反力の終点, en: end of the contact}
        formula: pressure.start + pressure.contact
      pressure.front:
        label: {ja: 始点の地盤反力度, en: pressure at the start of the contact}
        cases: [{when: offset >= 0, then: pressure.peak}, {then: pressure.least}]
      pressure.gradient:
        label: {ja: 地盤反力度の勾配, en: gradient of the pressure}
        formula: (pressure.peak + pressure.least - pressure.front - pressure.front) / pressure.contact

  # The part of a linear pressure that lies between two distances from the toe.
  pressure_between:
    takes:
      pressure: {label: {ja: 圧力の分布, en: pressure}}  # start, end, front, gradient
      near: {label: {ja: 前端の位置, en: near end}, unit: m}
      far: {label: {ja: 後端の位置, en: far end}, unit: m}
    rules:
      first:
        label: {ja: 作用範囲の前端, en: start of the loaded length}
        formula: min(max(near, pressure.start), pressure.end)
      length:
        label: {ja: 作用範囲の長さ, en: loaded length}
        symbol: LR
        formula: max(min(far, pressure.end) - first, 0)
      near_pressure:
        label: {ja: 前端の反力度, en: pressure at the near end}
        symbol: q1
        formula: pressure.front + pressure.gradient * (first - pressure.start)
      far_pressure:
        label: {ja: 後端の反力度, en: pressure at the far end}
        symbol: q2
        formula: near_pressure + pressure.gradient * length
      force:
        label: {ja: 合力, en: force}
        symbol: R
        formula: (near_pressure + far_pressure) / 2 * length
      moment:
        label: {ja: つま先回りのモーメント, en: moment about the toe}
        symbol: MRx
        unit: kN·m/m
        formula: force * first + (near_pressure + 2 * far_pressure) * length^2 / 6
      centre:
        label: {ja: 前端からの作用位置, en: its distance from the near end}
        symbol: x1
        formula: first - near + (near_pressure + 2 * far_pressure) / (3 * (near_pressure + far_pressure)) * length

  uplift_between:
    include: [pressure_between]
    rules:
      near_pressure: {label: {ja: 前端の水圧, en: pressure at the near end}, symbol: uw1}
      far_pressure: {label: {ja: 後端の水圧, en: pressure at the far end}, symbol: uw2}
      force: {symbol: Uw}
      moment: {symbol: MUw}
