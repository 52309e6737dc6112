# Sections that are refused, and those that are only partly given.
designs:
  slope:
    structure: slope
    ground: [[-10, 0], [0, 0], [9, 6], [25, 6]]
    layers: [{unit_weight: 18, cohesion: 10, friction_angle: 25}]
    slip: {center: [2, 12], radius: 12.5}
tests:
  - name: a load of no width
    design: slope
    with: {surcharges: [{start: 12, end: 12, load: 10}]}
    refused: surcharges.start
  - name: a load before the section
    design: slope
    with: {surcharges: [{start: -20, end: -12, load: 10}]}
    refused: surcharges.start
  - name: a load beyond the section
    design: slope
    with: {surcharges: [{start: 26, end: 30, load: 10}]}
    refused: surcharges.start
  - name: a top for the first layer
    design: slope
    with: {layers.1.top: [[-10, -1], [25, -1]]}
    refused: layers.top
  - name: layers whose tops cross
    design: slope
    with:
      layers.2: {top: [[-10, -1], [25, -4]], unit_weight: 18, cohesion: 10, friction_angle: 25}
      layers.3: {top: [[-10, -4], [25, -1]], unit_weight: 18, cohesion: 10, friction_angle: 25}
    refused: layers.top
  - name: a layer that is lighter when saturated
    design: slope
    with: {layers.1.saturated_weight: 17}
    refused: layers.saturated_weight
  - name: an arm longer than the radius
    design: slope
    with: {restraint: {force: 50, arm: 13}}
    refused: restraint.arm
  - name: a load with no place
    design: slope
    with: {surcharges: [{load: 10}]}
    values: {surcharge_strips.start: [~], surcharge_strips.end: [~], surcharge_strips.load: [10]}
  - name: a place with no load
    design: slope
    with: {surcharges: [{start: 12}]}
    values: {surcharge_strips.load: [~]}
  - name: the ground alone begins a section under a wall
    structure: gravity
    with: {ground: [[-10, 0], [25, 0]]}
    values: {has.section: true}
  - name: a layer alone begins a section under a wall
    structure: gravity
    with: {layers: [{unit_weight: 18}]}
    values: {has.section: true}
  - name: a slip alone begins a section under a wall
    structure: gravity
    with: {slip: {radius: 5}}
    values: {has.section: true}
  - name: the bedrock alone begins a section under a wall
    structure: gravity
    with: {bedrock: [[-10, -5], [25, -5]]}
    values: {has.section: true}
  - name: a water table alone is only the wall's water
    structure: gravity
    with: {water: {table: [[-10, 0], [25, 0]]}}
    values: {has.section: false}
