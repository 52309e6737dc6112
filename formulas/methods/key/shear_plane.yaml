# The key makes the wall slide in the soil, whose tested φ acts under the whole base and whose cohesion acts before the key.
chosen: {key: [shear_plane]}
structures: [concrete_wall]
order: 55
rules:
  key.tested:
    label: {ja: 基礎地盤の試験値がある, en: The ground has tested figures}
    formula: given(foundation.friction_angle) or given(foundation.friction)
    clause: chosen
  key.friction:
    label: {ja: 突起の計算に用いる摩擦係数, en: Friction used with the key}
    symbol: tanφ
    cases: [{when: given(foundation.friction_angle), then: tan(foundation.friction_angle)}, {then: base_friction}]
  key.cohesion:
    label: {ja: 突起の計算に用いる粘着力, en: Cohesion used with the key}
    symbol: C
    unit: kN/m2
    clause: chosen
    cases: [{when: given(foundation.cohesion) and given(foundation.friction_angle), then: foundation.cohesion}, {then: 0}]
  key.full_friction:
    label: {ja: 突起の計算に用いた tanφ, en: The tanφ used with the key}
    clause: chosen
    when: >
      has.key and on_ground and given(foundation.friction_angle)
      and (base.precast or given(foundation.friction) and foundation.friction < key.friction)
    review:
      ja: 突起がある場合の式は底面全体に tanφ を用いますが、入力された摩擦係数やプレキャスト底版の摩擦はそれより小さい値です。底面で tanφ を見込めるか確かめてください。
      en: With a key the formula takes tanφ over the whole base, which is more than the friction given or that of a precast base. Confirm that the base can develop it.
blocks:
  key_resistance:
    rules:
      soil_resistance:
        label: {ja: 突起がある場合の滑動抵抗力, en: resistance with the key}
        symbol: HR
        cases:
          - when: not key.tested or friction_used < base_friction and friction_used < key.friction
            then: vertical * friction_used  # Another measurement may belie the tested angle.
          - then: vertical * key.friction + key.cohesion * key.offset
            clause: chosen
            assumed: {ja: Bt は、つま先から突起の前面までの距離としました。, en: Bt is taken as the distance from the toe to the key's front face.}
  sliding:
    rules:
      keyed_resistance:
        cases:
          - when: not key.tested and friction_force < limit.sliding * horizontal
            needs: [foundation.friction_angle]
            unknown:
              ja: 突起なしでは安全率が足りません。突起の効果を見込むには、室内試験による φ と C が必要です。
              en: The factor falls short without the key. To count the key, give φ and C from laboratory tests.
          - then: soil_resistance

  key_member:
    rules:
      before_key:
        label: {ja: 突起より前の地盤反力, en: ground pressure before the key}
        block: pressure_between
        with: {pressure: pressure, near: 0, far: key.offset}
      key_factor: {label: {ja: 突起を見込んだ滑動の安全率, en: factor against sliding with the key}, symbol: Fst, formula: keyed_resistance / horizontal}
      key_force:
        label: {ja: 突起に加わる水平力, en: horizontal force on the key}
        symbol: Hkey
        formula: (before_key.force * key.friction + key.cohesion * key.offset) / key_factor
        clause: chosen
        assumed: {ja: Rt の式の Fs は、突起を見込んで求めた滑動の安全率としました。, en: The Fs in Rt is taken as the sliding factor found with the key.}
      key: {block: key_section, with: &moment {moment: key.depth * key_force / 2}}
      plain_key: {structures: [plain_wall], with: *moment}

  key_section:
    include: [reinforced_section]
    rules:
      shear_depth: {formula: lever, clause: chosen}
      whole.required: {formula: whole.moment / (steel_limit * 7 / 8 * effective_depth), clause: chosen}
      area: {label: {ja: 必要鉄筋量, en: steel area}, require: required_area <= bars.area, clause: chosen}
