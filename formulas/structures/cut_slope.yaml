structure:
  id: cut_slope
  title: {ja: 擁壁のない切土のり面, en: Cut slope without a wall}
  aliases: [切土のり面]
  example: {cut.soil: firm_soil, cut.height: 4.0, cut.angle: 45}
structures: [cut_slope]
rules:
  cut.soil:
    label: {ja: 切土の土質, en: Soil of the cut}
    input:
      choices:
        hard_rock: {ja: 硬岩盤, en: hard rock}
        soft_rock: {ja: 軟岩, en: soft rock}
        weathered_rock: {ja: 風化の著しい岩, en: heavily weathered rock}
        firm_soil: {ja: 砂利・真砂土・関東ローム・硬質粘土, en: "gravel, decomposed granite, Kanto loam or hard clay"}
        other: {ja: その他の土質, en: other soil}
    hazard: none
    worse: [hard_rock, soft_rock, weathered_rock, firm_soil, other]
  cut.height:
    label: {ja: のり高, en: Height of the cut}
    symbol: H
    unit: m
    input: {min: 0.1, max: 200, runs: true}
    hazard: none
    worse: higher
  cut.angle:
    label: {ja: のり面の勾配, en: Angle of the cut}
    help: {ja: "角度か、1:1.0 のような勾配。", en: "An angle, or a gradient such as 1:1.0."}
    symbol: θ
    unit: °
    input: {form: slope, min: 5, max: 90}
    hazard: none
    worse: higher
  cut.upper.berm:
    label: {ja: 小段の幅, en: Width of the berm}
    help: {ja: 上にもう1段のり面がある場合。, en: Where a second face stands above this one.}
    unit: m
    input: {min: 0, max: 200}
    hazard: none
    worse: lower
  cut.upper.height:
    label: {ja: 上段ののり高, en: Height of the upper face}
    symbol: H2
    help: {ja: 3段以上あるときは、上にあるのり面の高さの合計。, en: "With three faces or more, the sum of those above."}
    unit: m
    input: {min: 0.1, max: 200}
    hazard: none
    worse: higher
  cut.upper.angle:
    label: {ja: 上段ののり面の勾配, en: Angle of the upper face}
    symbol: θ2
    help: {ja: 3段以上あるときは、最も急なもの。, en: "With three faces or more, the steepest of those above."}
    unit: °
    input: {form: slope, min: 5, max: 90}
    hazard: slope
    worse: higher
  cut.with_fill:
    label: {ja: 盛土と一体の崖, en: Fill adds to the cliff}
    help: {ja: 同時に行う盛土と合わせて高さ2 mを超える崖になる。, en: Fill placed at the same time brings the cliff above 2 m.}
    input: {form: flag}
    absent: false
    hazard: slope
    worse: true
  cut.exemption:
    label: {ja: 擁壁に代わる根拠, en: Ground for having no wall}
    input:
      choices:
        none: {ja: なし, en: none}
        stability_study: {ja: 安定計算, en: a stability study}
        facing: {ja: 崖面崩壊防止施設, en: a facing against collapse}
    absent: none
    hazard: none
    worse: neither
