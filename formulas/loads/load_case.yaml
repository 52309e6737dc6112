# A load case and its resultant on the base. As written it is the wall in the normal case;
# a profile makes another case by replacing entries under `load`.
structures: [concrete_wall]
blocks:
  loads:
    include: [crest_loads, ground_pressure, without_fence]
    rules:
      load.kh_thrust: {label: {ja: 設計水平震度, en: seismic coefficient in the thrust}, symbol: kh, formula: 0}
      load.kh_inertia: {label: {ja: 設計水平震度, en: seismic coefficient in the inertia}, symbol: kh, formula: 0}
      load.surcharge: {label: {ja: 上載荷重, en: surcharge}, symbol: q, unit: kN/m2, formula: ground.surcharge - load.lifted}
      load.lifted: {label: {ja: 除外する上載荷重, en: surcharge that this case leaves out}, symbol: Δq, unit: kN/m2, formula: 0}
      load.face_friction:
        label: {ja: 壁背面の壁面摩擦角, en: wall friction on concrete}
        symbol: δ
        cases: [{when: earth.coefficient_alone, then: 0}, {then: earth.face_friction}]
      load.plane_obliquity: {label: {ja: 土圧作用面の法線と土圧のなす角, en: dip of the thrust from the normal of its plane}, symbol: δ, formula: load.plane_friction}
      load.face_obliquity: {label: {ja: 壁背面の法線と土圧のなす角, en: dip of the thrust from the normal of the back face}, symbol: δ, formula: load.face_friction}
      load.fence: {label: {ja: フェンス荷重の考慮, en: the fence load acts}, formula: given(fence)}
      load.strip: {label: {ja: 部分載荷, en: strip load}, symbol: qs, unit: kN/m2, cases: [{when: has.strip, then: strip.load}, {then: 0}]}
      load.top_force: {label: {ja: フェンス以外の壁の上部の水平力, en: force on the top other than the fence's}, symbol: Hc, formula: crest.horizontal - fence_force}
      load.top_moment: {label: {ja: 壁の上部の水平力の底面に関するモーメント（フェンスを除く）, en: moment about the base of the force on the top other than the fence's}, unit: kN·m/m, formula: crest.moment - fence_moment}
      level: {label: {ja: 底面の高さ, en: level of the base}, unit: m, formula: 0}

      thrust:
        label: {ja: 土圧, en: thrust}
        block: bounded_thrust
        with:
          load: load
          level: level
          height: plane.height
          face: plane.face
          wall_friction: load.plane_obliquity
          start: plane.start
          berm: plane.berm
          run: plane.run
      thrust_resisting:
        label: {ja: 土圧の鉛直成分のモーメント, en: moment of the thrust's vertical part}
        symbol: Mpv
        unit: kN·m/m
        formula: thrust.vertical * (plane.foot - thrust.arm * tan(plane.face))
      thrust_overturning:
        label: {ja: 土圧の水平成分のモーメント, en: moment of the thrust's horizontal part}
        symbol: Mph
        unit: kN·m/m
        formula: thrust.horizontal * thrust.arm
      inertia:
        label: {ja: 地震時慣性力, en: inertia}
        symbol: Hk
        cases: [{when: load.kh_inertia > 0, then: load.kh_inertia * (dead.weight + shaken.weight)}, {then: 0}]
      inertia_moment:
        label: {ja: 地震時慣性力のモーメント, en: moment of the inertia}
        symbol: Mk
        unit: kN·m/m
        cases: [{when: load.kh_inertia > 0, then: load.kh_inertia * (dead.height_moment + shaken.height_moment)}, {then: 0}]
      other_resisting:
        label: {ja: 土圧以外の鉛直力のモーメント, en: moment of the other vertical forces}
        symbol: Mv
        unit: kN·m/m
        sum: resisting
        of: &others [load.weights, load.others, load.list]
        where: &bears bears or on_heel and not load.bare_heel
      other_overturning:
        label: {ja: 土圧以外の水平力のモーメント, en: moment of the other horizontal forces}
        symbol: Mw
        unit: kN·m/m
        sum: overturning
        of: *others
        where: held

      vertical:
        label: {ja: 鉛直力の総和, en: sum of vertical forces}
        symbol: ΣV
        unit: kN/m
        sum: vertical
        of: &all [load.weights, load.earth, load.others, load.list]
        where: *bears
      horizontal: {label: {ja: 水平力の総和, en: sum of horizontal forces}, symbol: ΣH, unit: kN/m, sum: horizontal, of: *all, where: held}
      resisting_moment:
        label: {ja: 安定モーメント, en: resisting moment}
        symbol: Mr
        unit: kN·m/m
        formula: other_resisting + thrust_resisting
      overturning_moment:
        label: {ja: 転倒モーメント, en: overturning moment}
        symbol: Mo
        unit: kN·m/m
        formula: thrust_overturning + other_overturning
      resultant:
        label: {ja: つま先からの合力の作用位置, en: distance from the toe to the resultant}
        symbol: xR
        cases:
          - when: vertical > 0
            then: (resisting_moment - overturning_moment) / vertical
          - unknown: {ja: 揚圧力が自重を上回り、擁壁が浮き上がります。, en: The uplift exceeds the weight and the wall floats.}
      offset:
        label: {ja: 偏心距離, en: eccentricity}
        symbol: e
        formula: footing.width / 2 - resultant
      effective_width:
        label: {ja: 有効底版幅, en: effective width}
        symbol: Be
        formula: max(footing.width - 2 * worst_offset, 0)

  # Forces on the top of the wall, and their moments at `level`.
  crest_loads:
    rules:
      fence_force:
        label: {ja: フェンス荷重, en: fence load}
        symbol: Pf
        unit: kN/m
        cases: [{when: load.fence, then: fence.load}, {then: 0}]
      fence_moment:
        label: {ja: フェンス荷重のモーメント, en: moment of the fence load}
        symbol: Mf
        unit: kN·m/m
        cases: [{when: load.fence, then: fence.load * (wall.height + fence.height - level)}, {then: 0}]
      crest.horizontal: {label: {ja: 壁の上部に加わる水平力, en: horizontal force on the top}, symbol: Hc, unit: kN/m, formula: fence_force}
      crest.moment: {label: {ja: 壁の上部に加わる水平力のモーメント, en: moment of the horizontal force on the top}, symbol: MHc, unit: kN·m/m, formula: fence_moment}
      crest.vertical: {label: {ja: 壁の上部に加わる鉛直力, en: vertical force on the top}, symbol: Vc, unit: kN/m, formula: 0}
      crest.vertical_moment: {label: {ja: 壁の上部に加わる鉛直力のモーメント, en: moment of the vertical force on the top}, symbol: MVc, unit: kN·m/m, formula: 0}
