# Calculated apart from the rules by the method of 資料7 Ⅰ: trial wedges by 1°, concrete of 24.5 kN/m³, τ = S/(b·d).
# Forces are in kN and m per metre of wall, with x from the toe; sections are in mm.
# With n = 15 and j = 1 − k/3: σc = 2M/(k·j·b·d²), σs = M/(As·j·d), bond = S/(U·j·d).
# Slab moments are those of the elastic plate in tests/mechanics/plate.py; slab shear is w·min(span/2, depth).
# The counterfort is a rectangle square to its bars, with forces per metre of its thickness.
designs:
  ribbed:
    structure: counterfort
    wall: {height: 5.6, embedment: 0.8, top_width: 0.35, bottom_width: 0.35}
    base: {width: 4.275, thickness: 0.6, toe: 0.8}
    counterfort: {spacing: 3.0, thickness: 0.5}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D16, spacing: 200, cover_to_center: 70}
      stem_support: {size: D16, spacing: 150, cover_to_center: 55}
      stem_span: {size: D13, spacing: 200, cover_to_center: 60}
      toe: {size: D19, spacing: 150, cover_to_center: 90}
      heel: {size: D19, spacing: 150, cover_to_center: 95}
      heel_support: {size: D19, spacing: 125, cover_to_center: 75}
      heel_span: {size: D16, spacing: 150, cover_to_center: 85}
      counterfort: {size: D29, count: 4, cover_to_center: 100}
      tie: {size: D13, spacing: 200, cover_to_center: 60}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 250}
    drainage: {hole_diameter: 75, area_per_hole: 3}
