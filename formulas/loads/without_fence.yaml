# A fence's load comes and goes, so a wall whose resultant lies towards the heel may not be held up by it.
structures: [concrete_wall]
blocks:
  without_fence:
    rules:
      unfenced:
        label: {ja: フェンス荷重がない場合, en: without the fence load}
        block: laden_base
        with: {vertical: vertical, net_moment: resisting_moment - overturning_moment + fence_moment}
      worst_offset:
        label: {ja: 照査に用いる偏心距離, en: eccentricity to be judged}
        symbol: emax
        cases:
          - when: load.fence
            then: max(abs(offset), abs(unfenced.offset))
            assumed: &transient
              ja: フェンス荷重は常に作用するとは限らないため、偏心距離と地盤反力度は、作用する場合としない場合の大きい方で照査しました。
              en: A fence load is not always there, so eccentricity and ground pressure are the greater of those with and without it.
          - then: abs(offset)
      worst_pressure:
        label: {ja: フェンス荷重の有無による地盤反力度の大きい方, en: greater ground pressure with and without the fence load}
        symbol: qmax
        cases:
          - {when: load.fence, then: "max(pressure.peak, unfenced.pressure.peak)", assumed: *transient}
          - then: pressure.peak

  # A reinforced slab's moment must keep its sign without the fence too.
  base_forces:
    rules:
      unfenced_toe:
        label: {ja: フェンス荷重がない場合のつま先版の地盤反力, en: ground pressure under the toe without the fence load}
        block: pressure_between
        with: {pressure: unfenced.pressure, near: 0, far: footing.toe}
      unfenced_toe_moment:
        label: {ja: フェンス荷重がない場合のつま先版の曲げモーメント, en: moment in the toe without the fence load}
        symbol: M
        unit: kN·m/m
        formula: toe_moment + (unfenced_toe.force - under_toe.force) * footing.toe - (unfenced_toe.moment - under_toe.moment)
      toe_design_moment:
        label: {ja: つま先版の設計曲げモーメント, en: design moment of the toe}
        symbol: M
        unit: kN·m/m
        cases: [{when: load.fence and unfenced_toe_moment < 0, then: unfenced_toe_moment}, {then: toe_moment}]
