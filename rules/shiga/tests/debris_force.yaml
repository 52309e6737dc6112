# The impact of moving debris (第7章 1.5(2), 式7-5 and 式7-18).
# Fsm = ρm·v², with v² integrated numerically down the slope and across the ground from d(v²)/ds = 2g·b − 2a·v²/hsm.
# Wedges are polygons tried by 1°, with the thrust at h/3; α is from the vertical.
# Stability by 第7章 2.2, with d = (Mr − Mo)/V.
# Sections: σ = N/b ± 6M/b² (式7-25), M about the centre, and τ = S/b, at the worst depth z.
designs:
  wall:
    structure: gravity
    wall: {height: 5, embedment: 0.5, top_width: 0.8, bottom_width: 3.3, front_batter: 0.5, joint_spacing: 10}
    concrete: {strength: 18}
    backfill: {unit_weight: 19, friction_angle: 30, surcharge: 10, freeboard: 1.5}
    foundation: {friction: 0.6, allowable_bearing: 200}
    fence: {height: 2}
    debris: {slope_height: 22, slope_angle: 38, distance: 3, unit_weight: 17, friction_angle: 30}
    seismic: {importance: important, ground_type: II}
    drainage: {outer_diameter: 76, area_per_hole: 3}
tests:
  - {name: the constants of 表7-5, design: wall, values: {flow.height: 1, flow.force: 94.135, flow.impact: 47.068}}
  - name: at the foot of the slope
    design: wall
    with: {debris: {distance: 0}}
    values: {flow.height: 1, flow.force: 140.79, flow.impact: 70.395}
  - name: a high steep slope of clay
    design: wall
    with: {debris: {slope_height: 60, slope_angle: 55, friction_angle: 20}}
    values: {flow.height: 1, flow.force: 110.6, flow.impact: 55.302}
  - name: ground that slopes down to the wall
    # θd = 10°.
    design: wall
    with: {backfill: {slope_angle: 10}}
    values: {flow.height: 1, flow.force: 141.91, flow.impact: 70.954}
  - name: the design's own constants
    design: wall
    with: {debris: {density: 2, specific_gravity: 2.7, concentration: 0.6, drag: 0.04}}
    values: {flow.height: 1, flow.force: 57.544, flow.impact: 28.772}
  - name: half of a surveyed depth of collapse
    design: wall
    with: {debris: {collapse_depth: 3}}
    items: {debris.freeboard: pass}
    values: {flow.height: 1.5, flow.force: 135.02, flow.impact: 67.509}
  - name: a flow higher than the freeboard
    design: wall
    with: {debris: {collapse_depth: 3.02}}
    items: {debris.freeboard: fail}
    values: {flow.height: 1.51, flow.force: 135.68, flow.impact: 67.842}
  - name: a deposit under 1 m deep sets the height of the flow
    # 3h + h²/(2 tan 38°) = 40/14.
    design: wall
    with: {debris: {slope_height: 8}}
    values: {flow.height: 0.8118, flow.force: 38.981, flow.impact: 19.49}
  - name: debris that stops short exerts nothing
    # The bracket of 式7-5 is negative; it must not pull the wall back.
    design: wall
    with: {debris: {distance: 25, collapse_depth: 2}}
    values: {flow.height: 1, flow.force: 0, flow.impact: 0}
  - name: the wall then carries the earth pressure alone
    # W = 230.62 at x = 2.148. Wedge: h = 3.5, α = 0.00°, δ = 20°, q = 0, ω = 56°, weight 78.50, P = 34.60.
    # Impact 0.5×0.00×1 at y = 4.000. V = 242.46, H = 32.51, Mr = 534.43, Mo = 37.93, d = 2.048.
    design: wall
    with: {debris: {distance: 25, collapse_depth: 2}}
    items:
      impact.eccentricity: {status: pass, value: 0.39775, limit: 1.1}
      impact.sliding: {status: pass, value: 4.4743, limit: 1}
      impact.bearing: {status: pass, value: 126.61, limit: 300}
  - name: a flow 1.5 m high
    # W = 230.62 at x = 2.148. Wedge: h = 3.5, α = 0.00°, δ = 20°, q = 0, ω = 56°, weight 78.50, P = 34.60.
    # Impact 0.5×135.02×1.5 at y = 4.250. V = 242.46, H = 133.78, Mr = 534.43, Mo = 468.30, d = 0.273.
    # At z = 3: b = 2.300, N = 106.80, M = 195.42, S = 107.24. At z = 2: b = 1.800, N = 58.74, M = 113.72, S = 101.93.
    design: wall
    with: {debris: {collapse_depth: 3}}
    items:
      impact.eccentricity: {status: fail, value: 1.3773, limit: 1.1}
      impact.sliding: {status: pass, value: 1.0874, limit: 1}
      impact.bearing: {status: fail, value: 592.71, limit: 300}
      impact.body.compression: {status: pass, value: 0.26809, limit: 6.75}
      impact.body.tension: {status: pass, value: 0.17796, limit: 0.3375}
      impact.body.shear: {status: pass, value: 0.056627, limit: 0.495}
  - name: sections within the flow carry only what is above them
    # At z = 2: b = 1.440, N = 36.90, M = 157.69, S = 162.93.
    design: wall
    with: {wall: {top_width: 0.2, extra_section: 1.25}, backfill: {freeboard: 2}, debris: {collapse_depth: 4}}
    items:
      impact.body.compression: {status: pass, value: 0.4819, limit: 6.75}
      impact.body.tension: {status: fail, value: 0.43065, limit: 0.3375}
      impact.body.shear: {status: pass, value: 0.11315, limit: 0.495}

  # 表7-17 asks for more than 1.0 under the impact. Its other limits are met by equality.
  - name: sliding just under 1
    # 0.3272×242.46/79.58.
    design: wall
    with: {foundation: {friction: 0.3272}}
    items: {impact.sliding: {status: fail, value: 0.99688, limit: 1}}
  - name: sliding just over 1
    # 0.3292×242.46/79.58.
    design: wall
    with: {foundation: {friction: 0.3292}}
    items: {impact.sliding: {status: pass, value: 1.003, limit: 1}}
  - name: exactly 1 fails
    design: wall
    given: {impact.sliding_factor: 1}
    verdict: fail
    items: {impact.sliding: fail}
  - name: and by friction alone too
    design: wall
    with: {foundation: {adhesion: 10}}
    given: {impact.friction_factor: 1}
    items: {impact.sliding_on_friction: fail}
  - name: the other cases at their limits
    design: wall
    given: {normal.sliding_factor: 1.5, seismic.sliding_factor: 1.2, deposit.sliding_factor: 1.2}
    items: {normal.sliding: pass, seismic.sliding: pass, deposit.sliding: pass}
  - name: the other cases just under them
    design: wall
    given: {normal.sliding_factor: 1.499, seismic.sliding_factor: 1.199, deposit.sliding_factor: 1.199}
    items: {normal.sliding: fail, seismic.sliding: fail, deposit.sliding: fail}
  - name: eccentricity at B/6 and B/3
    design: wall
    given: {normal.offset: 0.55, seismic.offset: 1.1, impact.offset: 1.1, deposit.offset: 1.1}
    items:
      normal.eccentricity: pass
      seismic.eccentricity: pass
      impact.eccentricity: pass
      deposit.eccentricity: pass
  - name: eccentricity just beyond B/6 and B/3
    design: wall
    given: {normal.offset: 0.551, seismic.offset: 1.101, impact.offset: 1.101, deposit.offset: 1.101}
    items:
      normal.eccentricity: fail
      seismic.eccentricity: fail
      impact.eccentricity: fail
      deposit.eccentricity: fail
  - name: eccentricity just beyond, towards the heel, B/6 and B/3
    design: wall
    given: {normal.offset: -0.551, seismic.offset: -1.101, impact.offset: -1.101, deposit.offset: -1.101}
    items:
      normal.eccentricity: fail
      seismic.eccentricity: fail
      impact.eccentricity: fail
      deposit.eccentricity: fail
