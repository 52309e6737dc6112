# A beam of a slope frame: plain if its concrete can take the tension, otherwise reinforced.
structures: [slope_frame]
rules:
  bars.frame: {block: bar, label: {ja: 枠の主鉄筋, en: Frame bars}}
  bars.frame.count:
    label: {ja: 引張側の本数, en: number on the face in tension}
    help: {ja: 縦枠・横枠それぞれの引張側の本数。無筋は 0。, en: "In an upright and in a cross beam alike. 0 for plain concrete."}
    symbol: ns
    input: {min: 0, max: 30}
    hazard: none
    worse: neither
  reinforced:
    label: {ja: 鉄筋コンクリート造, en: Reinforced}
    formula: given(bars.frame) and bars.frame.count > 0
  frame.cover:
    label: {ja: 枠の鉄筋の最小かぶり, en: Least cover in the frame}
    symbol: c0
    unit: mm
    formula: min(bars.frame.cover, min(frame.width, frame.depth) - bars.frame.cover_to_center - bars.frame.diameter / 2)
  # A profile supplies these, beside the limits of a reinforced section.
  limits.bond: {label: {ja: 許容付着応力度, en: Allowable bond}, symbol: τba, unit: N/mm2}
  limits.steel: {label: {ja: 鉄筋の許容引張応力度, en: Allowable steel stress}, symbol: σsa, unit: N/mm2}
  limits.plain_shear: {label: {ja: 無筋コンクリートの許容せん断応力度, en: Allowable shear in plain concrete}, symbol: τap, unit: N/mm2}
  impossible.frame_bars:
    block: bars_inside
    with: {bars: bars.frame, thickness: "min(frame.width, frame.depth)"}

blocks:
  beam:
    takes:
      moment: {label: {ja: 曲げモーメント, en: moment}, symbol: M, unit: kN·m}
      shear_force: {label: {ja: せん断力, en: shear force}, symbol: S, unit: kN}
      breadth: {label: {ja: 曲げに対する断面の幅, en: breadth in bending}, symbol: b, unit: m}
      thickness: {label: {ja: 曲げに対する断面の高さ, en: depth in bending}, symbol: h, unit: m}
    rules:
      plain_stress:
        label: {ja: 無筋断面の曲げ引張応力度, en: tension in the plain section}
        symbol: σb
        unit: N/mm2
        formula: 6 * moment / (breadth * thickness^2)
      needs_bars:
        label: {ja: 鉄筋コンクリートとして計算する, en: is calculated as reinforced}
        formula: plain_stress > limits.tension and bars.frame.count > 0
      tension:
        label: {ja: 曲げ引張応力度（無筋）, en: tension as plain concrete}
        when: not needs_bars
        require: plain_stress <= limits.tension
        reason:
          ja: コンクリートだけでは引張に耐えられません。鉄筋（bars.frame）を入れるか、断面を大きくしてください。
          en: The concrete alone cannot take the tension. Give it bars (bars.frame) or a larger section.
      shear:
        label: {ja: せん断応力度（無筋）, en: shear as plain concrete}
        when: not needs_bars
        unit: N/mm2
        require: shear_force / (breadth * thickness) <= limits.plain_shear

      layer.area: {label: {ja: 幅当たりの鉄筋量, en: steel area per breadth}, unit: cm2/m, formula: bars.frame.count * bars.frame.bar_area / breadth}
      layer.perimeter: {label: {ja: 幅当たりの鉄筋の周長, en: perimeter per breadth}, unit: mm/m, formula: bars.frame.count * bars.frame.bar_perimeter / breadth}
      layer.cover_to_center: {label: {ja: 鉄筋中心までのかぶり, en: cover to the bar's centre}, formula: bars.frame.cover_to_center}
      layer.diameter: {label: {ja: 鉄筋の直径, en: bar diameter}, formula: bars.frame.diameter}
      section:
        block: reinforced_section
        when: needs_bars
        with:
          moment: moment / breadth
          shear_force: shear_force / breadth
          thickness: thickness
          breadth: breadth
          bars: layer
          allowable: stresses.long
