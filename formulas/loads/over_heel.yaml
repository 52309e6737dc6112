# What lies over the heel in one load case, where that differs from the design as it is given.
structures: [concrete_wall]
blocks:
  loads:
    rules:
      load.bare_heel: {label: {ja: かかと上の土を重量に含めない, en: the soil over the heel is not counted}, formula: not plane.virtual}
      load.heel_is_loaded:
        label: {ja: かかと上の上載荷重を見込む, en: the surcharge over the heel counts}
        formula: true
        assumed:
          ja: 基準の計算方法にならい、かかと上の上載荷重は常に載っているものとしました。
          en: As in the standards' method, the surcharge over the heel is counted as always there.
      load.over_heel: {label: {ja: かかと上に載りうる上載荷重, en: surcharge that may lie over the heel}, formula: "min(load.surcharge, ground.surcharge)"}
      load.heel_surcharge:  # Soil that a rule counts as surcharge stays.
        label: {ja: かかと上の上載荷重, en: surcharge over the heel}
        symbol: q
        cases: [{when: load.heel_is_loaded, then: load.over_heel}, {then: ground.surcharge - ground.live_load}]
      above: {label: {ja: 壁の背後, en: behind the crest}, block: live_change, with: {load: load, over: weights.above}}
      before: {label: {ja: 壁体の上, en: over the stem}, block: live_change, with: {load: load, over: heel.before}}
      added.weight:
        label: {ja: かかと上の重量の増減, en: change in the weight over the heel}
        symbol: ΔW
        unit: kN/m
        cases:
          - {when: load.bare_heel, then: 0}
          - {when: plane.virtual, then: above.weight}
          - then: heel.soil.weight + shaped.soil.weight + heel.overburden + above.weight - before.weight
      added.moment:
        label: {ja: かかと上の重量のモーメントの増減, en: change in the moment of the weight over the heel}
        symbol: ΔM
        unit: kN·m/m
        cases:
          - {when: load.bare_heel, then: 0}
          - {when: plane.virtual, then: above.moment}
          - then: heel.soil.moment + shaped.soil.moment + weights.above.moment - heel.before.moment + above.moment - before.moment
      shaken.weight:
        label: {ja: 慣性力を受ける重量の増減, en: change in the weight that is shaken}
        unit: kN/m
        cases: [{when: plane.virtual, then: above.weight}, {then: 0}]
      shaken.height_moment:
        label: {ja: 慣性力を受ける重量の一次モーメントの増減, en: change in the first moment of the weight that is shaken}
        unit: kN·m/m
        cases: [{when: plane.virtual, then: above.height_moment}, {then: 0}]

  live_change:
    takes:
      load: {label: {ja: 荷重ケース, en: load case}}
      over: {label: {ja: 地表の範囲, en: stretch of ground}}
    rules:
      surcharge:
        label: {ja: 上載荷重の増減, en: change in the surcharge}
        unit: kN/m2
        cases: [{when: load.heel_surcharge == ground.surcharge, then: 0}, {then: load.heel_surcharge - ground.surcharge}]
      strip_share:
        label: {ja: 部分載荷の増減の割合, en: share by which the strip load changes}
        cases:
          - {when: not has.strip or load.strip == strip.load, then: 0}
          - {when: load.strip == 0, then: -1}
          - then: load.strip / strip.load - 1
      changes: {label: {ja: 載荷重が入力と異なる, en: the loads differ from those given}, formula: surcharge != 0 or strip_share != 0}
      weight:
        label: {ja: 重量の増減, en: change in weight}
        symbol: ΔWq
        unit: kN/m
        cases: [{when: changes, then: surcharge * over.reach + strip_share * over.strip_weight}, {then: 0}]
      moment:
        label: {ja: つま先回りのモーメントの増減, en: change in the moment about the toe}
        symbol: ΔMx
        unit: kN·m/m
        cases:
          - {when: changes, then: surcharge * over.reach * (ground.start + over.reach / 2) + strip_share * over.strip_moment}
          - then: 0
      height_moment:
        label: {ja: 底面に関する一次モーメントの増減, en: change in weight times height}
        symbol: ΔMy
        unit: kN·m/m
        cases:
          - {when: changes, then: weight * ground.level + surcharge * over.area + strip_share * over.strip_weight * over.rise}
          - then: 0
