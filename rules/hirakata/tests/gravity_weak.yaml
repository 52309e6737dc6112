# A slender plain wall on a thin, very wide footing, which keeps the resultant on the base so that every member can be
# computed.
# Thrust by 式4-② and 式4-⑤, the soil's at h/3 and the surcharge's at h/2; α is from the vertical. Stability by 5-1 to
# 5-3, with d = (Mr − Mo)/V.
# Plain sections: σ = N/b ± 6M/b², with M about the centre, and τ = S/b, at the worst of 20 depths z.
# The thrust acts on the back face produced to the underside. Soil over the heel loads the heel and the ground, but
# does not resist (4-1(1)). Toe and heel: σ = 6M/t², τ = S/t. The ground pressure is taken both with and
# without that soil, 864.28 at x = 22.3.
# Every value and limit agrees to 0.06 % with a model's separate calculation, which follows the methods of the standard
# and the profile's stated assumptions and uses no code of the checker: weights as polygons, the ground pressure
# integrated in strips, and every depth of the body as a free body. The ground in front is level with the top of the
# base, so no soil lies over the toe. That script is not kept.
designs:
  wall:
    structure: gravity
    wall: {height: 14, embedment: 0.1, top_width: 0.6, bottom_width: 0.6, front_batter: 0}
    concrete: {strength: 5}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 4}
    foundation: {friction: 0.2, allowable_bearing: 5}
    seismic: {required: true}
    drainage: {hole_diameter: 74, area_per_hole: 3.1}
    base: {width: 24, thickness: 0.1, toe: 20}
