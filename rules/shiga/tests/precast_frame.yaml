# A precast frame carries itself and its infill (第5章 4.1). Each slides with sin θ − μ·cos θ; only slabs and concrete
# infill have friction (表5-5).
# A cross beam is a simple span, bent in the plane of the face. Cracked sections have n = 15, the neutral axis x by
# bisection, τ = S/(b·d) and bond S/(U·j·d).
designs:
  frame:
    structure: precast_frame
    face: {height: 4.5, angle: "1:1.2", soil: silty_sand, seepage: none, stable: true}
    frame: {span: 1, width: 0.15, depth: 0.15}
    infill: {type: sandbags, unit_weight: 18}
    concrete: {strength: 24}
    steel: {grade: SD295A}
    bars.frame: {size: D10, count: 2, total: 4, cover_to_center: 40}
tests:
  - {name: it passes, design: frame, verdict: pass, items: {connections: review, foundation: review}}
  - name: a cross beam that needs its bars
    # w = 1.6316, M = 0.20394, S = 0.81578; 6M/(b·h²) = 0.363. As = 142.7, d = 110, x = 43.54.
    design: frame
    items:
      cross_beam.tension: not_applicable
      cross_beam.section.concrete: {status: pass, value: 0.654, limit: 8}
      cross_beam.section.steel: {status: pass, value: 14.972, limit: 160}
      cross_beam.section.shear: {status: pass, value: 0.049441, limit: 0.39}
      cross_beam.section.bond: {status: pass, value: 0.14287, limit: 1.6}
  - name: one that does not
    # w = 1.5669, M = 0.19586, S = 0.78347; 6M/(b·h²) = 0.125.
    design: frame
    with: {frame: {width: 0.25}}
    items:
      cross_beam.tension: {status: pass, value: 0.12535, limit: 0.3}
      cross_beam.shear: {status: pass, value: 0.020892, limit: 0.39}
      cross_beam.section.steel: not_applicable
  - name: slabs have friction too
    # w = 0.7381, M = 0.092256, S = 0.36903; 6M/(b·h²) = 0.164.
    design: frame
    with: {infill: {type: slabs, unit_weight: 23, thickness: 0.1}}
    items:
      cross_beam.tension: {status: pass, value: 0.16401, limit: 0.3}
      cross_beam.shear: {status: pass, value: 0.016401, limit: 0.39}
      cross_beam.section.steel: not_applicable
  - name: a plain beam that is too slender
    # w = 6.8405, M = 13.681, S = 13.681; 6M/(b·h²) = 54.724.
    design: frame
    with: {frame: {span: 4, pitch: 4, width: 0.1}, bars.frame: {count: 0, total: 0}}
    verdict: fail
    items:
      cross_beam.tension: {status: fail, value: 54.724, limit: 0.3}
      cross_beam.shear: {status: fail, value: 0.91207, limit: 0.39}
      cross_beam.section.steel: not_applicable
  - name: a reinforced one
    # w = 6.8494, M = 13.699, S = 13.699; 6M/(b·h²) = 54.794. As = 71.3, d = 60, x = 22.98.
    design: frame
    with: {frame: {span: 4, pitch: 4, width: 0.1}, bars.frame: {count: 1}}
    verdict: fail
    items:
      cross_beam.tension: not_applicable
      cross_beam.section.concrete: {status: fail, value: 151.85, limit: 8}
      cross_beam.section.steel: {status: fail, value: 3669.2, limit: 160}
      cross_beam.section.shear: {status: fail, value: 1.5221, limit: 0.39}
      cross_beam.section.bond: {status: fail, value: 8.7534, limit: 1.6}
  - name: friction that holds everything leaves no load
    # tan 20° < 0.45.
    design: frame
    with: {face: {angle: 20}, infill: {type: slabs}}
    values: {frame.cross_load: 0, frame.axial_force: 0}
  - name: the lowest upright
    # 式5-1: frame 1.0198 and infill 1.9507 kN/m over 7.029 m. 式5-2: (0.83×24×22500 + 295×285.3)/3.
    design: frame
    items: {upright.axial: {status: pass, value: 10.889, limit: 177.46}}
  - name: with SD345
    # 式5-1: frame 1.0198 and infill 1.9507 kN/m over 7.029 m. 式5-2: (0.83×24×22500 + 345×285.3)/3.
    design: frame
    with: {steel: {grade: SD345}}
    items: {upright.axial: {status: pass, value: 10.889, limit: 182.21}}
  - name: a plain upright under a long face
    # 式5-1: frame 0.9745 and infill 4.6204 kN/m over 62.482 m. 式5-2: (0.83×24×22500 + 295×0.0)/3.
    design: frame
    with: {face: {height: 40}, frame: {span: 2}, bars.frame: {count: 0, total: 0}}
    items: {upright.axial: {status: fail, value: 202.75, limit: 149.4}}

  # 表5-5.
  - {name: clean sand, design: frame, with: {face: {soil: clean_sand}}, values: {frame.friction: 0.55}}
  - {name: silty sand, design: frame, with: {face: {soil: silty_sand}}, values: {frame.friction: 0.45}}
  - {name: silt, design: frame, with: {face: {soil: silt}}, values: {frame.friction: 0.35}}
  - {name: cobbles, design: frame, with: {face: {soil: cobbles}}, values: {frame.friction: 0.5}}
  - {name: rubble, design: frame, with: {face: {soil: rubble}}, values: {frame.friction: 0.6}}
  - {name: soft rock, design: frame, with: {face: {soil: soft_rock}}, values: {frame.friction: 0.6}}
  - {name: rock, design: frame, with: {face: {soil: rock}}, values: {frame.friction: 0.6}}

  # 式5-3, 第7章 表7-9(1) and 表7-10.
  - name: σck = 21
    design: frame
    with: {concrete: {strength: 21}}
    values: {limits.compression: 7, limits.shear: 0.36, limits.bond: 1.4, limits.tension: 0.2625}
  - name: σck = 23.9
    design: frame
    with: {concrete: {strength: 23.9}}
    values: {limits.compression: 7, limits.shear: 0.36, limits.bond: 1.4, limits.tension: 0.29875}
  - name: σck = 24
    design: frame
    with: {concrete: {strength: 24}}
    values: {limits.compression: 8, limits.shear: 0.39, limits.bond: 1.6, limits.tension: 0.3}
  - name: σck = 26.9
    design: frame
    with: {concrete: {strength: 26.9}}
    values: {limits.compression: 8, limits.shear: 0.39, limits.bond: 1.6, limits.tension: 0.33625}
  - name: σck = 27
    design: frame
    with: {concrete: {strength: 27}}
    values: {limits.compression: 9, limits.shear: 0.42, limits.bond: 1.7, limits.tension: 0.3375}
  - name: σck = 29.9
    design: frame
    with: {concrete: {strength: 29.9}}
    values: {limits.compression: 9, limits.shear: 0.42, limits.bond: 1.7, limits.tension: 0.37375}
  - name: σck = 30
    design: frame
    with: {concrete: {strength: 30}}
    values: {limits.compression: 10, limits.shear: 0.45, limits.bond: 1.8, limits.tension: 0.375}
  - name: σck = 40
    design: frame
    with: {concrete: {strength: 40}}
    values: {limits.compression: 10, limits.shear: 0.45, limits.bond: 1.8, limits.tension: 0.5}
  - name: under 21 there is no row
    design: frame
    with: {concrete: {strength: 20.9}}
    verdict: incomplete
    items: {cross_beam.section.concrete: unknown}
  - name: SD295A, severe
    design: frame
    with: {steel: {grade: SD295A, severe_exposure: true}}
    values: {limits.steel: 160}
  - name: SD295A, ordinary
    design: frame
    with: {steel: {grade: SD295A, severe_exposure: false}}
    values: {limits.steel: 180}
  - name: SD295B, severe
    design: frame
    with: {steel: {grade: SD295B, severe_exposure: true}}
    values: {limits.steel: 160}
  - name: SD295B, ordinary
    design: frame
    with: {steel: {grade: SD295B, severe_exposure: false}}
    values: {limits.steel: 180}
  - name: SD345, severe
    design: frame
    with: {steel: {grade: SD345, severe_exposure: true}}
    values: {limits.steel: 160}
  - name: SD345, ordinary
    design: frame
    with: {steel: {grade: SD345, severe_exposure: false}}
    values: {limits.steel: 180}
  - {name: SD390 has no row, design: frame, with: {steel: {grade: SD390}}, items: {cross_beam.section.steel: unknown}}
  - name: nor have round bars
    design: frame
    with: {steel: {grade: SR235}, bars.frame: {size: R9}}
    items: {cross_beam.section.steel: unknown, cross_beam.section.bond: unknown}
  - name: bars are not assumed
    design: frame
    with: {bars: null}
    verdict: incomplete
    items: {cross_beam.tension: unknown}

  # 4.1(1), (2) and (10).
  - {name: a face at 1:1.01, design: frame, with: {face: {angle: "1:1.01"}}, items: {scope.slope: pass}}
  - {name: a face at 1:0.99, design: frame, with: {face: {angle: "1:0.99"}}, items: {scope.slope: fail}}
  - {name: scope.height at 5, design: frame, with: {face: {height: 5}}, items: {scope.height: pass}}
  - {name: scope.height at 5.01, design: frame, with: {face: {height: 5.01}}, items: {scope.height: fail}}
  - name: partitions at 10
    design: frame
    with: {frame: {partition_spacing: 10}, face: {height: 7}}
    items: {partitions: pass}
  - name: partitions at 10.1
    design: frame
    with: {frame: {partition_spacing: 10.1}, face: {height: 7}}
    items: {partitions: fail}
  - name: partitions allow a higher face
    design: frame
    with: {face: {height: 7}, frame: {partition_spacing: 10}}
    items: {scope.height: not_applicable, high_face: review}
  - name: cover to the centre of D10 at 39.765
    design: frame
    with: {bars.frame: {cover_to_center: 39.765}}
    items: {cover: pass}
  - name: cover to the centre of D10 at 39.7
    design: frame
    with: {bars.frame: {cover_to_center: 39.7}}
    items: {cover: warn}
  - name: a stable face at exactly 1:1.0
    design: frame
    with: {face: {angle: "1:1.0"}}
    items: {scope.stable: pass, scope.slope: pass}
  - name: an unstable one
    design: frame
    with: {face: {stable: false}}
    verdict: fail
    items: {scope.stable: fail}
  - name: stability is not assumed
    design: frame
    with: {face: {stable: null}}
    verdict: incomplete
    items: {scope.stable: unknown}
