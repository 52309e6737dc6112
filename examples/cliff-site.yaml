# A house above a cliff with a second slope behind a berm. For the profile tokyo-cliff.
format: 1
name: がけ上の住宅
structure: cliff_site

cliff:
  height: 3.0
  angle: "1:0.5"
  upper: {berm: 1.5, height: 1.2, angle: "1:1.5"}
building: {position: above, distance: 9.0}
