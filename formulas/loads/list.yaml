# The loads of a case. A profile adds its own under `load.list`.
structures: [concrete_wall]
blocks:
  loads:
    rules:
      load.weights.dead:
        label: {ja: 自重等, en: Weights}
        block: acting
        with: {vertical: dead.weight, resisting: dead.moment, <<: &centroid {x: dead.moment / dead.weight, y: dead.height_moment / dead.weight}}
      load.weights.added:
        label: {ja: この場合のかかと上の重量の増減, en: Change over the heel in this case}
        block: acting
        with: {vertical: added.weight, resisting: added.moment, x: added.moment / added.weight, y: ground.level}
      load.earth.thrust:
        label: {ja: 土圧, en: Thrust}
        block: acting
        with:
          {vertical: thrust.vertical, horizontal: thrust.horizontal, resisting: thrust_resisting, overturning: thrust_overturning,
           x: plane.foot - thrust.arm * tan(plane.face), y: thrust.arm}
      load.others.inertia:
        label: {ja: 慣性力, en: Inertia}
        block: acting
        with: {<<: *centroid, horizontal: inertia, overturning: inertia_moment, y: inertia_moment / inertia}
      load.others.water:
        label: {ja: 水圧, en: Water pressure}
        block: acting
        with: {horizontal: water.horizontal, overturning: water.horizontal_moment, x: plane.foot, y: water.horizontal_moment / water.horizontal}
      load.others.uplift:
        label: {ja: 揚圧力と水の重量, en: Uplift and weight of water}
        block: acting
        with: {vertical: water.vertical, resisting: water.vertical_moment, x: water.vertical_moment / water.vertical, y: 0}
      load.others.crest:
        label: {ja: 壁の上部に加わる水平力, en: Push on the top of the wall}
        block: acting
        with: {horizontal: crest.horizontal, overturning: crest.moment, x: stem.crest_back, y: crest.moment / crest.horizontal}
      load.others.on_crest:
        label: {ja: 壁の上部に加わる鉛直力, en: Weight on the top of the wall}
        block: acting
        with: {vertical: crest.vertical, resisting: crest.vertical_moment, x: crest.vertical_moment / crest.vertical, y: wall.height}

      load.list.lines:
        label: {ja: 線荷重, en: Line load}
        block: force
        over: line_loads
        when: given(line_loads)
        with: {vertical: load.line.vertical, horizontal: load.line.horizontal, x: line_loads.x, y: line_loads.y}
      load.line.vertical: {label: {ja: 線荷重の鉛直力, en: vertical line load}, symbol: Qv, formula: line_loads.vertical}
      load.line.horizontal:  # A wedge gives inertia to what lies on it.
        label: {ja: 線荷重の水平力, en: horizontal line load}
        symbol: Qh
        cases:
          - when: load.kh_inertia > 0 and line_loads.vertical > 0 and (load.list.lines.bears or load.kh_thrust == 0)
            then: line_loads.horizontal + load.kh_inertia * line_loads.vertical
            assumed: {ja: 下向きの線荷重には、その作用位置に慣性力を見込みました。, en: A downward line load has inertia where it acts.}
          - then: line_loads.horizontal
