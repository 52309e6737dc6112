# The wall of counterfort.yaml, which explains the arithmetic, in the four earthquake cases.
designs:
  wall:
    structure: counterfort
    wall: {height: 6.5, embedment: 1, top_width: 0.35, bottom_width: 0.35, front_batter: 0}
    base: {width: 4.9, thickness: 0.5, toe: 0.8}
    counterfort: {spacing: 3.5, thickness: 0.5}
    concrete: {strength: 24}
    steel: {grade: SD345}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 200}
    drainage: {hole_diameter: 75, area_per_hole: 3}
    bars:
      stem: {size: D16, spacing: 200, cover_to_center: 70}
      stem_support: {size: D16, spacing: 200, cover_to_center: 55}
      stem_span: {size: D13, spacing: 200, cover_to_center: 70}
      toe: {size: D19, spacing: 150, cover_to_center: 90}
      heel: {size: D19, spacing: 150, cover_to_center: 90}
      heel_support: {size: D19, spacing: 125, cover_to_center: 75}
      heel_span: {size: D19, spacing: 150, cover_to_center: 90}
      counterfort: {size: D25, count: 6, cover_to_center: 100}
      tie: {size: D16, spacing: 200}
tolerance: 0.01
tests:
  - name: medium earthquake, seismic thrust
    # Weights at (x, y): stem 50.40 (0.975, 3.500); base 58.80 (2.450, 0.250); soil 405.00 (3.025, 3.500); surcharge
    # 37.50 (3.025, 6.500); counterforts less soil 9.64 (2.400, 2.500).
    # h = 6.500, δ = 25.68°, K = 0.4615, P = 175.48 + 30.00 at y = 2.325.
    # V = 650.39, H = 185.17, Mr = 1991.25, Mo = 430.50, d = 2.400; q = 140.91 at the toe, 124.56 at the heel.
    # On the stem: h = 6.000, δ = 15°, K = 0.4520, P = 146.46 + 27.12.
    # Stem panel as a cantilever M = 361.53, S = 167.67: w = 51.52 at the root, 4.37 at the free edge.
    # Heel panel as a cantilever M = 231.56, S = 85.99: w = -7.07 at the root, 52.93 at the free edge.
    design: wall
    items:
      # M = 40.97, S = 102.06, As = 1910, d = 410, x = 127.3
      medium_pressure.toe.concrete: {status: pass, value: 1.751, limit: 16}
      medium_pressure.toe.steel: {status: pass, value: 58.35, limit: 345}
      medium_pressure.toe.shear: {status: pass, value: 0.2777, limit: 1.46}
      medium_pressure.toe.bond: {status: pass, value: 0.6942, limit: 4.62}
      # M = 21.58, S = 77.28, As = 993, d = 280, x = 77.6
      medium_pressure.stem.concrete: {status: pass, value: 2.188, limit: 16}
      medium_pressure.stem.steel: {status: pass, value: 85.53, limit: 345}
      medium_pressure.stem.shear: {status: pass, value: 0.3041, limit: 1.46}
      medium_pressure.stem.bond: {status: pass, value: 1.216, limit: 4.62}
      # M = 24.46, S = 77.28, As = 993, d = 295, x = 80.0
      medium_pressure.stem_support.concrete: {status: pass, value: 2.278, limit: 16}
      medium_pressure.stem_support.steel: {status: pass, value: 91.79, limit: 345}
      medium_pressure.stem_support.shear: {status: pass, value: 0.288, limit: 1.46}
      medium_pressure.stem_support.bond: {status: pass, value: 1.152, limit: 3.08}
      # M = 11.19, S = 0.00, As = 634, d = 280, x = 64.1
      medium_pressure.stem_span.concrete: {status: pass, value: 1.351, limit: 16}
      medium_pressure.stem_span.steel: {status: pass, value: 68.3, limit: 345}
      medium_pressure.stem_span.shear: {status: pass, value: 0, limit: 1.46}
      medium_pressure.stem_span.bond: {status: pass, value: 0, limit: 3.08}
      # M = 27.03, S = 79.40, As = 1910, d = 410, x = 127.3
      medium_pressure.heel.concrete: {status: pass, value: 1.156, limit: 16}
      medium_pressure.heel.steel: {status: pass, value: 38.5, limit: 345}
      medium_pressure.heel.shear: {status: pass, value: 0.216, limit: 1.46}
      medium_pressure.heel.bond: {status: pass, value: 0.54, limit: 3.08}
      # M = 40.69, S = 79.40, As = 2292, d = 425, x = 140.0
      medium_pressure.heel_support.concrete: {status: pass, value: 1.536, limit: 16}
      medium_pressure.heel_support.steel: {status: pass, value: 46.92, limit: 345}
      medium_pressure.heel_support.shear: {status: pass, value: 0.2099, limit: 1.46}
      medium_pressure.heel_support.bond: {status: pass, value: 0.4372, limit: 3.08}
      # M = 19.96, S = 10.61, As = 1910, d = 410, x = 127.3
      medium_pressure.heel_span.concrete: {status: pass, value: 0.8531, limit: 16}
      medium_pressure.heel_span.steel: {status: pass, value: 28.42, limit: 345}
      medium_pressure.heel_span.shear: {status: pass, value: 0.02885, limit: 1.46}
      medium_pressure.heel_span.bond: {status: pass, value: 0.07213, limit: 4.62}
      # M = 1265.35, S = 586.83, As = 3040, d = 3377, x = 698.9
      medium_pressure.counterfort.concrete: {status: pass, value: 2.304, limit: 16}
      medium_pressure.counterfort.steel: {status: pass, value: 132.4, limit: 345}
      medium_pressure.counterfort.shear: {status: pass, value: 0.3733, limit: 1.46}
      medium_pressure.counterfort.bond: {status: pass, value: 0.3899, limit: 4.62}
      medium_pressure.tie.steel: {status: pass, value: 93.29, limit: 345}  # 52.93×3.5 kN on 1986 mm²
  - name: medium earthquake, inertia
    # h = 6.500, δ = 0°, K = 0.3333, P = 126.75 + 21.67 at y = 2.325. Inertia 0.2×561.34 at 3.343.
    # V = 561.34, H = 260.69, Mr = 1554.91, Mo = 720.33, d = 1.487; q = 251.71 at the toe, 0.00 at the heel.
    # On the stem: h = 6.000, δ = 20°, K = 0.2973, P = 96.33 + 17.84.
    # Stem panel as a cantilever M = 261.57, S = 117.36: w = 34.65 at the root, 4.47 at the free edge.
    # Heel panel as a cantilever M = 572.90, S = 178.31: w = -54.24 at the root, 149.34 at the free edge.
    design: wall
    items:
      # M = 71.89, S = 173.71, As = 1910, d = 410, x = 127.3
      medium_inertia.toe.concrete: {status: pass, value: 3.07, limit: 16}
      medium_inertia.toe.steel: {status: pass, value: 102.4, limit: 345}
      medium_inertia.toe.shear: {status: pass, value: 0.473, limit: 1.46}
      medium_inertia.toe.bond: {status: pass, value: 1.181, limit: 4.62}
      # M = 14.67, S = 51.97, As = 993, d = 280, x = 77.6
      medium_inertia.stem.concrete: {status: pass, value: 1.487, limit: 16}
      medium_inertia.stem.steel: {status: pass, value: 58.12, limit: 345}
      medium_inertia.stem.shear: {status: pass, value: 0.2045, limit: 1.46}
      medium_inertia.stem.bond: {status: pass, value: 0.8181, limit: 4.62}
      # M = 16.91, S = 51.97, As = 993, d = 295, x = 80.0
      medium_inertia.stem_support.concrete: {status: pass, value: 1.575, limit: 16}
      medium_inertia.stem_support.steel: {status: pass, value: 63.48, limit: 345}
      medium_inertia.stem_support.shear: {status: pass, value: 0.1937, limit: 1.46}
      medium_inertia.stem_support.bond: {status: pass, value: 0.7747, limit: 3.08}
      # M = 7.79, S = 0.00, As = 634, d = 280, x = 64.1
      medium_inertia.stem_span.concrete: {status: pass, value: 0.9405, limit: 16}
      medium_inertia.stem_span.steel: {status: pass, value: 47.55, limit: 345}
      medium_inertia.stem_span.shear: {status: pass, value: 0, limit: 1.46}
      medium_inertia.stem_span.bond: {status: pass, value: 0, limit: 3.08}
      # M = 76.26, S = 224.01, As = 1910, d = 410, x = 127.3
      medium_inertia.heel.concrete: {status: pass, value: 3.26, limit: 16}
      medium_inertia.heel.steel: {status: pass, value: 108.6, limit: 345}
      medium_inertia.heel.shear: {status: pass, value: 0.6094, limit: 1.46}
      medium_inertia.heel.bond: {status: pass, value: 1.524, limit: 3.08}
      # M = 114.79, S = 224.01, As = 2292, d = 425, x = 140.0
      medium_inertia.heel_support.concrete: {status: pass, value: 4.335, limit: 16}
      medium_inertia.heel_support.steel: {status: pass, value: 132.4, limit: 345}
      medium_inertia.heel_support.shear: {status: pass, value: 0.5921, limit: 1.46}
      medium_inertia.heel_support.bond: {status: pass, value: 1.234, limit: 3.08}
      # M = 56.30, S = 81.36, As = 1910, d = 410, x = 127.3
      medium_inertia.heel_span.concrete: {status: pass, value: 2.407, limit: 16}
      medium_inertia.heel_span.steel: {status: pass, value: 80.19, limit: 345}
      medium_inertia.heel_span.shear: {status: pass, value: 0.2213, limit: 1.46}
      medium_inertia.heel_span.bond: {status: pass, value: 0.5534, limit: 4.62}
      # M = 915.49, S = 410.77, As = 3040, d = 3377, x = 698.9
      medium_inertia.counterfort.concrete: {status: pass, value: 1.667, limit: 16}
      medium_inertia.counterfort.steel: {status: pass, value: 95.78, limit: 345}
      medium_inertia.counterfort.shear: {status: pass, value: 0.2613, limit: 1.46}
      medium_inertia.counterfort.bond: {status: pass, value: 0.2729, limit: 4.62}
      medium_inertia.tie.steel: {status: pass, value: 263.2, limit: 345}  # 149.34×3.5 kN on 1986 mm²
  - name: large earthquake, seismic thrust
    # h = 6.500, δ = 28.27°, K = 0.5278, P = 200.69 + 34.31 at y = 2.325.
    # V = 672.66, H = 206.96, Mr = 2100.34, Mo = 481.14, d = 2.407; q = 144.48 at the toe, 130.08 at the heel.
    # On the stem: h = 6.000, δ = 15°, K = 0.5032, P = 163.04 + 30.19.
    # Stem panel as a cantilever M = 402.45, S = 186.65: w = 57.35 at the root, 4.86 at the free edge.
    # Heel panel as a cantilever M = 251.91, S = 90.36: w = -11.10 at the root, 59.29 at the free edge.
    design: wall
    items:
      large_pressure.overturning: {status: pass, value: 4.365, limit: 1}
      large_pressure.eccentricity: {status: pass, value: 0.04283, limit: 1.6333}
      large_pressure.sliding: {status: pass, value: 1.95, limit: 1}
      large_pressure.bearing: {status: pass, value: 144.5, limit: 600}
      # M = 42.14, S = 105.04, As = 1910, d = 410, x = 127.3
      large_pressure.toe.concrete: {status: pass, value: 1.801, limit: 24}
      large_pressure.toe.steel: {status: pass, value: 60.02, limit: 345}
      large_pressure.toe.shear: {status: pass, value: 0.2858, limit: 2.19}
      large_pressure.toe.bond: {status: pass, value: 0.7145, limit: 6.93}
      # M = 24.03, S = 86.03, As = 993, d = 280, x = 77.6
      large_pressure.stem.concrete: {status: pass, value: 2.436, limit: 24}
      large_pressure.stem.steel: {status: pass, value: 95.22, limit: 345}
      large_pressure.stem.shear: {status: pass, value: 0.3385, limit: 2.19}
      large_pressure.stem.bond: {status: pass, value: 1.354, limit: 6.93}
      # M = 27.23, S = 86.03, As = 993, d = 295, x = 80.0
      large_pressure.stem_support.concrete: {status: pass, value: 2.536, limit: 24}
      large_pressure.stem_support.steel: {status: pass, value: 102.2, limit: 345}
      large_pressure.stem_support.shear: {status: pass, value: 0.3206, limit: 2.19}
      large_pressure.stem_support.bond: {status: pass, value: 1.283, limit: 4.62}
      # M = 12.46, S = 0.00, As = 634, d = 280, x = 64.1
      large_pressure.stem_span.concrete: {status: pass, value: 1.504, limit: 24}
      large_pressure.stem_span.steel: {status: pass, value: 76.03, limit: 345}
      large_pressure.stem_span.shear: {status: pass, value: 0, limit: 2.19}
      large_pressure.stem_span.bond: {status: pass, value: 0, limit: 4.62}
      # M = 30.28, S = 88.94, As = 1910, d = 410, x = 127.3
      large_pressure.heel.concrete: {status: pass, value: 1.294, limit: 24}
      large_pressure.heel.steel: {status: pass, value: 43.13, limit: 345}
      large_pressure.heel.shear: {status: pass, value: 0.242, limit: 2.19}
      large_pressure.heel.bond: {status: pass, value: 0.6049, limit: 4.62}
      # M = 45.57, S = 88.94, As = 2292, d = 425, x = 140.0
      large_pressure.heel_support.concrete: {status: pass, value: 1.721, limit: 24}
      large_pressure.heel_support.steel: {status: pass, value: 52.56, limit: 345}
      large_pressure.heel_support.shear: {status: pass, value: 0.2351, limit: 2.19}
      large_pressure.heel_support.bond: {status: pass, value: 0.4897, limit: 4.62}
      # M = 22.35, S = 16.65, As = 1910, d = 410, x = 127.3
      large_pressure.heel_span.concrete: {status: pass, value: 0.9555, limit: 24}
      large_pressure.heel_span.steel: {status: pass, value: 31.84, limit: 345}
      large_pressure.heel_span.shear: {status: pass, value: 0.04528, limit: 2.19}
      large_pressure.heel_span.bond: {status: pass, value: 0.1132, limit: 6.93}
      # M = 1408.59, S = 653.26, As = 3040, d = 3377, x = 698.9
      large_pressure.counterfort.concrete: {status: pass, value: 2.564, limit: 24}
      large_pressure.counterfort.steel: {status: pass, value: 147.4, limit: 345}
      large_pressure.counterfort.shear: {status: pass, value: 0.4156, limit: 2.19}
      large_pressure.counterfort.bond: {status: pass, value: 0.434, limit: 6.93}
      large_pressure.tie.steel: {status: pass, value: 104.5, limit: 345}  # 59.29×3.5 kN on 1986 mm²
  - name: large earthquake, inertia
    # h = 6.500, δ = 0°, K = 0.3333, P = 126.75 + 21.67 at y = 2.325. Inertia 0.25×561.34 at 3.343.
    # V = 561.34, H = 288.75, Mr = 1554.91, Mo = 814.16, d = 1.320; q = 283.59 at the toe, 0.00 at the heel.
    # On the stem: h = 6.000, δ = 20°, K = 0.2973, P = 96.33 + 17.84.
    # Stem panel as a cantilever M = 269.13, S = 119.88: w = 35.07 at the root, 4.89 at the free edge.
    # Heel panel as a cantilever M = 649.49, S = 204.92: w = -58.54 at the root, 167.83 at the free edge.
    design: wall
    items:
      large_inertia.overturning: {status: pass, value: 1.91, limit: 1}
      large_inertia.eccentricity: {status: pass, value: 1.13, limit: 1.6333}
      large_inertia.sliding: {status: pass, value: 1.166, limit: 1}
      large_inertia.bearing: {status: pass, value: 283.6, limit: 600}
      # M = 80.80, S = 194.35, As = 1910, d = 410, x = 127.3
      large_inertia.toe.concrete: {status: pass, value: 3.454, limit: 24}
      large_inertia.toe.steel: {status: pass, value: 115, limit: 345}
      large_inertia.toe.shear: {status: pass, value: 0.5287, limit: 2.19}
      large_inertia.toe.bond: {status: pass, value: 1.322, limit: 6.93}
      # M = 14.88, S = 52.60, As = 993, d = 280, x = 77.6
      large_inertia.stem.concrete: {status: pass, value: 1.508, limit: 24}
      large_inertia.stem.steel: {status: pass, value: 58.97, limit: 345}
      large_inertia.stem.shear: {status: pass, value: 0.207, limit: 2.19}
      large_inertia.stem.bond: {status: pass, value: 0.828, limit: 6.93}
      # M = 17.23, S = 52.60, As = 993, d = 295, x = 80.0
      large_inertia.stem_support.concrete: {status: pass, value: 1.605, limit: 24}
      large_inertia.stem_support.steel: {status: pass, value: 64.67, limit: 345}
      large_inertia.stem_support.shear: {status: pass, value: 0.196, limit: 2.19}
      large_inertia.stem_support.bond: {status: pass, value: 0.7841, limit: 4.62}
      # M = 7.95, S = 0.00, As = 634, d = 280, x = 64.1
      large_inertia.stem_span.concrete: {status: pass, value: 0.9595, limit: 24}
      large_inertia.stem_span.steel: {status: pass, value: 48.51, limit: 345}
      large_inertia.stem_span.shear: {status: pass, value: 0, limit: 2.19}
      large_inertia.stem_span.bond: {status: pass, value: 0, limit: 4.62}
      # M = 85.70, S = 251.74, As = 1910, d = 410, x = 127.3
      large_inertia.heel.concrete: {status: pass, value: 3.664, limit: 24}
      large_inertia.heel.steel: {status: pass, value: 122.1, limit: 345}
      large_inertia.heel.shear: {status: pass, value: 0.6849, limit: 2.19}
      large_inertia.heel.bond: {status: pass, value: 1.712, limit: 4.62}
      # M = 129.00, S = 251.74, As = 2292, d = 425, x = 140.0
      large_inertia.heel_support.concrete: {status: pass, value: 4.871, limit: 24}
      large_inertia.heel_support.steel: {status: pass, value: 148.8, limit: 345}
      large_inertia.heel_support.shear: {status: pass, value: 0.6654, limit: 2.19}
      large_inertia.heel_support.bond: {status: pass, value: 1.386, limit: 4.62}
      # M = 63.27, S = 87.80, As = 1910, d = 410, x = 127.3
      large_inertia.heel_span.concrete: {status: pass, value: 2.705, limit: 24}
      large_inertia.heel_span.steel: {status: pass, value: 90.12, limit: 345}
      large_inertia.heel_span.shear: {status: pass, value: 0.2389, limit: 2.19}
      large_inertia.heel_span.bond: {status: pass, value: 0.5972, limit: 6.93}
      # M = 941.95, S = 419.59, As = 3040, d = 3377, x = 698.9
      large_inertia.counterfort.concrete: {status: pass, value: 1.715, limit: 24}
      large_inertia.counterfort.steel: {status: pass, value: 98.55, limit: 345}
      large_inertia.counterfort.shear: {status: pass, value: 0.2669, limit: 2.19}
      large_inertia.counterfort.bond: {status: pass, value: 0.2787, limit: 6.93}
      large_inertia.tie.steel: {status: pass, value: 295.8, limit: 345}  # 167.83×3.5 kN on 1986 mm²
