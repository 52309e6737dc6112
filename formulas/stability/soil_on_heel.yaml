# A plain wall may not rely on the soil over its heel, but the ground must still bear it.
structures: [plain_wall]
blocks:
  loads:
    rules:
      laden:
        label: {ja: かかと上の土を含む場合, en: with the soil over the heel}
        block: laden_base
        with:
          vertical: vertical + heel.soil.weight + heel.overburden
          net_moment: resisting_moment - overturning_moment + heel.soil.moment + weights.above.moment - heel.before.moment
      laden_unfenced:
        label: {ja: かかと上の土を含みフェンス荷重がない場合, en: with the soil over the heel and no fence load}
        block: laden_base
        with: {vertical: laden.vertical, net_moment: laden.net_moment + fence_moment}

  bearing:
    rules:
      bearing_pressure:
        label: {ja: 照査に用いる地盤反力度, en: ground pressure to be borne}
        symbol: qmax
        cases:
          - when: has.heel and not load.fence
            then: max(pressure.peak, laden.pressure.peak)
            assumed: &either
              ja: 地盤反力度は、かかとの上の土と載荷重を含める場合と含めない場合の大きい方で照査しました。
              en: Bearing is judged on the greater of the pressures with and without the soil and loads over the heel.
          - when: has.heel
            then: max(worst_pressure, laden.pressure.peak, laden_unfenced.pressure.peak)
            assumed: *either
          - then: worst_pressure
