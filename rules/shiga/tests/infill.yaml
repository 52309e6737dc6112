# The infill of a slope frame, and its drainage (第5章 3.2 and 表5-2).
designs:
  precast:
    structure: precast_frame
    face: {height: 4.5, angle: "1:1.2", soil: silty_sand, seepage: none, stable: true}
    frame: {span: 1, width: 0.15, depth: 0.15}
    infill: {type: sandbags, unit_weight: 18}
    concrete: {strength: 24}
    steel: {grade: SD295A}
    bars.frame: {size: D10, count: 2, total: 4, cover_to_center: 40}
  sprayed:
    structure: sprayed_frame
    face: {height: 10, angle: "1:0.8", soil: rock, seepage: none}
    frame: {span: 2, width: 0.3, depth: 0.3}
    infill: {type: growing_medium, unit_weight: 14, thickness: 0.05}
    slide: {type: middle, state: stable, length: 4, depth: 1, unit_weight: 20}
    concrete: {strength: 18}
    mix: {water_cement: 55, cement: 420}
    steel: {grade: SD345}
    bars.frame: {size: D16, count: 3, cover_to_center: 65}
  cast:
    structure: cast_frame
    face: {height: 8, angle: "1:0.9", soil: rock, seepage: none}
    frame: {span: 2.5, pitch: 2, width: 0.35, depth: 0.4}
    infill: {type: mortared_stone, unit_weight: 23, thickness: 0.2}
    slide: {type: shoulder, state: signs, length: 4, angle: 32, unit_weight: 20}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars.frame: {size: D16, count: 3, cover_to_center: 70}
    drainage: {outer_diameter: 76, area_per_hole: 3}
