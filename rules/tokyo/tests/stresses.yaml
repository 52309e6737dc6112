# 資料6 1(6). Other strengths follow 表7-9(1) of Shiga's steep-slope guideline; other steels, 建築基準法施行令 第90条.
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
  - name: concrete of 21 N/mm²
    design: wall
    with: {concrete.strength: 21}
    items: {normal.stem.concrete: {limit: 7}, normal.stem.shear: {limit: 0.36}}
  - name: concrete of 22.5 N/mm²
    design: wall
    with: {concrete.strength: 22.5}
    items: {normal.stem.concrete: {limit: 7.5}, normal.stem.shear: {limit: 0.375}}
  - name: concrete of 24 N/mm²
    design: wall
    with: {concrete.strength: 24}
    items: {normal.stem.concrete: {limit: 8}, normal.stem.shear: {limit: 0.39}}
  - name: concrete of 27 N/mm²
    design: wall
    with: {concrete.strength: 27}
    items: {normal.stem.concrete: {limit: 9}, normal.stem.shear: {limit: 0.42}}
  - name: concrete of 30 N/mm²
    design: wall
    with: {concrete.strength: 30}
    items: {normal.stem.concrete: {limit: 10}, normal.stem.shear: {limit: 0.45}}
  - name: concrete of 36 N/mm²
    design: wall
    with: {concrete.strength: 36}
    items: {normal.stem.concrete: {limit: 10}, normal.stem.shear: {limit: 0.45}}
  - name: under 21 N/mm² there is no allowable shear
    design: wall
    with: {concrete.strength: 20.9}
    verdict: incomplete
    items: {normal.stem.shear: unknown}
  - name: concrete under 12 N/mm²
    design: wall
    with: {concrete.strength: 11.9}
    items: {concrete.strength: fail}
  - name: SD295 D25
    design: wall
    with: {steel.grade: SD295, bars.stem.size: D25, bars.heel.size: D25, seismic.required: true}
    items: {normal.stem.steel: {limit: 196}, seismic.stem.steel: {limit: 294}}
  - name: SD295A D25
    design: wall
    with: {steel.grade: SD295A, bars.stem.size: D25, bars.heel.size: D25, seismic.required: true}
    items: {normal.stem.steel: {limit: 196}, seismic.stem.steel: {limit: 294}}
  - name: SD295B D25
    design: wall
    with: {steel.grade: SD295B, bars.stem.size: D25, bars.heel.size: D25, seismic.required: true}
    items: {normal.stem.steel: {limit: 196}, seismic.stem.steel: {limit: 294}}
  - name: SD295 D29
    design: wall
    with: {steel.grade: SD295, bars.stem.size: D29, bars.heel.size: D29, seismic.required: true}
    items: {normal.stem.steel: {limit: 195}, seismic.stem.steel: {limit: 292.5}}
  - name: SD345 D25
    design: wall
    with: {steel.grade: SD345, bars.stem.size: D25, bars.heel.size: D25, seismic.required: true}
    items: {normal.stem.steel: {limit: 215}, seismic.stem.steel: {limit: 322.5}}
  - name: SD345 D29
    design: wall
    with: {steel.grade: SD345, bars.stem.size: D29, bars.heel.size: D29, seismic.required: true}
    items: {normal.stem.steel: {limit: 195}, seismic.stem.steel: {limit: 292.5}}
  - name: SD390 D25
    design: wall
    with: {steel.grade: SD390, bars.stem.size: D25, bars.heel.size: D25, seismic.required: true}
    items: {normal.stem.steel: {limit: 215}, seismic.stem.steel: {limit: 322.5}}
  - name: SR235 R16
    design: wall
    with: {steel.grade: SR235, bars.stem.size: R16, bars.heel.size: R16, seismic.required: true}
    items: {normal.stem.steel: {limit: 155}, seismic.stem.steel: {limit: 232.5}}