tolerance: 0.004  # The plate coefficients are tabulated to four decimals.
tests:
  - name: a sound wall
    # W = 426.68, W·x = 1042.33; ω = 60°, Ph = 112.75 at y = 1.867; e = 0.188
    # toe: M = 34.61, S = 85.20, d = 510, As = 1910, k = 0.2837
    # stem slab: load 30.73 at the root, -0.00 at the edge, span/depth = 0.50
    # stem: M = 8.80, S = 38.42, d = 280, As = 993, k = 0.2773
    # stem_support: M = 9.59, S = 38.42, d = 295, As = 1324, k = 0.3057
    # stem_span: M = 4.33, S = 0.00, d = 290, As = 634, k = 0.2253
    # heel slab: load 2.73 at the root, 41.21 at the edge, span/depth = 0.80
    # heel: M = 14.65, S = 51.51, d = 505, As = 1910, k = 0.2849
    # heel_support: M = 22.06, S = 51.51, d = 525, As = 2292, k = 0.3023
    # heel_span: M = 10.81, S = 0.00, d = 515, As = 1324, k = 0.2418
    # counterfort: M = 768.30, S = 460.98, d = 2847, As = 5139, k = 0.2072
    # ties: pull = 123.62 on two faces
    design: ribbed
    verdict: pass
    items:
      normal.overturning: {status: pass, value: 4.953, limit: 1.5}
      normal.eccentricity: {status: pass, value: 0.188, limit: 0.713}
      normal.sliding: {status: pass, value: 2.271, limit: 1.5}
      normal.bearing: {status: pass, value: 126.1, limit: 250}
      normal.toe.concrete: {status: pass, value: 1.036, limit: 8}
      normal.toe.steel: {status: pass, value: 39.24, limit: 215}
      normal.toe.shear: {status: pass, value: 0.167, limit: 0.39}
      normal.toe.bond: {status: pass, value: 0.461, limit: 2.31}
      normal.stem.concrete: {status: pass, value: 0.892, limit: 8}
      normal.stem.steel: {status: pass, value: 34.88, limit: 215}
      normal.stem.shear: {status: pass, value: 0.137, limit: 0.39}
      normal.stem.bond: {status: pass, value: 0.605, limit: 2.31}
      normal.stem_support.concrete: {status: pass, value: 0.802, limit: 8}
      normal.stem_support.steel: {status: pass, value: 27.33, limit: 215}
      normal.stem_support.shear: {status: pass, value: 0.130, limit: 0.39}
      normal.stem_support.bond: {status: pass, value: 0.435, limit: 1.54}
      normal.stem_span.concrete: {status: pass, value: 0.495, limit: 8}
      normal.stem_span.steel: {status: pass, value: 25.50, limit: 215}
      normal.stem_span.shear: {status: pass, value: 0, limit: 0.39}
      normal.stem_span.bond: {status: pass, value: 0, limit: 1.54}
      normal.heel.concrete: {status: pass, value: 0.446, limit: 8}
      normal.heel.steel: {status: pass, value: 16.78, limit: 215}
      normal.heel.shear: {status: pass, value: 0.102, limit: 0.39}
      normal.heel.bond: {status: pass, value: 0.282, limit: 1.54}
      normal.heel_support.concrete: {status: pass, value: 0.589, limit: 8}
      normal.heel_support.steel: {status: pass, value: 20.39, limit: 215}
      normal.heel_support.shear: {status: pass, value: 0.098, limit: 0.39}
      normal.heel_support.bond: {status: pass, value: 0.227, limit: 1.54}
      normal.heel_span.concrete: {status: pass, value: 0.367, limit: 8}
      normal.heel_span.steel: {status: pass, value: 17.24, limit: 215}
      normal.heel_span.shear: {status: pass, value: 0, limit: 0.39}
      normal.heel_span.bond: {status: pass, value: 0, limit: 2.31}
      normal.counterfort.concrete: {status: pass, value: 0.983, limit: 8}
      normal.counterfort.steel: {status: pass, value: 56.41, limit: 195}
      normal.counterfort.shear: {status: pass, value: 0.162, limit: 0.39}
      normal.counterfort.bond: {status: pass, value: 0.242, limit: 2.31}
      normal.tie.steel: {status: pass, value: 97.57, limit: 215}
      cover.stem: pass
      cover.stem_support: pass
      cover.stem_span: pass
      cover.toe: pass
      cover.heel: pass
      cover.heel_support: pass
      cover.heel_span: pass
      cover.counterfort: pass
  - name: every member too thin
    # W = 268.88, W·x = 556.09; ω = 60°, Ph = 95.03 at y = 1.700; e = 0.223
    # toe: M = 33.14, S = 80.88, d = 40, As = 143, k = 0.2779
    # stem slab: load 30.73 at the root, -0.00 at the edge, span/depth = 1.00
    # stem: M = 26.93, S = 76.83, d = 40, As = 143, k = 0.2779
    # stem_support: M = 23.03, S = 76.83, d = 40, As = 143, k = 0.2779
    # stem_span: M = 9.37, S = 0.00, d = 40, As = 143, k = 0.2779
    # heel slab: load 7.83 at the root, 54.34 at the edge, span/depth = 2.00
    # heel: M = 68.89, S = 135.85, d = 40, As = 143, k = 0.2779
    # heel_support: M = 115.81, S = 135.85, d = 40, As = 143, k = 0.2779
    # heel_span: M = 31.89, S = 0.00, d = 40, As = 143, k = 0.2779
    # counterfort: M = 6530.59, S = 3918.35, d = 2268, As = 713, k = 0.0925
    # ties: pull = 277.13 on two faces
    design: ribbed
    with:
      wall: {height: 5.1, top_width: 0.08, bottom_width: 0.08}
      base: {width: 3.38, thickness: 0.10}
      counterfort: {spacing: 5.1, thickness: 0.1}
      bars.stem: {size: D10, spacing: 500, cover_to_center: 40}
      bars.stem_support: {size: D10, spacing: 500, cover_to_center: 40}
      bars.stem_span: {size: D10, spacing: 500, cover_to_center: 40}
      bars.toe: {size: D10, spacing: 500, cover_to_center: 60}
      bars.heel: {size: D10, spacing: 500, cover_to_center: 60}
      bars.heel_support: {size: D10, spacing: 500, cover_to_center: 60}
      bars.heel_span: {size: D10, spacing: 500, cover_to_center: 60}
      bars.counterfort: {size: D10, count: 1, cover_to_center: 40}
      bars.tie: {size: D10, spacing: 500}
    verdict: fail
    items:
      normal.toe.concrete: {status: fail, value: 164.3}
      normal.toe.steel: {status: fail, value: 6401.5}
      normal.toe.shear: {status: fail, value: 2.022}
      normal.toe.bond: {status: fail, value: 37.26}
      normal.stem.concrete: {status: fail, value: 133.5}
      normal.stem.steel: {status: fail, value: 5201.4}
      normal.stem.shear: {status: fail, value: 1.921}
      normal.stem.bond: {status: fail, value: 35.40}
      normal.stem_support.concrete: {status: fail, value: 114.2}
      normal.stem_support.steel: {status: fail, value: 4448.8}
      normal.stem_support.shear: {status: fail, value: 1.921}
      normal.stem_support.bond: {status: fail, value: 35.40}
      normal.stem_span.concrete: {status: fail, value: 46.42}
      normal.stem_span.steel: {status: fail, value: 1808.9}
      normal.heel.concrete: {status: fail, value: 341.4}
      normal.heel.steel: {status: fail, value: 13304.8}
      normal.heel.shear: {status: fail, value: 3.396}
      normal.heel.bond: {status: fail, value: 62.59}
      normal.heel_support.concrete: {status: fail, value: 574.0}
      normal.heel_support.steel: {status: fail, value: 22366.6}
      normal.heel_support.shear: {status: fail, value: 3.396}
      normal.heel_support.bond: {status: fail, value: 62.59}
      normal.heel_span.concrete: {status: fail, value: 158.1}
      normal.heel_span.steel: {status: fail, value: 6159.0}
      normal.counterfort.concrete: {status: fail, value: 28.32}
      normal.counterfort.steel: {status: fail, value: 4166.0}
      normal.counterfort.shear: {status: fail, value: 1.728}
      normal.counterfort.bond: {status: fail, value: 5.963}
      normal.tie.steel: {status: fail, value: 971.3}
      cover.stem: fail
      cover.stem_support: fail
      cover.stem_span: fail
      cover.toe: fail
      cover.heel: fail
      cover.heel_support: fail
      cover.heel_span: fail
      cover.counterfort: fail
  - name: a linear load that changes sign shears the far face
    # W = 657.48, W·x = 1713.07; ω = 60°, Ph = 151.23 at y = 2.367; e = 0.519
    # stem slab: load 33.46 at the root, -6.08 at the edge, span/depth = 1.00
    # stem_span: M = 44.11, S = 27.38, d = 20, As = 143, k = 0.3678
    # heel slab: load -71.07 at the root, 77.91 at the edge, span/depth = 1.80
    # heel_span: M = 518.01, S = 319.84, d = 20, As = 143, k = 0.3678
    design: ribbed
    with:
      wall: {height: 9.1, top_width: 0.06, bottom_width: 0.06}
      base: {width: 5.16, thickness: 0.10, toe: 0.1}
      counterfort: {spacing: 9.1, thickness: 0.1}
      backfill: {freeboard: 2, friction_angle: 30, surcharge: 0}
      bars: {stem.cover_to_center: 30, stem_support.cover_to_center: 30, toe.cover_to_center: 50}
      bars.heel.cover_to_center: 50
      bars.heel_support.cover_to_center: 50
      bars.stem_span: {size: D10, spacing: 500, cover_to_center: 40}
      bars.heel_span: {size: D10, spacing: 500, cover_to_center: 80}
    verdict: fail
    items:
      normal.stem_span.shear: {status: fail, value: 1.369}
      normal.stem_span.bond: {status: fail, value: 26.09}
      normal.heel_span.shear: {status: fail, value: 15.99}
      normal.heel_span.bond: {status: fail, value: 304.8}
  - name: a counterfort's outer bars not described
    design: ribbed
    with: {bars: {stem.outer_size: D10, toe.outer_size: D10, heel.outer_size: D10}}
    items: {cover.outer_bars: review}
  - name: all outer bars described
    design: ribbed
    with: {bars: {stem.outer_size: D10, toe.outer_size: D10, heel.outer_size: D10, stem_support.outer_size: D10, stem_span.outer_size: D10, heel_support.outer_size: D10, heel_span.outer_size: D10, counterfort.outer_size: D10}}
    items: {cover.outer_bars: not_applicable}
