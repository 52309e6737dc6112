# What lies above the ground level at the wall, from the wall back to `reach`.
structures: [concrete_wall, masonry]
blocks:
  overburden:
    takes:
      reach: {label: {ja: 壁背面からの距離, en: distance from the wall}, symbol: Lq, unit: m}
    rules:
      sloping: {label: {ja: のり面部の幅, en: sloping width}, symbol: Lq1, formula: "min(max(reach - ground.berm, 0), ground.run)"}
      flat: {label: {ja: のり肩より後ろの幅, en: width beyond the slope}, symbol: Lq2, formula: "max(reach - ground.berm - sloping, 0)"}
      rise: {label: {ja: 地表面の上がり, en: rise of the ground}, symbol: hq, formula: sloping * tan(ground.slope)}
      area: {label: {ja: 盛土の断面積, en: area of the mound}, symbol: Aq, formula: (sloping / 2 + flat) * rise}
      shoulder: {label: {ja: のり面部の上端の位置, en: top of the sloping part}, symbol: xq, formula: ground.start + ground.berm + sloping}
      strip_width: {label: {ja: 部分載荷の幅, en: width under the strip load}, symbol: Lqs, formula: "min(max(reach - strip.offset, 0), strip.width)"}

      mound: {label: {ja: のり面の土, en: mound}, block: sum_of_pieces}
      mound.pieces.slope:
        label: {ja: のり面の土, en: Soil in the slope}
        block: triangle
        when: ground.slope > 0
        with: {<<: &bank {unit_weight: backfill.unit_weight, level: ground.level, height: rise}, left: ground.start + ground.berm, width: sloping, apex: shoulder}
      mound.pieces.top:
        label: {ja: のり肩より後ろの土, en: Soil beyond the slope}
        block: rectangle
        when: ground.slope > 0
        with: {<<: *bank, left: shoulder, width: flat}
      live.surcharge:
        label: {ja: 上載荷重, en: Surcharge}
        block: load_on_ground
        with: {load: ground.surcharge, left: ground.start, width: reach, y: "ground.level + area / max(reach, 0.001 mm)"}
      live.strip:  # It is taken at the highest point.
        label: {ja: 部分載荷, en: Strip load}
        block: load_on_ground
        when: has.strip
        with: {load: strip.load, left: ground.start + strip.offset, width: strip_width, y: ground.level + rise}

      strip_weight: {label: {ja: 部分載荷の重量, en: strip load}, unit: kN/m, cases: [{when: has.strip, then: live.strip.weight}, {then: 0}]}
      strip_moment: {label: {ja: 部分載荷のモーメント, en: moment of the strip load}, unit: kN·m/m, cases: [{when: has.strip, then: strip_weight * live.strip.x}, {then: 0}]}
      mound_moment: {label: {ja: 盛土のモーメント, en: moment of the mound}, unit: kN·m/m, formula: mound.moment}
      weight: {label: {ja: 重量, en: weight}, symbol: W, formula: mound.weight + live.surcharge.weight + strip_weight}
      moment:
        label: {ja: つま先回りのモーメント, en: moment about the toe}
        symbol: Mx
        unit: kN·m/m
        formula: mound_moment + live.surcharge.weight * live.surcharge.x + strip_moment
      height_moment:
        label: {ja: 底面に関する一次モーメント, en: weight times height}
        symbol: My
        unit: kN·m/m
        formula: mound.height_moment + live.surcharge.weight * live.surcharge.y + strip_weight * (ground.level + rise)
