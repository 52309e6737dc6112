# Reinforcing bars: one bar, and a layer of them per metre of width.
structures: [wall, frame]
rules:
  bar_sizes:
    label: {ja: 鉄筋の公称寸法, en: Nominal bar sizes}
    clause: JIS G 3112
    table:
      keys: {size: {category: true}}
      columns: {diameter: {unit: mm}, perimeter: {unit: mm}, area: {unit: mm2}, surface: {category: true}}
      rows:
        - [D10, 9.53, 29.9, 71.33, deformed]
        - [D13, 12.7, 39.9, 126.7, deformed]
        - [D16, 15.9, 50.0, 198.6, deformed]
        - [D19, 19.1, 60.0, 286.5, deformed]
        - [D22, 22.2, 69.8, 387.1, deformed]
        - [D25, 25.4, 79.8, 506.7, deformed]
        - [D29, 28.6, 89.9, 642.4, deformed]
        - [D32, 31.8, 99.9, 794.2, deformed]
        - [D35, 34.9, 109.7, 956.6, deformed]
        - [D38, 38.1, 119.7, 1140, deformed]
        - [D41, 41.3, 129.8, 1340, deformed]
        - [D51, 50.8, 159.6, 2027, deformed]
        # Round bars and wires are circles of their nominal diameter.
        - [R4, 4, 12.57, 12.57, round]
        - [R5, 5, 15.71, 19.63, round]
        - [R6, 6, 18.85, 28.27, round]
        - [R9, 9, 28.27, 63.62, round]
        - [R13, 13, 40.84, 132.7, round]
        - [R16, 16, 50.27, 201.1, round]
        - [R19, 19, 59.69, 283.5, round]
        - [R22, 22, 69.12, 380.1, round]
        - [R25, 25, 78.54, 490.9, round]
        - [R28, 28, 87.96, 615.8, round]
        - [R32, 32, 100.5, 804.2, round]
  unit_width:
    label: {ja: 断面計算の単位幅, en: Width of the strip that is calculated}
    symbol: b
    unit: mm
    value: 1000
  steel.smooth:
    label: {ja: 丸鋼の鋼種, en: The grade is one of round bars}
    formula: steel.grade in ["SR235", "SRR235", "SR295"]

blocks:
  bar:
    rules:
      size:
        label: {ja: 呼び名, en: size}
        help: {ja: D は異形鉄筋、R は丸鋼。, en: "D is deformed, R is round."}
        input:
          choices: &sizes
            [D10, D13, D16, D19, D22, D25, D29, D32, D35, D38, D41, D51, R4, R5, R6, R9, R13, R16, R19, R22, R25, R28, R32]
        hazard: none
        worse: neither
      cover_to_center:
        label: {ja: 鉄筋中心までのかぶり, en: cover to the bar's centre}
        symbol: d′
        unit: mm
        input: {min: 10, max: 1000}
        hazard: none
        worse: neither
      outer_size:
        label: {ja: 外側の配力筋・組立筋, en: bars outside these}
        help: {ja: 主鉄筋より表面側に鉄筋がある場合の呼び名。, en: The size of any bars that lie between these and the surface.}
        input: {choices: *sizes}
        hazard: none
        worse: neither

      diameter:
        label: {ja: 公称直径, en: diameter}
        symbol: D
        unit: mm
        formula: bar_sizes.diameter(size)
      smooth:
        label: {ja: 丸鋼, en: round}
        formula: bar_sizes.surface(size) == "round"
      bar_area:
        label: {ja: 1本の断面積, en: area of one bar}
        symbol: ab
        unit: mm2
        formula: bar_sizes.area(size)
      bar_perimeter:
        label: {ja: 1本の周長, en: perimeter of one bar}
        symbol: ub
        unit: mm
        formula: bar_sizes.perimeter(size)
      outer_diameter:
        label: {ja: 外側の鉄筋の直径, en: diameter of the outer bars}
        symbol: Do
        unit: mm
        cases:
          - when: given(outer_size)
            then: bar_sizes.diameter(outer_size)
          - then: 0
      cover:
        label: {ja: かぶり厚さ, en: clear cover}
        symbol: c0
        unit: mm
        formula: cover_to_center - diameter / 2 - outer_diameter
      least_gap:
        label: {ja: あきの最小値, en: least gap}
        symbol: a0
        unit: mm
        formula: max(1.5 * diameter, 25 mm)
        assumed: {ja: 基準に定めがないため、鉄筋のあきは、径の1.5倍以上かつ25 mm以上としました。, en: "The standard gives no gap between bars, so it is taken as at least 1.5 diameters and 25 mm."}
      inner_edge:
        label: {ja: 表面から鉄筋の内側の縁までの距離, en: depth to the bar's inner edge}
        unit: mm
        formula: cover_to_center + diameter / 2

      fits_grade:
        label: {ja: 鉄筋の呼び名と種類が合いません。丸鋼（SR）には R、異形鉄筋（SD）には D の呼び名を使ってください。, en: "The size does not suit steel.grade. Use R sizes for round bars (SR) and D sizes for deformed bars (SD)."}
        when: steel.grade != "mesh"
        require: smooth == steel.smooth
        refuses: size

  bars:
    include: [bar]
    rules:
      spacing: &spacing
        label: {ja: 間隔, en: spacing}
        symbol: s
        unit: mm
        input: {min: 20, max: 1000, step: 25, cheapest: greatest}
        hazard: none
        worse: higher
      gap:
        label: {ja: あき, en: gap}
        unit: mm
        formula: spacing - diameter
      gap_ratio:
        label: {ja: あきと最小値の比, en: gap over the least}
        formula: gap / least_gap
      breadth: {label: {ja: 部材幅, en: breadth}, symbol: b, unit: mm, formula: unit_width}
      total_area: {label: {ja: 鉄筋量, en: steel area}, symbol: As, unit: mm2, formula: bar_area * breadth / spacing}
      total_perimeter: {label: {ja: 周長の総和, en: total perimeter}, symbol: U, unit: mm, formula: bar_perimeter * breadth / spacing}
      area: {label: {ja: 鉄筋量, en: steel area}, unit: cm2/m, formula: total_area / breadth}
      perimeter: {label: {ja: 周長の総和, en: total perimeter}, unit: mm/m, formula: total_perimeter / breadth}
      fits_spacing:
        label: {ja: 鉄筋が重なります。間隔を鉄筋径より大きくしてください。, en: The bars overlap. Make the spacing greater than their diameter.}
        require: spacing > diameter
        refuses: spacing

  distribution_bars:
    rules:
      size: {label: {ja: 呼び名, en: size}, input: {choices: *sizes}, hazard: none, worse: neither}
      spacing: *spacing
      bar_area: {label: {ja: 1本の断面積, en: area of one bar}, symbol: ab, unit: mm2, formula: bar_sizes.area(size)}
      area: {label: {ja: 鉄筋量, en: steel area}, unit: cm2/m, formula: bar_area / spacing}

  bars_inside:
    takes:
      bars: {label: {ja: 主鉄筋, en: bars}}
      thickness: {label: {ja: 部材厚, en: thickness}, unit: m}
    rules:
      inside:
        label: {ja: 鉄筋の位置, en: Position of the bars}
        reason:
          ja: 鉄筋がコンクリートの外に出ます。引張側の表面から鉄筋中心までの距離を、部材厚に収まる値で入力してください。
          en: "The bars lie outside the concrete. Measure from the face in tension to their centre, within the member's thickness."
        require: bars.diameter / 2 <= bars.cover_to_center <= thickness - bars.diameter / 2
        refuses: bars.cover_to_center
