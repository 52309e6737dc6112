# What keeps a slope from passing, whatever its factor.
tolerance: 0.02
designs:
  fill:  # With no cohesion the least factor is that of the endless slope: tan φ / tan β = 1.5 tan φ.
    structure: slope
    ground: [[-40, 0], [20, 0], [35, 10], [110, 10]]
    bedrock: [[-40, -2], [110, -2]]
    layers: [{unit_weight: 18, cohesion: 0, friction_angle: 35}]
    seismic: {coefficient: 0.25}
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