tests:
  # In a precast frame.
  - name: precast infill.slope at 1:1.21
    design: precast
    with: {face: {angle: "1:1.21"}, infill: {type: soil}}
    items: {infill.slope: pass}
  - name: precast infill.slope at 1:1.2
    design: precast
    with: {face: {angle: "1:1.2"}, infill: {type: soil}}
    items: {infill.slope: warn}
  - name: precast infill.weathering at concrete
    design: precast
    with: {infill: {type: concrete}, face: {soil: soft_rock}}
    items: {infill.weathering: pass}
  - name: precast infill.weathering at dry_stone
    design: precast
    with: {infill: {type: dry_stone}, face: {soil: soft_rock}}
    items: {infill.weathering: warn}
  - name: precast infill.seepage at true
    design: precast
    with: {face: {seepage: heavy, drained: true}}
    items: {infill.seepage: pass}
  - name: precast infill.seepage at false
    design: precast
    with: {face: {seepage: heavy, drained: false}}
    items: {infill.seepage: fail}
  - name: precast infill.bags at 0.15
    design: precast
    with: {infill: {type: sandbags, thickness: 0.15}}
    items: {infill.bags: pass}
  - name: precast infill.bags at 0.14
    design: precast
    with: {infill: {type: sandbags, thickness: 0.14}}
    items: {infill.bags: warn}
  - name: precast drainage.diameter at 75
    design: precast
    with: {drainage: {outer_diameter: 75}, infill: {type: concrete}}
    items: {drainage.diameter: pass}
  - name: precast drainage.diameter at 74
    design: precast
    with: {drainage: {outer_diameter: 74}, infill: {type: concrete}}
    items: {drainage.diameter: fail}
  - name: precast drainage.area at 4
    design: precast
    with: {drainage: {area_per_hole: 4}, infill: {type: slabs}}
    items: {drainage.area: pass}
  - name: precast drainage.area at 4.01
    design: precast
    with: {drainage: {area_per_hole: 4.01}, infill: {type: slabs}}
    items: {drainage.area: warn}

  # In a sprayed frame.
  - name: sprayed infill.slope at 1:1.21
    design: sprayed
    with: {face: {angle: "1:1.21"}, infill: {type: soil}}
    items: {infill.slope: pass}
  - name: sprayed infill.slope at 1:1.2
    design: sprayed
    with: {face: {angle: "1:1.2"}, infill: {type: soil}}
    items: {infill.slope: warn}
  - name: sprayed infill.weathering at concrete
    design: sprayed
    with: {infill: {type: concrete}, face: {soil: soft_rock}}
    items: {infill.weathering: pass}
  - name: sprayed infill.weathering at dry_stone
    design: sprayed
    with: {infill: {type: dry_stone}, face: {soil: soft_rock}}
    items: {infill.weathering: warn}
  - name: sprayed infill.seepage at true
    design: sprayed
    with: {face: {seepage: heavy, drained: true}}
    items: {infill.seepage: pass}
  - name: sprayed infill.seepage at false
    design: sprayed
    with: {face: {seepage: heavy, drained: false}}
    items: {infill.seepage: fail}
  - name: sprayed infill.bags at 0.15
    design: sprayed
    with: {infill: {type: sandbags, thickness: 0.15}}
    items: {infill.bags: pass}
  - name: sprayed infill.bags at 0.14
    design: sprayed
    with: {infill: {type: sandbags, thickness: 0.14}}
    items: {infill.bags: warn}
  - name: sprayed drainage.diameter at 75
    design: sprayed
    with: {drainage: {outer_diameter: 75}, infill: {type: concrete}}
    items: {drainage.diameter: pass}
  - name: sprayed drainage.diameter at 74
    design: sprayed
    with: {drainage: {outer_diameter: 74}, infill: {type: concrete}}
    items: {drainage.diameter: fail}
  - name: sprayed drainage.area at 4
    design: sprayed
    with: {drainage: {area_per_hole: 4}, infill: {type: slabs}}
    items: {drainage.area: pass}
  - name: sprayed drainage.area at 4.01
    design: sprayed
    with: {drainage: {area_per_hole: 4.01}, infill: {type: slabs}}
    items: {drainage.area: warn}

  # In a cast frame.
  - name: cast infill.slope at 1:1.21
    design: cast
    with: {face: {angle: "1:1.21"}, infill: {type: soil}}
    items: {infill.slope: pass}
  - name: cast infill.slope at 1:1.2
    design: cast
    with: {face: {angle: "1:1.2"}, infill: {type: soil}}
    items: {infill.slope: warn}
  - name: cast infill.weathering at concrete
    design: cast
    with: {infill: {type: concrete}, face: {soil: soft_rock}}
    items: {infill.weathering: pass}
  - name: cast infill.weathering at dry_stone
    design: cast
    with: {infill: {type: dry_stone}, face: {soil: soft_rock}}
    items: {infill.weathering: warn}
  - name: cast infill.seepage at true
    design: cast
    with: {face: {seepage: heavy, drained: true}}
    items: {infill.seepage: pass}
  - name: cast infill.seepage at false
    design: cast
    with: {face: {seepage: heavy, drained: false}}
    items: {infill.seepage: fail}
  - name: cast infill.bags at 0.15
    design: cast
    with: {infill: {type: sandbags, thickness: 0.15}}
    items: {infill.bags: pass}
  - name: cast infill.bags at 0.14
    design: cast
    with: {infill: {type: sandbags, thickness: 0.14}}
    items: {infill.bags: warn}
  - name: cast drainage.diameter at 75
    design: cast
    with: {drainage: {outer_diameter: 75}, infill: {type: concrete}}
    items: {drainage.diameter: pass}
  - name: cast drainage.diameter at 74
    design: cast
    with: {drainage: {outer_diameter: 74}, infill: {type: concrete}}
    items: {drainage.diameter: fail}
  - name: cast drainage.area at 4
    design: cast
    with: {drainage: {area_per_hole: 4}, infill: {type: slabs}}
    items: {drainage.area: pass}
  - name: cast drainage.area at 4.01
    design: cast
    with: {drainage: {area_per_hole: 4.01}, infill: {type: slabs}}
    items: {drainage.area: warn}

  # Each infill about 1:1.0.
  - {name: bags at 1:1.0, design: precast, with: {face: {angle: "1:1.0"}}, items: {infill.slope: pass}}
  - {name: bags at 1:0.99, design: precast, with: {face: {angle: "1:0.99"}}, items: {infill.slope: warn}}
  - name: sprayed soil at 1:1.0
    design: precast
    with: {face: {angle: "1:1.0"}, infill: {type: sprayed_soil}}
    items: {infill.slope: pass}
  - name: sprayed soil at 1:0.99
    design: precast
    with: {face: {angle: "1:0.99"}, infill: {type: sprayed_soil}}
    items: {infill.slope: warn}
  - name: growing medium on a steep face
    design: sprayed
    with: {infill: {type: growing_medium}}
    items: {infill.slope: pass}
  - name: mortared stone on a steep face
    design: sprayed
    with: {infill: {type: mortared_stone}}
    items: {infill.slope: pass}
  - {name: slabs on a steep face, design: sprayed, with: {infill: {type: slabs}}, items: {infill.slope: pass}}
  - {name: concrete on a steep face, design: sprayed, with: {infill: {type: concrete}}, items: {infill.slope: pass}}
  - name: a span of 1.5 m must hold its soil
    design: precast
    with: {frame: {span: 1.5}}
    items: {infill.retention: review}
  - name: a shorter one need not
    design: precast
    with: {frame: {span: 1.49}}
    items: {infill.retention: not_applicable}
  - name: an open infill needs no weep holes
    design: precast
    items: {drainage.diameter: not_applicable, infill.vegetation: review}
  - name: a sealed one does
    design: precast
    with: {infill: {type: mortared_stone}}
    verdict: incomplete
    items: {drainage.diameter: unknown}
