# Ground that is replaced or improved under the base. The inputs under `foundation` then give the bearing and friction on it.
structures: [wall]
rules:
  improvement.depth:
    label: {ja: 改良深さ, en: Depth of the improved ground}
    help: {ja: 基礎底面から、置換え・改良した部分の下端まで。, en: From the underside of the base to the bottom of what is replaced or improved.}
    symbol: zi
    unit: m
    input: {min: 0.1, max: 10, step: 0.1}
    hazard: weakness
    worse: neither
  improvement.width:
    label: {ja: 改良幅, en: Width of the improved ground}
    help: {ja: 下端での幅。底版の中心に対して対称とする。, en: "At its bottom, and centred on the base."}
    symbol: Bi
    unit: m
    input: {min: 0.1, max: 50, step: 0.1}
    hazard: weakness
    worse: lower
  improvement.unit_weight:
    label: {ja: 改良部の単位体積重量, en: Unit weight of the improved ground}
    symbol: γi
    unit: kN/m3
    input: {min: 10, max: 26}
    default: 20
    assumed: {ja: 砕石や改良土の通常の値としました。, en: It is the usual figure for crushed stone or treated soil.}
    hazard: none
    worse: higher
  improvement.bearing_below:
    label: {ja: 改良部の下の地盤の長期許容応力度, en: Long-term bearing of the ground below it}
    symbol: qab
    unit: kN/m2
    input: {min: 5, max: 5000}
    hazard: weakness
    worse: lower
