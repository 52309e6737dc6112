# How pore pressure lessens the normal force on a slice: over the length of its base, or as buoyancy over its width.
method:
  id: slices
  order: 210
  title: {ja: すべりの安定計算, en: Method of slices}
  choices:
    ordinary: {ja: 分割法（フェレニウス法）, en: ordinary (Fellenius)}
    modified: {ja: 修正フェレニウス法, en: modified Fellenius}
structures: [slope, concrete_wall]
blocks:
  slip_factor:
    rules:
      effective_force:
        cases:
          - {when: uses.slices.modified, then: "max(normal_force - pore_pressure * width * cosine, 0)", clause: chosen}
          - then: max(normal_force - pore_pressure * length, 0)
