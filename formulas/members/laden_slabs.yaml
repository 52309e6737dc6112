# A plain wall's toe and heel, under the worst ground pressure with and without the soil over the heel and a fence load.
structures: [plain_wall]
blocks:
  laden_slabs:
    rules:
      laden_toe:
        label: {ja: かかと上の土を含む場合のつま先版の地盤反力, en: ground pressure under the toe with the soil over the heel}
        block: pressure_between
        with: {pressure: laden.pressure, near: 0, far: footing.toe}
      bare_toe:
        label: {ja: かかと上の土を含みフェンス荷重がない場合のつま先版の地盤反力, en: ground pressure under the toe with that soil and no fence load}
        block: pressure_between
        with: {pressure: laden_unfenced.pressure, near: 0, far: footing.toe}
      laden_heel:
        label: {ja: かかと上の土を含む場合のかかと版の地盤反力, en: ground pressure under the heel with the soil over it}
        block: pressure_between
        with: {pressure: laden_unfenced.pressure, near: stem.back, far: footing.width}
      toe_gain:
        label: {ja: つま先版の地盤反力の増分, en: added ground pressure under the toe}
        symbol: ΔR
        formula: laden_toe.force - under_toe.force
      heel_gain:
        label: {ja: かかと版の地盤反力の増分, en: added ground pressure under the heel}
        symbol: ΔR
        formula: laden_heel.force - under_heel.force
      fenced_toe_shear:
        label: {ja: かかと上の土の有無によるつま先版のせん断力の大きい方, en: greater shear in the toe with and without that soil}
        symbol: S
        cases: [{when: has.heel, then: "max(abs(toe_shear), abs(toe_shear + toe_gain))"}, {then: toe_shear}]
      fenced_toe_moment:
        label: {ja: かかと上の土の有無によるつま先版の曲げモーメントの大きい方, en: greater moment in the toe with and without that soil}
        symbol: M
        unit: kN·m/m
        cases:
          - when: has.heel
            then: max(abs(toe_moment), abs(toe_moment + toe_gain * footing.toe - (laden_toe.moment - under_toe.moment)))
          - then: toe_moment
      worst_toe_shear:
        label: {ja: 照査に用いるつま先版のせん断力, en: shear in the toe to be judged}
        symbol: S
        cases:
          - when: load.fence
            then: >
              max(abs(fenced_toe_shear), abs(toe_shear + unfenced_toe.force - under_toe.force),
              abs(toe_shear + bare_toe.force - under_toe.force))
          - then: fenced_toe_shear
      worst_toe_moment:
        label: {ja: 照査に用いるつま先版の曲げモーメント, en: moment in the toe to be judged}
        symbol: M
        unit: kN·m/m
        cases:
          - when: load.fence
            then: >
              max(abs(fenced_toe_moment), abs(unfenced_toe_moment),
              abs(toe_moment + (bare_toe.force - under_toe.force) * footing.toe - (bare_toe.moment - under_toe.moment)))
          - then: fenced_toe_moment
      worst_heel_shear:
        label: {ja: 照査に用いるかかと版のせん断力, en: shear in the heel to be judged}
        symbol: S
        formula: max(abs(heel_shear), abs(heel_shear - heel_gain))
      worst_heel_moment:
        label: {ja: 照査に用いるかかと版の曲げモーメント, en: moment in the heel to be judged}
        symbol: M
        unit: kN·m/m
        formula: max(abs(heel_moment), abs(heel_moment + heel_gain * stem.back - (laden_heel.moment - under_heel.moment)))
        assumed:
          ja: 底版は、かかとの上の土と載荷重を地盤反力に含める場合と含めない場合の不利な方で照査しました。
          en: The footing is judged on the worse of the ground pressures with and without the soil and loads over the heel.
