# The bearing allowed (第7章 1.5(3)1), 表7-6, 表7-17 and 式7-24). The peak pressures are those of gravity.yaml.
designs:
  wall:
    structure: gravity
    wall: {height: 5, embedment: 0.5, top_width: 0.8, bottom_width: 3.3, front_batter: 0.5, joint_spacing: 10}
    concrete: {strength: 18}
    backfill: {unit_weight: 19, friction_angle: 30, surcharge: 10, freeboard: 1.5}
    foundation: {friction: 0.6}
    fence: {height: 2}
    debris: {slope_height: 22, slope_angle: 38, distance: 3, unit_weight: 17, friction_angle: 30}
    seismic: {importance: important, ground_type: II}
    drainage: {outer_diameter: 76, area_per_hole: 3}
tests:
  - {name: hard rock, design: wall, with: {foundation: {ground: hard_rock}}, items: {normal.bearing: {limit: 1000}}}
  - name: cracked rock
    design: wall
    with: {foundation: {ground: cracked_rock}}
    items: {normal.bearing: {limit: 600}}
  - {name: soft rock, design: wall, with: {foundation: {ground: soft_rock}}, items: {normal.bearing: {limit: 300}}}
  - {name: hardpan, design: wall, with: {foundation: {ground: hardpan}}, items: {normal.bearing: {limit: 300}}}
  - name: dense gravel
    design: wall
    with: {foundation: {ground: dense_gravel}}
    items: {normal.bearing: {limit: 600}}
  - {name: gravel, design: wall, with: {foundation: {ground: gravel}}, items: {normal.bearing: {limit: 300}}}
  - {name: dense sand, design: wall, with: {foundation: {ground: dense_sand}}, items: {normal.bearing: {limit: 300}}}
  - {name: medium sand, design: wall, with: {foundation: {ground: medium_sand}}, items: {normal.bearing: {limit: 200}}}
  - name: very stiff clay
    design: wall
    with: {foundation: {ground: very_stiff_clay}}
    items: {normal.bearing: {limit: 200}}
  - {name: stiff clay, design: wall, with: {foundation: {ground: stiff_clay}}, items: {normal.bearing: {limit: 100}}}
  - {name: loam has no row, design: wall, with: {foundation: {ground: loam}}, items: {normal.bearing: unknown}}
  - {name: sand has no row, design: wall, with: {foundation: {ground: sand}}, items: {normal.bearing: unknown}}
  - {name: clay has no row, design: wall, with: {foundation: {ground: clay}}, items: {normal.bearing: unknown}}

  # By N value and unconfined strength. A figure on the border of two rows has the higher.
  - name: sandy N 19.9
    design: wall
    with: {foundation: {soil: sandy, n_value: 19.9}}
    items: {normal.bearing: unknown}
  - name: sandy N 20
    design: wall
    with: {foundation: {soil: sandy, n_value: 20}}
    items: {normal.bearing: {limit: 200}}
  - name: sandy N 29.9
    design: wall
    with: {foundation: {soil: sandy, n_value: 29.9}}
    items: {normal.bearing: {limit: 200}}
  - name: sandy N 30
    design: wall
    with: {foundation: {soil: sandy, n_value: 30}}
    items: {normal.bearing: {limit: 300}}
  - name: sandy N 50
    design: wall
    with: {foundation: {soil: sandy, n_value: 50}}
    items: {normal.bearing: {limit: 300}}
  - name: sandy N 51
    design: wall
    with: {foundation: {soil: sandy, n_value: 51}}
    items: {normal.bearing: {limit: 300}}
  - {name: clay N 9.9, design: wall, with: {foundation: {soil: clay, n_value: 9.9}}, items: {normal.bearing: unknown}}
  - name: clay N 10
    design: wall
    with: {foundation: {soil: clay, n_value: 10}}
    items: {normal.bearing: {limit: 100}}
  - name: clay N 14.9
    design: wall
    with: {foundation: {soil: clay, n_value: 14.9}}
    items: {normal.bearing: {limit: 100}}
  - name: clay N 15
    design: wall
    with: {foundation: {soil: clay, n_value: 15}}
    items: {normal.bearing: {limit: 200}}
  - name: clay N 30
    design: wall
    with: {foundation: {soil: clay, n_value: 30}}
    items: {normal.bearing: {limit: 200}}
  - name: clay N 31
    design: wall
    with: {foundation: {soil: clay, n_value: 31}}
    items: {normal.bearing: {limit: 200}}
  - {name: gravel N 50, design: wall, with: {foundation: {soil: gravel, n_value: 50}}, items: {normal.bearing: unknown}}
  - name: clay qu 99
    design: wall
    with: {foundation: {soil: clay, unconfined_strength: 99}}
    items: {normal.bearing: unknown}
  - name: clay qu 100
    design: wall
    with: {foundation: {soil: clay, unconfined_strength: 100}}
    items: {normal.bearing: {limit: 100}}
  - name: clay qu 199
    design: wall
    with: {foundation: {soil: clay, unconfined_strength: 199}}
    items: {normal.bearing: {limit: 100}}
  - name: clay qu 200
    design: wall
    with: {foundation: {soil: clay, unconfined_strength: 200}}
    items: {normal.bearing: {limit: 200}}
  - name: clay qu 400
    design: wall
    with: {foundation: {soil: clay, unconfined_strength: 400}}
    items: {normal.bearing: {limit: 200}}
  - name: clay qu 401
    design: wall
    with: {foundation: {soil: clay, unconfined_strength: 401}}
    items: {normal.bearing: {limit: 200}}
  - name: rock qu 999
    design: wall
    with: {foundation: {soil: rock, unconfined_strength: 999}}
    items: {normal.bearing: unknown}
  - name: rock qu 1000
    design: wall
    with: {foundation: {soil: rock, unconfined_strength: 1000}}
    items: {normal.bearing: {limit: 300}}
  - name: the table serves a wall of 8 m
    design: wall
    with: {wall: {height: 8}, foundation: {ground: hard_rock}}
    values: {foundation.allowable_bearing: 1000}
  - name: but no higher one
    design: wall
    with: {wall: {height: 8.01}, foundation: {ground: hard_rock}}
    values: {foundation.allowable_bearing: null}
  - name: unknown ground
    design: wall
    verdict: incomplete
    items: {normal.bearing: unknown, seismic.bearing: unknown, impact.bearing: unknown, deposit.bearing: unknown}

  # Where the data disagree, the least value holds.
  - name: dense sand of N 25
    design: wall
    with: {foundation: {ground: dense_sand, n_value: 25}}
    items: {normal.bearing: {limit: 200}}
  - name: medium sand of N 40
    design: wall
    with: {foundation: {ground: medium_sand, n_value: 40}}
    items: {normal.bearing: {limit: 200}}
  - name: dense sand of N 8 is in no row
    design: wall
    with: {foundation: {ground: dense_sand, n_value: 8}}
    items: {normal.bearing: unknown}
  - name: clay of qu 300 and N 12
    design: wall
    with: {foundation: {soil: clay, unconfined_strength: 300, n_value: 12}}
    items: {normal.bearing: {limit: 100}}
  - name: hard rock of qu 1500
    design: wall
    with: {foundation: {ground: hard_rock, unconfined_strength: 1500}}
    items: {normal.bearing: {limit: 300}}
  - name: the table has no N for gravel
    design: wall
    with: {foundation: {ground: dense_gravel, n_value: 40}}
    items: {normal.bearing: {limit: 600}}

  # The load cases.
  - name: a tabulated value is raised by half
    design: wall
    with: {foundation: {ground: medium_sand}}
    items:
      normal.bearing: {limit: 200}
      seismic.bearing: {limit: 300}
      impact.bearing: {limit: 300}
      deposit.bearing: {limit: 300}
  - name: a tested value replaces the table
    design: wall
    with: {foundation: {ground: hard_rock, allowable_bearing: 150}}
    items:
      normal.bearing: {limit: 150}
      seismic.bearing: {limit: 225}
      impact.bearing: {limit: 225}
      deposit.bearing: {limit: 225}
  - name: an ultimate capacity of 600 over 3, 2, 1 and 2
    design: wall
    with: {foundation: {ultimate_bearing: 600}}
    given: {normal.load.live: false, seismic.load.live: false}
    items:
      normal.bearing: {status: pass, value: 124.63, limit: 200}
      seismic.bearing: {status: pass, value: 76.258, limit: 300}
      impact.bearing: {status: pass, value: 124.07, limit: 600}
      deposit.bearing: {status: pass, value: 107.84, limit: 300}
  - name: an ultimate capacity of 150 over 3, 2, 1 and 2
    design: wall
    with: {foundation: {ultimate_bearing: 150}}
    given: {normal.load.live: false, seismic.load.live: false}
    items:
      normal.bearing: {status: fail, value: 124.63, limit: 50}
      seismic.bearing: {status: fail, value: 76.258, limit: 75}
      impact.bearing: {status: pass, value: 124.07, limit: 150}
      deposit.bearing: {status: fail, value: 107.84, limit: 75}
  - name: given both, the normal case takes the lower allowable value
    design: wall
    with: {foundation: {ultimate_bearing: 600, allowable_bearing: 150}}
    items: {normal.bearing: {limit: 150}}
  - name: or the lower third of the ultimate
    design: wall
    with: {foundation: {ultimate_bearing: 600, allowable_bearing: 250}}
    items:
      normal.bearing: {limit: 200}
      seismic.bearing: {limit: 300}
      impact.bearing: {limit: 600}
      deposit.bearing: {limit: 300}
  - name: no capacity holds a resultant outside the base
    # d = -0.809.
    design: wall
    with: {wall: {top_width: 0.5, bottom_width: 1.5, front_batter: 0.2}, foundation: {ultimate_bearing: 9000}}
    items: {impact.bearing: fail}
  - name: an ultimate capacity over three times the allowable
    design: wall
    with: {foundation: {ultimate_bearing: 600, allowable_bearing: 199}}
    items: {foundation.bearing_pair: review}
  - name: a third that is rounded down
    design: wall
    with: {foundation: {ultimate_bearing: 1000, allowable_bearing: 333}}
    items: {foundation.bearing_pair: not_applicable}
