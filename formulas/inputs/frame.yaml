# A grid of beams on a face, and what fills it. Uprights run down the face and cross beams along it.
structures: [frame]
rules:
  frame.span:
    label: {ja: 縦枠の間隔, en: Spacing of the uprights}
    symbol: lx
    unit: m
    input: {min: 0.3, max: 10}
    hazard: none
    worse: higher
  frame.pitch:
    label: {ja: 横枠の間隔, en: Spacing of the cross beams}
    help: {ja: のり面に沿って測る。省略時は縦枠の間隔と同じ。, en: Along the face. The same as the uprights' if left out.}
    symbol: ly
    unit: m
    input: {min: 0.3, max: 10}
    absent: frame.span
    hazard: none
    worse: higher
  frame.width:
    label: {ja: 枠の幅, en: Width of a beam}
    help: {ja: のり面に平行な寸法。, en: In the plane of the face.}
    symbol: bw
    unit: m
    input: {min: 0.05, max: 2}
    hazard: none
    worse: neither
  frame.depth:
    label: {ja: 枠の高さ, en: Depth of a beam}
    help: {ja: のり面に直角な寸法。, en: Square to the face.}
    symbol: hfr
    unit: m
    input: {min: 0.05, max: 2}
    hazard: none
    worse: neither
  frame.friction:
    structures: [slope_frame]
    label: {ja: 枠と地山の摩擦係数, en: Friction between frame and ground}
    symbol: μ
    input: {min: 0, max: 1}
    hazard: none
    worse: lower
  infill.type:
    structures: [slope_frame]
    label: {ja: 中詰工, en: Infill}
    input:
      choices:
        soil: {ja: 土砂詰工, en: soil}
        sandbags: {ja: 土のう積工, en: bags of soil}
        sprayed_soil: {ja: 客土吹付工, en: sprayed topsoil}
        growing_medium: {ja: 植生基材吹付工, en: sprayed growing medium}
        dry_stone: {ja: 空石張工, en: dry stone}
        mortared_stone: {ja: 練石張工, en: mortared stone}
        slabs: {ja: 平板ブロック張工, en: precast slabs}
        concrete: {ja: コンクリート張工・モルタル吹付工, en: concrete or sprayed mortar}
    hazard: none
    worse: neither
  infill.unit_weight:
    label: {ja: 中詰材の単位体積重量, en: Infill unit weight}
    symbol: γe
    unit: kN/m3
    input: {min: 5, max: 26}
    hazard: none
    worse: higher
  infill.thickness:
    label: {ja: 中詰材の厚さ, en: Infill thickness}
    help: {ja: 省略時は枠の高さと同じ。, en: The depth of the beams if left out.}
    symbol: te
    unit: m
    input: {min: 0, max: 2}
    absent: frame.depth
    hazard: none
    worse: neither

  impossible.frame_width:
    label: {ja: 枠が重なります。枠の幅を枠の間隔より小さくしてください。, en: The beams overlap. Make their width less than their spacing.}
    require: frame.width < min(frame.span, frame.pitch)
    refuses: frame.width

  # Of one upright's bay, for each metre down the face.
  frame.unit_weight:
    label: {ja: のり枠の単位体積重量, en: Unit weight of the frame}
    symbol: γf
    formula: concrete.unit_weight
  frame.weight:
    label: {ja: のり長1 m当たりの枠の重量, en: Weight of the frame per metre of face}
    symbol: Wf
    formula: frame.unit_weight * frame.width * frame.depth * (1 + (frame.span - frame.width) / frame.pitch)
  infill.weight:
    label: {ja: のり長1 m当たりの中詰材の重量, en: Weight of the infill per metre of face}
    symbol: We
    formula: infill.unit_weight * infill.thickness * (frame.span - frame.width) * (1 - frame.width / frame.pitch)
