# The factor of safety on one slip, by the two-dimensional formula. On a circle Rt = r, Rw = r·sinα and Rr = 0,
# which makes it the simple (ordinary, Fellenius) method.
structures: [slope, concrete_wall]
rules:
  pore_water.unit_weight: {label: {ja: 水の単位体積重量, en: Unit weight of pore water}, symbol: γw, unit: kN/m3, value: 9.8}
  # A profile that works strength back from a present factor replaces these.
  slip_strength.cohesion: {label: {ja: 計算に用いる粘着力, en: Cohesion used}, symbol: ck, formula: layers.cohesion}
  slip_strength.friction: {label: {ja: 計算に用いる摩擦係数, en: Friction used}, symbol: tanφk, formula: tan(layers.friction_angle)}

blocks:
  slip_factor:
    include: [slip_geometry]
    takes:
      kh: {label: {ja: 設計水平震度, en: seismic coefficient}, symbol: kh}
    rules:
      strength.cohesion: {label: {ja: 地層の粘着力, en: cohesion of the layer}, symbol: ck, formula: slip_strength.cohesion}
      strength.friction: {label: {ja: 地層の摩擦係数, en: friction of the layer}, symbol: tanφk, formula: slip_strength.friction}
      undrained: {label: {ja: 動的強度を用いる, en: the dynamic strength applies}, formula: kh > 0 and given(layers.dynamic_strength)}
      layer_cohesion:
        label: {ja: 地層の粘着力, en: cohesion of the layer in this case}
        symbol: ck
        cases: [{when: undrained, then: layers.dynamic_strength}, {then: strength.cohesion}]
      layer_friction:
        label: {ja: 地層の摩擦係数, en: friction of the layer in this case}
        symbol: tanφk
        cases: [{when: undrained, then: 0}, {then: strength.friction}]
      on_boundary:
        label: {ja: 折れ線が地層の境界に沿う, en: the line runs along a boundary}
        cases: [{when: by_line and not given(back_analysis), then: layer_above != layer_below}, {then: false}]
      base.cohesion: {label: {ja: すべり面の地層の粘着力, en: cohesion in the layer of its base}, pick: layer_cohesion, at: cut}
      base.friction: {label: {ja: すべり面の地層の摩擦係数, en: friction in the layer of its base}, pick: layer_friction, at: cut}
      base.excess_pressure: {label: {ja: すべり面の地層の過剰間隙水圧, en: excess pore pressure in the layer of its base}, symbol: Ue0, pick: layers.excess_pressure, at: cut}
      base.excess_ratio: {label: {ja: すべり面の地層の過剰間隙水圧比, en: excess pore pressure ratio in the layer of its base}, symbol: ru0, pick: layers.excess_ratio, at: cut}
      upper.cohesion: {label: {ja: 直上の地層の粘着力, en: cohesion just above}, pick: layer_cohesion, at: above}
      upper.friction: {label: {ja: 直上の地層の摩擦係数, en: friction just above}, pick: layer_friction, at: above}
      upper.excess_pressure: {label: {ja: 直上の地層の過剰間隙水圧, en: excess pore pressure just above}, symbol: Ue1, pick: layers.excess_pressure, at: above}
      upper.excess_ratio: {label: {ja: 直上の地層の過剰間隙水圧比, en: excess pore pressure ratio just above}, symbol: ru1, pick: layers.excess_ratio, at: above}
      lower.cohesion: {label: {ja: 直下の地層の粘着力, en: cohesion just below}, pick: layer_cohesion, at: below}
      lower.friction: {label: {ja: 直下の地層の摩擦係数, en: friction just below}, pick: layer_friction, at: below}
      lower.excess_pressure: {label: {ja: 直下の地層の過剰間隙水圧, en: excess pore pressure just below}, symbol: Ue2, pick: layers.excess_pressure, at: below}
      lower.excess_ratio: {label: {ja: 直下の地層の過剰間隙水圧比, en: excess pore pressure ratio just below}, symbol: ru2, pick: layers.excess_ratio, at: below}
      lower_is_weaker:
        label: {ja: 直下の地層のほうが弱い, en: the layer below is the weaker}
        formula: lower.cohesion * length + effective_force * lower.friction < upper.cohesion * length + effective_force * upper.friction
        assumed:
          ja: 地層の境界から2 cm以内を通る折れ線には、上下のうち弱いほうの強度と、大きいほうの過剰間隙水圧を用いました。
          en: Within 2 cm of a boundary between layers, a line takes the lesser strength and the greater excess pore pressure of the two.
      cohesion:
        label: {ja: すべり面の粘着力, en: cohesion on its base}
        symbol: ci
        cases: [{when: not on_boundary, then: base.cohesion}, {when: lower_is_weaker, then: lower.cohesion}, {then: upper.cohesion}]
      friction:
        label: {ja: すべり面の摩擦係数, en: friction on its base}
        symbol: tanφi
        cases: [{when: not on_boundary, then: base.friction}, {when: lower_is_weaker, then: lower.friction}, {then: upper.friction}]
      excess_pressure:
        label: {ja: すべり面の過剰間隙水圧, en: excess pore pressure on its base}
        cases: [{when: not on_boundary, then: base.excess_pressure}, {then: "max(upper.excess_pressure, lower.excess_pressure)"}]
      excess_ratio:
        label: {ja: すべり面の過剰間隙水圧比, en: excess pore pressure ratio on its base}
        cases: [{when: not on_boundary, then: base.excess_ratio}, {then: "max(upper.excess_ratio, lower.excess_ratio)"}]

      still_pressure:
        label: {ja: 地下水による間隙水圧, en: pressure of the groundwater}
        unit: kN/m2
        cases: [{when: given(water.table), then: pore_water.unit_weight * head}, {then: 0}]
      pore_pressure:
        label: {ja: 間隙水圧, en: pore pressure}
        symbol: ui
        unit: kN/m2
        cases:
          - {when: stress == "total", then: 0}
          - {when: kh == 0, then: still_pressure}
          - {when: excess_ratio == 0, then: still_pressure + excess_pressure}
          - then: still_pressure + excess_pressure + excess_ratio * max(weight / max(width, 0.001 mm) - still_pressure, 0)
      normal_force:
        label: {ja: すべり面の垂直力, en: normal force}
        symbol: Ni
        cases: [{when: kh == 0, then: weight * cosine}, {then: weight * (cosine - kh * sine)}]
      effective_force:
        label: {ja: すべり面の有効垂直力, en: effective normal force}
        symbol: N′i
        formula: max(normal_force - pore_pressure * length, 0)
      slice_driving:
        label: {ja: スライスの滑動モーメント, en: driving moment of the slice}
        symbol: MDi
        unit: kN·m/m
        cases:
          - {when: kh == 0, then: weight * weight_arm - normal_force * normal_arm}
          - {when: section.body_inertia == 0, then: weight * weight_arm - normal_force * normal_arm + kh * weight * inertia_arm}
          - then: weight * weight_arm - normal_force * normal_arm + kh * weight * inertia_arm + kh * section.body_inertia / slices.count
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
      driven:  # On level ground, rounding alone leaves a trace of a moment.
        label: {ja: 滑動モーメントがある, en: a moment drives the mass}
        formula: driving > 0.000001 * resisting and least_arm > 0
      slides: {label: {ja: 滑動する土塊がある, en: there is a mass that would slide}, formula: cut and clears_body and driven}
      factor:
        label: {ja: すべりに対する安全率, en: factor of safety}
        symbol: Fs
        cases:
          - when: not clears_body
            unknown: {ja: すべり面が擁壁の下を通っていません。底版と突起より下を通るすべり面を指定してください。, en: The slip does not pass below the wall. Give one that clears its base and key.}
          - {when: driven, then: (resisting + restraint_moment) / driving}
          - unknown: {ja: このすべり面には土塊を滑動させるモーメントがないか、中心が基岩面の延長より下にあります。, en: "Nothing drives the mass on this slip, or its centre lies below the run of the bedrock."}
