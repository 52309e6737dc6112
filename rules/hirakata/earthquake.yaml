# 4-4 and table 5-1: two earthquakes, each as seismic earth pressure and as inertia.
structures: [concrete_wall]
order: 20
rules:
  seismic.applies:
    label: {ja: 地震時の検討が必要, en: The earthquake cases apply}
    formula: seismic.asked or seismic.tall
    clause: 指針 4-4
  seismic.placed:
    dismiss: [seismic.importance, seismic.hard_to_restore]
    when: seismic.applies
    clause: 指針 4-4
    reason: {ja: 地震時の検討は行っています。, en: The earthquake cases are checked.}
  limits.seismic_coefficient:
    label: {ja: 大地震時の水平震度, en: Seismic coefficient of a large earthquake}
    value: 0.25
    clause: 指針 4-4(1)
  seismic.medium_coefficient:  # `seismic.coefficient` is that of the large earthquake, and leaves this one alone.
    label: {ja: 中地震時の水平震度, en: Seismic coefficient of a medium earthquake}
    value: 0.20
    clause: 指針 4-4(1)
  seismic.coefficient: {default: limits.seismic_coefficient, clause: 指針 4-4(1)}

  limits.overturning.large: {label: {ja: 大地震時の転倒の所要安全率, en: Factor required against overturning in a large earthquake}, value: 1.0, clause: 指針 5-1(2)}
  limits.eccentricity.large: {label: {ja: 大地震時の底面幅に対する許容偏心距離の比, en: Eccentricity allowed in a large earthquake over the base width}, value: 1/3, clause: 指針 5-1(2)}
  limits.sliding.large: {label: {ja: 大地震時の滑動の所要安全率, en: Factor required against sliding in a large earthquake}, value: 1.0, clause: 指針 5-3}
  limits.bearing.large:  # The ultimate capacity, of which the long-term value is a third.
    label: {ja: 大地震時の地盤の許容応力度の倍率, en: Multiple of the long-term bearing allowed in a large earthquake}
    value: 3
    clause: 指針 表5-1

  medium_pressure:
    label: {ja: 中地震時（地震時土圧）, en: Medium earthquake pressure}
    clause: 指針 表5-1
    block: medium_pressure
    when: seismic.applies
    with: {load.kh_thrust: seismic.medium_coefficient, allowable: stresses.short}
  medium_inertia:
    label: {ja: 中地震時（慣性力）, en: Medium earthquake inertia}
    clause: 指針 表5-1
    block: medium_earthquake
    when: seismic.applies
    with: {load.kh_inertia: seismic.medium_coefficient, allowable: stresses.short}
  large_pressure:
    label: {ja: 大地震時（地震時土圧）, en: Large earthquake pressure}
    clause: 指針 表5-1
    block: large_pressure
    when: seismic.applies
    with:
      <<: &large
        allowable: stresses.ultimate
        limit.overturning: limits.overturning.large
        limit.eccentricity: limits.eccentricity.large
        limit.sliding: limits.sliding.large
        limit.bearing: limits.bearing.large
      load.kh_thrust: seismic.coefficient
  large_inertia:
    label: {ja: 大地震時（慣性力）, en: Large earthquake inertia}
    clause: 指針 表5-1
    block: large_earthquake
    when: seismic.applies
    with: {<<: *large, load.kh_inertia: seismic.coefficient}

blocks:
  medium_earthquake:
    include: [loads, members, key_member]
    rules:
      load.fence: {formula: false, clause: 指針 解説4-6}
  large_earthquake:
    include: [medium_earthquake, overturning, eccentricity, sliding, bearing]
    rules:
      adhesion_share: {value: 1/3, clause: 指針 解説5-3(1.1)}
  medium_pressure:
    include: [medium_earthquake, seismic_friction]
  large_pressure:
    include: [large_earthquake, seismic_friction]

  seismic_friction:
    rules:
      load.face_friction: {formula: backfill.friction_angle / 2, clause: 指針 表4-5}
      load.tilted_slope:
        label: {ja: 地震合成角を加えた地表面の傾斜角, en: ground slope plus the seismic angle}
        structures: [reinforced_wall]
        symbol: β+θe
        formula: plane.slope + atan(load.kh_thrust)
      load.turn:
        label: {ja: 壁面摩擦角の式の角度, en: angle in the formula for the friction}
        structures: [reinforced_wall]
        symbol: θe+Δ−β
        formula: atan(load.kh_thrust) + asin(sin(load.tilted_slope) / sin(backfill.friction_angle)) - plane.slope
      load.plane_friction:
        structures: [reinforced_wall]
        clause: 指針 4-4(1) ※2
        cases:
          - when: load.tilted_slope >= backfill.friction_angle
            then: backfill.friction_angle
          - then: atan(sin(backfill.friction_angle) * sin(load.turn) / (1 - sin(backfill.friction_angle) * cos(load.turn)))
