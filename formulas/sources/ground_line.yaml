# A wall's design describes its ground twice: by `backfill` and `front_slope` for the wall, and by `ground` for its slips.
structures: [concrete_wall]
order: 35
rules:
  match.reach:  # about as far as a wedge goes
    label: {ja: 背面の地表を比べる位置, en: Where the ground behind is compared}
    formula: section.back_edge + ground.level
  match.front:
    label: {ja: 前面の地表を比べる位置, en: Where the ground in front is compared}
    cases: [{when: given(front_slope), then: -front_slope.distance}, {then: 0}]
  match.tolerance: {label: {ja: 地表の高さの許容差, en: Tolerance on ground levels}, formula: 0.1 m}
  match.endless_level:
    label: {ja: のり面が続く場合のその位置での高さ, en: Level there if the slope went on}
    formula: ground.level + max(match.reach - ground.start - backfill.berm, 0) * tan(backfill.slope_angle)
  match.slope_top:
    label: {ja: 入力されたのり面の上端の高さ, en: Top of the slope as given}
    cases:
      - {when: backfill.slope_angle == 0, then: ground.level}
      - {when: given(backfill.slope_height), then: ground.level + backfill.slope_height}
      - then: match.endless_level
  match.level_behind:
    label: {ja: その位置での背面土の高さ, en: Level of the backfill there}
    formula: min(match.endless_level, match.slope_top)
    retired: {ja: 地表面は全体を比べます。, en: The whole ground line is compared.}
  match.section:
    label: {ja: 地表の高さを読む断面, en: Section that the levels are read from}
    kernel: section
    over: layers
    using:
      {ground: ground, bedrock: 0, water: 0, tops: 0, unit_weights: 0, saturated_weights: 0, load_starts: 0, load_ends: 0, loads: 0,
       has_body: true, body_xs: [match.front, match.reach], body_ys: [0, 0]}
  match.drawn_front: {label: {ja: 前面の斜面の下端での地表面の高さ, en: Ground line at the foot of the slope in front}, output: body_front, at: match.section}
  match.drawn_behind: {label: {ja: その位置での地表面の高さ, en: Ground line there}, output: body_back, at: match.section, retired: {ja: 地表面は全体を比べます。, en: The whole ground line is compared.}}
  match.drawn_top: {label: {ja: 地表面の最高点の高さ, en: Highest point of the ground line}, output: highest, at: match.section}

  # The ground that the wall's inputs describe: a berm and a bank, and from some distance on a steep slope or an upper wall.
  described.angle: {label: {ja: 背面ののり面の傾斜角, en: Angle of the bank}, formula: "max(ground.slope, backfill.slope_angle)"}
  described.rise:
    label: {ja: 背面ののり高, en: Height of the bank}
    unit: m
    cases:
      - {when: described.angle == 0, then: 0}
      - {when: ground.endless, then: 10000}
      - {when: given(backfill.slope_height), then: "max(ground.rise, backfill.slope_height)"}
      - then: ground.rise
  described.run:
    label: {ja: 背面ののり面の水平長さ, en: Length of the bank}
    cases: [{when: described.angle == 0, then: 0}, {then: described.rise / tan(described.angle)}]
  described.distance:
    label: {ja: 急傾斜地又は上段擁壁までの距離, en: Distance to the steep slope or upper wall}
    unit: m
    cases:
      - {when: given(debris), then: debris.distance}
      - {when: given(upper_wall), then: upper_wall.distance}
      - then: ground.berm + described.run
  described.sloping:
    label: {ja: その手前にあるのり面の水平長さ, en: Length of the bank before it}
    formula: min(max(described.distance - ground.berm, 0), described.run)
  described.foot: {label: {ja: その位置の地表の高さ, en: Ground level there}, formula: ground.level + described.sloping * tan(described.angle)}
  described.step:
    label: {ja: 急傾斜地又は上段擁壁の高さ, en: Height of the steep slope or upper wall}
    unit: m
    cases:
      - {when: given(debris), then: debris.slope_height}
      - {when: given(upper_wall), then: upper_wall.height - upper_wall.embedment}
      - then: 0
  described.top:
    label: {ja: その上端の高さ, en: Level of its top}
    formula: max(described.foot + described.step, ground.level + described.rise)
  described.step_run:
    label: {ja: 急傾斜地の水平長さ, en: Length of the steep slope}
    unit: m
    cases: [{when: given(debris), then: "(described.top - described.foot) / tan(max(debris.slope_angle, described.angle))"}, {then: 0}]
  described.flattest:
    label: {ja: 擁壁を押しうる最も緩いすべり面の角度, en: Flattest slip that can push on the wall}
    cases: [{when: has.cut and backfill.cut_offset == 0, then: backfill.cut_angle}, {then: earth.friction}]

  drawn.behind: {label: {ja: 地表面を比べ始める位置, en: Where the comparison starts}, formula: "max(ground.start, stem.crest_back) + 0.01 m"}
  drawn.above:  # Ground below the flattest slip from the heel is in no wedge.
    label: {ja: 地表面と背面の形状の差, en: Ground line against the ground described}
    kernel: gap
    using:
      line: ground
      other_line: 0
      xs:
        - ground.start + min(ground.berm, described.distance)
        - ground.start + min(ground.berm, described.distance) + described.sloping
        - ground.start + described.distance
        - ground.start + described.distance + described.step_run
      ys: [ground.level, described.foot, described.foot, described.top]
      other_xs: [footing.width, footing.width + 10000 m]
      other_ys: [0, 10000 m * tan(described.flattest)]
      start: drawn.behind
      end: section.right
  drawn.excess: {label: {ja: 地表面が背面の形状より高い量の最大, en: Most that the ground line stands above it}, output: greatest, at: drawn.above}
  drawn.bank_run:
    label: {ja: 入力されたのり面の水平長さ, en: Length of the bank as given}
    unit: m
    cases: [{when: backfill.slope_angle == 0, then: 0}, {then: (match.slope_top - ground.level) / tan(backfill.slope_angle)}]
  drawn.below:
    label: {ja: 地表面と入力されたのり面の差, en: Ground line against the bank as given}
    kernel: gap
    using:
      line: ground
      other_line: 0
      xs: [ground.start + backfill.berm, ground.start + backfill.berm + drawn.bank_run]
      ys: [wall.height - backfill.freeboard, match.slope_top - backfill.freeboard + ground.freeboard]
      other_xs: 0
      other_ys: -1000000
      start: drawn.behind
      end: max(ground.start + backfill.berm + drawn.bank_run, match.reach)
  drawn.shortfall: {label: {ja: 地表面とのり面の差の最小, en: Least that the ground line stands above it}, output: least, at: drawn.below}
  drawn.front_level:
    label: {ja: 入力された前面の地盤の高さ, en: Ground in front as given}
    cases:
      - {when: given(front_slope), then: "wall.embedment - channel.depth - max(front_slope.height - front_slope.distance * tan(30°), 0)"}
      - then: wall.embedment - channel.depth
  drawn.front:
    label: {ja: 前面の地表面と30°の線の差, en: Ground line in front against a line at 30°}
    kernel: gap
    using:
      line: ground
      other_line: 0
      xs: [-10000, 0]
      ys: [drawn.front_level - 10000 m * tan(30°), drawn.front_level]
      other_xs: 0
      other_ys: -1000000
      start: min(section.left, -0.01 m)
      end: -0.01
  drawn.drop: {label: {ja: 前面の地表面と30°の線の差の最小, en: Least that the ground line stands above that line}, output: least, at: drawn.front}

  overall.ground:
    label: {ja: 断面に含まれていない斜面, en: Slope missing from the section}
    when: >
      has.section
      and (drawn.shortfall < -match.tolerance
      or backfill.remaining_slope > 0 and match.drawn_top < wall.height + backfill.remaining_slope - match.tolerance
      or given(debris) and match.drawn_top < described.foot + described.step - match.tolerance
      or given(front_slope) and match.drawn_front > wall.embedment - front_slope.height + match.tolerance)
    assumed: {ja: 擁壁に入力した斜面が断面にない場合、全体の安定は適合としません。, en: Overall stability does not pass while the section lacks a slope that the wall has.}
    unknown:
      ja: 擁壁の背面や前面に入力した斜面が、断面の地表面に含まれていません。斜面の全高が入るように地表面を入力してください。
      en: A slope given behind or before the wall is not in the ground line. Draw the ground over the slope's whole height.
  overall.backfill:
    label: {ja: 土圧に含まれていない盛土, en: Bank missing from the earth pressure}
    when: has.section and drawn.excess > match.tolerance
    assumed: {ja: かかとから内部摩擦角で立ち上がる面より上の範囲で、断面の地表と背面土の高さを比べました。, en: The ground line is compared with the backfill wherever it lies above a plane that rises from the heel at the friction angle.}
    unknown:
      ja: 断面の地表面が、土圧に影響する範囲で背面土より高くなっています。その盛土を、背面の平場の幅・傾斜角・のり高にも入力してください。
      en: Within reach of a wedge, the ground line stands higher than the backfill. Give that bank as the berm, angle and height of the ground behind too.
  overall.front:
    label: {ja: 擁壁の照査に含まれていない前面の斜面, en: Slope in front missing from the wall's checks}
    when: has.section and drawn.drop < -match.tolerance
    assumed: {ja: つま先の前の地盤面から30°で下がる線より低い地表は、根入れと支持力に影響するものとしました。, en: Ground below a line that falls at 30° from the ground at the toe is taken to affect embedment and bearing.}
    unknown:
      ja: 断面の地表面が、擁壁の前で入力より低くなっています。根入れ深さを見直すか、前面の斜面又は水路としても入力してください。
      en: Before the wall, the ground line lies lower than the design says. Check the embedment, or give the slope or channel in front too.
