# 「盛土全体の安定性の検討」
designs:
  fill: ../../../examples/fill-slope.yaml
  search:  # Yamagami and Ueta (1988): 1.282.
    structure: slope
    ground: [[0, 5], [5, 5], [15, 10], [25, 10]]
    bedrock: [[0, 0], [25, 0]]
    layers: [{unit_weight: 17.64, cohesion: 9.8, friction_angle: 10}]
tolerance: 0.006
tests:
  - name: housing needs 1.5
    design: search
    items: {normal.slip: {status: fail, value: 1.282, limit: 1.5}, seismic.slip: {status: fail, limit: 1.0}}
    values: {seismic.coefficient: 0.25}
  - name: a yard needs 1.2
    design: search
    with: {land_use: yard}
    items: {normal.slip: {status: pass, limit: 1.2}}
  - name: total stress with groundwater
    design: fill
    with: {stress: total}
    items: {total_stress_water: review}
  - name: a high fill
    design: fill
    with: {fill: {height: 15.01, base_angle: 19.9}}
    values: {study.demanded: true}
  - name: just under each line
    design: fill
    with: {fill: {height: 15, base_angle: 19.9, area: 2999, valley: true}}
    items: {study: pass}
    values: {study.demanded: false}
  - name: a sidehill fill
    design: fill
    with: {fill: {height: 5, base_angle: 20}}
    values: {study.demanded: true}
  - name: a low fill on a hillside
    design: fill
    with: {fill: {height: 4.99, base_angle: 20}}
    values: {study.demanded: false}
  - name: a valley fill
    design: fill
    with: {fill: {height: 3, area: 3000, valley: true}}
    values: {study.demanded: true}
