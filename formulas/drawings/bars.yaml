# The main bars of a reinforced wall, and its counterforts.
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
    label: {ja: 控え壁, en: counterfort}
    shows: [bars.counterfort.size, counterfort.thickness, counterfort.spacing]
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
    shows: [bars.stem.size, bars.stem.spacing]
    points: [[stem.back - 0.3 * stem.back_batter * stem.height, base.thickness + 0.3 * stem.height]]
  drawing.bars.stem.upper:
    structures: [cantilever]
    shape: note
    style: bar
    shows: [bars.stem_upper.size, bars.stem_upper.spacing]
    points: [[stem.crest_back + stem.back_batter * bars.stem_upper.depth, wall.height - bars.stem_upper.depth]]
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
    shows: [bars.toe.size, bars.toe.spacing]
    points: [[bars.toe.cover_to_center, bars.toe.cover_to_center]]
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
    shows: [bars.key.size, bars.key.spacing]
    points: [[key.offset + key.width, -key.depth / 2]]