tests:
  - name: in the normal case
    # Weights at (x, y): body 191.82 (20.300, 7.050); base 55.20 (12.000, 0.050).
    # h = 14.000, δ = 20°, K = 0.2973, P = 524.46 + 16.65 at y = 4.738.
    # V = 432.09, H = 508.48, Mr = 8368.81, Mo = 2409.40, d = 13.792; q = 9.94 at the toe, 26.07 at the heel.
    # Body compression at z = 13.900: b = 0.600, N = 374.30, M = 2304.17, S = 501.35.
    design: wall
    items:
      normal.overturning: {status: pass, value: 3.473, limit: 1.5}
      normal.sliding: {status: fail, value: 0.17, limit: 1.5}
      normal.bearing: {status: fail, value: 190.54, limit: 5}  # with 864.28 over the heel at x = 22.3
      normal.body.compression: {status: fail, value: 39.03, limit: 1.6667}
      normal.body.tension: {status: fail, value: 37.78, limit: 0}
      normal.body.shear: {status: fail, value: 0.8356, limit: 0.16667}
      normal.toe.tension: {status: fail, value: 1454, limit: 0.16667}  # at worst M = 2423.80, S = 600.23
      normal.toe.shear: {status: fail, value: 6.002, limit: 0.16667}
      normal.heel.tension: {status: fail, value: 801.8, limit: 0.16667}  # M = 1336.29, S = 787.35
      normal.heel.shear: {status: fail, value: 7.873, limit: 0.16667}
  - name: medium earthquake, seismic thrust
    # h = 14.000, δ = 15°, K = 0.4520, P = 797.38 + 25.31 at y = 4.738.
    # V = 459.95, H = 794.67, Mr = 8942.71, Mo = 3765.49, d = 11.256; q = 22.73 at the toe, 15.60 at the heel.
    # Body compression at z = 13.900: b = 0.600, N = 401.77, M = 3623.60, S = 783.53.
    design: wall
    items:
      medium_pressure.body.compression: {status: fail, value: 61.06, limit: 3.3333}
      medium_pressure.body.tension: {status: fail, value: 59.72, limit: 0}
      medium_pressure.body.shear: {status: fail, value: 1.306, limit: 0.33333}
      medium_pressure.toe.tension: {status: fail, value: 2214, limit: 0.33333}  # at worst M = 3689.76, S = 717.17
      medium_pressure.toe.shear: {status: fail, value: 7.172, limit: 0.33333}
      medium_pressure.heel.tension: {status: fail, value: 834.3, limit: 0.33333}  # M = 1390.46, S = 817.34
      medium_pressure.heel.shear: {status: fail, value: 8.173, limit: 0.33333}
  - name: medium earthquake, inertia
    # h = 14.000, δ = 20°, K = 0.2973, P = 524.46 + 16.65 at y = 4.738. Inertia 0.2×247.02 at 5.486.
    # V = 432.09, H = 557.88, Mr = 8368.81, Mo = 2680.42, d = 13.165; q = 12.76 at the toe, 23.25 at the heel.
    # Body compression at z = 13.900: b = 0.600, N = 374.30, M = 2570.80, S = 539.72.
    design: wall
    items:
      medium_inertia.body.compression: {status: fail, value: 43.47, limit: 3.3333}
      medium_inertia.body.tension: {status: fail, value: 42.22, limit: 0}
      medium_inertia.body.shear: {status: fail, value: 0.8995, limit: 0.33333}
      medium_inertia.toe.tension: {status: fail, value: 1605, limit: 0.33333}  # at worst M = 2674.75, S = 624.16
      medium_inertia.toe.shear: {status: fail, value: 6.242, limit: 0.33333}
      medium_inertia.heel.tension: {status: fail, value: 810.6, limit: 0.33333}  # M = 1351.07, S = 795.59
      medium_inertia.heel.shear: {status: fail, value: 7.956, limit: 0.33333}
  - name: large earthquake, seismic thrust
    # h = 14.000, δ = 15°, K = 0.5032, P = 887.65 + 28.18 at y = 4.738.
    # V = 484.05, H = 884.62, Mr = 9439.24, Mo = 4191.75, d = 10.841; q = 26.01 at the toe, 14.32 at the heel.
    # Body compression at z = 13.900: b = 0.600, N = 425.53, M = 4033.79, S = 872.22.
    design: wall
    items:
      large_pressure.overturning: {status: pass, value: 2.252, limit: 1}
      large_pressure.sliding: {status: fail, value: 0.1094, limit: 1}
      large_pressure.bearing: {status: fail, value: 154.61, limit: 15}  # with 864.28 over the heel at x = 22.3
      large_pressure.body.compression: {status: fail, value: 67.94, limit: 5}
      large_pressure.body.tension: {status: fail, value: 66.52, limit: 0}
      large_pressure.body.shear: {status: fail, value: 1.454, limit: 0.5}
      large_pressure.toe.tension: {status: fail, value: 2456, limit: 0.5}  # at worst M = 4093.37, S = 754.81
      large_pressure.toe.shear: {status: fail, value: 7.548, limit: 0.5}
      large_pressure.heel.tension: {status: fail, value: 838, limit: 0.5}  # M = 1396.59, S = 820.58
      large_pressure.heel.shear: {status: fail, value: 8.206, limit: 0.5}
  - name: large earthquake, inertia
    # h = 14.000, δ = 20°, K = 0.2973, P = 524.46 + 16.65 at y = 4.738. Inertia 0.25×247.02 at 5.486.
    # V = 432.09, H = 570.23, Mr = 8368.81, Mo = 2748.18, d = 13.008; q = 13.47 at the toe, 22.54 at the heel.
    # Body compression at z = 13.900: b = 0.600, N = 374.30, M = 2637.46, S = 549.31.
    design: wall
    items:
      large_inertia.overturning: {status: pass, value: 3.045, limit: 1}
      large_inertia.sliding: {status: fail, value: 0.1515, limit: 1}
      large_inertia.bearing: {status: fail, value: 180.16, limit: 15}  # with 864.28 over the heel at x = 22.3
      large_inertia.body.compression: {status: fail, value: 44.58, limit: 5}
      large_inertia.body.tension: {status: fail, value: 43.33, limit: 0}
      large_inertia.body.shear: {status: fail, value: 0.9155, limit: 0.5}
      large_inertia.toe.tension: {status: fail, value: 1642, limit: 0.5}  # at worst M = 2737.48, S = 629.88
      large_inertia.toe.shear: {status: fail, value: 6.299, limit: 0.5}
      large_inertia.heel.tension: {status: fail, value: 812.9, limit: 0.5}  # M = 1354.76, S = 797.65
      large_inertia.heel.shear: {status: fail, value: 7.976, limit: 0.5}
  - name: proportions and drainage
    design: wall
    with: {wall: {embedment: 0.9}}
    verdict: fail
    items:
      embedment: {status: fail, value: 0.9, limit: 1.965}
      scope.height: {status: fail, value: 14, limit: 10}
      surcharge: {status: fail, value: 4, limit: 5}
      concrete.strength: {status: fail, value: 5, limit: 12}
      drainage.diameter: {status: fail, value: 74, limit: 75}
      drainage.area: {status: fail, value: 3.1, limit: 3}
  - name: on a narrow base it overturns, in the normal case
    # Weights at (x, y): body 193.20 (0.300, 7.000).
    # h = 14.000, δ = 20°, K = 0.2973, P = 524.46 + 16.65 at y = 4.738.
    # V = 378.27, H = 508.48, Mr = 169.00, Mo = 2409.40, d = -5.923, outside the base.
    design: wall
    with: {base: null}
    items:
      normal.overturning: {status: fail, value: 0.070143, limit: 1.5}
      normal.bearing: {status: fail}
  - name: on a narrow base it overturns, large earthquake, seismic thrust
    # h = 14.000, δ = 15°, K = 0.5032, P = 887.65 + 28.18 at y = 4.738.
    # V = 430.23, H = 884.62, Mr = 200.18, Mo = 4191.75, d = -9.278, outside the base.
    design: wall
    with: {base: null}
    items:
      large_pressure.overturning: {status: fail, value: 0.047756, limit: 1}
      large_pressure.bearing: {status: fail}
  - name: on a narrow base it overturns, large earthquake, inertia
    # h = 14.000, δ = 20°, K = 0.2973, P = 524.46 + 16.65 at y = 4.738. Inertia 0.25×193.20 at 7.000.
    # V = 378.27, H = 556.78, Mr = 169.00, Mo = 2747.50, d = -6.817, outside the base.
    design: wall
    with: {base: null}
    items:
      large_inertia.overturning: {status: fail, value: 0.061511, limit: 1}
      large_inertia.bearing: {status: fail}
