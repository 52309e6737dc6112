# What the wall of counterfort_weak.yaml fails in the four earthquake cases.
# Every value and limit agrees to 0.4 % with a model's separate calculation, which follows the methods of the standard
# and the profile's stated assumptions and uses no code of the checker: weights as polygons, the ground pressure
# integrated in strips, and the neutral axis by bisection. The slab coefficients are of a finite-difference plate with ν
# = 0, extrapolated from two grids. The ground in front is level with the top of the base, so no soil lies over the toe.
# That script is not kept.
designs:
  wall:
    structure: counterfort
    wall: {height: 10.2, embedment: 0.2, top_width: 0.12, bottom_width: 0.12, front_batter: 0}
    base: {width: 6.62, thickness: 0.2, toe: 1.5}
    counterfort: {spacing: 3.12, thickness: 0.12}
    concrete: {strength: 11}
    steel: {grade: SD345}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 4}
    foundation: {friction: 0.2, allowable_bearing: 60}
    drainage: {hole_diameter: 74, area_per_hole: 3.1}
    bars:
      stem: {size: D10, spacing: 300, cover_to_center: 40}
      stem_support: {size: D10, spacing: 300, cover_to_center: 40}
      stem_span: {size: D10, spacing: 300, cover_to_center: 40}
      toe: {size: D10, spacing: 300, cover_to_center: 60}
      heel: {size: D10, spacing: 300, cover_to_center: 60}
      heel_support: {size: D10, spacing: 300, cover_to_center: 60}
      heel_span: {size: D10, spacing: 300, cover_to_center: 60}
      counterfort: {size: D10, count: 1, cover_to_center: 40}
      tie: {size: D10, spacing: 300}
