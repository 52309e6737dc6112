# What counts as having a footing or a key. A footing that is partly described is not taken for none.
designs:
  cantilever:
    structure: cantilever
    wall: {height: 3, embedment: 0.4, top_width: 0.25, bottom_width: 0.4, front_batter: 0}
    base: {width: 2.8, thickness: 0.4, toe: 0.6}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D16, spacing: 200, cover_to_center: 70}
      toe: {size: D16, spacing: 200, cover_to_center: 90}
      heel: {size: D16, spacing: 200, cover_to_center: 90}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.5, allowable_bearing: 150}
tests:
  - {name: a reinforced wall always has one, structure: cantilever, values: {has.footing: true}}
  - {name: a width alone, structure: gravity, with: {base: {width: 2}}, values: {has.footing: true}}
  - {name: a thickness alone, structure: gravity, with: {base: {thickness: 0.4}}, values: {has.footing: true}}
  - {name: a wall with no key, design: cantilever, items: {normal.sliding_without_key: not_applicable}}
