# Friction between the soil and a concrete face.
method:
  id: face_friction
  order: 30
  title: {ja: 壁背面の壁面摩擦角, en: Friction on concrete}
  choices:
    two_thirds: 2φ/3
    half: φ/2
    none: {ja: 見込まない, en: none}
takes: {with_mat: earth.mat_share}
structures: [concrete_wall]
rules:
  earth.mat_share:
    label: {ja: 透水マットがある場合の壁面摩擦角と内部摩擦角の比, en: Share of the friction angle on a drainage mat}
    range: [0, 1]
    public: true
    value: 1/2
    assumed: {ja: 透水マットがあるため、壁背面の壁面摩擦角は φ/2 としました。, en: "With a drainage mat, friction on concrete is φ/2."}
  earth.wall_settles: {label: {ja: 沈下のため壁面摩擦角を φ/2 とする, en: Settlement leaves half the friction angle}, public: true, formula: false}
  earth.face_friction:
    unit: °
    clause: chosen
    cases:
      - {when: uses.face_friction.none, then: 0}
      - {when: (uses.face_friction.half or earth.wall_settles) and not (drainage.mat and earth.mat_share < 1/2), then: earth.friction / 2}
      - {when: drainage.mat, then: "min(earth.mat_share, 2 / 3) * earth.friction"}
      - then: 2 / 3 * earth.friction