tolerance: 0.01
tests:
  - name: medium earthquake, seismic thrust
    # Weights at (x, y): stem 28.80 (1.560, 5.200); base 31.78 (3.310, 0.100); soil 900.00 (4.120, 5.200); surcharge
    # 20.00 (4.120, 10.200); counterforts less soil 5.77 (3.287, 3.533).
    # h = 10.200, δ = 25.68°, K = 0.4615, P = 432.11 + 18.83 at y = 3.471.
    # V = 1181.78, H = 406.39, Mr = 5253.23, Mo = 1410.57, d = 3.252; q = 187.97 at the toe, 169.07 at the heel.
    # On the stem: h = 10.000, δ = 15°, K = 0.4520, P = 406.83 + 18.08.
    # Stem panel as a cantilever M = 1397.21, S = 410.43: w = 80.34 at the root, 1.75 at the free edge.
    # Heel panel as a cantilever M = 838.64, S = 258.41: w = 5.46 at the root, 97.91 at the free edge.
    design: wall
    items:
      # M = 204.46, S = 271.54, As = 238, d = 140, x = 28.2
      medium_pressure.toe.concrete: {status: fail, value: 110.9, limit: 7.3333}
      medium_pressure.toe.steel: {status: fail, value: 6585, limit: 345}
      medium_pressure.toe.shear: {status: fail, value: 2.079, limit: 0.73333}
      medium_pressure.toe.bond: {status: fail, value: 20.86, limit: 2.2}
      # M = 36.42, S = 120.51, As = 238, d = 80, x = 20.6
      medium_pressure.stem.concrete: {status: fail, value: 48.38, limit: 7.3333}
      medium_pressure.stem.steel: {status: fail, value: 2095, limit: 345}
      medium_pressure.stem.shear: {status: fail, value: 1.648, limit: 0.73333}
      medium_pressure.stem.bond: {status: fail, value: 16.53, limit: 2.2}
      # M = 44.49, S = 120.51, As = 238, d = 80, x = 20.6
      medium_pressure.stem_support.concrete: {status: fail, value: 59.09, limit: 7.3333}
      medium_pressure.stem_support.steel: {status: fail, value: 2558, limit: 345}
      medium_pressure.stem_support.shear: {status: fail, value: 1.648, limit: 0.73333}
      medium_pressure.stem_support.bond: {status: fail, value: 16.53, limit: 1.4667}
      # M = 21.09, S = 0.00, As = 238, d = 80, x = 20.6
      medium_pressure.stem_span.concrete: {status: fail, value: 28.01, limit: 7.3333}
      medium_pressure.stem_span.steel: {status: fail, value: 1213, limit: 345}
      # M = 49.96, S = 146.86, As = 238, d = 140, x = 28.2
      medium_pressure.heel.concrete: {status: fail, value: 27.1, limit: 7.3333}
      medium_pressure.heel.steel: {status: fail, value: 1609, limit: 345}
      medium_pressure.heel.shear: {status: fail, value: 1.125, limit: 0.73333}
      medium_pressure.heel.bond: {status: fail, value: 11.28, limit: 2.2}
      # M = 73.72, S = 146.86, As = 238, d = 140, x = 28.2
      medium_pressure.heel_support.concrete: {status: fail, value: 39.99, limit: 7.3333}
      medium_pressure.heel_support.steel: {status: fail, value: 2374, limit: 345}
      medium_pressure.heel_support.shear: {status: fail, value: 1.125, limit: 0.73333}
      medium_pressure.heel_support.bond: {status: fail, value: 11.28, limit: 2.2}
      # M = 36.77, S = 0.00, As = 238, d = 140, x = 28.2
      medium_pressure.heel_span.concrete: {status: fail, value: 19.95, limit: 7.3333}
      medium_pressure.heel_span.steel: {status: fail, value: 1184, limit: 345}
      # M = 4359.31, S = 1280.55, As = 71, d = 4539, x = 275.7
      medium_pressure.counterfort.concrete: {status: fail, value: 59.24, limit: 7.3333}
      medium_pressure.counterfort.steel: {status: fail, value: 13740, limit: 345}
      medium_pressure.counterfort.shear: {status: fail, value: 2.399, limit: 0.73333}
      medium_pressure.counterfort.bond: {status: fail, value: 9.629, limit: 2.2}
      medium_pressure.tie.steel: {status: fail, value: 642.4, limit: 345}  # 97.91×3.12 kN on 476 mm²
  - name: medium earthquake, inertia
    # h = 10.200, δ = 0°, K = 0.3333, P = 312.12 + 13.60 at y = 3.471. Inertia 0.2×986.35 at 5.127.
    # V = 986.35, H = 522.99, Mr = 3959.47, Mo = 2142.03, d = 1.843; q = 356.87 at the toe, 0.00 at the heel.
    # On the stem: h = 10.000, δ = 20°, K = 0.2973, P = 267.58 + 11.89.
    # Stem panel as a cantilever M = 922.83, S = 268.38: w = 51.98 at the root, 1.69 at the free edge.
    # Heel panel as a cantilever M = 1717.91, S = 451.07: w = -51.44 at the root, 231.87 at the free edge.
    design: wall
    items:
      # M = 359.76, S = 455.47, As = 238, d = 140, x = 28.2
      medium_inertia.toe.concrete: {status: fail, value: 195.1, limit: 7.3333}
      medium_inertia.toe.steel: {status: fail, value: 11590, limit: 345}
      medium_inertia.toe.shear: {status: fail, value: 3.488, limit: 0.73333}
      medium_inertia.toe.bond: {status: fail, value: 35, limit: 2.2}
      # M = 23.60, S = 77.97, As = 238, d = 80, x = 20.6
      medium_inertia.stem.concrete: {status: fail, value: 31.35, limit: 7.3333}
      medium_inertia.stem.steel: {status: fail, value: 1357, limit: 345}
      medium_inertia.stem.shear: {status: fail, value: 1.066, limit: 0.73333}
      medium_inertia.stem.bond: {status: fail, value: 10.7, limit: 2.2}
      # M = 28.90, S = 77.97, As = 238, d = 80, x = 20.6
      medium_inertia.stem_support.concrete: {status: fail, value: 38.39, limit: 7.3333}
      medium_inertia.stem_support.steel: {status: fail, value: 1662, limit: 345}
      medium_inertia.stem_support.shear: {status: fail, value: 1.066, limit: 0.73333}
      medium_inertia.stem_support.bond: {status: fail, value: 10.7, limit: 1.4667}
      # M = 13.71, S = 0.00, As = 238, d = 80, x = 20.6
      medium_inertia.stem_span.concrete: {status: fail, value: 18.21, limit: 7.3333}
      medium_inertia.stem_span.steel: {status: fail, value: 788.4, limit: 345}
      # M = 118.31, S = 347.81, As = 238, d = 140, x = 28.2
      medium_inertia.heel.concrete: {status: fail, value: 64.17, limit: 7.3333}
      medium_inertia.heel.steel: {status: fail, value: 3810, limit: 345}
      medium_inertia.heel.shear: {status: fail, value: 2.663, limit: 0.73333}
      medium_inertia.heel.bond: {status: fail, value: 26.72, limit: 2.2}
      # M = 174.59, S = 347.81, As = 238, d = 140, x = 28.2
      medium_inertia.heel_support.concrete: {status: fail, value: 94.7, limit: 7.3333}
      medium_inertia.heel_support.steel: {status: fail, value: 5623, limit: 345}
      medium_inertia.heel_support.shear: {status: fail, value: 2.663, limit: 0.73333}
      medium_inertia.heel_support.bond: {status: fail, value: 26.72, limit: 2.2}
      # M = 87.09, S = 77.17, As = 238, d = 140, x = 28.2
      medium_inertia.heel_span.concrete: {status: fail, value: 47.24, limit: 7.3333}
      medium_inertia.heel_span.steel: {status: fail, value: 2805, limit: 345}
      medium_inertia.heel_span.bond: {status: fail, value: 5.929, limit: 2.2}
      # M = 2879.22, S = 837.35, As = 71, d = 4539, x = 275.7
      medium_inertia.counterfort.concrete: {status: fail, value: 39.13, limit: 7.3333}
      medium_inertia.counterfort.steel: {status: fail, value: 9076, limit: 345}
      medium_inertia.counterfort.shear: {status: fail, value: 1.569, limit: 0.73333}
      medium_inertia.counterfort.bond: {status: fail, value: 6.297, limit: 2.2}
      medium_inertia.tie.steel: {status: fail, value: 1521, limit: 345}  # 231.87×3.12 kN on 476 mm²
  - name: large earthquake, seismic thrust
    # h = 10.200, δ = 28.27°, K = 0.5278, P = 494.19 + 21.53 at y = 3.471.
    # V = 1230.64, H = 454.20, Mr = 5576.67, Mo = 1576.52, d = 3.250; q = 195.93 at the toe, 175.87 at the heel.
    # On the stem: h = 10.000, δ = 15°, K = 0.5032, P = 452.88 + 20.13.
    # Stem panel as a cantilever M = 1555.38, S = 456.89: w = 89.43 at the root, 1.94 at the free edge.
    # Heel panel as a cantilever M = 912.83, S = 271.08: w = -2.22 at the root, 110.65 at the free edge.
    design: wall
    items:
      large_pressure.sliding: {status: fail, value: 0.5419, limit: 1}
      large_pressure.bearing: {status: fail, value: 195.9, limit: 180}
      # M = 213.31, S = 283.28, As = 238, d = 140, x = 28.2
      large_pressure.toe.concrete: {status: fail, value: 115.7, limit: 11}
      large_pressure.toe.steel: {status: fail, value: 6870, limit: 345}
      large_pressure.toe.shear: {status: fail, value: 2.169, limit: 1.1}
      large_pressure.toe.bond: {status: fail, value: 21.77, limit: 3.3}
      # M = 40.55, S = 134.15, As = 238, d = 80, x = 20.6
      large_pressure.stem.concrete: {status: fail, value: 53.86, limit: 11}
      large_pressure.stem.steel: {status: fail, value: 2332, limit: 345}
      large_pressure.stem.shear: {status: fail, value: 1.834, limit: 1.1}
      large_pressure.stem.bond: {status: fail, value: 18.4, limit: 3.3}
      # M = 49.52, S = 134.15, As = 238, d = 80, x = 20.6
      large_pressure.stem_support.concrete: {status: fail, value: 65.78, limit: 11}
      large_pressure.stem_support.steel: {status: fail, value: 2848, limit: 345}
      large_pressure.stem_support.shear: {status: fail, value: 1.834, limit: 1.1}
      large_pressure.stem_support.bond: {status: fail, value: 18.4, limit: 2.2}
      # M = 23.48, S = 0.00, As = 238, d = 80, x = 20.6
      large_pressure.stem_span.concrete: {status: fail, value: 31.18, limit: 11}
      large_pressure.stem_span.steel: {status: fail, value: 1350, limit: 345}
      # M = 56.46, S = 165.97, As = 238, d = 140, x = 28.2
      large_pressure.heel.concrete: {status: fail, value: 30.62, limit: 11}
      large_pressure.heel.steel: {status: fail, value: 1818, limit: 345}
      large_pressure.heel.shear: {status: fail, value: 1.271, limit: 1.1}
      large_pressure.heel.bond: {status: fail, value: 12.75, limit: 3.3}
      # M = 83.32, S = 165.97, As = 238, d = 140, x = 28.2
      large_pressure.heel_support.concrete: {status: fail, value: 45.19, limit: 11}
      large_pressure.heel_support.steel: {status: fail, value: 2683, limit: 345}
      large_pressure.heel_support.shear: {status: fail, value: 1.271, limit: 1.1}
      large_pressure.heel_support.bond: {status: fail, value: 12.75, limit: 3.3}
      # M = 41.56, S = 3.33, As = 238, d = 140, x = 28.2
      large_pressure.heel_span.concrete: {status: fail, value: 22.54, limit: 11}
      large_pressure.heel_span.steel: {status: fail, value: 1338, limit: 345}
      # M = 4852.79, S = 1425.51, As = 71, d = 4539, x = 275.7
      large_pressure.counterfort.concrete: {status: fail, value: 65.95, limit: 11}
      large_pressure.counterfort.steel: {status: fail, value: 15300, limit: 345}
      large_pressure.counterfort.shear: {status: fail, value: 2.671, limit: 1.1}
      large_pressure.counterfort.bond: {status: fail, value: 10.72, limit: 3.3}
      large_pressure.tie.steel: {status: fail, value: 726, limit: 345}  # 110.65×3.12 kN on 476 mm²
  - name: large earthquake, inertia
    # h = 10.200, δ = 0°, K = 0.3333, P = 312.12 + 13.60 at y = 3.471. Inertia 0.25×986.35 at 5.127.
    # V = 986.35, H = 572.31, Mr = 3959.47, Mo = 2394.90, d = 1.586; q = 414.55 at the toe, 0.00 at the heel.
    # On the stem: h = 10.000, δ = 20°, K = 0.2973, P = 267.58 + 11.89.
    # Stem panel as a cantilever M = 930.03, S = 269.82: w = 52.13 at the root, 1.84 at the free edge.
    # Heel panel as a cantilever M = 1911.07, S = 514.91: w = -46.73 at the root, 252.69 at the free edge.
    design: wall
    items:
      large_inertia.sliding: {status: fail, value: 0.3447, limit: 1}
      large_inertia.bearing: {status: fail, value: 414.5, limit: 180}
      # M = 411.96, S = 516.62, As = 238, d = 140, x = 28.2
      large_inertia.toe.concrete: {status: fail, value: 223.5, limit: 11}
      large_inertia.toe.steel: {status: fail, value: 13270, limit: 345}
      large_inertia.toe.shear: {status: fail, value: 3.956, limit: 1.1}
      large_inertia.toe.bond: {status: fail, value: 39.69, limit: 3.3}
      # M = 23.67, S = 78.19, As = 238, d = 80, x = 20.6
      large_inertia.stem.concrete: {status: fail, value: 31.45, limit: 11}
      large_inertia.stem.steel: {status: fail, value: 1361, limit: 345}
      large_inertia.stem.bond: {status: fail, value: 10.73, limit: 3.3}
      # M = 29.01, S = 78.19, As = 238, d = 80, x = 20.6
      large_inertia.stem_support.concrete: {status: fail, value: 38.53, limit: 11}
      large_inertia.stem_support.steel: {status: fail, value: 1668, limit: 345}
      large_inertia.stem_support.bond: {status: fail, value: 10.73, limit: 2.2}
      # M = 13.76, S = 0.00, As = 238, d = 80, x = 20.6
      large_inertia.stem_span.concrete: {status: fail, value: 18.28, limit: 11}
      large_inertia.stem_span.steel: {status: fail, value: 791.5, limit: 345}
      # M = 128.94, S = 379.04, As = 238, d = 140, x = 28.2
      large_inertia.heel.concrete: {status: fail, value: 69.94, limit: 11}
      large_inertia.heel.steel: {status: fail, value: 4153, limit: 345}
      large_inertia.heel.shear: {status: fail, value: 2.903, limit: 1.1}
      large_inertia.heel.bond: {status: fail, value: 29.12, limit: 3.3}
      # M = 190.27, S = 379.04, As = 238, d = 140, x = 28.2
      large_inertia.heel_support.concrete: {status: fail, value: 103.2, limit: 11}
      large_inertia.heel_support.steel: {status: fail, value: 6128, limit: 345}
      large_inertia.heel_support.shear: {status: fail, value: 2.903, limit: 1.1}
      large_inertia.heel_support.bond: {status: fail, value: 29.12, limit: 3.3}
      # M = 94.91, S = 70.10, As = 238, d = 140, x = 28.2
      large_inertia.heel_span.concrete: {status: fail, value: 51.48, limit: 11}
      large_inertia.heel_span.steel: {status: fail, value: 3057, limit: 345}
      large_inertia.heel_span.bond: {status: fail, value: 5.386, limit: 3.3}
      # M = 2901.69, S = 841.84, As = 71, d = 4539, x = 275.7
      large_inertia.counterfort.concrete: {status: fail, value: 39.43, limit: 11}
      large_inertia.counterfort.steel: {status: fail, value: 9147, limit: 345}
      large_inertia.counterfort.shear: {status: fail, value: 1.577, limit: 1.1}
      large_inertia.counterfort.bond: {status: fail, value: 6.33, limit: 3.3}
      large_inertia.tie.steel: {status: fail, value: 1658, limit: 345}  # 252.69×3.12 kN on 476 mm²
