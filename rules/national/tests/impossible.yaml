# Designs that cannot be built are refused, naming the input to mend. Those on the very edge are accepted.
designs:
  wall:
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
  gravity:
    structure: gravity
    wall: {height: 3.0, embedment: 0.5, top_width: 0.5, bottom_width: 2.0, front_batter: 0.5}
tests:
  - name: wholly buried
    design: wall
    with: {wall.embedment: 3.0}
    refused: wall.embedment
  - name: an upper wall wholly buried
    design: wall
    with: {upper_wall: {height: 2, embedment: 2}}
    refused: upper_wall.embedment
  - name: a base as thick as the wall is high
    design: wall
    with: {base.thickness: 3.0}
    refused: base.thickness
  - name: a stem beyond its base
    design: wall
    with: {base.toe: 2.201}
    refused: base.toe
  - name: a crest beyond the heel
    design: wall
    with: {wall.front_batter: 0.85}
    refused: wall.front_batter
  - name: a key beyond the base
    design: wall
    with: {key: {depth: 0.3, width: 0.3, offset: 2.201}}
    refused: key.offset
  - name: a key beyond a body with no footing
    design: gravity
    with: {key: {depth: 0.3, width: 0.3, offset: 1.701}}
    refused: key.offset
  - name: no soil behind the stem
    design: wall
    with: {backfill.freeboard: 2.6}
    refused: backfill.freeboard
  - name: water above the ground behind
    design: wall
    with: {backfill.freeboard: 0.5, water.behind: 2.501}
    refused: water.behind
  - name: water in front above the crest
    design: wall
    with: {water.front: 3.001}
    refused: water.front
  - name: a submerged weight given as the saturated one
    design: wall
    with: {backfill.saturated_weight: 17.9}
    refused: backfill.saturated_weight
  - name: a section below the body
    design: gravity
    with: {wall.extra_section: 3.001}
    refused: wall.extra_section
  - name: upper bars below the stem
    design: wall
    with: {bars.stem_upper.depth: 2.601}
    refused: bars.stem_upper.depth
  - name: bars beyond the far face
    design: wall
    with: {bars.stem.cover_to_center: 293}
    refused: bars.stem.cover_to_center
  - name: bars through the near face
    design: wall
    with: {bars.heel: {size: D25, cover_to_center: 12}}
    refused: bars.heel.cover_to_center
  - name: bars that overlap
    design: wall
    with: {bars.stem: {size: D25, spacing: 25}}
    refused: bars.stem.spacing
  - name: a round bar of a deformed grade
    design: wall
    with: {bars.stem.size: R16}
    refused: bars.stem.size
  - name: counterforts that touch
    design: wall
    with: {structure: counterfort, counterfort: {spacing: 0.5, thickness: 0.5}}
    refused: counterfort.spacing
  - name: counterforts with no heel
    design: wall
    with: {structure: counterfort, base.toe: 2.2}
    refused: base.width
  - name: a reversed L has its stem at the very end
    design: wall
    with: {base.toe: 2.2}
    items: {normal.heel.steel: not_applicable}
  - name: a key flush with the heel
    design: wall
    with: {key: {depth: 0.3, width: 0.3, offset: 2.2}}
    values: {has.key: true}
  - name: water up to the ground
    # 9.8 × 3² / 2
    design: wall
    with: {water.behind: 3.0, backfill.saturated_weight: 18}
    values: {water.horizontal: 44.1}
  - name: a section at the foot of the body
    design: gravity
    with: {wall.extra_section: 3.0}
    values: {body.extra: 3}
