# What a wall weighs, with what it carries. The key's weight is left out.
structures: [concrete_wall]
rules:
  weights.stem:
    label: {ja: 壁体, en: Stem or body}
    block: divided_body
    with:
      unit_weight: concrete.unit_weight
      left: footing.toe
      level: footing.thickness
      width: wall.bottom_width
      height: stem.height
      left_batter: wall.front_batter
      right_batter: -stem.back_batter
      top: wall.top_width
  weights.slab.whole:
    label: {ja: 底版, en: Base}
    block: rectangle
    with: {unit_weight: concrete.unit_weight, left: 0, level: 0, width: footing.width, height: footing.thickness}
  weights.base: {label: {ja: 底版の重量, en: Weight of the base}, symbol: Wb, formula: weights.slab.whole.weight}
  weights.concrete:
    label: {ja: 躯体の重量, en: Weight of the concrete}
    symbol: Wc
    formula: weights.stem.weight + weights.base + shaped.heel.weight + shaped.toe.weight
  weights.concrete_moment:
    label: {ja: 躯体のつま先回りのモーメント, en: Moment of the concrete about the toe}
    symbol: Mc
    unit: kN·m/m
    formula: weights.stem.moment + weights.base * weights.slab.whole.x + shaped.heel.moment + shaped.toe.moment
  weights.concrete_height_moment:
    label: {ja: 躯体の底面に関する一次モーメント, en: Weight of the concrete times its height}
    symbol: Mcy
    unit: kN·m/m
    formula: weights.stem.height_moment + weights.base * weights.slab.whole.y + shaped.heel.height_moment + shaped.toe.height_moment

  # Between the back of the wall and the vertical through the heel.
  weights.soil:
    label: {ja: 背面土, en: Soil on the heel}
    block: divided_fill
    with:
      unit_weight: backfill.unit_weight
      left: stem.back
      level: footing.thickness
      width: footing.heel
      height: ground.level - footing.thickness
      left_batter: -stem.back_batter
      right_batter: 0
  weights.above:
    label: {ja: かかと上の地表, en: Surcharge and slope over the heel}
    block: overburden
    with: {reach: "max(footing.width - ground.start, 0)"}
  ribs.weight: {label: {ja: 控え壁による重量の増分, en: Weight added by counterforts}, symbol: Wr, unit: kN/m, <<: &no_ribs {structures: [cantilever, plain_wall], formula: 0}}
  ribs.moment: {label: {ja: 控え壁による増分のモーメント, en: Moment of the weight added by counterforts}, symbol: Mrx, unit: kN·m/m, <<: *no_ribs}
  ribs.height_moment: {label: {ja: 控え壁による増分の一次モーメント, en: Weight added by counterforts times its height}, symbol: Mry, unit: kN·m/m, <<: *no_ribs}
  carried.weight:
    label: {ja: かかと上の重量, en: Weight carried on the heel}
    symbol: Wh
    unit: kN/m
    cases:
      - {when: plane.virtual, then: weights.soil.weight + weights.above.weight + wet.weight + ribs.weight + shaped.soil.weight}
      - when: has.heel
        then: 0
        assumed:
          ja: かかとの上の土は転倒と滑動に抵抗する重量に含めず、土圧は壁背面を底面まで延長した面に作用させました。
          en: Soil over the heel is not counted as weight against overturning and sliding. The thrust acts on the back face, carried on down to the base.
      - then: 0
  carried.moment:
    label: {ja: かかと上の重量のモーメント, en: Moment of the weight on the heel}
    symbol: Mh
    unit: kN·m/m
    cases: [{when: plane.virtual, then: weights.soil.moment + weights.above.moment + wet.moment + ribs.moment + shaped.soil.moment}, {then: 0}]
  carried.height_moment:
    label: {ja: かかと上の重量の一次モーメント, en: Weight on the heel times its height}
    symbol: Mhy
    unit: kN·m/m
    cases:
      - when: plane.virtual
        then: weights.soil.height_moment + weights.above.height_moment + wet.height_moment + ribs.height_moment + shaped.soil.height_moment
      - then: 0

  toe.soil_depth:  # The soil is in the whole calculation or in none of it.
    label: {ja: つま先版上の土の厚さ, en: Depth of soil over the toe}
    symbol: ht
    unit: m
    value: 0
    assumed: {ja: つま先の上の土の重量は見込みません。, en: Soil over the toe is not counted.}
  toe.soil: {label: {ja: つま先上の土, en: Soil over the toe}, block: sum_of_pieces}
  toe.soil.pieces.whole:
    label: {ja: つま先上の土, en: Soil over the toe}
    block: rectangle
    when: toe.soil_depth > 0
    with: {unit_weight: backfill.unit_weight, left: 0, level: footing.thickness, width: footing.toe, height: toe.soil_depth}

  dead.weight:
    label: {ja: 自重等の合計, en: Total weight}
    symbol: ΣW
    formula: weights.concrete + carried.weight + toe.soil.weight
  dead.moment:
    label: {ja: 自重等のつま先回りのモーメント, en: Moment of the weight about the toe}
    symbol: ΣWx
    unit: kN·m/m
    formula: weights.concrete_moment + carried.moment + toe.soil.moment
  dead.height_moment:
    label: {ja: 自重等の底面に関する一次モーメント, en: Weight times its height}
    symbol: ΣWy
    unit: kN·m/m
    formula: weights.concrete_height_moment + carried.height_moment + toe.soil.height_moment
