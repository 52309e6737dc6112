# The tables of 第3節 1, cell by cell.
designs:
  t_wall:
    structure: cantilever
    wall: {height: 4, embedment: 1, top_width: 0.4, bottom_width: 0.4}
    base: {width: 3, thickness: 0.5, toe: 0.6}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D25, spacing: 250, cover_to_center: 100}
      toe: {size: D16, spacing: 250, cover_to_center: 110}
      heel: {size: D19, spacing: 250, cover_to_center: 110}
    backfill: {unit_weight: 19, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 200}
    drainage: {hole_diameter: 75, area_per_hole: 3}
tests:
  - {name: gravel fill, design: t_wall, with: {backfill: {soil: gravel, unit_weight: null, friction_angle: null}}, values: {backfill.friction_angle: 35, backfill.unit_weight: 20}}
  - {name: sandy fill, design: t_wall, with: {backfill: {soil: sandy, unit_weight: null, friction_angle: null}}, values: {backfill.friction_angle: 30, backfill.unit_weight: 19}}
  - {name: clay fill, design: t_wall, with: {backfill: {soil: clay, unit_weight: null, friction_angle: null}}, values: {backfill.friction_angle: 25, backfill.unit_weight: 18}}
  - {name: loose gravel ground, design: t_wall, with: {backfill: {soil: gravel, unit_weight: null, friction_angle: null, state: loose}}, values: {backfill.unit_weight: 18}}
  - {name: loose sandy ground, design: t_wall, with: {backfill: {soil: sandy, unit_weight: null, friction_angle: null, state: loose}}, values: {backfill.unit_weight: 17}}
  - {name: loose clay ground, design: t_wall, with: {backfill: {soil: clay, unit_weight: null, friction_angle: null, state: loose}}, values: {backfill.unit_weight: 14}}
  - {name: no table over 8 m, design: t_wall, with: {backfill: {soil: sandy, unit_weight: null, friction_angle: null}, wall.height: 8.01}, items: {normal.sliding: unknown}}
  - {name: bearing of hard_rock, design: t_wall, with: {foundation: {ground: hard_rock, allowable_bearing: null}}, items: {normal.bearing: {limit: 1000}}}
  - {name: bearing of cracked_rock, design: t_wall, with: {foundation: {ground: cracked_rock, allowable_bearing: null}}, items: {normal.bearing: {limit: 600}}}
  - {name: bearing of soft_rock, design: t_wall, with: {foundation: {ground: soft_rock, allowable_bearing: null}}, items: {normal.bearing: {limit: 300}}}
  - {name: bearing of hardpan, design: t_wall, with: {foundation: {ground: hardpan, allowable_bearing: null}}, items: {normal.bearing: {limit: 300}}}
  - {name: bearing of dense_gravel, design: t_wall, with: {foundation: {ground: dense_gravel, allowable_bearing: null}}, items: {normal.bearing: {limit: 600}}}
  - {name: bearing of gravel, design: t_wall, with: {foundation: {ground: gravel, allowable_bearing: null}}, items: {normal.bearing: {limit: 300}}}
  - {name: bearing of dense_sand, design: t_wall, with: {foundation: {ground: dense_sand, allowable_bearing: null}}, items: {normal.bearing: {limit: 300}}}
  - {name: bearing of medium_sand, design: t_wall, with: {foundation: {ground: medium_sand, allowable_bearing: null}}, items: {normal.bearing: {limit: 200}}}
  - {name: bearing of very_stiff_clay, design: t_wall, with: {foundation: {ground: very_stiff_clay, allowable_bearing: null}}, items: {normal.bearing: {limit: 200}}}
  - {name: bearing of stiff_clay, design: t_wall, with: {foundation: {ground: stiff_clay, allowable_bearing: null}}, items: {normal.bearing: {limit: 100}}}
  - {name: sandy at N = 30, design: t_wall, with: {foundation: {soil: sandy, n_value: 30, allowable_bearing: null}}, items: {normal.bearing: {limit: 300}}}
  - {name: sandy at N = 20, design: t_wall, with: {foundation: {soil: sandy, n_value: 20, allowable_bearing: null}}, items: {normal.bearing: {limit: 200}}}
  - {name: sandy at N = 19, design: t_wall, with: {foundation: {soil: sandy, n_value: 19, allowable_bearing: null}}, items: {normal.bearing: unknown}}
  - {name: clay at N = 15, design: t_wall, with: {foundation: {soil: clay, n_value: 15, allowable_bearing: null}}, items: {normal.bearing: {limit: 200}}}
  - {name: clay at N = 10, design: t_wall, with: {foundation: {soil: clay, n_value: 10, allowable_bearing: null}}, items: {normal.bearing: {limit: 100}}}
  - {name: the worse of the name and the N value, design: t_wall, with: {foundation: {ground: dense_sand, n_value: 22, allowable_bearing: null}}, items: {normal.bearing: {limit: 200}}}
  - {name: friction on rock, design: t_wall, with: {foundation: {soil: rock, gravel_bed: true, friction: null}}, values: {base_friction: 0.7}}
  - {name: friction on gravel, design: t_wall, with: {foundation: {soil: gravel, gravel_bed: true, friction: null}}, values: {base_friction: 0.6}}
  - {name: friction on sandy, design: t_wall, with: {foundation: {soil: sandy, gravel_bed: true, friction: null}}, values: {base_friction: 0.6}}
  - {name: friction on clay, design: t_wall, with: {foundation: {soil: clay, gravel_bed: true, friction: null}}, values: {base_friction: 0.5}}
  - {name: a precast base on rock, design: t_wall, with: {base.precast: true, foundation: {soil: rock, friction: null}}, values: {base_friction: 0.6}}
  - {name: sand with no bed, design: t_wall, with: {foundation: {soil: sandy, gravel_bed: false, friction: null}}, items: {normal.sliding: unknown}}
  - {name: the friction of rock on ground with no name, design: t_wall, with: {foundation.friction: 0.7}, items: {foundation.unnamed_friction: review}}
  - {name: ordinary on type I, design: t_wall, with: {seismic: {required: true, importance: ordinary, ground_type: I}}, values: {seismic.coefficient: 0.12}}
  - {name: ordinary on type II, design: t_wall, with: {seismic: {required: true, importance: ordinary, ground_type: II}}, values: {seismic.coefficient: 0.15}}
  - {name: ordinary on type III, design: t_wall, with: {seismic: {required: true, importance: ordinary, ground_type: III}}, values: {seismic.coefficient: 0.18}}
  - {name: important on type I, design: t_wall, with: {seismic: {required: true, importance: important, ground_type: I}}, values: {seismic.coefficient: 0.16}}
  - {name: important on type II, design: t_wall, with: {seismic: {required: true, importance: important, ground_type: II}}, values: {seismic.coefficient: 0.2}}
  - {name: important on type III, design: t_wall, with: {seismic: {required: true, importance: important, ground_type: III}}, values: {seismic.coefficient: 0.24}}
  - {name: 8 m needs no earthquake, design: t_wall, with: {wall.height: 8}, items: {seismic.sliding: not_applicable}}
  - {name: more does, design: t_wall, with: {wall.height: 8.01, seismic.ground_type: I}, items: {seismic.sliding: {limit: 1.2}, seismic.eccentricity: {limit: 1}, seismic.bearing: {limit: 300}}}
  - {name: a coefficient under the table's, design: t_wall, with: {seismic: {ground_type: II, coefficient: 0.14}}, items: {seismic.coefficient: fail}}
  - {name: one at it, design: t_wall, with: {seismic: {ground_type: II, coefficient: 0.15}}, items: {seismic.coefficient: pass, seismic.stem.steel: {limit: 300}}}
  - {name: concrete of 24, design: t_wall, with: {concrete.strength: 24}, items: {normal.stem.concrete: {limit: 8}, normal.stem.shear: {limit: 0.23}, normal.stem.bond: {limit: 1.6}}}
  - {name: concrete of 27, design: t_wall, with: {concrete.strength: 27}, items: {normal.stem.concrete: {limit: 9}, normal.stem.shear: {limit: 0.24}, normal.stem.bond: {limit: 1.7}}}
  - {name: concrete of 30, design: t_wall, with: {concrete.strength: 30}, items: {normal.stem.concrete: {limit: 10}, normal.stem.shear: {limit: 0.25}, normal.stem.bond: {limit: 1.8}}}
  - {name: concrete of 40, design: t_wall, with: {concrete.strength: 40}, items: {normal.stem.concrete: {limit: 14}, normal.stem.shear: {limit: 0.27}, normal.stem.bond: {limit: 2}}}
  - {name: concrete under the table, design: t_wall, with: {concrete.strength: 21}, verdict: incomplete}
