# Earth pressure on a wall that catches no debris (第7章 1.6(1) to (3)).
# Wedges are polygons tried by 1°, with the thrust at h/3; α is from the vertical.
# Stability by 第7章 2.2, with d = (Mr − Mo)/V.
# Sections: σ = N/b ± 6M/b² (式7-25), M about the centre, and τ = S/b, at the worst depth z.
designs:
  wall:
    structure: gravity
    wall: {height: 4, embedment: 0.5, top_width: 0.5, bottom_width: 2.9, front_batter: 0.4, joint_spacing: 10}
    concrete: {strength: 18}
    backfill: {unit_weight: 19, friction_angle: 35, surcharge: 10, freeboard: 1}
    foundation: {friction: 0.6, allowable_bearing: 200}
    drainage: {outer_diameter: 76, area_per_hole: 3}
tests:
  - name: level ground
    # W = 153.00 at x = 1.603. Wedge: h = 3, α = 11.31°, δ = 23.33°, q = 10, ω = 63°, weight 81.95, P = 38.73.
    # V = 175.02, H = 31.87, Mr = 304.70, Mo = 31.87, d = 1.559.
    # At z = 4: b = 2.900, N = 175.02, M = −19.06, S = 31.87.
    design: wall
    given: {normal.load.live: false}
    verdict: pass
    items:
      normal.eccentricity: {status: pass, value: 0.10889, limit: 0.48333}
      normal.sliding: {status: pass, value: 3.2954, limit: 1.5}
      normal.bearing: {status: pass, value: 73.947, limit: 200}
      normal.body.compression: {status: pass, value: 0.073947, limit: 4.5}
      normal.body.tension: {status: pass, value: 0, limit: 0.225}
      normal.body.shear: {status: pass, value: 0.010988, limit: 0.33}
  - name: Coulomb's coefficient for φ = 30° and δ = 20°
    # 0.2973×19×3²/2 (式7-13, 式7-14).
    design: wall
    with: {wall: {front_batter: 0.6}, backfill: {friction_angle: 30, surcharge: 0}}
    values: {normal.thrust.total: 25.419}
  - name: a wall that will settle has δ = φ/2
    # W = 153.00 at x = 1.603. Wedge: h = 3, α = 11.31°, δ = 17.5°, q = 10, ω = 64°, weight 79.43, P = 38.51.
    # V = 171.56, H = 33.74, Mr = 295.36, Mo = 33.74, d = 1.525.
    design: wall
    with: {foundation: {settles: true}}
    given: {normal.load.live: false}
    items:
      normal.eccentricity: {status: pass, value: 0.074927, limit: 0.48333}
      normal.sliding: {status: pass, value: 3.0505, limit: 1.5}
      normal.bearing: {status: pass, value: 68.329, limit: 200}
  - name: an endless slope
    # W = 153.00 at x = 1.603. Wedge: h = 3, α = 11.31°, δ = 23.33°, q = 10, ω = 56°, weight 141.09, P = 52.03.
    # V = 182.58, H = 42.80, Mr = 325.11, Mo = 42.80, d = 1.546.
    design: wall
    with: {backfill: {slope_angle: 20}}
    given: {normal.load.live: false}
    items:
      normal.eccentricity: {status: pass, value: 0.096213, limit: 0.48333}
      normal.sliding: {status: pass, value: 2.5592, limit: 1.5}
      normal.bearing: {status: pass, value: 75.49, limit: 200}
  - name: a berm, a slope and level ground
    # W = 153.00 at x = 1.603. Wedge: h = 3, α = 11.31°, δ = 23.33°, q = 10, ω = 53°, weight 167.55, P = 54.04.
    # V = 183.72, H = 44.46, Mr = 328.19, Mo = 44.46, d = 1.544.
    design: wall
    with: {backfill: {berm: 1, slope_angle: "1:1.5", slope_height: 2}}
    given: {normal.load.live: false}
    items:
      normal.eccentricity: {status: pass, value: 0.094388, limit: 0.48333}
      normal.sliding: {status: pass, value: 2.4795, limit: 1.5}
      normal.bearing: {status: pass, value: 75.723, limit: 200}
  - name: a smooth stable cut
    # δ′ = 2φ/3 on the cut.
    # W = 153.00 at x = 1.603. Wedge: h = 3, α = 11.31°, δ = 23.33°, q = 10, ω = 60°, weight 89.78, P = 53.65.
    # V = 183.50, H = 44.14, Mr = 327.59, Mo = 44.14, d = 1.545.
    design: wall
    with: {backfill: {cut_angle: 60}}
    given: {normal.load.live: false}
    items:
      normal.eccentricity: {status: pass, value: 0.09474, limit: 0.48333}
      normal.sliding: {status: pass, value: 2.4945, limit: 1.5}
      normal.bearing: {status: pass, value: 75.678, limit: 200}
  - name: a rough cut flatter than the worst slip changes nothing
    # W = 153.00 at x = 1.603. Wedge: h = 3, α = 11.31°, δ = 23.33°, q = 10, ω = 63°, weight 81.95, P = 38.73.
    # V = 175.02, H = 31.87, Mr = 304.70, Mo = 31.87, d = 1.559.
    design: wall
    with: {backfill: {cut_angle: 50, cut_friction: 35}}
    given: {normal.load.live: false}
    items:
      normal.eccentricity: {status: pass, value: 0.10889, limit: 0.48333}
      normal.sliding: {status: pass, value: 3.2954, limit: 1.5}
      normal.bearing: {status: pass, value: 73.947, limit: 200}
  - name: an endless slope steeper than φ has no greatest wedge
    design: wall
    with: {backfill: {slope_angle: 36}}
    verdict: incomplete
    items: {normal.sliding: unknown}
  - name: a slope's height needs its angle
    design: wall
    with: {backfill: {slope_height: 3}}
    verdict: incomplete
    items: {normal.sliding: unknown}
  - name: the live load is 10 unless given
    design: wall
    with: {backfill: {surcharge: null}}
    values: {normal.load.surcharge: 10}

  # 1.6(3)4): fallen soil fills the freeboard and rises from the crest at 30°.
  - name: topsoil above
    # W = 153.00 at x = 1.603. Wedge: h = 4, α = 11.31°, δ = 23.33°, q = 10, ω = 49°, weight 449.84, P = 116.29.
    # V = 219.11, H = 95.67, Mr = 419.33, Mo = 127.57, d = 1.332.
    design: wall
    with: {backfill: {topsoil: true}}
    items:
      normal.eccentricity: {status: pass, value: 0.11838, limit: 0.48333}
      normal.sliding: {status: fail, value: 1.3741, limit: 1.5}
      normal.bearing: {status: pass, value: 94.059, limit: 200}
  - name: a remaining slope of 3 m
    # W = 153.00 at x = 1.603. Wedge: h = 4, α = 11.31°, δ = 23.33°, q = 10, ω = 55°, weight 310.87, P = 109.89.
    # V = 215.47, H = 90.41, Mr = 409.76, Mo = 120.55, d = 1.342.
    design: wall
    with: {backfill: {remaining_slope: 3}, fence: {height: 2}}
    items:
      normal.eccentricity: {status: pass, value: 0.10778, limit: 0.48333}
      normal.sliding: {status: fail, value: 1.43, limit: 1.5}
      normal.bearing: {status: pass, value: 90.869, limit: 200}
  - name: just under 5 m is still topsoil
    design: wall
    with: {backfill: {remaining_slope: 4.99}}
    items: {slope_above: not_applicable}
    values: {ground.slope: 30, ground.freeboard: 0}
  - name: from 5 m the debris must be described
    design: wall
    with: {backfill: {remaining_slope: 5}, fence: {height: 2}}
    verdict: incomplete
    items: {slope_above: unknown}
  - name: a steeper surface is kept
    design: wall
    with: {backfill: {topsoil: true, slope_angle: 33}}
    values: {ground.slope: 33}
  - name: a remaining slope does not end an endless one
    design: wall
    with: {backfill: {slope_angle: 20, remaining_slope: 0.5}}
    values: {ground.endless: true, ground.slope: 30}
  - name: nor lower a higher one
    design: wall
    with: {backfill: {slope_angle: 20, slope_height: 3, remaining_slope: 0.5}}
    values: {ground.rise: 3}
  - name: topsoil is heaped on a slope of no height too
    # As with topsoil above.
    design: wall
    with: {backfill: {topsoil: true, slope_height: 0}}
    items: {normal.sliding: {status: fail, value: 1.3741}}

  # 1.6(3)5): up to H + H1 = 15 m, a slope higher than the wall counts as only as high as the wall.
  - name: H1 = 3.99
    design: wall
    with: {backfill: {slope_angle: 34, slope_height: 3.99}}
    values: {ground.rise: 3.99}
  - {name: H1 = 4, design: wall, with: {backfill: {slope_angle: 34, slope_height: 4}}, values: {ground.rise: 4}}
  - {name: H1 = 4.01, design: wall, with: {backfill: {slope_angle: 34, slope_height: 4.01}}, values: {ground.rise: 4}}
  - name: 15 m in all
    # W = 153.00 at x = 1.603. Wedge: h = 3, α = 11.31°, δ = 23.33°, q = 10, ω = 51°, weight 276.99, P = 80.58.
    # V = 198.81, H = 66.29, Mr = 368.92, Mo = 66.29, d = 1.522.
    design: wall
    with: {backfill: {slope_angle: 34, slope_height: 11}}
    given: {normal.load.live: false}
    items:
      normal.eccentricity: {status: pass, value: 0.072258, limit: 0.48333}
      normal.sliding: {status: pass, value: 1.7994, limit: 1.5}
      normal.bearing: {status: pass, value: 78.802, limit: 200}
    values: {ground.rise: 4}
  - name: over 15 m the whole slope counts
    # W = 153.00 at x = 1.603. Wedge: h = 3, α = 11.31°, δ = 23.33°, q = 10, ω = 42°, weight 663.63, P = 91.30.
    # V = 204.90, H = 75.11, Mr = 385.38, Mo = 75.11, d = 1.514.
    design: wall
    with: {backfill: {slope_angle: 34, slope_height: 11.01}}
    given: {normal.load.live: false}
    items:
      normal.eccentricity: {status: pass, value: 0.064242, limit: 0.48333}
      normal.sliding: {status: pass, value: 1.6368, limit: 1.5}
      normal.bearing: {status: pass, value: 80.046, limit: 200}
    values: {ground.rise: 11.01}
  - name: fill as steep as φ is shortened
    design: wall
    with: {backfill: {slope_angle: 35, slope_height: 8}}
    values: {ground.rise: 4}
  - name: a steeper slope is not
    design: wall
    with: {backfill: {slope_angle: 35.1, slope_height: 8}}
    values: {ground.rise: 8}
  - name: nor natural ground
    design: wall
    with: {backfill: {slope_angle: 34, slope_height: 8, state: dense}}
    values: {ground.rise: 8}
  - name: nor fallen topsoil
    design: wall
    with: {backfill: {remaining_slope: 4.9}}
    values: {ground.rise: 4.9}

  # 1.6(5)5): the wedge in an earthquake.
  - name: Mononobe and Okabe's coefficient for φ = 30°, δ = 15° and kh = 0.2
    # 0.4520×19×3²/2 (式7-17).
    design: wall
    with: {wall: {front_batter: 0.6}, backfill: {friction_angle: 30, surcharge: 0}, seismic: {coefficient: 0.2}}
    values: {seismic.thrust.total: 38.646}
  - name: a slope in a large earthquake
    # W = 153.00 at x = 1.603, y = 1.529; kh = 0.24. Wedge: h = 3, α = 11.31°, δ = 17.5°, q = 10, ω = 43°, weight
    # 288.39, P = 116.26.
    # V = 209.03, H = 138.59, Mr = 396.52, Mo = 158.03, d = 1.141.
    # At z = 4: b = 2.900, N = 209.03, M = 64.60, S = 138.59.
    design: wall
    with: {backfill: {slope_angle: 30, slope_height: 2}, seismic: {importance: critical, ground_type: III}}
    items:
      seismic.eccentricity: {status: pass, value: 0.30904, limit: 0.96667}
      seismic.sliding: {status: fail, value: 0.90494, limit: 1.2}
      seismic.bearing: {status: pass, value: 118.16, limit: 300}
      seismic.body.compression: {status: pass, value: 0.11816, limit: 6.75}
      seismic.body.tension: {status: pass, value: 0, limit: 0.3375}
      seismic.body.shear: {status: pass, value: 0.047789, limit: 0.495}
  - name: an endless slope steeper than φ − θ
    # 35° − 11.3° < 25°.
    design: wall
    with: {backfill: {slope_angle: 25}, seismic: {coefficient: 0.2}}
    items: {seismic.sliding: unknown}
