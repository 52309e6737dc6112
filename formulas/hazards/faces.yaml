# A frame protects a face, and does not hold up one that cannot stand.
structures: [frame]
order: 90
rules:
  face.too_steep:
    label: {ja: のり面の勾配と地山の強度, en: The face's slope against its strength}
    when: given(face.friction_angle) and face.angle > face.friction_angle + 20° and not (given(face.soil) and face.soil == "rock")
    unless_shown: shown.slope_stands
    assumed: {ja: 内部摩擦角より20°以上急な土砂ののり面は、自立しないおそれがあるものとしました。, en: "A face of soil that is over 20° steeper than its friction angle is taken as one that may not stand."}
    unknown:
      ja: のり面が地山の内部摩擦角よりはるかに急です。のり面自体が自立することを確かめる必要があります。
      en: The face is far steeper than its friction angle. It has to be shown to stand by itself.
