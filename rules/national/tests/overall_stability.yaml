# A 2.5 m step on clay with no friction fails in depth at a load of 5.52·c (Taylor), here 18 × 2.5 + 10 = 55 kN/m².
designs:
  wall: ../../../examples/wall-on-soft-ground.yaml
tests:
  - name: stiff clay
    design: wall
    with: {layers.2.cohesion: 200, layers.1.cohesion: 30, seismic.coefficient: 0.25}
    items: {overall_normal.slip: pass, overall_seismic.slip: pass, overall_normal.search_edge: pass, overall_seismic.search_edge: pass}
  - name: soft clay with no bedrock
    design: wall
    with: {layers.2.cohesion: 5, bedrock: ~, seismic.coefficient: 0.25}
    verdict: fail
    items: {overall_normal.slip: fail, overall_seismic.slip: fail, overall_normal.search_edge: unknown, overall_seismic.search_edge: unknown}
  - name: a given circle on stiff clay
    design: wall
    with: {layers.2.cohesion: 200, layers.1.cohesion: 30, slip: {center: [0, 4], radius: 5}, seismic.coefficient: 0.25}
    items: {overall_normal.other_circles: pass, overall_seismic.other_circles: pass}
  - name: a given circle that stays above soft clay
    design: wall
    with: {layers.2.cohesion: 5, slip: {center: [0, 4], radius: 5}, seismic.coefficient: 0.25}
    items: {overall_normal.other_circles: fail, overall_seismic.other_circles: fail}
  - name: the wall's water is not in the section
    design: wall
    with: {water: {behind: 1}, backfill: {saturated_weight: 20}}
    items: {overall.loads: unknown}
  - name: a slide's restraint
    design: wall
    with: {landslide: {force: 50}}
    items: {landslide: unknown}
  - name: the section's water bears on the wall
    design: wall
    with: {water: {table: [[0, 0.5], [16, 2]]}}
    items: {overall.section_loads: pass}
    values: {water.level: 0.86563}  # 0.5 + 1.5 × (2.4 + 3/2) / 16
  - name: loads on a section that is not given
    design: wall
    with: {ground: ~, bedrock: ~, layers: ~, surcharges: [{start: 1, end: 5, load: 100}]}
    verdict: incomplete
    items: {overall_normal.slip: unknown}
