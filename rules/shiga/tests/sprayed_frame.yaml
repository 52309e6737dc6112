# A sprayed frame (第5章 4.2). The upright by 表5-7 and 表5-8: the sliding area is a polygon, and the forces in a span come
# from integrating its load.
# A cross beam is a simple span, bent in the plane of the face. Cracked sections have n = 15, the neutral axis x by
# bisection, τ = S/(b·d) and bond S/(U·j·d).
designs:
  frame:
    structure: sprayed_frame
    face: {height: 10, angle: "1:0.8", soil: rock, seepage: none}
    frame: {span: 2, width: 0.3, depth: 0.3}
    infill: {type: growing_medium, unit_weight: 14, thickness: 0.05}
    slide: {type: middle, state: stable, length: 4, depth: 1, unit_weight: 20}
    concrete: {strength: 18}
    mix: {water_cement: 55, cement: 420}
    steel: {grade: SD345}
    bars.frame: {size: D16, count: 3, cover_to_center: 65}
tests:
  - {name: it passes, design: frame, verdict: pass, items: {anchors: review, workmanship: review}}
  - name: a slide from mid-slope
    # An arc of radius 2.5. A = 2.7956, W = 115.87, P = 23.174 at 53.13° to the frame, P1 = 18.539, M = 13.455,
    # S = 12.359; 6M/(b·h²) = 2.990. As = 595.8, d = 235, x = 92.23.
    design: frame
    items:
      upright.tension: not_applicable
      upright.section.concrete: {status: pass, value: 4.7616, limit: 5}
      upright.section.steel: {status: pass, value: 110.56, limit: 160}
      upright.section.shear: {status: pass, value: 0.17531, limit: 0.33}
      upright.section.bond: {status: pass, value: 0.4034, limit: 1.3}
  - name: a slide from the shoulder
    # A = 3.0641, W = 142.93, P = 16.396 at 16.34° to the frame, P1 = 4.613, M = 6.1505, S = 4.6129; 6M/(b·h²) = 1.367.
    # As = 595.8, d = 235, x = 92.23.
    design: frame
    with: {slide: {type: shoulder, depth: null, angle: 35}}
    items:
      upright.tension: not_applicable
      upright.section.concrete: {status: pass, value: 2.1766, limit: 5}
      upright.section.steel: {status: pass, value: 50.54, limit: 160}
      upright.section.shear: {status: pass, value: 0.065431, limit: 0.33}
      upright.section.bond: {status: pass, value: 0.15056, limit: 1.3}
  - name: a greater measured area replaces the arc
    # W = 164.05, which is 1.4158 times that of the arc.
    design: frame
    with: {slide: {area: 4}}
    items:
      upright.section.concrete: {status: fail, value: 6.7415, limit: 5}
      upright.section.steel: {status: pass, value: 156.53, limit: 160}
  - name: a smaller one does not
    design: frame
    with: {slide: {area: 2}}
    items: {upright.section.concrete: {value: 4.7616}}
  - name: a slide from the shoulder is as deep as given
    # 20×(4×2.5/2)×2.
    design: frame
    with: {slide: {type: shoulder, depth: 2.5, angle: 35}}
    values: {slide.soil_weight: 200}
  - name: but no shallower than its slip
    # 20×3.0641×2.
    design: frame
    with: {slide: {type: shoulder, depth: 1, angle: 35}}
    values: {slide.soil_weight: 122.56}
  - name: a face that is failing
    # A = 2.7956, W = 115.87, P = 115.870 at 53.13° to the frame, P1 = 92.696, M = 67.276, S = 61.797;
    # 6M/(b·h²) = 14.950. As = 595.8, d = 235, x = 92.23.
    design: frame
    with: {slide: {state: failing}}
    verdict: fail
    items:
      upright.tension: not_applicable
      upright.section.concrete: {status: fail, value: 23.808, limit: 5}
      upright.section.steel: {status: fail, value: 552.82, limit: 160}
      upright.section.shear: {status: fail, value: 0.87656, limit: 0.33}
      upright.section.bond: {status: fail, value: 2.017, limit: 1.3}
  - name: round bars
    # A = 2.7956, W = 115.87, P = 23.174 at 53.13° to the frame, P1 = 18.539, M = 13.455, S = 12.359; 6M/(b·h²) = 2.990.
    # As = 398.1, d = 235, x = 78.84.
    design: frame
    with: {steel: {grade: SR235}, bars.frame: {size: R13}}
    items:
      upright.tension: not_applicable
      upright.section.concrete: {status: fail, value: 5.4508, limit: 5}
      upright.section.steel: {status: fail, value: 161.93, limit: 140}
      upright.section.shear: {status: pass, value: 0.17531, limit: 0.33}
      upright.section.bond: {status: pass, value: 0.48332, limit: 0.65}
  - name: a slide small enough for plain concrete
    # A = 0.3094, W = 13.89, P = 2.779 at 43.60° to the frame, P1 = 1.916, M = 0.52154, S = 1.2775; 6M/(b·h²) = 0.116.
    design: frame
    with: {slide: {length: 1.5, depth: 0.3}}
    items:
      upright.tension: {status: pass, value: 0.1159, limit: 0.19}
      upright.shear: {status: pass, value: 0.014195, limit: 0.3}
      upright.section.steel: not_applicable
  - name: no bars against a large one
    # A = 2.7956, W = 115.87, P = 115.870 at 53.13° to the frame, P1 = 92.696, M = 67.276, S = 61.797;
    # 6M/(b·h²) = 14.950.
    design: frame
    with: {slide: {state: failing}, bars.frame: {count: 0}}
    verdict: fail
    items:
      upright.tension: {status: fail, value: 14.95, limit: 0.19}
      upright.shear: {status: fail, value: 0.68664, limit: 0.3}
      upright.section.steel: not_applicable
  - name: a cross beam that needs no bars
    # w = 1.5513, M = 0.43629, S = 1.1635; 6M/(b·h²) = 0.097.
    design: frame
    with: {frame: {span: 1.5}}
    items:
      cross_beam.tension: {status: pass, value: 0.096954, limit: 0.19}
      cross_beam.shear: {status: pass, value: 0.012927, limit: 0.3}
      cross_beam.section.steel: not_applicable
  - name: one that needs its bars
    # w = 10.0549, M = 5.0274, S = 10.055; 6M/(b·h²) = 1.117. As = 595.8, d = 235, x = 92.23.
    design: frame
    with: {infill: {type: mortared_stone, unit_weight: 23, thickness: 0.3}}
    items:
      cross_beam.tension: not_applicable
      cross_beam.section.concrete: {status: pass, value: 1.7791, limit: 5}
      cross_beam.section.steel: {status: pass, value: 41.311, limit: 160}
      cross_beam.section.shear: {status: pass, value: 0.14262, limit: 0.33}
      cross_beam.section.bond: {status: pass, value: 0.32818, limit: 1.3}
  - name: one too slender for its bars
    # w = 26.5794, M = 83.06, S = 66.449; 6M/(b·h²) = 73.831. As = 198.6, d = 85, x = 32.34.
    design: frame
    with:
      frame: {span: 5, width: 0.15}
      infill: {type: mortared_stone, unit_weight: 23, thickness: 0.3}
      bars.frame: {count: 1}
    items:
      cross_beam.tension: not_applicable
      cross_beam.section.concrete: {status: fail, value: 230.7, limit: 5}
      cross_beam.section.steel: {status: fail, value: 5635, limit: 160}
      cross_beam.section.shear: {status: fail, value: 2.6058, limit: 0.33}
      cross_beam.section.bond: {status: fail, value: 17.906, limit: 1.3}
  - name: and with none
    # w = 26.5429, M = 82.946, S = 66.357; 6M/(b·h²) = 73.730.
    design: frame
    with:
      frame: {span: 5, width: 0.15}
      infill: {type: mortared_stone, unit_weight: 23, thickness: 0.3}
      bars.frame: {count: 0}
    items:
      cross_beam.tension: {status: fail, value: 73.73, limit: 0.19}
      cross_beam.shear: {status: fail, value: 1.4746, limit: 0.3}
      cross_beam.section.steel: not_applicable
  - {name: "表5-10, failing", design: frame, with: {slide: {state: failing}}, values: {slide.gain: 1}}
  - {name: "表5-10, signs", design: frame, with: {slide: {state: signs}}, values: {slide.gain: 0.5}}
  - {name: "表5-10, stable", design: frame, with: {slide: {state: stable}}, values: {slide.gain: 0.2}}
  - name: friction on soil is tan φ (表5-5)
    design: frame
    with: {face: {soil: silt, friction_angle: 25}}
    values: {frame.friction: 0.46631}
