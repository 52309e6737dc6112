# 5-3: resistance to sliding, from tests or from the soil's class.
structures: [concrete_wall]
order: 85
rules:
  friction_caps:
    label: {ja: 表5-3, en: Table 5-3}
    clause: 指針 表5-3
    table:
      keys: {soil: {category: true}}
      columns: {cap: {}}
      rows:
        - [rock, 0.7]
        - [[gravel, sandy], 0.6]
        - [clay, 0.5]
  ground_friction:
    label: {ja: 表5-4（1種は採用せず、2種とする）, en: "Table 5-4, with class 2 for class 1"}
    clause: 指針 表5-4, 5-3(2)
    table:
      keys: {soil: {category: true}}
      columns: {coefficient: {}}
      rows:
        - [[rock, gravel, sandy], 0.4]  # Class 1 has 0.5, and is not used as a rule.
        - [clay, 0.3]

  foundation.clayey: {moved: subsoil.clayey}
  foundation.saturated: {moved: subsoil.saturated}  # Tested strength earns nothing then, but still counts if it is low.
  foundation.by_n_value: {moved: subsoil.by_n_value}
  subsoil.clayey: {clause: 指針 5-3(1)}
  foundation.untested_friction:
    label: {ja: 試験によらない摩擦係数, en: Friction without tests}
    cases:
      - {when: foundation.by_class, then: foundation.class_friction, clause: 指針 表5-4}
      - {then: 0.3, clause: 指針 5-3(3)}
  foundation.by_angle:
    label: {ja: 摩擦係数を試験による内部摩擦角から求める, en: Friction comes from the tested angle}
    formula: >
      given(foundation.friction_angle) and not subsoil.clayey
      and (not subsoil.saturated or tan(base_angle) <= foundation.untested_friction)
    clause: 指針 解説5-3(1.1)
  foundation.by_cohesion: {clause: "指針 解説5-3(1.1), 解説5-3(1.2), 5-3(4)"}
  foundation.estimated_angle: {clause: 指針 解説5-2(2)}

  foundation.n_friction:
    label: {ja: N値による摩擦係数, en: Friction from the N value}
    symbol: μN1
    formula: min(tan(2 / 3 * foundation.estimated_angle), 0.6)
    clause: 指針 解説5-3(2)
  foundation.friction:
    default:
      - {when: foundation.by_angle, then: tan(base_angle), clause: 指針 5-3(1)}
      - when: subsoil.by_n_value and given(foundation.soil)  # The kind of ground does not tell its grading.
        then: foundation.n_friction
        clause: 指針 解説5-3(2)
      - {when: foundation.by_class, then: foundation.class_friction, clause: 指針 表5-4}
      - {when: given(foundation.gravel_bed) and foundation.gravel_bed, then: 0.3, clause: 指針 5-3(3)}
      - when: subsoil.saturated and (given(foundation.friction_angle) or given(foundation.cohesion))
        needs: [foundation.soil]
        unknown:
          ja: 試験による内部摩擦角と粘着力を滑動抵抗に使えるのは、基礎底面下の地盤が不飽和土の場合だけです。基礎地盤の土質を入力してください。
          en: Tested strength resists sliding only where the ground under the base is unsaturated. Give the foundation soil.
      - needs: [foundation.gravel_bed]
        unknown:
          ja: 土質試料がない場合の摩擦係数 0.3 は、基礎底面から15 cm以上を砂利又は砂に置き換えた場合に限られます。
          en: Without soil data, the friction of 0.3 holds only on a bed of gravel or sand at least 15 cm deep.
  foundation.lowest_cap:
    label: {ja: 摩擦係数の上限の最小値, en: Lowest cap on friction}
    formula: friction_caps.cap("clay")
    clause: 指針 表5-3
  foundation.n_ceiling:
    label: {ja: N値による摩擦係数の上限, en: Most friction for the N value}
    symbol: μN2
    formula: foundation.n_friction
    assumed: {ja: 入力された摩擦係数は、同じ設計のN値から求まる値を超えないものとしました。, en: A typed friction counts only up to what the design's own N value gives.}
  base_friction:
    clause: 指針 5-3(1)
    least:
      - then: foundation.friction
      - {when: foundation.friction > foundation.lowest_cap, then: foundation.friction_cap}
      - when: given(foundation.friction) and subsoil.by_n_value and given(foundation.soil) and measured.counts
        then: foundation.n_ceiling
  foundation.friction_cap:
    label: {ja: 鉛直力に対する滑動抵抗力の比の上限, en: Greatest resistance over vertical force}
    symbol: μa
    cases:
      - {when: subsoil.named_clay or subsoil.clayey, then: friction_caps.cap("clay")}
      - {when: given(foundation.soil), then: friction_caps.cap(foundation.soil)}
      - then: friction_caps.cap("sandy")
        assumed:
          ja: 基礎地盤の土質の入力がないため、摩擦係数の上限（表5-3）は砂質土の 0.6 としました。
          en: The foundation soil is not given, so friction is capped at table 5-3's 0.6 for sandy soil.
    clause: 指針 表5-3

  foundation.tests:
    label: {ja: 滑動抵抗に用いる試験値, en: Tests behind the sliding resistance}
    clause: 指針 解説5-3(1.1)
    when: on_ground and not subsoil.saturated and (foundation.by_cohesion or foundation.by_angle and not given(foundation.friction))
    review:
      ja: 三軸圧縮試験（UU）又は一面せん断試験による値で、基礎底面下の地盤が不飽和土であることを確かめてください。
      en: Confirm that the figures come from a UU triaxial or direct shear test, and that the ground under the base is unsaturated.
  foundation.class_1:
    label: {ja: 基礎地盤の1種の採用, en: Class 1 foundation soil}
    clause: 指針 5-3(2)
    when: >
      on_ground and foundation.by_class and foundation.soil in ["rock", "gravel"]
      and not given(foundation.friction) and not foundation.by_angle
    review:
      ja: 表5-4の1種（摩擦係数 0.5）は原則として採用しないため、2種の 0.4 としました。これを超える値には試験が必要です。
      en: Class 1 of table 5-4 (friction 0.5) is not used as a rule, so class 2 (0.4) counts. More than that needs tests.

blocks:
  sliding:
    rules:
      base_resistance:
        clause: 指針 5-3
        cases:
          - when: has.key or foundation.by_cohesion or ground_resistance > friction_force
            then: min(ground_resistance, foundation.friction_cap * vertical)
          - then: ground_resistance
