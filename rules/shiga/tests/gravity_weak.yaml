# Each computed item of this structure, made to fail; and its footing, made to pass.
# Wedges are polygons tried by 1°, with the thrust at h/3; α is from the vertical.
# Stability by 第7章 2.2, with d = (Mr − Mo)/V.
# Sections: σ = N/b ± 6M/b² (式7-25), M about the centre, and τ = S/b, at the worst depth z.
# Every value and limit agrees to 0.01 % with a model's separate calculation, which follows the methods of the standard
# and the profile's stated assumptions and uses no code of the checker: weights and wedges as polygons, each wedge's
# force triangle solved, the ground pressure integrated in strips, the debris's speed integrated along its path, and the
# deposit's depth by bisection. The heel's tests expect only a status, by the bounds in their comments. That script is
# not kept.
designs:
  wall:
    structure: gravity
    wall: {height: 5, embedment: 0.5, top_width: 0.8, bottom_width: 3.3, front_batter: 0.5, joint_spacing: 10}
    concrete: {strength: 18}
    backfill: {unit_weight: 19, friction_angle: 30, surcharge: 10, freeboard: 1.5}
    foundation: {friction: 0.6, allowable_bearing: 200}
    fence: {height: 2}
    debris: {slope_height: 22, slope_angle: 38, distance: 3, unit_weight: 17, friction_angle: 30}
    seismic: {importance: important, ground_type: II}
    drainage: {outer_diameter: 76, area_per_hole: 3}
