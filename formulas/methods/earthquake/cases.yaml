# Which walls have earthquake cases, by either scheme.
chosen: {earthquake: [one_level, two_levels]}
takes: {height: limits.seismic_height, zone: seismic.zone_factor}
structures: [concrete_wall, certified_precast]
order: 20
rules:
  limits.seismic_height:
    public: true
    value: 5
    clause: chosen
    assumed: {ja: 地震時の検討は、地上高さが5 mを超える擁壁について行うものとしました。, en: A wall is checked for an earthquake if it stands over 5 m.}
  seismic.tall:
    label: {ja: 地震時の検討を要する高さ, en: High enough to need an earthquake check}
    public: true
    formula: wall.exposed > limits.seismic_height
    clause: chosen
  seismic.applies: {structures: &calculated [concrete_wall], formula: seismic.asked or seismic.tall, clause: chosen}
  seismic.placed:
    structures: *calculated
    dismiss: [seismic.importance, seismic.hard_to_restore]
    when: seismic.applies
    clause: chosen
    reason: {ja: 地震時の検討は行っています。, en: The wall is checked for an earthquake.}
  limits.seismic_coefficient:
    label: {ja: 基準による設計水平震度, en: Seismic coefficient of the standard}
    structures: *calculated
    public: true
    formula: seismic.zone_factor * limits.seismic_standard
  seismic.coefficient: {structures: *calculated, default: limits.seismic_coefficient, clause: chosen}
  earth.shaken_friction:
    label: {ja: 地震時の壁背面の壁面摩擦角, en: Wall friction on concrete in an earthquake}
    structures: *calculated
    symbol: δE
    unit: °
    cases:
      - {when: earth.coefficient_alone, then: 0}
      - {when: earth.seismic_share * earth.friction <= earth.face_friction, then: earth.seismic_share * earth.friction}
      - then: earth.face_friction
blocks:
  shaken:
    include: [loads, members]
    rules:
      load.fence: {formula: false, clause: chosen}
  shaken_stability:
    include: [tipping, eccentricity, sliding, bearing]
    takes:
      limit.overturning: {label: {ja: 転倒の所要安全率, en: factor required against overturning}}
