# 建築基準法施行令 第74条, 第90条 and 第91条, and 平成12年建設省告示第1450号.
# Compression is F/3. Shear is F/30 up to 21, then 0.49 + F/100. Steel is F/1.5, capped at 155, 215 or 195.
# Bond is F/10 up to 22.5, then 1.35 + F/25; for top bars, such as this heel's, F/15 and then 0.9 + 2F/75.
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
  - name: concrete of 12 N/mm²
    design: wall
    with: {concrete.strength: 12}
    items:
      concrete.strength: pass
      normal.stem.concrete: {limit: 4}
      normal.stem.shear: {limit: 0.4}
      normal.stem.bond: {limit: 1.2}
      normal.heel.bond: {limit: 0.8}
  - name: concrete of 18 N/mm²
    design: wall
    with: {concrete.strength: 18}
    items:
      concrete.strength: pass
      normal.stem.concrete: {limit: 6}
      normal.stem.shear: {limit: 0.6}
      normal.stem.bond: {limit: 1.8}
      normal.heel.bond: {limit: 1.2}
  - name: concrete of 21 N/mm²
    design: wall
    with: {concrete.strength: 21}
    items:
      concrete.strength: pass
      normal.stem.concrete: {limit: 7}
      normal.stem.shear: {limit: 0.7}
      normal.stem.bond: {limit: 2.1}
      normal.heel.bond: {limit: 1.4}
  - name: concrete of 21.5 N/mm²
    design: wall
    with: {concrete.strength: 21.5}
    items:
      concrete.strength: pass
      normal.stem.concrete: {limit: 7.167}
      normal.stem.shear: {limit: 0.705}
      normal.stem.bond: {limit: 2.15}
      normal.heel.bond: {limit: 1.433}
  - name: concrete of 22.5 N/mm²
    design: wall
    with: {concrete.strength: 22.5}
    items:
      concrete.strength: pass
      normal.stem.concrete: {limit: 7.5}
      normal.stem.shear: {limit: 0.715}
      normal.stem.bond: {limit: 2.25}
      normal.heel.bond: {limit: 1.5}
  - name: concrete of 24 N/mm²
    design: wall
    with: {concrete.strength: 24}
    items:
      concrete.strength: pass
      normal.stem.concrete: {limit: 8}
      normal.stem.shear: {limit: 0.73}
      normal.stem.bond: {limit: 2.31}
      normal.heel.bond: {limit: 1.54}
  - name: concrete of 36 N/mm²
    design: wall
    with: {concrete.strength: 36}
    items:
      concrete.strength: pass
      normal.stem.concrete: {limit: 12}
      normal.stem.shear: {limit: 0.85}
      normal.stem.bond: {limit: 2.79}
      normal.heel.bond: {limit: 1.86}
  - name: concrete under 12 N/mm²
    design: wall
    with: {concrete.strength: 11.9}
    verdict: fail
    items: {concrete.strength: fail}
  - name: heel bars over less than 30 cm of concrete are not top bars
    design: wall
    with: {bars.heel.cover_to_center: 101}
    items: {normal.heel.bond: {limit: 2.31}}
  - name: SR235 R16
    design: wall
    with: {steel.grade: SR235, bars.stem.size: R16, bars.heel.size: R16}
    items: {normal.stem.steel: {limit: 155}, normal.stem.bond: {limit: 0.7}}
  - name: SRR235 R16
    design: wall
    with: {steel.grade: SRR235, bars.stem.size: R16, bars.heel.size: R16}
    items: {normal.stem.steel: {limit: 155}, normal.stem.bond: {limit: 0.7}}
  - name: SR295 R32
    design: wall
    with: {steel.grade: SR295, bars.stem.size: R32, bars.heel.size: R32}
    items: {normal.stem.steel: {limit: 155}, normal.stem.bond: {limit: 0.7}}
  - name: SDR235 D16
    design: wall
    with: {steel.grade: SDR235, bars.stem.size: D16, bars.heel.size: D16}
    items: {normal.stem.steel: {limit: 156.667}}
  - name: SDR235 D29
    design: wall
    with: {steel.grade: SDR235, bars.stem.size: D29, bars.heel.size: D29}
    items: {normal.stem.steel: {limit: 156.667}}
  - name: SD295 D25
    design: wall
    with: {steel.grade: SD295, bars.stem.size: D25, bars.heel.size: D25}
    items: {normal.stem.steel: {limit: 196.667}}
  - name: SD295A D25
    design: wall
    with: {steel.grade: SD295A, bars.stem.size: D25, bars.heel.size: D25}
    items: {normal.stem.steel: {limit: 196.667}}
  - name: SD295B D25
    design: wall
    with: {steel.grade: SD295B, bars.stem.size: D25, bars.heel.size: D25}
    items: {normal.stem.steel: {limit: 196.667}}
  - name: SD295 D29
    design: wall
    with: {steel.grade: SD295, bars.stem.size: D29, bars.heel.size: D29}
    items: {normal.stem.steel: {limit: 195}}
  - name: SD345 D25
    design: wall
    with: {steel.grade: SD345, bars.stem.size: D25, bars.heel.size: D25}
    items: {normal.stem.steel: {limit: 215}}
  - name: SD345 D29
    design: wall
    with: {steel.grade: SD345, bars.stem.size: D29, bars.heel.size: D29}
    items: {normal.stem.steel: {limit: 195}}
  - name: SD390 D25
    design: wall
    with: {steel.grade: SD390, bars.stem.size: D25, bars.heel.size: D25}
    items: {normal.stem.steel: {limit: 215}}
  - name: SD390 D29
    design: wall
    with: {steel.grade: SD390, bars.stem.size: D29, bars.heel.size: D29}
    items: {normal.stem.steel: {limit: 195}}
  - name: mesh R6
    design: wall
    with: {steel.grade: mesh, bars.stem.size: R6, bars.heel.size: R6}
    items: {normal.stem.steel: {limit: 196.667}, normal.stem.bond: {limit: 0.7}}
