# 資料6 1(8), and the weep holes of 盛土規制法施行令 第12条.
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
  - name: outer bars not described are left to a person
    design: wall
    items: {cover.outer_bars: review}
  - name: outer bars described
    design: wall
    with: {bars.stem.outer_size: D13, bars.heel.outer_size: D13}
    items: {cover.outer_bars: not_applicable}
  - name: a key's outer bars not described
    design: wall
    with: {bars.stem.outer_size: D13, bars.heel.outer_size: D13, key: {depth: 0.3, width: 0.3, offset: 1.1}}
    items: {cover.outer_bars: review}
