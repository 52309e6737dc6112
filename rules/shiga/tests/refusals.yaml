# Designs that cannot exist are refused, by the key to mend.
designs:
  wall:
    structure: gravity
    wall: {height: 5, embedment: 0.5, top_width: 0.8, bottom_width: 3.3, front_batter: 0.5, joint_spacing: 10}
    concrete: {strength: 18}
    backfill: {unit_weight: 19, friction_angle: 30, surcharge: 10, freeboard: 1.5}
    foundation: {friction: 0.6, allowable_bearing: 200}
    fence: {height: 2}
    shown: {slope_stands: true}
    debris: {slope_height: 22, slope_angle: 38, distance: 3, unit_weight: 17, friction_angle: 30}
    seismic: {importance: important, ground_type: II}
    drainage: {outer_diameter: 76, area_per_hole: 3}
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
  foundation:
    structure: frame_foundation
    wall: {height: 1.5, embedment: 0.5, top_width: 0.8, bottom_width: 1.7, front_batter: 0.6, joint_spacing: 10}
    concrete: {strength: 18}
    face: {height: 4, angle: "1:1.5", surface: sandy, friction_angle: 35}
    frame: {kind: precast, span: 1, width: 0.2, depth: 0.15}
    infill: {unit_weight: 18}
    backfill: {unit_weight: 19, friction_angle: 35, surcharge: 0, cut_angle: 60}
    foundation: {friction: 0.6, allowable_bearing: 200}
    seismic: {importance: important, ground_type: I}
    drainage: {outer_diameter: 76, area_per_hole: 3}
tests:
  - name: a deposit as steep as the slope
    design: wall
    with: {debris: {deposit_angle: 38}}
    refused: debris.deposit_angle
  - name: a deposit steeper than its friction angle
    design: wall
    with: {debris: {deposit_angle: 30.1}}
    refused: debris.deposit_angle
  - name: a berm past the foot of the slope
    design: wall
    with: {backfill: {berm: 3.01}}
    refused: backfill.berm
  - name: a steep slope lower than the slope above
    design: wall
    with: {backfill: {remaining_slope: 22.1}}
    refused: debris.slope_height
  - name: rock of a kind that is soil
    design: wall
    with: {foundation: {soil: rock, ground: stiff_clay}}
    refused: foundation.soil
  - name: soil of a kind that is rock
    design: wall
    with: {foundation: {soil: clay, ground: hard_rock}}
    refused: foundation.soil
  - name: soil that is bonded to rock
    design: wall
    with: {foundation: {soil: sandy, on_rock: true}}
    refused: foundation.soil
  - name: a pipe where there are no holes
    design: wall
    with: {drainage: {hole_diameter: 0}}
    refused: drainage.hole_diameter
  - name: a bore wider than its pipe
    design: wall
    with: {drainage: {hole_diameter: 77}}
    refused: drainage.hole_diameter
  - name: ground steeper than the slope
    design: wall
    with: {backfill: {slope_angle: 39}}
    refused: backfill.slope_angle
  - {name: a slope in front of the back face, design: wall, with: {debris: {distance: -1}}, refused: debris.distance}
  - {name: a volume of nothing, design: wall, with: {debris: {volume: 0}}, refused: debris.volume}
  - {name: no soil behind, design: wall, with: {backfill: {freeboard: 5}}, refused: backfill.freeboard}
  - {name: a buried wall, design: wall, with: {wall: {embedment: 5}}, refused: wall.embedment}
  - {name: a section below the body, design: wall, with: {wall: {extra_section: 5.01}}, refused: wall.extra_section}
  - {name: water above the ground, design: wall, with: {water: {behind: 3.51}}, refused: water.behind}
  - name: a ground type that does not exist
    design: wall
    with: {seismic: {ground_type: IV}}
    refused: seismic.ground_type
  - {name: a structure that is not covered, design: wall, with: {structure: cantilever}, refused: structure}
  - {name: beams that overlap, design: frame, with: {frame: {width: 2}}, refused: frame.width}
  - {name: cross beams that overlap, design: frame, with: {frame: {pitch: 0.3}}, refused: frame.width}
  - {name: the same above a foundation, design: foundation, with: {frame: {width: 1}}, refused: frame.width}
  - {name: a slide longer than the 12.81 m face, design: frame, with: {slide: {length: 12.9}}, refused: slide.length}
  - name: a slip as steep as the face
    design: frame
    with: {face: {angle: 50}, slide: {type: shoulder, angle: 50}}
    refused: slide.angle
  - {name: an arc of more than a half circle, design: frame, with: {slide: {depth: 2.01}}, refused: slide.depth}
  - name: bars outside the beam
    design: frame
    with: {bars.frame: {cover_to_center: 295}}
    refused: bars.frame.cover_to_center
  - {name: round bars of a deformed grade, design: frame, with: {bars.frame: {size: R13}}, refused: bars.frame.size}

  # Just inside, they are taken.
  - {name: a half circle, design: frame, with: {slide: {depth: 2}}, values: {slide.area: 6.2832, slide.exit: 90}}
  - name: a slide as long as the face
    design: frame
    with: {face: {angle: 30, height: 5}, slide: {length: 10}}
    values: {slide.length: 10}
  - {name: a section at the foot, design: wall, with: {wall: {extra_section: 5}}, verdict: pass}
  - name: a berm and a slope above that just fit
    design: wall
    with: {backfill: {berm: 3, remaining_slope: 22}}
    verdict: pass
  - name: a deposit at its friction angle
    design: wall
    with: {debris: {deposit_angle: 30}}
    values: {debris.deposit_angle: 30}
  - name: hardpan called rock
    design: wall
    with: {foundation: {soil: rock, ground: hardpan}}
    verdict: pass
  - name: a bore within its pipe
    design: wall
    with: {drainage: {hole_diameter: 67}}
    verdict: pass
