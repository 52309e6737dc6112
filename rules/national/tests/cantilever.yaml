# 盛土規制法施行令 第9条, calculated apart from the rules: Coulomb's thrust, concrete of 24 kN/m³, τ = S/(b·j·d).
# Forces are in kN and m per metre of wall, with x from the toe; sections are in mm.
# With n = 15 and j = 1 − k/3: σc = 2M/(k·j·b·d²), σs = M/(As·j·d), bond = S/(U·j·d).
designs:
  t_wall:
    structure: cantilever
    wall: {height: 4.0, embedment: 0.6, top_width: 0.25, bottom_width: 0.40, front_batter: 0.02}
    base: {width: 3.0, thickness: 0.45, toe: 0.5}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D19, spacing: 200, cover_to_center: 70}
      stem_upper: {size: D13, spacing: 200, cover_to_center: 60, depth: 2.0}
      toe: {size: D16, spacing: 200, cover_to_center: 80}
      heel: {size: D19, spacing: 200, cover_to_center: 90}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 200}
    drainage: {hole_diameter: 75, area_per_hole: 3}
tests:
  - name: a sound inverted T
    # W = 218.59, W·x = 373.44; K = 0.3333, Ph = 61.33 at y = 1.478; e = 0.206
    # stem: M = 56.34, S = 42.54, d = 330, As = 1432, k = 0.3016
    # stem_upper: M = 12.57, S = 16.00, d = 275, As = 634, k = 0.2308
    # toe: M = 11.10, S = 43.57, d = 370, As = 993, k = 0.2463
    # heel: M = 61.47, S = 43.80, d = 360, As = 1432, k = 0.2909
    design: t_wall
    verdict: pass
    items:
      normal.overturning: {status: pass, value: 4.119, limit: 1.5}
      normal.sliding: {status: pass, value: 2.138, limit: 1.5}
      normal.bearing: {status: pass, value: 102.9, limit: 200}
      normal.stem.concrete: {status: pass, value: 3.814, limit: 8}
      normal.stem.steel: {status: pass, value: 132.5, limit: 215}
      normal.stem.shear: {status: pass, value: 0.143, limit: 0.73}
      normal.stem.bond: {status: pass, value: 0.478, limit: 2.31}
      normal.stem_upper.concrete: {status: pass, value: 1.566, limit: 8}
      normal.stem_upper.steel: {status: pass, value: 78.30, limit: 215}
      normal.stem_upper.shear: {status: pass, value: 0.063, limit: 0.73}
      normal.stem_upper.bond: {status: pass, value: 0.316, limit: 2.31}
      normal.toe.concrete: {status: pass, value: 0.717, limit: 8}
      normal.toe.steel: {status: pass, value: 32.91, limit: 215}
      normal.toe.shear: {status: pass, value: 0.128, limit: 0.73}
      normal.toe.bond: {status: pass, value: 0.513, limit: 2.31}
      normal.heel.concrete: {status: pass, value: 3.611, limit: 8}
      normal.heel.steel: {status: pass, value: 132.0, limit: 215}
      normal.heel.shear: {status: pass, value: 0.135, limit: 0.73}
      normal.heel.bond: {status: pass, value: 0.449, limit: 1.54}
      cover.stem: {status: pass, value: 60.45, limit: 40}  # 70 − 19.1/2
      cover.stem_upper: {status: pass, value: 53.65, limit: 40}
      cover.toe: {status: pass, value: 72.05, limit: 60}
      cover.heel: {status: pass, value: 80.45, limit: 60}
      concrete.strength: pass
      drainage.diameter: pass
      drainage.area: pass
  - name: ground rising at 15° and a fence
    # W = 230.04, W·x = 399.47; K = 0.3729, Ph = 84.64 at y = 1.677, Pv = 22.68 at x = 3.000; e = 0.232
    # stem: M = 75.07, S = 54.17, d = 330, As = 1432, k = 0.3016
    # heel: M = 94.44, S = 59.70, d = 360, As = 1432, k = 0.2909
    design: t_wall
    with: {backfill.slope_angle: 15, fence: {height: 1.1, load: 1}}
    items:
      normal.overturning: {status: pass, value: 3.180}
      normal.sliding: {status: pass, value: 1.771}
      normal.bearing: {status: pass, value: 123.3}
      normal.stem.concrete: {status: pass, value: 5.082}
      normal.stem.steel: {status: pass, value: 176.5}
      normal.stem.shear: {status: pass, value: 0.182}
      normal.stem.bond: {status: pass, value: 0.608}
      normal.heel.concrete: {status: pass, value: 5.548}
      normal.heel.steel: {status: pass, value: 202.8}
      normal.heel.shear: {status: pass, value: 0.184}
      normal.heel.bond: {status: pass, value: 0.612}
  - name: every member too thin
    # W = 192.97, W·x = 353.03; K = 0.3333, Ph = 61.33 at y = 1.478; e = 0.140
    # stem: M = 71.33, S = 49.40, d = 60, As = 143, k = 0.2338
    # stem_upper: M = 53.32, S = 40.79, d = 58, As = 143, k = 0.2373
    # toe: M = 18.90, S = 53.04, d = 40, As = 143, k = 0.2779
    # heel: M = 66.57, S = 50.81, d = 40, As = 143, k = 0.2779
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
      normal.stem.concrete: {status: fail, value: 183.8}
      normal.stem.steel: {status: fail, value: 9038.1}
      normal.stem.shear: {status: fail, value: 0.893}
      normal.stem.bond: {status: fail, value: 14.93}
      normal.stem_upper.concrete: {status: fail, value: 145.3}
      normal.stem_upper.steel: {status: fail, value: 7004.3}
      normal.stem_upper.shear: {status: fail, value: 0.764}
      normal.stem_upper.bond: {status: fail, value: 12.78}
      normal.toe.concrete: {status: fail, value: 93.71}
      normal.toe.steel: {status: fail, value: 3651.6}
      normal.toe.shear: {status: fail, value: 1.462}
      normal.toe.bond: {status: fail, value: 24.42}
      normal.heel.concrete: {status: fail, value: 329.9}
      normal.heel.steel: {status: fail, value: 12856.8}
      normal.heel.shear: {status: fail, value: 1.400}
      normal.heel.bond: {status: fail, value: 23.41}
      cover.stem: {status: fail, value: 35.235}  # 40 − 9.53/2
      cover.stem_upper: fail
      cover.toe: {status: fail, value: 35.235}  # to the far face: 100 − 60 − 9.53/2
      cover.heel: fail
  - name: a base too narrow
    # W = 91.54, W·x = 87.57; K = 0.3333, Ph = 61.33 at y = 1.478; e = 0.784
    design: t_wall
    with: {base.width: 1.5}
    verdict: fail
    items:
      normal.overturning: {status: fail, value: 0.966, limit: 1.5}
      normal.sliding: {status: fail, value: 0.896, limit: 1.5}
      normal.bearing: fail
  - name: a resultant beyond the toe fails the ground however strong it is
    # W = 49.19, W·x = 34.64; K = 0.3333, Ph = 61.33 at y = 1.478; e = 1.639
    design: t_wall
    with: {base.width: 1.0, foundation.allowable_bearing: 5000}
    verdict: fail
    items:
      normal.overturning: {status: fail, value: 0.382, limit: 1.5}
      normal.sliding: {status: fail, value: 0.481, limit: 1.5}
      normal.bearing: fail
  - name: a heel bent upwards has no bars on the face in tension
    # W = 291.85, W·x = 945.29; K = 0.1716, Ph = 19.22 at y = 1.333; e = -0.651
    # heel: M = -5.05, S = -19.46, d = 360, As = 1432, k = 0.2909
    design: t_wall
    with: {wall: {bottom_width: 2.5, top_width: 2.5, front_batter: 0}, base: {width: 5.0, toe: 2.0}, backfill: {unit_weight: 14, friction_angle: 45, surcharge: 0}}
    verdict: fail
    items:
      normal.heel.concrete: fail
      normal.heel.steel: fail
  - name: soil over the toe neither relieves it nor bends it down
    # W = 203.24, W·x = 731.33; K = 0.3333, Ph = 61.33 at y = 1.478; e = -0.652
    design: t_wall
    with: {wall.embedment: 3.8, base: {width: 5.0, toe: 3.0}}
    values: {normal.toe_moment: 48.42}
  - name: soil over the toe that a profile counts is in the base's loads too
    # 18 × 1 × 3 more.
    design: t_wall
    with: {base: {width: 5.0, toe: 3.0}}
    given: {toe.soil_depth: 1}
    values: {dead.weight: 257.24, dead.moment: 812.33, toe.weight: 86.4}
