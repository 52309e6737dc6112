# 盛土規制法施行令 第12条 and 建築基準法施行令 第79条.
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
  - name: weep holes at both limits
    design: wall
    items: {drainage.diameter: pass, drainage.area: pass, drainage.layer: review}
  - name: weep holes too small and too few
    design: wall
    with: {drainage: {hole_diameter: 74.9, area_per_hole: 3.01}}
    verdict: fail
    items: {drainage.diameter: fail, drainage.area: fail}
  - name: weep holes not described
    design: wall
    with: {drainage: null}
    verdict: incomplete
    items: {drainage.diameter: unknown, drainage.area: unknown}
  - name: cover at its limits
    # A D16 bar is 15.9 mm across.
    design: wall
    with: {bars.stem.cover_to_center: 47.95, bars.heel.cover_to_center: 67.95}
    items: {cover.stem: {status: pass, value: 40}, cover.heel: {status: pass, value: 60}}
  - name: cover just short
    design: wall
    with: {bars.stem.cover_to_center: 47.9, bars.heel.cover_to_center: 67.9}
    items: {cover.stem: fail, cover.heel: fail}
  - name: cover is measured to the outermost bars
    # 60 − 15.9/2 − 12.7
    design: wall
    with: {bars.stem: {cover_to_center: 60, outer_size: D13}}
    items: {cover.stem: {status: fail, value: 39.35}}
  - name: a key's cover at its limit
    design: wall
    with: {key: {depth: 0.3, width: 0.3, offset: 1.1}, bars.key: {size: D13, spacing: 200, cover_to_center: 66.35}}
    items: {cover.key: {status: pass, value: 60}}
  - name: a key's cover just short
    design: wall
    with: {key: {depth: 0.3, width: 0.3, offset: 1.1}, bars.key: {size: D13, spacing: 200, cover_to_center: 66.3}}
    items: {cover.key: fail}
  - name: cover is also measured to the far face, where the stem is thinnest
    # 110 − 70 − 15.9/2
    design: wall
    with: {wall.top_width: 0.11}
    items: {cover.stem: {status: fail, value: 32.05}}
  - name: the stem's main bars end at the upper section
    # There it is 205 mm thick. Above, 110 − 55 − 12.7/2 equals the near cover.
    design: wall
    with: {wall.top_width: 0.11, bars.stem_upper: {size: D13, spacing: 200, cover_to_center: 55, depth: 1.3}}
    items: {cover.stem: {status: pass, value: 62.05}, cover.stem_upper: {status: pass, value: 48.65}}
  - name: bars near the far face of a heel
    # 400 − 350 − 15.9/2
    design: wall
    with: {bars.heel.cover_to_center: 350}
    items: {cover.heel: {status: fail, value: 42.05}}
