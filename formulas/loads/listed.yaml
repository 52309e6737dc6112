# Further loads. One placed under `load.list` in a load case reaches the base, the members, the table and the drawing.
structures: [concrete_wall]
blocks:
  force:
    public: true
    takes:
      x: {label: {ja: つま先からの距離, en: distance from the toe}, symbol: x, unit: m, public: true}
      y: {label: {ja: 基礎底面からの高さ, en: height above the underside}, symbol: y, unit: m, public: true}
    rules:
      vertical: {label: {ja: 鉛直力, en: vertical force}, symbol: V, unit: kN/m, formula: 0, public: true}
      horizontal: {label: {ja: 水平力, en: horizontal force}, symbol: H, unit: kN/m, formula: 0, public: true}
      rise: {label: {ja: 壁体の下端からの高さ, en: height above the foot of the stem}, formula: "min(max(y - footing.thickness, 0), stem.height)"}
      before_stem: {label: {ja: 壁体より前にある, en: it lies before the stem}, formula: x < footing.toe + wall.front_batter * rise}
      behind_stem: {label: {ja: 壁体より後ろにある, en: it lies behind the stem}, formula: x > stem.back - stem.back_batter * rise}
      on_toe: {label: {ja: つま先版が受ける, en: the toe carries it}, formula: before_stem and x < footing.toe and y < wall.height}
      on_heel: {label: {ja: かかと版が受ける, en: the heel carries it}, formula: behind_stem and x > stem.back}
      down: {shape: arrow, side: above, shows: [vertical], points: [[x, y], [0, -1]]}
      forward: {shape: arrow, shows: [horizontal], points: [[x, y], [-1, 0]]}

  loads:
    rules:
      listed.vertical: {label: {ja: その他の鉛直力, en: further vertical forces}, symbol: Vo, unit: kN/m, sum: vertical, of: &list load.list}
      listed.horizontal: {label: {ja: その他の水平力, en: further horizontal forces}, symbol: Ho, unit: kN/m, sum: horizontal, of: *list}
      listed.resisting: {label: {ja: その他の鉛直力のモーメント, en: moment of the further vertical forces}, unit: kN·m/m, sum: vertical * x, of: *list}
      listed.overturning: {label: {ja: その他の水平力のモーメント, en: moment of the further horizontal forces}, unit: kN·m/m, sum: horizontal * y, of: *list}

  base_forces:
    rules:
      listed.on_toe: {label: {ja: つま先版上のその他の鉛直力, en: further forces on the toe}, unit: kN/m, sum: vertical, of: *list, where: on_toe}
      listed.toe_moment: {label: {ja: そのつま先版の曲げモーメント, en: their moment in the toe}, unit: kN·m/m, sum: vertical * (footing.toe - x), of: *list, where: on_toe}
      listed.on_heel: {label: {ja: かかと版上のその他の鉛直力, en: further forces on the heel}, unit: kN/m, sum: vertical, of: *list, where: on_heel}
      listed.heel_moment: {label: {ja: そのかかと版の曲げモーメント, en: their moment in the heel}, unit: kN·m/m, sum: vertical * (x - stem.back), of: *list, where: on_heel}

  above_section:
    rules:
      listed.shear: {label: {ja: 断面より上のその他の水平力, en: further horizontal forces above the section}, unit: kN/m, sum: horizontal, of: *list, where: y >= level}
      listed.moment: {label: {ja: その水平力のモーメント, en: moment of those forces}, unit: kN·m/m, sum: horizontal * (y - level), of: *list, where: y >= level}
      listed.axial: {label: {ja: 断面より上のその他の鉛直力, en: further vertical forces above the section}, unit: kN/m, sum: vertical, of: *list, where: &on_stem y >= level and not (on_toe or on_heel)}
      listed.axial_moment: {label: {ja: その鉛直力のつま先回りのモーメント, en: moment of those about the toe}, unit: kN·m/m, sum: vertical * x, of: *list, where: *on_stem}
      listed.eccentric:  # A reinforced stem is designed for bending alone, so an offset force counts by its moment.
        label: {ja: その鉛直力の偏心によるモーメント, en: moment of their eccentricity}
        unit: kN·m/m
        cases: [{when: reinforced and listed.axial != 0, then: listed.axial * (front + width / 2) - listed.axial_moment}, {then: 0}]
