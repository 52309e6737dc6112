# The calculation sheet 重力式擁壁工（衝撃力作用時、崩壊土砂堆積時）, figure by figure; numbers in the names are its sections.
# It rounds a, bu and bd before 式7-5, the impact to 52.6 and the deposit's depth to 2.22. Where a test follows it past
# those roundings, `given` takes its figure.
designs:
  wall:
    structure: gravity
    wall: {height: 4, top_width: 0.5, bottom_width: 2.5, front_batter: 0.5, extra_section: 1.5}
    concrete: {strength: 18, unit_weight: 23}
    backfill: {unit_weight: 19, friction_angle: 30, surcharge: 0, freeboard: 1, cut_angle: 64, cut_friction: 30}
    foundation: {friction: 0.6, allowable_bearing: 300}
    fence: {height: 1.5}
    debris: {slope_height: 30, slope_angle: 40, distance: 3, unit_weight: 18, friction_angle: 30}
tests:
  - name: it fails, on eccentricity under the impact
    # Its fence is also lower than the 2 m of 第3節(6), which the sheet does not check.
    design: wall
    verdict: fail
    items:
      impact.eccentricity: fail
      impact.sliding: pass
      impact.bearing: pass
      capture: pass
      deposit.eccentricity: pass
      deposit.sliding: pass
      deposit.bearing: pass
      fence.height: fail
      impact.body.compression: pass
      impact.body.tension: pass
      impact.body.shear: pass
      deposit.body.compression: pass
      deposit.body.tension: pass
      deposit.body.shear: pass
  - {name: "2, own weight", design: wall, values: {dead.weight: 138, dead.moment: 226.182}}
  - name: 3, the wedges behind the wall
    # It rounds areas to 0.001 m².
    design: wall
    values:
      impact.thrust.wedge.angle: [64, 65, 66, 67, 68, 69]
      impact.thrust.wedge.thrust: [24.035, 23.682, 23.282, 22.838, 22.361, 21.852]
      impact.thrust.wedge.slip: 64
      impact.thrust.wedge.weight: 41.705
      impact.thrust.horizontal: 22.586
      impact.thrust.vertical: 8.220
      impact.thrust.arm: 1
  - name: 4, the force of the moving debris, as printed
    design: wall
    tolerance: 0.003
    values: {flow.height: 1, flow.drag: 0.028, flow.force: 105.1, flow.impact: 52.6}
  - name: 4, the same without rounding
    # a = 0.05/1.8; bu = sin 40° − 0.8/1.8×cos 40°×tan 30°; bd = −0.8/1.8×tan 30°.
    design: wall
    values: {flow.drag: 0.027778, flow.on_slope.drive: 0.44622, flow.on_ground.drive: -0.2566, flow.force: 105.32}
  - name: 5, loads and stability under the impact
    # It prints Fs = 146.220×0.6/75.186 as 1.1, and q = 2×146.220/(3×0.274) as 356.
    design: wall
    given: {flow.impact: 52.6}
    items:
      impact.eccentricity: {status: fail, value: 0.976, limit: 0.833}
      impact.sliding: {status: pass, value: 1.1669, limit: 1}
      impact.bearing: {status: pass, value: 356, limit: 450}
    values:
      impact.thrust_resisting: 20.550
      impact.thrust_overturning: 22.586
      impact.crest.horizontal: 52.600
      impact.crest.moment: 184.100
      impact.vertical: 146.220
      impact.horizontal: 75.186
      impact.resisting_moment: 246.732
      impact.overturning_moment: 206.686
      impact.resultant: 0.274
  - name: 6, the section 1.5 m below the crest under the impact
    # It comes fifth, after the whole metres. N·e = 30.427×1.568.
    design: wall
    given: {flow.impact: 52.6}
    values:
      body.depths: [1, 2, 3, 4, 1.5]
      impact.body.width: {5: 1.25}
      impact.body.upper.weight: {5: 30.199}
      impact.body.thrust.horizontal: {5: 0.627}
      impact.body.thrust.vertical: {5: 0.228}
      impact.body.axial_force: {5: 30.427}
      impact.body.shear_force: {5: 53.227}
      impact.body.moment: {5: 52.705}
      impact.body.centre_moment: {5: 47.71}
  - name: 6, its stresses
    # The wall is cut off at that section. 30.427/1.25×(1 ± 6×1.568/1.25) is printed, rounded up, as 0.21 and 0.16; the
    # limits, rounded down, as 6.75, 0.33 and 0.49. Its shear, 53.227/1.25, is less than the 52.6/1 at z = 1, which the
    # sheet omits.
    design: wall
    with: {wall: {height: 1.5, bottom_width: 1.25, extra_section: null}}
    given: {flow.impact: 52.6}
    items:
      impact.body.compression: {status: pass, value: 0.20755, limit: 6.75}
      impact.body.tension: {status: pass, value: 0.15886, limit: 0.3375}
      impact.body.shear: {status: pass, value: 0.0526, limit: 0.495}
  - name: 7.1 to 7.3, the pocket
    design: wall
    items: {capture: {status: pass, value: 11.23, limit: 9.6}}
    values: {pocket.height: 2.5, debris.volume: 240, debris.width: 25, pocket.depth: 2.22}
  - name: 7.4, the wedges in the deposit
    # 51° to 61°. The points run by 1° from 5°.
    design: wall
    given: {pocket.depth: 2.22}
    values:
      heap.angle: {47: 51, 52: 56, 57: 61}
      heap.weight: {52: 29.916}
      heap.thrust:
        47: 12.877
        48: 12.988
        49: 13.079
        50: 13.137
        51: 13.172
        52: 13.187
        53: 13.181
        54: 13.142
        55: 13.085
        56: 13.005
        57: 12.901
      heap.total: 13.187
  - name: 7.5, the wedges behind the wall, under the deposit
    # It prints qd = 0, but its thrusts carry 18×2.22.
    design: wall
    given: {pocket.depth: 2.22}
    values:
      heap.surcharge: 39.96
      deposit.thrust.wedge.thrust: [57.727, 56.878, 55.927, 54.850, 53.713, 52.492]
      deposit.thrust.wedge.slip: 64
      deposit.thrust.horizontal: 54.246
      deposit.thrust.vertical: 19.744
  - name: 8 and 9, loads and stability under the deposit
    # It prints Fs = 162.254×0.6/66.638 as 1.4, and q = 162.254/2.5×(1 ± 6×0.1022/2.5) as 81 and 50.
    design: wall
    given: {pocket.depth: 2.22}
    items:
      deposit.eccentricity: {status: pass, value: 0.102, limit: 0.833}
      deposit.sliding: {status: pass, value: 1.4609, limit: 1.2}
      deposit.bearing: {status: pass, value: 80.82, limit: 450}
    values:
      deposit.crest.horizontal: 12.392
      deposit.crest.vertical: 4.510
      deposit.crest.moment: 46.346
      deposit.crest.vertical_moment: 11.275
      deposit.thrust_resisting: 49.360
      deposit.thrust_overturning: 54.246
      deposit.vertical: 162.254
      deposit.horizontal: 66.638
      deposit.resisting_moment: 286.817
      deposit.overturning_moment: 100.592
      deposit.resultant: 1.148
      deposit.pressure.least: 48.98
  - name: 10, the section 1.5 m below the crest under the deposit
    # The sheet mixes the coefficients of debris and backfill here (N = 37.297, S = 19.423, N·e = 7.72). These figures
    # apply its section 9 above the section.
    design: wall
    given: {pocket.depth: 2.22}
    values:
      deposit.body.axial_force: {5: 36.847}
      deposit.body.shear_force: {5: 18.297}
      deposit.body.centre_moment: {5: 7.3367}
  - name: 10, its stresses
    # From the forces above; rounded up, they are the printed 0.06 and 0.02. The tension is at z = 1, which the sheet
    # omits: b = 1, N = 21.76, M = 4.998.
    design: wall
    with: {wall: {height: 1.5, bottom_width: 1.25, extra_section: null}}
    given: {pocket.depth: 2.22}
    items:
      deposit.body.compression: {status: pass, value: 0.057651, limit: 6.75}
      deposit.body.tension: {status: pass, value: 0.00823, limit: 0.3375}
      deposit.body.shear: {status: pass, value: 0.014638, limit: 0.495}
