# Still water behind and before a wall. Uplift runs straight from one level to the other.
structures: [concrete_wall]
rules:
  water.unit_weight:  # A profile supplies it.
    label: {ja: 水の単位体積重量, en: Unit weight of water}
    symbol: γw
    unit: kN/m3
  has.water:
    label: {ja: 水位の有無, en: Has a water level}
    formula: water.level > 0 or water.front > 0
  water.through:
    label: {ja: 背面に回り込む前面の水位, en: Level in front that reaches behind}
    cases: [{when: water.sealed, then: 0}, {then: water.front}]
  water.level:
    label: {ja: 計算に用いる背面の水位, en: Water level used behind}
    symbol: hw
    cases:
      - when: given(water.table) and drawn.water_behind > max(water.behind, water.through)
        then: drawn.water_behind
        assumed: {ja: 断面の地下水面が入力された水位より高いため、その水位を擁壁にも用いました。, en: "The section's water table stands higher than the level given, so it acts on the wall too."}
      - when: water.behind >= water.through
        then: water.behind
      - then: water.front
        assumed: {ja: 背面の水位は、前面の水位を下回らないものとしました。, en: The water behind is taken to stand no lower than that in front.}
  water.gain:
    label: {ja: 飽和による単位体積重量の増分, en: Gain in unit weight on saturation}
    symbol: Δγ
    cases: [{when: water.level > 0, then: backfill.saturated_weight - backfill.unit_weight}, {then: 0}]
  wet.unit_weight:  # Before a virtual back, the soil's own weight is counted already.
    label: {ja: 水位以下で加わる単位体積重量, en: Unit weight added below the water}
    cases: [{when: plane.virtual, then: water.gain}, {then: water.unit_weight}]

  water.over_heel:
    label: {ja: 水位以下の増分, en: Below the water behind}
    block: trapezoid
    with:
      unit_weight: wet.unit_weight
      left: stem.back
      level: footing.thickness
      width: footing.heel
      height: max(water.level - footing.thickness, 0)
      left_batter: -stem.back_batter
      right_batter: 0
  wet.weight:
    label: {ja: 水位以下で加わる重量, en: Weight added below the water}
    symbol: Ww
    cases: [{when: has.water, then: water.over_heel.weight}, {then: 0}]
  wet.moment:
    label: {ja: 水位以下で加わる重量のモーメント, en: Moment of the weight added below the water}
    symbol: Mwx
    unit: kN·m/m
    cases: [{when: has.water, then: water.over_heel.moment}, {then: 0}]
  wet.height_moment:
    label: {ja: 水位以下で加わる重量の一次モーメント, en: Weight added below the water times its height}
    symbol: Mwy
    unit: kN·m/m
    cases: [{when: has.water, then: water.over_heel.height_moment}, {then: 0}]
  water.over_toe:
    label: {ja: 前面の水, en: Water in front}
    block: trapezoid
    with:
      unit_weight: water.unit_weight
      left: 0
      level: footing.thickness + toe.soil_depth
      width: footing.toe + wall.front_batter * toe.soil_depth
      height: max(water.front - footing.thickness - toe.soil_depth, 0)
      left_batter: 0
      right_batter: wall.front_batter

  uplift.start: {label: {ja: 揚圧力の始点, en: Start of the uplift}, unit: m, formula: 0}
  uplift.end: {label: {ja: 揚圧力の終点, en: End of the uplift}, formula: footing.width}
  uplift.front: {label: {ja: つま先の揚圧力, en: Uplift at the toe}, symbol: uw0, formula: water.unit_weight * water.front}
  uplift.gradient:
    label: {ja: 揚圧力の勾配, en: Gradient of the uplift}
    symbol: Δu
    formula: water.unit_weight * (water.level - water.front) / footing.width
  uplift.whole:
    label: {ja: 揚圧力, en: Uplift}
    block: uplift_between
    with: {pressure: uplift, near: 0, far: footing.width}

  # Before a virtual back the water over the heel is part of the soil's weight.
  water.vertical:
    label: {ja: 水による鉛直力, en: Vertical force of the water}
    symbol: Vw
    unit: kN/m
    cases:
      - {when: not has.water, then: 0}
      - {when: plane.virtual, then: water.over_toe.weight - uplift.whole.force}
      - {then: water.over_toe.weight + wet.weight - uplift.whole.force}
  water.vertical_moment:
    label: {ja: 水による鉛直力のモーメント, en: Moment of the water's vertical force}
    symbol: MVw
    unit: kN·m/m
    cases:
      - {when: not has.water, then: 0}
      - {when: plane.virtual, then: water.over_toe.moment - uplift.whole.moment}
      - {then: water.over_toe.moment + wet.moment - uplift.whole.moment}
  water.horizontal:
    label: {ja: 水圧, en: Water pressure}
    symbol: Pw
    cases:
      - {when: has.water, then: water.unit_weight * (water.level^2 - water.front^2) / 2}
      - {then: 0}
  water.horizontal_moment:
    label: {ja: 水圧による転倒モーメント, en: Overturning moment of the water}
    symbol: MPw
    unit: kN·m/m
    cases:
      - {when: has.water, then: water.unit_weight * (water.level^3 - water.front^3) / 6}
      - {then: 0}
