# The pocket behind a catch wall, between its back, the ground, the steep slope and the deposit's surface.
structures: [plain_wall]
rules:
  fence.standing:
    label: {ja: 落石防護柵の高さ, en: Height of the rockfall fence}
    symbol: hg
    unit: m
    cases: [{when: given(fence), then: fence.height}, {then: 0}]
  pocket.height:
    label: {ja: 落石防護柵を含む空き高さ, en: Freeboard with the fence}
    symbol: ha
    formula: ground.freeboard + fence.standing
  pocket.debris:
    label: {ja: 単位長さ当たりの崩壊土量, en: Debris per metre of wall}
    symbol: Ad
    unit: m2
    formula: debris.volume / debris.width

  pocket.overhang:
    label: {ja: 壁背面の斜面側への張出し, en: Lean of the back over the pocket}
    symbol: Lo
    unit: m
    cases:
      - {when: stem.back_batter == 0, then: 0}
      - then: max(-stem.back_batter, 0) * ground.freeboard
        assumed:
          ja: 捕捉容量には、壁背面の傾きで広がる分は見込まず、狭まる分は差し引きました。
          en: The pocket gains nothing from a back that slopes away, and loses what a leaning back takes.
  pocket.hump:  # The pocket's floor is a straight line from the wall to the slope's foot.
    label: {ja: 平均の傾斜より上に出る地盤の断面積, en: Ground that stands above its mean slope}
    symbol: A1
    formula: max(flow.approach.area - flow.approach.rise * debris.distance / 2, 0)
  pocket.lost:
    label: {ja: 壁の張出しと地盤の凸部で失われる容量, en: Room taken by a leaning back and by convex ground}
    symbol: A2
    formula: pocket.overhang * (pocket.height - ground.freeboard / 2) + pocket.hump
  pocket.thinning:
    label: {ja: 平坦部での堆積厚の減少, en: Thinning of the deposit across the ground}
    symbol: Δhd
    formula: (tan(flow.ground_angle) - tan(debris.deposit_angle)) * debris.distance
  pocket.closing:
    label: {ja: 斜面と堆積面の勾配の差, en: Gradient of the slope less the deposit's}
    symbol: mp
    formula: tan(debris.slope_angle) - tan(debris.deposit_angle)
  pocket.brim:  # No deposit rises above the top of the slope.
    label: {ja: 満杯時の擁壁位置での堆積厚, en: Depth at the wall when full}
    symbol: hb
    formula: >
      min(pocket.height - pocket.overhang * tan(debris.deposit_angle),
      debris.slope_height * pocket.closing / tan(debris.slope_angle) + pocket.thinning)
  pocket.capacity:
    label: {ja: 土砂捕捉容量, en: Capacity of the pocket}
    symbol: Vd
    unit: m2
    cases:
      - when: pocket.brim <= 0
        then: 0
      - when: pocket.brim >= pocket.thinning
        then: >
          max((pocket.brim - pocket.thinning / 2) * debris.distance
          + (pocket.brim - pocket.thinning)^2 / (2 * pocket.closing) - pocket.lost, 0)
      - then: max(pocket.brim^2 * debris.distance / (2 * pocket.thinning) - pocket.lost, 0)

  # The same geometry, solved for the depth that holds the debris.
  pocket.low:  # Below the crest, a leaning back takes at most the triangle under it.
    label: {ja: 壁背面の張出しを天端まで考慮した場合, en: With any lean of the back up to the crest}
    block: pocket_filling
    with: {held: pocket.debris + pocket.hump + pocket.overhang * ground.freeboard / 2, narrowing: 0 m}
  pocket.high:  # Above it, the overhang narrows the pocket at every depth.
    label: {ja: 堆積面までの張出しを除く場合, en: Less the lean up to the deposit's surface}
    block: pocket_filling
    with:
      held: pocket.debris + pocket.hump + pocket.overhang * (pocket.overhang * tan(debris.deposit_angle) - ground.freeboard / 2)
      narrowing: pocket.overhang
  pocket.free_depth:
    label: {ja: 全量が堆積したときの堆積高, en: Depth if all the debris is held}
    symbol: hd0
    cases:
      - {when: pocket.overhang > 0 and pocket.low.depth > ground.freeboard, then: pocket.high.depth}
      - then: pocket.low.depth
  pocket.depth:
    label: {ja: 堆積高, en: Depth of the deposit}
    symbol: hd
    unit: m
    cases:
      - when: pocket.free_depth <= 0
        then: 0
        assumed:
          ja: この堆積勾配では崩壊土砂が擁壁に届きませんが、堆積面は擁壁の位置から立ち上がるものとしました（安全側）。
          en: At this angle the deposit stops short of the wall. Its surface is taken to rise from the wall, which errs on the safe side.
      - when: pocket.free_depth <= pocket.height
        then: pocket.free_depth
      - then: pocket.height
        assumed: {ja: 崩壊土砂が溢れるため、堆積高は落石防護柵を含む空き高さとしました。, en: "The debris spills over, so the deposit is as deep as the freeboard with the fence."}

  impossible.deposit_angle:
    label: {ja: 堆積面が斜面と交わりません。堆積勾配を急傾斜地の傾斜度より緩くしてください。, en: The deposit never meets the slope. Make its angle gentler than debris.slope_angle.}
    when: given(debris.deposit_angle)
    require: debris.deposit_angle < debris.slope_angle
    refuses: debris.deposit_angle
  impossible.deposit_repose:
    label: {ja: 崩壊土砂は内部摩擦角より急には堆積しません。堆積勾配を debris.friction_angle 以下にしてください。, en: Debris does not rest steeper than its friction angle. Make the deposit no steeper than debris.friction_angle.}
    when: given(debris.deposit_angle)
    require: debris.deposit_angle <= debris.friction_angle
    refuses: debris.deposit_angle
  impossible.berm:
    label: {ja: 平場が急傾斜地の下端を越えています。平場の幅を debris.distance 以下にしてください。, en: The berm runs past the foot of the steep slope. Make it no wider than debris.distance.}
    when: has.debris and backfill.berm > 0
    require: backfill.berm <= debris.distance
    refuses: backfill.berm
  impossible.ground_angle:
    label: {ja: 擁壁背面の地表が急傾斜地より急です。2つの傾斜角を見直してください。, en: The ground behind the wall is steeper than the steep slope. Check the two angles.}
    when: has.debris and given(backfill.slope_angle)
    require: flow.ground_angle <= debris.slope_angle
    refuses: backfill.slope_angle

blocks:
  pocket_filling:
    takes:
      held: {label: {ja: 崩壊土量と控除する容量の和, en: debris and the room lost}, symbol: A3, unit: m2}
      narrowing: {label: {ja: 失われる幅, en: width lost}, unit: m}
    rules:
      width:
        label: {ja: 斜面下端までの幅, en: width up to the slope's foot}
        symbol: X1
        formula: debris.distance - narrowing
      surplus:
        label: {ja: 斜面下端に達した後の土量, en: debris beyond what reaches the slope's foot}
        symbol: A4
        unit: m2
        formula: held - pocket.thinning * (debris.distance / 2 - narrowing)
      depth:
        label: {ja: 堆積高, en: depth}
        symbol: hd1
        cases:
          - when: surplus >= 0 or pocket.thinning <= 0
            then: >
              pocket.closing * (sqrt(width^2 + 2 * surplus / pocket.closing) - width)
              + pocket.thinning + pocket.overhang * tan(debris.deposit_angle)
          - then: >
              pocket.thinning / debris.distance * (narrowing + sqrt(narrowing^2 + 2 * held * debris.distance / pocket.thinning))
              + pocket.overhang * tan(debris.deposit_angle)