tests:
  - name: too narrow for the normal case
    # W = 112.50 at x = 0.958. Wedge: h = 3.5, α = 0.00°, δ = 16.67°, q = 20, ω = 53°, weight 140.44, P = 67.25.
    # V = 131.79, H = 64.42, Mr = 136.74, Mo = 75.16, d = 0.467.
    design: wall
    with:
      wall: {top_width: 0.5, bottom_width: 1.5, front_batter: 0.2}
      backfill: {friction_angle: 25, surcharge: 20}
      foundation: {friction: 0.4, allowable_bearing: 100}
    verdict: fail
    items:
      normal.eccentricity: {status: fail, value: 0.28269, limit: 0.25}
      normal.sliding: {status: fail, value: 0.81829, limit: 1.5}
      normal.bearing: {status: fail, value: 188.01, limit: 100}
  - name: too narrow for an earthquake
    # W = 112.50 at x = 0.958, y = 2.083; kh = 0.15. Wedge: h = 3.5, α = 0.00°, δ = 12.5°, q = 20, ω = 45°, weight
    # 186.38, P = 90.79.
    # V = 132.15, H = 105.51, Mr = 137.29, Mo = 138.57, d = −0.010.
    design: wall
    with:
      wall: {top_width: 0.5, bottom_width: 1.5, front_batter: 0.2}
      backfill: {friction_angle: 25, surcharge: 20}
      foundation: {friction: 0.4, allowable_bearing: 100}
    verdict: fail
    items:
      seismic.eccentricity: {status: fail, value: 0.75968, limit: 0.5}
      seismic.sliding: {status: fail, value: 0.50098, limit: 1.2}
      seismic.bearing: fail
  - name: too narrow for the impact
    # W = 112.50 at x = 0.958. Wedge: h = 3.5, α = 0.00°, δ = 16.67°, q = 0, ω = 53°, weight 87.69, P = 41.99.
    # Impact 0.5×94.14×1 at y = 4.000. V = 124.54, H = 87.29, Mr = 125.88, Mo = 235.20, d = −0.878.
    design: wall
    with:
      wall: {top_width: 0.5, bottom_width: 1.5, front_batter: 0.2}
      backfill: {friction_angle: 25, surcharge: 20}
      foundation: {friction: 0.4, allowable_bearing: 100}
    verdict: fail
    items:
      impact.eccentricity: {status: fail, value: 1.6278, limit: 0.5}
      impact.sliding: {status: fail, value: 0.57069, limit: 1}
      impact.bearing: fail
  - name: too narrow for the deposit
    # W = 112.50 at x = 0.958. Wedge: h = 3.5, α = 0.00°, δ = 16.67°, q = 29.53, ω = 53°, weight 165.58, P = 79.28.
    # Deposit: hd = 1.737, ω = 56°, Pd = 7.63 at y = 4.079. V = 137.85, H = 83.12, Mr = 145.83, Mo = 117.84, d = 0.203.
    design: wall
    with:
      wall: {top_width: 0.5, bottom_width: 1.5, front_batter: 0.2}
      backfill: {friction_angle: 25, surcharge: 20}
      foundation: {friction: 0.4, allowable_bearing: 100}
    verdict: fail
    items:
      deposit.eccentricity: {status: fail, value: 0.54695, limit: 0.5}
      deposit.sliding: {status: fail, value: 0.66337, limit: 1.2}
      deposit.bearing: {status: fail, value: 452.6, limit: 150}
  - name: a body too thin for the normal case
    # At z = 5: b = 0.100, N = 26.64, M = 48.57, S = 42.29.
    design: wall
    with: {wall: {top_width: 0.1, bottom_width: 0.1, front_batter: 0}, concrete: {strength: 10}}
    items:
      normal.body.compression: {status: fail, value: 29.409, limit: 2.5}
      normal.body.tension: {status: fail, value: 28.876, limit: 0.125}
      normal.body.shear: {status: fail, value: 0.42292, limit: 0.25}
  - name: a body too thin for an earthquake
    # At z = 5: b = 0.100, N = 27.21, M = 72.90, S = 61.24.
    design: wall
    with: {wall: {top_width: 0.1, bottom_width: 0.1, front_batter: 0}, concrete: {strength: 10}}
    items:
      seismic.body.compression: {status: fail, value: 44.012, limit: 3.75}
      seismic.body.tension: {status: fail, value: 43.468, limit: 0.1875}
      seismic.body.shear: {status: fail, value: 0.61241, limit: 0.375}
  - name: a body too thin for the impact
    # At z = 5: b = 0.100, N = 23.08, M = 225.61, S = 79.58.
    design: wall
    with: {wall: {top_width: 0.1, bottom_width: 0.1, front_batter: 0}, concrete: {strength: 10}}
    items:
      impact.body.compression: {status: fail, value: 135.6, limit: 3.75}
      impact.body.tension: {status: fail, value: 135.14, limit: 0.1875}
      impact.body.shear: {status: fail, value: 0.79581, limit: 0.375}
  - name: a body too thin for the deposit
    # At z = 5: b = 0.100, N = 36.20, M = 99.61, S = 68.56.
    design: wall
    with: {wall: {top_width: 0.1, bottom_width: 0.1, front_batter: 0}, concrete: {strength: 10}}
    items:
      deposit.body.compression: {status: fail, value: 60.127, limit: 3.75}
      deposit.body.tension: {status: fail, value: 59.403, limit: 0.1875}
      deposit.body.shear: {status: fail, value: 0.68558, limit: 0.375}

  # The toe is a cantilever under the ground pressure, less its own weight.
  - name: a stout toe, for the normal case
    # Toe: M = 1.13, S = 7.85.
    design: wall
    with: {base: {width: 3.6, thickness: 0.8, toe: 0.3}}
    items:
      normal.toe.tension: {status: pass, value: 0.010611, limit: 0.225}
      normal.toe.shear: {status: pass, value: 0.009815, limit: 0.33}
  - name: a stout toe, for an earthquake
    # Toe: M = 2.99, S = 19.87.
    design: wall
    with: {base: {width: 3.6, thickness: 0.8, toe: 0.3}}
    items:
      seismic.toe.tension: {status: pass, value: 0.028019, limit: 0.3375}
      seismic.toe.shear: {status: pass, value: 0.02484, limit: 0.495}
  - name: a stout toe, for the impact
    # Toe: M = 4.70, S = 30.95.
    design: wall
    with: {base: {width: 3.6, thickness: 0.8, toe: 0.3}}
    items:
      impact.toe.tension: {status: pass, value: 0.044098, limit: 0.3375}
      impact.toe.shear: {status: pass, value: 0.038691, limit: 0.495}
  - name: a stout toe, for the deposit
    # Toe: M = 1.96, S = 13.23.
    design: wall
    with: {base: {width: 3.6, thickness: 0.8, toe: 0.3}}
    items:
      deposit.toe.tension: {status: pass, value: 0.018347, limit: 0.3375}
      deposit.toe.shear: {status: pass, value: 0.016532, limit: 0.495}
  - name: a thin toe, for the normal case
    # Toe: M = 6.97, S = 17.60.
    design: wall
    with:
      base: {width: 4.5, thickness: 0.05, toe: 1.2}
      backfill: {friction_angle: 20, surcharge: 30}
      concrete: {strength: 10}
    items:
      normal.toe.tension: {status: fail, value: 16.72, limit: 0.125}
      normal.toe.shear: {status: fail, value: 0.35198, limit: 0.25}
  - name: a thin toe, for an earthquake
    # Toe: M = 25.83, S = 45.64.
    design: wall
    with:
      base: {width: 4.5, thickness: 0.05, toe: 1.2}
      backfill: {friction_angle: 20, surcharge: 30}
      concrete: {strength: 10}
    items:
      seismic.toe.tension: {status: fail, value: 61.988, limit: 0.1875}
      seismic.toe.shear: {status: fail, value: 0.91287, limit: 0.375}
  - name: a thin toe, for the impact
    # Toe: M = 33.35, S = 56.50.
    design: wall
    with:
      base: {width: 4.5, thickness: 0.05, toe: 1.2}
      backfill: {friction_angle: 20, surcharge: 30}
      concrete: {strength: 10}
    items:
      impact.toe.tension: {status: fail, value: 80.031, limit: 0.1875}
      impact.toe.shear: {status: fail, value: 1.13, limit: 0.375}
  - name: a thin toe, for the deposit
    # Toe: M = 11.40, S = 24.26.
    design: wall
    with:
      base: {width: 4.5, thickness: 0.05, toe: 1.2}
      backfill: {friction_angle: 20, surcharge: 30}
      concrete: {strength: 10}
    items:
      deposit.toe.tension: {status: fail, value: 27.363, limit: 0.1875}
      deposit.toe.shear: {status: fail, value: 0.48526, limit: 0.375}
  - name: a short thick heel
    # Even 300 kN/m² on 0.1 m gives only 6×1.5/0.8² = 14 kN/m² in bending and 30/0.8 = 38 kN/m² in shear.
    design: wall
    with: {base: {width: 3.4, thickness: 0.8, toe: 0}}
    items:
      normal.heel.tension: pass
      normal.heel.shear: pass
      seismic.heel.tension: pass
      seismic.heel.shear: pass
      impact.heel.tension: pass
      impact.heel.shear: pass
      deposit.heel.tension: pass
      deposit.heel.shear: pass
  - name: a long thin heel
    # At 50 mm it cracks under 0.17 kN·m/m at most, and it carries metres of soil over a length of 3 m.
    design: wall
    with: {base: {width: 6.3, thickness: 0.05, toe: 0}}
    items:
      normal.heel.tension: fail
      seismic.heel.tension: fail
      impact.heel.tension: fail
      deposit.heel.tension: fail
  - name: a heel whose shear exceeds the limit
    # 110/0.2 = 550 kN/m², over 1.5×(σck/100 + 0.15).
    design: wall
    with: {base: {width: 3.8, thickness: 0.2, toe: 0}}
    given: {normal.heel_shear: 110, seismic.heel_shear: 110, impact.heel_shear: 110, deposit.heel_shear: 110}
    items: {normal.heel.shear: fail, seismic.heel.shear: fail, impact.heel.shear: fail, deposit.heel.shear: fail}
