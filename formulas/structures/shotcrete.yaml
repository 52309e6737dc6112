structure:
  id: shotcrete
  title: {ja: 吹付工, en: Shotcrete}
  families: [facing]
  example:
    face.angle: "1:0.5"
    face.soil: soft_rock
    face.seepage: none
    face.stable: true
    shotcrete.material: concrete
    shotcrete.thickness: 150 mm
    shotcrete.bars: true
    shotcrete.mesh: true
    shotcrete.joint_spacing: 10
    pins.anchor.diameter: 16
    pins.anchor.length: 0.5
    pins.anchor.density: 0.5
    pins.auxiliary.diameter: 9
    pins.auxiliary.length: 0.2
    pins.auxiliary.density: 1.5
    pins.gauge_density: 0.5
    drainage.outer_diameter: 60
    drainage.area_per_hole: 3
structures: [shotcrete]
rules:
  face.severe_climate:
    label: {ja: 年間の温度差が激しい, en: Severe range of temperature over the year}
    input: {form: flag}
    absent: false
    hazard: none
    worse: true
  shotcrete.material:
    label: {ja: 吹付材料, en: Material sprayed}
    input:
      choices:
        mortar: {ja: モルタル, en: mortar}
        concrete: {ja: コンクリート, en: concrete}
    hazard: none
    worse: neither
  shotcrete.thickness:
    label: {ja: 吹付厚, en: Thickness}
    unit: m
    input: {min: 0.01, max: 0.6}
    hazard: none
    worse: lower
  shotcrete.bars:
    label: {ja: 補強鉄筋, en: Reinforcing bars}
    input: {form: flag}
    hazard: none
    worse: false
  shotcrete.mesh:
    label: {ja: 補強金網・桁吹付工, en: "Wire mesh, ribs or a partial frame"}
    input: {form: flag}
    hazard: none
    worse: false
  shotcrete.joint_spacing:
    label: {ja: 伸縮目地の間隔, en: Spacing of expansion joints}
    unit: m
    input: {min: 0.5, max: 500}
    hazard: none
    worse: higher
  pins.anchor: {block: pin, label: {ja: アンカーピン, en: Anchor pins}}
  pins.auxiliary: {block: pin, label: {ja: 補助アンカーピン, en: Auxiliary pins}}
  pins.gauge_density:
    label: {ja: 検測ピンの1 m²当たりの本数, en: Gauge pins per m²}
    input: {min: 0, max: 20}
    hazard: none
    worse: lower

blocks:
  pin:
    rules:
      diameter: {label: {ja: 呼び径, en: nominal size}, help: {ja: D16 は 16。, en: 16 for D16.}, unit: mm, input: {min: 3, max: 51}, hazard: none, worse: lower}
      length: {label: {ja: 長さ, en: length}, unit: m, input: {min: 0.05, max: 5}, hazard: none, worse: lower}
      density: {label: {ja: 1 m²当たりの本数, en: number per m²}, input: {min: 0, max: 20}, hazard: none, worse: lower}
