# What kind of ground lies under a wall, from all the words that a design has for it.
structures: [wall]
order: 88
rules:
  ground_kinds:
    label: {ja: 地盤の種類と土質の対応, en: Soil of each kind of ground}
    assumed:
      ja: 地盤の種類に対応する土質と別表第四の種別は、名称から定めました。固結した砂と土丹盤の摩擦係数は砂質土、ローム層は粘土のものとしました。
      en: The soil and the class of 別表第四 that go with a kind of ground follow from its name. Cemented sand and hardpan have the friction of sandy soil, and loam that of clay.
    table:
      keys: {ground: {category: true}}
      columns: {family: {category: true}, soil: {category: true}, best_class: {}}
      rows:
        - [[bedrock, hard_rock, cracked_rock, soft_rock], rock, rock, 1]
        - [[cemented_sand, hardpan], either, sandy, 1]
        - [[dense_gravel, gravel], granular, gravel, 1]
        - [dense_sand, granular, sandy, 1]
        - [[medium_sand, sand], granular, sandy, 2]
        - [[loam, stiff_loam], loam, clay, 2]
        - [[stiff_clay, very_stiff_clay], cohesive, clay, 2]
        - [clay, cohesive, clay, 3]

  subsoil.family:
    label: {ja: 地盤の種類による区分, en: Family of the kind of ground}
    cases: [{when: given(foundation.ground), then: ground_kinds.family(foundation.ground)}, {then: '"either"'}]
  subsoil.rock:
    label: {ja: 基礎地盤が岩盤として入力されている, en: The ground is stated to be rock}
    formula: >
      foundation.on_rock or given(foundation.soil) and foundation.soil == "rock"
      or given(foundation.ground) and ground_kinds.soil(foundation.ground) == "rock"
  subsoil.granular:
    label: {ja: 基礎地盤が砂・礫として入力されている, en: The ground is stated to be sand or gravel}
    formula: >
      given(foundation.soil) and foundation.soil in ["gravel", "sandy"] or subsoil.family == "granular"
      or given(foundation.plate.ground) and foundation.plate.ground != "clay"
  subsoil.clay:  # Loam may be called sandy soil too.
    label: {ja: 基礎地盤が粘性土として入力されている, en: The ground is stated to be clay}
    formula: >
      given(foundation.soil) and foundation.soil == "clay" or subsoil.family == "cohesive"
      or given(foundation.plate.ground) and foundation.plate.ground == "clay" or subsoil.family == "loam" and not subsoil.granular
  subsoil.cohesive:
    label: {ja: 基礎地盤を粘性土として扱う, en: The ground counts as cohesive}
    formula: >
      subsoil.clay or not (subsoil.granular or subsoil.rock)
      and (given(foundation.friction_angle) and foundation.friction_angle == 0
      or not given(foundation.friction_angle) and (given(foundation.cohesion) or given(foundation.unconfined_strength)))

  # What the methods for bearing and adhesion ask of the ground.
  subsoil.named_clay:
    label: {ja: 基礎地盤が粘土・ロームとして入力されている, en: The ground is stated to be clay or loam}
    formula: given(foundation.soil) and foundation.soil == "clay" or subsoil.family in ["cohesive", "loam"]
  subsoil.clayey:  # It is sandy or clayey, never both.
    label: {ja: 基礎地盤が粘土質, en: The ground is clayey}
    cases:
      - {when: given(foundation.soil), then: foundation.soil == "clay"}
      - {when: given(foundation.friction_angle), then: foundation.friction_angle == 0}
      - then: subsoil.named_clay or given(foundation.cohesion) or given(foundation.unconfined_strength)
  subsoil.saturated:
    label: {ja: 基礎底面下の地盤が飽和している, en: The ground under the base is saturated}
    structures: [concrete_wall]
    formula: foundation.submerged or has.water
  subsoil.has_strength:
    label: {ja: 地盤の強度定数が分かっている, en: The ground's strength is known}
    formula: given(foundation.friction_angle) or given(foundation.cohesion) or given(foundation.unconfined_strength) or given(foundation.n_value)
  subsoil.by_n_value:
    label: {ja: 内部摩擦角をN値から推定する, en: The friction angle comes from the N value}
    formula: >
      not given(foundation.friction_angle) and given(foundation.n_value)
      and (given(foundation.soil) and foundation.soil == "sandy"
      or not given(foundation.soil) and given(foundation.ground) and foundation.ground in ["dense_sand", "medium_sand", "sand"])

  foundation.kind:
    label: {ja: 基礎地盤の土質の整合, en: Agreement on the kind of ground}
    when: subsoil.rock and (subsoil.granular or subsoil.clay) or subsoil.granular and subsoil.clay
    assumed: &contradiction {ja: 両立しない入力がある設計は、適合としません。, en: A design whose inputs cannot both be true does not pass.}
    unknown:
      ja: 基礎地盤が、岩盤、砂・礫、粘性土のうち2つ以上として入力されています。土質、地盤の種類、岩盤への接着、載荷試験の地盤をそろえてください。
      en: The ground is given as more than one of rock, sand or gravel, and clay. Make its soil, its kind, the bond to rock and the plate test's ground agree.

  foundation.soft_rock:
    label: {ja: 岩盤とN値の整合, en: Rock against its N value}
    when: subsoil.rock and given(foundation.n_value) and foundation.n_value < 30
    assumed: {ja: N値が30未満の地盤は、岩盤ではないものとしました。, en: Ground with an N value under 30 is taken not to be rock.}
    unknown:
      ja: 基礎地盤は岩盤として入力されていますが、N値は土砂のものです。
      en: The ground is given as rock, but its N value is that of soil.

  subsoil.class_number:
    label: {ja: 基礎地盤の土質の種別の番号, en: Number of the foundation's class}
    cases: [{when: foundation.masonry_class == "1", then: 1}, {when: foundation.masonry_class == "2", then: 2}, {then: 3}]
  foundation.class:
    label: {ja: 基礎地盤の種別と土質の整合, en: Class of the ground against its soil}
    when: given(foundation.masonry_class) and (given(foundation.soil) or given(foundation.ground) or foundation.on_rock)
    require: >
      (not given(foundation.soil) or foundation.soil in ["rock", "gravel"] or subsoil.class_number >= 2)
      and (not given(foundation.ground) or subsoil.class_number >= ground_kinds.best_class(foundation.ground))
      and (not foundation.on_rock or subsoil.class_number == 1)
    miss: unknown
    assumed: *contradiction
    reason:
      ja: 別表第四の第一種は岩・岩屑・砂利・砂利混じり砂、第二種は真砂土・関東ローム・硬質粘土です。種別を、土質、地盤の種類、岩盤への接着に合わせてください。
      en: In 別表第四, class 1 is rock, gravel and gravelly sand, and class 2 decomposed granite, Kanto loam and hard clay. Make the class agree with the soil, the kind of ground and the bond to rock.

  subsoil.bearing_stated:
    dismiss: [foundation.ground]
    when: given(foundation.allowable_bearing) or given(foundation.ultimate_bearing) or measured.has_bearing
    reason: {ja: 支持力は、入力された値又は測定値によりました。, en: The bearing is that given or measured.}
  subsoil.friction_stated:
    structures: [concrete_wall]
    dismiss: [foundation.soil]
    when: given(foundation.friction) or measured.has_bearing or given(foundation.friction_angle)
    reason: {ja: 地盤の強さは、入力された値又は測定値によりました。, en: The ground's strength is that given or measured.}
  subsoil.class_unused:
    structures: [concrete_wall, certified_precast]
    dismiss: [foundation.masonry_class]
    reason: {ja: この種別は練積み擁壁の断面を定めるもので、この擁壁は支持力で照査しています。, en: "That class sets the section of masonry, and this wall is checked by its bearing."}
  subsoil.piled:
    dismiss: [foundation]
    when: not on_ground
    reason: {ja: 杭基礎のため、地盤の支持力と摩擦は照査していません。, en: "The wall stands on piles, so the ground's bearing and friction are not checked."}
