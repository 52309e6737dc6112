# What a wall weighs, and the plane on which the soil pushes it. The key's weight is left out.
structures: [concrete_wall]
rules:
  weights.stem:
    label: {ja: 壁体, en: Stem or body}
    block: trapezoid
    with:
      unit_weight: concrete.unit_weight
      left: footing.toe
      level: footing.thickness
      width: wall.bottom_width
      height: stem.height
      left_batter: wall.front_batter
      right_batter: -stem.back_batter
  weights.base:
    label: {ja: 底版の重量, en: Weight of the base}
    symbol: Wb
    formula: concrete.unit_weight * footing.width * footing.thickness
  weights.concrete:
    label: {ja: 躯体の重量, en: Weight of the concrete}
    symbol: Wc
    formula: weights.stem.weight + weights.base + shaped.concrete
  weights.concrete_moment:
    label: {ja: 躯体のつま先回りのモーメント, en: Moment of the concrete about the toe}
    symbol: Mc
    unit: kN·m/m
    formula: weights.stem.moment + weights.base * footing.width / 2 + shaped.concrete_moment
  weights.concrete_height_moment:
    label: {ja: 躯体の底面に関する一次モーメント, en: Weight of the concrete times its height}
    unit: kN·m/m
    formula: weights.stem.height_moment + weights.base * footing.thickness / 2 + shaped.concrete_height_moment

  dead.weight:
    label: {ja: 自重等の合計, en: Total weight}
    symbol: W
    formula: weights.concrete + carried.weight + toe.soil_weight
  dead.moment:
    label: {ja: 自重等のつま先回りのモーメント, en: Moment of the weight about the toe}
    symbol: Ma
    unit: kN·m/m
    formula: weights.concrete_moment + carried.moment + toe.soil_weight * footing.toe / 2
  dead.height_moment:
    label: {ja: 自重等の底面に関する一次モーメント, en: Weight times its height}
    symbol: Mb
    unit: kN·m/m
    formula: weights.concrete_height_moment + carried.height_moment + toe.soil_weight * (footing.thickness + toe.soil_depth / 2)

  # Between the back of the wall and the vertical through the heel.
  weights.soil:
    label: {ja: 背面土, en: Soil on the heel}
    block: trapezoid
    with:
      unit_weight: backfill.unit_weight
      left: stem.back
      level: footing.thickness
      width: footing.heel
      height: ground.level - footing.thickness
      left_batter: -stem.back_batter
      right_batter: 0
  weights.above:
    label: {ja: 載荷重とのり面, en: Surcharge and slope over the heel}
    block: overburden
    with: {reach: "max(footing.width - ground.start, 0)"}
