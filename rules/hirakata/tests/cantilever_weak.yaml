# A cantilever wall far too thin for its height, which fails every member in every case.
# Thrust by 式4-② and 式4-⑤, the soil's at h/3 and the surcharge's at h/2; α is from the vertical. Stability by 5-1 to
# 5-3, with d = (Mr − Mo)/V.
# Sections, in kN, m and for As, d and x in mm: jd = d − x/3, σc = 2M/(b·x·jd), σs = M/(As·jd), τ = S/(b·jd), bond =
# S/(perimeter·jd), n = 15. Concrete is allowed 1, 2 and 3 times its long-term stress (表5-1).
# The key follows the Ikeda sheet (see inverted_t_sheet.yaml), with φB = atan μ, S = Hr and M = Hr·depth/3.
# Every value and limit agrees to 0.06 % with a model's separate calculation, which follows the methods of the standard
# and the profile's stated assumptions and uses no code of the checker: weights as polygons, the ground pressure
# integrated in strips, and the neutral axis by bisection. The ground in front is level with the top of the base, so no
# soil lies over the toe. That script is not kept.
designs:
  wall:
    structure: cantilever
    wall: {height: 10.5, embedment: 0.2, top_width: 0.15, bottom_width: 0.2, front_batter: 0}
    base: {width: 6.6, thickness: 0.2, toe: 1.5}
    key: {depth: 0.3, width: 0.12, offset: 1}
    concrete: {strength: 11}
    steel: {grade: SD345}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 4}
    foundation: {friction: 0.2, allowable_bearing: 60}
    drainage: {hole_diameter: 74, area_per_hole: 3.1}
    bars:
      stem: {size: D10, spacing: 300, cover_to_center: 40}
      stem_upper: {size: D10, spacing: 300, cover_to_center: 40, depth: 8}
      toe: {size: D10, spacing: 300, cover_to_center: 60}
      heel: {size: D10, spacing: 300, cover_to_center: 60}
      key: {size: D10, spacing: 300, cover_to_center: 60}
