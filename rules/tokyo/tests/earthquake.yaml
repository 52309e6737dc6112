# 資料6 1(3) and (4), calculated apart from the rules. kh = 0.2 acts on the wedge and on every weight together.
# The limits are the assumed ones: factors of 1.2, B/3, and 1.5 times the bearing and the stresses.
# Forces are in kN and m per metre of wall, with x from the toe; sections are in mm.
designs:
  t_wall:
    structure: cantilever
    wall: {height: 4.0, embedment: 0.6, top_width: 0.25, bottom_width: 0.40, front_batter: 0.02}
    base: {width: 3.4, thickness: 0.45, toe: 0.5}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D19, spacing: 200, cover_to_center: 70}
      stem_upper: {size: D13, spacing: 200, cover_to_center: 60, depth: 2.0}
      toe: {size: D16, spacing: 200, cover_to_center: 80}
      heel: {size: D19, spacing: 200, cover_to_center: 90}
    backfill: {unit_weight: 18, friction_angle: 38, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 200}
    drainage: {hole_diameter: 75, area_per_hole: 3}
    seismic: {required: true}
  gravity:
    structure: gravity
    wall: {height: 3.0, embedment: 0.5, top_width: 0.5, bottom_width: 2.3, front_batter: 0.3}
    concrete: {strength: 18}
    backfill: {unit_weight: 18, friction_angle: 38, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 150}
    drainage: {hole_diameter: 75, area_per_hole: 3}
    seismic: {required: true}
