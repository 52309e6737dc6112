# A shallow slide that one upright of a frame holds back.
structures: [sprayed_frame, cast_frame]
rules:
  slide.type:
    label: {ja: 想定する崩壊, en: Slide expected}
    input:
      choices:
        shoulder: {ja: のり肩からの崩壊, en: from the shoulder}
        middle: {ja: のり中間からの崩壊, en: from mid-slope}
        negligible: {ja: 非常に小さい, en: very small}
    hazard: {kind: slope, when: slide.type != "negligible"}
    worse: neither
  slide.state:
    label: {ja: のり面の状態, en: State of the face}
    input:
      choices:
        failing: {ja: 崩壊の徴候があり切取中の崩壊が予想される, en: "signs of failure, and a collapse is expected while cutting"}
        signs: {ja: 崩壊の徴候があるが切取中は崩壊しない, en: "signs of failure, but it will stand while cutting"}
        stable: {ja: 現在は安定, en: stable for now}
    hazard: {kind: weakness, when: slide.state != "stable"}
    worse: [stable, signs, failing]
  slide.length:
    label: {ja: 崩壊の長さ, en: Length of the slide}
    help: {ja: のり面に沿って測る。, en: Along the face.}
    symbol: ls
    unit: m
    input: {min: 0.2, max: 100}
    hazard: slope
    worse: higher
  slide.depth:
    label: {ja: 崩壊の深さ, en: Depth of the slide}
    help: {ja: のり面に直角に測る。のり肩からの崩壊では省略できる。, en: Square to the face. A slide from the shoulder can do without it.}
    symbol: ds
    unit: m
    input: {min: 0.05, max: 20}
    hazard: slope
    worse: higher
  slide.angle:
    label: {ja: すべり面の角度, en: Angle of the slip}
    help: {ja: のり肩からの崩壊で、水平から測る。, en: "Of a slide from the shoulder, above the horizontal."}
    symbol: ω
    unit: °
    input: {form: slope, min: 5, max: 85}
    hazard: none
    worse: neither
  slide.area:
    label: {ja: すべり土塊の断面積, en: Cross-section of the slide}
    help: {ja: すべり面の形から求めた値より大きい場合に用いる。, en: Used where it exceeds what the shape of the slip gives.}
    symbol: Ad
    unit: m2
    input: {min: 0.01, max: 1000}
    hazard: slope
    worse: higher
  slide.unit_weight:
    label: {ja: すべり土塊の単位体積重量, en: Unit weight of the slide}
    symbol: γt
    unit: kN/m3
    input: {min: 10, max: 28}
    hazard: none
    worse: higher
  slide.gain: {label: {ja: 安全率の増分, en: Gain in the factor of safety}, symbol: ΔFs}  # A profile supplies it.

  impossible.slide_length:
    label: {ja: 崩壊がのり面より長くなります。崩壊の長さをのり長以下にしてください。, en: The slide is longer than the face. Shorten it.}
    require: slide.length <= face.length
    refuses: slide.length
  impossible.slide_angle:
    label: {ja: すべり面がのり面に出ません。すべり面の角度をのり面勾配より緩くしてください。, en: The slip does not come out on the face. Make it flatter than face.angle.}
    require: slide.angle < face.angle
    refuses: slide.angle
  impossible.slide_depth:
    label: {ja: 崩壊の深さが長さの半分を超え、円弧で表せません。深さと長さを見直してください。, en: The slide is deeper than half its length and is no shallow arc. Check its depth and length.}
    when: slide.type == "middle"
    require: slide.depth <= slide.length / 2
    refuses: slide.depth

  slide.at_shoulder:
    label: {ja: のり肩からの崩壊, en: The slide is from the shoulder}
    cases:
      - {when: slide.type != "negligible", then: slide.type == "shoulder"}
      - unknown:
          ja: この枠には設計計算が必要です。のり肩又はのり中間からの崩壊を想定して入力してください。
          en: This frame has to be calculated. Describe a slide from the shoulder or from mid-slope.
  slide.exit:
    label: {ja: すべり面と縦枠のなす角, en: Angle between the slip and the upright}
    symbol: ψ
    cases:
      - {when: slide.at_shoulder, then: face.angle - slide.angle}
      - then: 2 * atan(2 * slide.depth / slide.length)
        assumed: {ja: のり中間からのすべり面は、崩壊の長さを弦、深さを矢とする円弧としました。, en: "A mid-slope slip is an arc, with the slide's length as its chord and its depth as its rise."}
  slide.triangle:
    label: {ja: 三角形のすべり土塊の断面積, en: Cross-section of a triangular slide}
    symbol: Ad1
    formula: slide.length^2 * sin(face.angle) * sin(slide.exit) / (2 * sin(slide.angle))
  slide.segment:
    label: {ja: 弓形のすべり土塊の断面積, en: Cross-section of a circular slide}
    symbol: Ad2
    formula: (slide.length / (2 * sin(slide.exit)))^2 * (pi * slide.exit / 180° - sin(slide.exit) * cos(slide.exit))
  slide.outline:
    label: {ja: すべり面の形から求めた断面積, en: Cross-section by the shape of the slip}
    cases:
      - when: not slide.at_shoulder
        then: slide.segment
        assumed: {ja: すべり土塊は、円弧とのり面の間の弓形としました。, en: The slide is the segment between the arc and the face.}
      - when: given(slide.depth) and slide.length * slide.depth / 2 > slide.triangle
        then: slide.length * slide.depth / 2
        assumed: {ja: すべり土塊は、崩壊の長さを底辺、深さを高さとする三角形としました。, en: "The slide is a triangle with its length as the base, and as deep as given."}
      - then: slide.triangle
        assumed: {ja: のり肩の上は水平で、すべり面は直線としました。, en: "The ground above the shoulder is taken as level, and the slip as straight."}
  slide.soil_weight:
    label: {ja: すべり土塊の自重, en: Weight of the slide}
    symbol: W1
    formula: slide.unit_weight * max(slide.area, slide.outline) * frame.span
  slide.weight:  # In mid-slope the frame around bears the frame's own weight.
    label: {ja: 設定荷重, en: Weight considered}
    symbol: W
    cases:
      - {when: slide.at_shoulder, then: slide.soil_weight + (infill.weight + frame.weight) * slide.length}
      - then: slide.soil_weight + infill.weight * slide.length
  slide.force:
    label: {ja: 作用荷重, en: Load along the slip}
    symbol: P
    cases:
      - {when: slide.at_shoulder, then: slide.gain * slide.weight * sin(slide.angle)}
      - then: slide.gain * slide.weight
  slide.normal_force:
    label: {ja: 作用荷重の縦枠に垂直な分力, en: Load square to the upright}
    symbol: P1
    formula: slide.force * sin(slide.exit)

  # From the shoulder, a cantilever loaded at a third. From mid-slope, a simple span with a triangle on its lower half.
  slide.moment:
    label: {ja: 縦枠の曲げモーメント, en: Moment in the upright}
    symbol: M
    unit: kN·m
    cases:
      - {when: slide.at_shoulder, then: slide.normal_force * slide.length / 3}
      - then: 4 * slide.normal_force * slide.length / (9 * sqrt(6))
  slide.shear_force:
    label: {ja: 縦枠のせん断力, en: Shear in the upright}
    symbol: S
    cases: [{when: slide.at_shoulder, then: slide.normal_force}, {then: 2 * slide.normal_force / 3}]
  upright:
    label: {ja: 縦枠, en: Upright}
    block: beam
    with: {moment: slide.moment, shear_force: slide.shear_force, breadth: frame.width, thickness: frame.depth}
