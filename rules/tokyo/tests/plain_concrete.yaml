# Calculated apart from the rules by the method of 資料7 Ⅰ: trial wedges by 1° on the back face, δ = 2φ/3.
# Forces are in kN and m per metre of wall, with x from the toe; sections are in mm.
# Concrete weighs 23 kN/m³. σ = N/b ± 6M/b² and τ = S/b, held to F/3 and F/30 (建築基準法施行令 第91条).
designs:
  gravity:
    structure: gravity
    wall: {height: 3.0, embedment: 0.5, top_width: 0.5, bottom_width: 2.3, front_batter: 0.3}
    concrete: {strength: 18}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 150}
    drainage: {hole_diameter: 75, area_per_hole: 3}
  leaning:
    structure: leaning
    wall: {height: 4.0, embedment: 0.6, top_width: 1.0, bottom_width: 1.6, front_batter: 0.35}
    concrete: {strength: 18}
    backfill: {unit_weight: 19, friction_angle: 35, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 200}
    drainage: {hole_diameter: 75, area_per_hole: 3}
tests:
  - name: a sound gravity wall
    # W = 96.60, W·x = 111.09; ω = 62°, Ph = 39.36 at y = 1.000, Pv = 29.34 at x = 2.000; e = 0.115
    # foot of the body: S = 39.36, N = 125.94, M = 14.42 about its centre
    design: gravity
    verdict: pass
    items:
      normal.overturning: pass
      normal.eccentricity: {status: pass, value: 0.115, limit: 0.383}
      normal.sliding: {status: pass, value: 1.920, limit: 1.5}
      normal.bearing: {status: pass, value: 71.11, limit: 150}
      normal.body.compression: {status: pass, value: 0.071, limit: 6}
      normal.body.tension: {status: pass, value: 0, limit: 0.6}
      normal.body.shear: {status: pass, value: 0.017, limit: 0.6}
  - name: a gravity wall on a footing
    # W = 82.22, W·x = 109.02; ω = 56°, Ph = 31.01 at y = 1.000, Pv = 11.29 at x = 1.900; e = 0.136
    # foot of the body: S = 22.70, N = 62.89, M = 2.78 about its centre
    # toe: M = 4.86, S = 18.99
    # heel: M = 4.87, S = 19.03
    design: gravity
    with: {wall: {bottom_width: 1.4, front_batter: 0.36}, base: {width: 2.4, thickness: 0.5, toe: 0.5}}
    verdict: pass
    items:
      normal.overturning: {status: pass, value: 11.40, limit: 1.5}
      normal.eccentricity: {status: pass, value: 0.136, limit: 0.4}
      normal.sliding: {status: pass, value: 1.809, limit: 1.5}
      normal.bearing: {status: pass, value: 64.35, limit: 150}  # with 27.5 over the heel at x = 2.15; 52.26 without
      normal.body.compression: {status: pass, value: 0.053, limit: 6}
      normal.body.tension: {status: pass, value: 0, limit: 0.6}
      normal.body.shear: {status: pass, value: 0.016, limit: 0.6}
      normal.toe.tension: {status: pass, value: 0.117, limit: 0.6}
      normal.toe.shear: {status: pass, value: 0.038, limit: 0.6}
      normal.heel.tension: {status: pass, value: 0.117, limit: 0.6}
      normal.heel.shear: {status: pass, value: 0.038, limit: 0.6}
  - name: a gravity wall too slender
    # W = 51.75, W·x = 27.03; ω = 57°, Ph = 33.06 at y = 1.000, Pv = 14.59 at x = 0.933; e = 0.386
    design: gravity
    with: {wall: {bottom_width: 1.0, front_batter: 0.1}}
    verdict: fail
    items:
      normal.overturning: {status: fail, value: 1.390, limit: 1.5}
      normal.eccentricity: {status: fail, value: 0.386, limit: 0.167}
      normal.sliding: {status: fail, value: 1.204, limit: 1.5}
      normal.bearing: {status: fail, value: 387.1, limit: 150}
  - name: a sheet of concrete on a thin slab
    # W = 25.21, W·x = 222.36; ω = 56°, Ph = 76.83 at y = 1.667, Pv = 27.96 at x = 12.080; e = -1.127
    # foot of the body: S = 75.44, N = 36.57, M = 123.38 about its centre
    # toe: M = 134.06; with 190.27 over the heel at x = 13.04 in the ground pressure, S = 96.17
    # heel: M = 174.71, S = 182.15
    design: gravity
    with:
      wall: {height: 5.0, top_width: 0.08, bottom_width: 0.08, front_batter: 0}
      base: {width: 14.0, thickness: 0.05, toe: 12.0}
      concrete.strength: 12
    verdict: fail
    items:
      normal.body.compression: {status: fail, value: 116.1, limit: 4}
      normal.body.tension: {status: fail, value: 115.2, limit: 0.4}
      normal.body.shear: {status: fail, value: 0.943, limit: 0.4}
      normal.toe.tension: {status: fail, value: 321.8, limit: 0.4}
      normal.toe.shear: {status: fail, value: 1.923, limit: 0.4}
      normal.heel.tension: {status: fail, value: 419.3, limit: 0.4}
      normal.heel.shear: {status: fail, value: 3.643, limit: 0.4}
  - name: a heavy body on a thin toe
    # W = 73.77, W·x = 86.35; ω = 63°, Ph = 40.94 at y = 1.000, Pv = 34.90 at x = 1.846; e = 0.089
    # toe: M = 10.46, S = 34.20
    design: gravity
    with: {wall: {bottom_width: 1.6, front_batter: 0}, base: {width: 2.2, thickness: 0.05, toe: 0.6}}
    verdict: fail
    items:
      normal.toe.tension: {status: fail, value: 25.10, limit: 0.6}
      normal.toe.shear: {status: fail, value: 0.684, limit: 0.6}
  - name: a sound leaning wall
    # W = 119.60, W·x = 156.40; ω = 55°, Ph = 32.44 at y = 1.333, Pv = 6.91 at x = 1.867; e = -0.196
    # foot of the body: S = 32.44, N = 126.51, M = -24.84 about its centre
    design: leaning
    given: {normal.load.live: false}
    verdict: pass
    items:
      normal.overturning: {status: pass, value: 5.152, limit: 1.5}
      normal.eccentricity: {status: pass, value: 0.196, limit: 0.267}
      normal.sliding: {status: pass, value: 2.340, limit: 1.5}
      normal.bearing: {status: pass, value: 137.3, limit: 200}
      normal.body.compression: {status: pass, value: 0.137, limit: 6}
      normal.body.tension: {status: pass, value: 0, limit: 0.6}
      normal.body.shear: {status: pass, value: 0.020, limit: 0.6}
  - name: a leaning wall too thin and steep
    # W = 27.60, W·x = 9.66; ω = 57°, Ph = 37.77 at y = 1.333, Pv = 12.00 at x = 0.433; e = 1.047
    # foot of the body: S = 37.77, N = 39.60, M = 41.44 about its centre
    design: leaning
    with: {wall: {top_width: 0.3, bottom_width: 0.3, front_batter: 0.1}}
    verdict: fail
    items:
      normal.overturning: {status: fail, value: 0.214, limit: 1.5}
      normal.eccentricity: {status: fail, value: 1.047, limit: 0.05}
      normal.sliding: {status: fail, value: 0.629, limit: 1.5}
      normal.bearing: fail
      normal.body.compression: {status: pass, value: 2.895, limit: 6}
      normal.body.tension: {status: fail, value: 2.631, limit: 0.6}
      normal.body.shear: {status: pass, value: 0.126, limit: 0.6}
  - name: a leaning wall that rests on the soil has its resultant behind the middle third
    # W = 101.20, W·x = 144.13; ω = 50°, Ph = 22.43 at y = 1.333, Pv = 0.60 at x = 1.733; e = -0.532
    design: leaning
    with: {wall: {top_width: 1.0, bottom_width: 1.2, front_batter: 0.45}}
    given: {normal.load.live: false}
    items:
      normal.overturning: {status: pass, value: 4.993, limit: 1.5}
      normal.eccentricity: {status: fail, value: 0.532, limit: 0.2}
      normal.sliding: {status: pass, value: 2.723, limit: 1.5}
      normal.bearing: {status: fail, value: 1002.4, limit: 200}
  - name: 別表第二 on a back face at 16.7° is used, and left to a person
    # 0.4 × 17 × 3² / 2
    design: gravity
    with: {backfill: {friction_angle: null, unit_weight: null, soil: sandy}}
    values: {normal.thrust.soil: 30.6}
    items: {backfill.table_use: review}
