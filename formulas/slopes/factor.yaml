# The factor of safety on one slip, by the two-dimensional formula. On a circle Rt = r, Rw = r·sinα and Rr = 0,
# which makes it the simple (ordinary, Fellenius) method.
structures: [slope, concrete_wall]
rules:
  pore_water.unit_weight: {label: {ja: 間隙水の単位体積重量, en: Unit weight of pore water}, symbol: γw, unit: kN/m3, value: 9.8}
  # A profile that works strength back from a present factor replaces these.
  slip_strength.cohesion: {label: {ja: 計算に用いる粘着力, en: Cohesion used}, symbol: c, formula: layers.cohesion}
  slip_strength.friction: {label: {ja: 計算に用いる摩擦係数, en: Friction used}, symbol: tanφ, formula: tan(layers.friction_angle)}

blocks:
  slip_factor:
    include: [slip_geometry]
    takes:
      kh: {label: {ja: 設計水平震度, en: seismic coefficient}, symbol: kh}
    rules:
      strength.cohesion: {label: {ja: 地層の粘着力, en: cohesion of the layer}, formula: slip_strength.cohesion}
      strength.friction: {label: {ja: 地層の摩擦係数, en: friction of the layer}, formula: slip_strength.friction}
      undrained: {label: {ja: 動的強度を用いる, en: the dynamic strength applies}, formula: kh > 0 and given(layers.dynamic_strength)}
      layer_cohesion:
        label: {ja: この場合の地層の粘着力, en: cohesion of the layer in this case}
        cases: [{when: undrained, then: layers.dynamic_strength}, {then: strength.cohesion}]
      layer_friction:
        label: {ja: この場合の地層の摩擦係数, en: friction of the layer in this case}
        cases: [{when: undrained, then: 0}, {then: strength.friction}]
      cohesion: {label: {ja: すべり面の粘着力, en: cohesion on its base}, symbol: c, pick: layer_cohesion, at: cut}
      friction: {label: {ja: すべり面の摩擦係数, en: friction on its base}, symbol: tanφ, pick: layer_friction, at: cut}
      excess_pressure: {label: {ja: すべり面の過剰間隙水圧, en: excess pore pressure on its base}, pick: layers.excess_pressure, at: cut}
      excess_ratio: {label: {ja: すべり面の過剰間隙水圧比, en: excess pore pressure ratio on its base}, pick: layers.excess_ratio, at: cut}

      still_pressure:
        label: {ja: 地下水による間隙水圧, en: pressure of the groundwater}
        unit: kN/m2
        cases: [{when: given(water.table), then: pore_water.unit_weight * head}, {then: 0}]
      pore_pressure:
        label: {ja: 間隙水圧, en: pore pressure}
        symbol: u
        unit: kN/m2
        cases:
          - {when: stress == "total", then: 0}
          - {when: kh == 0, then: still_pressure}
          - {when: excess_ratio == 0, then: still_pressure + excess_pressure}
          - then: still_pressure + excess_pressure + excess_ratio * max(weight / max(width, 0.001 mm) - still_pressure, 0)
      normal_force:
        label: {ja: すべり面の垂直力, en: normal force}
        symbol: N
        cases: [{when: kh == 0, then: weight * cosine}, {then: weight * (cosine - kh * sine)}]
      effective_force:
        label: {ja: すべり面の有効垂直力, en: effective normal force}
        symbol: N′
        formula: max(normal_force - pore_pressure * length, 0)
      slice_driving:
        label: {ja: スライスの滑動モーメント, en: driving moment of the slice}
        unit: kN·m/m
        cases:
          - {when: kh == 0, then: weight * weight_arm - normal_force * normal_arm}
          - then: weight * weight_arm - normal_force * normal_arm + kh * weight * inertia_arm
      resisting:
        label: {ja: 土塊の抵抗モーメント, en: resisting moment}
        symbol: MR
        unit: kN·m/m
        sum: (cohesion * length + effective_force * friction) * shear_arm
        over: slices.number
      driving:
        label: {ja: 土塊の滑動モーメント, en: driving moment}
        symbol: MD
        unit: kN·m/m
        sum: slice_driving
        over: slices.number

      restrained:
        label: {ja: すべり面が対策工を横切る, en: the slip crosses the countermeasure}
        cases:
          - {when: not given(restraint), then: false}
          - {when: not searched and not given(restraint.tip), then: true}
          - {when: not (given(restraint.tip.x) and given(restraint.tip.y)), needs: [restraint.tip]}
          - then: start < restraint.tip.x < end and probe_level >= restraint.tip.y
      restraint_arm:
        label: {ja: 対策工の腕の長さ, en: arm of the countermeasure}
        symbol: r′
        cases:
          - {when: by_line or given(restraint.arm) and not searched, then: restraint.arm}
          - then: radius
            assumed: {ja: 対策工の抵抗力は、すべり面の接線方向に作用するものとしました。, en: The countermeasure is taken to resist along the slip.}
      restraint_moment:
        label: {ja: 対策工による抵抗モーメントの増分, en: moment of the countermeasure}
        symbol: ΔMR
        unit: kN·m/m
        cases: [{when: restrained, then: restraint.force * restraint_arm}, {then: 0}]
      slides: {label: {ja: 滑動する土塊がある, en: there is a mass that would slide}, formula: cut and clears_body and driving > 0}
      factor:
        label: {ja: すべりに対する安全率, en: factor of safety}
        symbol: Fs
        cases:
          - when: not clears_body
            unknown: {ja: すべり面が擁壁の下を通っていません。底版と突起より下を通るすべり面を指定してください。, en: The slip does not pass below the wall. Give one that clears its base and key.}
          - {when: driving > 0, then: (resisting + restraint_moment) / driving}
          - unknown: {ja: このすべり面には、土塊を滑動させるモーメントがありません。, en: Nothing drives the mass on this slip.}
