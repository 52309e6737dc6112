# The loads on each member, and the section about which they are taken. A pressure's tips come first, then its tails.
structures: [concrete_wall]
blocks:
  stem_section:
    rules:
      sketch.foot: {label: {ja: 断面の後端の位置, en: back of the section}, formula: front + width}
      sketch.top: {label: {ja: 土圧作用面の上端の位置, en: top of the loaded face}, formula: sketch.foot - stem.back_batter * thrust.height}
      sketch.upper:  # Of the straight distribution that has the thrust's height.
        label: {ja: 図の上端の土圧強度, en: pressure drawn at the top}
        formula: 0.3 * depth * min(max(3 * thrust.arm / thrust.height - 1, 0), 1)
      diagram.body:
        shape: polygon
        style: concrete
        points: [[front, level], [sketch.foot, level], [stem.crest_back, wall.height], [sketch.crest_front, wall.height]]
      diagram.section: {shape: line, style: dashed, points: [[front - 0.1 * depth, level], [sketch.foot + 0.4 * depth, level]]}
      diagram.pressure:
        shape: pressure
        points: [[sketch.foot, level], [sketch.top, level + thrust.height], [sketch.top + sketch.upper, level + thrust.height], [sketch.foot + 0.3 * depth - sketch.upper, level]]
      diagram.thrust: {shape: arrow, shows: [thrust.horizontal], points: [[sketch.foot + 0.26 * depth, level + thrust.arm], [-1, 0]]}
      diagram.water: {shape: arrow, shows: [water_force], points: [[sketch.foot + 0.3 * depth, level + thrust.wet_height / 3], [-1, 0]]}
      diagram.crest: {shape: arrow, shows: [crest.horizontal], points: [[stem.crest_back, level + crest.moment / crest.horizontal], [-1, 0]]}
      diagram.arm: {shape: dimension, side: left, shows: [thrust.arm], points: [[front, level], [front, level + thrust.arm]]}
      diagram.depth: {shape: dimension, side: left, shows: [depth], points: [[front, level], [sketch.crest_front, wall.height]]}

  base_forces:
    rules:
      sketch.toe_scale: {label: {ja: つま先版の地盤反力の図の縮尺, en: scale of the pressure under the toe}, formula: "0.5 * max(footing.toe, footing.thickness) / pressure.peak"}
      toe_diagram.slab:
        shape: polygon
        style: concrete
        points: [[0, 0], [stem.back, 0], [stem.back, 1.5 * footing.thickness], [footing.toe, 1.5 * footing.thickness], [footing.toe, footing.thickness], [0, footing.toe_end]]
      toe_diagram.section: {shape: line, style: dashed, points: [[footing.toe, 0], [footing.toe, 1.5 * footing.thickness]]}
      toe_diagram.reaction:
        shape: pressure
        when: under_toe.length > 0
        points:
          - [under_toe.first, 0]
          - [under_toe.first + under_toe.length, 0]
          - [under_toe.first + under_toe.length, -under_toe.far_pressure * sketch.toe_scale]
          - [under_toe.first, -under_toe.near_pressure * sketch.toe_scale]
      toe_diagram.near: {shape: note, style: force, side: left, shows: [under_toe.near_pressure], points: [[0, -under_toe.near_pressure * sketch.toe_scale / 2]]}
      toe_diagram.far: {shape: note, style: force, shows: [under_toe.far_pressure], points: [[footing.toe, -under_toe.far_pressure * sketch.toe_scale / 2]]}
      toe_diagram.length: {shape: dimension, side: above, shows: [footing.toe], points: [[0, footing.toe_end], [footing.toe, footing.thickness]]}

      sketch.heel_load: {label: {ja: 図のかかと版の荷重の高さ, en: height of the load drawn on the heel}, formula: footing.thickness + 0.12 * footing.heel}
      sketch.heel_scale: {label: {ja: かかと版の地盤反力の図の縮尺, en: scale of the pressure under the heel}, formula: 0.2 * footing.heel / pressure.peak}
      heel_diagram.slab:
        shape: polygon
        style: concrete
        points: [[footing.toe, 0], [footing.width, 0], [footing.width, footing.heel_end], [stem.back, footing.thickness], [stem.back, sketch.heel_load], [footing.toe, sketch.heel_load]]
      heel_diagram.section: {shape: line, style: dashed, points: [[stem.back, 0], [stem.back, footing.thickness]]}
      heel_diagram.load:
        shape: pressure
        points: [[stem.back, footing.thickness], [footing.width, footing.heel_end], [footing.width, sketch.heel_load], [stem.back, sketch.heel_load]]
      heel_diagram.loads:
        shape: note
        style: force
        label: {ja: 自重・背面土・載荷重, en: "own weight, soil and surcharge"}
        points: [[footing.width, (footing.thickness + sketch.heel_load) / 2]]
      heel_diagram.thrust: {shape: arrow, side: above, shows: [heel_thrust], points: [[stem.back + 2 / 3 * footing.heel, sketch.heel_load], [0, -1]]}
      heel_diagram.water: {shape: note, style: water, label: {ja: 揚圧力と水の重量, en: uplift and water}, when: has.water, shows: [heel.water_force], points: [[footing.width, footing.heel_end / 2]]}
      heel_diagram.lines:
        shape: arrow
        side: above
        over: line_loads
        when: load.list.lines.on_heel
        shows: [load.line.vertical]
        points: [[line_loads.x, sketch.heel_load], [0, -line_loads.vertical * 1 m2/kN]]
      heel_diagram.reaction:
        shape: pressure
        when: under_heel.length > 0
        points:
          - [under_heel.first, 0]
          - [under_heel.first + under_heel.length, 0]
          - [under_heel.first + under_heel.length, -under_heel.far_pressure * sketch.heel_scale]
          - [under_heel.first, -under_heel.near_pressure * sketch.heel_scale]
      heel_diagram.near: {shape: note, style: force, side: left, shows: [under_heel.near_pressure], points: [[stem.back, -0.1 * footing.heel]]}
      heel_diagram.far: {shape: note, style: force, shows: [under_heel.far_pressure], points: [[footing.width, -0.04 * footing.heel]]}
      heel_diagram.length: {shape: dimension, side: below, shows: [footing.heel], points: [[stem.back, -0.2 * footing.heel], [footing.width, -0.2 * footing.heel]]}
