# An inverted T with a key, 5.5 m exposed, so that all five load cases apply.
# Thrust by 式4-② and 式4-⑤, the soil's at h/3 and the surcharge's at h/2; α is from the vertical. Stability by 5-1 to
# 5-3, with d = (Mr − Mo)/V.
# Sections, in kN, m and for As, d and x in mm: jd = d − x/3, σc = 2M/(b·x·jd), σs = M/(As·jd), τ = S/(b·jd), bond =
# S/(perimeter·jd), n = 15. Concrete is allowed 1, 2 and 3 times its long-term stress (表5-1).
# The key follows the Ikeda sheet (see inverted_t_sheet.yaml), with φB = atan μ, S = Hr and M = Hr·depth/3.
designs:
  wall:
    structure: cantilever
    wall: {height: 6.4, embedment: 0.9, top_width: 0.3, bottom_width: 0.7, front_batter: 0.02}
    base: {width: 4.8, thickness: 0.7, toe: 0.8}
    key: {depth: 0.6, width: 0.9, offset: 2}
    concrete: {strength: 24}
    steel: {grade: SD345}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.5, allowable_bearing: 200}
    drainage: {hole_diameter: 75, area_per_hole: 3}
    bars:
      stem: {size: D22, spacing: 125, cover_to_center: 80}
      stem_upper: {size: D16, spacing: 250, cover_to_center: 80, depth: 2.5}
      toe: {size: D19, spacing: 250, cover_to_center: 90}
      heel: {size: D25, spacing: 125, cover_to_center: 90}
      key: {size: D22, spacing: 200, cover_to_center: 90}
