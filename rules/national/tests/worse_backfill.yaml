# What a design says of the soil, the water and the loads behind a wall, in more than one way.
designs:
  wall: &wall  # V = 167.68 and H = 37.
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
  section:
    <<: *wall
    ground: [[-15, 0.5], [0, 0.5], [0, 3], [20, 3]]
    bedrock: [[-15, -4], [20, -4]]
    layers: [{unit_weight: 18, saturated_weight: 20, cohesion: 30, friction_angle: 30}]
  masonry:
    structure: masonry
    wall: {height: 3.5, embedment: 0.5, top_width: 0.40, bottom_width: 0.60, front_batter: "1:0.4"}
    masonry: {unit_depth: 0.30}
    backfill: {masonry_class: 2}
    foundation: {masonry_class: 2}
    drainage: {hole_diameter: 75, area_per_hole: 3}
tests:
  - name: an N value that bears the angle out
    # √60 + 15 + 8 = 30.7
    design: wall
    with: {backfill.n_value: 3}
    items: {backfill.tested_angle: pass}
  - name: one that does not
    # √40 + 15 + 8 = 29.3
    design: wall
    with: {backfill.n_value: 2}
    verdict: incomplete
    items: {backfill.tested_angle: unknown}
  - name: gravel of class 1
    design: masonry
    with: {backfill: {masonry_class: 1, soil: gravel}}
    items: {backfill.class: pass}
  - name: clay of class 1
    design: masonry
    with: {backfill: {masonry_class: 1, soil: clay}}
    verdict: incomplete
    items: {backfill.class: unknown}
  - name: a building within the surcharge
    design: wall
    with: {backfill.land_use: building}
    verdict: pass
    items: {backfill.building: pass}
  - name: a building and no surcharge
    design: wall
    with: {backfill: {land_use: building, surcharge: 0}}
    verdict: incomplete
    items: {backfill.building: unknown}
  - name: a bank with a height and no angle
    design: wall
    with: {backfill: {slope_angle: 0, slope_height: 5}}
    verdict: incomplete
    items: {backfill.bank: unknown}
  - name: a bank of a centimetre does not stand for the slope above
    design: wall
    with: {backfill: {remaining_slope: 20, slope_angle: 1, slope_height: 0.01}}
    verdict: incomplete
    items: {slope_above: unknown}
  - name: an endless slope steeper than its friction angle
    design: wall
    with: {backfill.slope_angle: 31}
    items: {backfill.endless_slope: unknown}
  - name: heavy concrete
    design: wall
    with: {concrete.unit_weight: 26}
    verdict: pass
    items: {concrete.own_weight: review}
  - name: a section that agrees
    design: section
    verdict: pass
    items: {overall.backfill: not_applicable, overall.ground: not_applicable}
  - name: a centimetre of water does not silence the water table
    design: section
    with: {water: {behind: 0.01, table: [[-15, 0], [0, 0], [0.3, 2], [20, 2]]}}
    values: {water.level: 2}
  - name: a load in the section that the wall lacks
    design: section
    with: {surcharges: [{start: 1, end: 4, load: 50}]}
    verdict: incomplete
    items: {overall.section_loads: unknown}
  - name: a bank in the section that the wall lacks
    design: section
    with: {ground: [[-15, 0.5], [0, 0.5], [0, 3], [1, 3], [2, 4], [3, 3], [20, 3]]}
    verdict: incomplete
    items: {overall.backfill: unknown}
  - name: a drop in front that the wall lacks
    design: section
    with: {ground: [[-15, -2], [-2, -2], [-1, 0.5], [0, 0.5], [0, 3], [20, 3]]}
    verdict: incomplete
    items: {overall.front: unknown}
  - name: a layer under the base that is weaker than the typed figures
    # (5.1 × 20 + 20 × 0.5)/3, and 20 × 2.5 / 37
    design: section
    with: {layers.2: {top: [[-15, 0], [20, 0]], unit_weight: 16, cohesion: 20, friction_angle: 0}}
    items: {normal.bearing: {status: fail, limit: 37.333}, normal.sliding: {status: fail, value: 1.3514}}
  - name: a footing bonded to rock that lies deeper
    design: section
    with: {foundation.on_rock: true}
    items: {overall.rock: unknown}
  - name: a deep water table needs no section
    design: wall
    with: {water.table: [[-12, -6], [16, -6]]}
    verdict: pass
  - name: a cliff beyond the wedge
    design: wall
    with: {backfill: {berm: 8, slope_angle: 60, slope_height: 15}}
    items: {backfill.steep_bank: unknown}
  - name: light soil
    design: wall
    with: {backfill: {soil: gravel, unit_weight: 17}}
    items: {backfill.own_weight: review}
  - name: a slope and a wall that are out of reach
    design: wall
    with: {front_slope: {height: 1, distance: 12, soil: firm_soil}, upper_wall: {height: 1.5, distance: 16}}
    verdict: pass
  - name: a bank that is out of a masonry wall's reach
    design: masonry
    with: {backfill: {berm: 13.5, slope_angle: 20, slope_height: 1}}
    verdict: pass
