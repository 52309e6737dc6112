# 解説5-2(2): allowable bearing by the capacity formula, a plate test or a screw-weight sounding.
structures: [concrete_wall]
order: 85
rules:
  bearing_factors: {clause: 指針 解説5-2(2)}
  plate_factors: {clause: 指針 解説5-2(2)}

  bearing_soil.buoyancy: {clause: 指針 解説5-2(2) ※6}
  bearing_soil.depth: {formula: "max(site.embedment, 0)", clause: 指針 解説5-2(2)}  # From the lowest ground near the base.
  foundation.sounding_bearing: {clause: 指針 解説5-2(2)}

  limits.ultimate_factor: {value: 3, clause: 指針 表5-1}

  settlement: {clause: 指針 解説5-2(2)}
  foundation.settlement:
    label: {ja: 沈下と液状化, en: Settlement and liquefaction}
    clause: 指針 解説5-2(2)
    when: >
      (foundation.bearing_method == "sounding" or given(foundation.sounding.self_sinking)) and foundation.sounding.self_sinking
      or foundation.bearing_method in ["plate", "sounding", "formula"] and not subsoil.clayey
    review:
      ja: 液状化のおそれがある地盤や、サウンディングで自沈層のある地盤では、有害な沈下・変形が生じないことを確かめてください。
      en: Where the ground may liquefy, or the sounding met a self-sinking layer, confirm that no harmful settlement or deformation will occur.
  foundation.estimate:
    label: {ja: N値による地盤の強度, en: Ground strength from the N value}
    clause: 指針 解説5-2(2)
    when: >
      subsoil.by_n_value and (foundation.bearing_method == "formula" or not given(foundation.friction))
      or foundation.bearing_method == "formula" and subsoil.clayey and given(foundation.n_value)
      and not given(foundation.cohesion) and not given(foundation.unconfined_strength)
    review:
      ja: N値からの推定にはばらつき（内部摩擦角で±8°）があります。安全側であることを確かめ、必要なら試験値を入力してください。
      en: Estimates from the N value scatter, by 8° either way for the friction angle. Confirm that they are safe, or give tested figures.
  foundation.piles: {clause: 指針 5-2(3)}
  foundation.improvement:
    clause: 指針 5-2(3)
    about: [foundation, improvement]
    review:
      ja: 土質調査、改良目標値、施工・管理・効果確認の方法を含む施工計画書と、入力した地盤の値が改良目標値に合うことを確かめてください。
      en: See the works plan, with its soil survey, target strength and methods of execution, control and proof, and confirm that the figures given match the target.
