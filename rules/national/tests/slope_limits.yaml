# What keeps a slope from passing, whatever its factor.
tolerance: 0.02
designs:
  fill:  # With no cohesion the least factor is that of the endless slope: tan φ / tan β = 1.5 tan φ.
    structure: slope
    ground: [[-40, 0], [20, 0], [35, 10], [110, 10]]
    bedrock: [[-40, -2], [110, -2]]
    layers: [{unit_weight: 18, cohesion: 0, friction_angle: 35}]
    seismic: {coefficient: 0.25}
  wall: ../../../examples/wall-on-soft-ground.yaml
tests:
  - name: it stands at rest
    design: fill
    with: {layers.1.dynamic_strength: 80}
    items: {seismic.at_rest: {status: pass, value: 1.050}}
  - name: a strength for earthquakes hides no fall at rest
    design: fill
    with: {layers.1: {friction_angle: 30, dynamic_strength: 80}}
    verdict: fail
    items: {seismic.at_rest: {status: fail, value: 0.866}}
  - name: a fill as high as its ground line
    design: fill
    with: {fill.height: 10}
    items: {fill.drawn: pass}
  - name: a fill higher than its ground line
    design: fill
    with: {fill.height: 11}
    items: {fill.drawn: unknown}
  - name: a valley fill with no water table
    design: fill
    with: {fill.valley: true}
    items: {fill.groundwater: unknown}
  - name: and with one
    design: fill
    with: {fill.valley: true, layers.1.saturated_weight: 20, water.table: [[-40, -1], [110, 3]]}
    items: {fill.groundwater: pass}
  - name: total stress with a water table
    design: fill
    with: {stress: total, layers.1.saturated_weight: 20, water.table: [[-40, -1], [110, 3]]}
    items: {total_stress_water: review, earthwork: review, fill.protection: review}
  - name: standing water is outside the method
    design: fill
    with: {layers.1.saturated_weight: 20, water.table: [[-40, 12], [110, 12]]}
    items: {normal.slip: unknown}
  - name: a low wall that would slip in an earthquake gets advice
    design: wall
    with: {layers.2.cohesion: 10}
    items: {overall_seismic.slip: warn}
  - name: but it has to stand at rest
    # 5.5 × 5 is far under the 55 kN/m² behind the wall.
    design: wall
    with: {layers.2.cohesion: 5}
    items: {overall_seismic.at_rest: fail}
  - name: as it does on stiff clay
    design: wall
    with: {layers.2.cohesion: 200, layers.1.cohesion: 30, slip: {center: [0, 4], radius: 5}}
    items: {overall_seismic.at_rest: pass}
  - name: a valley fill whose water lies below it
    design: fill
    with: {fill.valley: true, layers.1.saturated_weight: 20, water.table: [[-40, -1], [110, -1]]}
    items: {fill.groundwater: unknown}
