# One wedge of soil between a plane and a straight slip from its foot, and the thrust that holds it.
structures: [concrete_wall]
rules:
  earth.cohesion: {label: {ja: 土圧に見込む粘着力, en: Cohesion that lessens the thrust}, symbol: c, unit: kN/m2, formula: 0}

blocks:
  other_wedge:
    include: [wedge]
    takes:
      load: {label: {ja: 荷重ケース, en: load case}}
      level: {label: {ja: 作用面の下端の高さ, en: level of the plane's foot}, unit: m}
      height: {label: {ja: 作用面の高さ, en: height of the plane}, symbol: h, unit: m}
      face: {label: {ja: 作用面と鉛直面のなす角, en: plane from the vertical}, symbol: α, unit: °}
      wall_friction: {label: {ja: 壁面摩擦角, en: wall friction}, symbol: δ, unit: °}
      start: {label: {ja: 壁背面から作用面までの距離, en: distance from the wall to the plane}, unit: m}
      berm: {label: {ja: 作用面より後ろの平場, en: berm beyond the plane}, symbol: Lb, unit: m}
      run: {label: {ja: 作用面より後ろののり面, en: slope beyond the plane}, symbol: Ls, unit: m}
      wedge.angle: {label: {ja: すべり角, en: slip angle}, symbol: ω, unit: °}
      wedge.friction: {label: {ja: すべり面の摩擦角, en: friction on the slip}, symbol: φs, unit: °}
      wedge.cohesion: {label: {ja: すべり面の粘着力, en: cohesion on the slip}, symbol: c, unit: kN/m2}

  wedge:
    rules:
      wedge.spread:
        label: {ja: 高さ当たりのくさびの幅, en: wedge width per unit height}
        formula: 1 / tan(wedge.angle) + tan(face)
      wedge.beyond_berm:
        label: {ja: 平場より後ろのくさびの幅, en: width beyond the berm}
        symbol: Lw1
        formula: max(wedge.spread * height - berm, 0)
      wedge.rise:  # A slip flatter than the slope comes out only beyond the slope's top.
        label: {ja: すべり面上端での地表面の上がり, en: rise of the ground where the slip comes out}
        symbol: hr
        cases:
          - when: run == 0
            then: 0
          - then: tan(ground.slope) * min(wedge.beyond_berm / max(1 - tan(ground.slope) / tan(wedge.angle), 1e-9), run)
      wedge.width:
        label: {ja: くさびの上面の幅, en: wedge width at the surface}
        symbol: Lw
        formula: wedge.spread * height + wedge.rise / tan(wedge.angle)
      wedge.soil:
        label: {ja: くさびの土の重量, en: soil in the wedge}
        symbol: Ws
        formula: >
          backfill.unit_weight / 2
          * (wedge.spread * height^2 + wedge.rise * (wedge.beyond_berm + max(wedge.width - berm - run, 0)))

      wedge.strip:
        label: {ja: くさび上の部分載荷, en: strip load on the wedge}
        symbol: Wqs
        unit: kN/m
        cases:
          - when: has.strip
            then: load.strip * max(min(start + wedge.width, strip.offset + strip.width) - max(start, strip.offset), 0)
          - then: 0
      wedge.upper_share:
        label: {ja: くさびに載る上段擁壁の反力の割合, en: share of the upper wall's reaction on the wedge}
        symbol: ηu
        formula: 1 - (1 - min(max(start + wedge.width - upper_wall.distance, 0) / upper_wall.base_width, 1))^2
        assumed:
          ja: 上段擁壁の地盤反力は、つま先で最大の三角形分布としました。その背後の土は上載荷重とし、水平力はすべり面が底版の後方に出る場合も残しました（安全側）。
          en: The upper wall's reaction is a triangle that peaks at its toe. The soil behind it is a surcharge, and its horizontal load stays when the slip passes behind it, which errs on the safe side.
      wedge.upper_weight:
        label: {ja: くさび上の上段擁壁とその背面土, en: upper wall and its backfill on the wedge}
        symbol: Wu
        unit: kN/m
        cases:
          - when: has.upper_load
            then: >
              upper_wall.vertical_load * wedge.upper_share
              + backfill.unit_weight * (upper_wall.height - upper_wall.embedment)
              * max(start + wedge.width - upper_wall.distance - upper_wall.base_width, 0)
          - then: 0
      wedge.foot: {label: {ja: 作用面の下端の位置, en: foot of the plane}, formula: ground.start + start + height * tan(face)}
      wedge.next_run: {label: {ja: 次のすべり面の高さ当たりの水平距離, en: run per rise of the next flatter slip}, formula: "1 / tan(max(wedge.angle - trial.step, wedge.angle / 2))"}
      wedge.below: {label: {ja: すべり面が作用面の下端より下に続く高さ, en: height by which the slip goes on below the foot}, unit: m, formula: 0}
      wedge.line_weight:  # The worst slip just reaches the load, and lies between two that are tried. So the steeper one takes it.
        label: {ja: くさび上の線荷重の鉛直力, en: vertical line loads on the wedge}
        symbol: WQ
        unit: kN/m
        sum: vertical
        of: load.list
        where: >
          behind_stem and y > level and x > wedge.foot - min(y - level, height) * tan(face)
          and x <= wedge.foot + min(y - level, height + wedge.rise) * wedge.next_run + wedge.below * (wedge.next_run - 1 / tan(wedge.angle))
      wedge.line_push:
        label: {ja: くさび上の線荷重の水平力, en: horizontal line loads on the wedge}
        symbol: HQ
        unit: kN/m
        sum: horizontal
        of: load.list
        where: >
          not held and y > level and x > wedge.foot - min(y - level, height) * tan(face)
          and x <= wedge.foot + min(y - level, height + wedge.rise) * wedge.next_run + wedge.below * (wedge.next_run - 1 / tan(wedge.angle))
      wedge.surcharge:
        label: {ja: くさび上の載荷重, en: load on the wedge}
        symbol: Wq
        formula: load.surcharge * wedge.width + wedge.strip + wedge.upper_weight + wedge.line_weight

      # The thrust that one unit of vertical, and of horizontal, force on the wedge causes.
      wedge.divisor:
        label: {ja: 土圧の式の分母, en: divisor of the thrust}
        formula: cos(wedge.angle - wedge.friction - face - wall_friction)
      wedge.per_vertical:
        label: {ja: 鉛直力に対する土圧の比, en: thrust per vertical force}
        formula: sin(wedge.angle - wedge.friction) / wedge.divisor
      wedge.per_horizontal:
        label: {ja: 水平力に対する土圧の比, en: thrust per horizontal force}
        formula: cos(wedge.angle - wedge.friction) / wedge.divisor
      wedge.per_weight:
        label: {ja: 重量に対する土圧の比, en: thrust per weight}
        cases:
          - when: load.kh_thrust == 0
            then: wedge.per_vertical
          - then: wedge.per_vertical + load.kh_thrust * wedge.per_horizontal

      wet_height: {label: {ja: 作用面の水深, en: depth of water on the plane}, symbol: hw, formula: "max(water.level - level, 0)"}
      wedge.buoyancy:  # Water lightens the soil, but shakes with it.
        label: {ja: 浮力による土圧の増減, en: change of thrust under water}
        symbol: P3
        unit: kN/m
        cases:
          - when: has.water
            then: wedge.spread * wet_height^2 / 2 * (water.gain * wedge.per_weight - water.unit_weight * wedge.per_vertical)
          - then: 0
      wedge.upper_push:
        label: {ja: 上段擁壁の水平力による土圧, en: thrust from the upper wall's horizontal load}
        symbol: Pu
        unit: kN/m
        cases:
          - when: has.upper_load
            then: upper_wall.horizontal_load * wedge.upper_share * wedge.per_horizontal
          - then: 0
      wedge.crack:
        label: {ja: 引張亀裂の深さ, en: depth of the tension crack}
        symbol: z0
        formula: 2 * wedge.cohesion / backfill.unit_weight * tan(45° + retained.angle / 2)
      wedge.dry: {label: {ja: 水位より上のすべり面の高さ, en: height of the slip above the water}, symbol: hdr, formula: "max(height + wedge.rise - wet_height, 0)"}
      wedge.cohering:  # On level ground this gives Rankine's thrust with no tension.
        label: {ja: 粘着力を見込むすべり面の長さ, en: length of the slip that has cohesion}
        symbol: lc
        formula: (wedge.dry - min(wedge.dry, wedge.crack) * (1 - min(wedge.dry, wedge.crack) / (2 * wedge.crack))) / sin(wedge.angle)
      wedge.relief:
        label: {ja: 粘着力による土圧の低減, en: thrust that the cohesion takes away}
        symbol: Pc
        unit: kN/m
        cases:
          - when: wedge.cohesion > 0
            then: min(wedge.cohesion * wedge.cohering * cos(wedge.friction) / wedge.divisor, max(wedge.soil * wedge.per_weight, 0))
            assumed:
              ja: 粘着力は、水位より上で、引張亀裂の深さまでは 0 から直線的に増すものとし、土の自重による土圧だけを減らすものとしました。
              en: Cohesion acts above the water, grows from 0 down to the depth of the tension crack, and lessens only the thrust of the soil's own weight.
          - then: 0

      wedge.of_soil: {label: {ja: 背面土による土圧, en: thrust of the soil in the wedge}, symbol: P1, formula: wedge.soil * wedge.per_weight - wedge.relief}
      wedge.bare:
        label: {ja: くさびの土圧（局所的な荷重を除く）, en: thrust of the wedge without local loads}
        symbol: P0(ω)
        formula: wedge.of_soil + load.surcharge * wedge.width * wedge.per_weight + wedge.buoyancy
      wedge.thrust:
        label: {ja: くさびの土圧, en: thrust of the wedge}
        symbol: P(ω)
        formula: (wedge.soil + wedge.surcharge) * wedge.per_weight + wedge.buoyancy + wedge.push - wedge.relief
      wedge.push:
        label: {ja: くさび上の水平力による土圧, en: thrust from the horizontal loads on the wedge}
        symbol: PH
        unit: kN/m
        cases: [{when: load.in_soil > 0, then: wedge.upper_push + wedge.line_push * wedge.per_horizontal}, {then: wedge.upper_push}]
