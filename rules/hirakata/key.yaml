# 5-3(4): the shear key. The guideline's own method was in a figure that the text at hand lacks.
structures: [concrete_wall]
order: 55
rules:
  key.has_method: {formula: true}
  limits.sliding_without_key: {value: 1.0, clause: 指針 5-3(4)}
  limits.key.least_depth: {value: 10, clause: 指針 5-3(4)a}
  limits.key.greatest_depth: {value: 15, clause: 指針 5-3(4)a}
  limits.key.zone: {value: 1/3, clause: 指針 5-3(4)b}
  key: {block: key_proportions, when: has.key}

  key.soil_angle:
    label: {ja: 突起前面の土の内部摩擦角, en: Friction angle of the soil before the key}
    symbol: φB
    cases:
      - when: given(foundation.friction_angle) and foundation.saturated
        then: min(foundation.friction_angle, atan(base_friction))
        clause: 指針 解説5-3(1.1)
      - {when: given(foundation.friction_angle), then: foundation.friction_angle}
      - {when: foundation.by_n_value and given(foundation.soil), then: 2 / 3 * foundation.estimated_angle}
      - {when: given(foundation.soil) and foundation.soil == "clay", then: class_angles.angle("clay")}
      - when: given(foundation.soil)
        then: class_angles.angle("sandy")
        assumed: {ja: 突起前面の土の内部摩擦角は、背面土の表4-3の2種の値としました。, en: The friction angle before the key is taken as that of class 2 in table 4-3 for backfill.}
      - when: given(foundation.friction)
        then: atan(base_friction)
        assumed: {ja: 突起前面の土の内部摩擦角は、摩擦係数から tan⁻¹μ としました。, en: The friction angle before the key is taken as atan μ.}
      - then: class_angles.angle("clay")
  key.reach:
    label: {ja: 突起前面の受働くさびの長さ, en: Length of the passive wedge before the key}
    symbol: L
    formula: key.depth * tan(45° + key.soil_angle / 2)

blocks:
  key_resistance:
    rules:
      before_key:
        label: {ja: 突起前面の地盤反力, en: ground pressure before the key}
        block: pressure_between
        with: {pressure: pressure, near: key.offset - key.reach, far: key.offset}
      key_pressure:
        label: {ja: 突起に働く受働土圧強度, en: passive pressure on the key}
        symbol: P
        formula: before_key.force / key.reach * tan(45° + key.soil_angle / 2)^2
      key_force:
        label: {ja: 突起がある場合の滑動抵抗力, en: resistance with the key}
        symbol: W1·μ+P·H0
        assumed:
          ja: 突起の抵抗力は、突起前面の受働くさびと、それ以外の底面の摩擦の和としました。突起はその全部を高さの1/3で受けるものとしました。
          en: With a key, the resistance is the passive wedge before it plus friction on the rest of the base. The key carries all of it, at a third of its depth.
        cases:
          - when: key.reach <= key.offset
            then: (vertical - before_key.force) * friction_used + key_pressure * key.depth
          - unknown:
              ja: 突起前面の受働くさびがつま先より前に出るため、この計算方法は使えません。
              en: The passive wedge before the key reaches beyond the toe, where this method does not hold.

  key_member:
    include: [key_resistance]
    rules:
      key:
        label: {ja: 突起, en: Key}
        block: reinforced_section
        when: key.has_bars and on_ground
        with:
          moment: key_force * key.depth / 3
          shear_force: key_force
          thickness: key.width
          bars: bars.key
          allowable: allowable
      plain_key:
        label: {ja: 無筋の突起, en: Plain key}
        structures: [plain_wall]
        block: plain_key
        when: has.key and not key.has_bars and on_ground
        with: {moment: key_force * key.depth / 3, shear_force: key_force, allowable: allowable}
