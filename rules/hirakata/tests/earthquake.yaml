# 4-4: when the earthquake cases apply, and their coefficients. K is from 式4-⑤ and δ on the virtual back from ※2.
designs:
  l_wall:
    structure: cantilever
    wall: {height: 3, embedment: 0.5, top_width: 0.3, bottom_width: 0.3, front_batter: 0}
    base: {width: 2.4, thickness: 0.3, toe: 0}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars: {stem: {size: D16, spacing: 200, cover_to_center: 70}, heel: {size: D16, spacing: 150, cover_to_center: 70}}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.5, allowable_bearing: 150}
    drainage: {hole_diameter: 75, area_per_hole: 3}
tests:
  - name: exactly 5 m exposed needs none
    design: l_wall
    with: {wall: {height: 8.05, embedment: 3.05}}
    items:
      medium_pressure.stem.steel: not_applicable
      medium_inertia.stem.steel: not_applicable
      large_pressure.sliding: not_applicable
      large_inertia.sliding: not_applicable
  - name: over 5 m exposed needs them, whatever the design says
    design: l_wall
    with: {wall: {height: 5.81, embedment: 0.8}, seismic: {required: false}}
    values: {seismic.applies: true, seismic.coefficient: 0.25}
  - name: the bed of a channel counts towards the 5 m
    design: l_wall
    with: {wall: {height: 5.7, embedment: 1.2}, channel: {depth: 0.6}}
    values: {wall.exposed: 5.1, seismic.applies: true}
  - name: a low wall that asks for them, medium pressure
    # Weights at (x, y): stem 19.44 (0.150, 1.650); base 17.28 (1.200, 0.150); soil 102.06 (1.350, 1.650); surcharge
    # 21.00 (1.350, 3.000).
    # h = 3.000, δ = 25.68°, K = 0.4615, P = 37.38 + 13.84 at y = 1.135.
    # V = 181.98, H = 46.16, Mr = 243.06, Mo = 52.40, d = 1.048; q = 104.69 at the toe, 46.96 at the heel.
    # On the stem: h = 2.700, δ = 15°, K = 0.4520, P = 29.66 + 12.20.
    design: l_wall
    with: {seismic: {required: true}}
    items:
      # M = 41.70, S = 40.44, As = 993, d = 230, x = 69.2
      medium_pressure.stem.steel: {status: pass, value: 202.93, limit: 345}
      # M = 35.50, S = 8.73, As = 1324, d = 230, x = 77.8
      medium_pressure.heel.steel: {status: pass, value: 131.38, limit: 345}
  - name: a low wall that asks for them, medium inertia
    # h = 3.000, δ = 0°, K = 0.3333, P = 27.00 + 10.00 at y = 1.135. Inertia 0.2×159.78 at 1.665.
    # V = 159.78, H = 68.96, Mr = 189.78, Mo = 95.21, d = 0.592; q = 179.97 at the toe, 0.00 at the heel.
    # On the stem: h = 2.700, δ = 20°, K = 0.2973, P = 19.51 + 8.03.
    design: l_wall
    with: {seismic: {required: true}}
    items:
      # M = 31.93, S = 29.76, As = 993, d = 230, x = 69.2
      medium_inertia.stem.steel: {status: pass, value: 155.39, limit: 345}
      # M = 90.81, S = 27.83, As = 1324, d = 230, x = 77.8
      medium_inertia.heel.steel: {status: pass, value: 336.09, limit: 345}
  - name: a low wall that asks for them, large pressure
    # h = 3.000, δ = 28.27°, K = 0.5278, P = 42.75 + 15.83 at y = 1.135.
    # V = 187.53, H = 51.59, Mr = 256.38, Mo = 58.57, d = 1.055; q = 106.49 at the toe, 49.78 at the heel.
    # On the stem: h = 2.700, δ = 15°, K = 0.5032, P = 33.02 + 13.59.
    design: l_wall
    with: {seismic: {required: true}}
    items:
      large_pressure.overturning: {status: pass, value: 4.3776, limit: 1}
      large_pressure.sliding: {status: pass, value: 1.8173, limit: 1}
      large_pressure.bearing: {status: pass, value: 106.49, limit: 450}
      # M = 46.42, S = 45.01, As = 993, d = 230, x = 69.2
      large_pressure.stem.steel: {status: pass, value: 225.9, limit: 345}
      # M = 37.70, S = 9.28, As = 1324, d = 230, x = 77.8
      large_pressure.heel.steel: {status: pass, value: 139.51, limit: 345}
  - name: a low wall that asks for them, large inertia
    # h = 3.000, δ = 0°, K = 0.3333, P = 27.00 + 10.00 at y = 1.135. Inertia 0.25×159.78 at 1.665.
    # V = 159.78, H = 76.94, Mr = 189.78, Mo = 108.52, d = 0.509; q = 209.43 at the toe, 0.00 at the heel.
    # On the stem: h = 2.700, δ = 20°, K = 0.2973, P = 19.51 + 8.03.
    design: l_wall
    with: {seismic: {required: true}}
    items:
      large_inertia.overturning: {status: pass, value: 1.7489, limit: 1}
      large_inertia.sliding: {status: pass, value: 1.0383, limit: 1}
      large_inertia.bearing: {status: pass, value: 209.43, limit: 450}
      # M = 33.24, S = 30.73, As = 993, d = 230, x = 69.2
      large_inertia.stem.steel: {status: pass, value: 161.78, limit: 345}
      # M = 102.95, S = 35.05, As = 1324, d = 230, x = 77.8
      large_inertia.heel.steel: {status: fail, value: 381.01, limit: 345}
  - name: a coefficient of 0.3, large pressure
    # h = 3.000, δ = 29.63°, K = 0.6068, P = 49.15 + 18.20 at y = 1.135.
    # V = 193.08, H = 58.55, Mr = 269.70, Mo = 66.46, d = 1.053; q = 110.09 at the toe, 50.81 at the heel.
    # On the stem: h = 2.700, δ = 15°, K = 0.5626, P = 36.91 + 15.19.
    design: l_wall
    with: {seismic: {coefficient: 0.3}}
    items:
      large_pressure.overturning: {status: pass, value: 4.0581, limit: 1}
      large_pressure.sliding: {status: pass, value: 1.6489, limit: 1}
      large_pressure.bearing: {status: pass, value: 110.09, limit: 450}
      # M = 51.90, S = 50.33, As = 993, d = 230, x = 69.2
      large_pressure.stem.steel: {status: pass, value: 252.55, limit: 345}
      # M = 41.55, S = 10.32, As = 1324, d = 230, x = 77.8
      large_pressure.heel.steel: {status: pass, value: 153.77, limit: 345}
  - name: a coefficient of 0.3, large inertia
    # h = 3.000, δ = 0°, K = 0.3333, P = 27.00 + 10.00 at y = 1.135. Inertia 0.3×159.78 at 1.665.
    # V = 159.78, H = 84.93, Mr = 189.78, Mo = 121.82, d = 0.425; q = 250.43 at the toe, 0.00 at the heel.
    # On the stem: h = 2.700, δ = 20°, K = 0.2973, P = 19.51 + 8.03.
    design: l_wall
    with: {seismic: {coefficient: 0.3}}
    items:
      large_inertia.overturning: {status: pass, value: 1.5579, limit: 1}
      large_inertia.sliding: {status: fail, value: 0.94061, limit: 1}
      large_inertia.bearing: {status: pass, value: 250.43, limit: 450}
      # M = 34.55, S = 31.71, As = 993, d = 230, x = 69.2
      large_inertia.stem.steel: {status: pass, value: 168.16, limit: 345}
      # M = 114.67, S = 44.70, As = 1324, d = 230, x = 77.8
      large_inertia.heel.steel: {status: fail, value: 424.4, limit: 345}
  - name: the medium earthquake stays at 0.2
    # h = 3.000, δ = 0°, K = 0.3333, P = 27.00 + 10.00 at y = 1.135. Inertia 0.2×159.78 at 1.665.
    # V = 159.78, H = 68.96, Mr = 189.78, Mo = 95.21, d = 0.592; q = 179.97 at the toe, 0.00 at the heel.
    # On the stem: h = 2.700, δ = 20°, K = 0.2973, P = 19.51 + 8.03.
    design: l_wall
    with: {seismic: {coefficient: 0.3}}
    items:
      # M = 31.93, S = 29.76, As = 993, d = 230, x = 69.2
      medium_inertia.stem.steel: {status: pass, value: 155.39, limit: 345}
  - name: a coefficient of 0.24
    design: l_wall
    with: {seismic: {coefficient: 0.24}}
    items: {seismic.coefficient: {status: fail, value: 0.24, limit: 0.25}}
  - name: a coefficient of 0.25
    design: l_wall
    with: {seismic: {coefficient: 0.25}}
    items: {seismic.coefficient: {status: pass, value: 0.25, limit: 0.25}}
  - name: a coefficient of 0.26
    design: l_wall
    with: {seismic: {coefficient: 0.26}}
    items: {seismic.coefficient: {status: pass, value: 0.26, limit: 0.25}}
  - name: a slope of 10°
    # Weights at (x, y): stem 19.44 (0.150, 1.650); base 17.28 (1.200, 0.150); soil 109.06 (1.372, 1.745); surcharge
    # 21.00 (1.350, 3.185).
    # h = 3.370, δ = 29.99°, K = 0.7202, P = 73.63 + 24.27 at y = 1.263.
    # V = 215.71, H = 84.79, Mr = 319.12, Mo = 107.07, d = 0.983; q = 138.63 at the toe, 41.13 at the heel.
    # On the stem: h = 2.700, δ = 15°, K = 0.6527, P = 42.83 + 17.62.
    design: l_wall
    with: {seismic: {required: true}, backfill: {slope_angle: 10}}
    items:
      large_pressure.overturning: {status: pass, value: 2.9806, limit: 1}
      large_pressure.sliding: {status: pass, value: 1.272, limit: 1}
      large_pressure.bearing: {status: pass, value: 138.63, limit: 450}
      # M = 60.21, S = 58.39, As = 993, d = 230, x = 69.2
      large_pressure.stem.steel: {status: pass, value: 293.03, limit: 345}
      # M = 70.00, S = 18.16, As = 1324, d = 230, x = 77.8
      large_pressure.heel.steel: {status: pass, value: 259.05, limit: 345}
  - name: a slope of 10°, inertia
    # h = 3.370, δ = 10°, K = 0.3495, P = 35.73 + 11.78 at y = 1.263. Inertia 0.25×166.78 at 1.750.
    # V = 175.03, H = 88.48, Mr = 221.48, Mo = 132.03, d = 0.511; q = 228.33 at the toe, 0.00 at the heel.
    # On the stem: h = 2.700, δ = 20°, K = 0.3400, P = 22.31 + 9.18.
    design: l_wall
    with: {seismic: {required: true}, backfill: {slope_angle: 10}}
    items:
      large_inertia.overturning: {status: pass, value: 1.6774, limit: 1}
      large_inertia.sliding: {status: fail, value: 0.98904, limit: 1}
      large_inertia.bearing: {status: pass, value: 228.33, limit: 450}
      # M = 37.07, S = 34.45, As = 993, d = 230, x = 69.2
      large_inertia.stem.steel: {status: pass, value: 180.43, limit: 345}
      # M = 119.89, S = 40.20, As = 1324, d = 230, x = 77.8
      large_inertia.heel.steel: {status: fail, value: 443.72, limit: 345}
  - name: β + θ beyond φ gives δ = φ and no root
    # Weights at (x, y): stem 19.44 (0.150, 1.650); base 17.28 (1.200, 0.150); soil 116.51 (1.393, 1.849); surcharge
    # 21.00 (1.350, 3.382).
    # h = 3.764, δ = 30°, K = 1.3254, P = 169.03 + 49.89 at y = 1.398.
    # V = 283.69, H = 189.59, Mr = 477.04, Mo = 265.00, d = 0.747; q = 253.02 at the toe, 0.00 at the heel.
    design: l_wall
    with: {seismic: {required: true}, backfill: {slope_angle: 20}}
    items:
      large_pressure.overturning: {status: pass, value: 1.8002, limit: 1}
      large_pressure.sliding: {status: fail, value: 0.74816, limit: 1}
  - name: the wedge shakes too
    # 解説4-3(3), 式4-9. The slope ends before the virtual back.
    # Weights at (x, y): stem 19.44 (0.150, 1.650); base 17.28 (1.200, 0.150); soil 124.27 (1.409, 1.960); surcharge
    # 21.00 (1.350, 3.588).
    # h = 4.000, δ = 28.27°, ω = 38.5°, soil 181.03, load 50.29, P = 76.00 + 21.11 at y = 1.478.
    # V = 227.99, H = 85.53, Mr = 337.54, Mo = 126.43, d = 0.926; q = 160.08 at the toe, 29.91 at the heel.
    # On the stem: h = 2.700, δ = 15°, ω = 39.5°, soil 133.88, load 44.88, P = 55.36 + 18.56.
    design: l_wall
    with: {seismic: {required: true}, backfill: {slope_angle: 30, slope_height: 1}}
    items:
      large_pressure.overturning: {status: pass, value: 2.6698, limit: 1}
      large_pressure.sliding: {status: pass, value: 1.3329, limit: 1}
      large_pressure.bearing: {status: pass, value: 160.08, limit: 450}
      # M = 72.33, S = 71.40, As = 993, d = 230, x = 69.2
      large_pressure.stem.steel: {status: fail, value: 352.01, limit: 345}
      # M = 90.51, S = 23.98, As = 1324, d = 230, x = 77.8
      large_pressure.heel.steel: {status: pass, value: 334.97, limit: 345}
  - name: a soil class alone gives no seismic thrust
    design: l_wall
    with: {seismic: {required: true}, backfill: {soil: sandy, unit_weight: null, friction_angle: null}}
    items: {large_pressure.sliding: {status: unknown, missing: backfill.friction_angle}}
