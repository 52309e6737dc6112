# A wall's dimensions that follow from those given.
# x runs from the toe towards the soil, and y up from the underside of the base.
structures: [wall]
rules:
  wall.buried:
    label: {ja: 有効な根入れ深さ, en: Effective embedment}
    symbol: Df
    formula: wall.embedment
  wall.exposed:
    label: {ja: 地上高さ, en: Exposed height}
    symbol: H0
    cases:
      - {when: not given(wall.visible_height), then: wall.height - wall.buried}
      - {when: given(wall.embedment), then: "max(wall.visible_height, wall.height - wall.buried)"}
      - then: wall.visible_height

  has.footing:
    label: {ja: 底版の有無, en: Has a base}
    formula: reinforced or given(base.width) or given(base.thickness) or given(base.toe)
  has.toe:
    label: {ja: つま先版の有無, en: Has a toe}
    formula: footing.toe > 0
  has.heel:
    label: {ja: かかと版の有無, en: Has a heel}
    formula: footing.heel > 0
  has.key:
    label: {ja: 突起の有無, en: Has a key}
    formula: given(key)
  on_ground:
    label: {ja: 地盤で直接支持, en: Rests on the ground}
    formula: foundation.type != "piles"

  footing.width:
    label: {ja: 底面幅, en: Width on the ground}
    symbol: B
    cases: [{when: has.footing, then: base.width}, {then: wall.bottom_width}]
  footing.thickness:
    label: {ja: 底版の厚さ, en: Thickness of the base}
    symbol: t
    cases: [{when: has.footing, then: base.thickness}, {then: 0}]
  footing.toe:
    label: {ja: つま先の張出し, en: Projection of the toe}
    symbol: Lt
    cases: [{when: has.footing, then: base.toe}, {then: 0}]
  footing.heel:
    label: {ja: かかとの張出し, en: Projection of the heel}
    symbol: Lh
    formula: footing.width - stem.back
  footing.toe_end:
    label: {ja: つま先端の厚さ, en: Thickness at the end of the toe}
    symbol: t1
    cases: [{when: given(base.toe_thickness), then: base.toe_thickness}, {then: footing.thickness}]
  footing.heel_end:
    label: {ja: かかと端の厚さ, en: Thickness at the end of the heel}
    symbol: t2
    cases: [{when: given(base.heel_thickness), then: base.heel_thickness}, {then: footing.thickness}]

  stem.height:
    label: {ja: 壁体の高さ, en: Height of the stem or body}
    symbol: H′
    formula: wall.height - footing.thickness
  stem.back:
    label: {ja: 壁体下端の背面の位置, en: Back of the stem at its foot}
    symbol: xb
    formula: footing.toe + wall.bottom_width
  stem.back_batter:
    label: {ja: 背面勾配, en: Back batter}
    symbol: n2
    formula: (wall.bottom_width - wall.top_width) / stem.height - wall.front_batter
  stem.back_angle:  # Positive where soil lies over the face.
    label: {ja: 壁背面と鉛直面のなす角, en: Back face from the vertical}
    symbol: α
    formula: atan(stem.back_batter)
  stem.crest_back:
    label: {ja: 天端背面の位置, en: Back of the crest}
    symbol: xc
    formula: stem.back - stem.back_batter * stem.height
  stem.crest_middle: {label: {ja: 天端の中央の位置, en: Middle of the crest}, symbol: xm, public: true, formula: stem.crest_back - wall.top_width / 2}
  stem.centroid:
    label: {ja: 壁体下端の前端から壁体の重心までの距離, en: Centroid of the body from the front of its foot}
    structures: [gravity, leaning]
    formula: weights.stem.moment / weights.stem.weight - footing.toe
  wall.leans:
    label: {ja: 背面の地盤にもたれる断面, en: The section leans on the ground}
    structures: [gravity, leaning]
    public: true
    formula: stem.back_batter <= -0.05 and stem.centroid > 2 / 3 * wall.bottom_width
    assumed:
      ja: 背面が 1:0.05 以上地山側に傾き、壁体の重心が下端の中央1/3より後ろにある断面は、名称によらずもたれ式として扱います。
      en: "Whatever it is called, a wall counts as leaning if its back overhangs by 1:0.05 or more and its centroid lies behind the middle third of its foot."

blocks:
  # A trapezoid with level top and bottom. Each edge's batter is how far it moves in x for each metre up.
  trapezoid:
    takes:
      unit_weight: {label: {ja: 単位体積重量, en: unit weight}, unit: kN/m3}
      left: {label: {ja: 下辺前端の位置, en: front of its foot}, unit: m}
      level: {label: {ja: 下辺の高さ, en: level of its foot}, unit: m}
      width: {label: {ja: 下辺の幅, en: width of its foot}, unit: m}
      height: {label: {ja: 高さ, en: height}, unit: m}
      left_batter: {label: {ja: 前側の勾配, en: front batter}}
      right_batter: {label: {ja: 後側の勾配, en: back batter}}
    rules:
      top:
        label: {ja: 上辺の幅, en: top width}
        symbol: bt
        formula: width + (right_batter - left_batter) * height
      weight:
        label: {ja: 重量, en: weight}
        symbol: W
        cases: [{when: top == width, then: unit_weight * width * height}, {then: unit_weight * (width + top) / 2 * height}]
      rise_moment:
        label: {ja: 下辺に関する一次モーメント, en: first moment about its foot}
        symbol: Mu
        unit: kN·m/m
        cases: [{when: top == width, then: weight * height / 2}, {then: unit_weight * (width + 2 * top) * height^2 / 6}]
      moment:
        label: {ja: つま先回りのモーメント, en: moment about the toe}
        symbol: Mx
        unit: kN·m/m
        cases:
          - {when: left_batter == 0 and right_batter == 0, then: weight * (left + width / 2)}
          - then: weight * left + unit_weight * (width^2 + width * top + top^2) * height / 6 + left_batter * rise_moment
      height_moment:
        label: {ja: 底面に関する一次モーメント, en: weight times height}
        symbol: My
        unit: kN·m/m
        formula: weight * level + rise_moment
