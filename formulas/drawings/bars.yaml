# The bars of a reinforced wall, and its counterforts.
structures: [reinforced_wall]
rules:
  drawing.outline.counterfort:
    structures: [counterfort]
    shape: line
    style: dashed
    points: [[stem.crest_back, wall.height], [base.width, base.thickness]]
  drawing.bars.counterfort:
    structures: [counterfort]
    shape: note
    style: bar
    label: {ja: "控え壁 厚 {} @{}、{}-{}", en: "counterfort {} thick @{}, {}-{}"}
    shows: [counterfort.thickness, counterfort.spacing, bars.counterfort.count, bars.counterfort.size]
    points: [[(stem.crest_back + base.width) / 2, (wall.height + base.thickness) / 2]]

  drawing.bars.stem.line:
    shape: line
    style: bar
    shows: [bars.stem.cover_to_center]
    points:
      - [stem.back - bars.stem.cover_to_center, base.thickness / 4]
      - [stem.back - bars.stem.cover_to_center, base.thickness]
      - [stem.crest_back - bars.stem.cover_to_center, wall.height - bars.stem.cover_to_center]
  drawing.bars.stem.note:
    shape: note
    style: bar
    label: "{}@{}"
    shows: [bars.stem.size, bars.stem.spacing]
    points: [[stem.back - 0.3 * stem.back_batter * stem.height, base.thickness + 0.3 * stem.height]]
  drawing.bars.stem.upper:
    structures: [cantilever]
    shape: note
    style: bar
    label: "{}@{}"
    shows: [bars.stem_upper.size, bars.stem_upper.spacing]
    points: [[stem.crest_back + 0.7 * stem.back_batter * bars.stem_upper.depth, wall.height - 0.7 * bars.stem_upper.depth]]
  drawing.bars.stem.change:
    structures: [cantilever]
    shape: dimension
    side: left
    shows: [bars.stem_upper.depth]
    points: [[sketch.crest_front - wall.front_batter * bars.stem_upper.depth, wall.height - bars.stem_upper.depth], [sketch.crest_front, wall.height]]
  drawing.bars.heel.line:
    shape: line
    style: bar
    when: has.heel
    shows: [bars.heel.cover_to_center]
    points:
      - [base.toe + bars.heel.cover_to_center, base.thickness - bars.heel.cover_to_center]
      - [stem.back, base.thickness - bars.heel.cover_to_center]
      - [base.width - bars.heel.cover_to_center, footing.heel_end - bars.heel.cover_to_center]
  drawing.bars.heel.note:
    shape: note
    style: bar
    when: has.heel
    label: "{}@{}"
    shows: [bars.heel.size, bars.heel.spacing]
    points: [[stem.back + 0.2 * footing.heel, base.thickness + 0.035 * wall.height]]
  drawing.bars.toe.line:
    shape: line
    style: bar
    when: has.toe
    shows: [bars.toe.cover_to_center]
    points: [[bars.toe.cover_to_center, bars.toe.cover_to_center], [stem.back - bars.toe.cover_to_center, bars.toe.cover_to_center]]
  drawing.bars.toe.note:
    shape: note
    style: bar
    side: left
    when: has.toe
    label: "{}@{}"
    shows: [bars.toe.size, bars.toe.spacing]
    points: [[bars.toe.cover_to_center, bars.toe.cover_to_center]]
  drawing.bars.stem_front.line:
    shape: line
    style: bar
    shows: [bars.stem_front.cover_to_center]
    points:
      - [base.toe + bars.stem_front.cover_to_center, base.thickness / 4]
      - [base.toe + bars.stem_front.cover_to_center, base.thickness]
      - [sketch.crest_front + bars.stem_front.cover_to_center, wall.height - bars.stem_front.cover_to_center]
  drawing.bars.stem_front.note:
    shape: note
    style: bar
    side: left
    label: "{}@{}"
    shows: [bars.stem_front.size, bars.stem_front.spacing]
    points: [[base.toe + 0.5 * wall.front_batter * stem.height, base.thickness + 0.5 * stem.height]]
  drawing.bars.toe_top.line:
    shape: line
    style: bar
    when: has.toe
    shows: [bars.toe_top.cover_to_center]
    points:
      - [bars.toe_top.cover_to_center, footing.toe_end - bars.toe_top.cover_to_center]
      - [base.toe, base.thickness - bars.toe_top.cover_to_center]
  drawing.bars.toe_top.note:
    shape: note
    style: bar
    side: above
    when: has.toe
    label: "{}@{}"
    shows: [bars.toe_top.size, bars.toe_top.spacing]
    points: [[0, footing.toe_end]]
  drawing.bars.heel_bottom.line:
    shape: line
    style: bar
    when: has.heel
    shows: [bars.heel_bottom.cover_to_center]
    points: [[base.toe, bars.heel_bottom.cover_to_center], [base.width - bars.heel_bottom.cover_to_center, bars.heel_bottom.cover_to_center]]
  drawing.bars.heel_bottom.note:
    shape: note
    style: bar
    when: has.heel
    label: "{}@{}"
    shows: [bars.heel_bottom.size, bars.heel_bottom.spacing]
    points: [[base.width, bars.heel_bottom.cover_to_center]]
  drawing.bars.stem_distribution:
    shape: note
    style: bar
    label: &distribution {ja: "配力筋 {}@{}", en: "distribution {}@{}"}
    shows: [bars.stem_distribution.size, bars.stem_distribution.spacing]
    points: [[stem.back - 0.5 * stem.back_batter * stem.height, base.thickness + 0.5 * stem.height]]
  drawing.bars.base_distribution:
    shape: note
    style: bar
    side: above
    label: *distribution
    shows: [bars.base_distribution.size, bars.base_distribution.spacing]
    points: [[stem.back + 0.8 * footing.heel, base.thickness]]
  drawing.bars.key.line:
    shape: line
    style: bar
    shows: [bars.key.cover_to_center]
    points:
      - [key.offset + bars.key.cover_to_center, base.thickness / 2]
      - [key.offset + bars.key.cover_to_center, bars.key.cover_to_center - key.depth]
  drawing.bars.key.note:
    shape: note
    style: bar
    label: "{}@{}"
    shows: [bars.key.size, bars.key.spacing]
    points: [[key.offset + key.width, -key.depth / 2]]
