# JIS G 3112, at one bar a metre: mm, mm and cm². Round bars are πd and πd²/4.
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
  - name: D10
    design: wall
    with: {bars.stem: {size: D10, spacing: 1000}}
    values: {bars.stem.diameter: 9.53, bars.stem.perimeter: 29.9, bars.stem.area: 0.7133}
  - name: D13
    design: wall
    with: {bars.stem: {size: D13, spacing: 1000}}
    values: {bars.stem.diameter: 12.7, bars.stem.perimeter: 39.9, bars.stem.area: 1.267}
  - name: D16
    design: wall
    with: {bars.stem: {size: D16, spacing: 1000}}
    values: {bars.stem.diameter: 15.9, bars.stem.perimeter: 50.0, bars.stem.area: 1.986}
  - name: D19
    design: wall
    with: {bars.stem: {size: D19, spacing: 1000}}
    values: {bars.stem.diameter: 19.1, bars.stem.perimeter: 60.0, bars.stem.area: 2.865}
  - name: D22
    design: wall
    with: {bars.stem: {size: D22, spacing: 1000}}
    values: {bars.stem.diameter: 22.2, bars.stem.perimeter: 69.8, bars.stem.area: 3.871}
  - name: D25
    design: wall
    with: {bars.stem: {size: D25, spacing: 1000}}
    values: {bars.stem.diameter: 25.4, bars.stem.perimeter: 79.8, bars.stem.area: 5.067}
  - name: D29
    design: wall
    with: {bars.stem: {size: D29, spacing: 1000}}
    values: {bars.stem.diameter: 28.6, bars.stem.perimeter: 89.9, bars.stem.area: 6.424}
  - name: D32
    design: wall
    with: {bars.stem: {size: D32, spacing: 1000}}
    values: {bars.stem.diameter: 31.8, bars.stem.perimeter: 99.9, bars.stem.area: 7.942}
  - name: D35
    design: wall
    with: {bars.stem: {size: D35, spacing: 1000}}
    values: {bars.stem.diameter: 34.9, bars.stem.perimeter: 109.7, bars.stem.area: 9.566}
  - name: D38
    design: wall
    with: {bars.stem: {size: D38, spacing: 1000}}
    values: {bars.stem.diameter: 38.1, bars.stem.perimeter: 119.7, bars.stem.area: 11.4}
  - name: D41
    design: wall
    with: {bars.stem: {size: D41, spacing: 1000}}
    values: {bars.stem.diameter: 41.3, bars.stem.perimeter: 129.8, bars.stem.area: 13.4}
  - name: D51
    design: wall
    with: {bars.stem: {size: D51, spacing: 1000}}
    values: {bars.stem.diameter: 50.8, bars.stem.perimeter: 159.6, bars.stem.area: 20.27}
  - name: R4
    design: wall
    with: {steel.grade: SR235, bars.heel: null, bars.stem: {size: R4, spacing: 1000}}
    values: {bars.stem.diameter: 4, bars.stem.perimeter: 12.57, bars.stem.area: 0.1257}
  - name: R5
    design: wall
    with: {steel.grade: SR235, bars.heel: null, bars.stem: {size: R5, spacing: 1000}}
    values: {bars.stem.diameter: 5, bars.stem.perimeter: 15.71, bars.stem.area: 0.1963}
  - name: R6
    design: wall
    with: {steel.grade: SR235, bars.heel: null, bars.stem: {size: R6, spacing: 1000}}
    values: {bars.stem.diameter: 6, bars.stem.perimeter: 18.85, bars.stem.area: 0.2827}
  - name: R9
    design: wall
    with: {steel.grade: SR235, bars.heel: null, bars.stem: {size: R9, spacing: 1000}}
    values: {bars.stem.diameter: 9, bars.stem.perimeter: 28.27, bars.stem.area: 0.6362}
  - name: R13
    design: wall
    with: {steel.grade: SR235, bars.heel: null, bars.stem: {size: R13, spacing: 1000}}
    values: {bars.stem.diameter: 13, bars.stem.perimeter: 40.84, bars.stem.area: 1.3273}
  - name: R16
    design: wall
    with: {steel.grade: SR235, bars.heel: null, bars.stem: {size: R16, spacing: 1000}}
    values: {bars.stem.diameter: 16, bars.stem.perimeter: 50.27, bars.stem.area: 2.0106}
  - name: R19
    design: wall
    with: {steel.grade: SR235, bars.heel: null, bars.stem: {size: R19, spacing: 1000}}
    values: {bars.stem.diameter: 19, bars.stem.perimeter: 59.69, bars.stem.area: 2.8353}
  - name: R22
    design: wall
    with: {steel.grade: SR235, bars.heel: null, bars.stem: {size: R22, spacing: 1000}}
    values: {bars.stem.diameter: 22, bars.stem.perimeter: 69.12, bars.stem.area: 3.8013}
  - name: R25
    design: wall
    with: {steel.grade: SR235, bars.heel: null, bars.stem: {size: R25, spacing: 1000}}
    values: {bars.stem.diameter: 25, bars.stem.perimeter: 78.54, bars.stem.area: 4.9087}
  - name: R28
    design: wall
    with: {steel.grade: SR235, bars.heel: null, bars.stem: {size: R28, spacing: 1000}}
    values: {bars.stem.diameter: 28, bars.stem.perimeter: 87.96, bars.stem.area: 6.1575}
  - name: R32
    design: wall
    with: {steel.grade: SR235, bars.heel: null, bars.stem: {size: R32, spacing: 1000}}
    values: {bars.stem.diameter: 32, bars.stem.perimeter: 100.53, bars.stem.area: 8.0425}
