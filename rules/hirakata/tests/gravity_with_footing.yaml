# A gravity wall on a footing.
# Thrust by 式4-② and 式4-⑤, the soil's at h/3 and the surcharge's at h/2; α is from the vertical. Stability by 5-1 to
# 5-3, with d = (Mr − Mo)/V.
# Plain sections: σ = N/b ± 6M/b², with M about the centre, and τ = S/b, at the worst of 20 depths z.
# The thrust acts on the back face produced to the underside. Soil over the heel loads the heel and the ground, but
# does not resist (4-1(1)). Toe and heel: σ = 6M/t², τ = S/t.
designs:
  wall:
    structure: gravity
    wall: {height: 3.5, embedment: 0.6, top_width: 0.6, bottom_width: 2.4, front_batter: 0.3}
    concrete: {strength: 18}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 150}
    seismic: {required: true}
    drainage: {hole_diameter: 75, area_per_hole: 3}
    base: {width: 3, thickness: 0.5, toe: 0.4}
tests:
  - name: in the normal case
    # Weights at (x, y): body 103.50 (1.600, 1.700); base 34.50 (1.500, 0.250).
    # h = 3.500, α = 16.70°, δ = 20°, K = 0.4423, P = 48.76 + 15.48 at y = 1.307.
    # V = 176.39, H = 51.51, Mr = 315.55, Mo = 67.33, d = 1.407; q = 69.71 at the toe, 47.88 at the heel.
    # Body compression at z = 3.000: b = 2.400, N = 132.84, M = 19.47, S = 39.36.
    design: wall
    items:
      normal.overturning: {status: pass, value: 4.6866, limit: 1.5}
      normal.eccentricity: {status: pass, value: 0.092803, limit: 0.5}
      normal.sliding: {status: pass, value: 2.0548, limit: 1.5}
      normal.bearing: {status: pass, value: 69.71, limit: 150}
      normal.body.compression: {status: pass, value: 0.075625, limit: 6}
      normal.body.tension: {status: pass, value: 0, limit: 0}
      normal.body.shear: {status: pass, value: 0.0164, limit: 0.6}
      normal.toe.tension: {status: pass, value: 0.10990, limit: 0.6}  # M = 4.58, S = 22.70
      normal.toe.shear: {status: pass, value: 0.045404, limit: 0.6}
      normal.heel.tension: {status: pass, value: 0.013023, limit: 0.6}  # M = 0.54, S = 5.38
      normal.heel.shear: {status: pass, value: 0.010756, limit: 0.6}
  - name: medium earthquake, seismic thrust
    # h = 3.500, α = 16.70°, δ = 15°, K = 0.6169, P = 68.02 + 21.59 at y = 1.307.
    # V = 185.09, H = 76.24, Mr = 337.79, Mo = 99.66, d = 1.287; q = 88.03 at the toe, 35.36 at the heel.
    # Body compression at z = 3.000: b = 2.400, N = 139.48, M = 35.21, S = 58.26.
    design: wall
    items:
      medium_pressure.body.compression: {status: pass, value: 0.094795, limit: 12}
      medium_pressure.body.tension: {status: pass, value: 0, limit: 0}
      medium_pressure.body.shear: {status: pass, value: 0.024276, limit: 1.2}
      medium_pressure.toe.tension: {status: pass, value: 0.14245, limit: 1.2}  # M = 5.93, S = 29.21
      medium_pressure.toe.shear: {status: pass, value: 0.058416, limit: 1.2}
      medium_pressure.heel.tension: {status: pass, value: 0.018706, limit: 1.2}  # M = 0.78, S = 7.68
      medium_pressure.heel.shear: {status: pass, value: 0.015354, limit: 1.2}
  - name: medium earthquake, inertia
    # h = 3.500, α = 16.70°, δ = 20°, K = 0.4423, P = 48.76 + 15.48 at y = 1.307. Inertia 0.2×138.00 at 1.338.
    # V = 176.39, H = 79.11, Mr = 315.55, Mo = 104.24, d = 1.198; q = 94.32 at the toe, 23.27 at the heel.
    # Body compression at z = 3.000: b = 2.400, N = 132.84, M = 44.31, S = 60.06.
    design: wall
    items:
      medium_inertia.body.compression: {status: pass, value: 0.1015, limit: 12}
      medium_inertia.body.tension: {status: pass, value: 0, limit: 0}
      medium_inertia.body.shear: {status: pass, value: 0.025025, limit: 1.2}
      medium_inertia.toe.tension: {status: pass, value: 0.1530, limit: 1.2}  # M = 6.37, S = 31.23
      medium_inertia.toe.shear: {status: pass, value: 0.062467, limit: 1.2}
      medium_inertia.heel.tension: {status: pass, value: 0.024311, limit: 1.2}  # M = 1.01, S = 9.97
      medium_inertia.heel.shear: {status: pass, value: 0.019943, limit: 1.2}
  - name: large earthquake, seismic thrust
    # h = 3.500, α = 16.70°, δ = 15°, K = 0.6792, P = 74.88 + 23.77 at y = 1.307.
    # V = 189.84, H = 83.94, Mr = 349.95, Mo = 109.73, d = 1.265; q = 92.97 at the toe, 33.59 at the heel.
    # Body compression at z = 3.000: b = 2.400, N = 143.12, M = 38.77, S = 64.15.
    design: wall
    items:
      large_pressure.overturning: {status: pass, value: 3.1893, limit: 1}
      large_pressure.eccentricity: {status: pass, value: 0.23461, limit: 1}
      large_pressure.sliding: {status: pass, value: 1.357, limit: 1}
      large_pressure.bearing: {status: pass, value: 92.972, limit: 450}
      large_pressure.body.compression: {status: pass, value: 0.10001, limit: 18}
      large_pressure.body.tension: {status: pass, value: 0, limit: 0}
      large_pressure.body.shear: {status: pass, value: 0.026727, limit: 1.8}
      large_pressure.toe.tension: {status: pass, value: 0.1514, limit: 1.8}  # M = 6.30, S = 31.01
      large_pressure.toe.shear: {status: pass, value: 0.062011, limit: 1.8}
      large_pressure.heel.tension: {status: pass, value: 0.019485, limit: 1.8}  # M = 0.81, S = 7.99
      large_pressure.heel.shear: {status: pass, value: 0.015973, limit: 1.8}
  - name: large earthquake, inertia
    # h = 3.500, α = 16.70°, δ = 20°, K = 0.4423, P = 48.76 + 15.48 at y = 1.307. Inertia 0.25×138.00 at 1.338.
    # V = 176.39, H = 86.01, Mr = 315.55, Mo = 113.47, d = 1.146; q = 100.47 at the toe, 17.12 at the heel.
    # Body compression at z = 3.000: b = 2.400, N = 132.84, M = 50.52, S = 65.24.
    design: wall
    items:
      large_inertia.overturning: {status: pass, value: 2.7808, limit: 1}
      large_inertia.eccentricity: {status: pass, value: 0.3544, limit: 1}
      large_inertia.sliding: {status: pass, value: 1.2305, limit: 1}
      large_inertia.bearing: {status: pass, value: 100.47, limit: 450}
      large_inertia.body.compression: {status: pass, value: 0.10797, limit: 18}
      large_inertia.body.tension: {status: pass, value: 0, limit: 0}
      large_inertia.body.shear: {status: pass, value: 0.027182, limit: 1.8}
      large_inertia.toe.tension: {status: pass, value: 0.16372, limit: 1.8}  # M = 6.82, S = 33.37
      large_inertia.toe.shear: {status: pass, value: 0.066732, limit: 1.8}
      large_inertia.heel.tension: {status: pass, value: 0.027133, limit: 1.8}  # M = 1.13, S = 11.12
      large_inertia.heel.shear: {status: pass, value: 0.02224, limit: 1.8}
  - name: proportions and drainage
    design: wall
    verdict: pass
    items:
      embedment: {status: pass, value: 0.6, limit: 0.435}
      scope.height: {status: pass, value: 3.5, limit: 10}
      surcharge: {status: pass, value: 10, limit: 5}
      concrete.strength: {status: pass, value: 18, limit: 12}
      drainage.diameter: {status: pass, value: 75, limit: 75}
      drainage.area: {status: pass, value: 3, limit: 3}