tests:
  - name: a sound inverted T
    # W = 253.82, W·x = 483.56, W·y = 533.18; ω = 55°, Ph = 65.16 at y = 1.333; e = 0.557
    # stem: M = 65.89, S = 53.51, d = 330, As = 1432, k = 0.3016
    # stem_upper: M = 14.72, S = 20.86, d = 275, As = 634, k = 0.2308
    # toe: M = 16.23, S = 63.12, d = 370, As = 993, k = 0.2463
    # the heel's own M = 149.06 is cut to the stem's
    # heel: M = 65.89, S = 74.27, d = 360, As = 1432, k = 0.2909
    design: t_wall
    verdict: pass
    items:
      seismic.overturning: {status: pass, value: 4.339, limit: 1.2}
      seismic.eccentricity: {status: pass, value: 0.557, limit: 1.133}
      seismic.sliding: {status: pass, value: 1.314, limit: 1.2}
      seismic.bearing: {status: pass, value: 148.1, limit: 300}
      seismic.stem.concrete: {status: pass, value: 4.461, limit: 12}
      seismic.stem.steel: {status: pass, value: 155.0, limit: 322.5}
      seismic.stem.shear: {status: pass, value: 0.162, limit: 0.585}
      seismic.stem.bond: {status: pass, value: 0.601, limit: 3.465}
      seismic.stem_upper.concrete: {status: pass, value: 1.834, limit: 12}
      seismic.stem_upper.steel: {status: pass, value: 91.72, limit: 322.5}
      seismic.stem_upper.shear: {status: pass, value: 0.076, limit: 0.585}
      seismic.stem_upper.bond: {status: pass, value: 0.413, limit: 3.465}
      seismic.toe.concrete: {status: pass, value: 1.049, limit: 12}
      seismic.toe.steel: {status: pass, value: 48.13, limit: 322.5}
      seismic.toe.shear: {status: pass, value: 0.171, limit: 0.585}
      seismic.toe.bond: {status: pass, value: 0.743, limit: 3.465}
      seismic.heel.concrete: {status: pass, value: 3.870, limit: 12}
      seismic.heel.steel: {status: pass, value: 141.5, limit: 322.5}
      seismic.heel.shear: {status: pass, value: 0.206, limit: 0.585}
      seismic.heel.bond: {status: pass, value: 0.761, limit: 2.31}
  - name: every member too thin
    # W = 226.35, W·x = 459.18, W·y = 498.29; ω = 55°, Ph = 65.16 at y = 1.333; e = 0.495
    # stem: M = 75.51, S = 57.32, d = 60, As = 143, k = 0.2338
    # stem_upper: M = 56.15, S = 47.44, d = 58, As = 143, k = 0.2373
    # toe: M = 28.01, S = 77.25, d = 40, As = 143, k = 0.2779
    # the heel's own M = 150.79 is cut to the stem's
    # heel: M = 75.51, S = 77.41, d = 40, As = 143, k = 0.2779
    design: t_wall
    with:
      wall: {top_width: 0.08, bottom_width: 0.10, front_batter: 0}
      base: {thickness: 0.10, toe: 0.7}
      bars.stem: {size: D10, spacing: 500, cover_to_center: 40}
      bars.stem_upper: {size: D10, spacing: 500, cover_to_center: 40, depth: 3.5}
      bars.toe: {size: D10, spacing: 500, cover_to_center: 60}
      bars.heel: {size: D10, spacing: 500, cover_to_center: 60}
    verdict: fail
    items:
      seismic.stem.concrete: {status: fail, value: 194.6}
      seismic.stem.steel: {status: fail, value: 9567.3}
      seismic.stem.shear: {status: fail, value: 0.955}
      seismic.stem.bond: {status: fail, value: 17.33}
      seismic.stem_upper.concrete: {status: fail, value: 153.0}
      seismic.stem_upper.steel: {status: fail, value: 7375.3}
      seismic.stem_upper.shear: {status: fail, value: 0.819}
      seismic.stem_upper.bond: {status: fail, value: 14.87}
      seismic.toe.concrete: {status: fail, value: 138.9}
      seismic.toe.steel: {status: fail, value: 5410.7}
      seismic.toe.shear: {status: fail, value: 1.931}
      seismic.toe.bond: {status: fail, value: 35.59}
      seismic.heel.concrete: {status: fail, value: 374.3}
      seismic.heel.steel: {status: fail, value: 14583.8}
      seismic.heel.shear: {status: fail, value: 1.935}
      seismic.heel.bond: {status: fail, value: 35.67}
  - name: a base too narrow
    # W = 126.43, W·x = 145.98, W·y = 256.19; ω = 55°, Ph = 65.16 at y = 1.333; e = 0.888
    design: t_wall
    with: {base.width: 1.9}
    verdict: fail
    items:
      seismic.overturning: {status: fail, value: 1.091, limit: 1.2}
      seismic.eccentricity: {status: fail, value: 0.888, limit: 0.633}
      seismic.sliding: {status: fail, value: 0.839, limit: 1.2}
      seismic.bearing: {status: fail, value: 1355.0, limit: 300}
  - name: a sound key
    # W = 253.82, W·x = 483.56, W·y = 533.18; ω = 55°, Ph = 65.16 at y = 1.333; e = 0.557
    # q1 = 148.07, qT = 91.93, Rt = (155.99 × 0.5774 + 10 × 1.3) / 1.376 = 74.88
    # key: M = 14.98, S = 74.88, d = 330, As = 993, k = 0.2587
    design: t_wall
    with:
      key: {depth: 0.4, width: 0.4, offset: 1.3}
      bars.key: {size: D16, spacing: 200, cover_to_center: 70}
      foundation: {friction: null, friction_angle: 30, cohesion: 10}
    verdict: pass
    items:
      seismic.sliding: {status: pass, value: 1.376, limit: 1.2}
      seismic.key.concrete: {status: pass, value: 1.164, limit: 12}
      seismic.key.steel: {status: pass, value: 50.02, limit: 322.5}
      seismic.key.shear: {status: pass, value: 0.248, limit: 0.585}
      seismic.key.bond: {status: pass, value: 0.993, limit: 3.465}
      seismic.key.area: {status: pass, value: 1.608, limit: 9.93}
  - name: a key too thin
    # W = 253.82, W·x = 483.56, W·y = 533.18; ω = 55°, Ph = 65.16 at y = 1.333; e = 0.557
    # q1 = 148.07, qT = 91.93, Rt = (155.99 × 0.5774 + 10 × 1.3) / 1.376 = 74.88
    # key: M = 14.98, S = 74.88, d = 60, As = 143, k = 0.2338
    design: t_wall
    with:
      key: {depth: 0.4, width: 0.12, offset: 1.3}
      bars.key: {size: D10, spacing: 500, cover_to_center: 60}
      foundation: {friction: null, friction_angle: 30, cohesion: 10}
    verdict: fail
    items:
      seismic.key.concrete: {status: fail, value: 38.60}
      seismic.key.steel: {status: fail, value: 1897.6}
      seismic.key.shear: {status: fail, value: 1.354}
      seismic.key.bond: {status: fail, value: 22.63}
      seismic.key.area: {status: fail, value: 8.846}
  - name: a larger coefficient is used
    # W = 253.82, W·x = 483.56, W·y = 533.18; ω = 53°, Ph = 71.82 at y = 1.333; e = 0.697
    design: t_wall
    with: {seismic.coefficient: 0.25}
    items:
      seismic.sliding: {status: fail, value: 1.126, limit: 1.2}
      seismic.coefficient: pass
  - name: a gravity wall on a footing
    # W = 106.38, W·x = 181.12, W·y = 116.44; ω = 51°, Ph = 34.91 at y = 1.000, Pv = 16.53 at x = 2.500; e = 0.164
    # foot of the body: S = 39.93, N = 83.97, M = 2.01 about its centre
    # toe: M = 5.17, S = 20.32
    # heel: M = 4.68, S = 18.35
    design: gravity
    with: {wall: {bottom_width: 2.0, front_batter: 0.6}, base: {width: 3.0, thickness: 0.5, toe: 0.5}}
    verdict: pass
    items:
      seismic.overturning: pass
      seismic.eccentricity: {status: pass, value: 0.164, limit: 1}
      seismic.sliding: {status: pass, value: 1.312, limit: 1.2}
      seismic.bearing: {status: pass, value: 59.64, limit: 225}  # with 27.5 over the heel at x = 2.75; 54.37 without
      seismic.body.compression: {status: pass, value: 0.045, limit: 9}
      seismic.body.tension: {status: pass, value: 0, limit: 0.9}
      seismic.body.shear: {status: pass, value: 0.020, limit: 0.9}
      seismic.toe.tension: {status: pass, value: 0.124, limit: 0.9}
      seismic.toe.shear: {status: pass, value: 0.041, limit: 0.9}
      seismic.heel.tension: {status: pass, value: 0.112, limit: 0.9}
      seismic.heel.shear: {status: pass, value: 0.037, limit: 0.9}
  - name: a sheet of concrete on a thin slab
    # W = 36.71, W·x = 504.62, W·y = 23.69; ω = 51°, Ph = 86.50 at y = 1.667, Pv = 40.95 at x = 19.080; e = -2.642
    # foot of the body: S = 86.75, N = 49.32, M = 143.04 about its centre
    # heel: M = 1151.86, S = 468.95
    design: gravity
    with:
      wall: {height: 5.0, top_width: 0.08, bottom_width: 0.08, front_batter: 0}
      base: {width: 24.0, thickness: 0.05, toe: 19.0}
      concrete.strength: 12
    verdict: fail
    items:
      seismic.body.compression: {status: fail, value: 134.7}
      seismic.body.tension: {status: fail, value: 133.5}
      seismic.body.shear: {status: fail, value: 1.084}
      seismic.heel.tension: {status: fail, value: 2764.5}
      seismic.heel.shear: {status: fail, value: 9.379}
  - name: a heavy body on a thin toe
    # W = 73.77, W·x = 86.35, W·y = 90.36; ω = 54°, Ph = 45.88 at y = 1.000, Pv = 47.15 at x = 1.846; e = 0.195
    # toe: M = 13.99, S = 45.05
    design: gravity
    with: {wall: {bottom_width: 1.6, front_batter: 0}, base: {width: 2.2, thickness: 0.05, toe: 0.6}}
    verdict: fail
    items:
      seismic.toe.tension: {status: fail, value: 33.58}
      seismic.toe.shear: {status: fail, value: 0.901}
  - name: a smaller coefficient fails
    design: t_wall
    with: {seismic.coefficient: 0.19}
    items: {seismic.coefficient: {status: fail, limit: 0.2}}
  - name: exactly 5 m exposed needs no earthquake case
    design: t_wall
    with: {seismic: null, wall: {height: 8.05, embedment: 3.05}}
    items: {seismic.sliding: not_applicable, earthquake: not_applicable}
  - name: over 5 m exposed needs it, even where the design declines
    # It cannot slide safely: μ·V/H < μ/kh = 1.
    design: t_wall
    with: {seismic.required: false, wall: {height: 5.61, embedment: 0.6}, foundation.friction: 0.2}
    items: {seismic.sliding: fail}
  - name: table 2 gives no earthquake thrust
    design: t_wall
    with: {backfill: {soil: gravel, friction_angle: null, unit_weight: null}}
    verdict: incomplete
    items: {seismic.sliding: {status: unknown, missing: backfill.friction_angle}}
  - name: an endless slope steeper than φ − θ has no greatest wedge
    # 38° − atan 0.2 = 26.7°
    design: t_wall
    with: {backfill.slope_angle: 27}
    items: {seismic.sliding: {status: unknown, missing: backfill.slope_height}}
