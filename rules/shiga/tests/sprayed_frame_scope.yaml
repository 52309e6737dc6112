# When a sprayed frame is calculated, and its materials (第5章 4.2(1) and (5) to (7)).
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
  # At 30° the face is twice as long as it is high.
  - name: a gentle face 10 m long needs no slide
    design: frame
    with: {slide: null, face: {angle: 30, height: 5}}
    verdict: pass
    items: {upright.section.steel: not_applicable}
  - name: a longer one does
    design: frame
    with: {slide: null, face: {angle: 30, height: 5.01}}
    verdict: incomplete
    items: {upright.section.steel: unknown}
  - name: just gentler than 1:1.0
    design: frame
    with: {slide: null, face: {angle: "1:1.01", height: 5}}
    values: {slide.counts: false}
  - name: just steeper
    design: frame
    with: {slide: null, face: {angle: "1:0.99", height: 5}}
    verdict: incomplete
    values: {slide.counts: true}
  - name: a slide that is described is always calculated
    design: frame
    with: {face: {angle: 30, height: 5}}
    values: {slide.counts: true}
  - name: a slide said to be very small is left for review
    design: frame
    with: {slide: null, slide.type: negligible, slide.state: stable}
    items: {slide.size: review, upright.section.steel: not_applicable}
  - name: it cannot be very small on a face with signs of failure
    design: frame
    with: {slide: null, slide.type: negligible, slide.state: signs}
    verdict: incomplete
    items: {upright.section.steel: unknown}
  - name: nor on a steep one whose state is not given
    design: frame
    with: {slide: null, slide.type: negligible}
    verdict: incomplete
    items: {upright.section.steel: {status: unknown, missing: slide.state}}
  - name: exactly 1:1.0 is gentle
    design: frame
    with: {slide: null, face: {angle: "1:1.0", height: 5}}
    values: {slide.counts: false}
  - name: the cross beam with sandbags at 1.2 m
    design: frame
    with: {slide: null, face: {angle: 30, height: 5}, infill: {type: sandbags}, frame: {span: 1.2}}
    items: {cross_beam.tension: not_applicable}
  - name: the cross beam with sandbags at 1.21 m
    design: frame
    with: {slide: null, face: {angle: 30, height: 5}, infill: {type: sandbags}, frame: {span: 1.21}}
    items: {cross_beam.tension: pass}
  - name: the cross beam with growing medium at 1.5 m
    design: frame
    with: {slide: null, face: {angle: 30, height: 5}, infill: {type: growing_medium}, frame: {span: 1.5}}
    items: {cross_beam.tension: not_applicable}
  - name: the cross beam with growing medium at 1.51 m
    design: frame
    with: {slide: null, face: {angle: 30, height: 5}, infill: {type: growing_medium}, frame: {span: 1.51}}
    items: {cross_beam.tension: pass}
  - name: the cross beam with concrete at 1.5 m
    design: frame
    with: {slide: null, face: {angle: 30, height: 5}, infill: {type: concrete}, frame: {span: 1.5}}
    items: {cross_beam.tension: not_applicable}
  - name: the cross beam with concrete at 1.51 m
    design: frame
    with: {slide: null, face: {angle: 30, height: 5}, infill: {type: concrete}, frame: {span: 1.51}}
    items: {cross_beam.tension: pass}
  - name: a steep face has it at any span
    design: frame
    with: {frame: {span: 1.2}}
    items: {cross_beam.tension: pass}
  - name: section at 0.15
    design: frame
    with: {frame: {width: 0.15}, slide: null, face: {angle: 30, height: 5}}
    items: {section: pass}
  - name: section at 0.14
    design: frame
    with: {frame: {width: 0.14}, slide: null, face: {angle: 30, height: 5}}
    items: {section: warn}
  - {name: concrete.strength at 15, design: frame, with: {concrete: {strength: 15}}, items: {concrete.strength: pass}}
  - name: concrete.strength at 14.9
    design: frame
    with: {concrete: {strength: 14.9}}
    items: {concrete.strength: fail}
  - name: stronger mortar is allowed no more
    design: frame
    with: {concrete: {strength: 30}}
    values: {limits.compression: 5, limits.shear: 0.33, limits.tension: 0.19}
  - name: cover to the centre of D16 at 47.95
    design: frame
    with: {bars.frame: {cover_to_center: 47.95}}
    items: {cover: pass}
  - name: cover to the centre of D16 at 47.9
    design: frame
    with: {bars.frame: {cover_to_center: 47.9}}
    items: {cover: fail}
  - {name: mix.water_cement at 60, design: frame, with: {mix: {water_cement: 60}}, items: {mix.water_cement: pass}}
  - {name: mix.water_cement at 60.1, design: frame, with: {mix: {water_cement: 60.1}}, items: {mix.water_cement: fail}}
  - {name: mix.cement at 400, design: frame, with: {mix: {cement: 400}}, items: {mix.cement: pass}}
  - {name: mix.cement at 399, design: frame, with: {mix: {cement: 399}}, items: {mix.cement: fail}}
  - {name: form_wire at 2, design: frame, with: {frame: {form_wire: 2}}, items: {form_wire: pass}}
  - {name: form_wire at 1.9, design: frame, with: {frame: {form_wire: 1.9}}, items: {form_wire: warn}}
  - name: 表5-11 is for mortar
    design: frame
    with: {mix: {material: concrete, cement: 360}}
    items: {mix.cement: not_applicable, mix.water_cement: not_applicable}
