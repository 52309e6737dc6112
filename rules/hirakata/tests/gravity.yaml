# A gravity wall with no footing. Its body may carry no tension (5-4(1)c).
# Thrust by 式4-② and 式4-⑤, the soil's at h/3 and the surcharge's at h/2; α is from the vertical. Stability by 5-1 to
# 5-3, with d = (Mr − Mo)/V.
# Plain sections: σ = N/b ± 6M/b², with M about the centre, and τ = S/b, at the worst of 20 depths z.
designs:
  wall:
    structure: gravity
    wall: {height: 3, embedment: 0.5, top_width: 0.6, bottom_width: 2.4, front_batter: 0.3}
    concrete: {strength: 18}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 150}
    seismic: {required: true}
    drainage: {hole_diameter: 75, area_per_hole: 3}
tests:
  - name: in the normal case
    # Weights at (x, y): body 103.50 (1.200, 1.200).
    # h = 3.000, α = 16.70°, δ = 20°, K = 0.4423, P = 35.82 + 13.27 at y = 1.135.
    # V = 132.84, H = 39.36, Mr = 184.62, Mo = 44.68, d = 1.053; q = 75.63 at the toe, 35.07 at the heel.
    # Body compression at z = 3.000: b = 2.400, N = 132.84, M = 19.47, S = 39.36.
    design: wall
    items:
      normal.overturning: {status: pass, value: 4.1321, limit: 1.5}
      normal.eccentricity: {status: pass, value: 0.14653, limit: 0.4}
      normal.sliding: {status: pass, value: 2.0249, limit: 1.5}
      normal.bearing: {status: pass, value: 75.625, limit: 150}
      normal.body.compression: {status: pass, value: 0.075625, limit: 6}
      normal.body.tension: {status: pass, value: 0, limit: 0}
      normal.body.shear: {status: pass, value: 0.0164, limit: 0.6}
  - name: medium earthquake, seismic thrust
    # h = 3.000, α = 16.70°, δ = 15°, K = 0.6169, P = 49.97 + 18.51 at y = 1.135.
    # V = 139.48, H = 58.26, Mr = 198.30, Mo = 66.14, d = 0.948; q = 94.80 at the toe, 21.44 at the heel.
    # Body compression at z = 3.000: b = 2.400, N = 139.48, M = 35.21, S = 58.26.
    design: wall
    items:
      medium_pressure.body.compression: {status: pass, value: 0.094795, limit: 12}
      medium_pressure.body.tension: {status: pass, value: 0, limit: 0}
      medium_pressure.body.shear: {status: pass, value: 0.024276, limit: 1.2}
  - name: medium earthquake, inertia
    # h = 3.000, α = 16.70°, δ = 20°, K = 0.4423, P = 35.82 + 13.27 at y = 1.135. Inertia 0.2×103.50 at 1.200.
    # V = 132.84, H = 60.06, Mr = 184.62, Mo = 69.52, d = 0.866; q = 101.50 at the toe, 9.20 at the heel.
    # Body compression at z = 3.000: b = 2.400, N = 132.84, M = 44.31, S = 60.06.
    design: wall
    items:
      medium_inertia.body.compression: {status: pass, value: 0.1015, limit: 12}
      medium_inertia.body.tension: {status: pass, value: 0, limit: 0}
      medium_inertia.body.shear: {status: pass, value: 0.025025, limit: 1.2}
  - name: large earthquake, seismic thrust
    # h = 3.000, α = 16.70°, δ = 15°, K = 0.6792, P = 55.02 + 20.38 at y = 1.135.
    # V = 143.12, H = 64.15, Mr = 205.79, Mo = 72.81, d = 0.929; q = 100.01 at the toe, 19.25 at the heel.
    # Body compression at z = 3.000: b = 2.400, N = 143.12, M = 38.77, S = 64.15.
    design: wall
    items:
      large_pressure.overturning: {status: pass, value: 2.8262, limit: 1}
      large_pressure.eccentricity: {status: pass, value: 0.27087, limit: 0.8}
      large_pressure.sliding: {status: pass, value: 1.3387, limit: 1}
      large_pressure.bearing: {status: pass, value: 100.01, limit: 450}
      large_pressure.body.compression: {status: pass, value: 0.10001, limit: 18}
      large_pressure.body.tension: {status: pass, value: 0, limit: 0}
      large_pressure.body.shear: {status: pass, value: 0.026727, limit: 1.8}
  - name: large earthquake, inertia
    # h = 3.000, α = 16.70°, δ = 20°, K = 0.4423, P = 35.82 + 13.27 at y = 1.135. Inertia 0.25×103.50 at 1.200.
    # V = 132.84, H = 65.24, Mr = 184.62, Mo = 75.73, d = 0.820; q = 107.97 at the toe, 2.73 at the heel.
    # Body compression at z = 3.000: b = 2.400, N = 132.84, M = 50.52, S = 65.24.
    design: wall
    items:
      large_inertia.overturning: {status: pass, value: 2.4379, limit: 1}
      large_inertia.eccentricity: {status: pass, value: 0.38028, limit: 0.8}
      large_inertia.sliding: {status: pass, value: 1.2218, limit: 1}
      large_inertia.bearing: {status: pass, value: 107.97, limit: 450}
      large_inertia.body.compression: {status: pass, value: 0.10797, limit: 18}
      large_inertia.body.tension: {status: pass, value: 0, limit: 0}
      large_inertia.body.shear: {status: pass, value: 0.027182, limit: 1.8}
  - name: proportions and drainage
    design: wall
    verdict: pass
    items:
      embedment: {status: pass, value: 0.5, limit: 0.375}
      scope.height: {status: pass, value: 3, limit: 10}
      surcharge: {status: pass, value: 10, limit: 5}
      concrete.strength: {status: pass, value: 18, limit: 12}
      drainage.diameter: {status: pass, value: 75, limit: 75}
      drainage.area: {status: pass, value: 3, limit: 3}
  - name: just outside the middle third, the body is in tension
    # Weights at (x, y): body 65.55 (0.628, 1.316).
    # h = 3.000, α = 7.59°, δ = 20°, K = 0.3561, P = 28.84 + 10.68 at y = 1.135.
    # V = 83.86, H = 35.03, Mr = 62.20, Mo = 39.76, d = 0.268; q = 208.94 at the toe, 0.00 at the heel.
    # Body compression at z = 3.000: b = 1.300, N = 83.86, M = 32.07, S = 35.03.
    design: wall
    with: {wall: {bottom_width: 1.3, front_batter: 0.1}}
    verdict: fail
    items:
      normal.overturning: {status: pass, value: 1.5643, limit: 1.5}
      normal.eccentricity: {status: fail, value: 0.38243, limit: 0.21667}
      normal.body.tension: {status: fail, value: 0.049352, limit: 0}
