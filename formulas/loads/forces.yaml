# A load of one case. It acts on the base, has its row in the table and draws its arrows.
structures: [concrete_wall]
rules:
  point_edge: {label: {ja: ブロックの端部から集中荷重までの距離, en: From the end of a block to a point load}, symbol: ae, unit: m, range: [0.1, 5], public: true, formula: 1}
blocks:
  acting:
    takes:
      x: {label: {ja: つま先からの距離, en: distance from the toe}, unit: m, public: true}
      y: {label: {ja: 基礎底面からの高さ, en: height above the underside}, unit: m, public: true}
    rules:
      vertical: {label: {ja: 鉛直力, en: vertical force}, symbol: Vi, unit: kN/m, formula: 0, public: true}
      horizontal: {label: {ja: 水平力, en: horizontal force}, symbol: Hi, unit: kN/m, formula: 0, public: true}
      resisting: {label: {ja: 鉛直力のモーメント, en: moment of the vertical force}, unit: kN·m/m, formula: 0}
      overturning: {label: {ja: 水平力のモーメント, en: moment of the horizontal force}, unit: kN·m/m, formula: 0}
      bears: {label: {ja: 鉛直力を擁壁が直接受ける, en: the wall itself takes its weight}, formula: true}
      held: {label: {ja: 水平力を擁壁が直接受ける, en: the wall itself takes its push}, formula: true}
      on_heel: {label: {ja: かかと版が受ける, en: the heel carries it}, formula: false}
      down: {shape: arrow, when: bears or on_heel, side: above, shows: [vertical], points: [[x, y], [0, -vertical * 1 m2/kN]]}
      forward: {shape: arrow, when: held, shows: [horizontal], points: [[x, y], [-horizontal * 1 m2/kN, 0]]}

  # A force at a point. Its place decides which member carries it, or whether it loads a wedge of soil instead.
  force:
    public: true
    include: [acting]
    rules:
      resisting: {formula: vertical * x}
      overturning: {formula: horizontal * y}
      shared_by: {label: {ja: 集中荷重を受け持つ壁の長さ, en: length of wall that shares a point load}, unit: m, formula: 0, public: true}
      rise: {label: {ja: 壁体の下端からの高さ, en: height above the foot of the stem}, formula: "min(max(y - footing.thickness, 0), stem.height)"}
      behind_stem:
        label: {ja: 壁体より後ろにある, en: it lies behind the stem}
        formula: x > stem.back - stem.back_batter * rise and x > stem.back - stem.back_batter * min(rise, ground.level - footing.thickness)
      on_toe: {label: {ja: つま先版が受ける, en: the toe carries it}, formula: x < footing.toe and y < wall.height}
      on_heel: {formula: behind_stem and stem.back < x <= footing.width}
      held: {formula: "x <= max(footing.width, stem.crest_back)"}
      bears: {formula: not behind_stem or x <= footing.width and (plane.virtual or y <= footing.thickness)}

  loads:
    rules:
      load.in_soil: {label: {ja: 壁体より後ろの荷重の数, en: forces behind the stem}, sum: 1, of: &list load.list, where: behind_stem}
      load.below_base: {label: {ja: 底版より下で背面の地盤に作用する荷重の数, en: forces behind the heel and no higher than its underside}, sum: 1, of: *list, where: x > footing.width and y <= 0}

  base_forces:
    rules:
      listed.on_toe: {label: {ja: つま先版上のその他の鉛直力, en: further vertical forces on the toe}, unit: kN/m, sum: vertical, of: *list, where: on_toe}
      listed.toe_moment: {label: {ja: その他の鉛直力によるつま先版の曲げモーメント, en: moment of the further forces in the toe}, unit: kN·m/m, sum: vertical * (footing.toe - x), of: *list, where: on_toe}
      listed.on_heel: {label: {ja: かかと版上のその他の鉛直力, en: further forces on the heel}, unit: kN/m, sum: vertical, of: *list, where: on_heel}
      listed.heel_moment: {label: {ja: その他の鉛直力によるかかと版の曲げモーメント, en: moment of the further forces in the heel}, unit: kN·m/m, sum: vertical * (x - stem.back), of: *list, where: on_heel}

  above_section:
    include: [listed_above]
  # A point load is given per metre of the length that shares it. Near the end of that, it spreads down at 45° to one side only.
  listed_above:
    rules:
      listed.width: {label: {ja: 集中荷重の有効幅, en: width that carries a point load}, symbol: be, formula: point_edge + wall.height - level}
      listed.count: {label: {ja: 断面より上の荷重の数, en: further forces above the section}, sum: 1, of: *list, where: held and y >= level and not on_toe and (horizontal != 0 or not behind_stem)}
      listed.shear: {label: {ja: 断面より上のその他の水平力, en: further horizontal forces above the section}, symbol: HL, unit: kN/m, sum: "horizontal * max(1, shared_by / listed.width)", of: *list, where: &above held and y >= level}
      listed.moment: {label: {ja: その他の水平力によるモーメント, en: moment of the further horizontal forces}, symbol: MHL, unit: kN·m/m, sum: "horizontal * max(1, shared_by / listed.width) * (y - level)", of: *list, where: *above}
      listed.axial: {label: {ja: 断面より上のその他の鉛直力, en: further vertical forces above the section}, symbol: VL, unit: kN/m, sum: "vertical * max(1, shared_by / listed.width)", of: *list, where: &on_stem y >= level and not (on_toe or behind_stem)}
      listed.axial_moment: {label: {ja: その他の鉛直力のつま先回りのモーメント, en: moment of the further vertical forces about the toe}, symbol: MVL, unit: kN·m/m, sum: "resisting * max(1, shared_by / listed.width)", of: *list, where: *on_stem}
      listed.eccentric:  # A reinforced stem is designed for bending alone, so an offset force counts by its moment.
        label: {ja: その他の鉛直力の偏心によるモーメント, en: moment of the further vertical forces' eccentricity}
        symbol: MeL
        unit: kN·m/m
        cases: [{when: reinforced and listed.axial != 0, then: listed.axial * (front + width / 2) - listed.axial_moment}, {then: 0}]

  normal_case:
    rules:
      buried_load:
        label: {ja: 底面の高さにある線荷重, en: Line load at the level of the base}
        when: load.below_base > 0
        assumed: {ja: 基礎底面の高さで背面の地盤に作用する荷重は、土くさびに載らないため計算しません。, en: "A load behind the wall at the level of its underside lies on no wedge, and is not computed."}
        unknown:
          ja: 線荷重の高さは、地表からの深さではなく、基礎底面からの高さで入力してください。擁壁に影響しない荷重であれば削除してください。
          en: A line load's height is measured up from the underside of the base, not down from the ground. Remove one that does not bear on the wall.
