# What acts on a wall in one load case. An arrow's first point is its tip, and its second its direction.
structures: [concrete_wall]
blocks:
  loads:
    rules:
      sketch.plane_top: {label: {ja: 土圧作用面の上端の位置, en: top of the plane of the thrust}, formula: plane.foot - plane.height * tan(plane.face)}
      sketch.wedge_rise: {label: {ja: くさびの地表の上がり, en: rise of the wedge's surface}, pick: thrust.wedge.rise + thrust.bend.rise, at: thrust.wedge.greatest}
      sketch.turn: {label: {ja: すべり面が切土面に当たる点の高さ, en: level at which the slip meets the cut}, pick: thrust.bend.level, at: thrust.wedge.greatest}
      sketch.peak_at: {label: {ja: 地盤反力が最大となる位置, en: where the pressure peaks}, unit: m, cases: [{when: offset >= 0, then: 0}, {then: footing.width}]}
      sketch.per_pressure: {label: {ja: 地盤反力の図の縮尺, en: scale of the pressure drawn}, formula: 0.16 * wall.height / pressure.peak}

      drawing.wedge.ground:  # A flat wedge reaches beyond the ground that the section shows.
        shape: polygon
        style: soil
        points: [[plane.foot, 0], [sketch.plane_top + thrust.local.reach, plane.height + sketch.wedge_rise], [sketch.plane_top + thrust.local.reach, 0]]
      drawing.wedge.soil:
        shape: polygon
        style: accent
        points:
          - [plane.foot, 0]
          - [sketch.plane_top, plane.height]
          - ["sketch.plane_top + min(plane.berm, thrust.local.reach)", plane.height]
          - ["sketch.plane_top + min(plane.berm + plane.run, thrust.local.reach)", plane.height + sketch.wedge_rise]
          - [sketch.plane_top + thrust.local.reach, plane.height + sketch.wedge_rise]
          - [plane.foot + sketch.turn / tan(thrust.wedge.slip), sketch.turn]
      drawing.wedge.angle:
        shape: angle
        shows: [thrust.wedge.slip]
        points: [[plane.foot, 0], [plane.foot + 0.2 * plane.height, 0], [plane.foot + plane.height / tan(thrust.wedge.slip), plane.height]]
      drawing.wedge.weight:
        shape: note
        shows: [thrust.wedge.weight]
        points: [[sketch.plane_top + 0.1 * thrust.local.reach, 0.9 * plane.height]]
      drawing.wedge.thrust:
        shape: arrow
        shows: [thrust.total]
        points:
          - [plane.foot - thrust.arm * tan(plane.face), thrust.arm]
          - [-thrust.horizontal / thrust.total * 1 m, -thrust.vertical / thrust.total * 1 m]

      drawing.forces.plane: {shape: line, style: dashed, points: [[plane.foot, 0], [sketch.plane_top, plane.height]]}
      drawing.forces.level: {shape: line, style: dashed, when: resultant < 0, points: [[resultant, 0], [0, 0]]}
      drawing.forces.resultant:
        shape: arrow
        label: {ja: 合力, en: resultant}
        shows: [offset]
        points: [[resultant, 0], [-horizontal / vertical * 1 m, -1]]
      drawing.forces.pressure:
        shape: pressure
        points:
          - [pressure.start, 0]
          - [pressure.end, 0]
          - [pressure.end, (pressure.front - pressure.peak - pressure.least) * sketch.per_pressure]
          - [pressure.start, -pressure.front * sketch.per_pressure]
      drawing.forces.peak:
        shape: note
        side: below
        shows: [pressure.peak]
        points: [[sketch.peak_at, -pressure.peak * sketch.per_pressure]]
      drawing.forces.least:
        shape: note
        side: below
        when: pressure.least > 0
        shows: [pressure.least]
        points: [[footing.width - sketch.peak_at, -(pressure.peak + pressure.least) / 2 * sketch.per_pressure]]
