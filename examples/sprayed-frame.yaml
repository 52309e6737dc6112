# A planted sprayed frame that holds a slide 1 m deep in mid-slope.
format: 1
name: 吹付枠工 300×300
structure: sprayed_frame
profile: shiga

face: {height: 10, angle: "1:0.8", soil: rock, seepage: none}
frame: {span: 2, width: 0.3, depth: 0.3}
infill: {type: growing_medium, unit_weight: 14, thickness: 0.05}
slide: {type: middle, state: stable, length: 4, depth: 1, unit_weight: 20}
concrete: {strength: 18}
mix: {water_cement: 55, cement: 420}
steel: {grade: SD345}
bars:
  frame: {size: D16, count: 3, cover_to_center: 65}
