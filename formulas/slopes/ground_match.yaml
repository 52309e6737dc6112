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
  match.section:
    label: {ja: 地表の高さを読む断面, en: Section that the levels are read from}
    kernel: section
    over: layers
    using:
      {ground: ground, bedrock: 0, water: 0, tops: 0, unit_weights: 0, saturated_weights: 0, load_starts: 0, load_ends: 0, loads: 0,
       has_body: true, body_xs: [match.front, match.reach], body_ys: [0, 0]}
  match.drawn_front: {label: {ja: 前面の斜面の下端での地表面の高さ, en: Ground line at the foot of the slope in front}, output: body_front, at: match.section}
  match.drawn_behind: {label: {ja: その位置での地表面の高さ, en: Ground line there}, output: body_back, at: match.section}
  match.drawn_top: {label: {ja: 地表面の最高点の高さ, en: Highest point of the ground line}, output: highest, at: match.section}

  overall.ground:
    label: {ja: 断面に含まれていない斜面, en: Slope missing from the section}
    when: >
      has.section
      and (match.drawn_top < match.slope_top - match.tolerance
      or backfill.remaining_slope > 0 and match.drawn_top < wall.height + backfill.remaining_slope - match.tolerance
      or given(front_slope) and match.drawn_front > wall.embedment - front_slope.height + match.tolerance)
    assumed: {ja: 擁壁に入力した斜面が断面にない場合、全体の安定は適合としません。, en: Overall stability does not pass while the section lacks a slope that the wall has.}
    unknown:
      ja: backfill や front_slope に入力した斜面が、地表面（ground）に含まれていません。斜面の全高が入るように地表面を入力してください。
      en: A slope given under backfill or front_slope is not in the ground line. Draw the ground over the slope's whole height.
  overall.backfill:
    label: {ja: 土圧に含まれていない盛土, en: Bank missing from the earth pressure}
    when: >
      has.section and not given(upper_wall) and not given(debris) and ground.slope <= backfill.slope_angle
      and match.drawn_behind > match.level_behind + match.tolerance
    assumed: {ja: かかとから壁の高さと同じ距離だけ後ろで、断面の地表と背面土の高さを比べました。, en: The ground line is compared with the backfill at one wall's height behind the heel.}
    unknown:
      ja: 地表面（ground）が、壁のすぐ後ろで背面土より高くなっています。その盛土を backfill.berm、slope_angle、slope_height にも入力してください。
      en: Close behind the wall, the ground line stands higher than the backfill. Give that bank as backfill.berm, slope_angle and slope_height too.
