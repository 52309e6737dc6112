# 資料6 1(3) and (4), calculated apart from the rules. kh = 0.2 acts on the wedge and on every weight together.
# The limits are the assumed ones: factors of 1.2, B/3, and 1.5 times the bearing and the stresses.
# Forces are in kN and m per metre of wall, with x from the toe; sections are in mm.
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
      tie: {size: D16, spacing: 200, cover_to_center: 60}
    backfill: {unit_weight: 18, friction_angle: 40, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 250}
    drainage: {hole_diameter: 75, area_per_hole: 3}
    seismic: {required: true}
tolerance: 0.004  # The plate coefficients are tabulated to four decimals.
tests:
  - name: a sound wall
    # W = 426.68, W·x = 1042.33, W·y = 1217.82; ω = 57°, Ph = 111.09 at y = 1.867; e = 0.751
    # toe: M = 56.76, S = 136.63, d = 510, As = 1910, k = 0.2837
    # stem slab: load 33.75 at the root, 1.71 at the edge, span/depth = 0.50
    # stem: M = 9.78, S = 42.19, d = 280, As = 993, k = 0.2773
    # stem_support: M = 10.89, S = 42.19, d = 295, As = 1324, k = 0.3057
    # stem_span: M = 4.96, S = 0.00, d = 290, As = 634, k = 0.2253
    # heel slab: load -33.56 at the root, 120.04 at the edge, span/depth = 0.80
    # heel: M = 42.67, S = 150.05, d = 505, As = 1910, k = 0.2849
    # heel_support: M = 64.27, S = 150.05, d = 525, As = 2292, k = 0.3023
    # heel_span: M = 31.48, S = 41.95, d = 515, As = 1324, k = 0.2418
    # counterfort: M = 929.52, S = 531.99, d = 2847, As = 5139, k = 0.2072
    # ties: pull = 360.13 on two faces
    design: ribbed
    verdict: pass
    items:
      seismic.overturning: {status: pass, value: 3.852, limit: 1.2}
      seismic.eccentricity: {status: pass, value: 0.751, limit: 1.425}
      seismic.sliding: {status: pass, value: 1.303, limit: 1.2}
      seismic.bearing: {status: pass, value: 205.2, limit: 375}
      seismic.toe.concrete: {status: pass, value: 1.699, limit: 12}
      seismic.toe.steel: {status: pass, value: 64.35, limit: 322.5}
      seismic.toe.shear: {status: pass, value: 0.268, limit: 0.585}
      seismic.toe.bond: {status: pass, value: 0.740, limit: 3.465}
      seismic.stem.concrete: {status: pass, value: 0.992, limit: 12}
      seismic.stem.steel: {status: pass, value: 38.77, limit: 322.5}
      seismic.stem.shear: {status: pass, value: 0.151, limit: 0.585}
      seismic.stem.bond: {status: pass, value: 0.664, limit: 3.465}
      seismic.stem_support.concrete: {status: pass, value: 0.911, limit: 12}
      seismic.stem_support.steel: {status: pass, value: 31.04, limit: 322.5}
      seismic.stem_support.shear: {status: pass, value: 0.143, limit: 0.585}
      seismic.stem_support.bond: {status: pass, value: 0.478, limit: 2.31}
      seismic.stem_span.concrete: {status: pass, value: 0.567, limit: 12}
      seismic.stem_span.steel: {status: pass, value: 29.22, limit: 322.5}
      seismic.stem_span.shear: {status: pass, value: 0, limit: 0.585}
      seismic.stem_span.bond: {status: pass, value: 0, limit: 2.31}
      seismic.heel.concrete: {status: pass, value: 1.298, limit: 12}
      seismic.heel.steel: {status: pass, value: 48.88, limit: 322.5}
      seismic.heel.shear: {status: pass, value: 0.297, limit: 0.585}
      seismic.heel.bond: {status: pass, value: 0.821, limit: 2.31}
      seismic.heel_support.concrete: {status: pass, value: 1.716, limit: 12}
      seismic.heel_support.steel: {status: pass, value: 59.39, limit: 322.5}
      seismic.heel_support.shear: {status: pass, value: 0.286, limit: 0.585}
      seismic.heel_support.bond: {status: pass, value: 0.662, limit: 2.31}
      seismic.heel_span.concrete: {status: pass, value: 1.068, limit: 12}
      seismic.heel_span.steel: {status: pass, value: 50.22, limit: 322.5}
      seismic.heel_span.shear: {status: pass, value: 0.081, limit: 0.585}
      seismic.heel_span.bond: {status: pass, value: 0.266, limit: 3.465}
      seismic.counterfort.concrete: {status: pass, value: 1.189, limit: 12}
      seismic.counterfort.steel: {status: pass, value: 68.25, limit: 292.5}
      seismic.counterfort.shear: {status: pass, value: 0.187, limit: 0.585}
      seismic.counterfort.bond: {status: pass, value: 0.279, limit: 3.465}
      seismic.tie.steel: {status: pass, value: 181.3, limit: 322.5}
  - name: every member too thin
    # W = 268.88, W·x = 556.09, W·y = 739.80; ω = 57°, Ph = 93.63 at y = 1.700; e = 0.764
    # toe: M = 55.22, S = 130.61, d = 40, As = 143, k = 0.2779
    # stem slab: load 32.43 at the root, 0.39 at the edge, span/depth = 1.00
    # stem: M = 28.63, S = 81.07, d = 40, As = 143, k = 0.2779
    # stem_support: M = 24.89, S = 81.07, d = 40, As = 143, k = 0.2779
    # stem_span: M = 10.17, S = 0.00, d = 40, As = 143, k = 0.2779
    # heel slab: load -22.14 at the root, 126.64 at the edge, span/depth = 2.00
    # heel: M = 160.54, S = 316.59, d = 40, As = 143, k = 0.2779
    # heel_support: M = 269.88, S = 316.59, d = 40, As = 143, k = 0.2779
    # heel_span: M = 74.32, S = 55.34, d = 40, As = 143, k = 0.2779
    # counterfort: M = 7057.52, S = 4184.53, d = 2268, As = 713, k = 0.0925
    # ties: pull = 645.84 on two faces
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
      seismic.toe.concrete: {status: fail, value: 273.7}
      seismic.toe.steel: {status: fail, value: 10664.7}
      seismic.toe.shear: {status: fail, value: 3.265}
      seismic.toe.bond: {status: fail, value: 60.18}
      seismic.stem.concrete: {status: fail, value: 141.9}
      seismic.stem.steel: {status: fail, value: 5529.5}
      seismic.stem.shear: {status: fail, value: 2.027}
      seismic.stem.bond: {status: fail, value: 37.35}
      seismic.stem_support.concrete: {status: fail, value: 123.4}
      seismic.stem_support.steel: {status: fail, value: 4806.9}
      seismic.stem_support.shear: {status: fail, value: 2.027}
      seismic.stem_support.bond: {status: fail, value: 37.35}
      seismic.stem_span.concrete: {status: fail, value: 50.39}
      seismic.stem_span.steel: {status: fail, value: 1963.5}
      seismic.heel.concrete: {status: fail, value: 795.7}
      seismic.heel.steel: {status: fail, value: 31006.3}
      seismic.heel.shear: {status: fail, value: 7.915}
      seismic.heel.bond: {status: fail, value: 145.9}
      seismic.heel_support.concrete: {status: fail, value: 1337.7}
      seismic.heel_support.steel: {status: fail, value: 52124.4}
      seismic.heel_support.shear: {status: fail, value: 7.915}
      seismic.heel_support.bond: {status: fail, value: 145.9}
      seismic.heel_span.concrete: {status: fail, value: 368.3}
      seismic.heel_span.steel: {status: fail, value: 14353.3}
      seismic.counterfort.concrete: {status: fail, value: 30.61}
      seismic.counterfort.steel: {status: fail, value: 4502.1}
      seismic.counterfort.shear: {status: fail, value: 1.845}
      seismic.counterfort.bond: {status: fail, value: 6.368}
      seismic.tie.steel: {status: fail, value: 2263.6}
  - name: a linear load that changes sign shears the far face
    # W = 657.48, W·x = 1713.07, W·y = 2334.47; ω = 50°, Ph = 214.70 at y = 2.367; e = 1.457
    # stem slab: load 51.39 at the root, -9.00 at the edge, span/depth = 1.00
    # stem_span: M = 65.21, S = 40.48, d = 20, As = 143, k = 0.3678
    # heel slab: load -195.67 at the root, 213.98 at the edge, span/depth = 1.80
    # heel_span: M = 1426.13, S = 880.53, d = 20, As = 143, k = 0.3678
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
      seismic.stem_span.shear: {status: fail, value: 2.024}
      seismic.stem_span.bond: {status: fail, value: 38.58}
      seismic.heel_span.shear: {status: fail, value: 44.03}
      seismic.heel_span.bond: {status: fail, value: 839.1}
