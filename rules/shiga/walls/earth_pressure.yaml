# 第7章 1.6(1) to (3): weight, surcharge and earth pressure.
structures: [plain_wall]
order: 61
rules:
  concrete.unit_weight: {default: 22.5, clause: 第7章 1.6(1)}
  limits.surcharge:
    label: {ja: 活荷重, en: Live load}
    value: 10
    unit: kN/m2
    clause: 第7章 1.6(2)
  backfill.surcharge:
    default: limits.surcharge
    clause: 第7章 1.6(2)
    assumed: {ja: 活荷重を考慮しない場合は 0 を入力してください。, en: Give 0 if no live load acts.}
  surcharge:
    label: {ja: 載荷重, en: Surcharge}
    when: backfill.surcharge > 0
    require: backfill.surcharge >= limits.surcharge
  water.unit_weight:
    value: 9.8
    assumed:
      ja: 指針は排水を前提とし、水圧を定めていません。静水圧（9.8 kN/m³）とし、揚圧力は前面と背面の水位の間で直線分布としました。
      en: The guideline presumes drainage and has no water load. Pressure is hydrostatic at 9.8 kN/m³, and uplift runs straight from the level in front to that behind.

  earth.method: {formula: '"wedge"', clause: 第7章 1.6(3)3)}
  earth.friction: {formula: backfill.friction_angle}
  earth.face_friction:
    cases:
      - {when: foundation.settles, then: earth.friction / 2, clause: 第7章 1.6(3)3)}
      - when: drainage.mat
        then: earth.friction / 2
        assumed: {ja: 透水マットがあるため、壁背面の壁面摩擦角は φ/2 としました。, en: "With a drainage mat, friction on concrete is φ/2."}
      - {then: 2 / 3 * earth.friction, clause: 第7章 1.6(3)3)}
  trial.first: &trial
    value: 5
    clause: 第7章 1.6(3)2)
    assumed:
      ja: 試行くさびは、すべり角を5°（切土面があればその角度）から89°まで1°刻みとし、粘着力は無視しました。土圧は、載荷重の分も含めて高さの1/3に作用させました。
      en: Trial slips run by 1° from 5°, or from a stable cut, to 89°, without cohesion. The thrust, with the surcharge's share, acts at a third of the height.
  trial.last: {<<: *trial, value: 89}
  trial.step: {<<: *trial, value: 1}
  earth.surcharge_arm: {<<: *trial, value: 1/3}
  backfill.cut_friction:
    default: 2 / 3 * backfill.friction_angle
    assumed: {ja: 平滑な切土面として 2φ/3 としました。, en: "It is taken as 2φ/3, as for a smooth cut."}
  backfill.slope_angle:
    structures: [gravity, leaning]
    default:
      - when: given(backfill.slope_height) and backfill.slope_height > 0
        unknown: {ja: のり高に対する傾斜角を入力してください。, en: Give the angle that goes with the slope's height.}
      - then: 0
        assumed: {ja: 背面の地表は水平としました。, en: The ground behind is taken as level.}

  # Topsoil, or a low slope above, will come down and lie behind the wall. A catch wall has its own case for that.
  topsoil.angle:
    label: {ja: 崩壊土の堆積角, en: Angle of fallen soil}
    value: 30
    unit: °
    clause: 第7章 1.6(3)4)
  topsoil.falls:
    label: {ja: 表土の影響を考慮する, en: Fallen topsoil is counted}
    formula: not has.debris and (backfill.topsoil or 0 < backfill.remaining_slope < 5 m)
    clause: 第7章 1.6(3)4)
  ground.slope:
    cases:
      - when: topsoil.falls
        then: max(backfill.slope_angle, topsoil.angle)
        clause: 第7章 1.6(3)4)
        assumed:
          ja: 崩積土は、空き高さを埋め、天端から残斜面の高さまで30°で堆積するものとし、裏込め土と同じ定数としました。
          en: Fallen soil fills the freeboard and rises from the crest at 30° to the height of the slope above. It has the backfill's constants.
      - then: backfill.slope_angle
  ground.freeboard:
    cases: [{when: topsoil.falls, then: 0}, {then: backfill.freeboard}]
  ground.berm:
    cases: [{when: topsoil.falls, then: 0}, {then: backfill.berm}]
  ground.endless:
    structures: [gravity, leaning]
    formula: not (given(backfill.slope_height) or topsoil.falls and backfill.remaining_slope > 0)
  ground.whole_rise:
    label: {ja: かさ上げ盛土高, en: Height of the ground above the wall}
    symbol: H1
    cases:
      - {when: not topsoil.falls, then: backfill.slope_height}
      - {when: given(backfill.slope_height), then: "max(backfill.slope_height, backfill.remaining_slope)"}
      - then: backfill.remaining_slope
  ground.rise:
    clause: 第7章 1.6(3)5)
    cases:
      - {when: ground.whole_rise > wall.height and wall.height + ground.whole_rise <= 15 m, then: wall.height}
      - then: ground.whole_rise

  slope_above:
    label: {ja: 上方の残斜面, en: Slope above}
    clause: 第7章 第5節
    when: backfill.remaining_slope >= 5 m and not has.debris
    unknown:
      ja: 高さ5 m以上の残斜面があります。崩壊土砂を受ける待受式として debris を入力してください。
      en: An unprotected slope of 5 m or more stands above. Describe it under debris, so that the wall is checked as a catch wall.
    assumed:
      ja: 表土の影響として扱える残斜面は5 m未満なので、それ以上の残斜面には崩壊土砂の検討が必要としました。
      en: Only a slope under 5 m may be treated as fallen topsoil, so a higher one needs the check for debris.
  upper_wall.clearance:
    label: {ja: 上段の擁壁, en: Wall above}
    clause: 第7章 1.3
    when: has.upper_load
    review:
      ja: 上段擁壁の荷重は試行くさびに含めました。2つの擁壁を含む斜面全体の安定を確かめてください。
      en: The upper wall's load is in the trial wedge. Check the whole slope with both walls.

blocks:
  thrust:
    rules:
      by_table: {formula: false}
