# The foundation wall of a slope frame (第7章 第6節). The upright bears on the middle of the crest.
# Wedges are polygons tried by 1°, with the thrust at h/3; α is from the vertical.
# Stability by 第7章 2.2, with d = (Mr − Mo)/V.
# Sections: σ = N/b ± 6M/b² (式7-25), M about the centre, and τ = S/b, at the worst depth z.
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
  - {name: it passes, design: wall, verdict: pass, items: {frame.overall_stability: review}}
  - name: the normal case
    # W = 42.19 at x = 1.048. Wedge: h = 1.5, α = 0.00°, δ = 23.33°, q = 0, ω = 60°, weight 20.06, P = 12.31.
    # Wt = 22.00, Fr = 7.90, R = 4.31, R′ = 4.31. V = 49.45, H = 14.89, Mr = 55.61, Mo = 11.03, d = 0.901.
    # At z = 1.5: b = 1.700, N = 49.45, M = −2.54, S = 14.89.
    design: wall
    items:
      normal.eccentricity: {status: pass, value: 0.051454, limit: 0.28333}
      normal.sliding: {status: pass, value: 1.9928, limit: 1.5}
      normal.bearing: {status: pass, value: 34.373, limit: 200}
      normal.body.compression: {status: pass, value: 0.034373, limit: 4.5}
      normal.body.tension: {status: pass, value: 0, limit: 0.225}
      normal.body.shear: {status: pass, value: 0.008759, limit: 0.33}
  - name: the frame's inertia adds to the force in the upright
    # 22.00 × (sin θ + 0.12 cos θ) − 7.90 × (1 − 0.12 tan θ). The next tests fix it at the force at rest.
    design: wall
    values: {seismic.load.frame_force: 7.132}
  - name: an earthquake
    # W = 42.19 at x = 1.048, y = 0.660; kh = 0.12. Wedge: h = 1.5, α = 0.00°, δ = 17.5°, q = 0, ω = 60°, weight 20.06,
    # P = 14.73.
    # Wt = 22.00, Fr = 7.90, R = 4.31, R′ = 4.31. V = 49.01, H = 22.69, Mr = 54.85, Mo = 15.74, d = 0.798.
    # At z = 1.5: b = 1.700, N = 49.01, M = 2.55, S = 22.69.
    design: wall
    given: {seismic.load.frame_force: 4.3076}
    items:
      seismic.eccentricity: {status: pass, value: 0.051991, limit: 0.56667}
      seismic.sliding: {status: pass, value: 1.2957, limit: 1.2}
      seismic.bearing: {status: pass, value: 34.117, limit: 300}
      seismic.body.compression: {status: pass, value: 0.034117, limit: 6.75}
      seismic.body.tension: {status: pass, value: 0, limit: 0.3375}
      seismic.body.shear: {status: pass, value: 0.013349, limit: 0.495}
  - name: an unstable surface holds nothing back
    # W = 42.19 at x = 1.048. Wedge: h = 1.5, α = 0.00°, δ = 23.33°, q = 0, ω = 60°, weight 20.06, P = 12.31.
    # Wt = 22.00, Fr = 0.00, R = 12.20, R′ = 12.20. V = 53.83, H = 21.46, Mr = 61.30, Mo = 20.88, d = 0.751.
    design: wall
    with: {face: {surface: unstable}}
    items:
      normal.eccentricity: {status: pass, value: 0.099188, limit: 0.28333}
      normal.sliding: {status: pass, value: 1.5051, limit: 1.5}
      normal.bearing: {status: pass, value: 42.753, limit: 200}
  - name: a clayey surface holds by its cohesion (式7-28)
    # W = 42.19 at x = 1.048. Wedge: h = 1.5, α = 0.00°, δ = 23.33°, q = 0, ω = 60°, weight 20.06, P = 12.31.
    # Wt = 22.00, Fr = 7.21, R = 4.99, R′ = 4.99. V = 49.83, H = 15.46, Mr = 56.10, Mo = 11.88, d = 0.887.
    design: wall
    with: {face: {surface: clayey, cohesion: 1}}
    items:
      normal.eccentricity: {status: pass, value: 0.037331, limit: 0.28333}
      normal.sliding: {status: pass, value: 1.934, limit: 1.5}
      normal.bearing: {status: pass, value: 33.176, limit: 200}
  - name: a surface that holds the whole frame does not pull on the wall
    # W = 42.19 at x = 1.048. Wedge: h = 1.5, α = 0.00°, δ = 23.33°, q = 0, ω = 60°, weight 20.06, P = 12.31.
    # Wt = 22.00, Fr = 72.11, R = 0.00, R′ = 0.00. V = 47.06, H = 11.31, Mr = 52.50, Mo = 5.65, d = 0.995.
    design: wall
    with: {face: {surface: clayey, cohesion: 10}}
    items:
      normal.eccentricity: {status: pass, value: 0.14545, limit: 0.28333}
      normal.sliding: {status: pass, value: 2.4977, limit: 1.5}
      normal.bearing: {status: pass, value: 41.897, limit: 200}
  - name: earth pressure on the frame (式7-26)
    # W = 42.19 at x = 1.048. Wedge: h = 1.5, α = 0.00°, δ = 23.33°, q = 0, ω = 60°, weight 20.06, P = 12.31.
    # Wt = 22.00, Fr = 7.90, R = 22.62, R′ = 22.62. V = 59.61, H = 30.13, Mr = 68.82, Mo = 33.89, d = 0.586.
    design: wall
    with: {frame: {thrust: {force: 20, angle: 10}}}
    items:
      normal.eccentricity: {status: pass, value: 0.26407, limit: 0.28333}
      normal.sliding: {status: fail, value: 1.1872, limit: 1.5}
      normal.bearing: {status: pass, value: 67.748, limit: 200}
  - name: uprights over five widths apart spread their force at 45°
    # Over 0.3 + 2z (図7-22).
    # W = 42.19 at x = 1.048. Wedge: h = 1.5, α = 0.00°, δ = 23.33°, q = 0, ω = 60°, weight 20.06, P = 12.31.
    # Wt = 167.78, Fr = 60.22, R = 32.85, R′ = 9.95. V = 52.59, H = 19.59, Mr = 59.68, Mo = 18.08, d = 0.791.
    # At z = 1: b = 1.400, N = 34.84, M = 6.29, S = 16.91.
    design: wall
    with: {frame: {span: 4, pitch: 2, width: 0.3, depth: 0.3}}
    items:
      normal.eccentricity: {status: pass, value: 0.05883, limit: 0.28333}
      normal.sliding: {status: pass, value: 1.6107, limit: 1.5}
      normal.bearing: {status: pass, value: 37.356, limit: 200}
      normal.body.compression: {status: pass, value: 0.04414, limit: 4.5}
      normal.body.tension: {status: pass, value: 0, limit: 0.225}
      normal.body.shear: {status: pass, value: 0.012078, limit: 0.33}
  - name: with no stable cut the wedge reaches up the face
    # All 4 m of it: a framed face is no embankment (1.6(3)5)).
    # W = 42.19 at x = 1.048. Wedge: h = 1.5, α = 0.00°, δ = 23.33°, q = 0, ω = 43°, P = 11.60.
    # Wt = 22.00, Fr = 7.90, R = 4.31, R′ = 4.31. V = 49.17, H = 14.24, Mr − Mo = 44.43, d = 0.904.
    design: wall
    with: {backfill: {cut_angle: null}}
    items:
      normal.eccentricity: {status: pass, value: 0.05351, limit: 0.28333}
      normal.sliding: {status: pass, value: 2.0722, limit: 1.5}
      normal.bearing: {status: pass, value: 34.388, limit: 200}
  - name: five widths apart share it evenly
    design: wall
    with: {wall: {height: 1}, frame: {span: 3, width: 0.6}}
    values: {normal.frame_spread: 3}
  - name: just over five widths apart do not
    design: wall
    with: {wall: {height: 1}, frame: {span: 3, width: 0.59}}
    values: {normal.frame_spread: 2.59}
  - name: cohesion is half the unconfined strength (式7-1)
    design: wall
    with: {face: {surface: clayey, unconfined_strength: 30}}
    values: {face.cohesion: 15}
  - name: cohesion is at least 6N (式7-3)
    design: wall
    with: {face: {surface: clayey, n_value: 4}}
    values: {face.cohesion: 24}
  - name: friction from the N value (式7-4)
    design: wall
    with: {face: {friction_angle: null, n_value: 15}}
    values: {face.friction_angle: 30}
  - name: the surface must be described
    design: wall
    with: {face: {surface: null}}
    verdict: incomplete
    items: {normal.sliding: {status: unknown, missing: face.surface}}
  - name: it cannot be checked as a catch wall
    design: wall
    with: {debris: {slope_height: 12, slope_angle: 45, distance: 2, soil: sandy}}
    verdict: incomplete
    items: {debris: unknown}
  - name: a precast frame takes no earth pressure
    design: wall
    items: {frame.thrust: not_applicable}
  - name: a sprayed one needs it
    design: wall
    with: {frame: {kind: sprayed}}
    verdict: incomplete
    items: {frame.thrust: unknown, normal.sliding: {value: 1.9928}}
  - name: a cast one that has it
    design: wall
    with: {frame: {kind: cast, thrust: {force: 2, angle: 10}}}
    items: {frame.thrust: not_applicable}
  - name: the kind is not assumed
    design: wall
    with: {frame: {kind: null}}
    verdict: incomplete
    items: {frame.thrust: {status: unknown, missing: frame.kind}}
  - name: ground that follows the face
    design: wall
    items: {frame.ground: not_applicable}
  - name: level ground does not
    design: wall
    with: {backfill: {slope_angle: 0}}
    verdict: incomplete
    items: {frame.ground: unknown}
  - name: nor a lower slope
    design: wall
    with: {backfill: {slope_height: 3.9}}
    items: {frame.ground: unknown}
  - name: nor a berm
    design: wall
    with: {backfill: {berm: 1}}
    items: {frame.ground: unknown}
  - name: topsoil does not lower the face
    design: wall
    with: {backfill: {topsoil: true}}
    values: {ground.rise: 4}
  - name: a crest of 0.5 m
    design: wall
    with: {wall: {top_width: 0.5}}
    items: {crest: pass}
  - name: a narrower one
    design: wall
    with: {wall: {top_width: 0.49}}
    items: {crest: fail}

  # 1.5(3)2): sliding by friction alone.
  - name: without its adhesion it still holds
    # The factors of the cases above.
    design: wall
    with: {foundation: {friction: 0.6, adhesion: 50}}
    given: {seismic.load.frame_force: 4.3076}
    items:
      normal.sliding_on_friction: {status: pass, value: 1.9928, limit: 1.5}
      seismic.sliding_on_friction: {status: pass, value: 1.2957, limit: 1.2}
  - name: with a quarter of the friction it does not
    # A quarter of each.
    design: wall
    with: {foundation: {friction: 0.15, adhesion: 50}}
    given: {seismic.load.frame_force: 4.3076}
    items:
      normal.sliding_on_friction: {status: fail, value: 0.4982, limit: 1.5}
      seismic.sliding_on_friction: {status: fail, value: 0.32393, limit: 1.2}
  - {name: 4.31 kN on 0.2 by 0.15 m, design: wall, with: &windy {noise_barrier: {height: 1, pressure: 1}}, tolerance: 0.002, items: {normal.seat: {status: pass, value: 0.1437, limit: 5.4}, seismic.seat: pass, wind.seat: {status: pass, limit: 6.75}}}
  - {name: and on concrete that bears nothing, design: wall, with: *windy, given: {limits.bearing_stress: 0.01}, items: {"*.seat": fail}}
