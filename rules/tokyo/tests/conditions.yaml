# 資料6 1: a design that is silent takes the conditions of 資料7 Ⅰ, and so has its printed results.
designs:
  silent:
    structure: cantilever
    wall: {height: 3.45, embedment: 0.45, top_width: 0.30, bottom_width: 0.30}
    base: {width: 2.90, thickness: 0.30, toe: 0}
tests:
  - name: the standard conditions
    design: silent
    verdict: incomplete
    items:
      normal.overturning: {status: pass, value: 4.729}
      normal.sliding: {status: pass, value: 1.520}
      normal.bearing: {status: unknown, missing: foundation.allowable_bearing}
  - name: a named foundation soil replaces the standard friction
    # 0.3 × 217.367 / 57.190
    design: silent
    with: {foundation: {soil: clay, gravel_bed: true}}
    items: {normal.sliding: {status: fail, value: 1.140}}
  - name: clay without a gravel bed does not fall back on it
    design: silent
    with: {foundation.soil: clay}
    items: {normal.sliding: unknown}
  - name: nor does ground tested at φ = 0
    design: silent
    with: {foundation.friction_angle: 0}
    items: {normal.sliding: unknown}
  - name: gravel backfill takes 別表第二
    # 0.35 × (18 × 3.45² / 2 + 9.8 × 3.45)
    design: silent
    with: {backfill.soil: gravel}
    values: {normal.horizontal: 49.326}
  - name: sandy backfill takes 別表第二
    # 0.4 × (17 × 3.45² / 2 + 9.8 × 3.45)
    design: silent
    with: {backfill.soil: sandy}
    values: {normal.horizontal: 53.993}
  - name: clay backfill takes 別表第二
    # 0.5 × (16 × 3.45² / 2 + 9.8 × 3.45)
    design: silent
    with: {backfill.soil: clay}
    values: {normal.horizontal: 64.515}
  - name: the standard friction is not for clay ground
    design: silent
    with: {foundation.ground: stiff_clay}
    items: {normal.sliding: {status: unknown, missing: foundation.friction}}
  - name: nor for loam
    design: silent
    with: {foundation.ground: loam}
    items: {normal.sliding: {status: unknown, missing: foundation.friction}}
  - name: nor where a cohesion is given
    design: silent
    with: {foundation.cohesion: 30}
    items: {normal.sliding: {status: unknown, missing: foundation.friction}}
  - name: nor an unconfined strength
    design: silent
    with: {foundation.unconfined_strength: 60}
    items: {normal.sliding: {status: unknown, missing: foundation.friction}}
  - name: but it is for sand
    design: silent
    with: {foundation.ground: dense_sand}
    items: {normal.sliding: {status: pass, value: 1.520}}
  - name: with table 2 the surcharge's thrust acts at half the height
    # 0.4 × 17 × 3.45³/6 + 0.4 × 10 × 3.45²/2
    design: silent
    with: {backfill: {soil: sandy, surcharge: 10}}
    values: {normal.overturning_moment: 70.344}
