# A cut face that a frame or shotcrete covers.
structures: [facing, frame]
rules:
  face.height:
    label: {ja: のり高（直高）, en: Height of the face}
    symbol: Hs
    unit: m
    input: {min: 0.3, max: 200}
    hazard: none
    worse: higher
  face.angle:
    label: {ja: のり面勾配, en: Angle of the face}
    help: {ja: "角度か、1:1.2 のような勾配。", en: "An angle, or a gradient such as 1:1.2."}
    symbol: θs
    unit: °
    input: {form: slope, min: 10, max: 89}
    hazard: none
    worse: higher
  face.soil:
    label: {ja: のり面の地質, en: Ground of the face}
    input:
      choices:
        clean_sand: {ja: シルトなしの粗砂, en: coarse sand without silt}
        silty_sand: {ja: シルトを含む粗砂, en: coarse sand with silt}
        silt: {ja: シルト・粘土, en: silt or clay}
        cobbles: {ja: 玉石, en: cobbles}
        rubble: {ja: 割石, en: broken stone}
        soft_rock: {ja: 風化しやすい軟岩・土丹, en: soft rock or hardpan that weathers}
        rock: {ja: 岩, en: rock}
    hazard: none
    worse: neither
  face.friction_angle:
    label: {ja: 地山表層の内部摩擦角, en: Friction angle of the surface soil}
    symbol: φ
    unit: °
    input: {min: 0, max: 50}
    hazard: weakness
    worse: lower
  face.stable:
    structures: [shotcrete, precast_frame]
    label: {ja: 切土した時点で安定している, en: Stable as cut}
    help: {ja: 崩壊が予想されず、岩では亀裂も小さい。, en: "No collapse is expected, and any cracks are small."}
    input: {form: flag}
    hazard: weakness
    worse: false
  face.seepage:
    label: {ja: 湧水, en: Seepage}
    input:
      choices:
        none: {ja: なし, en: none}
        local: {ja: 局所的, en: local}
        heavy: {ja: 多い, en: heavy}
    hazard: {kind: water, when: face.seepage != "none"}
    worse: [none, local, heavy]
  face.drained:
    label: {ja: 湧水処理, en: Seepage is drained}
    help: {ja: 暗渠、集水マット、フィルターなど。, en: "By buried drains, mats or filters."}
    input: {form: flag}
    absent: false
    hazard: none
    worse: false
  face.length:
    label: {ja: のり長, en: Length of the face}
    symbol: L
    formula: face.height / sin(face.angle)
  face.batter:
    label: {ja: のり面の高さ1に対する水平距離, en: Run of the face for a rise of 1}
    symbol: ns0
    formula: 1 / tan(face.angle)
