# The section of a wall whose body is given, with its dimensions. The axes are those of geometry.yaml.
structures: [concrete_wall, masonry]
rules:
  sketch.crest_front: {label: {ja: 天端前面の位置, en: Front of the crest}, formula: stem.crest_back - wall.top_width}

  drawing.outline.body:
    shape: polygon
    style: concrete
    points:
      - [0, 0]
      - [footing.width, 0]
      - [footing.width, footing.heel_end]
      - [stem.back, footing.thickness]
      - [stem.crest_back, wall.height]
      - [sketch.crest_front, wall.height]
      - [footing.toe, footing.thickness]
      - [0, footing.toe_end]
  drawing.outline.haunch:
    shape: polygon
    style: concrete
    points:
      - [stem.back, footing.thickness]
      - [stem.back + haunch.width, footing.thickness + (footing.heel_end - footing.thickness) * haunch.width / footing.heel]
      - [stem.back - stem.back_batter * haunch.height, footing.thickness + haunch.height]
  drawing.outline.front_haunch:
    shape: polygon
    style: concrete
    points:
      - [footing.toe, footing.thickness]
      - [footing.toe - front_haunch.width, footing.thickness + (footing.toe_end - footing.thickness) * front_haunch.width / footing.toe]
      - [footing.toe + wall.front_batter * front_haunch.height, footing.thickness + front_haunch.height]
  drawing.outline.key:
    shape: polygon
    style: concrete
    when: has.key
    points: [[key.offset, 0], [key.offset, -key.depth], [key.offset + key.width, -key.depth], [key.offset + key.width, 0]]
  drawing.outline.fence:
    shape: line
    points: [[stem.crest_middle, wall.height], [stem.crest_middle, wall.height + fence.height]]
  drawing.outline.guardrail: {shape: line, when: given(guardrail), points: [[stem.crest_middle, wall.height], [stem.crest_middle, wall.height + guardrail.height]]}
  drawing.outline.noise_barrier: {shape: line, points: [[stem.crest_middle, wall.height], [stem.crest_middle, wall.height + noise_barrier.height]]}
  drawing.improvement:
    shape: polygon
    style: gravel
    points:
      - [(footing.width - improvement.width) / 2, 0]
      - [(footing.width + improvement.width) / 2, 0]
      - [(footing.width + improvement.width) / 2, -improvement.depth]
      - [(footing.width - improvement.width) / 2, -improvement.depth]

  drawing.size.collision: {shape: arrow, when: given(guardrail), shows: [guardrail.load], points: [[stem.crest_middle, wall.height + guardrail.height], [-1, 0]]}
  drawing.size.fence_load: {shape: arrow, shows: [fence.load], points: [[stem.crest_middle, wall.height + fence.height], [-1, 0]]}
  drawing.size.height: {shape: dimension, side: left, shows: [wall.height], points: [[0, 0], [sketch.crest_front, wall.height]]}
  drawing.size.embedment: {shape: dimension, side: left, shows: [wall.embedment], points: [[0, 0], [0, wall.embedment]]}
  drawing.size.fence:
    shape: dimension
    side: left
    shows: [fence.height]
    points: [[sketch.crest_front, wall.height], [stem.crest_middle, wall.height + fence.height]]
  drawing.size.top_width:
    shape: dimension
    side: above
    shows: [wall.top_width]
    points: [[sketch.crest_front, wall.height], [stem.crest_back, wall.height]]
  drawing.size.bottom_width:
    shape: dimension
    side: below
    shows: [wall.bottom_width]
    points: [[footing.toe, 0], [stem.back, 0]]
  drawing.size.front_batter:
    shape: note
    side: left
    when: wall.front_batter > 0
    label: "1:{}"
    shows: [wall.front_batter]
    points: [[footing.toe + 0.7 * wall.front_batter * stem.height, footing.thickness + 0.7 * stem.height]]
  sketch.back_batter: {label: {ja: 図の背面勾配, en: Back batter drawn}, formula: "round(abs(stem.back_batter), 0.001)"}
  drawing.size.back_batter:
    shape: note
    when: sketch.back_batter > 0
    label: "1:{}"
    shows: [sketch.back_batter]
    points: [[stem.back - 0.6 * stem.back_batter * stem.height, footing.thickness + 0.6 * stem.height]]
  drawing.size.back_angle:
    structures: [concrete_wall]
    shape: angle
    when: sketch.back_batter > 0
    shows: [stem.back_angle]
    points: [[stem.crest_back, wall.height], [stem.crest_back, wall.height - 0.25 * stem.height], [stem.back, footing.thickness]]
  drawing.size.base_width: {shape: dimension, side: below, shows: [base.width], points: [[0, 0], [base.width, 0]]}
  drawing.size.toe: {shape: dimension, side: below, shows: [base.toe], points: [[0, 0], [base.toe, 0]]}
  drawing.size.heel: {shape: dimension, side: below, shows: [footing.heel], points: [[stem.back, 0], [footing.width, 0]]}
  drawing.size.base_thickness:
    shape: dimension
    shows: [base.thickness]
    points: [[base.width, 0], [base.width, base.thickness]]
  drawing.size.heel_end: {shape: dimension, shows: [base.heel_thickness], points: [[base.width, 0], [base.width, base.heel_thickness]]}
  drawing.size.toe_end: {shape: dimension, side: left, shows: [base.toe_thickness], points: [[0, 0], [0, base.toe_thickness]]}
  drawing.size.haunch:
    shape: note
    label: &haunch {ja: "ハンチ {}×{}", en: "haunch {}×{}"}
    shows: [haunch.width, haunch.height]
    points: [[stem.back + haunch.width / 2, footing.thickness + haunch.height]]
  drawing.size.front_haunch:
    shape: note
    side: left
    label: *haunch
    shows: [front_haunch.width, front_haunch.height]
    points: [[footing.toe - front_haunch.width / 2, footing.thickness + front_haunch.height]]
  drawing.size.key_depth:
    shape: dimension
    shows: [key.depth]
    points: [[key.offset + key.width, -key.depth], [footing.width, 0]]
  drawing.size.key_offset: {shape: dimension, side: below, shows: [key.offset], points: [[0, 0], [key.offset, -key.depth]]}
  drawing.size.key_width:
    shape: dimension
    side: below
    shows: [key.width]
    points: [[key.offset, -key.depth], [key.offset + key.width, -key.depth]]
