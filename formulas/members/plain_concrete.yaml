# The body and footing of a plain concrete wall, as uncracked sections.
structures: [plain_wall]
order: 40
rules:
  body.step: {label: {ja: 照査断面の間隔, en: Step between sections}, unit: m}  # A profile supplies it.
  body.extra:
    label: {ja: 追加の照査断面の深さ, en: Depth of the extra section}
    cases: [{when: given(wall.extra_section), then: wall.extra_section}, {then: stem.height}]
  body.depths:
    label: {ja: 照査断面の深さ, en: Depth of the section}
    symbol: z
    unit: m
    axis: {from: "min(body.step, stem.height)", to: stem.height, step: body.step, points: [body.extra]}
  limits.body_tension:
    label: {ja: 壁体の長期許容引張応力度, en: Long-term allowable tension in the body}
    unit: N/mm2
    formula: limits.tension

blocks:
  members:
    include: [base_forces, laden_slabs]
    takes:
      allowable: {label: {ja: 許容応力度, en: allowable stresses}}
    rules:
      body:
        label: {ja: 壁体, en: Body}
        block: plain_body
        with: {load: load, allowable: allowable, depth: body.depths}
      toe:
        label: {ja: つま先, en: Toe}
        block: plain_slab
        when: has.toe and on_ground
        with: {moment: worst_toe_moment, shear_force: worst_toe_shear, allowable: allowable}
      heel:
        label: {ja: かかと, en: Heel}
        block: plain_slab
        when: has.heel and on_ground
        with: {moment: worst_heel_moment, shear_force: worst_heel_shear, allowable: allowable}

  plain_body:
    include: [above_section]
    takes:
      allowable: {label: {ja: 許容応力度, en: allowable stresses}}
    rules:
      thrust: {block: bounded_thrust}
      water_weight:
        label: {ja: 壁背面の水圧の鉛直成分, en: vertical part of the water pressure}
        symbol: Pwv
        formula: water_force * stem.back_batter
      axial_force:
        label: {ja: 軸力, en: axial force}
        symbol: Nz
        formula: upper.weight + thrust.vertical + water_weight + crest.vertical + listed.axial
      vertical_moment:
        label: {ja: 鉛直力のつま先回りのモーメント, en: moment of the vertical forces about the toe}
        symbol: MN
        unit: kN·m/m
        formula: >
          upper.moment + thrust.vertical * (front + width - thrust.arm * stem.back_batter)
          + water_weight * (front + width - thrust.wet_height / 3 * stem.back_batter) + crest.vertical_moment + listed.axial_moment
      centre_moment:
        label: {ja: 断面の中心回りのモーメント, en: moment about the section's centre}
        symbol: Mz
        unit: kN·m/m
        formula: moment + axial_force * (front + width / 2) - vertical_moment
      bending:
        label: {ja: 照査に用いる曲げモーメント, en: moment to be judged}
        unit: kN·m/m
        formula: abs(centre_moment)
      compression_stress:
        label: {ja: 最大の縁圧縮応力度, en: greatest edge compression}
        symbol: σc1
        unit: N/mm2
        max: axial_force * unit_width / (unit_width * width) + 6 * (bending * unit_width) / (unit_width * width^2)
        over: depth
      tension_stress:
        label: {ja: 最大の縁引張応力度, en: greatest edge tension}
        symbol: σc2
        unit: N/mm2
        max: max(6 * (bending * unit_width) / (unit_width * width^2) - axial_force * unit_width / (unit_width * width), 0)
        over: depth
      shear_stress:
        label: {ja: 最大のせん断応力度, en: greatest shear stress}
        symbol: τmax
        unit: N/mm2
        max: abs(shear_force * unit_width) / (unit_width * width)
        over: depth
      compression:
        label: {ja: 圧縮応力度, en: compression}
        require: compression_stress <= allowable.factor * limits.compression
      tension:
        label: {ja: 引張応力度, en: tension}
        require: tension_stress <= allowable.factor * limits.body_tension
      shear:
        label: {ja: せん断応力度, en: shear}
        require: shear_stress <= allowable.factor * limits.shear

  plain_key:
    takes:
      moment: {label: {ja: 曲げモーメント, en: moment}, symbol: M, unit: kN·m/m}
      shear_force: {label: {ja: せん断力, en: shear force}, symbol: S, unit: kN/m}
      allowable: {label: {ja: 許容応力度, en: allowable stresses}}
    rules:
      tension:
        label: {ja: 曲げ引張応力度, en: tension}
        unit: N/mm2
        require: 6 * (moment * unit_width) / (unit_width * key.width^2) <= allowable.factor * limits.tension
      shear:
        label: {ja: せん断応力度, en: shear}
        unit: N/mm2
        require: shear_force * unit_width / (unit_width * key.width) <= allowable.factor * limits.shear

  plain_slab:
    takes:
      moment: {label: {ja: 曲げモーメント, en: moment}, symbol: M, unit: kN·m/m}
      shear_force: {label: {ja: せん断力, en: shear force}, symbol: S, unit: kN/m}
      allowable: {label: {ja: 許容応力度, en: allowable stresses}}
    rules:
      tension:
        label: {ja: 曲げ引張応力度, en: tension}
        unit: N/mm2
        require: 6 * abs(moment * unit_width) / (unit_width * footing.thickness^2) <= allowable.factor * limits.tension
      shear:
        label: {ja: せん断応力度, en: shear}
        unit: N/mm2
        require: abs(shear_force * unit_width) / (unit_width * footing.thickness) <= allowable.factor * limits.shear
