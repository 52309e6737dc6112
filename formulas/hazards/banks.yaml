# The bank behind a wall has to be one that the wedge can stand for.
structures: [wall]
order: 88
rules:
  backfill.bank:
    label: {ja: 背面ののり高と傾斜角の整合, en: Height of the slope behind against its angle}
    when: stated(backfill.slope_height) and given(backfill.slope_angle) and backfill.slope_angle == 0
    assumed: {ja: 両立しない入力がある設計は、適合としません。, en: A design whose inputs cannot both be true does not pass.}
    unknown:
      ja: のり高がありますが、傾斜角が 0 です。傾斜角を入力するか、のり高を削除してください。
      en: The slope behind has a height, but an angle of 0. Give its angle, or remove the height.
  retained.level_bank:
    dismiss: [backfill.slope_height]
    when: given(backfill.slope_angle) and backfill.slope_angle == 0
    reason: {ja: 傾斜角が 0 のため、のり高との食い違いとして扱っています。, en: "The slope's angle is 0, so this is reported as a disagreement."}
  retained.covers_slope_above:
    structures: [concrete_wall]
    dismiss: [backfill.remaining_slope]
    when: >
      backfill.slope_angle >= 15° and (not given(backfill.slope_height)
      or backfill.slope_height >= backfill.remaining_slope + backfill.freeboard)
    assumed:
      ja: 背面ののり面が15°以上で残斜面の高さに達するため、残斜面はのり面として土圧に含まれているものとしました。
      en: The slope behind is at least 15° and reaches that height, so it is taken to be the same slope, which is in the earth pressure.
  backfill.endless_slope:
    label: {ja: 内部摩擦角より急な無限斜面, en: Endless slope steeper than the friction angle}
    structures: [concrete_wall]
    when: >
      ground.slope > 0 and ground.endless and ground.slope > retained.angle
      and not (has.cut and backfill.cut_angle > ground.slope)
    assumed: {ja: 内部摩擦角より急な無限斜面は自立せず、土圧に上限がないため、適合としません。, en: "An endless slope steeper than its friction angle does not stand and has no greatest thrust, so it does not pass."}
    unknown:
      ja: 背面の斜面が内部摩擦角より急で、のり高の入力がありません。のり高を入力してください。
      en: The slope behind is steeper than its friction angle and has no end. Give its height.
  backfill.steep_bank:
    label: {ja: 背後の急なのり面, en: Steep bank behind}
    structures: [concrete_wall]
    when: >
      backfill.slope_angle > 45° and given(backfill.slope_height) and backfill.slope_height > 2 m
      and backfill.berm < 2 * backfill.slope_height and not given(debris) and not has.cut
    unless_shown: shown.slope_stands
    assumed:
      ja: 45°を超え高さが2 mを超えるのり面は、崩れるとその高さの2倍の距離まで達するものとしました。
      en: A bank over 45° and 2 m high is taken to reach twice its height if it falls.
    unknown:
      ja: 背後ののり面が急で、それ自体が崩れるおそれがあります。土圧は、のり面が自立することを前提としています。
      en: The bank behind is steep and may itself fall. The earth pressure takes it to stand.