tests:
  - name: in the normal case
    # Weights at (x, y): stem 43.26 (1.588, 5.105); base 31.68 (3.300, 0.100); soil 913.10 (4.137, 5.359); surcharge
    # 19.80 (4.125, 10.500).
    # h = 10.500, δ = 0°, K = 0.3333, P = 330.75 + 14.00 at y = 3.571.
    # V = 1007.84, H = 344.75, Mr = 4032.83, Mo = 1231.13, d = 2.780; q = 224.90 at the toe, 80.51 at the heel.
    # Key: L = 0.366, σ0 = 207.02; Hr = 932.08×0.2 + 207.02×1.488×0.3 = 278.83.
    # On the stem: h = 10.300, α = 0.28°, δ = 20°, K = 0.2993, P = 285.78 + 12.33.
    design: wall
    items:
      normal.overturning: {status: pass, value: 3.276, limit: 1.5}
      normal.eccentricity: {status: pass, value: 0.5201, limit: 1.1}
      normal.sliding: {status: fail, value: 0.8088, limit: 1.5}
      normal.sliding_without_key: {status: fail, value: 0.5847, limit: 1}
      normal.bearing: {status: fail, value: 224.9, limit: 60}
      # M = 27.88, S = 278.83, As = 238, d = 60, x = 17.4
      normal.key.concrete: {status: fail, value: 59.05, limit: 3.6667}
      normal.key.steel: {status: fail, value: 2164, limit: 215}
      normal.key.shear: {status: fail, value: 5.145, limit: 0.36667}
      normal.key.bond: {status: fail, value: 51.62, limit: 1.1}
      # M = 235.31, S = 305.54, As = 238, d = 140, x = 28.2
      normal.toe.concrete: {status: fail, value: 127.6, limit: 3.6667}
      normal.toe.steel: {status: fail, value: 7578, limit: 215}
      normal.toe.shear: {status: fail, value: 2.34, limit: 0.36667}
      normal.toe.bond: {status: fail, value: 23.48, limit: 1.1}
      # M = 979.94, S = 279.64, As = 238, d = 160, x = 30.4
      normal.stem.concrete: {status: fail, value: 430.1, limit: 3.6667}
      normal.stem.steel: {status: fail, value: 27500, limit: 215}
      normal.stem.shear: {status: fail, value: 1.866, limit: 0.36667}
      normal.stem.bond: {status: fail, value: 18.72, limit: 1.1}
      # M = 467.18, S = 170.70, As = 238, d = 149, x = 29.2
      normal.stem_upper.concrete: {status: fail, value: 230, limit: 3.6667}
      normal.stem_upper.steel: {status: fail, value: 14130, limit: 215}
      normal.stem_upper.shear: {status: fail, value: 1.227, limit: 0.36667}
      normal.stem_upper.bond: {status: fail, value: 12.31, limit: 1.1}
      # M = 935.92, S = 294.46, As = 238, d = 140, x = 28.2
      normal.heel.concrete: {status: fail, value: 507.7, limit: 3.6667}
      normal.heel.steel: {status: fail, value: 30140, limit: 215}
      normal.heel.shear: {status: fail, value: 2.255, limit: 0.36667}
      normal.heel.bond: {status: fail, value: 22.62, limit: 1.1}
  - name: medium earthquake, seismic thrust
    # h = 10.500, δ = 25.68°, K = 0.4615, P = 457.90 + 19.38 at y = 3.571.
    # V = 1214.69, H = 430.13, Mr = 5398.04, Mo = 1536.03, d = 3.179; q = 204.22 at the toe, 163.87 at the heel.
    # Key: L = 0.366, σ0 = 199.22; Hr = 1141.78×0.2 + 199.22×1.488×0.3 = 317.28.
    # On the stem: h = 10.300, α = 0.28°, δ = 15°, K = 0.4542, P = 433.72 + 18.71.
    design: wall
    items:
      # M = 31.73, S = 317.28, As = 238, d = 60, x = 17.4
      medium_pressure.key.concrete: {status: fail, value: 67.2, limit: 7.3333}
      medium_pressure.key.steel: {status: fail, value: 2462, limit: 345}
      medium_pressure.key.shear: {status: fail, value: 5.855, limit: 0.73333}
      medium_pressure.key.bond: {status: fail, value: 58.74, limit: 2.2}
      # M = 220.90, S = 292.25, As = 238, d = 140, x = 28.2
      medium_pressure.toe.concrete: {status: fail, value: 119.8, limit: 7.3333}
      medium_pressure.toe.steel: {status: fail, value: 7115, limit: 345}
      medium_pressure.toe.shear: {status: fail, value: 2.238, limit: 0.73333}
      medium_pressure.toe.bond: {status: fail, value: 22.45, limit: 2.2}
      # M = 1529.45, S = 436.44, As = 238, d = 160, x = 30.4
      medium_pressure.stem.concrete: {status: fail, value: 671.3, limit: 7.3333}
      medium_pressure.stem.steel: {status: fail, value: 42920, limit: 345}
      medium_pressure.stem.shear: {status: fail, value: 2.912, limit: 0.73333}
      medium_pressure.stem.bond: {status: fail, value: 29.22, limit: 2.2}
      # M = 729.15, S = 266.42, As = 238, d = 149, x = 29.2
      medium_pressure.stem_upper.concrete: {status: fail, value: 358.9, limit: 7.3333}
      medium_pressure.stem_upper.steel: {status: fail, value: 22050, limit: 345}
      medium_pressure.stem_upper.shear: {status: fail, value: 1.915, limit: 0.73333}
      medium_pressure.stem_upper.bond: {status: fail, value: 19.22, limit: 2.2}
      # M = 919.95, S = 282.08, As = 238, d = 140, x = 28.2
      medium_pressure.heel.concrete: {status: fail, value: 499, limit: 7.3333}
      medium_pressure.heel.steel: {status: fail, value: 29630, limit: 345}
      medium_pressure.heel.shear: {status: fail, value: 2.16, limit: 0.73333}
      medium_pressure.heel.bond: {status: fail, value: 21.67, limit: 2.2}
  - name: medium earthquake, inertia
    # h = 10.500, δ = 0°, K = 0.3333, P = 330.75 + 14.00 at y = 3.571. Inertia 0.2×1007.84 at 5.284.
    # V = 1007.84, H = 546.32, Mr = 4032.83, Mo = 2296.11, d = 1.723; q = 389.90 at the toe, 0.00 at the heel.
    # Key: L = 0.366, σ0 = 328.28; Hr = 887.70×0.2 + 328.28×1.488×0.3 = 324.08.
    # On the stem: h = 10.300, α = 0.28°, δ = 20°, K = 0.2993, P = 285.78 + 12.33.
    design: wall
    items:
      # M = 32.41, S = 324.08, As = 238, d = 60, x = 17.4
      medium_inertia.key.concrete: {status: fail, value: 68.63, limit: 7.3333}
      medium_inertia.key.steel: {status: fail, value: 2515, limit: 345}
      medium_inertia.key.shear: {status: fail, value: 5.98, limit: 0.73333}
      medium_inertia.key.bond: {status: fail, value: 60, limit: 2.2}
      # M = 390.82, S = 492.81, As = 238, d = 140, x = 28.2
      medium_inertia.toe.concrete: {status: fail, value: 212, limit: 7.3333}
      medium_inertia.toe.steel: {status: fail, value: 12590, limit: 345}
      medium_inertia.toe.shear: {status: fail, value: 3.774, limit: 0.73333}
      medium_inertia.toe.bond: {status: fail, value: 37.86, limit: 2.2}
      # M = 1022.37, S = 288.29, As = 238, d = 160, x = 30.4
      medium_inertia.stem.concrete: {status: fail, value: 448.8, limit: 7.3333}
      medium_inertia.stem.steel: {status: fail, value: 28690, limit: 345}
      medium_inertia.stem.shear: {status: fail, value: 1.924, limit: 0.73333}
      medium_inertia.stem.bond: {status: fail, value: 19.3, limit: 2.2}
      # M = 492.21, S = 177.21, As = 238, d = 149, x = 29.2
      medium_inertia.stem_upper.concrete: {status: fail, value: 242.3, limit: 7.3333}
      medium_inertia.stem_upper.steel: {status: fail, value: 14880, limit: 345}
      medium_inertia.stem_upper.shear: {status: fail, value: 1.274, limit: 0.73333}
      medium_inertia.stem_upper.bond: {status: fail, value: 12.78, limit: 2.2}
      # M = 1806.31, S = 497.60, As = 238, d = 140, x = 28.2
      medium_inertia.heel.concrete: {status: fail, value: 979.8, limit: 7.3333}
      medium_inertia.heel.steel: {status: fail, value: 58180, limit: 345}
      medium_inertia.heel.shear: {status: fail, value: 3.81, limit: 0.73333}
      medium_inertia.heel.bond: {status: fail, value: 38.23, limit: 2.2}
  - name: large earthquake, seismic thrust
    # h = 10.500, δ = 28.27°, K = 0.5278, P = 523.69 + 22.17 at y = 3.571.
    # V = 1266.40, H = 480.74, Mr = 5739.34, Mo = 1716.74, d = 3.176; q = 213.44 at the toe, 170.32 at the heel.
    # Key: L = 0.366, σ0 = 208.10; Hr = 1190.25×0.2 + 208.10×1.488×0.3 = 330.94.
    # On the stem: h = 10.300, α = 0.28°, δ = 15°, K = 0.5055, P = 482.68 + 20.83.
    design: wall
    items:
      large_pressure.overturning: {status: pass, value: 3.343, limit: 1}
      large_pressure.eccentricity: {status: pass, value: 0.1236, limit: 2.2}
      large_pressure.sliding: {status: fail, value: 0.6884, limit: 1}
      large_pressure.bearing: {status: fail, value: 213.4, limit: 180}
      # M = 33.09, S = 330.94, As = 238, d = 60, x = 17.4
      large_pressure.key.concrete: {status: fail, value: 70.09, limit: 11}
      large_pressure.key.steel: {status: fail, value: 2568, limit: 345}
      large_pressure.key.shear: {status: fail, value: 6.107, limit: 1.1}
      large_pressure.key.bond: {status: fail, value: 61.27, limit: 3.3}
      # M = 231.04, S = 305.60, As = 238, d = 140, x = 28.2
      large_pressure.toe.concrete: {status: fail, value: 125.3, limit: 11}
      large_pressure.toe.steel: {status: fail, value: 7441, limit: 345}
      large_pressure.toe.shear: {status: fail, value: 2.34, limit: 1.1}
      large_pressure.toe.bond: {status: fail, value: 23.48, limit: 3.3}
      # M = 1702.12, S = 485.72, As = 238, d = 160, x = 30.4
      large_pressure.stem.concrete: {status: fail, value: 747.1, limit: 11}
      large_pressure.stem.steel: {status: fail, value: 47770, limit: 345}
      large_pressure.stem.shear: {status: fail, value: 3.241, limit: 1.1}
      large_pressure.stem.bond: {status: fail, value: 32.52, limit: 3.3}
      # M = 811.47, S = 296.50, As = 238, d = 149, x = 29.2
      large_pressure.stem_upper.concrete: {status: fail, value: 399.4, limit: 11}
      large_pressure.stem_upper.steel: {status: fail, value: 24540, limit: 345}
      large_pressure.stem_upper.shear: {status: fail, value: 2.132, limit: 1.1}
      large_pressure.stem_upper.bond: {status: fail, value: 21.39, limit: 3.3}
      # M = 1003.22, S = 297.15, As = 238, d = 140, x = 28.2
      large_pressure.heel.concrete: {status: fail, value: 544.2, limit: 11}
      large_pressure.heel.steel: {status: fail, value: 32310, limit: 345}
      large_pressure.heel.shear: {status: fail, value: 2.275, limit: 1.1}
      large_pressure.heel.bond: {status: fail, value: 22.83, limit: 3.3}
  - name: large earthquake, inertia
    # h = 10.500, δ = 0°, K = 0.3333, P = 330.75 + 14.00 at y = 3.571. Inertia 0.25×1007.84 at 5.284.
    # V = 1007.84, H = 596.71, Mr = 4032.83, Mo = 2562.35, d = 1.459; q = 460.50 at the toe, 0.00 at the heel.
    # Key: L = 0.366, σ0 = 374.54; Hr = 870.77×0.2 + 374.54×1.488×0.3 = 341.34.
    # On the stem: h = 10.300, α = 0.28°, δ = 20°, K = 0.2993, P = 285.78 + 12.33.
    design: wall
    items:
      large_inertia.overturning: {status: pass, value: 1.574, limit: 1}
      large_inertia.eccentricity: {status: pass, value: 1.841, limit: 2.2}
      large_inertia.sliding: {status: fail, value: 0.572, limit: 1}
      large_inertia.bearing: {status: fail, value: 460.5, limit: 180}
      # M = 34.13, S = 341.34, As = 238, d = 60, x = 17.4
      large_inertia.key.concrete: {status: fail, value: 72.29, limit: 11}
      large_inertia.key.steel: {status: fail, value: 2649, limit: 345}
      large_inertia.key.shear: {status: fail, value: 6.299, limit: 1.1}
      large_inertia.key.bond: {status: fail, value: 63.2, limit: 3.3}
      # M = 453.48, S = 565.19, As = 238, d = 140, x = 28.2
      large_inertia.toe.concrete: {status: fail, value: 246, limit: 11}
      large_inertia.toe.steel: {status: fail, value: 14610, limit: 345}
      large_inertia.toe.shear: {status: fail, value: 4.328, limit: 1.1}
      large_inertia.toe.bond: {status: fail, value: 43.43, limit: 3.3}
      # M = 1032.98, S = 290.45, As = 238, d = 160, x = 30.4
      large_inertia.stem.concrete: {status: fail, value: 453.4, limit: 11}
      large_inertia.stem.steel: {status: fail, value: 28990, limit: 345}
      large_inertia.stem.shear: {status: fail, value: 1.938, limit: 1.1}
      large_inertia.stem.bond: {status: fail, value: 19.45, limit: 3.3}
      # M = 498.46, S = 178.83, As = 238, d = 149, x = 29.2
      large_inertia.stem_upper.concrete: {status: fail, value: 245.4, limit: 11}
      large_inertia.stem_upper.steel: {status: fail, value: 15070, limit: 345}
      large_inertia.stem_upper.shear: {status: fail, value: 1.286, limit: 1.1}
      large_inertia.stem_upper.bond: {status: fail, value: 12.9, limit: 3.3}
      # M = 1994.94, S = 574.57, As = 238, d = 140, x = 28.2
      large_inertia.heel.concrete: {status: fail, value: 1082, limit: 11}
      large_inertia.heel.steel: {status: fail, value: 64250, limit: 345}
      large_inertia.heel.shear: {status: fail, value: 4.4, limit: 1.1}
      large_inertia.heel.bond: {status: fail, value: 44.15, limit: 3.3}
  - name: proportions, cover and drainage
    # Cover is the distance to the centre less half the bar's diameter.
    design: wall
    with: {wall: {embedment: 0.9}}
    verdict: fail
    items:
      embedment: {status: fail, value: 0.9, limit: 1.44}
      scope.height: {status: fail, value: 10.5, limit: 10}
      surcharge: {status: fail, value: 4, limit: 5}
      concrete.strength: {status: fail, value: 11, limit: 12}
      drainage.diameter: {status: fail, value: 74, limit: 75}
      drainage.area: {status: fail, value: 3.1, limit: 3}
      key.depth: fail
      key.position: fail
      cover.stem: {status: fail, value: 35.235, limit: 40}
      cover.stem_upper: {status: fail, value: 35.235, limit: 40}
      cover.toe: {status: fail, value: 55.235, limit: 60}
      cover.heel: {status: fail, value: 55.235, limit: 60}
      cover.key: {status: fail, value: 55.235, limit: 60}
  - name: on a narrow base it overturns, in the normal case
    # Weights at (x, y): stem 43.26 (0.588, 5.105); base 14.40 (1.500, 0.100); soil 431.05 (1.837, 5.368); surcharge
    # 9.40 (1.825, 10.500).
    # h = 10.500, δ = 0°, K = 0.3333, P = 330.75 + 14.00 at y = 3.571.
    # V = 498.11, H = 344.75, Mr = 856.24, Mo = 1231.13, d = -0.753, outside the base.
    design: wall
    with: {base: {width: 3, toe: 0.5}}
    items:
      normal.overturning: {status: fail, value: 0.69549, limit: 1.5}
      normal.eccentricity: {status: fail, value: 2.2526, limit: 0.5}
      normal.bearing: {status: fail}
  - name: on a narrow base it overturns, large earthquake, seismic thrust
    # h = 10.500, δ = 28.27°, K = 0.5278, P = 523.69 + 22.17 at y = 3.571.
    # V = 756.68, H = 480.74, Mr = 1631.93, Mo = 1716.74, d = -0.112, outside the base.
    design: wall
    with: {base: {width: 3, toe: 0.5}}
    items:
      large_pressure.overturning: {status: fail, value: 0.9506, limit: 1}
      large_pressure.eccentricity: {status: fail, value: 1.6121, limit: 1}
      large_pressure.bearing: {status: fail}
  - name: on a narrow base it overturns, large earthquake, inertia
    # h = 10.500, δ = 0°, K = 0.3333, P = 330.75 + 14.00 at y = 3.571. Inertia 0.25×498.11 at 5.290.
    # V = 498.11, H = 469.28, Mr = 856.24, Mo = 1889.89, d = -2.075, outside the base.
    design: wall
    with: {base: {width: 3, toe: 0.5}}
    items:
      large_inertia.overturning: {status: fail, value: 0.45306, limit: 1}
      large_inertia.eccentricity: {status: fail, value: 3.5751, limit: 1}
      large_inertia.bearing: {status: fail}
