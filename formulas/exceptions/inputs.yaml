# Where a worse input, or one left out, may bring a design to pass. `yoheki rules probe` reports any other.
rules:
  exception.evidence:
    exception:
      by: [absence]
      inputs: ["foundation.*", backfill.friction_angle, backfill.n_value, backfill.soil, backfill.coefficient, "seismic.layers.*", "face.*", slide.depth,
               "condition.*", wall.visible_height, "bars.*.lap", "bars.*.anchorage"]
    assumed:
      ja: 同じ性質を示す入力が複数あれば悪い方を用いるため、悪い方を省くと結果は良くなります。入力にない試験は知ることができません。
      en: Of several sources the worse counts, so leaving that one out helps. A test that a design does not state cannot be known.
  exception.none:
    exception:
      by: [absence]
      inputs:
        ["bars.*.outer_size", "bars.*_distribution*", "line_loads.*", "base.*_thickness", backfill.slope_height, "backfill.cut_*", fence.load, "landslide.*",
         seismic.importance, seismic.hard_to_restore, seismic.coefficient]
    assumed:
      ja: これらの入力の省略は、外側の鉄筋、のり面、切土面、フェンス荷重、すべり土塊、地震時の検討の求めがないことを表します。
      en: Leaving these out says that there is no outer bar, bank, cut, fence load, slide, or call for an earthquake case.
  exception.method:
    exception: {by: [absence], inputs: ["method.*"]}
    assumed: {ja: 計算方法の指定を省くと、基準が認める最初の方法によります。, en: A design that names no method takes the first that the profile admits.}
  exception.agreement:
    exception:
      by: [worse]
      items:
        [backfill.tested_angle, backfill.class, backfill.building, backfill.bank, "*.coefficient_for_slope", slope_above, foundation.kind, foundation.class, foundation.soft_rock,
         overall.rock, frame.tested_friction, frame.surface_tests, frame.ground, face.too_steep, overall.section_loads,
         overall.ground, overall.backfill, overall.front, overall.loads, fill.drawn, fill.groundwater, wall.heights_agree, condition.seepage, condition.addition]
    assumed:
      ja: 食い違う2つの入力は、良い方を悪い方に合わせれば整合します。
      en: Two inputs that disagree come to agree when the better is made as bad as the worse.
  exception.heights:
    structures: [wall]
    exception: {by: [absence], inputs: [wall.height, wall.embedment]}
    when: given(wall.visible_height)
    assumed: {ja: 壁高と地上高さの両方があれば高い方によるため、一方の省略は有利に働きます。, en: "Of the whole and the visible height the greater counts, so leaving one out helps."}
  exception.untestable:
    exception: {by: [worse], inputs: [foundation.soil], items: [unread]}
    assumed: {ja: 一軸圧縮強さは、粘性土であれば支持力に用いられます。, en: An unconfined strength has its use in bearing once the ground is clay.}
  exception.submerged:
    structures: [wall]
    exception: {by: [jump], inputs: [water.behind, water.front], items: ["*.bearing"], at: water.behind > 0 or water.front > 0}
    assumed:
      ja: 基礎底面より上に水位があれば、その下の地盤は水中にあります。水位がなければ、地下水は深いものとします。
      en: Any water above the underside of the base submerges the ground beneath. With none, groundwater is taken to be deep.
  exception.gap:
    exception: {by: [worse], inputs: ["bars.*"], items: [bars.gap, bars.panel_gap, frame.gap]}
    assumed:
      ja: 鉄筋が少ないほど応力度には不利ですが、あきには有利です。
      en: Less steel is worse for the stresses, but leaves wider gaps.
