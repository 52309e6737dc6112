# The wall of counterfort_weak.yaml on a shorter base, part filled, with its horizontal stem bars and its span bars
# fallen to the wrong face. The linear load then turns round over part of each slab, and the span bars take S =
# |w|·3.0/2. counterfort.yaml explains the arithmetic.
designs:
  wall:
    structure: counterfort
    wall: {height: 10.2, embedment: 0.9, top_width: 0.12, bottom_width: 0.12, front_batter: 0}
    base: {width: 4.62, thickness: 0.2, toe: 0.5}
    counterfort: {spacing: 3.12, thickness: 0.12}
    concrete: {strength: 11}
    steel: {grade: SD345}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 4, freeboard: 3}
    foundation: {friction: 0.2, allowable_bearing: 60}
    drainage: {hole_diameter: 74, area_per_hole: 3.1}
    bars:
      stem: {size: D10, spacing: 300, cover_to_center: 40}
      stem_support: {size: D10, spacing: 300, cover_to_center: 110}
      stem_span: {size: D10, spacing: 300, cover_to_center: 110}
      toe: {size: D10, spacing: 300, cover_to_center: 60}
      heel: {size: D10, spacing: 300, cover_to_center: 60}
      heel_support: {size: D10, spacing: 300, cover_to_center: 60}
      heel_span: {size: D10, spacing: 300, cover_to_center: 194}
      counterfort: {size: D10, count: 1, cover_to_center: 40}
      tie: {size: D10, spacing: 300}
tests:
  - name: in the normal case
    # Weights at (x, y): stem 28.80 (0.560, 5.200); base 22.18 (2.310, 0.100); soil 504.00 (2.620, 3.700); surcharge
    # 16.00 (2.620, 7.200); counterforts less soil 4.62 (1.953, 3.533).
    # h = 7.200, δ = 0°, K = 0.3333, P = 155.52 + 9.60 at y = 2.470.
    # V = 575.59, H = 165.12, Mr = 1438.77, Mo = 407.81, d = 1.791; q = 208.54 at the toe, 40.63 at the heel.
    design: wall
    items:
      # M = 18.41, S = 50.28, As = 238, d = 10, x = 5.6
      normal.stem_support.shear: {status: fail, value: 6.1824, limit: 0.36667}
      # M = 8.72, S = 10.97, As = 238, d = 10, x = 5.6
      normal.stem_span.shear: {status: fail, value: 1.349, limit: 0.36667}
      normal.stem_span.bond: {status: fail, value: 13.535, limit: 0.73333}
      # M = 39.06, S = 76.81, As = 238, d = 6, x = 3.9
      normal.heel_span.shear: {status: fail, value: 16.325, limit: 0.36667}
      normal.heel_span.bond: {status: fail, value: 163.79, limit: 1.1}
  - name: medium earthquake, seismic thrust
    # h = 7.200, δ = 25.68°, K = 0.4615, P = 215.31 + 13.29 at y = 2.470.
    # V = 674.66, H = 206.01, Mr = 1896.48, Mo = 508.81, d = 2.057; q = 194.04 at the toe, 98.02 at the heel.
    design: wall
    items:
      # M = 28.78, S = 78.58, As = 238, d = 10, x = 5.6
      medium_pressure.stem_support.shear: {status: fail, value: 9.662, limit: 0.73333}
      # M = 13.62, S = 17.15, As = 238, d = 10, x = 5.6
      medium_pressure.stem_span.shear: {status: fail, value: 2.1083, limit: 0.73333}
      medium_pressure.stem_span.bond: {status: fail, value: 21.153, limit: 1.4667}
      # M = 35.36, S = 69.54, As = 238, d = 6, x = 3.9
      medium_pressure.heel_span.shear: {status: fail, value: 14.779, limit: 0.73333}
      medium_pressure.heel_span.bond: {status: fail, value: 148.28, limit: 2.2}
  - name: medium earthquake, inertia
    # h = 7.200, δ = 0°, K = 0.3333, P = 155.52 + 9.60 at y = 2.470. Inertia 0.2×575.59 at 3.732.
    # V = 575.59, H = 280.24, Mr = 1438.77, Mo = 837.47, d = 1.045; q = 367.32 at the toe, 0.00 at the heel.
    design: wall
    items:
      # M = 18.73, S = 51.14, As = 238, d = 10, x = 5.6
      medium_inertia.stem_support.shear: {status: fail, value: 6.2886, limit: 0.73333}
      # M = 8.86, S = 10.11, As = 238, d = 10, x = 5.6
      medium_inertia.stem_span.shear: {status: fail, value: 1.2428, limit: 0.73333}
      medium_inertia.stem_span.bond: {status: fail, value: 12.469, limit: 1.4667}
      # M = 90.91, S = 178.78, As = 238, d = 6, x = 3.9
      medium_inertia.heel_span.shear: {status: fail, value: 37.997, limit: 0.73333}
      medium_inertia.heel_span.bond: {status: fail, value: 381.24, limit: 2.2}
  - name: large earthquake, seismic thrust
    # h = 7.200, δ = 28.27°, K = 0.5278, P = 246.24 + 15.20 at y = 2.470.
    # V = 699.43, H = 230.25, Mr = 2010.91, Mo = 568.67, d = 2.062; q = 200.15 at the toe, 102.64 at the heel.
    design: wall
    items:
      # M = 32.03, S = 87.48, As = 238, d = 10, x = 5.6
      large_pressure.stem_support.shear: {status: fail, value: 10.756, limit: 1.1}
      # M = 15.16, S = 19.09, As = 238, d = 10, x = 5.6
      large_pressure.stem_span.shear: {status: fail, value: 2.3469, limit: 1.1}
      large_pressure.stem_span.bond: {status: fail, value: 23.548, limit: 2.2}
      # M = 39.86, S = 78.39, As = 238, d = 6, x = 3.9
      large_pressure.heel_span.shear: {status: fail, value: 16.661, limit: 1.1}
      large_pressure.heel_span.bond: {status: fail, value: 167.17, limit: 3.3}
  - name: large earthquake, inertia
    # h = 7.200, δ = 0°, K = 0.3333, P = 155.52 + 9.60 at y = 2.470. Inertia 0.25×575.59 at 3.732.
    # V = 575.59, H = 309.02, Mr = 1438.77, Mo = 944.88, d = 0.858; q = 447.20 at the toe, 0.00 at the heel.
    design: wall
    items:
      # M = 18.81, S = 51.36, As = 238, d = 10, x = 5.6
      large_inertia.stem_support.shear: {status: fail, value: 6.3152, limit: 1.1}
      # M = 8.90, S = 9.89, As = 238, d = 10, x = 5.6
      large_inertia.stem_span.shear: {status: fail, value: 1.2162, limit: 1.1}
      large_inertia.stem_span.bond: {status: fail, value: 12.203, limit: 2.2}
      # M = 88.40, S = 173.83, As = 238, d = 6, x = 3.9
      large_inertia.heel_span.shear: {status: fail, value: 36.944, limit: 1.1}
      large_inertia.heel_span.bond: {status: fail, value: 370.68, limit: 3.3}
