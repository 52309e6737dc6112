# A precast frame filled with bags of soil, on a low cut in sand.
format: 1
name: プレキャスト枠工 150×150
structure: precast_frame
profile: shiga

face: {height: 4.5, angle: "1:1.2", soil: silty_sand, seepage: none, stable: true}
frame: {span: 1, width: 0.15, depth: 0.15}
infill: {type: sandbags, unit_weight: 18}
concrete: {strength: 24}
steel: {grade: SD295A}
bars:
  frame: {size: D10, count: 2, total: 4, cover_to_center: 40}
