# A leaning catch wall in the four cases of 第7章 表7-12.
# Wedges are polygons tried by 1°, with the thrust at h/3; α is from the vertical.
# Stability by 第7章 2.2, with d = (Mr − Mo)/V.
# Sections: σ = N/b ± 6M/b² (式7-25), M about the centre, and τ = S/b, at the worst depth z.
designs:
  wall:
    structure: leaning
    wall: {height: 6, embedment: 0.6, top_width: 1.2, bottom_width: 3, front_batter: 0.4, joint_spacing: 10}
    concrete: {strength: 21}
    backfill: {unit_weight: 20, friction_angle: 35, surcharge: 10, freeboard: 1}
    foundation: {friction: 0.6, allowable_bearing: 300}
    fence: {height: 2}
    shown: {slope_stands: true}
    debris: {slope_height: 12, slope_angle: 45, distance: 2.5, unit_weight: 18, friction_angle: 35}
    seismic: {importance: important, ground_type: II}
    drainage: {outer_diameter: 76, area_per_hole: 3}
tests:
  - name: it passes with the slope clear of its wedge
    # 5/tan 62.5° = 2.603.
    design: wall
    with: {debris: {distance: 2.7}}
    verdict: pass
    items: {construction_joints: review}
  - name: the normal case
    # W = 283.50 at x = 2.143. Wedge: h = 5, α = −5.71°, δ = 23.33°, q = 10, ω = 57°, weight 164.82, P = 61.92.
    # V = 302.25, H = 59.02, Mr = 666.87, Mo = 98.36, d = 1.881.
    # At z = 6: b = 3.000, N = 302.25, M = −115.13, S = 59.02.
    design: wall
    given: {normal.load.live: false}
    items:
      normal.eccentricity: {status: pass, value: 0.38092, limit: 0.5}
      normal.sliding: {status: pass, value: 3.0728, limit: 1.5}
      normal.bearing: {status: pass, value: 177.5, limit: 300}
      normal.body.compression: {status: pass, value: 0.1775, limit: 5.25}
      normal.body.tension: {status: pass, value: 0, limit: 0.2625}
      normal.body.shear: {status: pass, value: 0.019673, limit: 0.36}
  - name: an earthquake
    # W = 283.50 at x = 2.143, y = 2.571; kh = 0.15. Wedge: h = 5, α = −5.71°, δ = 17.5°, q = 10, ω = 50°, weight
    # 221.73, P = 89.65.
    # V = 301.82, H = 130.29, Mr = 665.51, Mo = 255.62, d = 1.358.
    # At z = 6: b = 3.000, N = 301.82, M = 42.84, S = 130.29.
    design: wall
    items:
      seismic.eccentricity: {status: pass, value: 0.14195, limit: 1}
      seismic.sliding: {status: pass, value: 1.3899, limit: 1.2}
      seismic.bearing: {status: pass, value: 129.17, limit: 450}
      seismic.body.compression: {status: pass, value: 0.12917, limit: 7.875}
      seismic.body.tension: {status: pass, value: 0, limit: 0.39375}
      seismic.body.shear: {status: pass, value: 0.04343, limit: 0.54}
  - name: the impact
    # W = 283.50 at x = 2.143. Wedge: h = 5, α = −5.71°, δ = 23.33°, q = 0, ω = 57°, weight 137.35, P = 51.60.
    # Impact 0.5×56.60×1 at y = 5.500. V = 299.12, H = 77.48, Mr = 656.97, Mo = 237.61, d = 1.402.
    # At z = 6: b = 3.000, N = 299.12, M = 29.32, S = 77.48. At z = 2: b = 1.800, N = 68.12, M = 26.77, S = 30.27.
    design: wall
    items:
      impact.eccentricity: {status: pass, value: 0.098024, limit: 1}
      impact.sliding: {status: pass, value: 2.3164, limit: 1}
      impact.bearing: {status: pass, value: 119.26, limit: 450}
      impact.body.compression: {status: pass, value: 0.11926, limit: 7.875}
      impact.body.tension: {status: pass, value: 0.011726, limit: 0.39375}
      impact.body.shear: {status: pass, value: 0.025827, limit: 0.54}
  - name: the overhang takes from the pocket
    # 3×2.5 + 3²/2 less 0.1×1/2 beside the back and 0.1×2 before the fence, against 80/17.
    design: wall
    items: {capture: {status: pass, value: 11.75, limit: 4.7059}}
  - name: the depth of the deposit
    # By bisection on the polygon.
    design: wall
    values: {pocket.depth: 1.4822}
  - name: under a back at 1:0.3 the overhang counts only as high as the deposit
    design: wall
    with: {wall: {bottom_width: 1.8}}
    values: {pocket.depth: 1.5352}
    items:
      deposit.eccentricity: {status: pass, value: 0.44799, limit: 0.6}
      deposit.sliding: {status: pass, value: 2.1127, limit: 1.2}
  - name: and so where the deposit ends on rising ground
    design: wall
    with: {wall: {bottom_width: 1.8}, backfill: {slope_angle: 20}, debris: {distance: 8}}
    values: {pocket.depth: 1.9336}
  - name: a deposit below the crest
    # The polygon gives this. The rules deduct the overhang up to the crest, which deepens it a little.
    design: wall
    with: {wall: {bottom_width: 1.8}, debris: {distance: 3, slope_height: 6}}
    tolerance: 0.015
    values: {pocket.depth: 0.86507, flow.height: 0.86507}
  - name: the deposit, at that depth
    # It reaches the upright fence, so its wedge has α = 0.
    # W = 283.50 at x = 2.143. Wedge: h = 5, α = −5.71°, δ = 23.33°, q = 26.68, ω = 57°, weight 210.64, P = 79.14.
    # Deposit: hd = 1.482, ω = 59°, Pd = 4.83 at y = 5.494. V = 309.37, H = 79.86, Mr = 690.17, Mo = 150.09, d = 1.746.
    # At z = 6: b = 3.000, N = 309.37, M = −76.02, S = 79.86.
    design: wall
    given: {pocket.depth: 1.4822}
    items:
      deposit.eccentricity: {status: pass, value: 0.24571, limit: 1}
      deposit.sliding: {status: pass, value: 2.3243, limit: 1.2}
      deposit.bearing: {status: pass, value: 153.8, limit: 450}
      deposit.body.compression: {status: pass, value: 0.1538, limit: 7.875}
      deposit.body.tension: {status: pass, value: 0, limit: 0.39375}
      deposit.body.shear: {status: pass, value: 0.026621, limit: 0.54}
  - name: a deposit that fills the pocket
    # 370/29 exceeds the pocket.
    # W = 283.50 at x = 2.143. Wedge: h = 5, α = −5.71°, δ = 23.33°, q = 54, ω = 57°, weight 285.69, P = 107.34.
    # Deposit: hd = 3.000, ω = 59°, Pd = 19.80 at y = 6.000. V = 323.84, H = 120.48, Mr = 738.63, Mo = 279.56,
    # d = 1.418.
    # At z = 6: b = 3.000, N = 323.84, M = 26.69, S = 120.48.
    design: wall
    with: {debris: {slope_height: 45}}
    items:
      deposit.eccentricity: {status: pass, value: 0.082415, limit: 1}
      deposit.sliding: {status: pass, value: 1.6128, limit: 1.2}
      deposit.bearing: {status: pass, value: 125.74, limit: 450}
      deposit.body.compression: {status: pass, value: 0.12574, limit: 7.875}
      deposit.body.tension: {status: pass, value: 0, limit: 0.39375}
      deposit.body.shear: {status: pass, value: 0.040159, limit: 0.54}
      capture: fail

  # 表7-17 note 3: on rock, with a stable cut behind, the resultant may lie behind the middle third.
  - name: on rock before a stable cut
    # W = 175.50 at x = 1.769. Wedge: h = 6, α = −16.70°, δ = 23.33°, q = 0, ω = 66°, weight 52.28, P = 43.82.
    # V = 180.56, H = 43.52, Mr = 321.64, Mo = 87.05, d = 1.299.
    # At z = 6: b = 1.600, N = 180.56, M = −90.14, S = 43.52.
    design: wall
    with:
      wall: {top_width: 1, bottom_width: 1.6}
      debris: null
      seismic: null
      backfill: {freeboard: 0, surcharge: 0, cut_angle: 66, cut_stable: true}
      foundation: {soil: rock, allowable_bearing: 600}
    items:
      normal.eccentricity: {status: pass, value: 0.49923, limit: 0.8}
      normal.sliding: {status: pass, value: 2.4892, limit: 1.5}
      normal.bearing: {status: pass, value: 400.22, limit: 600}
      normal.body.compression: {status: pass, value: 0.32412, limit: 5.25}
      normal.body.tension: {status: pass, value: 0.098417, limit: 0.2625}
      normal.body.shear: {status: pass, value: 0.027202, limit: 0.36}
  - name: a cut that is not stated to be stable
    design: wall
    with:
      wall: {top_width: 1, bottom_width: 1.6}
      debris: null
      seismic: null
      backfill: {freeboard: 0, surcharge: 0, cut_angle: 66}
      foundation: {soil: rock, allowable_bearing: 600}
    items: {normal.eccentricity: {status: fail, value: 0.49923, limit: 0.26667}}
  - name: a stable cut too far back to govern
    # ω = 52°, P = 51.50. V = 181.45, d = 1.220.
    design: wall
    with:
      wall: {top_width: 1, bottom_width: 1.6}
      debris: null
      seismic: null
      backfill: {freeboard: 0, surcharge: 0, cut_angle: 30, cut_friction: 35, cut_stable: true}
      foundation: {soil: rock, allowable_bearing: 600}
    items: {normal.eccentricity: {status: fail, value: 0.41953, limit: 0.26667}}
  - name: the note holds without the surcharge too
    design: wall
    with:
      wall: {top_width: 1, bottom_width: 1.6}
      debris: null
      seismic: null
      backfill: {freeboard: 0, cut_angle: 66, cut_stable: true}
      foundation: {soil: rock, allowable_bearing: 600}
    items: {unloaded.eccentricity: {status: pass, value: 0.49923, limit: 0.8}}
  - name: the same on soil
    # W = 175.50 at x = 1.769. Wedge: h = 6, α = −16.70°, δ = 23.33°, q = 0, ω = 66°, weight 52.28, P = 43.82.
    # V = 180.56, H = 43.52, Mr = 321.64, Mo = 87.05, d = 1.299.
    design: wall
    with:
      wall: {top_width: 1, bottom_width: 1.6}
      debris: null
      seismic: null
      backfill: {freeboard: 0, surcharge: 0, cut_angle: 66, cut_stable: true}
      foundation: {soil: gravel}
    items:
      normal.eccentricity: {status: fail, value: 0.49923, limit: 0.26667}
      normal.sliding: {status: pass, value: 2.4892, limit: 1.5}
      normal.bearing: {status: fail, value: 400.22, limit: 300}
  - name: on rock with no stable cut
    # W = 175.50 at x = 2.046. Wedge: h = 6, α = −21.80°, δ = 23.33°, q = 0, ω = 50°, weight 158.08, P = 42.07.
    # V = 176.62, H = 42.05, Mr = 361.80, Mo = 84.11, d = 1.572.
    design: wall
    with:
      wall: {top_width: 1, bottom_width: 1.6, front_batter: 0.5}
      debris: null
      backfill: {freeboard: 0, surcharge: 0}
      foundation: {soil: rock, allowable_bearing: 600}
    items:
      normal.eccentricity: {status: fail, value: 0.7722, limit: 0.26667}
      normal.sliding: {status: pass, value: 2.5199, limit: 1.5}
      normal.bearing: {status: fail, value: 4235.6, limit: 600}
  - name: on rock, but the resultant leaves the base behind
    # W = 128.25 at x = 1.900. Wedge: h = 6, α = −24.23°, δ = 23.33°, q = 0, ω = 60°, weight 45.85, P = 34.54.
    # V = 127.71, H = 34.53, Mr = 242.60, Mo = 69.07, d = 1.359.
    design: wall
    with:
      wall: {top_width: 0.8, bottom_width: 1.1, front_batter: 0.5}
      debris: null
      backfill: {freeboard: 0, surcharge: 0, cut_angle: 60, cut_stable: true}
      foundation: {soil: rock, allowable_bearing: 600}
    items:
      normal.eccentricity: {status: fail, value: 0.80879, limit: 0.55}
      normal.sliding: {status: pass, value: 2.219, limit: 1.5}
      normal.bearing: fail
  - name: the note does not excuse a resultant in front
    # W = 168.75 at x = 1.433. Wedge: h = 6, α = −6.65°, δ = 23.33°, q = 0, ω = 55°, weight 210.07, P = 114.17.
    # V = 201.52, H = 109.36, Mr = 308.50, Mo = 218.73, d = 0.445.
    design: wall
    with:
      wall: {top_width: 0.7, bottom_width: 1.8, front_batter: 0.3}
      debris: null
      backfill: {freeboard: 0, surcharge: 0, cut_angle: 55, cut_stable: true}
      foundation: {soil: rock, allowable_bearing: 600}
    items:
      normal.eccentricity: {status: fail, value: 0.45452, limit: 0.3}
      normal.sliding: {status: fail, value: 1.1056, limit: 1.5}
      normal.bearing: {status: pass, value: 301.57, limit: 600}

  # 1.5(3)2): sliding by friction alone.
  - name: without its adhesion it still holds
    # The factors of the cases above.
    design: wall
    with: {foundation: {friction: 0.6, adhesion: 50}}
    given: {pocket.depth: 1.4822}
    items:
      normal.sliding_on_friction: {status: pass, value: 3.0728, limit: 1.5}
      seismic.sliding_on_friction: {status: pass, value: 1.3899, limit: 1.2}
      impact.sliding_on_friction: {status: pass, value: 2.3164, limit: 1}
      deposit.sliding_on_friction: {status: pass, value: 2.3243, limit: 1.2}
  - name: with a quarter of the friction it does not
    # A quarter of each.
    design: wall
    with: {foundation: {friction: 0.15, adhesion: 50}}
    given: {pocket.depth: 1.4822}
    items:
      normal.sliding_on_friction: {status: fail, value: 0.7682, limit: 1.5}
      seismic.sliding_on_friction: {status: fail, value: 0.34747, limit: 1.2}
      impact.sliding_on_friction: {status: fail, value: 0.5791, limit: 1}
      deposit.sliding_on_friction: {status: fail, value: 0.58108, limit: 1.2}

  # 表7-12: the live load may be absent, and the wall then leans back the most.
  - name: without its surcharge
    # Wedge: ω = 57°, P = 51.60. V = 299.12, H = 49.18, d = 1.922. At z = 6: N = 299.12, M = −126.32.
    design: wall
    items:
      unloaded.eccentricity: {status: pass, value: 0.4223, limit: 0.5}
      unloaded.bearing: {status: pass, value: 183.92, limit: 300}
      unloaded.body.compression: {status: pass, value: 0.18392, limit: 5.25}
      unloaded.body.tension: {status: pass, value: 0, limit: 0.2625}
      unloaded.body.shear: {status: pass, value: 0.016394, limit: 0.36}
  - name: a wall that only the surcharge holds up
    # W = 263.25 at x = 2.069. With q: P = 56.72, V = 277.74, d = 1.786. Without: P = 47.27, V = 275.33, d = 1.831.
    design: wall
    with: {wall: {bottom_width: 2.7}, foundation: {allowable_bearing: 205}}
    verdict: fail
    items:
      normal.eccentricity: {status: fail, value: 0.48123, limit: 0.45}
      normal.bearing: {status: fail, value: 211.28}
      unloaded.eccentricity: {status: fail, value: 0.48123, limit: 0.45}
      unloaded.bearing: {status: fail, value: 211.28}
  - name: a body too thin without it
    # Wedge: ω = 44°, P = 215.59. At z = 8: N = 77.34, M = 479.22, S = 215.22.
    design: wall
    with:
      wall: {height: 8, top_width: 0.5, bottom_width: 0.5, front_batter: 0.3}
      backfill: {freeboard: 0, friction_angle: 20}
      debris: null
    items:
      unloaded.body.compression: {status: fail, value: 11.656}
      unloaded.body.tension: {status: fail, value: 11.347}
      unloaded.body.shear: {status: fail, value: 0.43044}
  - name: with no surcharge the normal case is enough
    design: wall
    with: {backfill: {surcharge: 0}}
    items: {unloaded.eccentricity: not_applicable}
  - name: a cut steeper than the back leaves no wedge
    # The back leans at 1:0.4, which is 68.2°.
    design:
      structure: leaning
      wall: {height: 4, top_width: 0.8, bottom_width: 0.8, front_batter: 0.4}
      backfill: {unit_weight: 19, friction_angle: 30, surcharge: 10, cut_angle: 75}
      foundation: {friction: 0.6}
    items: {normal.sliding: unknown}
