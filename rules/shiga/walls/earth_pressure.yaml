# 第7章 1.6(1) to (3): weight, surcharge and earth pressure.
structures: [plain_wall]
order: 61
rules:
  concrete.usual_weight: {value: 22.5, clause: 第7章 1.6(1)}
  concrete.unit_weight: {default: concrete.usual_weight, clause: 第7章 1.6(1)}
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
    reason:
      ja: 活荷重を考慮する場合は10 kN/m²を用います。活荷重が載らない場合は 0 を入力してください。
      en: Where a live load acts, it is 10 kN/m². Give 0 if none does.
  water.unit_weight:
    value: 9.8
    assumed:
      ja: 指針は排水を前提とし、水圧を定めていません。静水圧（9.8 kN/m³）とし、揚圧力は前面と背面の水位の間で直線分布としました。
      en: The guideline presumes drainage and has no water load. Pressure is hydrostatic at 9.8 kN/m³, and uplift runs straight from the level in front to that behind.

  earth.wall_settles: {formula: foundation.settles, clause: 第7章 1.6(3)3)}
  trial.first: &trial
    value: 5
    clause: 第7章 1.6(3)2)
    assumed:
      ja: 試行くさびは、すべり角を5°（切土面があればその角度）から89°まで1°刻みとしました。
      en: Trial slips run by 1° from 5°, or from a stable cut, to 89°.
  trial.last: {<<: *trial, value: 89}
  trial.step: {<<: *trial, value: 1}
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

  backfill.cut:
    label: {ja: 切土面の安定, en: Stability of the cut}
    clause: 第7章 1.6(3)2)
    when: has.cut
    about: [backfill, wall.height]
    review:
      ja: 切土面より緩いすべり面は検討していません。切土面の位置と、それ自体で安定していることを確かめてください。
      en: No slip flatter than the cut was tried. Confirm the position of the cut, and that it stands by itself.
  upper_wall.clearance:
    label: {ja: 上段の擁壁, en: Wall above}
    clause: 第7章 1.3
    when: has.upper_load
    about: [upper_wall, wall.height]
    review:
      ja: 上段擁壁の荷重は試行くさびに含めました。2つの擁壁を含む斜面全体の安定を確かめてください。
      en: The upper wall's load is in the trial wedge. Check the whole slope with both walls.
