# Pore pressure, strength and a countermeasure on a given slip.
# The figures are a model's separate calculation, not the checker's output. Moments about the centre are summed over 40
# 000 slices, with N = W·(cosα − kh·sinα) and kh = 0.25. u = 9.8·head, and in an earthquake also the excess and the
# ratio times (overburden − 9.8·head).
designs:
  plane:
    structure: slope
    ground: [[-15, 0], [0, 0], [0, 6], [20, 6]]
    layers: [{unit_weight: 18, saturated_weight: 18, cohesion: 10, friction_angle: 25}]
    slip: {center: [1, 12], line: [[0, 0], [10.3923, 6]]}
tolerance: 0.002
tests:
  - name: undrained strength counts only in an earthquake
    design: plane
    with: {layers.1.dynamic_strength: 30}
    values: {normal.factor: 1.2353, seismic.factor: 0.96327}
  - name: groundwater, and an excess pressure in an earthquake
    design: plane
    with: {water: {table: [[0, 0], [6, 4.5]]}, layers.1.excess_pressure: 4}
    values: {normal.factor: 1.1594, seismic.factor: 0.72479}
  - name: an excess that grows with the effective overburden
    design: plane
    with: {water: {table: [[0, 0], [6, 4.5]]}, layers.1.excess_pressure: 4, layers.1.excess_ratio: 0.2}
    values: {seismic.factor: 0.57527}
  - name: on a boundary each slice takes the weaker layer, and the greater excess
    # The lower layer is the weaker where the effective normal stress exceeds 27.6 kN/m².
    design: plane
    with:
      water: {table: [[0, 0], [6, 4.5]]}
      layers:
        - {excess_pressure: 4, excess_ratio: 0.1}
        - top: [[0, 0], [10.3923, 6]]
          unit_weight: 18
          saturated_weight: 18
          cohesion: 18
          friction_angle: 10
          excess_pressure: 1
          excess_ratio: 0.2
    values: {normal.factor: 0.97998, seismic.factor: 0.55569}
  - name: a pile that crosses the slip
    # It adds 50 × 9 to the resisting moment, also in the factor that a search would minimize.
    design: plane
    with: {restraint: {force: 50, arm: 9, tip: [5, 1]}}
    values: {normal.factor: 1.3975, normal.trial_factor: 1.3975}
  - name: a pile that ends above the slip
    design: plane
    with: {restraint: {force: 50, arm: 9, tip: [5, 4]}}
    values: {normal.factor: 1.2353}
  - name: a pile that stands behind the mass
    design: plane
    with: {restraint: {force: 50, arm: 9, tip: [12, 1]}}
    values: {normal.factor: 1.2353}
  - name: a pile that stands before the mass
    design: plane
    with: {restraint: {force: 50, arm: 9, tip: [-2, -3]}}
    values: {normal.factor: 1.2353}
  - name: a pile whose tip has no level
    design: plane
    with: {restraint: {force: 50, arm: 9, tip: {x: 12}}}
    items: {normal.slip: {status: unknown, missing: restraint.tip.y}}
  - name: on a given circle the arm replaces the radius
    design: plane
    with: {slip: {line: ~, center: [0, 10], radius: 10}, restraint: {force: 50, arm: 6}}
    values: {normal.factor: 1.7116}
  - name: a search keeps half a per cent of the section from its ends
    design: plane
    with: {slip: ~}
    items: {normal.search_edge: {limit: 0.175}}
