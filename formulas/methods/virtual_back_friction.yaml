# Friction on the vertical through the heel, in every load case.
method:
  id: virtual_back_friction
  order: 40
  title: {ja: 仮想背面の壁面摩擦角, en: Friction on the virtual back}
  choices:
    slope: {ja: 地表面の傾斜角 β, en: the slope β of the ground}
    virtual_slope: {ja: 仮想のり面傾斜角 β′（地震時は δE）, en: "the virtual slope β′, and δE in an earthquake"}
    none: {ja: 見込まない, en: none}
structures: [concrete_wall]
rules:
  plane.smooth: {formula: uses.virtual_back_friction.none}

# β′ is the slope from the back of the crest to the middle of the level ground that a wedge takes in behind the virtual back.
# So it differs from slip to slip, and that of the greatest thrust counts.
blocks:
  loads:
    rules:
      load.tilts: {formula: uses.virtual_back_friction.virtual_slope and load.kh_thrust > 0}
      load.plane_slope:
        cases:
          - {when: not uses.virtual_back_friction.virtual_slope, then: plane.slope}
          - {when: ground.run == 0, then: 0}
          - {when: ground.berm == 0 and ground.endless, then: ground.slope}
          - then: chord.governing
            assumed:
              ja: 仮想のり面傾斜角 β′ は、すべり角ごとに求めて土圧が最大となるものを用いました。すべり面がのり面に出る場合は、その点までの傾きとしました。
              en: β′ is found for each slip, and that of the greatest thrust is used. Where a slip comes out on the slope, β′ runs to that point.

      chord.angle: {label: {ja: β′ を求めるすべり角, en: slip angle that gives β′}, symbol: ω′, unit: °, axis: {from: trial.first, to: trial.last, step: trial.step}}
      chord.trial:
        label: {ja: β′ を求めるくさび, en: wedge that gives β′}
        symbol: β
        block: other_wedge
        with:
          {load: load, level: level, height: plane.height, face: 0, start: plane.start, berm: plane.berm, run: plane.run,
           wall_friction: chord.dip.load.soil_friction, wedge.angle: chord.angle, wedge.friction: retained.angle, wedge.cohesion: earth.cohesion}
      chord.exit: {label: {ja: 壁背面からすべり面の上端までの距離, en: from the wall to where the slip comes out}, symbol: Lx, formula: plane.start + chord.trial.wedge.width}
      chord.run:
        label: {ja: 壁背面から点 b までの距離, en: from the wall to the point b}
        symbol: Lβ
        formula: min(chord.exit, (max(ground.berm + ground.run, plane.start) + chord.exit) / 2)
      chord.slope:
        label: {ja: 仮想のり面傾斜角, en: virtual slope}
        symbol: β′(ω)
        formula: atan(min(max(chord.run - ground.berm, 0), ground.run) * tan(ground.slope) / chord.run)
      chord.dip: {symbol: β, block: soil_on_soil, with: {load.plane_slope: chord.slope, load.kh_thrust: load.kh_thrust, load.tilts: load.tilts}}
      chord.greatest:
        label: {ja: β′ を求めるくさびの最大土圧, en: greatest thrust of the wedges that give β′}
        symbol: Pβ
        max: chord.trial.wedge.thrust
        over: chord.angle
        where: chord.trial.wedge.divisor > 0
      chord.governing: {label: {ja: 土圧が最大となるくさびの仮想のり面傾斜角, en: virtual slope of the governing wedge}, symbol: β′g, pick: chord.slope, at: chord.greatest}
