# A gravity catch wall in the four cases of 第7章 表7-12.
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
    shown: {slope_stands: true}
    debris: {slope_height: 22, slope_angle: 38, distance: 3, unit_weight: 17, friction_angle: 30}
    seismic: {importance: important, ground_type: II}
    drainage: {outer_diameter: 76, area_per_hole: 3}
tests:
  - {name: it passes, design: wall, verdict: pass, items: {fence.members: review}}
  - name: the normal case
    # W = 230.62 at x = 2.148. Wedge: h = 3.5, α = 0.00°, δ = 20°, q = 10, ω = 56°, weight 102.10, P = 45.01.
    # V = 246.02, H = 42.29, Mr = 546.17, Mo = 49.34, d = 2.019.
    # At z = 5: b = 3.300, N = 246.02, M = −90.90, S = 42.29.
    design: wall
    given: {normal.load.live: false}
    items:
      normal.eccentricity: {status: pass, value: 0.36949, limit: 0.55}
      normal.sliding: {status: pass, value: 3.4903, limit: 1.5}
      normal.bearing: {status: pass, value: 124.63, limit: 200}
      normal.body.compression: {status: pass, value: 0.12463, limit: 4.5}
      normal.body.tension: {status: pass, value: 0, limit: 0.225}
      normal.body.shear: {status: pass, value: 0.012816, limit: 0.33}
  - name: an earthquake
    # W = 230.62 at x = 2.148, y = 1.992; kh = 0.15. Wedge: h = 3.5, α = 0.00°, δ = 15°, q = 10, ω = 49°, weight 131.59,
    # P = 61.65.
    # V = 246.58, H = 94.15, Mr = 548.03, Mo = 138.38, d = 1.661.
    # At z = 5: b = 3.300, N = 246.58, M = −2.79, S = 94.15.
    design: wall
    given: {seismic.load.live: false}
    items:
      seismic.eccentricity: {status: pass, value: 0.011307, limit: 1.1}
      seismic.sliding: {status: pass, value: 1.5715, limit: 1.2}
      seismic.bearing: {status: pass, value: 76.258, limit: 300}
      seismic.body.compression: {status: pass, value: 0.076258, limit: 6.75}
      seismic.body.tension: {status: pass, value: 0, limit: 0.3375}
      seismic.body.shear: {status: pass, value: 0.028529, limit: 0.495}
  - name: the impact
    # W = 230.62 at x = 2.148. Wedge: h = 3.5, α = 0.00°, δ = 20°, q = 0, ω = 56°, weight 78.50, P = 34.60.
    # Impact 0.5×94.14×1 at y = 4.000. V = 242.46, H = 79.58, Mr = 534.43, Mo = 226.20, d = 1.271.
    # At z = 5: b = 3.300, N = 242.46, M = 91.83, S = 79.58. At z = 2: b = 1.800, N = 58.74, M = 34.21, S = 47.73.
    design: wall
    items:
      impact.eccentricity: {status: pass, value: 0.37876, limit: 1.1}
      impact.sliding: {status: pass, value: 1.828, limit: 1}
      impact.bearing: {status: pass, value: 124.07, limit: 300}
      impact.body.compression: {status: pass, value: 0.12407, limit: 6.75}
      impact.body.tension: {status: pass, value: 0.030719, limit: 0.3375}
      impact.body.shear: {status: pass, value: 0.026517, limit: 0.495}
  - name: the deposit
    # W = 230.62 at x = 2.148. Wedge: h = 3.5, α = 0.00°, δ = 20°, q = 29.53, ω = 56°, weight 148.21, P = 65.33.
    # Deposit: hd = 1.737, ω = 56°, Pd = 7.63 at y = 4.079. V = 255.58, H = 68.56, Mr = 577.72, Mo = 100.86, d = 1.866.
    # At z = 5: b = 3.300, N = 255.58, M = −55.16, S = 68.56.
    design: wall
    items:
      deposit.eccentricity: {status: pass, value: 0.21583, limit: 1.1}
      deposit.sliding: {status: pass, value: 2.2368, limit: 1.2}
      deposit.bearing: {status: pass, value: 107.84, limit: 300}
      deposit.body.compression: {status: pass, value: 0.10784, limit: 6.75}
      deposit.body.tension: {status: pass, value: 0, limit: 0.3375}
      deposit.body.shear: {status: pass, value: 0.020775, limit: 0.495}
  - name: the pocket
    # 3.5×3 + 3.5²/(2 tan 38°), against 150/21.
    design: wall
    items:
      capture: {status: pass, value: 18.34, limit: 7.1429}
      debris.freeboard: {status: pass, value: 1.5, limit: 1}
  - name: the impact on a sloping back
    # W = 230.62 at x = 1.750. Wedge: h = 3.5, α = 11.31°, δ = 20°, q = 0, ω = 60°, weight 90.46, P = 45.24.
    # Impact 0.5×94.14×1 at y = 4.000. V = 254.14, H = 85.72, Mr = 475.60, Mo = 233.37, d = 0.953.
    # At z = 5: b = 3.300, N = 254.14, M = 177.09, S = 85.72. At z = 3: b = 2.300, N = 108.94, M = 86.57, S = 54.17. At
    # z = 2: b = 1.800, N = 58.98, M = 44.23, S = 47.86.
    design: wall
    with: {wall: {front_batter: 0.3}}
    items:
      impact.eccentricity: {status: pass, value: 0.69683, limit: 1.1}
      impact.sliding: {status: pass, value: 1.7788, limit: 1}
      impact.bearing: {status: pass, value: 177.75, limit: 300}
      impact.body.compression: {status: pass, value: 0.17458, limit: 6.75}
      impact.body.tension: {status: pass, value: 0.050822, limit: 0.3375}
      impact.body.shear: {status: pass, value: 0.026587, limit: 0.495}
  - name: the deposit on a sloping back
    # The pocket is measured from the vertical.
    # W = 230.62 at x = 1.750. Wedge: h = 3.5, α = 11.31°, δ = 20°, q = 29.53, ω = 60°, weight 170.81, P = 85.43.
    # Deposit: hd = 1.737, ω = 60°, Pd = 9.97 at y = 4.079. V = 280.20, H = 81.51, Mr = 552.52, Mo = 119.91, d = 1.544.
    # At z = 5: b = 3.300, N = 280.20, M = 29.72, S = 81.51.
    design: wall
    with: {wall: {front_batter: 0.3}}
    items:
      deposit.eccentricity: {status: pass, value: 0.10608, limit: 1.1}
      deposit.sliding: {status: pass, value: 2.0626, limit: 1.2}
      deposit.bearing: {status: pass, value: 101.29, limit: 300}
      deposit.body.compression: {status: pass, value: 0.10129, limit: 6.75}
      deposit.body.tension: {status: pass, value: 0, limit: 0.3375}
      deposit.body.shear: {status: pass, value: 0.024699, limit: 0.495}
  - name: without debris or importance only the normal case is left
    design: wall
    with: {debris: null, seismic: null}
    verdict: pass
    items:
      seismic.sliding: not_applicable
      impact.sliding: not_applicable
      deposit.sliding: not_applicable
      capture: not_applicable

  # 1.5(3)2): sliding by friction alone.
  - name: without its adhesion it still holds
    # The factors of the cases above.
    design: wall
    with: {foundation: {friction: 0.6, adhesion: 50}}
    items:
      normal.sliding_on_friction: {status: pass, value: 3.4903, limit: 1.5}
      seismic.sliding_on_friction: {status: pass, value: 1.5715, limit: 1.2}
      impact.sliding_on_friction: {status: pass, value: 1.828, limit: 1}
      deposit.sliding_on_friction: {status: pass, value: 2.2368, limit: 1.2}
  - name: with a quarter of the friction it does not
    # A quarter of each.
    design: wall
    with: {foundation: {friction: 0.15, adhesion: 50}}
    items:
      normal.sliding_on_friction: {status: fail, value: 0.87257, limit: 1.5}
      seismic.sliding_on_friction: {status: fail, value: 0.39287, limit: 1.2}
      impact.sliding_on_friction: {status: fail, value: 0.457, limit: 1}
      deposit.sliding_on_friction: {status: fail, value: 0.5592, limit: 1.2}
