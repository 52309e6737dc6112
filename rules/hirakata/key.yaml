# 5-3(4): the shear key. The guideline's own method was in a figure that the text at hand lacks.
structures: [concrete_wall]
rules:
  limits.key.least_depth: {value: 10, clause: 指針 5-3(4)a}
  limits.key.greatest_depth: {value: 15, clause: 指針 5-3(4)a}
  limits.key.zone: {value: 1/3, clause: 指針 5-3(4)b}

  key.soil_angle:
    clause: 指針 5-3(4)
    cases:
      - when: given(foundation.friction_angle) and subsoil.saturated
        then: min(foundation.friction_angle, atan(base_friction))
        clause: 指針 解説5-3(1.1)
      - {when: given(foundation.friction_angle), then: foundation.friction_angle}
      - {when: subsoil.by_n_value and given(foundation.soil), then: 2 / 3 * foundation.estimated_angle}
      - {when: given(foundation.soil) and foundation.soil == "clay", then: class_angles.angle("clay")}
      - when: given(foundation.soil)
        then: class_angles.angle("sandy")
        assumed: {ja: 突起前面の土の内部摩擦角は、背面土の表4-3の2種の値としました。, en: The friction angle before the key is taken as that of class 2 in table 4-3 for backfill.}
      - when: given(foundation.friction)
        then: atan(base_friction)
        assumed: {ja: 突起前面の土の内部摩擦角は、摩擦係数から tan⁻¹μ としました。, en: The friction angle before the key is taken as atan μ.}
      - then: class_angles.angle("clay")
