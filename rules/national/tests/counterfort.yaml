# 盛土規制法施行令 第9条, calculated apart from the rules: Coulomb's thrust, concrete of 24 kN/m³, τ = S/(b·j·d).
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
    # W = 423.87, W·x = 1037.31; K = 0.3333, Ph = 112.75 at y = 2.021; e = 0.228
    # toe: M = 36.00, S = 88.42, d = 510, As = 1910, k = 0.2837
    # stem slab: load 27.94 at the root, 2.79 at the edge, span/depth = 0.50
    # stem: M = 8.19, S = 34.92, d = 280, As = 993, k = 0.2773
    # stem_support: M = 9.30, S = 34.92, d = 295, As = 1324, k = 0.3057
    # stem_span: M = 4.27, S = 0.00, d = 290, As = 634, k = 0.2253
    # heel slab: load 0.60 at the root, 46.96 at the edge, span/depth = 0.80
    # heel: M = 16.69, S = 58.70, d = 505, As = 1910, k = 0.2849
    # heel_support: M = 25.14, S = 58.70, d = 525, As = 2292, k = 0.3023
    # heel_span: M = 12.32, S = 0.00, d = 515, As = 1324, k = 0.2418
    # counterfort: M = 838.15, S = 460.98, d = 2847, As = 5139, k = 0.2072
    # ties: pull = 140.89 on two faces
    design: ribbed
    verdict: pass
    items:
      normal.overturning: {status: pass, value: 4.552, limit: 1.5}
      normal.sliding: {status: pass, value: 2.256, limit: 1.5}
      normal.bearing: {status: pass, value: 130.9, limit: 250}
      normal.toe.concrete: {status: pass, value: 1.077, limit: 8}
      normal.toe.steel: {status: pass, value: 40.82, limit: 215}
      normal.toe.shear: {status: pass, value: 0.191, limit: 0.73}
      normal.toe.bond: {status: pass, value: 0.479, limit: 2.31}
      normal.stem.concrete: {status: pass, value: 0.831, limit: 8}
      normal.stem.steel: {status: pass, value: 32.47, limit: 215}
      normal.stem.shear: {status: pass, value: 0.137, limit: 0.73}
      normal.stem.bond: {status: pass, value: 0.550, limit: 2.31}
      normal.stem_support.concrete: {status: pass, value: 0.779, limit: 8}
      normal.stem_support.steel: {status: pass, value: 26.52, limit: 215}
      normal.stem_support.shear: {status: pass, value: 0.132, limit: 0.73}
      normal.stem_support.bond: {status: pass, value: 0.395, limit: 1.54}
      normal.stem_span.concrete: {status: pass, value: 0.488, limit: 8}
      normal.stem_span.steel: {status: pass, value: 25.16, limit: 215}
      normal.stem_span.shear: {status: pass, value: 0, limit: 0.73}
      normal.stem_span.bond: {status: pass, value: 0, limit: 1.54}
      normal.heel.concrete: {status: pass, value: 0.508, limit: 8}
      normal.heel.steel: {status: pass, value: 19.12, limit: 215}
      normal.heel.shear: {status: pass, value: 0.128, limit: 0.73}
      normal.heel.bond: {status: pass, value: 0.321, limit: 1.54}
      normal.heel_support.concrete: {status: pass, value: 0.671, limit: 8}
      normal.heel_support.steel: {status: pass, value: 23.24, limit: 215}
      normal.heel_support.shear: {status: pass, value: 0.124, limit: 0.73}
      normal.heel_support.bond: {status: pass, value: 0.259, limit: 1.54}
      normal.heel_span.concrete: {status: pass, value: 0.418, limit: 8}
      normal.heel_span.steel: {status: pass, value: 19.65, limit: 215}
      normal.heel_span.shear: {status: pass, value: 0, limit: 0.73}
      normal.heel_span.bond: {status: pass, value: 0, limit: 2.31}
      normal.counterfort.concrete: {status: pass, value: 1.072, limit: 8}
      normal.counterfort.steel: {status: pass, value: 61.54, limit: 195}
      normal.counterfort.shear: {status: pass, value: 0.174, limit: 0.73}
      normal.counterfort.bond: {status: pass, value: 0.242, limit: 2.31}
      normal.tie.steel: {status: pass, value: 111.2, limit: 215}
      cover.stem: pass
      cover.stem_support: pass
      cover.stem_span: pass
      cover.toe: pass
      cover.heel: pass
      cover.heel_support: pass
      cover.heel_span: pass
      cover.counterfort: pass
  - name: every member too thin
    # W = 268.45, W·x = 555.53; K = 0.3333, Ph = 95.03 at y = 1.852; e = 0.276
    # toe: M = 35.14, S = 85.40, d = 40, As = 143, k = 0.2779
    # stem slab: load 27.94 at the root, 2.79 at the edge, span/depth = 1.00
    # stem: M = 26.00, S = 69.85, d = 40, As = 143, k = 0.2779
    # stem_support: M = 25.10, S = 69.85, d = 40, As = 143, k = 0.2779
    # stem_span: M = 10.54, S = 0.00, d = 40, As = 143, k = 0.2779
    # heel slab: load 4.31 at the root, 61.92 at the edge, span/depth = 2.00
    # heel: M = 78.50, S = 154.79, d = 40, As = 143, k = 0.2779
    # heel_support: M = 131.96, S = 154.79, d = 40, As = 143, k = 0.2779
    # heel_span: M = 36.34, S = 0.00, d = 40, As = 143, k = 0.2779
    # counterfort: M = 7124.28, S = 3918.36, d = 2268, As = 713, k = 0.0925
    # ties: pull = 315.78 on two faces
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
      normal.toe.concrete: {status: fail, value: 174.2}
      normal.toe.steel: {status: fail, value: 6787.1}
      normal.toe.shear: {status: fail, value: 2.353}
      normal.toe.bond: {status: fail, value: 39.33}
      normal.stem.concrete: {status: fail, value: 128.9}
      normal.stem.steel: {status: fail, value: 5021.6}
      normal.stem.shear: {status: fail, value: 1.924}
      normal.stem.bond: {status: fail, value: 32.18}
      normal.stem_support.concrete: {status: fail, value: 124.4}
      normal.stem_support.steel: {status: fail, value: 4847.2}
      normal.stem_support.shear: {status: fail, value: 1.924}
      normal.stem_support.bond: {status: fail, value: 32.18}
      normal.stem_span.concrete: {status: fail, value: 52.23}
      normal.stem_span.steel: {status: fail, value: 2035.4}
      normal.heel.concrete: {status: fail, value: 389.1}
      normal.heel.steel: {status: fail, value: 15160.2}
      normal.heel.shear: {status: fail, value: 4.265}
      normal.heel.bond: {status: fail, value: 71.32}
      normal.heel_support.concrete: {status: fail, value: 654.0}
      normal.heel_support.steel: {status: fail, value: 25485.7}
      normal.heel_support.shear: {status: fail, value: 4.265}
      normal.heel_support.bond: {status: fail, value: 71.32}
      normal.heel_span.concrete: {status: fail, value: 180.1}
      normal.heel_span.steel: {status: fail, value: 7017.9}
      normal.counterfort.concrete: {status: fail, value: 30.90}
      normal.counterfort.steel: {status: fail, value: 4544.7}
      normal.counterfort.shear: {status: fail, value: 1.783}
      normal.counterfort.bond: {status: fail, value: 5.963}
      normal.tie.steel: {status: fail, value: 1106.8}
      cover.stem: fail
      cover.stem_support: fail
      cover.stem_span: fail
      cover.toe: fail
      cover.heel: fail
      cover.heel_support: fail
      cover.heel_span: fail
      cover.counterfort: fail
  - name: a linear load that changes sign shears the far face
    # W = 656.83, W·x = 1712.15; K = 0.3333, Ph = 151.23 at y = 2.367; e = 0.518
    # stem slab: load 33.46 at the root, -6.08 at the edge, span/depth = 1.00
    # stem_span: M = 44.11, S = 27.38, d = 20, As = 143, k = 0.3678
    # heel slab: load -70.84 at the root, 77.81 at the edge, span/depth = 1.80
    # heel_span: M = 516.30, S = 318.78, d = 20, As = 143, k = 0.3678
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
      normal.stem_span.shear: {status: fail, value: 1.560}
      normal.stem_span.bond: {status: fail, value: 26.09}
      normal.heel_span.shear: {status: fail, value: 18.17}
      normal.heel_span.bond: {status: fail, value: 303.8}
