structure:
  id: frame_foundation
  title: {ja: のり枠工の基礎擁壁, en: Foundation wall of a slope frame}
  families: [wall, concrete_wall, plain_wall, frame]
  example:
    wall.height: 1.0
    wall.embedment: 0.5
    wall.top_width: 0.6
    wall.bottom_width: 1.1
    wall.front_batter: "1:0.5"
    wall.joint_spacing: 10
    concrete.strength: 18
    face.height: 4.0
    face.angle: "1:1.5"
    face.surface: sandy
    face.friction_angle: 35
    frame.kind: precast
    frame.span: 1.0
    frame.width: 0.2
    frame.depth: 0.15
    infill.unit_weight: 18
    backfill.unit_weight: 19
    backfill.friction_angle: 35
    backfill.surcharge: 0
    backfill.cut_angle: 60
    foundation.friction: 0.6
    foundation.allowable_bearing: 200
    drainage.outer_diameter: 76
    drainage.area_per_hole: 3
structures: [frame_foundation]
rules:
  face.surface:
    label: {ja: 地山の表層部, en: Surface of the slope}
    input:
      choices:
        unstable: {ja: 全体的に不安定, en: unstable as a whole}
        sandy: {ja: 安定した砂質, en: stable and sandy}
        clayey: {ja: 安定した粘質, en: stable and clayey}
    hazard: {kind: weakness, when: face.surface == "unstable"}
    worse: neither
  face.cohesion:
    label: {ja: 地山表層の粘着力, en: Cohesion of the surface soil}
    symbol: Cs
    unit: kN/m2
    input: {min: 0, max: 500}
    hazard: {kind: weakness, when: face.surface == "clayey"}
    worse: lower
  face.unconfined_strength:
    label: {ja: 地山表層の一軸圧縮強さ, en: Unconfined strength of the surface soil}
    symbol: qus
    unit: kN/m2
    input: {min: 1, max: 1000}
    hazard: {kind: weakness, when: face.surface == "clayey"}
    worse: lower
  face.n_value:
    label: {ja: 地山表層のN値, en: N value of the surface soil}
    symbol: Nf
    input: {min: 0, max: 60}
    hazard: {kind: weakness, when: face.surface != "unstable"}
    worse: lower
  frame.kind:
    label: {ja: のり枠の種類, en: Kind of frame}
    help: {ja: プレキャスト枠工以外では frame.thrust も入力する。, en: Any but a precast frame needs frame.thrust too.}
    input:
      choices:
        precast: {ja: プレキャスト枠工, en: precast}
        sprayed: {ja: 吹付枠工, en: sprayed}
        cast: {ja: 現場打コンクリート枠工, en: cast in place}
    hazard: none
    worse: neither
  frame.thrust.force:
    label: {ja: のり枠に作用する土圧, en: Earth pressure on the frame}
    help: {ja: 縦枠1本が受け持つ幅での合力。プレキャスト枠工では一般に省略する。, en: On one upright's bay. Usually left out for a precast frame.}
    symbol: Pw0
    unit: kN
    input: {min: 0, max: 10000}
    hazard: load
    worse: higher
  frame.thrust.angle:
    label: {ja: のり枠に作用する土圧の傾き, en: Dip of the earth pressure on the frame}
    symbol: βp
    unit: °
    input: {min: 0, max: 90}
    hazard: none
    worse: neither
