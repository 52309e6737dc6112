# The face runs 3 m, so its top is 1.5 m above the 1:2 line through its foot.
designs:
  site:
    structure: cliff_site
    cliff: {height: 3, angle: 45}
    building: {position: above, distance: 4}
tests:
  - {name: twice the height is within reach, design: site, with: {building.distance: 6}, items: {clearance: {status: fail, limit: 6}}}
  - {name: beyond it, design: site, with: {building.distance: 6.01}, verdict: pass, items: {clearance: pass}}
  - {name: 2 m is no cliff, design: site, with: {cliff.height: 2}, verdict: pass}
  - {name: a face of 1:2 is none, design: site, with: {cliff.angle: "1:2"}, verdict: pass, values: {cliff.counted: 0}}
  - {name: an upper face that stays above the line, design: site, with: {cliff.upper: {berm: 2, height: 2, angle: 45}}, items: {clearance: {limit: 10}}}
  - {name: one that climbs back above it, design: site, with: {cliff.upper: {berm: 4, height: 2, angle: 45}}, items: {clearance: {limit: 10}}}
  - {name: one that stays below it, design: site, with: {cliff.upper: {berm: 6, height: 2, angle: 45}}, items: {clearance: {limit: 6}}}
  - {name: a 1:4 slope meets the line 6 m on and 1.5 m up, design: site, with: {cliff.upper: {height: 5, angle: "1:4"}}, items: {clearance: {limit: 9}}}
  - {name: 30° is exempt, design: site, with: {cliff.angle: 30}, verdict: pass, items: {clearance: pass, exemption.gentle: review}}
  - {name: 31° is not, design: site, with: {cliff.angle: 31}, verdict: fail}
  - {name: nor a steep face above a gentle one, design: site, with: {cliff: {angle: 28, upper: {height: 1, angle: 60}}}, verdict: fail}
  - {name: a firm cut has to be shown safe, design: site, with: {cliff.treatment: firm_cut}, verdict: fail}
  - {name: and then is exempt, design: site, with: {cliff.treatment: firm_cut, shown.face_safe: true}, verdict: pass, items: {exemption.treated: review}}
  - {name: above a sound cliff, design: site, with: {shown.cliff_sound: true}, verdict: pass}
  - {name: below one, design: site, with: {shown.cliff_sound: true, building.position: below}, verdict: fail}
  - {name: concrete below, design: site, with: {building: {position: below, frame: rc}}, verdict: pass}
  - {name: concrete above, design: site, with: {building.frame: src}, verdict: fail}
  - {name: far below, design: site, with: {building.position: below, shown.out_of_reach: true}, verdict: pass}
  - {name: a site has no building to exempt, design: site, with: {building: {position: site_only, frame: rc}, shown.cliff_sound: true}, verdict: fail}
  - {name: a wall that conforms, design: site, with: {cliff_wall: {conforms: true, height: 3, retains: 3, load: 10}}, verdict: pass, items: {wall.conforms: pass, wall.high_enough: pass, wall.covers: pass}}
  - {name: one that fails, design: site, with: {cliff_wall: {conforms: false, height: 3, retains: 3, load: 10}}, items: {wall.conforms: fail}}
  - {name: one that is not judged, design: site, with: {cliff_wall: {height: 3, retains: 3, load: 10}}, verdict: incomplete}
  - {name: a wall of 2 m, design: site, with: {cliff_wall: {conforms: true, height: 2, retains: 3, load: 10}}, items: {wall.high_enough: fail}}
  - {name: a wall that holds only part, design: site, with: {cliff_wall: {conforms: true, height: 3, retains: 2.5, load: 10}}, items: {wall.covers: unknown}}
  - {name: an upper face is a cliff of its own, design: site, with: {cliff.upper: {berm: 15, height: 6, angle: 80}, building.distance: 30}, items: {upper_clearance: unknown}}
  - {name: with a reach of its own, design: site, with: {cliff.upper: {berm: 15, height: 6, angle: 80}, building.distance: 30.1}, verdict: pass, items: {upper_clearance: pass}}
  - {name: a wall calculated for the slope above, design: site, with: {cliff.upper: {height: 2, angle: 70}, cliff_wall: {conforms: true, height: 3, retains: 5, load: 10, slope_angle: 70}}, verdict: pass, items: {wall.slope_above: pass, wall.loaded: pass}}
  - {name: and for a gentler one, design: site, with: {cliff.upper: {height: 2, angle: 70}, cliff_wall: {conforms: true, height: 3, retains: 5, load: 10, slope_angle: 5}}, items: {wall.slope_above: unknown}}
  - {name: a wall with no load under a house, design: site, with: {cliff_wall: {conforms: true, height: 3, retains: 3, load: 0}}, items: {wall.loaded: unknown}}
