# 資料7 Ⅱ: the shear key.
structures: [concrete_wall]
order: 55
rules:
  key.has_method: {formula: true}
  limits.sliding_without_key: {value: 1.0, clause: 資料7 Ⅱ}
  limits.key.least_depth: {value: 10, clause: 資料7 Ⅱ}
  limits.key.greatest_depth: {value: 15, clause: 資料7 Ⅱ}
  limits.key.zone: {value: 1/3, clause: 資料7 Ⅱ}
  key: {block: key_proportions, when: has.key}

  key.tested:  # Only laboratory figures may be used.
    label: {ja: 基礎地盤の試験値がある, en: The ground has tested figures}
    formula: given(foundation.friction_angle) or given(foundation.friction)
    clause: 資料7 Ⅱ ※1
  key.friction:
    label: {ja: 突起の計算に用いる摩擦係数, en: Friction used with the key}
    symbol: tanφ
    cases: [{when: given(foundation.friction_angle), then: tan(foundation.friction_angle)}, {then: base_friction}]
  key.cohesion:
    label: {ja: 突起の計算に用いる粘着力, en: Cohesion used with the key}
    symbol: C
    unit: kN/m2
    clause: 資料6 1(3)③
    cases:
      - when: given(foundation.cohesion) and given(foundation.friction_angle)
        then: foundation.cohesion
      - then: 0
  key.trial_friction:
    label: {ja: 突起がない状態の試算に用いる摩擦係数, en: Friction for the trial without the key}
    symbol: μ
    clause: 資料7 Ⅱ
    cases:
      - when: given(foundation.friction_angle) and base.precast
        then: min(base_friction, tan(base_angle), 0.4)
        assumed: {ja: プレキャスト底版のため、突起がない状態の摩擦係数は tan(2φ/3) 以下としました。, en: "Under a precast base, the friction without the key is at most tan(2φ/3)."}
      - when: given(foundation.friction_angle) and not given(foundation.friction)
        then: 0.4
      - then: min(base_friction, 0.4)

  key.full_friction:
    label: {ja: 突起の計算に用いた tanφ, en: The tanφ used with the key}
    clause: 資料7 Ⅱ
    when: >
      has.key and on_ground and given(foundation.friction_angle)
      and (base.precast or given(foundation.friction) and foundation.friction < key.friction)
    review:
      ja: 突起がある場合の式は底面全体に tanφ を用いますが、入力された摩擦係数やプレキャスト底版の摩擦はそれより小さい値です。底面で tanφ を見込めるか確かめてください。
      en: With a key the formula takes tanφ over the whole base, which is more than the friction given or that of a precast base. Confirm that the base can develop it.
  key.inspection:
    label: {ja: 突起の試験値と中間検査, en: Tests and inspection for the key}
    clause: 資料7 Ⅱ ※1・※2
    when: has.key
    review:
      ja: φ と C が三軸試験等の室内試験による値であること（ボーリング調査からの推定は不可）と、床付け時・配筋時に中間検査を受けることを確かめてください。
      en: Confirm that φ and C come from laboratory tests, not from borings, and that the excavation and the bars are inspected.

blocks:
  sliding_without_key:
    rules:
      keyless_factor:
        cases:
          - {when: friction_used < base_friction, then: "vertical * min(key.trial_friction, friction_used) / horizontal"}
          - then: vertical * key.trial_friction / horizontal
  sliding:
    rules:
      resistance:
        cases:
          - when: has.key and key.tested and friction_used < base_friction and friction_used < key.friction
            then: friction_force  # Another measurement belies the tested angle.
          - when: has.key and key.tested
            then: vertical * key.friction + key.cohesion * key.offset
            clause: 資料7 Ⅱ
            assumed: {ja: Bt は、つま先から突起の前面までの距離としました。, en: Bt is taken as the distance from the toe to the key's front face.}
          - when: has.key and friction_force < limit.sliding * horizontal
            needs: [foundation.friction_angle]
            unknown:
              ja: 突起なしでは安全率が足りません。突起の効果を見込むには、室内試験による φ と C が必要です。
              en: The factor falls short without the key. To count the key, give φ and C from laboratory tests.
          - then: friction_force

  key_member:
    rules:
      before_key:
        label: {ja: 突起より前の地盤反力, en: ground pressure before the key}
        block: pressure_between
        with: {pressure: pressure, near: 0, far: key.offset}
      key_force:
        label: {ja: 突起に加わる水平力, en: horizontal force on the key}
        symbol: Rt
        formula: (before_key.force * key.friction + key.cohesion * key.offset) / sliding_factor
        clause: 資料7 Ⅱ
        assumed: {ja: Rt の式の Fs は、突起を見込んで求めた滑動の安全率としました。, en: The Fs in Rt is taken as the sliding factor found with the key.}
      key:
        label: {ja: 突起, en: Key}
        block: key_section
        when: key.has_bars and on_ground
        with:
          moment: key.depth * key_force / 2
          shear_force: key_force
          thickness: key.width
          bars: bars.key
          allowable: allowable
      plain_key:
        label: {ja: 無筋の突起, en: Plain key}
        structures: [plain_wall]
        block: plain_key
        when: has.key and not key.has_bars and on_ground
        with: {moment: key.depth * key_force / 2, shear_force: key_force, allowable: allowable}

  key_section:
    include: [reinforced_section]
    rules:
      shear_depth: {formula: lever, clause: 資料7 Ⅱ}
      required_area: {formula: moment / (steel_limit * 7 / 8 * effective_depth), clause: 資料7 Ⅱ}
      area:
        label: {ja: 必要鉄筋量, en: steel area}
        require: required_area <= bars.area
        clause: 資料7 Ⅱ
