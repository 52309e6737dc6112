# 第5章 4.2: when a sprayed frame is calculated, and its materials.
structures: [sprayed_frame]
order: 55
rules:
  face.is_mild:
    label: {ja: 勾配が緩くのり長が短い, en: The face is gentle and short}
    formula: face.batter >= 1.0 and face.length <= 10 m
    clause: 第5章 4.2(1)1)
    assumed:
      ja: 指針は「1:1.0より緩やか」と「1:1.0より急」だけを定めるため、ちょうど1:1.0は緩い側に含めました。
      en: The guideline speaks only of faces gentler and steeper than 1:1.0, so exactly 1:1.0 is counted with the gentle.
  slide.counts:
    label: {ja: 崩壊に対する設計計算を行う, en: A slide is calculated}
    clause: 第5章 4.2(2)
    cases:
      - {when: not given(slide), then: not face.is_mild}
      - {when: slide.type != "negligible", then: true}
      - {when: face.is_mild and not given(slide.state), then: false}
      - then: slide.state != "stable"
        assumed:
          ja: 崩壊が非常に小さいとして設計計算を省けるのは、崩壊の徴候がないのり面に限りました。
          en: A slide may be called very small, and go uncalculated, only on a face with no signs of failure.
  limits.span:
    label: {ja: 横枠の検討を省ける枠スパン, en: Span up to which the cross beam needs no check}
    unit: m
    cases:
      - {when: 'infill.type in ["concrete", "growing_medium"]', then: 1.5, clause: 第5章 4.2(1)3)}
      - {then: 1.2, clause: 第5章 4.2(1)2)}
  upright: {when: slide.counts, clause: 第5章 4.2(2)}
  cross_beam:
    clause: 第5章 4.2(1)4)
    when: face.batter < 1.0 or max(frame.span, frame.pitch) > limits.span
  section:
    label: {ja: 設計計算を省く枠の断面, en: Section of a frame that is not calculated}
    when: not slide.counts
    require: min(frame.width, frame.depth) >= 0.15 m
    level: advice
    clause: 第5章 4.2(1)2)
  slide.size:
    label: {ja: 予想される崩壊の規模, en: Size of the slide expected}
    clause: 第5章 4.2(1)2)
    when: not slide.counts and not face.is_mild
    review:
      ja: 崩壊が非常に小さいとの入力により、縦枠の設計計算を省きました。その根拠を確かめてください。
      en: The upright was not calculated, because the slide is stated to be very small. See the grounds for that.

  # The figures are for 15 N/mm². Higher ones need a trial or special curing, and are not taken.
  concrete.strength:
    label: {ja: 設計基準強度, en: Design strength}
    require: concrete.strength >= 15 N/mm2
    clause: 第5章 4.2(5)
  limits.tension: {value: 0.19, clause: 第5章 4.2(5)}
  limits.compression: {value: 5, clause: 第5章 4.2(5)}
  limits.shear: {value: 0.33, clause: 第5章 4.2(5)}
  limits.plain_shear:
    formula: min(concrete.strength, 15 N/mm2) / 100 + 0.15 N/mm2
    clause: 第7章 表7-9(2)
  limits.bond:
    clause: 第5章 4.2(5)
    cases: [{when: bars.frame.smooth, then: 0.65}, {then: 1.3}]
  limits.steel:
    clause: 第5章 4.2(5)
    cases: [{when: bars.frame.smooth, then: 140}, {then: 160}]
  cover:
    label: {ja: かぶり, en: Cover}
    when: reinforced
    require: frame.cover >= 40 mm
    clause: 第5章 4.2(5)

  mix.water_cement:
    label: {ja: 水セメント比, en: Water to cement ratio}
    when: mix.material == "mortar"
    require: mix.water_cement <= limits.water_cement
  limits.water_cement: {label: {ja: 水セメント比の上限, en: Greatest water to cement ratio}, value: 60, unit: "%", clause: 第5章 表5-11}
  mix.cement:
    label: {ja: 単位セメント量, en: Cement content}
    when: mix.material == "mortar"
    require: mix.cement >= 400 kg/m3
    clause: 第5章 表5-11
  form_wire:
    label: {ja: 金網型枠の線径, en: Wire of the mesh form}
    when: given(frame.form_wire)
    require: frame.form_wire >= 2 mm
    level: advice
    clause: 第5章 4.2(7)
  workmanship:
    label: {ja: 配合と型枠, en: Mix and formwork}
    clause: 第5章 表5-11, 第5章 4.2(7)
    about: [mix, frame]
    review:
      ja: モルタルがフロー値120程度の硬練り（空気量4%程度）で、型枠が密実に充填でき、硬化まで動かないよう固定されることを確かめてください。
      en: Confirm a stiff mortar (flow about 120, air about 4 %), and forms that fill solidly and are held until it hardens.
