# A plain wall may not rely on the soil over its heel, but the ground must still bear it.
structures: [plain_wall]
rules:
  heel.undercut:  # A back that leans on the soil takes up part of the room over the heel.
    label: {ja: かかと上に張り出す背面の勾配, en: Batter of the back over the heel}
    formula: max(-stem.back_batter, 0)
  heel.soil_depth:
    label: {ja: かかと上の土の高さ, en: Height of the soil over the heel}
    cases:
      - when: heel.undercut * (ground.level - footing.thickness) > footing.heel
        then: footing.heel / heel.undercut
      - then: ground.level - footing.thickness
  heel.soil:
    label: {ja: かかと上の土, en: Soil over the heel}
    block: trapezoid
    with:
      unit_weight: backfill.unit_weight
      left: stem.back
      level: footing.thickness
      width: footing.heel
      height: heel.soil_depth
      left_batter: heel.undercut
      right_batter: 0

blocks:
  bearing:
    rules:
      laden:
        label: {ja: かかと上の土を含む場合, en: with the soil over the heel}
        block: laden_base
        with:
          vertical: vertical + heel.soil.weight + heel.overburden
          net_moment: resisting_moment - overturning_moment + heel.soil.moment + weights.above.moment - heel.before.moment
      bearing_pressure:
        label: {ja: 照査に用いる地盤反力度, en: ground pressure to be borne}
        symbol: qmax
        cases:
          - when: has.heel
            then: max(pressure.peak, laden.pressure.peak)
            assumed:
              ja: 地盤反力度は、かかとの上の土と載荷重を含める場合と含めない場合の大きい方で照査しました。
              en: Bearing is judged on the greater of the pressures with and without the soil and loads over the heel.
          - then: pressure.peak

  laden_base:
    include: [ground_pressure]
    takes:
      vertical: {label: {ja: 鉛直力の総和, en: sum of vertical forces}, symbol: ΣV, unit: kN/m}
      net_moment: {label: {ja: つま先回りのモーメントの総和, en: net moment about the toe}, symbol: Mr−Mo, unit: kN·m/m}
    rules:
      offset:
        label: {ja: 偏心距離, en: eccentricity}
        symbol: e
        formula: footing.width / 2 - net_moment / vertical
