# Sliding on the base.
structures: [concrete_wall]
order: 20
rules:
  base_friction:
    label: {ja: 計算に用いる摩擦係数, en: Base friction used}
    symbol: μ
    formula: foundation.friction
  passive.force: {label: {ja: 前面の受働土圧, en: Passive resistance}, symbol: Pp, unit: kN/m, formula: 0}
  base_angle:
    label: {ja: 基礎底面と地盤の摩擦角, en: Friction angle between base and ground}
    symbol: φB
    cases:
      - when: base.precast
        then: 2 / 3 * foundation.friction_angle
      - then: foundation.friction_angle

blocks:
  loads:
    rules:
      layer_friction:
        label: {ja: 断面の地層による摩擦係数の上限, en: most friction by the section's layer}
        symbol: μk
        formula: tan(drawn.angle) + drawn.cohesion * footing.width / vertical
      friction_used:
        label: {ja: 計算に用いる摩擦係数, en: base friction that counts}
        public: true
        symbol: μ
        cases:
          - when: drawn.has_layer and layer_friction < friction_tested
            then: layer_friction
            assumed:
              ja: 底面の摩擦抵抗は、断面で基礎の直下にある地層のせん断抵抗を超えないものとしました。
              en: Friction on the base counts only up to the shear resistance of the layer that the section shows under it.
          - then: friction_tested
      friction_tested:
        label: {ja: 測定値を考慮した摩擦係数, en: base friction within the measurements}
        symbol: μ
        cases:
          - when: measured.has_friction and base_friction > measured.friction
            then: min(base_friction, measured.friction + measured.cohesion * footing.width / vertical)
            assumed:
              ja: 底面の摩擦抵抗は、同じ設計の測定値による地盤のせん断抵抗を超えないものとしました。
              en: Friction on the base counts only up to the ground's shear resistance by the design's own measurements.
          - then: base_friction

  sliding:
    takes:
      limit.sliding: {label: {ja: 滑動の所要安全率, en: factor required against sliding}}
    rules:
      friction_force:
        label: {ja: 底面の摩擦抵抗力, en: friction on the base}
        formula: vertical * friction_used
      plain_resistance: {label: {ja: 底面の滑動抵抗力, en: resistance of the base}, formula: friction_force}
      keyed_resistance: {label: {ja: 突起がある場合の滑動抵抗力, en: resistance with the key}, formula: plain_resistance}
      ground_resistance:
        label: {ja: 底面の滑動抵抗力, en: resistance of the base}
        cases: [{when: has.key, then: keyed_resistance}, {then: plain_resistance}]
      base_resistance: {label: {ja: 底面の滑動抵抗力, en: resistance of the base}, formula: ground_resistance}
      resistance:
        label: {ja: 滑動に対する抵抗力, en: resistance to sliding}
        symbol: HR
        formula: base_resistance + passive.force
      sliding_factor:
        label: {ja: 滑動に対する安全率, en: factor against sliding}
        symbol: Fs
        formula: resistance / horizontal
      sliding:
        label: {ja: 滑動の安全率, en: Sliding}
        when: on_ground
        require: sliding_factor >= limit.sliding
        except:
          - when: horizontal <= 0
            status: pass
            reason: {ja: 前方への水平力が作用しません。, en: No force pushes the wall forward.}
          - when: has.key and not key.has_method and sliding_factor < limit.sliding
            status: unknown
            reason:
              ja: 突起なしでは安全率が足りず、この基準には突起の計算方法がありません。底版幅を増すか、突起の計算方法のある基準で判定してください。
              en: The factor falls short without the key, and this profile has no method for one. Widen the base, or use a profile that computes keys.

  sliding_without_key:
    rules:
      keyless_factor:
        label: {ja: 突起がない状態の滑動に対する安全率, en: factor against sliding without the key}
        symbol: F′s
        formula: friction_force / horizontal
      sliding_without_key:
        label: {ja: 滑動の安全率（突起なし）, en: Sliding without the key}
        when: has.key and on_ground
        require: keyless_factor >= limits.sliding_without_key
