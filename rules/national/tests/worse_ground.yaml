# What a design says of the ground under a wall, in more than one way.
designs:
  wall:  # V = 167.68 and H = 37.
    structure: cantilever
    wall: {height: 3.0, embedment: 0.5, top_width: 0.3, bottom_width: 0.3}
    base: {width: 2.5, thickness: 0.4, toe: 0}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D16, spacing: 200, cover_to_center: 70}
      heel: {size: D16, spacing: 200, cover_to_center: 100}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.5, allowable_bearing: 150}
    drainage: {hole_diameter: 75, area_per_hole: 3}
  masonry:
    structure: masonry
    wall: {height: 3.5, embedment: 0.5, top_width: 0.40, bottom_width: 0.60, front_batter: "1:0.4"}
    masonry: {unit_depth: 0.30}
    backfill: {masonry_class: 2}
    foundation: {masonry_class: 2}
    drainage: {hole_diameter: 75, area_per_hole: 3}
tests:
  - name: a sounding that gives less than the typed bearing
    # 30 + 0.6 × 20
    design: wall
    with: {foundation.sounding: {half_turns: 20, self_sinking: false}}
    verdict: fail
    items: {normal.bearing: {status: fail, limit: 42}}
  - name: a plate test that shows no yield
    # 360/3 + 6 × 20 × 0.5/3
    design: wall
    with: {foundation.plate: {ultimate_pressure: 360, ground: sand}}
    items: {normal.bearing: {limit: 140}}
  - name: tests that bear the typed figures out
    design: wall
    with: {foundation: {n_value: 30, friction_angle: 35}}
    verdict: pass
    items: {normal.bearing: {limit: 150}}
  - name: dense sand with an N value of 2
    # φ = 21.32°, Nγ = 3.933, Nq = 7.539: 20 × (2.5 × 3.933/2 + 0.5 × 7.539)/3
    design: wall
    with: {foundation: {allowable_bearing: ~, ground: dense_sand, n_value: 2}}
    verdict: fail
    items: {normal.bearing: {status: fail, limit: 57.91}}
  - name: clay with an N value of 2
    # (5.1 × 20 + 20 × 0.5)/3
    design: wall
    with: {foundation: {soil: clay, n_value: 2}}
    items: {normal.bearing: {status: fail, limit: 37.333}}
  - name: a tested angle that gives less than the typed friction
    # tan 15° × 167.68 / 37
    design: wall
    with: {foundation.friction_angle: 15}
    items: {normal.sliding: {status: fail, value: 1.2143}}
  - name: sand with no friction angle at all
    design: wall
    with: {foundation: {soil: sandy, friction_angle: 0}}
    items: {normal.sliding: {status: fail, value: 0}}
  - name: a kind of ground gives friction as well as bearing
    # 0.4 × 167.68 / 37
    design: wall
    with: {foundation: {friction: ~, allowable_bearing: ~, ground: dense_sand}}
    verdict: pass
    items: {normal.sliding: {status: pass, value: 1.8128}, normal.bearing: {limit: 200}}
  - name: bedrock that is clay
    design: wall
    with: {foundation: {ground: bedrock, soil: clay}}
    verdict: incomplete
    items: {foundation.kind: unknown}
  - name: a self-sinking layer
    design: wall
    with: {foundation.sounding: {half_turns: 150, self_sinking: true}}
    verdict: incomplete
    items: {settlement: unknown}
  - name: whose settlement is shown elsewhere
    design: wall
    with: {foundation.sounding: {half_turns: 150, self_sinking: true}, shown.settlement: true}
    verdict: pass
    items: {settlement: review}
  - name: masonry of class 1 on clay
    design: masonry
    with: {foundation: {masonry_class: 1, soil: clay}}
    verdict: incomplete
    items: {foundation.class: unknown}
  - name: masonry of class 2 on hard clay
    # 20 × 3.5
    design: masonry
    with: {foundation.ground: stiff_clay}
    verdict: pass
    items: {foundation.class: pass, section.ground: {status: pass, value: 100, limit: 70}}
  - name: masonry on ground that cannot bear it
    design: masonry
    with: {foundation.allowable_bearing: 69}
    verdict: incomplete
    items: {section.ground: unknown}
  - name: rock with the N value of soil
    design: wall
    with: {foundation: {soil: rock, n_value: 29}}
    items: {foundation.soft_rock: unknown}
  - name: a plate test on ground of no stated kind
    # 10/2 + 3 × 20 × 0.5/3
    design: wall
    with: {foundation.plate.yield_pressure: 10}
    items: {normal.bearing: {limit: 15}}
