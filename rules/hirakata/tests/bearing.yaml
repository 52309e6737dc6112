# 5-2 and 解説5-2(2): allowable bearing by each method.
# The L wall in the normal case: V = 19.44 + 17.28 + 102.06 + 21 = 159.78, H = 27 + 10 = 37, Mr = 189.78, Mo = 42, e = 0.2751,
# greatest pressure 112.36.
# For the formula, θ = atan(37/159.78) = 13.04°, Be = 2.4 − 2e = 1.850 and Df = 0.5.
designs:
  l_wall:
    structure: cantilever
    wall: {height: 3, embedment: 0.5, top_width: 0.3, bottom_width: 0.3, front_batter: 0}
    base: {width: 2.4, thickness: 0.3, toe: 0}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.5}
tests:
  - name: sand
    # qu = 0.3937×18×1.850×38.8/2 + 0.7313×18×0.5×34.15 = 479.09
    design: l_wall
    with: {foundation: {friction_angle: 35, unit_weight: 18}}
    items: {normal.bearing: {status: pass, value: 112.36, limit: 159.7}, foundation.settlement: review}
  - name: looser sand
    # qu = 0.3197×18×1.850×16.6/2 + 0.7313×18×0.5×18.95 = 213.06
    design: l_wall
    with: {foundation: {friction_angle: 30, unit_weight: 18}}
    items: {normal.bearing: {status: fail, value: 112.36, limit: 71.021}}
  - name: friction and cohesion, lighter soil above
    # qu = 0.7313×20×20.7 + 0.2289×18×1.850×6.8/2 + 0.7313×16×0.5×10.7 = 391.25
    design: l_wall
    with: {foundation: {friction_angle: 25, cohesion: 20, unit_weight: 18, unit_weight_above: 16}}
    items: {normal.bearing: {status: pass, value: 112.36, limit: 130.42}}
  - name: the inclination is held to φ
    # qu = 0.7901×30×8.3 + 0.7901×18×0.5×2.5 = 214.52
    design: l_wall
    with: {foundation: {friction_angle: 10, cohesion: 30, unit_weight: 18}}
    items: {normal.bearing: {status: fail, value: 112.36, limit: 71.506}}
  - name: under water (※6)
    # qu = 0.3937×8.2×1.850×38.8/2 + 0.7313×8.2×0.5×34.15 = 218.25
    design: l_wall
    with: {foundation: {friction_angle: 35, unit_weight: 18, submerged: true}}
    items: {normal.bearing: {status: fail, value: 112.36, limit: 72.75}}
  - name: sand by its N value (式5-22)
    # φ = √400 + 15 = 35°. qu = 0.3937×18×1.850×38.8/2 + 0.7313×18×0.5×34.15 = 479.09
    design: l_wall
    with: {foundation: {soil: sandy, n_value: 20, unit_weight: 18}}
    items: {normal.bearing: {status: pass, value: 112.36, limit: 159.7}, foundation.estimate: review}
  - name: clay
    # qu = 1.0000×70×5.1 + 1.0000×18×0.5×1 = 366.00
    design: l_wall
    with: {foundation: {soil: clay, cohesion: 70, unit_weight: 18}}
    items: {normal.bearing: {status: pass, value: 112.36, limit: 122}}
  - name: clay by its unconfined strength (式5-23)
    # qu = 1.0000×50×5.1 + 1.0000×18×0.5×1 = 264.00
    design: l_wall
    with: {foundation: {soil: clay, unconfined_strength: 100, unit_weight: 18}}
    items: {normal.bearing: {status: fail, value: 112.36, limit: 88}}
  - name: clay by its N value (式5-24)
    # C = 12.5×8/2. qu = 1.0000×50×5.1 + 1.0000×18×0.5×1 = 264.00
    design: l_wall
    with: {foundation: {soil: clay, n_value: 8, unit_weight: 18}}
    items: {normal.bearing: {status: fail, value: 112.36, limit: 88}, foundation.estimate: review}
  - name: Df is taken from the bed of a channel
    # qu = 0.3937×18×1.850×38.8/2 + 0.7313×18×0.1×34.15 = 299.29
    design: l_wall
    with: {foundation: {friction_angle: 35, unit_weight: 18}, channel: {depth: 0.4}}
    items: {normal.bearing: {status: fail, value: 112.36, limit: 99.763}}
  - name: large pressure has its own θ and Be
    # V = 187.53, H = 51.59, e = 0.1451, θ = 15.38°. qu = 0.3141×18×2.110×38.8/2 + 0.6874×18×0.5×34.15 = 442.69
    design: l_wall
    with: {foundation: {friction_angle: 35, unit_weight: 18}, seismic: {required: true}}
    items: {large_pressure.bearing: {status: pass, value: 106.49, limit: 442.69}}
  - name: large inertia has its own θ and Be
    # V = 159.78, H = 76.94, e = 0.6914, θ = 25.71°. qu = 0.0704×18×1.017×38.8/2 + 0.5102×18×0.5×34.15 = 181.82
    design: l_wall
    with: {foundation: {friction_angle: 35, unit_weight: 18}, seismic: {required: true}}
    items: {large_inertia.bearing: {status: fail, value: 209.43, limit: 181.82}}
  - name: a plate test on dense sand
    # min(200/2, 360/3) + 12×18×0.5/3
    design: l_wall
    with: {foundation: {unit_weight: 18, plate: {yield_pressure: 200, ultimate_pressure: 360, ground: dense_sand}}}
    items: {normal.bearing: {status: pass, value: 112.36, limit: 136}}
  - name: a plate test on sand
    # min(260/2, 300/3) + 6×18×0.5/3
    design: l_wall
    with: {foundation: {unit_weight: 18, plate: {yield_pressure: 260, ultimate_pressure: 300, ground: sand}}}
    items: {normal.bearing: {status: pass, value: 112.36, limit: 118}}
  - name: a plate test on clay
    # min(200/2, 300/3) + 3×18×0.5/3
    design: l_wall
    with: {foundation: {unit_weight: 18, plate: {yield_pressure: 200, ultimate_pressure: 300, ground: clay}}}
    items: {normal.bearing: {status: fail, value: 112.36, limit: 109}}
  - name: a sounding of 0 half turns
    # 30 + 0.6×0
    design: l_wall
    with: {foundation: {sounding: {half_turns: 0, self_sinking: true}}}
    items: {normal.bearing: {status: fail, value: 112.36, limit: 30}, foundation.settlement: review}
  - name: a sounding of 149 half turns
    # 30 + 0.6×149
    design: l_wall
    with: {foundation: {sounding: {half_turns: 149, self_sinking: false}}}
    items: {normal.bearing: {status: pass, value: 112.36, limit: 119.4}}
  - name: a sounding of 150 half turns
    # 30 + 0.6×150
    design: l_wall
    with: {foundation: {sounding: {half_turns: 150, self_sinking: false}}}
    items: {normal.bearing: {status: pass, value: 112.36, limit: 120}}
  - name: a sounding of 151 half turns
    # 30 + 0.6×150
    design: l_wall
    with: {foundation: {sounding: {half_turns: 151, self_sinking: false}}}
    items: {normal.bearing: {status: pass, value: 112.36, limit: 120}}
  - name: bedrock by 建築基準法施行令 第93条
    design: l_wall
    with: {foundation: {ground: bedrock}}
    items: {normal.bearing: {status: pass, value: 112.36, limit: 1000}}
  - name: cemented sand by 建築基準法施行令 第93条
    design: l_wall
    with: {foundation: {ground: cemented_sand}}
    items: {normal.bearing: {status: pass, value: 112.36, limit: 500}}
  - name: hardpan by 建築基準法施行令 第93条
    design: l_wall
    with: {foundation: {ground: hardpan}}
    items: {normal.bearing: {status: pass, value: 112.36, limit: 300}}
  - name: dense gravel by 建築基準法施行令 第93条
    design: l_wall
    with: {foundation: {ground: dense_gravel}}
    items: {normal.bearing: {status: pass, value: 112.36, limit: 300}}
  - name: dense sand by 建築基準法施行令 第93条
    design: l_wall
    with: {foundation: {ground: dense_sand}}
    items: {normal.bearing: {status: pass, value: 112.36, limit: 200}}
  - name: sand by 建築基準法施行令 第93条
    design: l_wall
    with: {foundation: {ground: sand}}
    items: {normal.bearing: {status: fail, value: 112.36, limit: 50}}
  - name: stiff clay by 建築基準法施行令 第93条
    design: l_wall
    with: {foundation: {ground: stiff_clay}}
    items: {normal.bearing: {status: fail, value: 112.36, limit: 100}}
  - name: clay by 建築基準法施行令 第93条
    design: l_wall
    with: {foundation: {ground: clay}}
    items: {normal.bearing: {status: fail, value: 112.36, limit: 20}}
  - name: stiff loam by 建築基準法施行令 第93条
    design: l_wall
    with: {foundation: {ground: stiff_loam}}
    items: {normal.bearing: {status: fail, value: 112.36, limit: 100}}
  - name: loam by 建築基準法施行令 第93条
    design: l_wall
    with: {foundation: {ground: loam}}
    items: {normal.bearing: {status: fail, value: 112.36, limit: 50}}
  - name: a given 112.3 kN/m²
    design: l_wall
    with: {foundation: {allowable_bearing: 112.3}}
    items: {normal.bearing: {status: fail, value: 112.36, limit: 112.3}}
  - name: a given 112.4 kN/m²
    design: l_wall
    with: {foundation: {allowable_bearing: 112.4}}
    items: {normal.bearing: {status: pass, value: 112.36, limit: 112.4}}
  - name: nothing known of the ground
    design: l_wall
    items: {normal.bearing: {status: unknown, missing: foundation.allowable_bearing}}
  - name: improved ground is for review
    design: l_wall
    with: {foundation: {type: improved, allowable_bearing: 150}}
    items: {normal.bearing: pass, foundation.improvement: review}
  - name: piles are for review
    design: l_wall
    with: {foundation: {type: piles}}
    items: {foundation.piles: review, foundation.stability: unknown}
  - name: a self-sinking layer is for review though the bearing is given
    design: l_wall
    with: {foundation: {allowable_bearing: 150, sounding.self_sinking: true}}
    items: {foundation.settlement: review}
  - name: a given bearing alone is not
    design: l_wall
    with: {foundation.allowable_bearing: 150}
    items: {foundation.settlement: not_applicable}
  - name: an N value that gives no strength leaves the kind of ground to the table
    design: l_wall
    with: {foundation: {soil: gravel, ground: dense_gravel, n_value: 30, unit_weight: 19}}
    items: {normal.bearing: {status: pass, value: 112.36, limit: 300}}
