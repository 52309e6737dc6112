# The ground pressure before the key loads a passive wedge, and the rest of the base resists by friction.
chosen: {key: [passive_wedge]}
structures: [concrete_wall]
rules:
  key.soil_angle:
    label: {ja: 突起前面の土の内部摩擦角, en: Friction angle of the soil before the key}
    symbol: φt
    public: true
    cases:
      - {when: given(foundation.friction_angle), then: foundation.friction_angle}
      - then: atan(base_friction)
        assumed: {ja: 突起前面の土の内部摩擦角は、摩擦係数から tan⁻¹μ としました。, en: The friction angle before the key is taken as atan μ.}
  key.reach:
    label: {ja: 突起前面の受働くさびの長さ, en: Length of the passive wedge before the key}
    symbol: Lk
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
        symbol: pk
        formula: before_key.force / key.reach * tan(45° + key.soil_angle / 2)^2
      key_force:
        label: {ja: 突起がある場合の滑動抵抗力, en: resistance with the key}
        symbol: HR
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
    rules:
      key: {with: &moment {moment: key_force * key.depth / 3}}
      plain_key: {structures: [plain_wall], with: *moment}
  sliding:
    rules:
      keyed_resistance: {formula: key_force}
