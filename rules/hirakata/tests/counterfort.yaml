# A counterfort wall, 5.5 m exposed. Its earthquake cases are in counterfort_earthquake.yaml.
# Thrust by 式4-② and 式4-⑤, the soil's at h/3 and the surcharge's at h/2; α is from the vertical. Stability by 5-1 to
# 5-3, with d = (Mr − Mo)/V.
# Sections, in kN, m and for As, d and x in mm: jd = d − x/3, σc = 2M/(b·x·jd), σs = M/(As·jd), τ = S/(b·jd), bond =
# S/(perimeter·jd), n = 15. Concrete is allowed 1, 2 and 3 times its long-term stress (表5-1).
# Stem and heel are slabs fixed on three sides (5-4(1)b). Their load w is split into a uniform part and a triangle; an
# upward part is taken as uniform. M = coefficient×w×l² and S = w·l/2, with l = 3.0. The root, support and field
# coefficients come from a separate finite-element solution with ν = 0, hence the wider tolerance: l/a = 0.5: 0.0566,
# 0.0836, 0.0417 (uniform) and 0.0456, 0.0499, 0.0225 (triangle); l/a = 0.8: 0.0567, 0.0854, 0.0419 (uniform) and
# 0.0391, 0.0365, 0.0152 (triangle). A counterfort takes the cantilever forces of one bay, on a section square to its
# sloping edge.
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
      tie: {size: D16, spacing: 200, cover_to_center: 60}
tolerance: 0.01
tests:
  - name: in the normal case
    # Weights at (x, y): stem 50.40 (0.975, 3.500); base 58.80 (2.450, 0.250); soil 405.00 (3.025, 3.500); surcharge
    # 37.50 (3.025, 6.500); counterforts less soil 9.64 (2.400, 2.500).
    # h = 6.500, δ = 0°, K = 0.3333, P = 126.75 + 21.67 at y = 2.325.
    # V = 561.34, H = 148.42, Mr = 1554.91, Mo = 345.04, d = 2.155; q = 155.90 at the toe, 73.22 at the heel.
    # On the stem: h = 6.000, δ = 20°, K = 0.2973, P = 96.33 + 17.84.
    # Stem panel as a cantilever M = 231.33, S = 107.28: w = 32.97 at the root, 2.79 at the free edge.
    # Heel panel as a cantilever M = 250.93, S = 94.28: w = -6.49 at the root, 56.78 at the free edge.
    design: wall
    items:
      normal.overturning: {status: pass, value: 4.506, limit: 1.5}
      normal.eccentricity: {status: pass, value: 0.2947, limit: 0.81667}
      normal.sliding: {status: pass, value: 2.269, limit: 1.5}
      normal.bearing: {status: pass, value: 155.9, limit: 200}
      # M = 44.61, S = 109.72, As = 1910, d = 410, x = 127.3
      normal.toe.concrete: {status: pass, value: 1.907, limit: 8}
      normal.toe.steel: {status: pass, value: 63.54, limit: 215}
      normal.toe.shear: {status: pass, value: 0.2985, limit: 0.73}
      normal.toe.bond: {status: pass, value: 0.7463, limit: 2.31}
      normal.stem.concrete: {status: pass, value: 1.4, limit: 8}  # M = 13.81, S = 49.45, As = 993, d = 280, x = 77.6
      normal.stem.steel: {status: pass, value: 54.73, limit: 215}
      normal.stem.shear: {status: pass, value: 0.1946, limit: 0.73}
      normal.stem.bond: {status: pass, value: 0.7784, limit: 2.31}
      # M = 15.65, S = 49.45, As = 993, d = 295, x = 80.0
      normal.stem_support.concrete: {status: pass, value: 1.458, limit: 8}
      normal.stem_support.steel: {status: pass, value: 58.74, limit: 215}
      normal.stem_support.shear: {status: pass, value: 0.1843, limit: 0.73}
      normal.stem_support.bond: {status: pass, value: 0.7372, limit: 1.54}
      # M = 7.16, S = 0.00, As = 634, d = 280, x = 64.1
      normal.stem_span.concrete: {status: pass, value: 0.8644, limit: 8}
      normal.stem_span.steel: {status: pass, value: 43.7, limit: 215}
      normal.stem_span.shear: {status: pass, value: 0, limit: 0.73}
      normal.stem_span.bond: {status: pass, value: 0, limit: 1.54}
      normal.heel.concrete: {status: pass, value: 1.24, limit: 8}  # M = 29.00, S = 85.17, As = 1910, d = 410, x = 127.3
      normal.heel.steel: {status: pass, value: 41.3, limit: 215}
      normal.heel.shear: {status: pass, value: 0.2317, limit: 0.73}
      normal.heel.bond: {status: pass, value: 0.5793, limit: 1.54}
      # M = 43.64, S = 85.17, As = 2292, d = 425, x = 140.0
      normal.heel_support.concrete: {status: pass, value: 1.648, limit: 8}
      normal.heel_support.steel: {status: pass, value: 50.33, limit: 215}
      normal.heel_support.shear: {status: pass, value: 0.2251, limit: 0.73}
      normal.heel_support.bond: {status: pass, value: 0.469, limit: 1.54}
      # M = 21.41, S = 9.74, As = 1910, d = 410, x = 127.3
      normal.heel_span.concrete: {status: pass, value: 0.9151, limit: 8}
      normal.heel_span.steel: {status: pass, value: 30.49, limit: 215}
      normal.heel_span.shear: {status: pass, value: 0.0265, limit: 0.73}
      normal.heel_span.bond: {status: pass, value: 0.06626, limit: 2.31}
      # M = 809.65, S = 375.49, As = 3040, d = 3377, x = 698.9
      normal.counterfort.concrete: {status: pass, value: 1.474, limit: 8}
      normal.counterfort.steel: {status: pass, value: 84.71, limit: 215}
      normal.counterfort.shear: {status: pass, value: 0.2389, limit: 0.73}
      normal.counterfort.bond: {status: pass, value: 0.2495, limit: 2.31}
      normal.tie.steel: {status: pass, value: 100.1, limit: 215}  # 56.78×3.5 kN on 1986 mm²
  - name: proportions, cover and drainage
    # Cover is the distance to the centre less half the bar's diameter.
    design: wall
    verdict: pass
    items:
      embedment: {status: pass, value: 1, limit: 0.825}
      scope.height: {status: pass, value: 6.5, limit: 10}
      surcharge: {status: pass, value: 10, limit: 5}
      concrete.strength: {status: pass, value: 24, limit: 12}
      drainage.diameter: {status: pass, value: 75, limit: 75}
      drainage.area: {status: pass, value: 3, limit: 3}
      cover.stem: {status: pass, value: 62.05, limit: 40}
      cover.stem_support: {status: pass, value: 47.05, limit: 40}
      cover.stem_span: {status: pass, value: 63.65, limit: 40}
      cover.toe: {status: pass, value: 80.45, limit: 60}
      cover.heel: {status: pass, value: 80.45, limit: 60}
      cover.heel_support: {status: pass, value: 65.45, limit: 60}
      cover.heel_span: {status: pass, value: 80.45, limit: 60}
      cover.counterfort: {status: pass, value: 52.05, limit: 40}  # on the ties
