# Friction on the vertical through the heel, in every load case.
method:
  id: virtual_back_friction
  order: 40
  title: {ja: 仮想背面の壁面摩擦角, en: Friction on the virtual back}
  choices:
    slope: {ja: 地表面の傾斜角 β, en: the slope β of the ground}
    none: {ja: 見込まない, en: none}
structures: [concrete_wall]
rules:
  plane.smooth: {formula: uses.virtual_back_friction.none}
