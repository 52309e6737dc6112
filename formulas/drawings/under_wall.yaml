# In the section of the ground, a wall is drawn over the soil.
structures: [concrete_wall]
rules:
  terrain.lines.wall:
    shape: polygon
    style: concrete
    points: [[0, 0], [footing.width, 0], [footing.width, footing.thickness], [stem.back, footing.thickness], [stem.crest_back, wall.height], [sketch.crest_front, wall.height], [footing.toe, footing.thickness], [0, footing.thickness]]
