# How the report of a concrete wall runs, before its checks: weights, then for each load case thrust and load table.
structures: [concrete_wall]
order: 2
rules:
  sheet.dimensions:
    label: {ja: 形状寸法, en: Dimensions}
    working: [stem.height, stem.back, footing.heel, stem.back_batter, stem.back_angle, ground.level, ground.start]
  sheet.pieces:
    label: {ja: 自重等, en: Weights}
    summary:
      diagram: [drawing.outline]
      columns:
        - {label: {ja: 幅, en: Width}, unit: m}
        - {label: {ja: 高さ, en: Height}, unit: m}
        - {label: {ja: 面積, en: Area}, unit: m2}
        - {label: {ja: 単位体積重量, en: Unit weight}, unit: kN/m3}
        - {label: {ja: 重量 W, en: Weight W}, unit: kN/m, total: dead.weight}
        - {label: {ja: 重心 x, en: Arm x}, unit: m}
        - {label: {ja: 重心 y, en: Arm y}, unit: m}
        - {label: W·x, unit: kN·m/m, total: dead.moment}
        - {label: W·y, unit: kN·m/m, total: dead.height_moment}
      rows:
        - of: [weights.stem.pieces, weights.slab, shaped.heel.pieces, shaped.toe.pieces]
          cells: &piece [width, height, area, unit_weight, weight, x, y, weight * x, weight * y]
        - {of: [weights.soil.pieces, shaped.soil.pieces, weights.above.mound.pieces], where: plane.virtual, cells: *piece}
        - {of: toe.soil.pieces, cells: *piece}
        - {of: weights.above.live, where: plane.virtual, cells: [width, ~, ~, ~, weight, x, y, weight * x, weight * y]}
        - label: {ja: 水位以下の土の増分, en: Gain of the soil under water}
          where: plane.virtual
          worked: true
          cells: [~, ~, ~, ~, wet.weight, wet.moment / wet.weight, wet.height_moment / wet.weight, wet.moment, wet.height_moment]
        - label: {ja: 控え壁による増分, en: Added by counterforts}
          worked: true
          cells: [~, ~, ~, ~, ribs.weight, ribs.moment / ribs.weight, ribs.height_moment / ribs.weight, ribs.moment, ribs.height_moment]
  sheet.weights:
    label: {ja: 自重等, en: Weights}
    working: [dead.weight, dead.moment, dead.height_moment]

blocks:
  loads:
    rules:
      sheet.thrust:
        label: {ja: 土圧, en: Thrust}
        when: thrust.local.thrust == 0
        working: [thrust.wedge.greatest, thrust.total, thrust.horizontal, thrust.vertical, thrust.arm]
      sheet.bare_thrust: {label: {ja: 土圧（局所的な荷重を除く）, en: Thrust without local loads}, when: &local thrust.local.thrust != 0, working: [thrust.local.bare]}
      sheet.local_thrust: {label: {ja: 局所的な荷重による土圧の増分, en: Thrust added by local loads}, when: *local, working: [thrust.wedge.greatest, thrust.local.thrust]}
      sheet.local_arm: {label: {ja: 増分の作用高さ, en: Height of the added thrust}, when: *local, working: [thrust.local.arm]}
      sheet.whole_thrust: {label: {ja: 土圧の合力, en: The whole thrust}, when: *local, working: [thrust.total, thrust.horizontal, thrust.vertical, thrust.arm]}
      sheet.wedge:
        label: {ja: 土圧が最大となるくさび, en: The wedge of the greatest thrust}
        when: thrust.by_wedge and not given(backfill.coefficient) or thrust.local.thrust != 0
        figure: [drawing.outline, drawing.ground, drawing.wedge]
      sheet.wedge_plot:
        label: {ja: すべり角と土圧, en: Thrust against slip angle}
        when: thrust.by_wedge and not given(backfill.coefficient) or thrust.local.thrust != 0
        plot: thrust.wedge.greatest
      sheet.load_table:
        label: {ja: 作用力の集計, en: Loads on the base}
        summary:
          columns:
            - {label: {ja: 鉛直力, en: Vertical}, unit: kN/m, total: vertical, worked: true}
            - {label: {ja: 水平力, en: Horizontal}, unit: kN/m, total: horizontal, worked: true}
            - {label: {ja: 腕の長さ x, en: Arm x}, unit: m, worked: true, beside: 1}
            - {label: {ja: 腕の長さ y, en: Arm y}, unit: m, worked: true, beside: 2}
            - {label: {ja: 安定モーメント, en: Resisting}, unit: kN·m/m, total: resisting_moment}
            - {label: {ja: 転倒モーメント, en: Overturning}, unit: kN·m/m, total: overturning_moment}
          rows:
            - {of: load.weights, cells: [vertical, ~, x, ~, resisting, ~]}
            - {of: [load.earth, load.others], cells: &load [vertical, horizontal, x, y, resisting, overturning]}
            - {of: load.list, where: bears or on_heel and not load.bare_heel, cells: *load}
            - {of: load.list, where: held and not (bears or on_heel and not load.bare_heel), cells: [~, horizontal, ~, y, ~, overturning]}
      sheet.loads:
        label: {ja: 合力の位置と地盤反力, en: The resultant and the ground pressure}
        working: [offset, pressure.peak, pressure.least]
      sheet.forces:
        label: {ja: 作用力・合力・地盤反力, en: "Forces, their resultant and the ground pressure"}
        figure: [drawing.outline, load, drawing.forces]
