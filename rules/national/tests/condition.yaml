# What a survey saw, against 告示第282号 別表一(八) and (九).
designs:
  wall: {structure: other_wall, wall.visible_height: 3}
tests:
  - name: no distress, and still no type
    design: wall
    with: {condition: {cracks: none, bulging: none, tilt: none, settlement: none, seepage: none, soil_loss: false, blocked_holes: false, addition: none, grade: 2}}
    verdict: incomplete
    items:
      {wall_type: unknown, condition.cracks: pass, condition.bulging: pass, condition.tilt: pass, condition.settlement: pass, condition.seepage: pass,
       condition.soil_loss: pass, condition.blocked_holes: pass, condition.addition: pass, condition.grade: pass, condition.slight: not_applicable}
  - name: marked distress
    design: wall
    with: {condition: {cracks: marked, bulging: marked, tilt: marked, settlement: marked, seepage: marked, soil_loss: true, blocked_holes: true, addition: overhang, grade: 3}}
    items:
      {condition.cracks: fail, condition.bulging: fail, condition.tilt: fail, condition.settlement: fail, condition.seepage: unknown,
       condition.soil_loss: fail, condition.blocked_holes: fail, condition.addition: unknown, condition.grade: unknown}
  - name: 有 does not say marked
    design: wall
    with: {condition: {cracks: 有, bulging: 有, tilt: 有, settlement: 軽微}}
    verdict: incomplete
    items: {condition.cracks: unknown, condition.bulging: unknown, condition.tilt: unknown, condition.settlement: pass, condition.slight: review}
  - name: the visible height is the whole less the embedment
    design: wall
    with: {wall: {height: 3.5, embedment: 0.5}}
    items: {wall.heights_agree: pass}
  - name: it is more than that
    design: wall
    with: {wall: {height: 3.4, embedment: 0.5}}
    items: {wall.heights_agree: unknown}
  - name: seepage with its water level, and a slab with its load
    design: wall
    with: {condition: {seepage: present, addition: overhang}, water.behind: 1, line_loads: [{vertical: 5, x: 0, y: 3}]}
    items: {condition.seepage: pass, condition.addition: pass}
  - name: a wall above, of which nothing is given
    design: wall
    with: {condition: {addition: upper_wall, cracks: slight}}
    items: {condition.addition: unknown, condition.slight: review}
  - name: a slight tilt alone
    design: wall
    with: {condition: {tilt: slight, noted: true}}
    items: {condition.slight: review, condition.noted: unknown}
