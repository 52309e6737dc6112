# Each computed item of this structure, made to fail; and its footing, made to pass.
# Wedges are polygons tried by 1°, with the thrust at h/3; α is from the vertical.
# Stability by 第7章 2.2, with d = (Mr − Mo)/V.
# Sections: σ = N/b ± 6M/b² (式7-25), M about the centre, and τ = S/b, at the worst depth z.
# Every value and limit agrees to 0.01 % with a model's separate calculation, which follows the methods of the standard
# and the profile's stated assumptions and uses no code of the checker: weights and wedges as polygons, each wedge's
# force triangle solved, the ground pressure integrated in strips, and friction of 2φ/3 on the cut. The heel's tests
# expect only a status, by the bounds in their comments. That script is not kept.
designs:
  wall:
    structure: frame_foundation
    wall: {height: 1.5, embedment: 0.5, top_width: 0.8, bottom_width: 1.7, front_batter: 0.6, joint_spacing: 10}
    concrete: {strength: 18}
    face: {height: 4, angle: "1:1.5", surface: sandy, friction_angle: 35}
    frame: {kind: precast, span: 1, width: 0.2, depth: 0.15}
    infill: {unit_weight: 18}
    backfill: {unit_weight: 19, friction_angle: 35, surcharge: 0, cut_angle: 60}
    foundation: {friction: 0.6, allowable_bearing: 200}
    seismic: {importance: important, ground_type: I}
    drainage: {outer_diameter: 76, area_per_hole: 3}
tests:
  - name: too narrow for the normal case
    # W = 27.00 at x = 0.681. Wedge: h = 1.5, α = 0.00°, δ = 23.33°, q = 0, ω = 60°, weight 20.06, P = 12.31.
    # Wt = 22.00, Fr = 0.00, R = 12.20, R′ = 12.20. V = 38.65, H = 21.46, Mr = 29.51, Mo = 20.88, d = 0.223.
    design: wall
    with:
      wall: {top_width: 0.5, bottom_width: 1.1, front_batter: 0.4}
      face: {surface: unstable}
      foundation: {allowable_bearing: 50}
    verdict: fail
    items:
      normal.eccentricity: {status: fail, value: 0.32675, limit: 0.18333}
      normal.sliding: {status: fail, value: 1.0805, limit: 1.5}
      normal.bearing: {status: fail, value: 115.4, limit: 50}
  - name: too narrow for an earthquake
    # W = 27.00 at x = 0.681, y = 0.656; kh = 0.12. Wedge: h = 1.5, α = 0.00°, δ = 17.5°, q = 0, ω = 60°, weight 20.06,
    # P = 14.73.
    # Wt = 22.00, Fr = 0.00, R = 12.20, R′ = 12.20. V = 38.20, H = 27.44, Mr = 29.02, Mo = 24.38, d = 0.121.
    design: wall
    with:
      wall: {top_width: 0.5, bottom_width: 1.1, front_batter: 0.4}
      face: {surface: unstable}
      foundation: {allowable_bearing: 50}
    given: {seismic.load.frame_force: 12.204}
    verdict: fail
    items:
      seismic.eccentricity: {status: fail, value: 0.42857, limit: 0.36667}
      seismic.sliding: {status: fail, value: 0.83521, limit: 1.2}
      seismic.bearing: {status: fail, value: 209.71, limit: 75}
  - name: a body too thin for the normal case
    # At z = 1.5: b = 0.050, N = 13.33, M = 20.76, S = 21.46.
    design: wall
    with:
      wall: {top_width: 0.05, bottom_width: 0.05, front_batter: 0}
      face: {surface: unstable}
      concrete: {strength: 10}
    items:
      normal.body.compression: {status: fail, value: 50.097, limit: 2.5}
      normal.body.tension: {status: fail, value: 49.563, limit: 0.125}
      normal.body.shear: {status: fail, value: 0.4292, limit: 0.25}
  - name: a body too thin for an earthquake
    # At z = 1.5: b = 0.050, N = 12.89, M = 22.30, S = 24.40.
    design: wall
    with:
      wall: {top_width: 0.05, bottom_width: 0.05, front_batter: 0}
      face: {surface: unstable}
      concrete: {strength: 10}
    given: {seismic.load.frame_force: 12.204}
    items:
      seismic.body.compression: {status: fail, value: 53.768, limit: 3.75}
      seismic.body.tension: {status: fail, value: 53.253, limit: 0.1875}
      seismic.body.shear: {status: fail, value: 0.48807, limit: 0.375}

  # The toe is a cantilever under the ground pressure, less its own weight.
  - name: a stout toe, for the normal case
    # Toe: M = 0.35, S = 3.52.
    design: wall
    with: {base: {width: 1.9, thickness: 0.4, toe: 0.2}}
    items:
      normal.toe.tension: {status: pass, value: 0.01303, limit: 0.225}
      normal.toe.shear: {status: pass, value: 0.0088, limit: 0.33}
  - name: a stout toe, for an earthquake
    # Toe: M = 0.52, S = 5.19.
    design: wall
    with: {base: {width: 1.9, thickness: 0.4, toe: 0.2}}
    given: {seismic.load.frame_force: 4.3076}
    items:
      seismic.toe.tension: {status: pass, value: 0.019542, limit: 0.3375}
      seismic.toe.shear: {status: pass, value: 0.012977, limit: 0.495}
  - name: a thin toe, for the normal case
    # Toe: M = 19.27, S = 31.91.
    design: wall
    with:
      base: {width: 2.9, thickness: 0.05, toe: 1.2}
      face: {surface: unstable}
      frame: {thrust: {force: 40, angle: 30}}
      concrete: {strength: 10}
    items:
      normal.toe.tension: {status: fail, value: 46.242, limit: 0.125}
      normal.toe.shear: {status: fail, value: 0.6382, limit: 0.25}
  - name: a thin toe, for an earthquake
    # Toe: M = 21.17, S = 34.45.
    design: wall
    with:
      base: {width: 2.9, thickness: 0.05, toe: 1.2}
      face: {surface: unstable}
      frame: {thrust: {force: 40, angle: 30}}
      concrete: {strength: 10}
    given: {seismic.load.frame_force: 52.121}
    items:
      seismic.toe.tension: {status: fail, value: 50.814, limit: 0.1875}
      seismic.toe.shear: {status: fail, value: 0.68895, limit: 0.375}
  - name: a short thick heel
    # Even 300 kN/m² on 0.1 m gives only 6×1.5/0.8² = 14 kN/m² in bending and 30/0.8 = 38 kN/m² in shear.
    design: wall
    with: {base: {width: 1.8, thickness: 0.8, toe: 0}}
    items: {normal.heel.tension: pass, normal.heel.shear: pass, seismic.heel.tension: pass, seismic.heel.shear: pass}
  - name: a long thin heel
    # At 50 mm it cracks under 0.17 kN·m/m at most, and it carries metres of soil over a length of 3 m.
    design: wall
    with: {base: {width: 4.7, thickness: 0.05, toe: 0}, concrete: {strength: 10}}
    items: {normal.heel.tension: fail, seismic.heel.tension: fail}
  - name: a heel whose shear exceeds the limit
    # 110/0.2 = 550 kN/m², over 1.5×(σck/100 + 0.15).
    design: wall
    with: {base: {width: 2.2, thickness: 0.2, toe: 0}}
    given: {normal.heel_shear: 110, seismic.heel_shear: 110}
    items: {normal.heel.shear: fail, seismic.heel.shear: fail}
