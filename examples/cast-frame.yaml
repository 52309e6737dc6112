# A cast frame filled with mortared stone, that holds a slide from the shoulder.
format: 1
name: 現場打コンクリート枠工 350×400
structure: cast_frame
profile: shiga

face: {height: 8, angle: "1:0.9", soil: rock, seepage: none}
frame: {span: 2.5, pitch: 2, width: 0.35, depth: 0.4}
infill: {type: mortared_stone, unit_weight: 23, thickness: 0.2}
slide: {type: shoulder, state: signs, length: 4, angle: 32, unit_weight: 20}
concrete: {strength: 24}
steel: {grade: SD345}
bars:
  frame: {size: D16, count: 3, cover_to_center: 70}
drainage: {outer_diameter: 76, area_per_hole: 3}
