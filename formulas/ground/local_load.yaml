# What a strip load, an upper wall or a line load adds to the thrust, and at what height. Part of the block `thrust`.
# The moment at the foot of a plane is the integral of the thrust above each depth.
structures: [concrete_wall]
blocks:
  local_load:
    rules:
      local.acts: {label: {ja: 局所的な荷重がある, en: a local load acts}, formula: load.strip > 0 or has.upper_load or load.in_soil > 0}
      local.bare:
        label: {ja: 局所的な荷重を除く最大土圧, en: greatest thrust without local loads}
        symbol: P0
        max: wedge.bare + bend.bare
        over: wedge.angle
        where: &possible wedge.spread >= 0 and wedge.divisor > 0
      local.bare_soil: {label: {ja: 背面土による土圧, en: thrust of the soil}, symbol: P1, pick: wedge.of_soil + bend.soil, at: local.bare}
      local.bare_buoyancy: {label: {ja: 浮力による土圧の増減, en: change of thrust under water}, symbol: P3, pick: wedge.buoyancy + bend.buoyancy, at: local.bare}
      local.thrust:
        label: {ja: 局所的な荷重による土圧, en: thrust of the local loads}
        symbol: P4
        unit: kN/m
        cases: [{when: local.acts and height > 0 and wedge.holds, then: local.on_wedge}, {then: 0}]
      local.on_wedge: {label: {ja: 局所的な荷重による最大土圧の増分, en: thrust that the local loads add}, symbol: ΔP4, formula: local.factor * (wedge.greatest - local.bare)}
      local.factor: {label: {ja: 主働土圧に対する割増係数, en: increase over the active state}, symbol: k4, formula: 1}
      local.reach: {label: {ja: そのくさびの地表の幅, en: width of that wedge at the surface}, pick: wedge.width + bend.width, at: wedge.greatest}

      local.share: {label: {ja: 作用面の高さに対する深さの比, en: depth over the height of the plane}, symbol: z/h, axis: {from: 0.05, to: 0.95, step: 0.1}}
      shallow:
        label: {ja: 途中の深さ, en: down to that depth}
        block: other_wedge
        with:
          {height: local.share * height, level: level + (1 - local.share) * height, load: load, face: face, start: start, berm: berm, run: run,
           wedge.angle: wedge.angle, wedge.friction: wedge.friction, wedge.cohesion: wedge.cohesion, wedge.spread: wedge.spread,
           wedge.divisor: wedge.divisor, wedge.per_vertical: wedge.per_vertical, wedge.per_horizontal: wedge.per_horizontal,
           wedge.per_weight: wedge.per_weight}
      shallow.greatest: {label: {ja: 深さ z までの土圧合力, en: greatest thrust}, symbol: Pz, max: shallow.wedge.thrust, over: wedge.angle, where: *possible}
      shallow.bare: {label: {ja: 深さ z までの最大土圧（局所的な荷重を除く）, en: greatest thrust without local loads}, symbol: Pz0, max: shallow.wedge.bare, over: wedge.angle, where: *possible}
      local.by_depth:
        label: {ja: 深さごとの土圧の増分によるモーメント, en: moment of the thrust added at each depth}
        symbol: M4
        unit: kN·m/m
        sum: local.factor * (shallow.greatest - shallow.bare) * height / 10
        over: local.share
        assumed:
          ja: 部分載荷・上段擁壁・線荷重による土圧の作用高さは、作用面を10等分した各深さでの試行くさびから求めました。
          en: The height of the thrust of a strip load, upper wall or line load comes from the trial wedges at ten depths of the plane.
      local.arm:
        label: {ja: 局所的な荷重による土圧の作用高さ, en: height of the thrust of the local loads}
        symbol: y4
        cases:
          - when: on_cut and local.thrust > 0
            then: max(local.by_depth / local.thrust, height / 2)
            assumed: {ja: 切土面がある場合、局所的な荷重による土圧は、高さの1/2より下には作用しないものとしました。, en: "Before a cut, a local load's thrust acts no lower than half the height."}
          - when: local.thrust > 0
            then: max(local.by_depth / local.thrust, height / 3)
            assumed: {ja: 局所的な荷重による土圧は、三角形分布とした場合の高さの1/3より下には作用しないものとしました。, en: "A local load's thrust acts no lower than a triangle's would, at a third of the height."}
          - then: local.by_depth / local.thrust
      local.moment:  # A far load may tell on the shallow wedges alone.
        label: {ja: 局所的な荷重による土圧のモーメント, en: moment of the thrust of the local loads}
        unit: kN·m/m
        cases:
          - {when: not local.acts or height == 0, then: 0}
          - {when: local.thrust == 0, then: local.by_depth}
          - then: local.thrust * local.arm
