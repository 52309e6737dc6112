# 盛土規制法施行令 別表第二: P = K·γ·h²/2 at h/3 and K·q·h at h/2, with all of the surcharge.
# Forces are in kN and m per metre of wall, with x from the toe; sections are in mm.
designs:
  t_wall:
    structure: cantilever
    wall: {height: 4.0, embedment: 0.6, top_width: 0.25, bottom_width: 0.40, front_batter: 0.02}
    base: {width: 3.0, thickness: 0.45, toe: 0.5}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D19, spacing: 200, cover_to_center: 70}
      stem_upper: {size: D13, spacing: 200, cover_to_center: 60, depth: 2.0}
      toe: {size: D16, spacing: 200, cover_to_center: 80}
      heel: {size: D19, spacing: 200, cover_to_center: 90}
    backfill: {soil: gravel, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 200}
    drainage: {hole_diameter: 75, area_per_hole: 3}
tests:
  - name: gravel
    # P = 0.35 × (18 × 8 + 40); δ on the stem is 2/3 of 24°
    # W = 218.59, W·x = 373.44; K = 0.3500, Ph = 64.40 at y = 1.478; e = 0.227
    # stem: M = 65.92, S = 49.77, d = 330, As = 1432, k = 0.3016
    design: t_wall
    with: {backfill.soil: gravel}
    items:
      normal.overturning: {status: pass, value: 3.923, limit: 1.5}
      normal.sliding: {status: pass, value: 2.037, limit: 1.5}
      normal.stem.steel: {status: pass, value: 155.0, limit: 215}
  - name: sandy
    # P = 0.40 × (17 × 8 + 40); δ on the stem is 2/3 of 20°
    # W = 211.00, W·x = 358.78; K = 0.4000, Ph = 70.40 at y = 1.485; e = 0.295
    # stem: M = 73.46, S = 55.20, d = 330, As = 1432, k = 0.3016
    design: t_wall
    with: {backfill.soil: sandy}
    items:
      normal.overturning: {status: pass, value: 3.432, limit: 1.5}
      normal.sliding: {status: pass, value: 1.798, limit: 1.5}
      normal.stem.steel: {status: pass, value: 172.8, limit: 215}
  - name: clay
    # P = 0.50 × (16 × 8 + 40); δ on the stem is 2/3 of 16°
    # W = 203.40, W·x = 344.12; K = 0.5000, Ph = 84.00 at y = 1.492; e = 0.424
    # stem: M = 89.19, S = 66.68, d = 330, As = 1432, k = 0.3016
    design: t_wall
    with: {backfill.soil: clay}
    items:
      normal.overturning: {status: pass, value: 2.746, limit: 1.5}
      normal.sliding: {status: fail, value: 1.453, limit: 1.5}
      normal.stem.steel: {status: pass, value: 209.7, limit: 215}
  - name: the table does not hold with sloping ground
    design: t_wall
    with: {backfill.slope_angle: 1}
    verdict: incomplete
    items: {normal.sliding: {status: unknown, missing: backfill.friction_angle}}
  - name: the table does not hold with water
    design: t_wall
    with: {water.behind: 1, backfill.saturated_weight: 20}
    verdict: incomplete
    items: {normal.sliding: {status: unknown, missing: backfill.friction_angle}}
  - name: the table does not hold with a strip load
    design: t_wall
    with: {strip: {load: 10, offset: 3, width: 1}}
    verdict: incomplete
    items: {normal.sliding: {status: unknown, missing: backfill.friction_angle}}
  - name: a tested angle replaces the table
    # Rankine: (18 × 8 + 40) / 3
    design: t_wall
    with: {backfill.friction_angle: 30}
    values: {normal.horizontal: 61.333}
  - name: the table's coefficient with another unit weight is left to a person
    design: t_wall
    with: {backfill.unit_weight: 19}
    items: {backfill.mixed_constants: review}
  - name: a lighter unit weight does not lower the thrust
    # 0.4 × 17 × 4² / 2
    design: t_wall
    with: {backfill: {soil: sandy, unit_weight: 12}}
    values: {normal.thrust.soil: 54.4, backfill.unit_weight: 12}
    items: {backfill.table_use: not_applicable}
  - name: a heavier one raises it
    # 0.4 × 20 × 4² / 2
    design: t_wall
    with: {backfill: {soil: sandy, unit_weight: 20}}
    values: {normal.thrust.soil: 64}
  - name: the table is for fill
    design: t_wall
    with: {backfill: {soil: sandy, state: dense}}
    verdict: incomplete
    items: {normal.sliding: unknown}
