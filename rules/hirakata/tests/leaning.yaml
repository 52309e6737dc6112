# A leaning wall, treated as a gravity wall with a thrust line besides (chapter 1).
# Thrust by 式4-② and 式4-⑤, the soil's at h/3 and the surcharge's at h/2; α is from the vertical. Stability by 5-1 to
# 5-3, with d = (Mr − Mo)/V.
# Plain sections: σ = N/b ± 6M/b², with M about the centre, and τ = S/b, at the worst of 20 depths z.
designs:
  wall:
    structure: leaning
    wall: {height: 4, embedment: 0.6, top_width: 1, bottom_width: 1.8, front_batter: 0.4}
    concrete: {strength: 18}
    backfill: {unit_weight: 19, friction_angle: 35, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 200}
    seismic: {required: true}
    drainage: {hole_diameter: 75, area_per_hole: 3}
tests:
  - name: in the normal case
    # Weights at (x, y): body 128.80 (1.443, 1.810).
    # h = 4.000, α = -11.31°, δ = 23.33°, K = 0.1728, P = 26.27 + 6.91 at y = 1.472.
    # V = 135.71, H = 32.45, Mr = 200.32, Mo = 47.78, d = 1.124; q = 19.10 at the toe, 131.69 at the heel.
    # Body compression at z = 4.000: b = 1.800, N = 135.71, M = -30.40, S = 32.45.
    design: wall
    given: {normal.load.live: false}
    items:
      normal.overturning: {status: pass, value: 4.1928, limit: 1.5}
      normal.eccentricity: {status: pass, value: 0.224, limit: 0.3}
      normal.sliding: {status: pass, value: 2.5092, limit: 1.5}
      normal.bearing: {status: pass, value: 131.69, limit: 200}
      normal.body.compression: {status: pass, value: 0.13169, limit: 6}
      normal.body.tension: {status: pass, value: 0, limit: 0.6}
      normal.body.shear: {status: pass, value: 0.018029, limit: 0.6}
  - name: medium earthquake, seismic thrust
    # h = 4.000, α = -11.31°, δ = 17.5°, K = 0.2975, P = 45.22 + 11.90 at y = 1.472.
    # V = 134.96, H = 56.78, Mr = 198.74, Mo = 83.60, d = 0.853; q = 86.68 at the toe, 63.27 at the heel.
    # Body compression at z = 4.000: b = 1.800, N = 134.96, M = 6.32, S = 56.78.
    design: wall
    given: {medium_pressure.load.live: false}
    items:
      medium_pressure.body.compression: {status: pass, value: 0.086679, limit: 12}
      medium_pressure.body.tension: {status: pass, value: 0, limit: 1.2}
      medium_pressure.body.shear: {status: pass, value: 0.031545, limit: 1.2}
  - name: medium earthquake, inertia
    # h = 4.000, α = -11.31°, δ = 23.33°, K = 0.1728, P = 26.27 + 6.91 at y = 1.472. Inertia 0.2×128.80 at 1.810.
    # V = 135.71, H = 58.21, Mr = 200.32, Mo = 94.39, d = 0.781; q = 105.42 at the toe, 45.37 at the heel.
    # Body compression at z = 4.000: b = 1.800, N = 135.71, M = 16.21, S = 58.21.
    design: wall
    items:
      medium_inertia.body.compression: {status: pass, value: 0.10542, limit: 12}
      medium_inertia.body.tension: {status: pass, value: 0, limit: 1.2}
      medium_inertia.body.shear: {status: pass, value: 0.03234, limit: 1.2}
  - name: large earthquake, seismic thrust
    # h = 4.000, α = -11.31°, δ = 17.5°, K = 0.3376, P = 51.31 + 13.50 at y = 1.472.
    # V = 135.79, H = 64.44, Mr = 200.48, Mo = 94.87, d = 0.778; q = 106.18 at the toe, 44.70 at the heel.
    # Body compression at z = 4.000: b = 1.800, N = 135.79, M = 16.60, S = 64.44.
    design: wall
    items:
      large_pressure.overturning: {status: pass, value: 2.1132, limit: 1}
      large_pressure.eccentricity: {status: pass, value: 0.12224, limit: 0.6}
      large_pressure.sliding: {status: pass, value: 1.2644, limit: 1}
      large_pressure.bearing: {status: pass, value: 106.18, limit: 600}
      large_pressure.body.compression: {status: pass, value: 0.10618, limit: 18}
      large_pressure.body.tension: {status: pass, value: 0, limit: 1.8}
      large_pressure.body.shear: {status: pass, value: 0.035799, limit: 1.8}
  - name: large earthquake, inertia
    # h = 4.000, α = -11.31°, δ = 23.33°, K = 0.1728, P = 26.27 + 6.91 at y = 1.472. Inertia 0.25×128.80 at 1.810.
    # V = 135.71, H = 64.65, Mr = 200.32, Mo = 106.04, d = 0.695; q = 127.00 at the toe, 23.79 at the heel.
    # Body compression at z = 4.000: b = 1.800, N = 135.71, M = 27.87, S = 64.65.
    design: wall
    items:
      large_inertia.overturning: {status: pass, value: 1.889, limit: 1}
      large_inertia.eccentricity: {status: pass, value: 0.20534, limit: 0.6}
      large_inertia.sliding: {status: pass, value: 1.2595, limit: 1}
      large_inertia.bearing: {status: pass, value: 127, limit: 600}
      large_inertia.body.compression: {status: pass, value: 0.127, limit: 18}
      large_inertia.body.tension: {status: pass, value: 0, limit: 1.8}
      large_inertia.body.shear: {status: pass, value: 0.035918, limit: 1.8}
  - name: without its surcharge it leans too far back
    # P = 26.27 at y = 1.333: V = 134.27, Mr = 197.17, Mo = 34.26, d = 1.2133.
    design: wall
    verdict: fail
    items: {normal.eccentricity: {status: fail, value: 0.3133, limit: 0.3}}
  - name: proportions and drainage
    design: wall
    given: {normal.load.live: false}
    verdict: pass
    items:
      embedment: {status: pass, value: 0.6, limit: 0.51}
      scope.height: {status: pass, value: 4, limit: 10}
      surcharge: {status: pass, value: 10, limit: 5}
      concrete.strength: {status: pass, value: 18, limit: 12}
      drainage.diameter: {status: pass, value: 75, limit: 75}
      drainage.area: {status: pass, value: 3, limit: 3}
  - name: the thrust line stays in the body
    # γ·Ka = 2×33.18/4.0² = 4.147; dx = χr − γ·Ka·hx³/(6Vx), judged as dx/bx.
    # Least at hx = 0.20: bx = 1.040, Vx = 4.69, χr = 0.550.
    # Greatest at hx = 2.40: bx = 1.480, Vx = 68.45, χr = 1.077.
    design: wall
    given: {normal.load.live: false}
    items:
      thrust_line.front: {status: pass, value: 0.52752, limit: 0.33333}
      thrust_line.back: {status: pass, value: 0.63322, limit: 1}
  - name: a thin upright body throws the line forward
    # γ·Ka = 2×39.63/4.0² = 4.954; dx = χr − γ·Ka·hx³/(6Vx), judged as dx/bx.
    # Least at hx = 4.00: bx = 0.700, Vx = 55.20, χr = 0.586.
    # Greatest at hx = 0.40: bx = 0.520, Vx = 4.69, χr = 0.285.
    design: wall
    with: {wall: {top_width: 0.5, bottom_width: 0.7, front_batter: 0.15}}
    given: {normal.load.live: false}
    items:
      thrust_line.front: {status: fail, value: -0.53034, limit: 0.33333}
      thrust_line.back: {status: pass, value: 0.5261, limit: 1}
  - name: a thin reclining body throws the line out of its back
    # γ·Ka = 2×10.79/4.0² = 1.349; dx = χr − γ·Ka·hx³/(6Vx), judged as dx/bx.
    # Least at hx = 0.20: bx = 0.500, Vx = 2.30, χr = 0.320.
    # Greatest at hx = 4.00: bx = 0.500, Vx = 46.00, χr = 1.650.
    design: wall
    with: {wall: {top_width: 0.5, bottom_width: 0.5, front_batter: 0.7}}
    given: {normal.load.live: false}
    items:
      thrust_line.front: {status: pass, value: 0.63844, limit: 0.33333}
      thrust_line.back: {status: fail, value: 2.6744, limit: 1}
  - name: a resultant behind the middle third is judged by its distance from the centre
    # Weights at (x, y): body 87.40 (1.458, 1.965).
    # h = 4.000, α = -25.41°, δ = 23.33°, K = 0.0993, P = 15.10 + 3.97 at y = 1.472.
    # V = 86.71, H = 19.05, Mr = 126.25, Mo = 28.05, d = 1.132, outside the base.
    design: wall
    with: {wall: {top_width: 0.9, bottom_width: 1, front_batter: 0.5}}
    given: {normal.load.live: false}
    items:
      normal.eccentricity: {status: fail, value: 0.63245, limit: 0.16667}
      normal.bearing: {status: fail}
  - name: a back that does not lean allows no tension (5-4(1)c)
    design: wall
    with: {wall.bottom_width: 2.6}
    items: {normal.body.tension: {limit: 0}}
  - name: one that leans allows Fc/30
    design: wall
    items: {normal.body.tension: {limit: 0.6}}
  - name: a centimetre of overhang makes no leaning wall
    design: wall
    with: {wall.bottom_width: 2.59}
    items: {normal.body.tension: {limit: 0}}
  - name: a strip at the crest moves the thrust line forward
    # P = 26.27 + 6.91 + 5.35, the last at 3.733. M = 38.53 × 4/3 + 5.35 × (3.733 − 4/3) = 64.19.
    # dx = 1.443 − 64.19/128.8
    design: wall
    with: {strip: {load: 30, offset: 0, width: 0.5}}
    values: {thrust_line.position: {20: 0.9446}}
