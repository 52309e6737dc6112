# The ground behind a wall: from the back face, a level berm, a slope, then level ground.
structures: [concrete_wall, masonry]
rules:
  ground.freeboard:
    label: {ja: 計算に用いる空き高さ, en: Freeboard used}
    symbol: h2
    formula: backfill.freeboard
  ground.berm:
    label: {ja: 計算に用いる平場の幅, en: Berm used}
    formula: backfill.berm
  ground.endless:
    label: {ja: 背面が無限斜面, en: The slope has no end}
    formula: not given(backfill.slope_height)
  ground.rise:
    label: {ja: 計算に用いるのり高, en: Slope height used}
    symbol: H1
    formula: backfill.slope_height
  ground.level:
    label: {ja: 壁背面での地表面の高さ, en: Ground level at the wall}
    formula: wall.height - ground.freeboard
  ground.start:
    label: {ja: 地表面の始点の位置, en: Where the ground meets the wall}
    formula: stem.crest_back + stem.back_batter * ground.freeboard
  ground.slope:
    label: {ja: 計算に用いる地表面の傾斜角, en: Ground slope used}
    symbol: β
    formula: backfill.slope_angle
  ground.surcharge:
    label: {ja: 計算に用いる上載荷重, en: Surcharge used}
    symbol: q
    formula: backfill.surcharge
  ground.run:
    label: {ja: のり面の水平長さ, en: Horizontal length of the slope}
    unit: m
    cases:
      - when: ground.slope == 0
        then: 0
      - when: not ground.endless
        then: ground.rise / tan(ground.slope)
      - then: 10000  # Farther than any wedge reaches.

  has.strip:
    label: {ja: 部分載荷の有無, en: Has a strip load}
    formula: given(strip)
  has.cut:
    label: {ja: 切土面の有無, en: Has a stable cut}
    formula: given(backfill.cut_angle) and not stated(backfill.cut_stable)
  has.upper_load:
    label: {ja: 上段擁壁の荷重の有無, en: Carries an upper wall}
    formula: given(upper_wall) and not upper_wall.far
  ground.plainly_loaded:
    label: {ja: 等分布の上載荷重のみ, en: Only a uniform surcharge acts}
    formula: not (has.strip or has.upper_load or has.water or has.cut)
  ground.uniform:
    label: {ja: 地表面と荷重が一様, en: Ground and load are uniform}
    formula: >
      ground.plainly_loaded
      and (backfill.slope_angle == 0 or ground.berm == 0 and ground.endless)

blocks:
  # What lies above the ground level at the wall, from the wall back to `reach`.
  overburden:
    takes:
      reach: {label: {ja: 壁背面からの距離, en: distance from the wall}, unit: m}
    rules:
      sloping:
        label: {ja: のり面部の幅, en: sloping width}
        formula: min(max(reach - ground.berm, 0), ground.run)
      flat:
        label: {ja: のり肩より後ろの幅, en: width beyond the slope}
        formula: max(reach - ground.berm - sloping, 0)
      rise:
        label: {ja: 地表面の上がり, en: rise of the ground}
        formula: sloping * tan(ground.slope)
      area:
        label: {ja: 盛土の断面積, en: area of the mound}
        formula: (sloping / 2 + flat) * rise
      strip_width:
        label: {ja: 部分載荷の幅, en: width under the strip load}
        formula: min(max(reach - strip.offset, 0), strip.width)
      strip_weight:
        label: {ja: 部分載荷の重量, en: strip load}
        unit: kN/m
        cases: [{when: has.strip, then: strip.load * strip_width}, {then: 0}]
      strip_moment:
        label: {ja: 部分載荷のモーメント, en: moment of the strip load}
        unit: kN·m/m
        cases:
          - when: has.strip
            then: strip_weight * (ground.start + strip.offset + strip_width / 2)
          - then: 0
      weight:
        label: {ja: 重量, en: weight}
        symbol: W
        formula: backfill.unit_weight * area + ground.surcharge * reach + strip_weight
      mound_moment:
        label: {ja: 盛土のモーメント, en: moment of the mound}
        unit: kN·m/m
        formula: >
          backfill.unit_weight
          * (area * (ground.start + reach) - rise * (sloping / 2 * (flat + sloping / 3) + flat^2 / 2))
      moment:
        label: {ja: つま先回りのモーメント, en: moment about the toe}
        symbol: Mx
        unit: kN·m/m
        formula: mound_moment + ground.surcharge * reach * (ground.start + reach / 2) + strip_moment
      height_moment:  # A load's weight lies on the ground; the strip's is taken at the highest point.
        label: {ja: 底面に関する一次モーメント, en: weight times height}
        symbol: My
        unit: kN·m/m
        formula: >
          weight * ground.level + backfill.unit_weight * (sloping / 6 + flat / 2) * rise^2
          + ground.surcharge * area + strip_weight * rise
