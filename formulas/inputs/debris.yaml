# A steep slope behind a catch wall, and the debris that its collapse would bring down.
structures: [wall]
rules:
  debris.slope_height:
    label: {ja: 急傾斜地の高さ, en: Height of the steep slope}
    symbol: Hs
    unit: m
    input: {min: 0.5, max: 500}
    hazard: slope
    worse: higher
  debris.slope_angle:
    label: {ja: 急傾斜地の傾斜度, en: Angle of the steep slope}
    symbol: θu
    unit: °
    input: {form: slope, min: 10, max: 89}
    hazard: slope
    worse: higher
  debris.distance:
    label: {ja: 斜面下端から擁壁までの距離, en: Distance to the foot of the steep slope}
    help: {ja: 地表面での壁背面からの水平距離。この間の地表の傾斜は backfill.slope_angle で入力する。, en: "Horizontal, from the back of the wall at ground level. The ground between slopes at backfill.slope_angle."}
    symbol: X
    unit: m
    input: {min: 0, max: 200}
    hazard: slope
    worse: lower
  debris.soil:
    label: {ja: 崩壊土砂の土質, en: Soil of the debris}
    input:
      choices:
        gravel: {ja: 礫質土, en: gravelly soil}
        sandy: {ja: 砂質土, en: sandy soil}
        clay: {ja: 粘性土（軟質な粘土層）, en: soft clay beds}
        residual_clay: {ja: 粘性土（風化残留土・変質帯・破砕帯）, en: "residual, altered or crushed clay"}
    hazard: {kind: slope, when: not given(debris.slope_height)}
    worse: neither
  debris.unit_weight:
    label: {ja: 崩壊土砂の単位体積重量, en: Debris unit weight}
    symbol: γd
    unit: kN/m3
    input: {min: 10, max: 26}
    hazard: {kind: slope, when: not given(debris.slope_height)}
    worse: higher
  debris.friction_angle:
    label: {ja: 崩壊土砂の内部摩擦角, en: Debris friction angle}
    symbol: φd
    unit: °
    input: {min: 10, max: 50}
    hazard: {kind: slope, when: not given(debris.slope_height)}
    worse: neither
  debris.slope_friction:
    label: {ja: 崩壊土砂と地山の摩擦角, en: Friction angle between debris and slope}
    symbol: δd′
    unit: °
    input: {min: 0, max: 50}
    hazard: {kind: slope, when: not given(debris.slope_height)}
    worse: neither
  debris.deposit_angle:
    label: {ja: 堆積勾配, en: Angle of the deposit's surface}
    symbol: βd
    unit: °
    input: {form: slope, min: 0, max: 45}
    hazard: {kind: slope, when: not given(debris.slope_height)}
    worse: neither
  debris.volume:
    label: {ja: 崩壊土量, en: Volume of the collapse}
    symbol: Vs
    unit: m3
    input: {min: 1, max: 100000}
    hazard: slope
    worse: higher
  debris.width:
    label: {ja: 崩壊幅, en: Width of the collapse}
    symbol: Bs
    unit: m
    input: {min: 1, max: 500}
    hazard: {kind: slope, when: not given(debris.slope_height)}
    worse: lower
  debris.collapse_depth:
    label: {ja: 最大崩壊深, en: Greatest depth of the collapse}
    symbol: Dmax
    help: {ja: 崩壊実績や地質調査から推定できる場合。, en: Where past collapses or a survey show it.}
    unit: m
    input: {min: 0.1, max: 10}
    hazard: slope
    worse: higher
  debris.density:
    label: {ja: 土石等の密度, en: Density of the moving debris}
    symbol: ρm
    unit: t/m3
    input: {min: 1, max: 2.6}
    hazard: {kind: slope, when: not given(debris.slope_height)}
    worse: higher
  debris.specific_gravity:
    label: {ja: 土石等の比重, en: Specific gravity of the grains}
    symbol: σ
    input: {min: 1.5, max: 3.2}
    hazard: {kind: slope, when: not given(debris.slope_height)}
    worse: neither
  debris.concentration:
    label: {ja: 土石等の容積濃度, en: Concentration of the grains by volume}
    symbol: cv
    input: {min: 0.1, max: 0.9}
    hazard: {kind: slope, when: not given(debris.slope_height)}
    worse: neither
  debris.drag:
    label: {ja: 土石等の流体抵抗係数, en: Fluid resistance coefficient}
    symbol: fb
    input: {min: 0.005, max: 0.2}
    hazard: {kind: slope, when: not given(debris.slope_height)}
    worse: lower