tests:
  - name: in the normal case
    # Weights at (x, y): stem 68.40 (1.113, 3.170); base 80.64 (2.400, 0.350); soil 353.25 (3.078, 3.589); surcharge
    # 35.86 (3.007, 6.400).
    # h = 6.400, δ = 0°, K = 0.3333, P = 122.88 + 21.33 at y = 2.291.
    # V = 538.15, H = 144.21, Mr = 1464.61, Mo = 330.41, d = 2.108; q = 153.09 at the toe, 71.14 at the heel.
    # Key: L = 0.971, σ0 = 127.23; Hr = 414.63×0.5 + 127.23×2.618×0.6 = 407.18, capped for sliding at 0.6·V = 322.89.
    # On the stem: h = 5.700, α = 2.87°, δ = 20°, K = 0.3184, P = 93.11 + 18.15.
    design: wall
    items:
      normal.overturning: {status: pass, value: 4.4327, limit: 1.5}
      normal.eccentricity: {status: pass, value: 0.29241, limit: 0.8}
      normal.sliding: {status: pass, value: 2.2390, limit: 1.5}
      normal.sliding_without_key: {status: pass, value: 1.8658, limit: 1}
      normal.bearing: {status: pass, value: 153.09, limit: 200}
      # M = 81.44, S = 407.18, As = 1936, d = 810, x = 189.8
      normal.key.concrete: {status: pass, value: 1.1493, limit: 8}
      normal.key.steel: {status: pass, value: 56.344, limit: 215}
      normal.key.shear: {status: pass, value: 0.54527, limit: 0.73}
      normal.key.bond: {status: pass, value: 1.5624, limit: 2.31}
      # M = 42.16, S = 103.57, As = 1146, d = 610, x = 128.6
      normal.toe.concrete: {status: pass, value: 1.1557, limit: 8}
      normal.toe.steel: {status: pass, value: 64.866, limit: 215}
      normal.toe.shear: {status: pass, value: 0.18263, limit: 0.73}
      normal.toe.bond: {status: pass, value: 0.76095, limit: 2.31}
      # M = 210.66, S = 102.51, As = 3097, d = 620, x = 198.0
      normal.stem.concrete: {status: pass, value: 3.841, limit: 8}
      normal.stem.steel: {status: pass, value: 122.79, limit: 215}
      normal.stem.shear: {status: pass, value: 0.18504, limit: 0.73}
      normal.stem.bond: {status: pass, value: 0.33138, limit: 2.31}
      # M = 22.92, S = 23.84, As = 794, d = 395, x = 85.9
      normal.stem_upper.concrete: {status: pass, value: 1.4551, limit: 8}
      normal.stem_upper.steel: {status: pass, value: 78.661, limit: 215}
      normal.stem_upper.shear: {status: pass, value: 0.064988, limit: 0.73}
      normal.stem_upper.bond: {status: pass, value: 0.32494, limit: 2.31}
      # M = 214.98, S = 99.30, As = 4054, d = 610, x = 218.3
      normal.heel.concrete: {status: pass, value: 3.6667, limit: 8}
      normal.heel.steel: {status: pass, value: 98.716, limit: 215}
      normal.heel.shear: {status: pass, value: 0.18483, limit: 0.73}
      normal.heel.bond: {status: pass, value: 0.28953, limit: 1.54}
  - name: medium earthquake, seismic thrust
    # h = 6.400, δ = 25.68°, K = 0.4615, P = 170.12 + 29.53 at y = 2.291.
    # V = 624.68, H = 179.93, Mr = 1879.95, Mo = 412.24, d = 2.350; q = 138.35 at the toe, 121.93 at the heel.
    # Key: L = 0.971, σ0 = 133.17; Hr = 495.40×0.5 + 133.17×2.618×0.6 = 456.88.
    # On the stem: h = 5.700, α = 2.87°, δ = 15°, K = 0.4756, P = 139.06 + 27.11.
    design: wall
    items:
      # M = 91.38, S = 456.88, As = 1936, d = 810, x = 189.8
      medium_pressure.key.concrete: {status: pass, value: 1.2896, limit: 16}
      medium_pressure.key.steel: {status: pass, value: 63.223, limit: 345}
      medium_pressure.key.shear: {status: pass, value: 0.61184, limit: 1.46}
      medium_pressure.key.bond: {status: pass, value: 1.7531, limit: 4.62}
      # M = 38.60, S = 96.15, As = 1146, d = 610, x = 128.6
      medium_pressure.toe.concrete: {status: pass, value: 1.0583, limit: 16}
      medium_pressure.toe.steel: {status: pass, value: 59.400, limit: 345}
      medium_pressure.toe.shear: {status: pass, value: 0.16954, limit: 1.46}
      medium_pressure.toe.bond: {status: pass, value: 0.70640, limit: 4.62}
      # M = 324.99, S = 158.15, As = 3097, d = 620, x = 198.0
      medium_pressure.stem.concrete: {status: pass, value: 5.9255, limit: 16}
      medium_pressure.stem.steel: {status: pass, value: 189.43, limit: 345}
      medium_pressure.stem.shear: {status: pass, value: 0.28547, limit: 1.46}
      medium_pressure.stem.bond: {status: pass, value: 0.51122, limit: 4.62}
      # M = 35.36, S = 36.78, As = 794, d = 395, x = 85.9
      medium_pressure.stem_upper.concrete: {status: pass, value: 2.2447, limit: 16}
      medium_pressure.stem_upper.steel: {status: pass, value: 121.35, limit: 345}
      medium_pressure.stem_upper.shear: {status: pass, value: 0.10026, limit: 1.46}
      medium_pressure.stem_upper.bond: {status: pass, value: 0.50128, limit: 4.62}
      # M = 210.54, S = 92.55, As = 4054, d = 610, x = 218.3
      medium_pressure.heel.concrete: {status: pass, value: 3.5909, limit: 16}
      medium_pressure.heel.steel: {status: pass, value: 96.675, limit: 345}
      medium_pressure.heel.shear: {status: pass, value: 0.17226, limit: 1.46}
      medium_pressure.heel.bond: {status: pass, value: 0.26983, limit: 3.08}
  - name: medium earthquake, inertia
    # h = 6.400, δ = 0°, K = 0.3333, P = 122.88 + 21.33 at y = 2.291. Inertia 0.2×538.15 at 3.238.
    # V = 538.15, H = 251.84, Mr = 1464.61, Mo = 678.92, d = 1.460; q = 245.73 at the toe, 0.00 at the heel.
    # Key: L = 0.971, σ0 = 160.76; Hr = 382.08×0.5 + 160.76×2.618×0.6 = 443.57.
    # On the stem: h = 5.700, α = 2.87°, δ = 20°, K = 0.3184, P = 93.11 + 18.15.
    design: wall
    items:
      # M = 88.71, S = 443.57, As = 1936, d = 810, x = 189.8
      medium_inertia.key.concrete: {status: pass, value: 1.252, limit: 16}
      medium_inertia.key.steel: {status: pass, value: 61.38, limit: 345}
      medium_inertia.key.shear: {status: pass, value: 0.594, limit: 1.46}
      medium_inertia.key.bond: {status: pass, value: 1.702, limit: 4.62}
      # M = 68.47, S = 165.19, As = 1146, d = 610, x = 128.6
      medium_inertia.toe.concrete: {status: pass, value: 1.8771, limit: 16}
      medium_inertia.toe.steel: {status: pass, value: 105.35, limit: 345}
      medium_inertia.toe.shear: {status: pass, value: 0.29129, limit: 1.46}
      medium_inertia.toe.bond: {status: pass, value: 1.2137, limit: 4.62}
      # M = 244.45, S = 116.19, As = 3097, d = 620, x = 198.0
      medium_inertia.stem.concrete: {status: pass, value: 4.457, limit: 16}
      medium_inertia.stem.steel: {status: pass, value: 142.49, limit: 345}
      medium_inertia.stem.shear: {status: pass, value: 0.20974, limit: 1.46}
      medium_inertia.stem.bond: {status: pass, value: 0.3756, limit: 4.62}
      # M = 28.30, S = 28.49, As = 794, d = 395, x = 85.9
      medium_inertia.stem_upper.concrete: {status: pass, value: 1.7964, limit: 16}
      medium_inertia.stem_upper.steel: {status: pass, value: 97.115, limit: 345}
      medium_inertia.stem_upper.shear: {status: pass, value: 0.077672, limit: 1.46}
      medium_inertia.stem_upper.bond: {status: pass, value: 0.38836, limit: 4.62}
      # M = 481.22, S = 194.35, As = 4054, d = 610, x = 218.3
      medium_inertia.heel.concrete: {status: pass, value: 8.2078, limit: 16}
      medium_inertia.heel.steel: {status: pass, value: 220.97, limit: 345}
      medium_inertia.heel.shear: {status: pass, value: 0.36175, limit: 1.46}
      medium_inertia.heel.bond: {status: pass, value: 0.56666, limit: 3.08}
  - name: large earthquake, seismic thrust
    # h = 6.400, δ = 28.27°, K = 0.5278, P = 194.56 + 33.78 at y = 2.291.
    # V = 646.31, H = 201.10, Mr = 1983.78, Mo = 460.74, d = 2.357; q = 141.97 at the toe, 127.33 at the heel.
    # Key: L = 0.971, σ0 = 137.35; Hr = 512.97×0.5 + 137.35×2.618×0.6 = 472.24, capped for sliding at 0.6·V = 387.79.
    # On the stem: h = 5.700, α = 2.87°, δ = 15°, K = 0.5280, P = 154.39 + 30.10.
    design: wall
    items:
      large_pressure.overturning: {status: pass, value: 4.3056, limit: 1}
      large_pressure.eccentricity: {status: pass, value: 0.043488, limit: 1.6}
      large_pressure.sliding: {status: pass, value: 1.9283, limit: 1}
      large_pressure.bearing: {status: pass, value: 141.97, limit: 600}
      # M = 94.45, S = 472.24, As = 1936, d = 810, x = 189.8
      large_pressure.key.concrete: {status: pass, value: 1.333, limit: 24}
      large_pressure.key.steel: {status: pass, value: 65.347, limit: 345}
      large_pressure.key.shear: {status: pass, value: 0.63239, limit: 2.19}
      large_pressure.key.bond: {status: pass, value: 1.812, limit: 6.93}
      # M = 39.79, S = 99.16, As = 1146, d = 610, x = 128.6
      large_pressure.toe.concrete: {status: pass, value: 1.0909, limit: 24}
      large_pressure.toe.steel: {status: pass, value: 61.229, limit: 345}
      large_pressure.toe.shear: {status: pass, value: 0.17485, limit: 2.19}
      large_pressure.toe.bond: {status: pass, value: 0.72852, limit: 6.93}
      # M = 360.82, S = 175.58, As = 3097, d = 620, x = 198.0
      large_pressure.stem.concrete: {status: pass, value: 6.5787, limit: 24}
      large_pressure.stem.steel: {status: pass, value: 210.32, limit: 345}
      large_pressure.stem.shear: {status: pass, value: 0.31694, limit: 2.19}
      large_pressure.stem.bond: {status: pass, value: 0.56759, limit: 6.93}
      # M = 39.26, S = 40.83, As = 794, d = 395, x = 85.9
      large_pressure.stem_upper.concrete: {status: pass, value: 2.4922, limit: 24}
      large_pressure.stem_upper.steel: {status: pass, value: 134.73, limit: 345}
      large_pressure.stem_upper.shear: {status: pass, value: 0.11131, limit: 2.19}
      large_pressure.stem_upper.bond: {status: pass, value: 0.55655, limit: 6.93}
      # M = 230.96, S = 98.39, As = 4054, d = 610, x = 218.3
      large_pressure.heel.concrete: {status: pass, value: 3.9393, limit: 24}
      large_pressure.heel.steel: {status: pass, value: 106.05, limit: 345}
      large_pressure.heel.shear: {status: pass, value: 0.18314, limit: 2.19}
      large_pressure.heel.bond: {status: pass, value: 0.28687, limit: 4.62}
  - name: large earthquake, inertia
    # h = 6.400, δ = 0°, K = 0.3333, P = 122.88 + 21.33 at y = 2.291. Inertia 0.25×538.15 at 3.238.
    # V = 538.15, H = 278.75, Mr = 1464.61, Mo = 766.05, d = 1.298; q = 276.38 at the toe, 0.00 at the heel.
    # Key: L = 0.971, σ0 = 168.89; Hr = 374.19×0.5 + 168.89×2.618×0.6 = 452.39, capped for sliding at 0.6·V = 322.89.
    # On the stem: h = 5.700, α = 2.87°, δ = 20°, K = 0.3184, P = 93.11 + 18.15.
    design: wall
    items:
      large_inertia.overturning: {status: pass, value: 1.9119, limit: 1}
      large_inertia.eccentricity: {status: pass, value: 1.1019, limit: 1.6}
      large_inertia.sliding: {status: pass, value: 1.1583, limit: 1}
      large_inertia.bearing: {status: pass, value: 276.38, limit: 600}
      # M = 90.48, S = 452.39, As = 1936, d = 810, x = 189.8
      large_inertia.key.concrete: {status: pass, value: 1.2769, limit: 24}
      large_inertia.key.steel: {status: pass, value: 62.601, limit: 345}
      large_inertia.key.shear: {status: pass, value: 0.60582, limit: 2.19}
      large_inertia.key.bond: {status: pass, value: 1.7359, limit: 6.93}
      # M = 77.01, S = 184.95, As = 1146, d = 610, x = 128.6
      large_inertia.toe.concrete: {status: pass, value: 2.1112, limit: 24}
      large_inertia.toe.steel: {status: pass, value: 118.49, limit: 345}
      large_inertia.toe.shear: {status: pass, value: 0.32613, limit: 2.19}
      large_inertia.toe.bond: {status: pass, value: 1.3589, limit: 6.93}
      # M = 252.90, S = 119.61, As = 3097, d = 620, x = 198.0
      large_inertia.stem.concrete: {status: pass, value: 4.6111, limit: 24}
      large_inertia.stem.steel: {status: pass, value: 147.41, limit: 345}
      large_inertia.stem.shear: {status: pass, value: 0.21591, limit: 2.19}
      large_inertia.stem.bond: {status: pass, value: 0.38666, limit: 6.93}
      # M = 29.64, S = 29.65, As = 794, d = 395, x = 85.9
      large_inertia.stem_upper.concrete: {status: pass, value: 1.8818, limit: 24}
      large_inertia.stem_upper.steel: {status: pass, value: 101.73, limit: 345}
      large_inertia.stem_upper.shear: {status: pass, value: 0.080843, limit: 2.19}
      large_inertia.stem_upper.bond: {status: pass, value: 0.40422, limit: 6.93}
      # M = 542.23, S = 223.60, As = 4054, d = 610, x = 218.3
      large_inertia.heel.concrete: {status: pass, value: 9.2484, limit: 24}
      large_inertia.heel.steel: {status: pass, value: 248.98, limit: 345}
      large_inertia.heel.shear: {status: pass, value: 0.41619, limit: 2.19}
      large_inertia.heel.bond: {status: pass, value: 0.65193, limit: 4.62}
  - name: proportions, cover and drainage
    # Cover is the distance to the centre less half the bar's diameter.
    design: wall
    verdict: pass
    items:
      embedment: {status: pass, value: 0.9, limit: 0.825}
      scope.height: {status: pass, value: 6.4, limit: 10}
      surcharge: {status: pass, value: 10, limit: 5}
      concrete.strength: {status: pass, value: 24, limit: 12}
      drainage.diameter: {status: pass, value: 75, limit: 75}
      drainage.area: {status: pass, value: 3, limit: 3}
      key.depth: pass
      key.position: pass
      cover.stem: {status: pass, value: 68.9, limit: 40}
      cover.stem_upper: {status: pass, value: 72.05, limit: 40}
      cover.toe: {status: pass, value: 80.45, limit: 60}
      cover.heel: {status: pass, value: 77.3, limit: 60}
      cover.key: {status: pass, value: 78.9, limit: 60}
