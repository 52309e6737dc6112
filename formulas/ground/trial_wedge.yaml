# The trial wedge: the greatest thrust over straight slips from the foot of the plane. Part of the block `thrust`.
structures: [concrete_wall]
rules:
  # A profile supplies the angles to try.
  trial.first: {label: {ja: すべり角の下限, en: Flattest slip tried}, unit: °}
  trial.last: {label: {ja: すべり角の上限, en: Steepest slip tried}, unit: °}
  trial.step: {label: {ja: すべり角の刻み, en: Step between slips}, unit: °}

blocks:
  trial_wedge:
    rules:
      on_cut:
        label: {ja: すべり面を切土面までとする, en: the cut bounds the wedge}
        formula: has.cut
      wedge.flattest:
        label: {ja: 最も緩いすべり角, en: flattest slip}
        cases: [{when: on_cut, then: backfill.cut_angle}, {then: trial.first}]
      wedge.angle:
        label: {ja: すべり角, en: slip angle}
        symbol: ω
        unit: °
        axis: {from: wedge.flattest, to: trial.last, step: trial.step}
      wedge.friction:
        label: {ja: すべり面の摩擦角, en: friction on the slip}
        symbol: φ
        cases:
          - when: on_cut and wedge.angle == backfill.cut_angle
            then: min(backfill.cut_friction, backfill.friction_angle)
          - then: backfill.friction_angle

      wedge.spread:
        label: {ja: 高さ当たりのくさびの幅, en: wedge width per unit height}
        formula: 1 / tan(wedge.angle) + tan(face)
      wedge.beyond_berm:
        label: {ja: 平場を越える幅, en: width beyond the berm}
        formula: max(wedge.spread * height - berm, 0)
      wedge.rise:  # A slip flatter than the slope comes out only beyond the slope's top.
        label: {ja: すべり面が地表に出る点の上がり, en: rise of the ground where the slip comes out}
        cases:
          - when: run == 0
            then: 0
          - then: tan(ground.slope) * min(wedge.beyond_berm / max(1 - tan(ground.slope) / tan(wedge.angle), 1e-9), run)
      wedge.width:
        label: {ja: くさびの地表の幅, en: wedge width at the surface}
        symbol: b
        formula: wedge.spread * height + wedge.rise / tan(wedge.angle)
      wedge.soil:
        label: {ja: くさびの土の重量, en: soil in the wedge}
        symbol: Ws
        formula: >
          backfill.unit_weight / 2
          * (wedge.spread * height^2 + wedge.rise * (wedge.beyond_berm + max(wedge.width - berm - run, 0)))

      wedge.strip:
        label: {ja: くさび上の部分載荷, en: strip load on the wedge}
        unit: kN/m
        cases:
          - when: has.strip
            then: load.strip * max(min(start + wedge.width, strip.offset + strip.width) - max(start, strip.offset), 0)
          - then: 0
      wedge.upper_share:
        label: {ja: くさびに載る上段擁壁の反力の割合, en: share of the upper wall's reaction on the wedge}
        formula: 1 - (1 - min(max(start + wedge.width - upper_wall.distance, 0) / upper_wall.base_width, 1))^2
        assumed:
          ja: 上段擁壁の地盤反力は、つま先で最大の三角形分布としました。その背後の土は上載荷重とし、水平力はすべり面が底版の後方に出る場合も残しました（安全側）。
          en: The upper wall's reaction is a triangle that peaks at its toe. The soil behind it is a surcharge, and its horizontal load stays when the slip passes behind it, which errs on the safe side.
      wedge.upper_weight:
        label: {ja: くさび上の上段擁壁とその背面土, en: upper wall and its backfill on the wedge}
        unit: kN/m
        cases:
          - when: has.upper_load
            then: >
              upper_wall.vertical_load * wedge.upper_share
              + backfill.unit_weight * (upper_wall.height - upper_wall.embedment)
              * max(start + wedge.width - upper_wall.distance - upper_wall.base_width, 0)
          - then: 0
      wedge.surcharge:
        label: {ja: くさび上の載荷重, en: load on the wedge}
        symbol: Wq
        formula: load.surcharge * wedge.width + wedge.strip + wedge.upper_weight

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

      wedge.buoyancy:  # Water lightens the soil, but shakes with it.
        label: {ja: 水位以下の土による土圧の増減, en: change of thrust from submerged soil}
        unit: kN/m
        cases:
          - when: has.water
            then: wedge.spread * wet_height^2 / 2 * (water.gain * wedge.per_weight - water.unit_weight * wedge.per_vertical)
          - then: 0
      wedge.upper_push:
        label: {ja: 上段擁壁の水平力による土圧, en: thrust from the upper wall's horizontal load}
        unit: kN/m
        cases:
          - when: has.upper_load
            then: upper_wall.horizontal_load * wedge.upper_share * wedge.per_horizontal
          - then: 0
      wedge.thrust:
        label: {ja: くさびの土圧, en: thrust of the wedge}
        symbol: P
        formula: (wedge.soil + wedge.surcharge) * wedge.per_weight + wedge.buoyancy + wedge.upper_push

      wedge.greatest:
        label: {ja: 最大土圧, en: greatest thrust}
        symbol: P
        max: wedge.thrust
        over: wedge.angle
        where: wedge.spread >= 0 and wedge.divisor > 0 and wedge.thrust >= 0
      wedge.slip:
        label: {ja: 土圧が最大となるすべり角, en: slip angle of the greatest thrust}
        symbol: ω
        pick: wedge.angle
        at: wedge.greatest
      wedge.weight:
        label: {ja: そのくさびの土の重量, en: soil in that wedge}
        symbol: Ws
        pick: wedge.soil
        at: wedge.greatest
      wedge.ratio:
        label: {ja: そのくさびの重量に対する土圧の比, en: thrust per weight of that wedge}
        pick: wedge.per_weight
        at: wedge.greatest
      wedge.buoyancy_thrust:
        label: {ja: そのくさびの浮力による土圧の増減, en: change of thrust under water in that wedge}
        pick: wedge.buoyancy
        at: wedge.greatest
      wedge.soil_thrust:
        label: {ja: そのくさびの土による土圧, en: thrust of the soil in that wedge}
        unit: kN/m
        cases:
          - when: height == 0
            then: 0
          - when: on_cut and 1 / tan(backfill.cut_angle) + tan(face) < 0
            unknown:
              ja: 切土面が壁背面より急で、その間にくさびがありません。切土面の角度を見直すか、backfill.cut_angle を削除してください。
              en: The cut is steeper than the wall's back, so no wedge lies between them. Check backfill.cut_angle, or remove it.
          - when: has.upper_load and upper_wall.distance < start
            unknown:
              ja: 上段擁壁がかかと版の上に載っており、この計算方法は使えません。
              en: The upper wall stands over the heel, where this method does not hold.
          - when: >
              run > 0 and ground.endless and ground.slope + tilt > backfill.friction_angle
              and not (on_cut and backfill.cut_angle > ground.slope)
            needs: [backfill.slope_height]
            unknown:
              ja: 無限斜面が内部摩擦角（地震時は φ − θ）より急なため、土圧が定まりません。のり高を入力してください。
              en: An endless slope steeper than the friction angle (φ − θ in an earthquake) has no greatest wedge. Give the slope's height.
          - when: wedge.slip == trial.first
            unknown:
              ja: 最大土圧がすべり角の範囲の端で生じており、さらに緩いすべり面が支配するおそれがあります。
              en: The greatest thrust lies at the flattest slip tried, so a flatter one may govern.
          - then: wedge.weight * wedge.ratio
