# A frame and its infill, sliding down the face against friction.
structures: [slope_frame]
rules:
  infill.friction: {label: {ja: 中詰材と地山の摩擦係数, en: Friction between infill and ground}, symbol: μe}  # A profile supplies it.
  frame.downhill:
    label: {ja: 枠の重量ののり面方向の作用率, en: Share of the frame's weight that acts down the face}
    symbol: kc
    formula: sin(face.angle) - cos(face.angle) * frame.friction
  infill.downhill:
    label: {ja: 中詰材の重量ののり面方向の作用率, en: Share of the infill's weight that acts down the face}
    symbol: ke
    formula: sin(face.angle) - cos(face.angle) * infill.friction
  frame.cross_load:
    label: {ja: 横枠に作用する等分布荷重, en: Load along a cross beam}
    symbol: w
    formula: >
      max(frame.unit_weight * frame.width * frame.depth * frame.downhill
      + infill.unit_weight * infill.thickness * (frame.pitch - frame.width) * infill.downhill, 0)
  frame.axial_force:
    label: {ja: 最下端の縦枠に作用する荷重, en: Load on the lowest upright}
    symbol: R
    formula: max(frame.weight * frame.downhill + infill.weight * infill.downhill, 0) * face.length

  cross_beam:  # A simple beam between two uprights, bent in the plane of the face.
    label: {ja: 横枠, en: Cross beam}
    block: beam
    with:
      moment: frame.cross_load * frame.span^2 / 8
      shear_force: frame.cross_load * frame.span / 2
      breadth: frame.depth
      thickness: frame.width

  frame.tested_friction:
    label: {ja: 枠と地山の摩擦係数と内部摩擦角の整合, en: Friction on the ground against its tested angle}
    when: given(face.friction_angle)
    require: frame.friction <= tan(face.friction_angle)
    miss: unknown
    assumed: {ja: 枠と地山の摩擦係数は、地山の tanφ を超えないものとしました。, en: Friction between frame and ground is taken to be at most the ground's tanφ.}
    reason:
      ja: 摩擦係数が、地山表層の内部摩擦角から見込める値を超えています。tanφ 以下の摩擦係数を入力してください。
      en: The friction is more than the surface soil's friction angle allows. Give one of at most tanφ.
