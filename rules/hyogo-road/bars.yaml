# 第3節 1(7) and 第5節 4: the shape, bars, laps and cover of a reinforced wall.
structures: [concrete_wall]
order: 52
rules:
  limits.cover.stem: {value: 40, clause: &cover 第5節 4-3}
  limits.cover.base: {value: 70, clause: *cover}
  cover.usual:
    structures: [cantilever]
    label: {ja: 主鉄筋中心までの標準のかぶり, en: Usual cover to the centre of the main bars}
    require: >
      bars.stem.cover_to_center >= 100 mm and (not has.toe or bars.toe.cover_to_center >= 110 mm)
      and (not has.heel or bars.heel.cover_to_center >= 110 mm)
    level: advice
    clause: *cover
    reason: {ja: たて壁は100 mm、底版は110 mmが標準です。, en: The standard is 100 mm in the stem and 110 mm in the base.}
  shape:
    structures: [cantilever]
    label: {ja: たて壁と底版の形状, en: Shape of stem and base}
    require: >
      footing.toe_end == footing.thickness and footing.heel_end == footing.thickness
      and wall.front_batter <= 0.02 and abs(stem.back_batter) <= 0.005
    level: advice
    clause: 第5節 4-1
    reason: {ja: 底版にはテーパーを、たて壁には勾配（歩道に面する前面の 1:0.02 を除く）を設けないのが標準です。, en: "As standard the base has no taper, and the stem no batter but 1:0.02 beside a footway."}

  bar_combinations:
    label: {ja: 主鉄筋と配力鉄筋の組合せの表, en: Table of main and distribution bars}
    clause: &bars 第3節 1(7)
    table:
      keys: {size: {category: true}, spacing: {unit: mm}}
      columns: {distribution: {category: true}}
      rows:
        - [[D13, D16, D19, D22, D25, D29], 250, D13]
        - [D32, 250, D16]
        - [[D22, D25], 125, D16]
        - [[D29, D32], 125, D19]
  limits.distribution: {value: 1/6, clause: *bars}
  limits.lap: {structures: [reinforced_wall], formula: 200 N/mm2 / (4 * 1.6 N/mm2), clause: *bars}
  detailing.stem: {structures: [cantilever], label: {ja: たて壁の配筋, en: Bars of the stem}, block: detailing, with: {bars: bars.stem, across: bars.stem_distribution}}
  detailing.toe: {structures: [cantilever], label: {ja: つま先版の配筋, en: Bars of the toe}, block: detailing, when: has.toe, with: {bars: bars.toe, across: bars.base_distribution}}
  detailing.heel: {structures: [cantilever], label: {ja: かかと版の配筋, en: Bars of the heel}, block: detailing, when: has.heel, with: {bars: bars.heel, across: bars.base_distribution}}
  bars.compression:
    structures: [cantilever]
    label: {ja: たて壁の圧縮鉄筋と主鉄筋の鉄筋量の比, en: Compression bars over main bars in the stem}
    when: given(bars.stem_front)
    require: bars.stem_front.area / bars.stem.area >= limits.distribution
    level: advice
  laps.stated:
    structures: [reinforced_wall]
    label: {ja: 重ね継手長, en: Laps}
    clause: *bars
    when: not given(bars.stem.lap)
    shows: [laps.stem.required]
    review:
      ja: 重ね継手が、鉄筋径の31.25倍を10 mm単位に切り上げた長さ以上であることを図面で確かめてください。入力すれば照査します。
      en: Confirm on the drawings that each lap is at least 31.25 diameters, rounded up to 10 mm. A lap that is given is checked.
blocks:
  bar_length:
    rules:
      length: {structures: [reinforced_wall], clause: *bars}
  detailing:
    takes:
      bars: {label: {ja: 主鉄筋, en: main bars}}
      across: {label: {ja: 配力鉄筋, en: distribution bars}}
    rules:
      main:
        label: {ja: 主鉄筋の径と間隔の組合せ, en: size and spacing of the main bars}
        require: bar_combinations.has_row(bars.size, bars.spacing)
        level: advice
        clause: *bars
        reason: {ja: 標準は、D13〜D32 の250 mm間隔と、D22〜D32 の125 mm間隔です。, en: "The standard is D13 to D32 at 250 mm, or D22 to D32 at 125 mm."}
      usual_size: {label: {ja: 標準の配力鉄筋, en: usual distribution bar}, formula: "bar_combinations.distribution(bars.size, bars.spacing)", clause: *bars}
      usual_area: {label: {ja: 標準の配力鉄筋1本の断面積, en: area of the usual distribution bar}, symbol: ab0, unit: mm2, formula: bar_sizes.area(usual_size), clause: *bars}
      distribution:
        label: {ja: 配力鉄筋の鉄筋量, en: distribution bars}
        when: given(across) and bar_combinations.has_row(bars.size, bars.spacing)
        require: across.area >= usual_area / 250 mm
        unit: cm2/m
        level: advice
        clause: *bars
