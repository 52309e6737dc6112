# Fredlund and Krahn (1977) give 1.928 on this circle by the ordinary method, and Yamagami and Ueta (1988) 1.282 by search.
tolerance: 0.006
designs:
  circle:
    structure: slope
    ground: [[0, 18.288], [18.288, 18.288], [42.672, 6.096], [54.864, 6.096]]
    bedrock: [[0, 0], [54.864, 0]]
    layers: [{unit_weight: 18.85, cohesion: 28.728, friction_angle: 20}]
    slip: {center: [36.576, 27.432], radius: 24.384}
  search:
    structure: slope
    ground: [[0, 5], [5, 5], [15, 10], [25, 10]]
    bedrock: [[0, 0], [25, 0]]
    layers: [{unit_weight: 17.64, cohesion: 9.8, friction_angle: 10}]
tests:
  - name: a given circle
    design: circle
    with: {seismic: {coefficient: 0.25}, fill: {height: 12}}
    verdict: pass
    items:
      normal.slip: {status: pass, value: 1.928, limit: 1.5}
      seismic.slip: {status: pass, limit: 1.0}
      seismic.coefficient: pass
      normal.other_circles: pass
      seismic.other_circles: pass
      study: pass
    values: {study.demanded: false}
  - name: the order demands a study over 15 m on hazardous land
    design: circle
    with: {fill: {height: 15.01, hazardous_land: true}}
    values: {study.demanded: true}
  - name: a coefficient below the profile's
    design: circle
    with: {seismic: {coefficient: 0.24}}
    items: {seismic.coefficient: fail}
  - name: by search
    design: search
    verdict: fail
    items:
      normal.slip: {status: fail, value: 1.282}
      seismic.slip: fail
      normal.search_edge: pass
  - name: with room behind the crest
    design: search
    with: {ground: [[-20, 5], [5, 5], [15, 10], [60, 10]]}
    items: {seismic.search_edge: pass}
  - name: a small circle on the crest's edge passes, but the least factor is 1.282
    design: search
    with: {slip: {center: [13.5, 11], radius: 2.5}}
    verdict: fail
    items: {normal.slip: pass, normal.other_circles: {status: fail, value: 1.282}, seismic.other_circles: fail}
  - name: in clay with no bedrock the circle grows to the edge
    design: search
    with: {bedrock: ~, layers: [{friction_angle: 0}]}
    items: {normal.search_edge: unknown, seismic.search_edge: unknown}
  - name: no back analysis
    design: circle
    with: {back_analysis: {factor: 1}}
    verdict: incomplete
    items: {back_analysis: unknown}
  - name: a countermeasure needs its place for the other circles
    design: circle
    with: {restraint: {force: 100}}
    verdict: incomplete
    items: {normal.slip: pass, normal.other_circles: {status: unknown, missing: restraint.tip.x}}
  - name: water above the ground
    design: circle
    with: {water: {table: [[0, 8], [54.864, 8]]}}
    items: {standing_water: review}
  - name: water along the ground
    design: circle
    with: {water: {table: [[0, 12.192], [42.672, 6.096], [54.864, 6.096]]}}
    items: {standing_water: not_applicable}
