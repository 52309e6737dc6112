# 盛土規制法施行令 別表第三 and 建築基準法施行令 第93条.
# V = 24 × 1.78 + 2.2 × (18 × 2.6 + 10) = 167.68; H = (18 × 4.5 + 30) / 3 = 37; so Fs = 4.532 μ.
# Mr = 207.75 and Mo = 27 × 1 + 10 × 1.5, so e = 0.2615 and q = 109.166.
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
tests:
  - name: friction on rock
    design: wall
    with: {foundation: {friction: null, soil: rock}}
    items: {normal.sliding: {status: pass, value: 2.266}}
  - name: friction on gravel
    design: wall
    with: {foundation: {friction: null, soil: gravel}}
    items: {normal.sliding: {status: pass, value: 2.266}}
  - name: friction on sandy
    design: wall
    with: {foundation: {friction: null, soil: sandy}}
    items: {normal.sliding: {status: pass, value: 1.813}}
  - name: friction on clay
    design: wall
    with: {foundation: {friction: null, soil: clay, gravel_bed: true}}
    items: {normal.sliding: {status: fail, value: 1.360}}
  - name: clay without a gravel bed has no tabulated friction
    design: wall
    with: {foundation: {friction: null, soil: clay, gravel_bed: false}}
    verdict: incomplete
    items: {normal.sliding: unknown}
  - name: clay with no word of a gravel bed has no tabulated friction
    design: wall
    with: {foundation: {friction: null, soil: clay, gravel_bed: null}}
    verdict: incomplete
    items: {normal.sliding: unknown}
  - name: a tested angle gives tan φ
    design: wall
    with: {foundation: {friction: null, friction_angle: 25}}
    items: {normal.sliding: {value: 2.113}}
  - name: but no more than 0.6
    design: wall
    with: {foundation: {friction: null, friction_angle: 40}}
    items: {normal.sliding: {value: 2.719}}
  - name: a precast base has tan(2φ/3)
    design: wall
    with: {foundation: {friction: null, friction_angle: 30}, base.precast: true}
    items: {normal.sliding: {value: 1.649}}
  - name: bearing of bedrock
    design: wall
    with: {foundation: {allowable_bearing: null, ground: bedrock}}
    items: {normal.bearing: {status: pass, limit: 1000}}
  - name: bearing of cemented sand
    design: wall
    with: {foundation: {allowable_bearing: null, ground: cemented_sand}}
    items: {normal.bearing: {status: pass, limit: 500}}
  - name: bearing of hardpan
    design: wall
    with: {foundation: {allowable_bearing: null, ground: hardpan}}
    items: {normal.bearing: {status: pass, limit: 300}}
  - name: bearing of dense gravel
    design: wall
    with: {foundation: {allowable_bearing: null, ground: dense_gravel}}
    items: {normal.bearing: {status: pass, limit: 300}}
  - name: bearing of dense sand
    design: wall
    with: {foundation: {allowable_bearing: null, ground: dense_sand}}
    items: {normal.bearing: {status: pass, limit: 200}}
  - name: bearing of sand
    design: wall
    with: {foundation: {allowable_bearing: null, ground: sand}}
    items: {normal.bearing: {status: fail, limit: 50}, foundation.liquefaction: review}
  - name: bearing of stiff clay
    design: wall
    with: {foundation: {allowable_bearing: null, ground: stiff_clay}}
    items: {normal.bearing: {status: fail, limit: 100}}
  - name: bearing of clay
    design: wall
    with: {foundation: {allowable_bearing: null, ground: clay}}
    items: {normal.bearing: {status: fail, limit: 20}}
  - name: bearing of stiff loam
    design: wall
    with: {foundation: {allowable_bearing: null, ground: stiff_loam}}
    items: {normal.bearing: {status: fail, limit: 100}}
  - name: bearing of loam
    design: wall
    with: {foundation: {allowable_bearing: null, ground: loam}}
    items: {normal.bearing: {status: fail, limit: 50}}
  - name: bearing just enough
    design: wall
    with: {foundation.allowable_bearing: 109.17}
    items: {normal.bearing: {status: pass, value: 109.17}}
  - name: bearing just short
    design: wall
    with: {foundation.allowable_bearing: 109.16}
    items: {normal.bearing: fail}
  - name: friction just enough
    # 1.5 × 37 / 167.68 = 0.33099
    design: wall
    with: {foundation.friction: 0.3310}
    items: {normal.sliding: pass}
  - name: friction just short
    design: wall
    with: {foundation.friction: 0.3309}
    items: {normal.sliding: fail}
  - name: unknown ground is not assumed
    design: wall
    with: {foundation: null}
    verdict: incomplete
    items: {normal.sliding: unknown, normal.bearing: unknown}
  - name: improved ground is still calculated
    design: wall
    with: {foundation: {type: improved, allowable_bearing: 50}}
    items: {normal.bearing: fail, foundation.improvement: review}
  - name: piles are left to a person, and the wall does not pass
    design: wall
    with: {foundation.type: piles}
    verdict: incomplete
    items: {foundation.piles: review, foundation.stability: unknown}
  - name: the design's own friction above its soil's is used, and left to a person
    design: wall
    with: {foundation.soil: sandy}
    items: {normal.sliding: {status: pass, value: 2.266}, foundation.own_friction: review}
  - name: its own friction at its soil's
    design: wall
    with: {foundation.soil: gravel}
    items: {foundation.own_friction: not_applicable}
  - name: its own friction on clay with no gravel bed
    design: wall
    with: {foundation: {soil: clay, friction: 0.3}}
    items: {foundation.own_friction: review}
  - name: its own friction on loam
    design: wall
    with: {foundation.ground: loam}
    items: {foundation.own_friction: review}
  - name: the table's friction on clay with a gravel bed
    design: wall
    with: {foundation: {soil: clay, friction: 0.3, gravel_bed: true}}
    items: {foundation.own_friction: not_applicable}
  - name: its own friction above tan(2φ/3) under a precast base
    # tan 26° = 0.488
    design: wall
    with: {base.precast: true, foundation.friction_angle: 39}
    items: {foundation.own_friction: review}
  - name: its own friction below tan(2φ/3) under a precast base
    # tan 28° = 0.532
    design: wall
    with: {base.precast: true, foundation.friction_angle: 42}
    items: {foundation.own_friction: not_applicable}
  - name: its own friction under a precast base with no angle to hold it to
    design: wall
    with: {base.precast: true}
    items: {foundation.own_friction: review}
