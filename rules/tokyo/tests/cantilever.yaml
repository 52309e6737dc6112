# Calculated apart from the rules by the method of 資料7 Ⅰ: trial wedges by 1°, concrete of 24.5 kN/m³, τ = S/(b·d).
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
    # W = 219.85, W·x = 374.85; ω = 60°, Ph = 61.33 at y = 1.333; e = 0.167
    # stem: M = 50.33, S = 42.53, d = 330, As = 1432, k = 0.3016
    # stem_upper: M = 10.66, S = 15.99, d = 275, As = 634, k = 0.2308
    # toe: M = 10.50, S = 41.32, d = 370, As = 993, k = 0.2463
    # the heel's own M = 54.44 is cut to the stem's
    # heel: M = 50.33, S = 39.86, d = 360, As = 1432, k = 0.2909
    design: t_wall
    verdict: pass
    items:
      normal.overturning: {status: pass, value: 4.584, limit: 1.5}
      normal.eccentricity: {status: pass, value: 0.167, limit: 0.5}
      normal.sliding: {status: pass, value: 2.151, limit: 1.5}
      normal.bearing: {status: pass, value: 97.74, limit: 200}
      normal.stem.concrete: {status: pass, value: 3.407, limit: 8}
      normal.stem.steel: {status: pass, value: 118.4, limit: 215}
      normal.stem.shear: {status: pass, value: 0.129, limit: 0.39}
      normal.stem.bond: {status: pass, value: 0.478, limit: 2.31}
      normal.stem_upper.concrete: {status: pass, value: 1.328, limit: 8}
      normal.stem_upper.steel: {status: pass, value: 66.42, limit: 215}
      normal.stem_upper.shear: {status: pass, value: 0.058, limit: 0.39}
      normal.stem_upper.bond: {status: pass, value: 0.316, limit: 2.31}
      normal.toe.concrete: {status: pass, value: 0.678, limit: 8}
      normal.toe.steel: {status: pass, value: 31.14, limit: 215}
      normal.toe.shear: {status: pass, value: 0.112, limit: 0.39}
      normal.toe.bond: {status: pass, value: 0.487, limit: 2.31}
      normal.heel.concrete: {status: pass, value: 2.956, limit: 8}
      normal.heel.steel: {status: pass, value: 108.1, limit: 215}
      normal.heel.shear: {status: pass, value: 0.111, limit: 0.39}
      normal.heel.bond: {status: pass, value: 0.409, limit: 1.54}
      cover.stem: {status: pass, value: 60.45, limit: 40}  # 70 − 19.1/2
      cover.stem_upper: {status: pass, value: 53.65, limit: 40}
      cover.toe: {status: pass, value: 72.05, limit: 60}
      cover.heel: {status: pass, value: 80.45, limit: 60}
      concrete.strength: pass
      drainage.diameter: pass
      drainage.area: pass
  - name: ground rising at 15° and a fence
    # W = 231.30, W·x = 400.89; ω = 52°, Ph = 84.64 at y = 1.528, Pv = 22.68 at x = 3.000; e = 0.183
    # stem: M = 67.47, S = 54.09, d = 330, As = 1432, k = 0.3016
    # the heel's own M = 84.49 is cut to the stem's
    # heel: M = 67.47, S = 54.19, d = 360, As = 1432, k = 0.2909
    design: t_wall
    with: {backfill.slope_angle: 15, fence: {height: 1.1, load: 1}}
    items:
      normal.overturning: {status: pass, value: 6.458}
      normal.eccentricity: {status: pass, value: 0.183}
      normal.sliding: {status: pass, value: 1.779}
      normal.bearing: {status: pass, value: 115.6}
      normal.stem.concrete: {status: pass, value: 4.568}
      normal.stem.steel: {status: pass, value: 158.7}
      normal.stem.shear: {status: pass, value: 0.164}
      normal.stem.bond: {status: pass, value: 0.607}
      normal.heel.concrete: {status: pass, value: 3.963}
      normal.heel.steel: {status: pass, value: 144.9}
      normal.heel.shear: {status: pass, value: 0.151}
      normal.heel.bond: {status: pass, value: 0.556}
  - name: every member too thin
    # W = 193.29, W·x = 353.38; ω = 60°, Ph = 61.33 at y = 1.333; e = 0.095
    # stem: M = 64.21, S = 49.40, d = 60, As = 143, k = 0.2338
    # stem_upper: M = 47.59, S = 40.79, d = 58, As = 143, k = 0.2373
    # toe: M = 17.71, S = 49.94, d = 40, As = 143, k = 0.2779
    # heel: M = 59.21, S = 47.25, d = 40, As = 143, k = 0.2779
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
      normal.stem.concrete: {status: fail, value: 165.5}
      normal.stem.steel: {status: fail, value: 8136.0}
      normal.stem.shear: {status: fail, value: 0.823}
      normal.stem.bond: {status: fail, value: 14.93}
      normal.stem_upper.concrete: {status: fail, value: 129.7}
      normal.stem_upper.steel: {status: fail, value: 6251.1}
      normal.stem_upper.shear: {status: fail, value: 0.704}
      normal.stem_upper.bond: {status: fail, value: 12.78}
      normal.toe.concrete: {status: fail, value: 87.80}
      normal.toe.steel: {status: fail, value: 3421.1}
      normal.toe.shear: {status: fail, value: 1.249}
      normal.toe.bond: {status: fail, value: 23.01}
      normal.heel.concrete: {status: fail, value: 293.5}
      normal.heel.steel: {status: fail, value: 11434.9}
      normal.heel.shear: {status: fail, value: 1.181}
      normal.heel.bond: {status: fail, value: 21.77}
      cover.stem: {status: fail, value: 35.235}  # 40 − 9.53/2
      cover.stem_upper: fail
      cover.toe: {status: fail, value: 35.235}  # to the far face: 100 − 60 − 9.53/2
      cover.heel: fail
  - name: a base too narrow
    # W = 92.46, W·x = 88.23; ω = 60°, Ph = 61.33 at y = 1.333; e = 0.680
    design: t_wall
    with: {base.width: 1.5}
    verdict: fail
    items:
      normal.overturning: {status: fail, value: 1.079, limit: 1.5}
      normal.eccentricity: {status: fail, value: 0.680, limit: 0.25}
      normal.sliding: {status: fail, value: 0.904, limit: 1.5}
      normal.bearing: {status: fail, value: 883.2, limit: 200}
  - name: a resultant beyond the toe fails the ground however strong it is
    # W = 50.00, W·x = 35.15; ω = 60°, Ph = 61.33 at y = 1.333; e = 1.433
    design: t_wall
    with: {base.width: 1.0, foundation.allowable_bearing: 5000}
    verdict: fail
    items:
      normal.overturning: {status: fail, value: 0.430, limit: 1.5}
      normal.eccentricity: {status: fail, value: 1.433, limit: 0.167}
      normal.sliding: {status: fail, value: 0.489, limit: 1.5}
      normal.bearing: fail
  - name: a heel bent upwards has no bars on the face in tension
    # W = 297.41, W·x = 962.52; ω = 68°, Ph = 19.21 at y = 1.333; e = -0.650
    # heel: M = -5.26, S = -20.26, d = 360, As = 1432, k = 0.2909
    design: t_wall
    with: {wall: {bottom_width: 2.5, top_width: 2.5, front_batter: 0}, base: {width: 5.0, toe: 2.0}, backfill: {unit_weight: 14, friction_angle: 45, surcharge: 0}}
    verdict: fail
    items:
      normal.heel.concrete: fail
      normal.heel.steel: fail
