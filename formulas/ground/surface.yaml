# The ground behind a wall: from the back face, a level berm, a slope, then level ground.
structures: [concrete_wall, masonry]
rules:
  ground.freeboard:
    label: {ja: 計算に用いる空き高さ, en: Freeboard used}
    symbol: h2
    formula: backfill.freeboard
  ground.berm:
    label: {ja: 計算に用いる平場の幅, en: Berm used}
    symbol: Lb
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
    symbol: Hg
    formula: wall.height - ground.freeboard
  ground.start:
    label: {ja: 地表面の始点の位置, en: Where the ground meets the wall}
    symbol: xg
    formula: stem.crest_back + stem.back_batter * ground.freeboard
  ground.slope:
    label: {ja: 計算に用いる地表面の傾斜角, en: Ground slope used}
    symbol: β
    formula: backfill.slope_angle
  ground.live_load: {label: {ja: 上載荷重, en: Surcharge}, symbol: q, formula: backfill.surcharge}
  ground.surcharge:
    label: {ja: 計算に用いる上載荷重, en: Surcharge used}
    symbol: q
    formula: ground.live_load
  ground.run:
    label: {ja: のり面の水平長さ, en: Horizontal length of the slope}
    symbol: Ls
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
