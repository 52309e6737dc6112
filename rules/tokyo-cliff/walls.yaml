# 第6条第3項, 第4項 and 第6条の2: what the ordinance asks of the wall.
structures: [wall]
order: 60
rules:
  wall.regulated:
    label: {ja: 高さ2 mを超える擁壁, en: The wall is over 2 m high}
    formula: wall.exposed > 2 m
    clause: &caps 建築安全条例 第6条第3項
    assumed: {ja: 地上高さが2 mを超える擁壁は、第6条第2項により設けるものとしました。, en: A wall that stands over 2 m is taken as one that article 6(2) requires.}
  backfill.firm:
    label: {ja: 背面の土質が堅固で支障がない, en: The soil behind is firm and sound}
    input: {form: flag}
    absent: false
    hazard: none
    worse: false
  foundation.good:
    label: {ja: 基礎地盤の土質が良好で支障がない, en: The ground below is good and sound}
    input: {form: flag}
    absent: false
    hazard: none
    worse: false
  limits.greatest_angle:
    structures: &calculated [concrete_wall]
    label: {ja: 土の摩擦角の上限, en: Greatest friction angle of the soil}
    symbol: φlim
    unit: °
    clause: *caps
    cases: [{when: backfill.firm, then: 45}, {then: 30}]
  limits.greatest_friction:
    structures: *calculated
    label: {ja: 基礎と地盤との摩擦係数の上限, en: Greatest friction under the base}
    symbol: μlim
    clause: *caps
    cases: [{when: foundation.good, then: 0.5}, {then: 0.3}]
  retained.angle:
    structures: *calculated
    symbol: φd
    clause: *caps
    cases: [{when: wall.regulated, then: "min(backfill.friction_angle, limits.greatest_angle)"}, {then: backfill.friction_angle}]
  earth.friction: {structures: *calculated, symbol: φd}
  base_friction:
    structures: *calculated
    clause: *caps
    cases: [{when: wall.regulated, then: "min(foundation.friction, limits.greatest_friction)"}, {then: foundation.friction}]
  earth.least_coefficient:
    structures: *calculated
    assumed: {ja: 入力された土圧係数は、摩擦角の上限でのランキン土圧係数を下回らないものとしました。, en: A coefficient that is given counts as no less than Rankine's at the greatest friction angle.}
    cases: [{when: given(backfill.coefficient) and wall.regulated, then: tan(45° - limits.greatest_angle / 2)^2}, {then: 0}]
  caps.eased:
    structures: *calculated
    label: {ja: 堅固・良好な土質, en: Firm or good soil}
    clause: *caps
    when: wall.regulated and (backfill.firm or foundation.good)
    about: [backfill, foundation]
    review:
      ja: 摩擦角45度、摩擦係数0.5までを認めています。土質が堅固又は良好であることを、地盤調査の結果で確かめてください。
      en: A friction angle of up to 45°, or a base friction of up to 0.5, is allowed for. See the survey that shows the soil to be firm or good.
  shown.within_caps:
    structures: &tabulated [masonry, certified_precast]
    label: {ja: 条例の摩擦角・摩擦係数での安全性の検討済み, en: It is shown to be safe with the ordinance's friction}
    <<: &declaration
      help: {ja: 別の計算書や調査報告書で確かめてある場合。, en: Where other sheets or a survey report show it.}
      input: {form: flag}
      absent: false
      hazard: none
      worse: false
  caps.uncalculated:
    structures: *tabulated
    label: {ja: 条例の摩擦角・摩擦係数での安全性, en: Safety with the ordinance's friction}
    clause: *caps
    when: wall.regulated
    about: [wall, backfill, foundation, catalogue]
    unless_shown: shown.within_caps
    unknown:
      ja: この構造は土圧による計算を行わないため、摩擦角30度以下・摩擦係数0.3以下で安全であることを確かめられません。
      en: No thrust is calculated for this structure, so it is not shown to be safe with a friction angle of 30° and a base friction of 0.3.

  wall.retains:  # A site beside the cliff reads these two.
    label: {ja: 擁壁の計算に含まれる地盤の高さ, en: Height of ground in the wall's calculation}
    symbol: Hret
    unit: m
    clause: 建築安全条例 第6条第2項
    cases:
      - {when: not stated(backfill.slope_angle), then: wall.exposed - backfill.freeboard}
      - then: wall.exposed - backfill.freeboard + backfill.slope_height
  wall.carries:
    label: {ja: 擁壁の背面の載荷重, en: Load behind the wall}
    symbol: qsum
    unit: kN/m2
    clause: 建築安全条例 第6条第2項
    cases: [{when: given(strip), then: backfill.surcharge + strip.load}, {then: backfill.surcharge}]
  wall.extent:
    label: {ja: 擁壁が支えるがけの範囲, en: Extent of the cliff that the wall holds}
    clause: 建築安全条例 第6条第2項
    when: wall.regulated
    shows: [wall.retains, wall.carries]
    review: {ja: がけの上端までが、擁壁とその背面の斜面として入力されていることを確かめてください。, en: Confirm that the wall and the slope behind it are given up to the top of the cliff.}
  drainage.surface:
    label: {ja: 擁壁上部の地表面の排水, en: Drainage of the ground above}
    clause: 建築安全条例 第6条第4項第3号
    about: [drainage, backfill.slope_angle]
    review:
      ja: 擁壁の上部の地表面（傾斜面を含む）に、不透水性の層又は排水施設があることを図面で確かめてください。
      en: Confirm on the drawings that the ground above the wall, slopes included, is sealed or drained.
  limits.drainage.area: {structures: [concrete_wall, masonry], clause: 建築安全条例 第6条第4項第1号}
  drainage.layer: {structures: [concrete_wall, masonry], clause: 建築安全条例 第6条第4項第2号}

  shown.whole_cliff: {label: {ja: がけ全体が構造耐力上安全であることの確認済み, en: The whole cliff is shown to be safe}, <<: *declaration}
  base.above_foot:
    label: {ja: がけの下端から基礎の底部までの高さ, en: Height of the base above the foot of the cliff}
    symbol: hb
    formula: front_slope.height - wall.embedment
    clause: &position 建築安全条例 第6条の2
  position:
    label: {ja: 基礎の底部と30度の線, en: The base against the 30° line}
    clause: *position
    when: given(front_slope)
    require: base.above_foot <= front_slope.distance * tan(30°)
    miss: unknown
    unless_shown: shown.whole_cliff
    reason:
      ja: 基礎の底部が、がけの下端を過ぎる30度の線に達していません。根入れを深くするか、擁壁を後退させてください。
      en: The base does not reach the 30° line through the foot of the cliff. Embed it deeper, or set the wall back.
  position.ground:
    label: {ja: 基礎の底部の地盤, en: Ground under the base}
    clause: *position
    when: given(front_slope)
    about: [foundation, front_slope]
    review: {ja: 基礎の底部が良好な地盤に達していることを、地盤調査の結果で確かめてください。, en: See the survey that shows the base to reach good ground.}
  exception.two_metres:
    exception: {by: [jump], at: wall.regulated}
    clause: 建築安全条例 第6条第2項
