# Released names from before loads were tried both ways. Checks still read those that are not retired, so that a profile may replace them.
structures: [plain_wall]
blocks:
  loads:
    rules:
      laden:
        retired: &tried
          ja: 載っていないことのある荷重は、すべての照査で、ある場合とない場合の両方を自動的に調べます。
          en: Every check is now tried with and without each load that can be away.
        label: {ja: かかと上の土を含む場合, en: with the soil over the heel}
        block: laden_base
        with:
          vertical: vertical + heel.soil.weight + heel.overburden
          net_moment: resisting_moment - overturning_moment + heel.soil.moment + weights.above.moment - heel.before.moment
      laden_unfenced:
        retired: *tried
        label: {ja: かかと上の土を含みフェンス荷重がない場合, en: with the soil over the heel and no fence load}
        block: laden_base
        with: {vertical: laden.vertical, net_moment: laden.net_moment + fence_moment}

  laden_slabs:
    rules:
      worst_toe_shear: {label: {ja: 照査に用いるつま先版のせん断力, en: shear in the toe to be judged}, symbol: S, formula: toe_shear}
      worst_toe_moment: {label: {ja: 照査に用いるつま先版の曲げモーメント, en: moment in the toe to be judged}, symbol: M, unit: kN·m/m, formula: toe_moment}
      worst_heel_shear: {label: {ja: 照査に用いるかかと版のせん断力, en: shear in the heel to be judged}, symbol: S, formula: heel_shear}
      worst_heel_moment: {label: {ja: 照査に用いるかかと版の曲げモーメント, en: moment in the heel to be judged}, symbol: M, unit: kN·m/m, formula: heel_moment}
      laden_toe:
        retired: *tried
        label: {ja: かかと上の土を含む場合のつま先版の地盤反力, en: ground pressure under the toe with the soil over the heel}
        block: pressure_between
        with: {pressure: laden.pressure, near: 0, far: footing.toe}
      bare_toe:
        retired: *tried
        label: {ja: かかと上の土を含みフェンス荷重がない場合のつま先版の地盤反力, en: ground pressure under the toe with that soil and no fence load}
        block: pressure_between
        with: {pressure: laden_unfenced.pressure, near: 0, far: footing.toe}
      laden_heel:
        retired: *tried
        label: {ja: かかと上の土を含む場合のかかと版の地盤反力, en: ground pressure under the heel with the soil over it}
        block: pressure_between
        with: {pressure: laden_unfenced.pressure, near: stem.back, far: footing.width}
      toe_gain:
        retired: *tried
        label: {ja: つま先版の地盤反力の増分, en: added ground pressure under the toe}
        symbol: ΔR
        formula: laden_toe.force - under_toe.force
      heel_gain:
        retired: *tried
        label: {ja: かかと版の地盤反力の増分, en: added ground pressure under the heel}
        symbol: ΔR
        formula: laden_heel.force - under_heel.force
      fenced_toe_shear:
        retired: *tried
        label: {ja: かかと上の土の有無によるつま先版のせん断力の大きい方, en: greater shear in the toe with and without that soil}
        symbol: S
        cases: [{when: has.heel, then: "max(abs(toe_shear), abs(toe_shear + toe_gain))"}, {then: toe_shear}]
      fenced_toe_moment:
        retired: *tried
        label: {ja: かかと上の土の有無によるつま先版の曲げモーメントの大きい方, en: greater moment in the toe with and without that soil}
        symbol: M
        unit: kN·m/m
        cases:
          - when: has.heel
            then: max(abs(toe_moment), abs(toe_moment + toe_gain * footing.toe - (laden_toe.moment - under_toe.moment)))
          - then: toe_moment
