# 第7章 1.6(3): the trial wedge weighs only the backfill's own profile, so a steep slope must be clear of it or part of it.
structures: [gravity, leaning]
order: 46
rules:
  steep_slope.foot_height:
    label: {ja: 基礎底面から斜面下端までの高さ, en: Height of the steep slope's foot above the base}
    formula: ground.level + flow.approach.rise
    clause: 第7章 1.6(3)
  steep_slope.foot_distance:  # A leaning back earns nothing, since its worst slip is flatter.
    label: {ja: かかとから斜面下端までの水平距離, en: Distance from the heel to the steep slope's foot}
    formula: debris.distance - max(stem.back_batter, 0) * ground.level
    clause: 第7章 1.6(3)
  steep_slope.is_weighed:
    label: {ja: 背面の地表形状が急傾斜地を含む, en: The ground behind includes the steep slope}
    formula: >
      ground.slope >= debris.slope_angle
      and (ground.endless or ground.rise >= flow.approach.rise + debris.slope_height)
    clause: 第7章 1.6(3)
  steep_slope.within_reach:
    label: {ja: 重量を見込んでいない斜面にすべり面が届く, en: A slip can reach a slope that is not weighed}
    clause: 第7章 1.6(3)
    formula: >
      has.debris and not steep_slope.is_weighed
      and steep_slope.foot_distance < steep_slope.foot_height / tan(backfill.friction_angle)
      and not (has.cut and steep_slope.foot_distance >= backfill.cut_offset + steep_slope.foot_height / tan(backfill.cut_angle))
  steep_slope.cover:
    label: {ja: 斜面下端での切土面上の土の厚さ, en: Depth of soil over the cut at the steep slope's foot}
    formula: steep_slope.foot_height - (debris.distance - backfill.cut_offset - stem.back_batter * ground.level) * tan(backfill.cut_angle)
    clause: 第7章 1.6(3)
  steep_slope.over_cut:
    label: {ja: 切土面上にある斜面の土塊の重量, en: Weight of the steep slope over the cut}
    formula: >
      backfill.unit_weight * steep_slope.cover^2 / 2
      * (1 / (tan(backfill.cut_angle) - tan(debris.slope_angle)) - 1 / (tan(backfill.cut_angle) - tan(flow.ground_angle)))
    clause: 第7章 1.6(3)
  steep_slope.slides_on_cut:  # A smooth cut can govern though it is far flatter than the usual wedge.
    label: {ja: 切土面に沿うくさびに斜面が載る, en: The wedge on the cut carries the slope}
    clause: 第7章 1.6(3)2)
    cases:
      - {when: not has.cut or steep_slope.cover <= 0 or backfill.cut_offset == 0 and normal.thrust.wedge.slip != backfill.cut_angle, then: false}
      - {when: backfill.cut_angle <= debris.slope_angle, then: true}
      - then: steep_slope.over_cut > 0.05 * normal.thrust.wedge.weight
        assumed:
          ja: 切土面上にある斜面の土塊は、くさびの土の5%以下であれば、くさびには載らないものとしました。
          en: The part of the steep slope over the cut is taken not to stand on the wedge if it is at most 5 % of the soil in the wedge.
  steep_slope.on_wedge:
    label: {ja: 重量を見込んでいない斜面が主働くさびに載る, en: A slope that is not weighed stands on the active wedge}
    clause: 第7章 1.6(3)
    formula: >
      steep_slope.within_reach
      and (steep_slope.foot_distance < steep_slope.foot_height / tan(45° + backfill.friction_angle / 2) or steep_slope.slides_on_cut)

  debris.slope_weight:
    label: {ja: くさびに載る斜面の土塊, en: Steep slope on the wedge}
    clause: 第7章 1.6(3)
    when: steep_slope.on_wedge
    unless_shown: shown.slope_stands
    unknown:
      ja: 急傾斜地が裏込め土のくさびに載っていますが、斜面の土塊の重量は土圧に含まれていません。斜面を backfill.berm、backfill.slope_angle、backfill.slope_height として入力するか、斜面の手前で地表に出る安定した切土面（backfill.cut_angle）を入力してください。
      en: The steep slope stands on the backfill's wedge, but its weight is not in the earth pressure. Give it as backfill.berm, backfill.slope_angle and backfill.slope_height, or give a stable cut that comes out before it (backfill.cut_angle).
    assumed:
      ja: 主働くさびの範囲は、かかとから 45° + φ/2 で立ち上がる面まで（それより緩い切土面で土圧が最大となる場合は切土面まで）としました。
      en: The active wedge is taken to end at a plane that rises from the heel at 45° + φ/2, or at a flatter cut that gives the greatest thrust.
  debris.slope_on_wedge:
    label: {ja: 擁壁に近接する斜面, en: Steep slope close to the wall}
    clause: 第7章 1.6(3)
    when: steep_slope.within_reach and not steep_slope.on_wedge
    unless_shown: shown.slope_stands
    unknown:
      ja: すべり面が急傾斜地に届きますが、斜面の土塊の重量は土圧に含めていません。斜面が自立しなければ、背面の平場の幅・傾斜角・のり高として入力してください。
      en: A slip can reach the steep slope, whose weight is not in the earth pressure. Unless it stands by itself, give it as the berm, angle and height of the ground behind.

  impossible.remaining_slope:
    label: {ja: 急傾斜地が残斜面より低くなっています。debris.slope_height には残斜面の上端までの高さを入力してください。, en: The steep slope is lower than the unprotected slope above. Measure debris.slope_height to the top of that slope.}
    when: has.debris and backfill.remaining_slope > 0
    require: flow.approach.rise + debris.slope_height >= backfill.remaining_slope
    refuses: debris.slope_height
