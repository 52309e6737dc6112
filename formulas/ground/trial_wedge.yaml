# The trial wedge: the greatest thrust over straight slips from the foot of the plane. Part of the block `thrust`.
structures: [concrete_wall]
rules:
  # A profile supplies the angles to try.
  trial.first: {label: {ja: すべり角の下限, en: Flattest slip tried}, unit: °}
  trial.last: {label: {ja: すべり角の上限, en: Steepest slip tried}, unit: °}
  trial.step: {label: {ja: すべり角の刻み, en: Step between slips}, unit: °}
  trial.has_one_peak:
    label: {ja: 土圧の極大が1つ, en: The thrust has one maximum}
    # The thrust has one maximum among the slips that end on the slope, and one among those that end on the level above.
    # Where they meet its gradient can only drop, so there is one in all. Beyond a berm it may rise again.
    formula: >
      ground.plainly_loaded and (backfill.slope_angle == 0 or ground.berm == 0)
      and not (given(line_loads) or given(backfill.cohesion))

blocks:
  trial_wedge:
    include: [wedge, likely_slip]
    rules:
      on_cut:
        label: {ja: すべり面を切土面までとする, en: the cut bounds the wedge}
        formula: has.cut
      from_foot: {label: {ja: 切土面が作用面の下端から立ち上がる, en: the cut rises from the foot of the plane}, formula: on_cut and backfill.cut_offset == 0}
      wedge.flattest:
        label: {ja: 最も緩いすべり角, en: flattest slip}
        cases: [{when: from_foot, then: backfill.cut_angle}, {then: trial.first}]
      wedge.angle:
        label: {ja: すべり角, en: slip angle}
        symbol: ω
        unit: °
        axis: {from: wedge.flattest, to: trial.last, step: trial.step, peak: {at: likely.slip, when: trial.has_one_peak}}
      wedge.along_cut: {label: {ja: すべり面が切土面に沿う, en: the slip runs along the cut}, formula: from_foot and wedge.angle == backfill.cut_angle}
      wedge.cohesion:
        label: {ja: すべり面の粘着力, en: cohesion on the slip}
        symbol: c
        cases: [{when: earth.cohesion > 0 and wedge.along_cut, then: 0}, {then: earth.cohesion}]
      wedge.friction:
        label: {ja: すべり面の摩擦角, en: friction on the slip}
        symbol: φs
        cases:
          - when: wedge.along_cut
            then: min(backfill.cut_friction, retained.angle)
          - then: retained.angle

      # What changes where a slip turns up a cut that stands back.
      bend.thrust: {label: {ja: 切土面に沿う部分による土圧の増減, en: change of thrust along the cut}, symbol: ΔP, <<: &none {unit: kN/m, formula: 0}}
      bend.bare: {label: {ja: 切土面に沿う部分による土圧の増減（局所的な荷重を除く）, en: that change without local loads}, symbol: ΔP0, <<: *none}
      bend.soil: {label: {ja: 切土面に沿う部分による背面土の土圧の増減, en: that change for the soil alone}, symbol: ΔP1, <<: *none}
      bend.buoyancy: {label: {ja: 切土面に沿う部分による浮力の影響の増減, en: that change for the water alone}, symbol: ΔP3, <<: *none}
      bend.width: {label: {ja: 切土面によるくさびの幅の増減, en: change of width by the cut}, unit: m, formula: 0}

      wedge.greatest:
        label: {ja: 土圧合力, en: greatest thrust}
        symbol: P
        max: wedge.thrust + bend.thrust
        over: wedge.angle
        where: wedge.spread >= 0 and wedge.divisor > 0 and wedge.thrust + bend.thrust >= 0
      wedge.slip:
        label: {ja: 土圧が最大となるすべり角, en: slip angle of the greatest thrust}
        symbol: ω
        pick: wedge.angle
        at: wedge.greatest
      wedge.weight:
        label: {ja: 土圧が最大となるくさびの土の重量, en: soil in the governing wedge}
        symbol: Ws
        pick: wedge.soil
        at: wedge.greatest
      wedge.ratio:
        label: {ja: くさびの重量に対する土圧の比, en: thrust per weight of the governing wedge}
        pick: wedge.per_weight
        at: wedge.greatest
      wedge.buoyancy_thrust:
        label: {ja: 浮力による土圧の増減, en: change of thrust under water}
        symbol: P3
        pick: wedge.buoyancy + bend.buoyancy
        at: wedge.greatest
      wedge.soil_change:
        label: {ja: 粘着力と切土面による土圧の増減, en: change of thrust by cohesion and the cut}
        pick: bend.soil - wedge.relief
        at: wedge.greatest
      wedge.soil_thrust:
        label: {ja: 背面土による土圧, en: thrust of the soil}
        symbol: P1
        unit: kN/m
        cases:
          - {when: height == 0, then: 0}
          - {when: wedge.holds and not local.acts, then: wedge.weight * wedge.ratio + wedge.soil_change}
          - {when: wedge.holds, then: local.bare_soil}
      wedge.holds:
        label: {ja: 試行くさび法が成り立つ, en: the trial wedge holds}
        cases:
          - when: on_cut and 1 / tan(backfill.cut_angle) + tan(face) < 0
            unknown:
              ja: 切土面が壁背面より急で、その間にくさびがありません。切土面の角度を見直すか、backfill.cut_angle を削除してください。
              en: The cut is steeper than the wall's back, so no wedge lies between them. Check backfill.cut_angle, or remove it.
          - when: has.upper_load and upper_wall.distance < start
            unknown:
              ja: 上段擁壁がかかと版の上に載っており、この計算方法は使えません。
              en: The upper wall stands over the heel, where this method does not hold.
          - when: >
              run > 0 and ground.endless and ground.slope + tilt > retained.angle
              and not (on_cut and backfill.cut_angle > ground.slope)
            needs: [backfill.slope_height]
            unknown:
              ja: 無限斜面が内部摩擦角（地震時は φ − θ）より急なため、土圧が定まりません。のり高を入力してください。
              en: An endless slope steeper than the friction angle (φ − θ in an earthquake) has no greatest wedge. Give the slope's height.
          - when: wedge.slip == trial.first and not on_cut
            unknown:
              ja: 最大土圧がすべり角の範囲の端で生じており、さらに緩いすべり面が支配するおそれがあります。
              en: The greatest thrust lies at the flattest slip tried, so a flatter one may govern.
          - then: true
