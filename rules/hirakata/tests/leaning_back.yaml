# Walls whose resultant lies towards the heel. Thrust by 式4-② with φ = 35° and δ = 2φ/3.
designs:
  wall:
    structure: leaning
    wall: {height: 3, embedment: 0.7, top_width: 1, bottom_width: 1, front_batter: 0.4}
    base: {width: 1.4, thickness: 0.4, toe: 0.4}
    concrete: {strength: 18}
    backfill: {unit_weight: 18, friction_angle: 35, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 150}
tests:
  - name: a fence load does not hold the wall up
    # Body 59.80 at 1.420; α = -21.80°, K = 0.1169; Ph = 12.97 at y = 1.135, Pv = 0.35 at x = 1.694.
    # V = 73.03, Mr − Mo = 79.80. The fence's 4.1 kN·m would give e = -0.3366 and a pressure of 133.96.
    # Foot of the body: N = 60.07, M = -21.23. Thrust line there: 0.5 + 0.52 − 2.883 × 2.6³/6 / 59.80.
    design: wall
    with: {fence: {height: 1.1, load: 1}}
    given: {normal.load.live: false}
    items:
      normal.eccentricity: {status: fail, value: 0.3927}
      normal.bearing: {status: fail, value: 158.44}
      normal.body.tension: {status: pass, value: 0.06731}
      thrust_line.back: {status: pass, value: 0.8788}
      normal.sliding: {status: pass, value: 3.137}  # 0.6 × 73.03 / 13.97
  - name: only the soil under the overhang holds the heel down
    # Body 148.12 at 2.181; α = -17.38°, K = 0.1395; V = 173.34, Mr − Mo = 300.79.
    # Soil: 18 × 0.9 × 2.875/2 = 23.29 at x = 2.8. With it in the ground pressure, M = -21.41 and S = -52.00.
    design: wall
    with:
      wall: {height: 4.9, top_width: 1.2, bottom_width: 1.6}
      base: {width: 3.1, thickness: 0.3, toe: 0.6}
    given: {normal.load.live: false}
    items:
      normal.heel.tension: {status: fail, value: 1.427}
      normal.heel.shear: {status: pass, value: 0.17334}
