# Working stresses in a cracked rectangular section with one layer of tension bars and no axial force.
structures: [concrete_wall, slope_frame]
rules:
  # A profile supplies these long-term values. A load case multiplies them by its `allowable.factor`.
  limits.compression: {label: {ja: コンクリートの長期許容圧縮応力度, en: Long-term allowable compression}, symbol: σca, unit: N/mm2}
  limits.shear: {label: {ja: コンクリートの長期許容せん断応力度, en: Long-term allowable shear}, symbol: τa, unit: N/mm2}
  limits.tension: {label: {ja: コンクリートの長期許容引張応力度, en: Long-term allowable tension}, symbol: σta, unit: N/mm2}
  modular_ratio: {label: {ja: ヤング係数比, en: Modular ratio}, symbol: n}
  shear.is_mean: {label: {ja: 平均せん断応力度による, en: The shear stress is the mean one}, formula: false}
  limits.thick_bar: {label: {ja: 許容応力度を下げる鉄筋径, en: Diameter above which bars are allowed less}, unit: mm}

blocks:
  steel_limit:
    takes:
      bars: {label: {ja: 主鉄筋, en: bars}}
      allowable: {label: {ja: 許容応力度, en: allowable stresses}}  # factor, steel, thick_steel
    rules:
      stretched.diameter: {label: {ja: 引張鉄筋の直径, en: diameter of the bars in tension}, unit: mm, formula: bars.diameter}
      steel_limit:
        label: {ja: 鉄筋の許容引張応力度, en: allowable steel stress}
        symbol: σsa
        unit: N/mm2
        cases:
          - when: stretched.diameter > limits.thick_bar
            then: allowable.thick_steel
          - then: allowable.steel

  cracked_section:
    include: [steel_limit]
    takes:
      moment: {label: {ja: 曲げモーメント, en: moment}, unit: kN·m/m}
      thickness: {label: {ja: 部材厚, en: thickness}, symbol: t, unit: m}
    rules:
      stretched.cover_to_center: {label: {ja: 引張鉄筋の中心までのかぶり, en: cover to the centre of the bars in tension}, unit: mm, formula: bars.cover_to_center}
      stretched.area: {label: {ja: 引張鉄筋の鉄筋量, en: area of the bars in tension}, unit: cm2/m, formula: bars.area}
      breadth: {label: {ja: 部材幅, en: breadth}, symbol: b, unit: mm, formula: unit_width}
      whole.moment: {label: {ja: 曲げモーメント, en: moment}, symbol: M, unit: kN·m, formula: moment * breadth}
      whole.steel: {label: {ja: 鉄筋量, en: steel area}, symbol: As, unit: mm2, formula: stretched.area * breadth}
      effective_depth:
        label: {ja: 有効高, en: effective depth}
        symbol: d
        unit: mm
        formula: thickness - stretched.cover_to_center
      neutral_axis:
        label: {ja: 中立軸の位置, en: depth of the neutral axis}
        symbol: xn
        unit: mm
        formula: modular_ratio * whole.steel / breadth * (sqrt(1 + 2 * breadth * effective_depth / (modular_ratio * whole.steel)) - 1)
      lever:
        label: {ja: 応力中心間距離, en: lever arm}
        symbol: j·d
        unit: mm
        formula: effective_depth - neutral_axis / 3
      concrete_stress:
        label: {ja: コンクリートの圧縮応力度, en: concrete stress}
        symbol: σc
        unit: N/mm2
        formula: 2 * whole.moment / (breadth * neutral_axis * lever)
      steel_stress:
        label: {ja: 鉄筋の引張応力度, en: steel stress}
        symbol: σs
        unit: N/mm2
        formula: whole.moment / (whole.steel * lever)

  crest_section:
    include: [cracked_section]
    rules:
      ratio:
        label: {ja: コンクリートと鉄筋の応力度比の大きい方, en: greater of the concrete's and the steel's stress ratios}
        symbol: ηs
        formula: max(concrete_stress / (allowable.factor * limits.compression), steel_stress / steel_limit)

  reinforced_section:
    include: [cracked_section]
    takes:
      shear_force: {label: {ja: せん断力, en: shear force}, unit: kN/m}
    rules:
      stretched.perimeter: {label: {ja: 引張鉄筋の周長の総和, en: perimeter of the bars in tension}, unit: mm/m, formula: bars.perimeter}
      whole.shear: {label: {ja: せん断力, en: shear force}, symbol: S, unit: kN, formula: shear_force * breadth}
      whole.perimeter: {label: {ja: 周長の総和, en: total perimeter}, symbol: U, unit: mm, formula: stretched.perimeter * breadth}
      top_bars: {label: {ja: 上端筋, en: the bars lie at the top}, formula: false}
      shear_depth:
        label: {ja: せん断応力度に用いる高さ, en: depth that carries the shear}
        unit: mm
        cases: [{when: shear.is_mean, then: effective_depth}, {then: lever}]
      shear_stress:
        label: {ja: せん断応力度, en: shear stress}
        symbol: τ
        unit: N/mm2
        formula: abs(whole.shear) / (breadth * shear_depth)
      bond_stress:
        label: {ja: 付着応力度, en: bond stress}
        symbol: τ0
        unit: N/mm2
        formula: abs(whole.shear) / (whole.perimeter * lever)
      bond_limit:  # A profile supplies it.
        label: {ja: 長期許容付着応力度, en: long-term allowable bond}
        symbol: τ0a
        unit: N/mm2

      # The area at which the steel just reaches its limit: k is the root in (0, 1) of k²(3 − k) = 6m(1 − k).
      balance:
        label: {ja: 必要鉄筋量を求める3次方程式の係数, en: coefficient of the cubic for the required area}
        formula: sqrt(1 + 2 * modular_ratio * moment / (steel_limit * effective_depth^2))
      required_ratio:
        label: {ja: 必要鉄筋量に対する中立軸比, en: neutral axis ratio at the required area}
        formula: 1 + 2 * balance * cos(acos(1 / balance^3) / 3 - 120°)
      whole.required:
        label: {ja: 必要鉄筋量, en: steel area required}
        symbol: As,req
        unit: mm2
        formula: whole.moment / (steel_limit * effective_depth * (1 - required_ratio / 3))
        in_words: {ja: 鉄筋の応力度が許容値に等しくなる鉄筋量, en: the area at which the steel just reaches its limit}
      required_area: {label: {ja: 必要鉄筋量, en: steel area required}, unit: cm2/m, formula: whole.required / breadth}

      concrete:
        label: {ja: コンクリートの圧縮応力度, en: concrete}
        require: concrete_stress <= allowable.factor * limits.compression
        except: &reversed
          - when: moment < 0
            status: fail
            reason: {ja: 曲げモーメントが逆向きで、鉄筋のない側の面が引張になります。, en: The moment is reversed and puts the unreinforced face in tension.}
      steel:
        label: {ja: 鉄筋の引張応力度, en: steel}
        require: steel_stress <= steel_limit
        shows: [required_area]
        except: *reversed
      shear:
        label: {ja: せん断応力度, en: shear}
        require: shear_stress <= allowable.factor * limits.shear
      bond:
        label: {ja: 付着応力度, en: bond}
        require: bond_stress <= allowable.factor * bond_limit
