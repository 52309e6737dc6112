# 4-3: the shape of the ground and what lies on it. K is from 式4-②; α is from the vertical.
# A wedge gives P = ((soil + load)·(sin(ω−φ) + kh·cos(ω−φ)) + Qh·cos(ω−φ))/cos(ω−φ−α−δ), greatest over steps of 0.5°
# (解説4-3(3)). The soil's share acts at h/3 and the surcharge's at h/2. What a strip or upper wall adds acts at y4,
# from its integral over ten depths, and no lower than h/3.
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
  gravity:
    structure: gravity
    wall: {height: 3, embedment: 0.5, top_width: 0.6, bottom_width: 2.1, front_batter: 0.3}
    concrete: {strength: 18}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 150}
tests:
  - name: level ground
    # Weights at (x, y): stem 19.44 (0.150, 1.650); base 17.28 (1.200, 0.150); soil 102.06 (1.350, 1.650); surcharge
    # 21.00 (1.350, 3.000).
    # h = 3.000, δ = 0°, K = 0.3333, P = 27.00 + 10.00 at y = 1.135.
    # V = 159.78, H = 37.00, Mr = 189.78, Mo = 42.00, d = 0.925; q = 112.36 at the toe, 20.79 at the heel.
    # On the stem: h = 2.700, δ = 20°, K = 0.2973, P = 19.51 + 8.03.
    design: l_wall
    verdict: pass
    items:
      normal.overturning: {status: pass, value: 4.5186, limit: 1.5}
      normal.sliding: {status: pass, value: 2.1592, limit: 1.5}
      normal.bearing: {status: pass, value: 112.36, limit: 150}
      normal.stem.steel: {status: pass, value: 129.85, limit: 215}  # M = 26.68, S = 25.87, As = 993, d = 230, x = 69.2
      normal.heel.steel: {status: pass, value: 149.35, limit: 215}  # M = 40.36, S = 10.39, As = 1324, d = 230, x = 77.8
  - name: an endless slope raises the virtual back, and δ = β
    # Weights at (x, y): stem 19.44 (0.150, 1.650); base 17.28 (1.200, 0.150); soil 116.51 (1.393, 1.849); surcharge
    # 21.00 (1.350, 3.382).
    # h = 3.764, δ = 20°, K = 0.4142, P = 52.82 + 15.59 at y = 1.398.
    # V = 197.63, H = 64.29, Mr = 270.50, Mo = 89.86, d = 0.914; q = 141.21 at the toe, 23.48 at the heel.
    # On the stem: h = 2.700, δ = 20°, K = 0.4142, P = 27.18 + 11.18.
    design: l_wall
    with: {backfill: {slope_angle: 20}}
    items:
      normal.overturning: {status: pass, value: 3.0102, limit: 1.5}
      normal.sliding: {status: pass, value: 1.537, limit: 1.5}
      normal.bearing: {status: pass, value: 141.21, limit: 150}
      normal.stem.steel: {status: pass, value: 180.9, limit: 215}  # M = 37.17, S = 36.05, As = 993, d = 230, x = 69.2
      normal.heel.steel: {status: fail, value: 261.25, limit: 215}  # M = 70.59, S = 18.56, As = 1324, d = 230, x = 77.8
  - name: a slope steeper than φ gives δ = φ and no root
    # Weights at (x, y): stem 19.44 (0.150, 1.650); base 17.28 (1.200, 0.150); soil 129.85 (1.425, 2.044); surcharge
    # 21.00 (1.350, 3.735).
    # h = 4.470, δ = 30°, K = 0.8660, P = 155.77 + 38.72 at y = 1.638.
    # V = 284.81, H = 168.43, Mr = 470.41, Mo = 275.96, d = 0.683; q = 278.12 at the toe, 0.00 at the heel.
    design: l_wall
    with: {backfill: {slope_angle: 35}}
    items:
      normal.overturning: {status: pass, value: 1.7046, limit: 1.5}
      normal.sliding: {status: fail, value: 0.84551, limit: 1.5}
  - name: a slope that ends over the heel
    # Weights at (x, y): stem 19.44 (0.150, 1.650); base 17.28 (1.200, 0.150); soil 124.27 (1.409, 1.960); surcharge
    # 21.00 (1.350, 3.588).
    # h = 4.000, δ = 0°, ω = 60°, soil 83.14, load 23.09, P = 48.00 + 13.33 at y = 1.478.
    # V = 181.99, H = 61.33, Mr = 227.14, Mo = 90.67, d = 0.750; q = 161.80 at the toe, 0.00 at the heel.
    # On the stem: h = 2.700, δ = 20°, ω = 53°, soil 77.26, load 27.88, P = 30.23 + 10.91.
    design: l_wall
    with: {backfill: {slope_angle: 30, slope_height: 1}}
    items:
      normal.overturning: {status: pass, value: 2.5052, limit: 1.5}
      normal.sliding: {status: fail, value: 1.4836, limit: 1.5}
      normal.bearing: {status: fail, value: 161.8, limit: 150}
      normal.stem.steel: {status: pass, value: 191.76, limit: 215}  # M = 39.40, S = 38.66, As = 993, d = 230, x = 69.2
      normal.heel.steel: {status: fail, value: 321.8, limit: 215}  # M = 86.95, S = 23.70, As = 1324, d = 230, x = 77.8
  - name: ground below the crest
    # Weights at (x, y): stem 19.44 (0.150, 1.650); base 17.28 (1.200, 0.150); soil 86.94 (1.350, 1.450); surcharge
    # 21.00 (1.350, 2.600).
    # h = 2.600, δ = 0°, K = 0.3333, P = 20.28 + 8.67 at y = 0.996.
    # V = 144.66, H = 28.95, Mr = 169.37, Mo = 28.84, d = 0.971; q = 94.72 at the toe, 25.83 at the heel.
    # On the stem: h = 2.300, δ = 20°, K = 0.2973, P = 14.16 + 6.84.
    design: l_wall
    with: {backfill: {freeboard: 0.4}}
    items:
      normal.overturning: {status: pass, value: 5.8722, limit: 1.5}
      normal.sliding: {status: pass, value: 2.4987, limit: 1.5}
      normal.bearing: {status: pass, value: 94.716, limit: 150}
      normal.stem.steel: {status: pass, value: 85.591, limit: 215}  # M = 17.59, S = 19.73, As = 993, d = 230, x = 69.2
      normal.heel.steel: {status: pass, value: 103.44, limit: 215}  # M = 27.95, S = 5.52, As = 1324, d = 230, x = 77.8
  - name: a drainage mat leaves δ = φ/2 on the stem (表4-4 ※1)
    # h = 3.000, δ = 0°, K = 0.3333, P = 27.00 + 10.00 at y = 1.135.
    # V = 159.78, H = 37.00, Mr = 189.78, Mo = 42.00, d = 0.925; q = 112.36 at the toe, 20.79 at the heel.
    # On the stem: h = 2.700, δ = 15°, K = 0.3014, P = 19.78 + 8.14.
    design: l_wall
    with: {drainage: {mat: true}}
    items:
      normal.sliding: {status: pass, value: 2.1592, limit: 1.5}
      normal.stem.steel: {status: pass, value: 135.31, limit: 215}  # M = 27.80, S = 26.96, As = 993, d = 230, x = 69.2
  - name: a strip that straddles the virtual back
    # Weights at (x, y): stem 19.44 (0.150, 1.650); base 17.28 (1.200, 0.150); soil 102.06 (1.350, 1.650); surcharge
    # 21.00 (1.350, 3.000); strip 18.00 (2.100, 3.000).
    # h = 3.000, δ = 0°, P = 27 + 10 + 28.63, y4 = 1.562. V = 177.78, H = 65.63, Mr = 227.58, Mo = 86.73, d = 0.792.
    # On the stem: h = 2.700, δ = 20°, P = 19.51 + 8.03 + 6.95, y4 = 0.9.
    design: l_wall
    with: {strip: {load: 30, offset: 1.5, width: 2}}
    items:
      normal.overturning: {status: pass, value: 2.6241, limit: 1.5}
      normal.sliding: {status: fail, value: 1.3544, limit: 1.5}
      normal.bearing: {status: pass, value: 149.59, limit: 150}
      normal.stem.steel: {status: pass, value: 158.47, limit: 215}  # M = 32.56, S = 32.41, As = 993, d = 230, x = 69.2
      normal.heel.steel: {status: fail, value: 309.11, limit: 215}  # M = 83.52, As = 1324, d = 230, x = 77.8
      strip.permanence: review
  - name: a gravity wall under level ground
    # Weights at (x, y): body 93.15 (1.111, 1.222).
    # h = 3.000, α = 11.31°, δ = 20°, K = 0.3888, P = 31.49 + 11.66 at y = 1.135.
    # V = 115.58, H = 36.87, Mr = 145.50, Mo = 41.85, d = 0.897; q = 79.12 at the toe, 30.95 at the heel.
    # Body compression at z = 3.000: b = 2.100, N = 115.58, M = 17.70, S = 36.87.
    design: gravity
    items:
      normal.overturning: {status: pass, value: 3.4766, limit: 1.5}
      normal.sliding: {status: pass, value: 1.8808, limit: 1.5}
      normal.bearing: {status: pass, value: 79.123, limit: 150}
      normal.body.compression: {status: pass, value: 0.079123, limit: 6}
  - name: a drainage mat on a gravity wall
    # h = 3.000, α = 11.31°, δ = 15°, K = 0.3898, P = 31.57 + 11.69 at y = 1.135.
    # V = 112.33, H = 38.79, Mr = 139.42, Mo = 44.03, d = 0.849; q = 84.17 at the toe, 22.81 at the heel.
    design: gravity
    with: {drainage: {mat: true}}
    items:
      normal.overturning: {status: pass, value: 3.1666, limit: 1.5}
      normal.sliding: {status: pass, value: 1.7376, limit: 1.5}
  - name: a limited slope
    # h = 3.000, α = 11.31°, δ = 20°, ω = 54.5°, soil 127.32, load 38.10, P = 53.18 + 15.91 at y = 1.115.
    # V = 129.05, H = 59.03, Mr = 170.89, Mo = 65.82, d = 0.814; q = 102.87 at the toe, 20.04 at the heel.
    design: gravity
    with: {backfill: {slope_angle: 30, slope_height: 1.5}}
    items:
      normal.overturning: {status: pass, value: 2.5962, limit: 1.5}
      normal.sliding: {status: fail, value: 1.3118, limit: 1.5}
  - name: a berm before the slope
    # h = 3.000, α = 11.31°, δ = 20°, ω = 51.5°, soil 115.29, load 41.79, P = 42.88 + 15.55 at y = 1.133.
    # V = 123.51, H = 49.92, Mr = 160.38, Mo = 56.56, d = 0.841; q = 94.01 at the toe, 23.62 at the heel.
    design: gravity
    with: {backfill: {berm: 1, slope_angle: 30, slope_height: 1.5}}
    items:
      normal.overturning: {status: pass, value: 2.8356, limit: 1.5}
      normal.sliding: {status: fail, value: 1.4846, limit: 1.5}
  - name: a berm wider than the wedge is level ground
    # h = 3.000, α = 11.31°, δ = 20°, ω = 60°, soil 62.97, load 23.32, P = 31.49 + 11.66 at y = 1.135.
    # V = 115.58, H = 36.87, Mr = 145.50, Mo = 41.85, d = 0.897; q = 79.12 at the toe, 30.95 at the heel.
    design: gravity
    with: {backfill: {berm: 10, slope_angle: 30, slope_height: 1.5}}
    items:
      normal.overturning: {status: pass, value: 3.4766, limit: 1.5}
      normal.sliding: {status: pass, value: 1.8808, limit: 1.5}
  - name: a strip near the crest
    # h = 3.000, α = 11.31°, δ = 20°, P = 31.49 + 11.66 + 17.06, y4 = 1.694. V = 124.44, H = 51.45, Mr = 161.12, Mo = 66.54.
    design: gravity
    with: {strip: {load: 30, offset: 0.5, width: 1}}
    items:
      normal.overturning: {status: pass, value: 2.4215, limit: 1.5}
      normal.sliding: {status: fail, value: 1.4513, limit: 1.5}
  - name: a strip beyond the wedge adds nothing
    # h = 3.000, α = 11.31°, δ = 20°, ω = 60°, soil 62.97, load 23.32, P = 31.49 + 11.66 at y = 1.135.
    # V = 115.58, H = 36.87, Mr = 145.50, Mo = 41.85, d = 0.897; q = 79.12 at the toe, 30.95 at the heel.
    design: gravity
    with: {strip: {load: 30, offset: 10, width: 1}}
    items:
      normal.overturning: {status: pass, value: 3.4766, limit: 1.5}
      normal.sliding: {status: pass, value: 1.8808, limit: 1.5}
  - name: a stable cut, on which the friction is 2φ/3
    # h = 3.000, α = 11.31°, δ = 20°, ω = 70°, soil 45.68, load 16.92, P = 36.94 + 13.68 at y = 1.135.
    # V = 119.46, H = 43.25, Mr = 152.77, Mo = 49.10, d = 0.868; q = 86.48 at the toe, 27.29 at the heel.
    design: gravity
    with: {backfill: {cut_angle: 70}}
    items:
      normal.overturning: {status: pass, value: 3.1117, limit: 1.5}
      normal.sliding: {status: pass, value: 1.6571, limit: 1.5}
  - name: a rough cut flatter than the slip changes nothing
    # h = 3.000, α = 11.31°, δ = 20°, ω = 60°, soil 62.97, load 23.32, P = 31.49 + 11.66 at y = 1.135.
    # V = 115.58, H = 36.87, Mr = 145.50, Mo = 41.85, d = 0.897; q = 79.12 at the toe, 30.95 at the heel.
    design: gravity
    with: {backfill: {cut_angle: 40, cut_friction: 30}}
    items:
      normal.overturning: {status: pass, value: 3.4766, limit: 1.5}
      normal.sliding: {status: pass, value: 1.8808, limit: 1.5}
  - name: φ from an N value (式4-⑦)
    # √200 + 15
    design: gravity
    with: {backfill: {soil: sandy, state: dense, friction_angle: null, n_value: 10}}
    values: {backfill.friction_angle: 29.142}
    items: {backfill.estimate: review}
  - name: the N value says nothing of fill
    design: gravity
    with: {backfill: {soil: sandy, friction_angle: null, n_value: 10}}
    items: {normal.sliding: {status: unknown, missing: backfill.friction_angle}, backfill.estimate: not_applicable}
  - name: an endless slope steeper than φ is computed, and left to a person
    # The root vanishes: K = cos²(30° − 11.31°)/(cos²11.31° × cos 31.31°) = 1.0923.
    design: gravity
    with: {backfill.slope_angle: 31}
    values: {normal.thrust.coulomb: 1.0923}
    items: {backfill.steep_slope: review}
  - name: an endless slope at φ is not
    design: gravity
    with: {backfill.slope_angle: 30}
    items: {backfill.steep_slope: not_applicable}
  - name: nor may it exceed φ − θ = 15.96° where earthquakes are checked
    design: gravity
    with: {backfill.slope_angle: 16, seismic.required: true}
    items: {backfill.steep_slope: review}
