# A cut in weathered rock, in two faces, that is gentle enough to need no wall.
format: 1
name: 切土のり面 H=8.0 m
structure: cut_slope

cut:
  soil: weathered_rock
  height: 5.0
  angle: "1:1.2"
  upper: {berm: 1.5, height: 3.0, angle: "1:1.0"}
