# 資料7 Ⅱ: the shear key.
structures: [concrete_wall]
order: 55
rules:
  key.tested: {clause: 資料7 Ⅱ ※1}  # Only laboratory figures may be used.
  key.cohesion: {clause: 資料6 1(3)③}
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

  key.inspection:
    label: {ja: 突起の試験値と中間検査, en: Tests and inspection for the key}
    clause: 資料7 Ⅱ ※1・※2
    when: has.key
    about: [key, foundation]
    review:
      ja: φ と C が三軸試験等の室内試験による値であること（ボーリング調査からの推定は不可）と、床付け時・配筋時に中間検査を受けることを確かめてください。
      en: Confirm that φ and C come from laboratory tests, not from borings, and that the excavation and the bars are inspected.

blocks:
  sliding_without_key:
    rules:
      keyless_factor:
        clause: 資料7 Ⅱ
        cases:
          - {when: friction_used < base_friction, then: "vertical * min(key.trial_friction, friction_used) / horizontal"}
          - then: vertical * key.trial_friction / horizontal
