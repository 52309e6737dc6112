# A counterfort wall far too thin for its height. counterfort.yaml explains the arithmetic. The slab coefficients are,
# for l/a = 0.3: 0.0569, 0.0837, 0.0418 (uniform) and 0.0502, 0.0611, 0.0290 (triangle); for l/a = 0.6: 0.0569, 0.0837,
# 0.0418 (uniform) and 0.0436, 0.0450, 0.0198 (triangle).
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
  - name: in the normal case
    # Weights at (x, y): stem 28.80 (1.560, 5.200); base 31.78 (3.310, 0.100); soil 900.00 (4.120, 5.200); surcharge
    # 20.00 (4.120, 10.200); counterforts less soil 5.77 (3.287, 3.533).
    # h = 10.200, δ = 0°, K = 0.3333, P = 312.12 + 13.60 at y = 3.471.
    # V = 986.35, H = 325.72, Mr = 3959.47, Mo = 1130.57, d = 2.868; q = 208.67 at the toe, 89.32 at the heel.
    # On the stem: h = 10.000, δ = 20°, K = 0.2973, P = 267.58 + 11.89.
    # Stem panel as a cantilever M = 894.03, S = 262.62: w = 51.41 at the root, 1.12 at the free edge.
    # Heel panel as a cantilever M = 867.93, S = 272.05: w = 9.33 at the root, 99.48 at the free edge.
    design: wall
    items:
      normal.sliding: {status: fail, value: 0.6056, limit: 1.5}
      normal.bearing: {status: fail, value: 208.7, limit: 60}
      # M = 219.22, S = 285.53, As = 238, d = 140, x = 28.2
      normal.toe.concrete: {status: fail, value: 118.9, limit: 3.6667}
      normal.toe.steel: {status: fail, value: 7060, limit: 215}
      normal.toe.shear: {status: fail, value: 2.186, limit: 0.36667}
      normal.toe.bond: {status: fail, value: 21.94, limit: 1.1}
      # M = 23.31, S = 77.11, As = 238, d = 80, x = 20.6
      normal.stem.concrete: {status: fail, value: 30.96, limit: 3.6667}
      normal.stem.steel: {status: fail, value: 1340, limit: 215}
      normal.stem.shear: {status: fail, value: 1.054, limit: 0.36667}
      normal.stem.bond: {status: fail, value: 10.58, limit: 1.1}
      # M = 28.46, S = 77.11, As = 238, d = 80, x = 20.6
      normal.stem_support.concrete: {status: fail, value: 37.81, limit: 3.6667}
      normal.stem_support.steel: {status: fail, value: 1637, limit: 215}
      normal.stem_support.shear: {status: fail, value: 1.054, limit: 0.36667}
      normal.stem_support.bond: {status: fail, value: 10.58, limit: 0.73333}
      # M = 13.49, S = 0.00, As = 238, d = 80, x = 20.6
      normal.stem_span.concrete: {status: fail, value: 17.92, limit: 3.6667}
      normal.stem_span.steel: {status: fail, value: 776, limit: 215}
      # M = 50.76, S = 149.23, As = 238, d = 140, x = 28.2
      normal.heel.concrete: {status: fail, value: 27.53, limit: 3.6667}
      normal.heel.steel: {status: fail, value: 1635, limit: 215}
      normal.heel.shear: {status: fail, value: 1.143, limit: 0.36667}
      normal.heel.bond: {status: fail, value: 11.47, limit: 1.1}
      # M = 74.91, S = 149.23, As = 238, d = 140, x = 28.2
      normal.heel_support.concrete: {status: fail, value: 40.63, limit: 3.6667}
      normal.heel_support.steel: {status: fail, value: 2413, limit: 215}
      normal.heel_support.shear: {status: fail, value: 1.143, limit: 0.36667}
      normal.heel_support.bond: {status: fail, value: 11.47, limit: 1.1}
      # M = 37.37, S = 0.00, As = 238, d = 140, x = 28.2
      normal.heel_span.concrete: {status: fail, value: 20.27, limit: 3.6667}
      normal.heel_span.steel: {status: fail, value: 1203, limit: 215}
      # M = 2789.37, S = 819.38, As = 71, d = 4539, x = 275.7
      normal.counterfort.concrete: {status: fail, value: 37.91, limit: 3.6667}
      normal.counterfort.steel: {status: fail, value: 8792, limit: 215}
      normal.counterfort.shear: {status: fail, value: 1.535, limit: 0.36667}
      normal.counterfort.bond: {status: fail, value: 6.162, limit: 1.1}
      normal.tie.steel: {status: fail, value: 652.7, limit: 215}  # 99.48×3.12 kN on 476 mm²
  - name: proportions, cover and drainage
    # Cover is the distance to the centre less half the bar's diameter.
    design: wall
    with: {wall: {embedment: 0.9}}
    verdict: fail
    items:
      embedment: {status: fail, value: 0.9, limit: 1.395}
      scope.height: {status: fail, value: 10.2, limit: 10}
      surcharge: {status: fail, value: 4, limit: 5}
      concrete.strength: {status: fail, value: 11, limit: 12}
      drainage.diameter: {status: fail, value: 74, limit: 75}
      drainage.area: {status: fail, value: 3.1, limit: 3}
      cover.stem: {status: fail, value: 35.235, limit: 40}
      cover.stem_support: {status: fail, value: 35.235, limit: 40}
      cover.stem_span: {status: fail, value: 35.235, limit: 40}
      cover.toe: {status: fail, value: 55.235, limit: 60}
      cover.heel: {status: fail, value: 55.235, limit: 60}
      cover.heel_support: {status: fail, value: 55.235, limit: 60}
      cover.heel_span: {status: fail, value: 55.235, limit: 60}
      cover.counterfort: {status: fail, value: 35.235, limit: 40}
  - name: on a narrow base it overturns, in the normal case
    # Weights at (x, y): stem 28.80 (0.560, 5.200); base 12.58 (1.310, 0.100); soil 360.00 (1.620, 5.200); surcharge
    # 8.00 (1.620, 10.200); counterforts less soil 2.31 (1.287, 3.533).
    # h = 10.200, δ = 0°, K = 0.3333, P = 312.12 + 13.60 at y = 3.471.
    # V = 411.68, H = 325.72, Mr = 631.73, Mo = 1130.57, d = -1.212, outside the base.
    design: wall
    with: {base: {width: 2.62, toe: 0.5}}
    items:
      normal.overturning: {status: fail, value: 0.55877, limit: 1.5}
      normal.eccentricity: {status: fail, value: 2.5217, limit: 0.43667}
      normal.bearing: {status: fail}
  - name: on a narrow base it overturns, large earthquake, seismic thrust
    # h = 10.200, δ = 28.27°, K = 0.5278, P = 494.19 + 21.53 at y = 3.471.
    # V = 655.97, H = 454.20, Mr = 1271.77, Mo = 1576.52, d = -0.465, outside the base.
    design: wall
    with: {base: {width: 2.62, toe: 0.5}}
    items:
      large_pressure.overturning: {status: fail, value: 0.8067, limit: 1}
      large_pressure.eccentricity: {status: fail, value: 1.7746, limit: 0.87333}
      large_pressure.bearing: {status: fail}
  - name: on a narrow base it overturns, large earthquake, inertia
    # h = 10.200, δ = 0°, K = 0.3333, P = 312.12 + 13.60 at y = 3.471. Inertia 0.25×411.68 at 5.132.
    # V = 411.68, H = 428.64, Mr = 631.73, Mo = 1658.76, d = -2.495, outside the base.
    design: wall
    with: {base: {width: 2.62, toe: 0.5}}
    items:
      large_inertia.overturning: {status: fail, value: 0.38085, limit: 1}
      large_inertia.eccentricity: {status: fail, value: 3.8047, limit: 0.87333}
      large_inertia.bearing: {status: fail}
