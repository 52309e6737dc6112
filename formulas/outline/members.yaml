# Each member's loads about its own section, as a table that is the working of its shear and moment.
structures: [concrete_wall]
order: 2
blocks:
  stem_section:
    include: [above_section]
    rules:
      sheet.bare_thrust: {label: {ja: 土圧（局所的な荷重を除く）, en: Thrust without local loads}, when: &local depth > 0 and thrust.local.thrust != 0, working: [thrust.local.bare]}
      sheet.local_thrust: {label: {ja: 局所的な荷重による土圧の増分, en: Thrust added by local loads}, when: *local, working: [thrust.wedge.greatest, thrust.local.thrust]}
      sheet.local_arm: {label: {ja: 増分の作用高さ, en: Height of the added thrust}, when: *local, working: [thrust.local.arm]}
      sheet.thrust:
        label: {ja: 土圧, en: Thrust}
        when: depth > 0
        working: [thrust.wedge.greatest, thrust.total, thrust.horizontal, thrust.arm]
      sheet.table:
        label: &forces {ja: 断面力, en: Forces at the section}
        when: depth > 0
        summary:
          columns:
            - {label: {ja: 水平力, en: Force}, unit: kN/m, total: shear_force, worked: true}
            - &arm {label: {ja: 腕の長さ, en: Arm}, unit: m, worked: true, beside: 1}
            - {label: &moment {ja: モーメント, en: Moment}, unit: kN·m/m, total: moment}
          rows:
            - {label: {ja: 土圧, en: Thrust}, cells: [thrust.horizontal, thrust.arm, thrust.horizontal * thrust.arm]}
            - {label: {ja: 水圧, en: Water pressure}, cells: [water_force, thrust.wet_height / 3, water_force * thrust.wet_height / 3]}
            - {label: &inertia {ja: 慣性力, en: Inertia}, where: width == wall.top_width, cells: [inertia, depth / 2, inertia_moment]}
            - label: *inertia
              where: width != wall.top_width
              cells: [inertia, depth * (width + 2 * wall.top_width) / (3 * (width + wall.top_width)), inertia_moment]
            - {label: {ja: 壁の上部に加わる水平力, en: Push on the top of the wall}, cells: [crest.horizontal, crest.moment / crest.horizontal, crest.moment]}
            - {label: {ja: この荷重ケースに限る水平力, en: Push in this case alone}, cells: [passed.force, passed.moment / passed.force, passed.moment]}
            - {of: load.list, where: held and y >= level and shared_by <= listed.width, cells: [horizontal, y - level, horizontal * (y - level)]}
            - of: load.list
              where: held and y >= level and shared_by > listed.width
              cells: [horizontal * shared_by / listed.width, y - level, horizontal * shared_by / listed.width * (y - level)]
            - {label: {ja: 鉛直力の偏心, en: Eccentricity of vertical forces}, worked: true, cells: [0, ~, listed.eccentric]}
      sheet.diagram: {label: &diagram {ja: 荷重図, en: Loads on the member}, when: depth > 0 and load.kh_thrust == 0 and load.kh_inertia == 0, figure: [diagram]}

  base_forces:
    rules:
      toe.sheet.table:
        label: *forces
        summary:
          columns:
            - {label: {ja: 上向きの力, en: Upward force}, unit: kN/m, total: toe_shear, worked: true}
            - *arm
            - {label: *moment, unit: kN·m/m, total: toe_moment}
          rows:
            - label: &reaction {ja: 地盤反力, en: Ground pressure}
              cells: [under_toe.force, footing.toe - under_toe.centre, under_toe.force * footing.toe - under_toe.moment]
            - label: {ja: つま先版の自重, en: Weight of the toe}
              cells: [-concrete.unit_weight * footing.thickness * footing.toe, footing.toe / 2, -concrete.unit_weight * footing.thickness * footing.toe^2 / 2]
            - {of: [toe.soil.pieces, shaped.toe.pieces], cells: [-weight, footing.toe - x, -weight * (footing.toe - x)]}
            - {of: load.list, where: on_toe, cells: [-vertical, footing.toe - x, -vertical * (footing.toe - x)]}
            - {label: &water {ja: 揚圧力と水の重量, en: Uplift and weight of water}, cells: [toe.water_force, toe.water_moment / toe.water_force, toe.water_moment]}
      toe.sheet.diagram: {label: *diagram, when: &at_rest load.kh_thrust == 0 and load.kh_inertia == 0, figure: [toe_diagram]}

      sheet.evenly_loaded:
        label: {ja: かかと版の全幅に上載荷重だけが載る, en: "the surcharge, and nothing else, lies over all the heel"}
        formula: ground.start <= stem.back and weights.above.rise == 0 and not has.strip
      sheet.over_heel:
        label: {ja: かかと版上の載荷重とのり面の土, en: surcharge and slope over the heel}
        symbol: Wqh
        formula: heel.overburden + above.weight - before.weight
      sheet.over_heel_moment:
        label: {ja: かかと版上の載荷重とのり面の土による曲げモーメント, en: moment of the surcharge and slope over the heel}
        symbol: Mqh
        unit: kN·m/m
        formula: weights.above.moment - heel.before.moment + above.moment - before.moment - sheet.over_heel * stem.back
      heel.sheet.table:
        label: *forces
        summary:
          columns:
            - {label: {ja: 下向きの力, en: Downward force}, unit: kN/m, total: heel_shear, worked: true}
            - *arm
            - {label: *moment, unit: kN·m/m, total: heel_moment}
          rows:
            - label: &own {ja: かかと版と背面土の自重, en: Heel and the soil over it}
              where: heel.undercut == 0
              cells: [heel.column, footing.heel / 2, heel.column_moment]
            - {label: *own, where: heel.undercut > 0, cells: [heel.column, heel.column_moment / heel.column, heel.column_moment]}
            - {of: [shaped.heel.pieces, shaped.soil.pieces], cells: [weight, x - stem.back, weight * (x - stem.back)]}
            - label: {ja: 上載荷重, en: Surcharge}
              where: sheet.evenly_loaded
              cells: [load.heel_surcharge * footing.heel, footing.heel / 2, load.heel_surcharge * footing.heel^2 / 2]
            - label: {ja: 載荷重とのり面の土, en: Surcharge and slope}
              where: not sheet.evenly_loaded
              cells: [sheet.over_heel, sheet.over_heel_moment / sheet.over_heel, sheet.over_heel_moment]
            - {of: load.list, where: on_heel, cells: [vertical, x - stem.back, vertical * (x - stem.back)]}
            - {label: {ja: 土圧の鉛直成分, en: Vertical part of the thrust}, cells: [heel_thrust, 2 / 3 * footing.heel, heel_thrust * 2 / 3 * footing.heel]}
            - {label: *water, cells: [heel.water_force, heel.water_moment / heel.water_force, heel.water_moment]}
            - {label: *reaction, cells: [-under_heel.force, under_heel.centre, under_heel.force * stem.back - under_heel.moment]}
      heel.sheet.diagram: {label: *diagram, when: *at_rest, figure: [heel_diagram]}
