# A cast frame (第5章 4.3), with the stresses of 第7章 表7-9 and 表7-10. The upright by 表5-7 and 表5-8: the sliding area is a
# polygon, and the forces in a span come from integrating its load.
# A cross beam is a simple span, bent in the plane of the face. Cracked sections have n = 15, the neutral axis x by
# bisection, τ = S/(b·d) and bond S/(U·j·d).
designs:
  frame:
    structure: cast_frame
    face: {height: 8, angle: "1:0.9", soil: rock, seepage: none}
    frame: {span: 2.5, pitch: 2, width: 0.35, depth: 0.4}
    infill: {type: mortared_stone, unit_weight: 23, thickness: 0.2}
    slide: {type: shoulder, state: signs, length: 4, angle: 32, unit_weight: 20}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars.frame: {size: D16, count: 3, cover_to_center: 70}
    drainage: {outer_diameter: 76, area_per_hole: 3}
tests:
  - {name: it passes, design: frame, verdict: pass, items: {foundation: review, anchors: review}}
  - name: a slide from the shoulder
    # A = 3.0954, W = 215.88, P = 57.198 at 16.01° to the frame, P1 = 15.778, M = 21.038, S = 15.778; 6M/(b·h²) = 2.254.
    # As = 595.8, d = 330, x = 106.77.
    design: frame
    items:
      upright.tension: not_applicable
      upright.section.concrete: {status: pass, value: 3.8243, limit: 8}
      upright.section.steel: {status: pass, value: 119.94, limit: 160}
      upright.section.shear: {status: pass, value: 0.13661, limit: 0.39}
      upright.section.bond: {status: pass, value: 0.35729, limit: 1.6}
  - name: a large slide from mid-slope
    # A = 6.2901, W = 363.46, P = 363.460 at 53.13° to the frame, P1 = 290.768, M = 316.55, S = 193.85;
    # 6M/(b·h²) = 33.916. As = 595.8, d = 330, x = 106.77.
    design: frame
    with: {slide: {type: middle, angle: null, state: failing, length: 6, depth: 1.5}}
    verdict: fail
    items:
      upright.tension: not_applicable
      upright.section.concrete: {status: fail, value: 57.543, limit: 8}
      upright.section.steel: {status: fail, value: 1804.6, limit: 160}
      upright.section.shear: {status: fail, value: 1.6783, limit: 0.39}
      upright.section.bond: {status: fail, value: 4.3895, limit: 1.6}
  - name: a slide small enough for plain concrete
    # A = 0.4353, W = 44.68, P = 11.838 at 16.01° to the frame, P1 = 3.266, M = 1.6328, S = 3.2656; 6M/(b·h²) = 0.175.
    design: frame
    with: {slide: {length: 1.5}}
    items:
      upright.tension: {status: pass, value: 0.17494, limit: 0.3}
      upright.shear: {status: pass, value: 0.023326, limit: 0.39}
      upright.section.steel: not_applicable
  - name: no bars against a large one
    # A = 2.7956, W = 172.42, P = 172.417 at 53.13° to the frame, P1 = 137.933, M = 100.11, S = 91.956;
    # 6M/(b·h²) = 10.726.
    design: frame
    with: {slide: {type: middle, angle: null, state: failing, depth: 1}, bars.frame: {count: 0}}
    verdict: fail
    items:
      upright.tension: {status: fail, value: 10.726, limit: 0.3}
      upright.shear: {status: fail, value: 0.65683, limit: 0.39}
      upright.section.steel: not_applicable
  - name: a cross beam that needs its bars
    # w = 6.8144, M = 5.3237, S = 8.518; 6M/(b·h²) = 0.652. As = 595.8, d = 280, x = 91.72.
    design: frame
    items:
      cross_beam.tension: not_applicable
      cross_beam.section.concrete: {status: pass, value: 1.1635, limit: 8}
      cross_beam.section.steel: {status: pass, value: 35.824, limit: 160}
      cross_beam.section.shear: {status: pass, value: 0.076053, limit: 0.39}
      cross_beam.section.bond: {status: pass, value: 0.22767, limit: 1.6}
  - name: a short one beside concrete infill, which has friction
    # w = 3.7679, M = 1.0597, S = 2.8259; 6M/(b·h²) = 0.130.
    design: frame
    with: {frame: {span: 1.5}, infill: {type: concrete}}
    items:
      cross_beam.tension: {status: pass, value: 0.12976, limit: 0.3}
      cross_beam.shear: {status: pass, value: 0.020185, limit: 0.39}
      cross_beam.section.steel: not_applicable
  - name: one too slender for its bars
    # w = 13.6664, M = 109.33, S = 54.665; 6M/(b·h²) = 72.886. As = 198.6, d = 80, x = 27.87.
    design: frame
    with: {frame: {span: 8, pitch: 4, width: 0.15}, bars.frame: {count: 1}}
    items:
      cross_beam.tension: not_applicable
      cross_beam.section.concrete: {status: fail, value: 277.42, limit: 8}
      cross_beam.section.steel: {status: fail, value: 7785.2, limit: 160}
      cross_beam.section.shear: {status: fail, value: 1.7083, limit: 0.39}
      cross_beam.section.bond: {status: fail, value: 15.462, limit: 1.6}
  - name: and with none
    # w = 13.6253, M = 109, S = 54.501; 6M/(b·h²) = 72.668.
    design: frame
    with: {frame: {span: 8, pitch: 4, width: 0.15}, bars.frame: {count: 0}}
    items:
      cross_beam.tension: {status: fail, value: 72.668, limit: 0.3}
      cross_beam.shear: {status: fail, value: 0.90835, limit: 0.39}
      cross_beam.section.steel: not_applicable
  - name: plain tension is capped at 0.3
    design: frame
    with: {concrete: {strength: 30}}
    values: {limits.tension: 0.3}
  - name: 1:0.8 is still calculated as a frame
    # A = 3.9041, W = 256.31, P = 67.912 at 19.34° to the frame, P1 = 22.491, M = 29.988, S = 22.491; 6M/(b·h²) = 3.213.
    # As = 595.8, d = 330, x = 106.77.
    design: frame
    with: {face: {angle: "1:0.8"}}
    items:
      upright.tension: not_applicable
      upright.section.concrete: {status: pass, value: 5.4513, limit: 8}
      upright.section.steel: {status: fail, value: 170.96, limit: 160}
      upright.section.shear: {status: pass, value: 0.19473, limit: 0.39}
      upright.section.bond: {status: pass, value: 0.50928, limit: 1.6}
      method: not_applicable
  - name: a steeper one is a leaning wall
    design: frame
    with: &steep {face: {angle: "1:0.79"}, slide: null, slide.unit_weight: 20}
    verdict: incomplete
    items: {method: not_applicable, leaning.sliding: {status: unknown, missing: face.friction_angle}}
  - {name: which stands on rock of 45°, design: frame, with: {<<: *steep, face.friction_angle: 45}, verdict: pass, items: {"leaning.*": pass}}
  - {name: a slide that is stated still counts, design: frame, with: {face: {angle: "1:0.79", friction_angle: 45}}, items: {upright.section.steel: fail}}
  - {name: but not over 8 m, design: frame, with: {face: {angle: "1:0.79", friction_angle: 45, height: 8.1}}, items: {method: unknown}}
  - name: and not on soil of 25°
    design: frame
    with: {face: {angle: "1:0.2", friction_angle: 25, surcharge: 20}, concrete.strength: 5}
    items: {leaning.sliding: fail, leaning.eccentricity: fail, leaning.seat: {status: fail, limit: 1.5}}
  - {name: 200 / (4 × 1.6) × 16 is 500, design: frame, with: {bars.frame: {lap: 500, anchorage: 490}}, items: {laps.frame.length: pass, laps.anchorage.length: fail}}
  - {name: a slide cannot be waived, design: frame, with: {slide: null, slide.type: negligible}, verdict: incomplete}
  - {name: or left out, design: frame, with: {slide: null}, verdict: incomplete}
  - {name: reinforced at 24, design: frame, with: {concrete: {strength: 24}}, items: {concrete.strength: pass}}
  - {name: reinforced at 23.9, design: frame, with: {concrete: {strength: 23.9}}, items: {concrete.strength: fail}}
  - name: plain at 18
    design: frame
    with: {concrete: {strength: 18}, bars.frame: {count: 0}}
    items: {concrete.strength: pass}
  - name: plain at 17.9
    design: frame
    with: {concrete: {strength: 17.9}, bars.frame: {count: 0}}
    items: {concrete.strength: fail}
  - name: cover to the centre of D16 at 47.95
    design: frame
    with: {bars.frame: {cover_to_center: 47.95}}
    items: {cover: pass}
  - name: cover to the centre of D16 at 47.9
    design: frame
    with: {bars.frame: {cover_to_center: 47.9}}
    items: {cover: warn}
  - {name: span at 4, design: frame, with: {frame: {span: 4}}, items: {span: pass}}
  - {name: span at 4.01, design: frame, with: {frame: {span: 4.01}}, items: {span: warn}}
  - {name: span at 1, design: frame, with: {frame: {span: 1, pitch: null}}, items: {span: pass}}
  - {name: span at 0.99, design: frame, with: {frame: {span: 0.99, pitch: null}}, items: {span: warn}}
