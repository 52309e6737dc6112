# Released names from before loads were tried both ways. Checks still read those that are not retired, so that a profile may replace them.
structures: [concrete_wall]
blocks:
  without_fence:
    rules:
      worst_offset: {label: {ja: 照査に用いる偏心距離, en: eccentricity to be judged}, formula: abs(offset)}
      worst_pressure: {label: {ja: 照査に用いる最大地盤反力度, en: greatest ground pressure to be judged}, symbol: qmax, formula: pressure.peak}
      unfenced:
        retired: &tried
          ja: 載っていないことのある荷重は、すべての照査で、ある場合とない場合の両方を自動的に調べます。
          en: Every check is now tried with and without each load that can be away.
        label: {ja: フェンス荷重がない場合, en: without the fence load}
        block: laden_base
        with: {vertical: vertical, net_moment: resisting_moment - overturning_moment + fence_moment}

  base_forces:
    rules:
      unfenced_toe:
        retired: *tried
        label: {ja: フェンス荷重がない場合のつま先版の地盤反力, en: ground pressure under the toe without the fence load}
        block: pressure_between
        with: {pressure: unfenced.pressure, near: 0, far: footing.toe}
      unfenced_toe_moment:
        retired: *tried
        label: {ja: フェンス荷重がない場合のつま先版の曲げモーメント, en: moment in the toe without the fence load}
        symbol: M
        unit: kN·m/m
        formula: toe_moment + (unfenced_toe.force - under_toe.force) * footing.toe - (unfenced_toe.moment - under_toe.moment)

  laden_base:
    include: [ground_pressure]
    takes:
      vertical: {label: {ja: 鉛直力の総和, en: sum of vertical forces}, symbol: ΣV, unit: kN/m}
      net_moment: {label: {ja: つま先回りのモーメントの総和, en: net moment about the toe}, symbol: Mr−Mo, unit: kN·m/m}
    rules:
      offset:
        retired: *tried
        label: {ja: 偏心距離, en: eccentricity}
        symbol: e
        formula: footing.width / 2 - net_moment / vertical
