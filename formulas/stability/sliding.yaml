# Sliding on the base.
structures: [concrete_wall]
order: 20
rules:
  base_friction:
    label: {ja: 計算に用いる摩擦係数, en: Base friction used}
    symbol: μ
    formula: foundation.friction
  base_angle:
    label: {ja: 基礎底面と地盤の摩擦角, en: Friction angle between base and ground}
    symbol: φB
    cases:
      - when: base.precast
        then: 2 / 3 * foundation.friction_angle
      - then: foundation.friction_angle

blocks:
  sliding:
    takes:
      limit.sliding: {label: {ja: 滑動の所要安全率, en: factor required against sliding}}
    rules:
      friction_force:
        label: {ja: 底面の摩擦抵抗力, en: friction on the base}
        formula: vertical * base_friction
      resistance:
        label: {ja: 滑動に対する抵抗力, en: resistance to sliding}
        symbol: Hr
        formula: friction_force
      sliding_factor:
        label: {ja: 滑動に対する安全率, en: factor against sliding}
        symbol: Fs
        formula: resistance / horizontal
      sliding:
        label: {ja: 滑動の安全率, en: Sliding}
        when: on_ground
        require: sliding_factor >= limit.sliding

  sliding_without_key:
    rules:
      keyless_factor:
        label: {ja: 突起がない状態の滑動に対する安全率, en: factor against sliding without the key}
        symbol: Fs
        formula: friction_force / horizontal
      sliding_without_key:
        label: {ja: 滑動の安全率（突起なし）, en: Sliding without the key}
        when: has.key and on_ground
        require: keyless_factor >= limits.sliding_without_key
