# A slip surface and its slices, as the kernels measure them. Arms are about the centre.
structures: [slope, concrete_wall]
rules:
  slices.count:
    label: {ja: スライスの数, en: Number of slices}
    formula: 50
  slices.number:
    label: {ja: スライスの番号, en: Slice}
    symbol: i
    axis: {from: 1, to: slices.count, step: 1}
  slices.probe:
    label: {ja: 対策工の位置, en: Place of the countermeasure}
    cases: [{when: given(restraint.tip.x), then: restraint.tip.x}, {then: 0}]

blocks:
  slip_geometry:
    takes:
      searched: {label: {ja: すべり面を探索する, en: the slip is searched for}}
    rules:
      by_line: {label: {ja: 折れ線のすべり面, en: the slip is a line}, formula: given(slip.line) and not searched}
      center_x: {label: {ja: 中心の x, en: x of the centre}, symbol: x0, formula: slip.center.x}
      center_y: {label: {ja: 中心の y, en: y of the centre}, symbol: y0, formula: slip.center.y}
      given_radius: {label: {ja: 指定した半径, en: radius given}, cases: [{when: by_line, then: 0}, {then: slip.radius}]}
      radius: {label: {ja: 半径, en: radius}, symbol: r, formula: given_radius}
      cut:
        label: {ja: 土塊の分割, en: the mass in slices}
        kernel: slices
        over: slices.number
        using: &slip
          section: section
          center_x: center_x
          center_y: center_y
          radius: radius
          line: slip.line
          follows_line: by_line
          probe: slices.probe
      # For a line, the kernel's radius is how far below it the layers are read.
      above: {label: {ja: 折れ線の直上の地層, en: the layers just above the line}, kernel: slices, over: slices.number, using: {<<: *slip, radius: -0.02 m}}
      below: {label: {ja: 折れ線の直下の地層, en: the layers just below the line}, kernel: slices, over: slices.number, using: {<<: *slip, radius: 0.02 m}}
      layer_above: {label: {ja: 直上の地層の番号, en: index of the layer above}, output: layer, at: above}
      layer_below: {label: {ja: 直下の地層の番号, en: index of the layer below}, output: layer, at: below}

      start: {label: {ja: すべり面の左端, en: left end of the slip}, symbol: xL, output: start, at: cut}
      end: {label: {ja: すべり面の右端, en: right end of the slip}, symbol: xE, output: end, at: cut}
      least_arm: {label: {ja: せん断力の腕の最小値, en: least arm of the shear}, symbol: Rmin, output: least_arm, at: cut}
      probe_level: {label: {ja: 対策工の位置でのすべり面の高さ, en: level of the slip at the countermeasure}, output: probe_level, at: cut}
      clears_body: {label: {ja: すべり面が躯体の下を通る, en: the slip passes below the wall}, output: clears_body, at: cut}

      width: {label: {ja: スライスの幅, en: width of the slice}, symbol: bi, output: width, at: cut}
      length: {label: {ja: すべり面の長さ, en: length of its base}, symbol: li, output: length, at: cut}
      sine: {label: {ja: すべり面の傾きの正弦, en: sine of its base's dip}, symbol: sinαi, output: sine, at: cut}
      cosine: {label: {ja: すべり面の傾きの余弦, en: cosine of its base's dip}, symbol: cosαi, output: cosine, at: cut}
      weight:
        label: {ja: 載荷重を含む重量, en: weight with its load}
        symbol: Wi
        output: weight
        at: cut
        assumed:
          ja: 載荷重はスライスの重量に含め、その慣性力は地表面に作用させました。地層の上面・地下水面・基岩面は、入力した範囲の外では水平に延ばしました。
          en: Loads on the ground count in a slice's weight, with their inertia at the surface. Layer tops, the water table and the bedrock run on level beyond their ends.
      head:
        label: {ja: すべり面上の水頭, en: head of water on its base}
        symbol: hi
        output: head
        at: cut
        assumed:
          ja: 間隙水圧は、地下水面からの鉛直深さによる静水圧（9.8 kN/m³）としました。のり先の湛水は、水圧にも重量にも含めません。
          en: Pore pressure is hydrostatic, at 9.8 kN/m³, by the vertical depth below the water table. Still water at the foot adds neither pressure nor weight.
      weight_arm: {label: {ja: 自重の腕の長さ, en: arm of the weight}, symbol: Rw, output: weight_arm, at: cut}
      shear_arm: {label: {ja: すべり面の腕の長さ, en: arm of the shear}, symbol: Rt, output: shear_arm, at: cut}
      normal_arm: {label: {ja: 底面反力の腕の長さ, en: arm of the normal force}, symbol: Rr, output: normal_arm, at: cut}
      inertia_arm: {label: {ja: 地震力の腕の長さ, en: arm of the inertia}, symbol: Re, output: inertia_arm, at: cut}
