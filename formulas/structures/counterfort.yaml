structure:
  id: counterfort
  title: {ja: 控え壁式擁壁, en: Counterfort wall}
  aliases: [控え壁式, 扶壁式]
  families: [wall, concrete_wall, reinforced_wall]
  example:
    wall.height: 5.6
    wall.embedment: 0.8
    wall.top_width: 0.30
    wall.bottom_width: 0.30
    wall.front_batter: 0
    base.width: 4.0
    base.thickness: 0.45
    base.toe: 0.6
    counterfort.spacing: 3.0
    counterfort.thickness: 0.40
    concrete.strength: 24
    steel.grade: SD345
    bars.stem.size: D16
    bars.stem.spacing: 200
    bars.stem.cover_to_center: 70
    bars.stem_support.size: D16
    bars.stem_support.spacing: 200
    bars.stem_support.cover_to_center: 55
    bars.stem_span.size: D13
    bars.stem_span.spacing: 200
    bars.stem_span.cover_to_center: 70
    bars.toe.size: D16
    bars.toe.spacing: 200
    bars.toe.cover_to_center: 90
    bars.heel.size: D16
    bars.heel.spacing: 200
    bars.heel.cover_to_center: 90
    bars.heel_support.size: D16
    bars.heel_support.spacing: 200
    bars.heel_support.cover_to_center: 75
    bars.heel_span.size: D16
    bars.heel_span.spacing: 200
    bars.heel_span.cover_to_center: 90
    bars.counterfort.size: D25
    bars.counterfort.count: 4
    bars.counterfort.cover_to_center: 80
    bars.tie.size: D13
    bars.tie.spacing: 200
    bars.tie.cover_to_center: 60
    backfill.unit_weight: 18
    backfill.friction_angle: 30
    backfill.surcharge: 10
    backfill.slope_angle: 0
    foundation.friction: 0.5
    foundation.allowable_bearing: 200
    drainage.hole_diameter: 75
    drainage.area_per_hole: 3
structures: [counterfort]
rules:
  counterfort.spacing:
    label: {ja: 控え壁の間隔, en: Counterfort spacing}
    help: {ja: 中心から中心まで。控え壁は、天端とかかとの端を結ぶ三角形とする。, en: Centre to centre. Each is a triangle from the crest to the end of the heel.}
    symbol: l0
    unit: m
    input: {min: 0.5, max: 20, step: 0.1, cheapest: greatest}
    hazard: none
    worse: higher
  counterfort.thickness:
    label: {ja: 控え壁の厚さ, en: Counterfort thickness}
    symbol: tc
    unit: m
    input: {min: 0.1, max: 3}
    hazard: none
    worse: neither
  counterfort.span:
    label: {ja: 控え壁の内法間隔, en: Clear span between counterforts}
    symbol: l
    formula: counterfort.spacing - counterfort.thickness
  counterfort.lean:
    label: {ja: 控え壁の背面と鉛直面のなす角, en: Counterfort's edge from the vertical}
    symbol: θc
    formula: atan((base.width - stem.crest_back) / stem.height)
  counterfort.depth:  # The bars follow the edge, so the section is taken square to it.
    label: {ja: 控え壁の基部のせい, en: Depth of the counterfort at its foot}
    symbol: hc0
    formula: (base.width - base.toe) * cos(counterfort.lean)

  # `bars.stem` and `bars.heel` lie on the soil's side and run to the joint of stem and base.
  bars.stem_support: {block: bars, symbol: WS, label: {ja: たて壁の背面の水平鉄筋, en: Stem bars across the counterforts on the back}}
  bars.stem_span: {block: bars, symbol: WM, label: {ja: たて壁の前面の鉄筋（縦横）, en: Stem bars both ways on the front}}
  bars.heel_support: {block: bars, symbol: HS, label: {ja: かかと版の上面の壁延長方向の鉄筋, en: Heel bars across the counterforts on top}}
  bars.heel_span: {block: bars, symbol: HM, label: {ja: かかと版の下面の鉄筋（縦横）, en: Heel bars both ways underneath}}
  bars.counterfort: {block: bars, symbol: C, label: {ja: 控え壁の主鉄筋, en: Counterfort bars}}
  bars.counterfort.count:
    label: {ja: 本数, en: number}
    symbol: ns
    help: {ja: 控え壁1枚の背面に沿う本数。, en: Along the sloping edge of one counterfort.}
    input: {min: 1, max: 60, step: 1}
    hazard: none
    worse: neither
  bars.counterfort.spacing: {formula: counterfort.thickness / bars.counterfort.count}
  bars.counterfort.breadth: {formula: counterfort.thickness}
  bars.counterfort.total_area: {formula: bars.counterfort.count * bars.counterfort.bar_area}
  bars.counterfort.total_perimeter: {formula: bars.counterfort.count * bars.counterfort.bar_perimeter}
  bars.counterfort.fits_spacing:  # They may lie in several layers.
    require: true
    refuses: bars.counterfort.count
  bars.tie: {block: bars, symbol: J, label: {ja: 控え壁の結合鉄筋（両面）, en: Ties on both faces of a counterfort}}

  # Concrete in place of soil, spread along the wall.
  ribs:
    label: {ja: 控え壁による増分, en: Added by the counterforts}
    block: trapezoid
    with:
      unit_weight: (concrete.unit_weight - backfill.unit_weight) * counterfort.thickness / counterfort.spacing
      left: stem.back
      level: base.thickness
      width: footing.heel
      height: stem.height
      left_batter: -stem.back_batter
      right_batter: -tan(counterfort.lean)

  impossible.counterfort_spacing:
    label: {ja: 控え壁どうしが重なります。間隔を厚さより大きくしてください。, en: The counterforts overlap. Make their spacing greater than their thickness.}
    require: counterfort.spacing > counterfort.thickness
    refuses: counterfort.spacing
  impossible.counterfort_heel:
    label: {ja: 控え壁を載せるかかと版がありません。底版幅を見直してください。, en: There is no heel to carry the counterforts. Check the base width.}
    require: footing.heel != 0
    refuses: base.width
  impossible.stem_support: {block: bars_inside, with: {bars: bars.stem_support, thickness: stem.thinnest}}
  impossible.stem_span: {block: bars_inside, with: {bars: bars.stem_span, thickness: stem.thinnest}}
  impossible.heel_support: {block: bars_inside, with: {bars: bars.heel_support, thickness: base.thickness}}
  impossible.heel_span: {block: bars_inside, with: {bars: bars.heel_span, thickness: base.thickness}}
  impossible.counterfort_bars: {block: bars_inside, with: {bars: bars.counterfort, thickness: counterfort.depth}}
