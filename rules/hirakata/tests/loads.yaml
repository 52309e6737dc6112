# 4-1, 4-2, 4-5 and 4-6: weight, surcharge, water and fences.
# The L wall in the normal case: V = 19.44 + 17.28 + 102.06 + 21 = 159.78, H = 27 + 10 = 37, Mr = 189.78, Mo = 42, e = 0.2751,
# greatest pressure 112.36.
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
  - name: 9.9 kN/m² on building land
    design: l_wall
    with: {backfill: {land_use: building, surcharge: 9.9}}
    items: {surcharge: {status: fail, value: 9.9, limit: 10}}
  - name: 10 kN/m² on building land
    design: l_wall
    with: {backfill: {land_use: building, surcharge: 10}}
    items: {surcharge: {status: pass, value: 10, limit: 10}}
  - name: 10.1 kN/m² on building land
    design: l_wall
    with: {backfill: {land_use: building, surcharge: 10.1}}
    items: {surcharge: {status: pass, value: 10.1, limit: 10}}
  - name: 4.9 kN/m² on general land
    design: l_wall
    with: {backfill: {land_use: general, surcharge: 4.9}}
    items: {surcharge: {status: fail, value: 4.9, limit: 5}}
  - name: 5 kN/m² on general land
    design: l_wall
    with: {backfill: {land_use: general, surcharge: 5}}
    items: {surcharge: {status: pass, value: 5, limit: 5}}
  - name: 5.1 kN/m² on general land
    design: l_wall
    with: {backfill: {land_use: general, surcharge: 5.1}}
    items: {surcharge: {status: pass, value: 5.1, limit: 5}}
  - name: public open space may carry none
    design: l_wall
    with: {backfill: {land_use: public_open_space, surcharge: 0}}
    items: {surcharge: {status: pass, value: 0, limit: 0}}
  - name: with no land use the least is 5
    design: l_wall
    with: {backfill: {surcharge: 0}}
    items: {surcharge: {status: fail, value: 0, limit: 5}}
  - name: a missing surcharge is not zero
    design: l_wall
    with: {backfill: {surcharge: null}}
    verdict: incomplete
    items: {surcharge: unknown, normal.sliding: unknown}
  - name: the design's own concrete weight
    # 25×(0.81 + 0.72)
    design: l_wall
    with: {concrete: {unit_weight: 25}}
    values: {weights.concrete: 38.25}
  - name: a fence
    # 1 kN/m at 4.1 m above the underside and 3.8 m above the foot of the stem.
    # h = 3.000, δ = 0°, K = 0.3333, P = 27.00 + 10.00 at y = 1.135.
    # V = 159.78, H = 38.00, Mr = 189.78, Mo = 46.10, d = 0.899; q = 116.63 at the toe, 16.52 at the heel.
    # On the stem: h = 2.700, δ = 20°, K = 0.2973, P = 19.51 + 8.03.
    design: l_wall
    with: {fence: {height: 1.1, load: 1}}
    items:
      normal.overturning: {status: pass, value: 4.1168, limit: 1.5}
      normal.sliding: {status: pass, value: 2.1024, limit: 1.5}
      normal.bearing: {status: pass, value: 116.63, limit: 150}
      normal.stem.steel: {status: pass, value: 148.34, limit: 215}  # M = 30.48, S = 26.87, As = 993, d = 230, x = 69.2
      normal.heel.steel: {status: pass, value: 163.88, limit: 215}  # M = 44.28, S = 11.51, As = 1324, d = 230, x = 77.8
  - name: the fence is left out of large pressure
    # h = 3.000, δ = 28.27°, K = 0.5278, P = 42.75 + 15.83 at y = 1.135.
    # V = 187.53, H = 51.59, Mr = 256.38, Mo = 58.57, d = 1.055; q = 106.49 at the toe, 49.78 at the heel.
    # On the stem: h = 2.700, δ = 15°, K = 0.5032, P = 33.02 + 13.59.
    design: l_wall
    with: {fence: {height: 1.1, load: 1}, seismic: {required: true}}
    items:
      large_pressure.overturning: {status: pass, value: 4.3776, limit: 1}
      # M = 46.42, S = 45.01, As = 993, d = 230, x = 69.2
      large_pressure.stem.steel: {status: pass, value: 225.9, limit: 345}
  - name: the fence is left out of large inertia
    # h = 3.000, δ = 0°, K = 0.3333, P = 27.00 + 10.00 at y = 1.135. Inertia 0.25×159.78 at 1.665.
    # V = 159.78, H = 76.94, Mr = 189.78, Mo = 108.52, d = 0.509; q = 209.43 at the toe, 0.00 at the heel.
    # On the stem: h = 2.700, δ = 20°, K = 0.2973, P = 19.51 + 8.03.
    design: l_wall
    with: {fence: {height: 1.1, load: 1}, seismic: {required: true}}
    items:
      large_inertia.overturning: {status: pass, value: 1.7489, limit: 1}
      # M = 33.24, S = 30.73, As = 993, d = 230, x = 69.2
      large_inertia.stem.steel: {status: pass, value: 161.78, limit: 345}
  - name: water behind
    # Submerged soil weighs 10.2. Water pushes 11.03 at 0.5 m and lifts 17.64 at 1.6 m; on the stem it pushes 7.06 at
    # 0.4 m.
    # Weights at (x, y): stem 19.44 (0.150, 1.650); base 17.28 (1.200, 0.150); soil 102.06 (1.350, 1.650); surcharge
    # 21.00 (1.350, 3.000); saturation 5.04 (1.350, 0.900).
    # h = 3.000, δ = 0°, K = 0.3333, P = 27.00 + 10.00 − 2.93 at y = 1.190.
    # V = 147.18, H = 45.10, Mr = 168.36, Mo = 46.05, d = 0.831; q = 117.89 at the toe, 4.76 at the heel.
    # On the stem: h = 2.700, δ = 20°, K = 0.2973, P = 19.51 + 8.03 − 1.67.
    design: l_wall
    with: {water: {behind: 1.5}, backfill: {saturated_weight: 20}}
    items:
      normal.overturning: {status: pass, value: 3.6561, limit: 1.5}
      normal.sliding: {status: pass, value: 1.6317, limit: 1.5}
      normal.bearing: {status: pass, value: 117.89, limit: 150}
      normal.stem.steel: {status: pass, value: 140.53, limit: 215}  # M = 28.88, S = 31.36, As = 993, d = 230, x = 69.2
      normal.heel.steel: {status: pass, value: 163.47, limit: 215}  # M = 44.17, S = 11.92, As = 1324, d = 230, x = 77.8
      water.lowering: review
  - name: water on both sides
    # Water pushes 11.03 − 1.23; the uplift runs from 4.9 to 14.7 kN/m².
    # h = 3.000, δ = 0°, K = 0.3333, P = 27.00 + 10.00 − 2.93 at y = 1.190.
    # V = 141.30, H = 43.88, Mr = 163.66, Mo = 45.85, d = 0.834; q = 112.78 at the toe, 4.97 at the heel.
    # On the stem: h = 2.700, δ = 20°, K = 0.2973, P = 19.51 + 8.03 − 1.67.
    design: l_wall
    with: {water: {behind: 1.5, front: 0.5}, backfill: {saturated_weight: 20}}
    items:
      normal.overturning: {status: pass, value: 3.5698, limit: 1.5}
      normal.sliding: {status: pass, value: 1.6103, limit: 1.5}
      normal.bearing: {status: pass, value: 112.78, limit: 150}
      normal.stem.steel: {status: pass, value: 140.53, limit: 215}  # M = 28.88, S = 31.36, As = 993, d = 230, x = 69.2
      normal.heel.steel: {status: pass, value: 162.75, limit: 215}  # M = 43.97, S = 11.87, As = 1324, d = 230, x = 77.8
  - name: water needs the saturated weight
    design: l_wall
    with: {water: {behind: 1.5}}
    verdict: incomplete
    items: {normal.sliding: {status: unknown, missing: backfill.saturated_weight}}
  - name: a wall 9.99 m high (chapter 1)
    design: l_wall
    with: {wall: {height: 9.99}}
    items: {scope.height: {status: pass, value: 9.99, limit: 10}}
  - name: a wall 10 m high (chapter 1)
    design: l_wall
    with: {wall: {height: 10}}
    items: {scope.height: {status: pass, value: 10, limit: 10}}
  - name: a wall 10.01 m high (chapter 1)
    design: l_wall
    with: {wall: {height: 10.01}}
    items: {scope.height: {status: fail, value: 10.01, limit: 10}}
