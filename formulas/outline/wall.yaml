# How the report of a concrete wall runs, before its checks: weights, then for each load case thrust and load table.
structures: [concrete_wall]
order: 2
rules:
  sheet.dimensions:
    label: {ja: 形状寸法, en: Dimensions}
    working: [stem.height, stem.back, footing.heel, stem.back_batter, stem.back_angle, ground.level, ground.start]
  sheet.weights:
    label: {ja: 自重等, en: Weights}
    working: [dead.weight, dead.moment, dead.height_moment]

blocks:
  loads:
    rules:
      sheet.thrust:
        label: {ja: 土圧, en: Thrust}
        working: [thrust.wedge.greatest, thrust.total, thrust.horizontal, thrust.vertical, thrust.arm]
      sheet.wedge:
        label: {ja: 土圧が最大となるくさび, en: The wedge of the greatest thrust}
        when: thrust.by_wedge and not given(backfill.coefficient)
        figure: [drawing.outline, drawing.ground, drawing.wedge]
      sheet.wedge_plot:
        label: {ja: すべり角と土圧, en: Thrust against slip angle}
        when: thrust.by_wedge and not given(backfill.coefficient)
        plot: thrust.wedge.greatest
      sheet.loads:
        label: {ja: 作用力の集計, en: Loads on the base}
        working: [vertical, horizontal, resisting_moment, overturning_moment, offset, pressure.peak, pressure.least]
      sheet.load_table:
        label: {ja: 荷重, en: Load}
        summary:
          columns:
            - {label: V, unit: kN/m}
            - {label: H, unit: kN/m}
            - {label: x, unit: m}
            - {label: y, unit: m}
            - {label: V·x, unit: kN·m/m}
            - {label: H·y, unit: kN·m/m}
          rows:
            - label: {ja: 躯体, en: Concrete}
              cells: [weights.concrete, ~, weights.concrete_moment / weights.concrete, ~, weights.concrete_moment, ~]
            - label: {ja: かかと上の土と載荷重, en: Soil and loads on the heel}
              cells: [carried.weight, ~, carried.moment / carried.weight, ~, carried.moment, ~]
            - label: {ja: つま先上の土, en: Soil over the toe}
              cells: [toe.soil_weight, ~, toe.soil_weight * footing.toe / 2 / toe.soil_weight, ~, toe.soil_weight * footing.toe / 2, ~]
            - label: {ja: この場合の載荷重の増減, en: Change of load in this case}
              cells: [added.weight, ~, added.moment / added.weight, ~, added.moment, ~]
            - label: {ja: 土圧, en: Thrust}
              cells: [thrust.vertical, thrust.horizontal, thrust_resisting / thrust.vertical, thrust.arm, thrust_resisting, thrust_overturning]
            - label: {ja: 慣性力, en: Inertia}
              cells: [~, inertia, ~, inertia_moment / inertia, ~, inertia_moment]
            - label: {ja: 水圧・揚圧力, en: Water}
              cells: [water.vertical, water.horizontal, water.vertical_moment / water.vertical, water.horizontal_moment / water.horizontal, water.vertical_moment, water.horizontal_moment]
            - label: {ja: 壁の上部に加わる力, en: Forces on the top of the wall}
              cells: [crest.vertical, crest.horizontal, crest.vertical_moment / crest.vertical, crest.moment / crest.horizontal, crest.vertical_moment, crest.moment]
            - of: load.list
              cells: [vertical, horizontal, x, y, vertical * x, horizontal * y]
            - label: {ja: 合計, en: Total}
              cells: [vertical, horizontal, ~, ~, resisting_moment, overturning_moment]
      sheet.forces:
        label: {ja: 作用力・合力・地盤反力, en: "Forces, their resultant and the ground pressure"}
        figure: [drawing.outline, load.list, drawing.forces]
