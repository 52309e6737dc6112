# 盛土規制法施行令 第9条, calculated apart from the rules: Coulomb's thrust on the back face, δ = 2φ/3.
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
    # W = 96.60, W·x = 111.09; K = 0.4423, Ph = 39.36 at y = 1.135, Pv = 29.34 at x = 1.959; e = 0.166
    # foot of the body: S = 39.36, N = 125.94, M = 20.93 about its centre
    design: gravity
    verdict: pass
    items:
      normal.overturning: {status: pass, value: 3.773, limit: 1.5}
      normal.sliding: {status: pass, value: 1.920, limit: 1.5}
      normal.bearing: {status: pass, value: 78.50, limit: 150}
      normal.body.compression: {status: pass, value: 0.078, limit: 6}
      normal.body.tension: {status: pass, value: 0, limit: 0.6}
      normal.body.shear: {status: pass, value: 0.017, limit: 0.6}
  - name: a gravity wall on a footing
    # W = 82.22, W·x = 109.02; K = 0.2973, Ph = 31.01 at y = 1.135, Pv = 11.29 at x = 1.900; e = 0.181
    # foot of the body: S = 22.70, N = 62.89, M = 5.69 about its centre
    # toe: M = 5.33, S = 20.72
    # heel: M = 5.34, S = 20.76
    design: gravity
    with: {wall: {bottom_width: 1.4, front_batter: 0.36}, base: {width: 2.4, thickness: 0.5, toe: 0.5}}
    given: {normal.load.live: false}
    verdict: pass
    items:
      normal.overturning: {status: pass, value: 3.706, limit: 1.5}
      normal.sliding: {status: pass, value: 1.809, limit: 1.5}
      normal.bearing: {status: pass, value: 59.99, limit: 150}  # with 27.5 over the heel at x = 2.15; 56.62 without
      normal.body.compression: {status: pass, value: 0.062, limit: 6}
      normal.body.tension: {status: pass, value: 0, limit: 0.6}
      normal.body.shear: {status: pass, value: 0.016, limit: 0.6}
      normal.toe.tension: {status: pass, value: 0.128, limit: 0.6}
      normal.toe.shear: {status: pass, value: 0.041, limit: 0.6}
      normal.heel.tension: {status: pass, value: 0.128, limit: 0.6}
      normal.heel.shear: {status: pass, value: 0.042, limit: 0.6}
  - name: a gravity wall too slender
    # W = 51.75, W·x = 27.03; K = 0.3256, Ph = 33.07 at y = 1.135, Pv = 14.59 at x = 0.924; e = 0.455
    design: gravity
    with: {wall: {bottom_width: 1.0, front_batter: 0.1}}
    verdict: fail
    items:
      normal.overturning: {status: fail, value: 1.079, limit: 1.5}
      normal.sliding: {status: fail, value: 1.204, limit: 1.5}
      normal.bearing: {status: fail, value: 985.1, limit: 150}
  - name: a sheet of concrete on a thin slab
    # W = 25.21, W·x = 222.36; K = 0.2973, Ph = 76.83 at y = 1.818, Pv = 27.96 at x = 12.080; e = -0.908
    # foot of the body: S = 75.44, N = 36.57, M = 134.79 about its centre
    # toe: M = 145.1; with 190.27 over the heel at x = 13.04 in the ground pressure, S = 98.65
    # heel: M = 175.31, S = 182.74
    design: gravity
    with:
      wall: {height: 5.0, top_width: 0.08, bottom_width: 0.08, front_batter: 0}
      base: {width: 14.0, thickness: 0.05, toe: 12.0}
      concrete.strength: 12
    verdict: fail
    items:
      normal.body.compression: {status: fail, value: 126.8, limit: 4}
      normal.body.tension: {status: fail, value: 125.9, limit: 0.4}
      normal.body.shear: {status: fail, value: 0.943, limit: 0.4}
      normal.toe.tension: {status: fail, value: 348.2, limit: 0.4}
      normal.toe.shear: {status: fail, value: 1.973, limit: 0.4}
      normal.heel.tension: {status: fail, value: 420.7, limit: 0.4}
      normal.heel.shear: {status: fail, value: 3.655, limit: 0.4}
  - name: a heavy body on a thin toe
    # W = 73.77, W·x = 86.35; K = 0.4847, Ph = 40.94 at y = 1.135, Pv = 34.91 at x = 1.795; e = 0.156
    # toe: M = 11.79, S = 38.15
    design: gravity
    with: {wall: {bottom_width: 1.6, front_batter: 0}, base: {width: 2.2, thickness: 0.05, toe: 0.6}}
    verdict: fail
    items:
      normal.toe.tension: {status: fail, value: 28.29, limit: 0.6}
      normal.toe.shear: {status: fail, value: 0.763, limit: 0.6}
  - name: a sound leaning wall
    # W = 119.60, W·x = 156.40; K = 0.1728, Ph = 32.45 at y = 1.472, Pv = 6.91 at x = 1.894; e = -0.162
    # foot of the body: S = 32.45, N = 126.51, M = -20.51 about its centre
    design: leaning
    given: {normal.load.live: false}
    verdict: pass
    items:
      normal.overturning: {status: pass, value: 3.548, limit: 1.5}
      normal.sliding: {status: pass, value: 2.339, limit: 1.5}
      normal.bearing: {status: pass, value: 127.1, limit: 200}
      normal.body.compression: {status: pass, value: 0.127, limit: 6}
      normal.body.tension: {status: pass, value: 0, limit: 0.6}
      normal.body.shear: {status: pass, value: 0.020, limit: 0.6}
  - name: a leaning wall too thin and steep
    # W = 27.60, W·x = 9.66; K = 0.2064, Ph = 37.77 at y = 1.472, Pv = 12.00 at x = 0.447; e = 1.175
    # foot of the body: S = 37.77, N = 39.60, M = 46.53 about its centre
    design: leaning
    with: {wall: {top_width: 0.3, bottom_width: 0.3, front_batter: 0.1}}
    verdict: fail
    items:
      normal.overturning: {status: fail, value: 0.270, limit: 1.5}
      normal.sliding: {status: fail, value: 0.629, limit: 1.5}
      normal.bearing: fail
      normal.body.compression: {status: pass, value: 3.234, limit: 6}
      normal.body.tension: {status: fail, value: 2.970, limit: 0.6}
      normal.body.shear: {status: pass, value: 0.126, limit: 0.6}
  - name: a leaning wall that rests on the soil has its resultant behind the middle third
    # W = 101.20, W·x = 144.13; K = 0.1169, Ph = 22.43 at y = 1.472, Pv = 0.60 at x = 1.789; e = -0.502
    design: leaning
    with: {wall: {top_width: 1.0, bottom_width: 1.2, front_batter: 0.45}}
    given: {normal.load.live: false}
    items:
      normal.overturning: {status: pass, value: 4.397, limit: 1.5}
      normal.sliding: {status: pass, value: 2.723, limit: 1.5}
      normal.bearing: {status: fail, value: 692.2, limit: 200}
  - name: 別表第二 on a back face at 16.7° is used, and left to a person
    # 0.4 × 17 × 3² / 2
    design: gravity
    with: {backfill: {friction_angle: null, unit_weight: null, soil: sandy}}
    values: {normal.thrust.soil: 30.6}
    items: {backfill.table_use: review}
  - name: 別表第二 on a back face at 9.6°
    design: gravity
    with: {backfill: {friction_angle: null, unit_weight: null, soil: sandy}, wall.front_batter: 0.43}
    items: {backfill.table_use: not_applicable}
  - name: 別表第二 on a back face at −11.3°
    design: leaning
    with: {backfill: {friction_angle: null, unit_weight: null, soil: sandy}}
    items: {backfill.table_use: review}
  - name: the ground bears the soil over the heel
    # V = 149.46 and Mr − Mo = 216.06 give 62.12. Over the heel lie 0.9 × (18 × 2.6 + 10) = 51.12 at x = 2.85.
    design: gravity
    with: {wall: {height: 3.5, top_width: 0.72, bottom_width: 1.5}, base: {width: 3.3, thickness: 0.9, toe: 0.9}}
    values: {normal.pressure.peak: 62.12}
    items: {normal.bearing: {status: pass, value: 77.75}}
  - name: a back that leans over the heel leaves a triangle of soil there
    # The back leans 0.15 in 1 over a heel of 0.1 m: 19 × 0.1 × 0.667 / 2.
    design: leaning
    with: {base: {width: 2.0, thickness: 0.5, toe: 0.2}, wall.bottom_width: 1.7}
    values: {heel.soil.weight: 0.6333}
