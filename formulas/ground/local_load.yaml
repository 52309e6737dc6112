# The share of the thrust that a strip load or an upper wall causes, and its height. Part of the block `thrust`.
# A load near the crest pushes near the crest, well above where a uniform surcharge does.
structures: [concrete_wall]
blocks:
  local_load:
    rules:
      local.thrust:
        label: {ja: 部分載荷・上段擁壁による土圧, en: thrust of the strip load and upper wall}
        symbol: P4
        unit: kN/m
        cases: [{when: has.strip or has.upper_load, then: local.on_wedge}, {then: 0}]
      local.on_wedge:
        label: {ja: そのくさびの部分載荷・上段擁壁による土圧, en: thrust of the strip load and upper wall in that wedge}
        pick: (wedge.strip + wedge.upper_weight) * wedge.per_weight + wedge.upper_push
        at: wedge.greatest
      local.reach:
        label: {ja: そのくさびの地表の幅, en: width of that wedge at the surface}
        pick: wedge.width
        at: wedge.greatest

      # Distances are from the top of the plane.
      local.strip_centre:
        label: {ja: くさび上の部分載荷の中心までの距離, en: distance to the middle of the strip on the wedge}
        formula: (max(strip.offset - start, 0) + min(max(strip.offset + strip.width - start, 0), local.reach)) / 2
      local.upper_centre:
        label: {ja: くさび上の上段擁壁の反力の中心までの距離, en: distance to the upper wall's reaction on the wedge}
        formula: min(upper_wall.distance - start + upper_wall.base_width / 3, (upper_wall.distance - start + local.reach) / 2)
      local.centre:
        label: {ja: 荷重の中心までの距離, en: distance to the load's centre}
        symbol: a
        cases:
          - {when: not has.upper_load, then: local.strip_centre}
          - {when: not has.strip, then: local.upper_centre}
          - {then: "min(local.strip_centre, local.upper_centre)"}
      local.rise:
        label: {ja: 荷重の中心での地表面の上がり, en: rise of the ground at the load's centre}
        formula: min(max(local.centre - berm, 0), run) * tan(ground.slope)
      local.depth:  # No slip flatter than φ − θ pushes on the plane.
        label: {ja: 荷重の中心から引いた線が作用面に達する深さ, en: depth at which the line from the load meets the plane}
        formula: max(local.centre * tan(backfill.friction_angle - tilt) - local.rise, 0)
      local.arm:
        label: {ja: 部分載荷・上段擁壁による土圧の作用高さ, en: height of the thrust of the strip load and upper wall}
        symbol: y4
        formula: max(height - local.depth, height / 2)
        assumed:
          ja: 部分載荷と上段擁壁による土圧は、くさび上の荷重の中心から水平と φ（地震時は φ − θ）の角度で下ろした線が作用面に達する高さに作用させました。ただし、作用面の高さの1/2を下限としました。
          en: The thrust of a strip load or upper wall acts where a line from the centre of the load on the wedge, dipping at φ (φ − θ in an earthquake), meets the plane, and no lower than half its height.
      local.moment:
        label: {ja: 部分載荷・上段擁壁による土圧のモーメント, en: moment of the thrust of the strip load and upper wall}
        unit: kN·m/m
        cases: [{when: local.thrust == 0, then: 0}, {then: local.thrust * local.arm}]
