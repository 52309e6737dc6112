# How a wall and its loads enter the section of its overall stability.
# The figures are a model's separate calculation, not the checker's output. Moments about the centre are summed over 40
# 000 slices, with N = W·(cosα − kh·sinα) and kh = 0.25.
designs:
  wall: ../../../examples/wall-on-soft-ground.yaml
tests:
  - name: a given slip bears the wall's concrete, surcharge and strip
    # The concrete weighs (24 − 18) × 1.635 = 9.81 more than soil, at (0.835, 0.904), and is spread from the toe to
    # twice that x. Its inertia is taken on the surface, and then lowered by the distance from the crest to its
    # centroid.
    design: wall
    with:
      layers: ~
      layers.1: {unit_weight: 18, cohesion: 5, friction_angle: 30}
      strip: {offset: 2, width: 2, load: 20}
      slip: {center: [1, 6], line: [[-3, 0.5], [-0.5, -1], [3, -1], [7, 3]]}
    tolerance: 0.003
    values:
      overall_normal.factor: 2.4785
      overall_seismic.factor: 1.4632
      section.wall_excess: 9.81
      section.wall_spread: 0.83532
  - name: ground that rises over the heel
    # It is 1.3·tan 20° above the crest at the heel, and 4.3·tan 20° above it one height farther back.
    design: wall
    with:
      backfill: {slope_angle: 20, berm: 0.5}
      ground: [[-12, 0.5], [0.3, 0.5], [0.3, 3], [1.1, 3], [16, 8.4232]]
    values: {section.body_inertia: 25.2, match.endless_level: 4.5651}
    items: {overall.backfill: not_applicable}
  - name: a bank that ends near the wall
    design: wall
    with:
      backfill: {slope_angle: 20, slope_height: 0.5}
      ground: [[-12, 0.5], [0.3, 0.5], [0.3, 3], [0.6, 3], [1.974, 3.5], [16, 3.5]]
    values: {match.slope_top: 3.5}
  - name: concrete that lies towards the heel is spread no farther than the heel
    # 2.4 − (0.795 × 1.95 + 0.84 × 1.2)/1.635.
    design: wall
    with: {base: {toe: 1.8}, ground: [[-12, 0.5], [1.8, 0.5], [1.8, 3], [16, 3]]}
    values: {section.wall_spread: 0.83532}
  - name: a slip must clear the key
    design: wall
    with: {key: {depth: 0.3, width: 0.4, offset: 1}}
    values: {section.key_back: 1.4, section.key_level: -0.3, section.back_edge: 2.4, section.back_level: 0}
  - name: a dry section with no loads of its own
    design: wall
    items: {overall.loads: not_applicable, overall.section_loads: not_applicable}
  - name: a section's load beside the wall's strip
    design: wall
    with: {strip: {offset: 2, width: 2, load: 20}, surcharges: [{start: 8, end: 10, load: 10}]}
    items: {overall.section_loads: pass}
