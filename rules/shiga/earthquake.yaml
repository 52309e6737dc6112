# 第7章 1.6(5): which walls are checked for an earthquake, and its coefficient.
structures: [plain_wall, slope]
order: 70
rules:
  seismic.importance:
    default: ordinary
    clause: 第7章 表7-14
    assumed: {ja: 重要な擁壁は、高さによらず地震時の検討が必要です。, en: "An important wall needs the earthquake case, whatever its height."}
  seismic.hard_to_restore:
    default: seismic.importance == "critical"
    clause: 第7章 表7-14
    assumed: {ja: 復旧が困難な擁壁は、高さによらず地震時の検討が必要です。, en: "A wall that is hard to restore needs the earthquake case, whatever its height."}
  seismic.needed:
    structures: [plain_wall]
    label: {ja: 地震時の検討を行う, en: The earthquake case applies}
    formula: >
      seismic.required or seismic.tall or seismic.importance != "ordinary" or seismic.hard_to_restore
      or given(landslide.seismic_force)
    clause: 第7章 表7-14
  seismic.tall: {structures: [plain_wall], label: {ja: 地震時の検討を要する高さ, en: High enough to need an earthquake check}, formula: wall.height > limits.seismic_height, clause: 第7章 表7-14}
  seismic.applies: {structures: [plain_wall], formula: seismic.needed, clause: 第7章 表7-14}
  seismic.medium:  # It takes both to call for the large motion.
    dismiss: [seismic.hard_to_restore]
    when: seismic.importance != "critical"
    clause: 第7章 表7-14
    reason: {ja: 地震時の検討は、中規模地震動で行っています。, en: The earthquake case is checked with the medium motion.}
  seismic.motion:
    label: {ja: 設計地震動, en: Design motion}
    clause: 第7章 表7-14
    cases:
      - {when: seismic.importance == "critical" and seismic.hard_to_restore, then: '"large"'}
      - then: '"medium"'

  seismic.layer_velocity:
    label: {ja: 地層の平均せん断弾性波速度, en: Shear wave velocity of the layer}
    symbol: Vsi
    unit: m/s
    clause: 第7章 式7-16
    cases:
      - {when: given(seismic.layers.velocity), then: seismic.layers.velocity}
      - when: seismic.layers.soil == "clay" and 1 <= seismic.layers.n_value <= 25
        then: 100 m/s * seismic.layers.n_value^(1/3)
      - when: seismic.layers.soil == "sandy" and 1 <= seismic.layers.n_value <= 50
        then: 80 m/s * seismic.layers.n_value^(1/3)
      - unknown:
          ja: N値から速度を求められるのは、粘性土で1〜25、砂質土で1〜50です。それより堅い層は基盤なので除き、N値が1未満の層には測定した速度を入力してください。
          en: The velocity follows from an N value of 1 to 25 in clay and 1 to 50 in sand. Leave out a harder layer, which is the base, and give a softer one its measured velocity.
  seismic.period:
    label: {ja: 地盤の特性値, en: Characteristic period of the ground}
    symbol: TG
    unit: s
    sum: 4 * seismic.layers.thickness / seismic.layer_velocity
    over: seismic.layers
    clause: 第7章 式7-16
  ground_types:
    label: {ja: 表7-16, en: Table 7-16}
    clause: 第7章 表7-16
    table:
      keys: {period: {unit: s}}
      columns: {type: {category: true}}
      rows:
        - [TG < 0.2, I]
        - [0.2 <= TG < 0.6, II]
        - [TG >= 0.6, III]
  seismic.layers_type:
    label: {ja: 特性値による地盤種別, en: Ground type by the period}
    formula: ground_types.type(seismic.period)
    clause: 第7章 表7-16
  seismic.ground_type:
    default:
      - {when: given(seismic.layers), then: seismic.layers_type, clause: 第7章 表7-16}

  standard_coefficients:
    label: {ja: 表7-15, en: Table 7-15}
    clause: 第7章 表7-15
    table:
      keys: {motion: {category: true}, ground_type: {category: true}}
      columns: {coefficient: {}}
      rows:
        - [medium, I, 0.12]
        - [medium, II, 0.15]
        - [medium, III, 0.18]
        - [large, I, 0.16]
        - [large, II, 0.20]
        - [large, III, 0.24]
  seismic.has_ground: {formula: given(seismic.ground_type) or given(seismic.layers), clause: 第7章 表7-15}
  seismic.layers_value:
    label: {ja: 特性値による設計水平震度の標準値, en: Standard seismic coefficient by the period}
    symbol: khT
    formula: standard_coefficients.coefficient(seismic.motion, seismic.layers_type)
    clause: 第7章 表7-15
  seismic.zone_factor:
    label: {ja: 地域別補正係数, en: Zone factor}
    symbol: cz
    value: 1.0
    clause: 第7章 式7-15
  limits.seismic_coefficient: {clause: 第7章 式7-15}
  seismic.coefficient: {default: limits.seismic_coefficient, clause: 第7章 式7-15}

blocks:
  coefficient_checks:
    rules:
      ground:
        label: {ja: 地層構成に対する設計水平震度, en: Seismic coefficient against the layers}
        clause: 第7章 表7-15, 第7章 表7-16
        when: given(seismic.ground_type) and given(seismic.layers)
        require: seismic.coefficient >= round(seismic.zone_factor * seismic.layers_value, 0.01)
        reason:
          ja: 地盤種別は原則として特性値 TG によります。入力した地盤種別は、地層から求まる種別より良い地盤です。
          en: As a rule the period TG sets the ground type. The type given is firmer than the layers show.
