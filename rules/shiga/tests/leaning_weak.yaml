# Each computed item of this structure, made to fail; and its footing, made to pass.
# Wedges are polygons tried by 1°, with the thrust at h/3; α is from the vertical.
# Stability by 第7章 2.2, with d = (Mr − Mo)/V.
# Sections: σ = N/b ± 6M/b² (式7-25), M about the centre, and τ = S/b, at the worst depth z.
# The depth of the deposit is given as found by bisection; leaning.yaml tests it.
# Every value and limit agrees to 0.01 % with a model's separate calculation, which follows the methods of the standard
# and the profile's stated assumptions and uses no code of the checker: weights and wedges as polygons, each wedge's
# force triangle solved, the ground pressure integrated in strips, the debris's speed integrated along its path, and the
# deposit's depth by bisection. The heel's tests expect only a status, by the bounds in their comments. That script is
# not kept.
designs:
  wall:
    structure: leaning
    wall: {height: 6, embedment: 0.6, top_width: 1.2, bottom_width: 3, front_batter: 0.4, joint_spacing: 10}
    concrete: {strength: 21}
    backfill: {unit_weight: 20, friction_angle: 35, surcharge: 10, freeboard: 1}
    foundation: {friction: 0.6, allowable_bearing: 300}
    fence: {height: 2}
    debris: {slope_height: 12, slope_angle: 45, distance: 2.5, unit_weight: 18, friction_angle: 35}
    seismic: {importance: important, ground_type: II}
    drainage: {outer_diameter: 76, area_per_hole: 3}
