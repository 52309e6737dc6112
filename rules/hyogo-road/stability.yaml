# 第3節 1(5): the limits of stability. A collision and the wind take those of an earthquake.
structures: [concrete_wall]
order: 10
rules:
  limits.sliding.normal: {label: {ja: 常時の滑動の所要安全率, en: Factor required against sliding in the normal case}, value: 1.5, clause: &clause 第3節 1(5)}
  limits.bearing.normal: {label: {ja: 常時の許容支持力度の倍率, en: Multiple of the bearing allowed in the normal case}, value: 1, clause: *clause}
  limits.sliding.seismic: &sliding {value: 1.2, clause: *clause}
  limits.eccentricity.seismic: &eccentricity {value: 1/3, clause: *clause}
  limits.bearing.seismic: &bearing {value: 1.5, clause: *clause}
  limits.collision.sliding: *sliding
  limits.collision.eccentricity: *eccentricity
  limits.collision.bearing: *bearing
  limits.wind.sliding: *sliding
  limits.wind.eccentricity: *eccentricity
  limits.wind.bearing: *bearing

  normal:
    label: {ja: 常時, en: Normal}
    block: normal_case
    with: &normal {limit.sliding: limits.sliding.normal, limit.bearing: limits.bearing.normal, allowable: stresses.long}
  normal.load.live: {structures: [plain_wall], formula: false, assumed: &unloaded {ja: 自動車荷重は常に載るとは限らないため、無筋の擁壁は載荷重のない常時も照査しました。, en: "Traffic is not always there, so a plain wall also has a normal case with no surcharge."}}
  unloaded:
    structures: [plain_wall]
    label: {ja: 常時（載荷重なし）, en: Normal with no surcharge}
    block: normal_case
    when: ground.surcharge > 0
    assumed: *unloaded
    with: {<<: *normal, limit.eccentricity: limits.eccentricity.normal, load.surcharge: 0}
  key.use:
    label: {ja: 突起を設ける地盤, en: Ground under a shear key}
    when: has.key
    require: subsoil.rock or foundation.ground in ["hardpan", "dense_gravel", "dense_sand", "very_stiff_clay"]
    clause: 第4節 2
    assumed: {ja: 堅固な地盤とは、支持力の表の土丹と「密なもの」としました。, en: Firm ground is hardpan and what the table of bearing calls dense.}
    reason: {ja: 突起は、原則として堅固な地盤や岩盤の場合にしか設けられません。, en: "As a rule, a key may be used only on firm ground or rock."}
  key.effect:
    label: {ja: 突起, en: Shear key}
    clause: 第4節 2
    when: has.key
    about: [key, foundation]
    review:
      ja: 規程集に突起の計算方法がないため、滑動は突起なしで判定しました。
      en: The chapter has no method for a key, so sliding was judged without it.
  overall:
    label: {ja: 基礎地盤を含む全体の安定, en: Overall stability}
    clause: 第3節 3(3)
    when: seismic.tall or ground.slope > 0 or subsoil.clay or improvement.applies
    about: [wall.height, backfill, foundation, improvement]
    review:
      ja: 擁壁が高い場合や背面が高盛土で、基礎地盤のすべりや圧密が考えられる場合は、円弧すべりを別に検討してください。
      en: Where a high wall or fill may make the ground slip or consolidate, check circular slips separately.
blocks:
  normal_case:
    include: [loads, sliding, bearing, members]
