# 第7章 1.6(3)1): the strength on a known slip, worked back from its present factor.
structures: [slope, concrete_wall]
order: 61
rules:
  present:
    label: {ja: 現況, en: At present}
    block: slip_factor
    with: {searched: false, kh: 0, strength.cohesion: layers.cohesion, strength.friction: tan(layers.friction_angle)}
  back_analysis.lengths:
    label: {ja: すべり面の長さのモーメント, en: Moment of the slip's length}
    symbol: ΣlR
    sum: present.length * present.shear_arm
    over: slices.number
    clause: 第7章 1.6(3)1)
  back_analysis.normals:
    label: {ja: 有効垂直力のモーメント, en: Moment of the effective normal forces}
    symbol: ΣNR
    unit: kN·m/m
    sum: present.effective_force * present.shear_arm
    over: slices.number
    clause: 第7章 1.6(3)1)
  back_analysis.by_cohesion:
    label: {ja: 粘着力による抵抗モーメント, en: Resisting moment of the cohesion}
    symbol: MRc
    unit: kN·m/m
    sum: present.cohesion * present.length * present.shear_arm
    over: slices.number
    clause: 第7章 1.6(3)1)
  back_analysis.by_friction:
    label: {ja: 摩擦による抵抗モーメント, en: Resisting moment of the friction}
    symbol: MRf
    unit: kN·m/m
    sum: present.effective_force * present.friction * present.shear_arm
    over: slices.number
    clause: 第7章 1.6(3)1)
  back_analysis.cohesion:
    label: {ja: 逆算した粘着力, en: Cohesion worked back}
    symbol: ck
    clause: 第7章 1.6(3)1)
    cases:
      - when: back_analysis.factor * present.driving >= back_analysis.by_friction
        then: (back_analysis.factor * present.driving - back_analysis.by_friction) / back_analysis.lengths
      - unknown: {ja: 摩擦だけで現況安全率を超え、粘着力が負になります。内部摩擦角を見直してください。, en: "Friction alone exceeds the present factor, so the cohesion would be negative. Check the friction angle."}
  back_analysis.friction:
    label: {ja: 逆算した摩擦係数, en: Friction worked back}
    symbol: tanφk
    clause: 第7章 1.6(3)1)
    cases:
      - when: back_analysis.factor * present.driving >= back_analysis.by_cohesion
        then: (back_analysis.factor * present.driving - back_analysis.by_cohesion) / back_analysis.normals
      - unknown: {ja: 粘着力だけで現況安全率を超え、内部摩擦角が負になります。粘着力を見直してください。, en: "Cohesion alone exceeds the present factor, so the friction would be negative. Check the cohesion."}
  back_analysis.find:
    default: friction_angle
    assumed: {ja: 粘着力は地層の値とし、すべり面全体で一様な内部摩擦角を逆算しました。, en: "The cohesion is the layers', and one friction angle is found for the whole slip."}
  slip_strength.cohesion:
    cases:
      - {when: given(back_analysis) and back_analysis.find == "cohesion", then: back_analysis.cohesion}
      - then: layers.cohesion
    clause: 第7章 1.6(3)1)
  slip_strength.friction:
    cases:
      - {when: given(back_analysis) and back_analysis.find == "friction_angle", then: back_analysis.friction}
      - then: tan(layers.friction_angle)
    clause: 第7章 1.6(3)1)
  back_analysis.friction_angle:
    label: {ja: 逆算した内部摩擦角, en: Friction angle worked back}
    symbol: φ
    formula: atan(back_analysis.friction)
    clause: 第7章 1.6(3)1)

  back_analysis.factor:
    label: {ja: 現況安全率, en: Present factor of safety}
    clause: 第7章 1.6(3)1)
    when: given(back_analysis)
    require: 0.95 <= back_analysis.factor <= 1.00
  back_analysis.friction_found:
    label: {ja: 逆算した内部摩擦角, en: Friction angle worked back}
    clause: 第7章 1.6(3)1)
    when: given(back_analysis) and back_analysis.find == "friction_angle"
    shows: [back_analysis.friction_angle]
    review: &plausible {ja: 逆算した値が、土質と崩壊形態に照らして妥当であることを確かめてください。, en: Confirm that this figure suits the soil and the way that it fails.}
  back_analysis.cohesion_found:
    label: {ja: 逆算した粘着力, en: Cohesion worked back}
    clause: 第7章 1.6(3)1)
    when: given(back_analysis) and back_analysis.find == "cohesion"
    shows: [back_analysis.cohesion]
    review: *plausible
  impossible.back_analysis:
    label: {ja: 逆算には、想定するすべり面が必要です。すべり面を入力してください。, en: Back analysis needs the slip that is expected. Give the slip.}
    require: given(slip) or not given(back_analysis)
    refuses: back_analysis.factor
  back_analysis.replaces_strength:
    dismiss: [layers.cohesion, layers.friction_angle]
    when: given(back_analysis)
    clause: 第7章 1.6(3)1)
    reason: {ja: この強度定数は、現況安全率から逆算しました。, en: That strength is worked back from the present factor.}