tests:
  - name: too narrow for the normal case
    # W = 148.50 at x = 1.341. Wedge: h = 5, α = −5.71°, δ = 16.67°, q = 20, ω = 51°, weight 248.42, P = 112.77.
    # V = 169.93, H = 110.71, Mr = 239.13, Mo = 184.52, d = 0.321.
    design: wall
    with:
      wall: {top_width: 0.5, bottom_width: 1.7, front_batter: 0.3}
      backfill: {friction_angle: 25, surcharge: 20}
      foundation: {friction: 0.4, allowable_bearing: 100}
    verdict: fail
    items:
      normal.eccentricity: {status: fail, value: 0.52862, limit: 0.28333}
      normal.sliding: {status: fail, value: 0.61396, limit: 1.5}
      normal.bearing: {status: fail, value: 352.51, limit: 100}
  - name: too narrow for an earthquake
    # W = 148.50 at x = 1.341, y = 2.455; kh = 0.15. Wedge: h = 5, α = −5.71°, δ = 12.5°, q = 20, ω = 43°, weight
    # 340.33, P = 156.71.
    # V = 167.03, H = 177.88, Mr = 233.71, Mo = 314.02, d = −0.481.
    design: wall
    with:
      wall: {top_width: 0.5, bottom_width: 1.7, front_batter: 0.3}
      backfill: {friction_angle: 25, surcharge: 20}
      foundation: {friction: 0.4, allowable_bearing: 100}
    verdict: fail
    items:
      seismic.eccentricity: {status: fail, value: 1.3309, limit: 0.56667}
      seismic.sliding: {status: fail, value: 0.37558, limit: 1.2}
      seismic.bearing: fail
  - name: too narrow for the impact
    # W = 148.50 at x = 1.341. Wedge: h = 5, α = −5.71°, δ = 16.67°, q = 0, ω = 51°, weight 177.45, P = 80.55.
    # Impact 0.5×56.60×1 at y = 5.500. V = 163.81, H = 107.38, Mr = 227.70, Mo = 287.44, d = −0.365.
    design: wall
    with:
      wall: {top_width: 0.5, bottom_width: 1.7, front_batter: 0.3}
      backfill: {friction_angle: 25, surcharge: 20}
      foundation: {friction: 0.4, allowable_bearing: 100}
    verdict: fail
    items:
      impact.eccentricity: {status: fail, value: 1.2147, limit: 0.56667}
      impact.sliding: {status: fail, value: 0.61021, limit: 1}
      impact.bearing: fail
  - name: too narrow for the deposit
    # W = 148.50 at x = 1.341. Wedge: h = 5, α = −5.71°, δ = 16.67°, q = 26.68, ω = 51°, weight 272.13, P = 123.53.
    # Deposit: hd = 1.482, ω = 59°, Pd = 4.83 at y = 5.494. V = 173.89, H = 125.71, Mr = 247.26, Mo = 226.51, d = 0.119.
    design: wall
    with:
      wall: {top_width: 0.5, bottom_width: 1.7, front_batter: 0.3}
      backfill: {friction_angle: 25, surcharge: 20}
      foundation: {friction: 0.4, allowable_bearing: 100}
    given: {pocket.depth: 1.4822}
    verdict: fail
    items:
      deposit.eccentricity: {status: fail, value: 0.73069, limit: 0.56667}
      deposit.sliding: {status: fail, value: 0.55329, limit: 1.2}
      deposit.bearing: {status: fail, value: 971.67, limit: 150}
  - name: a body too thin for the normal case
    # At z = 6: b = 0.050, N = 25.50, M = 92.75, S = 59.02.
    design: wall
    with: {wall: {top_width: 0.05, bottom_width: 0.05, front_batter: 0.1}, concrete: {strength: 10}}
    items:
      normal.body.compression: {status: fail, value: 223.1, limit: 2.5}
      normal.body.tension: {status: fail, value: 222.08, limit: 0.125}
      normal.body.shear: {status: fail, value: 1.1804, limit: 0.25}
  - name: a body too thin for an earthquake
    # At z = 6: b = 0.050, N = 25.07, M = 143.77, S = 88.78.
    design: wall
    with: {wall: {top_width: 0.05, bottom_width: 0.05, front_batter: 0.1}, concrete: {strength: 10}}
    items:
      seismic.body.compression: {status: fail, value: 345.56, limit: 3.75}
      seismic.body.tension: {status: fail, value: 344.56, limit: 0.1875}
      seismic.body.shear: {status: fail, value: 1.7755, limit: 0.375}
  - name: a body too thin for the impact
    # At z = 6: b = 0.050, N = 22.37, M = 232.59, S = 77.48.
    design: wall
    with: {wall: {top_width: 0.05, bottom_width: 0.05, front_batter: 0.1}, concrete: {strength: 10}}
    items:
      impact.body.compression: {status: fail, value: 558.66, limit: 3.75}
      impact.body.tension: {status: fail, value: 557.77, limit: 0.1875}
      impact.body.shear: {status: fail, value: 1.5496, limit: 0.375}
  - name: a body too thin for the deposit
    # At z = 6: b = 0.050, N = 32.62, M = 142.37, S = 79.86.
    design: wall
    with: {wall: {top_width: 0.05, bottom_width: 0.05, front_batter: 0.1}, concrete: {strength: 10}}
    given: {pocket.depth: 1.4822}
    items:
      deposit.body.compression: {status: fail, value: 342.35, limit: 3.75}
      deposit.body.tension: {status: fail, value: 341.04, limit: 0.1875}
      deposit.body.shear: {status: fail, value: 1.5973, limit: 0.375}

  # The toe is a cantilever under the ground pressure, less its own weight.
  - name: a stout toe, for the normal case
    # Toe: M = 1.44, S = 10.07.
    design: wall
    with: {base: {width: 3.3, thickness: 0.8, toe: 0.3}}
    items:
      normal.toe.tension: {status: pass, value: 0.013484, limit: 0.2625}
      normal.toe.shear: {status: pass, value: 0.012585, limit: 0.36}
  - name: a stout toe, for an earthquake
    # Toe: M = 5.25, S = 34.65.
    design: wall
    with: {base: {width: 3.3, thickness: 0.8, toe: 0.3}}
    items:
      seismic.toe.tension: {status: pass, value: 0.049198, limit: 0.39375}
      seismic.toe.shear: {status: pass, value: 0.043309, limit: 0.54}
  - name: a stout toe, for the impact
    # Toe: M = 4.76, S = 31.46.
    design: wall
    with: {base: {width: 3.3, thickness: 0.8, toe: 0.3}}
    items:
      impact.toe.tension: {status: pass, value: 0.044593, limit: 0.39375}
      impact.toe.shear: {status: pass, value: 0.039331, limit: 0.54}
  - name: a stout toe, for the deposit
    # Toe: M = 2.44, S = 16.58.
    design: wall
    with: {base: {width: 3.3, thickness: 0.8, toe: 0.3}}
    given: {pocket.depth: 1.4707}
    items:
      deposit.toe.tension: {status: pass, value: 0.022915, limit: 0.39375}
      deposit.toe.shear: {status: pass, value: 0.020728, limit: 0.54}
  - name: a thin toe, for the normal case
    # Toe: M = 14.36, S = 31.12.
    design: wall
    with:
      base: {width: 4.2, thickness: 0.05, toe: 1.2}
      backfill: {friction_angle: 20, surcharge: 10}
      concrete: {strength: 10}
    items:
      normal.toe.tension: {status: fail, value: 34.468, limit: 0.125}
      normal.toe.shear: {status: fail, value: 0.62236, limit: 0.25}
  - name: a thin toe, for an earthquake
    # Toe: M = 51.92, S = 86.24.
    design: wall
    with:
      base: {width: 4.2, thickness: 0.05, toe: 1.2}
      backfill: {friction_angle: 20, surcharge: 10}
      concrete: {strength: 10}
    items:
      seismic.toe.tension: {status: fail, value: 124.61, limit: 0.1875}
      seismic.toe.shear: {status: fail, value: 1.7247, limit: 0.375}
  - name: a thin toe, for the impact
    # Toe: M = 39.39, S = 67.83.
    design: wall
    with:
      base: {width: 4.2, thickness: 0.05, toe: 1.2}
      backfill: {friction_angle: 20, surcharge: 10}
      concrete: {strength: 10}
    items:
      impact.toe.tension: {status: fail, value: 94.538, limit: 0.1875}
      impact.toe.shear: {status: fail, value: 1.3567, limit: 0.375}
  - name: a thin toe, for the deposit
    # Toe: M = 28.23, S = 51.73.
    design: wall
    with:
      base: {width: 4.2, thickness: 0.05, toe: 1.2}
      backfill: {friction_angle: 20, surcharge: 10}
      concrete: {strength: 10}
    given: {pocket.depth: 1.4816}
    items:
      deposit.toe.tension: {status: fail, value: 67.761, limit: 0.1875}
      deposit.toe.shear: {status: fail, value: 1.0347, limit: 0.375}
  - name: a short thick heel
    # Even 300 kN/m² on 0.1 m gives only 6×1.5/0.8² = 14 kN/m² in bending and 30/0.8 = 38 kN/m² in shear.
    design: wall
    with: {base: {width: 3.1, thickness: 0.8, toe: 0}}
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
    with: {base: {width: 6, thickness: 0.05, toe: 0}}
    items:
      normal.heel.tension: fail
      seismic.heel.tension: fail
      impact.heel.tension: fail
      deposit.heel.tension: fail
  - name: a heel whose shear exceeds the limit
    # 110/0.2 = 550 kN/m², over 1.5×(σck/100 + 0.15).
    design: wall
    with: {base: {width: 3.5, thickness: 0.2, toe: 0}}
    given: {normal.heel_shear: 110, seismic.heel_shear: 110, impact.heel_shear: 110, deposit.heel_shear: 110}
    items: {normal.heel.shear: fail, seismic.heel.shear: fail, impact.heel.shear: fail, deposit.heel.shear: fail}
