# 解説5-4(2): allowable stresses of every steel grade and of concrete, and the cover of 建築基準法施行令 第79条.
designs:
  l_wall:
    structure: cantilever
    wall: {height: 3, embedment: 0.5, top_width: 0.3, bottom_width: 0.3, front_batter: 0}
    base: {width: 2.4, thickness: 0.3, toe: 0}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars: {stem: {size: D16, spacing: 200, cover_to_center: 70}, heel: {size: D16, spacing: 150, cover_to_center: 70}}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.5, allowable_bearing: 150}
    seismic: {required: true}
tests:
  - name: SR235, R16
    design: l_wall
    with: {steel: {grade: SR235}, bars: {stem: {size: R16}, heel: {size: R16}}}
    items:
      normal.stem.steel: {limit: 155}
      medium_pressure.stem.steel: {limit: 235}
      large_inertia.stem.steel: {limit: 235}
      normal.stem.bond: {limit: 0.7}
      medium_pressure.stem.bond: {limit: 1.4}
  - name: SRR235, R16
    design: l_wall
    with: {steel: {grade: SRR235}, bars: {stem: {size: R16}, heel: {size: R16}}}
    items:
      normal.stem.steel: {limit: 155}
      medium_pressure.stem.steel: {limit: 235}
      large_inertia.stem.steel: {limit: 235}
  - name: SR295, R16
    design: l_wall
    with: {steel: {grade: SR295}, bars: {stem: {size: R16}, heel: {size: R16}}}
    items:
      normal.stem.steel: {limit: 155}
      medium_pressure.stem.steel: {limit: 295}
      large_inertia.stem.steel: {limit: 295}
  - name: SDR235, D16
    design: l_wall
    with: {steel: {grade: SDR235}, bars: {stem: {size: D16}, heel: {size: D16}}}
    items:
      normal.stem.steel: {limit: 155}
      medium_pressure.stem.steel: {limit: 235}
      large_inertia.stem.steel: {limit: 235}
  - name: SD295, D16
    design: l_wall
    with: {steel: {grade: SD295}, bars: {stem: {size: D16}, heel: {size: D16}}}
    items:
      normal.stem.steel: {limit: 195}
      medium_pressure.stem.steel: {limit: 295}
      large_inertia.stem.steel: {limit: 295}
  - name: SD295A, D16
    design: l_wall
    with: {steel: {grade: SD295A}, bars: {stem: {size: D16}, heel: {size: D16}}}
    items:
      normal.stem.steel: {limit: 195}
      medium_pressure.stem.steel: {limit: 295}
      large_inertia.stem.steel: {limit: 295}
  - name: SD295B, D16
    design: l_wall
    with: {steel: {grade: SD295B}, bars: {stem: {size: D16}, heel: {size: D16}}}
    items:
      normal.stem.steel: {limit: 195}
      medium_pressure.stem.steel: {limit: 295}
      large_inertia.stem.steel: {limit: 295}
  - name: SD345, D25
    design: l_wall
    with: {steel: {grade: SD345}, bars: {stem: {size: D25}, heel: {size: D25}}}
    items:
      normal.stem.steel: {limit: 215}
      medium_pressure.stem.steel: {limit: 345}
      large_inertia.stem.steel: {limit: 345}
  - name: SD345, D29
    design: l_wall
    with: {steel: {grade: SD345}, bars: {stem: {size: D29}, heel: {size: D29}}}
    items:
      normal.stem.steel: {limit: 195}
      medium_pressure.stem.steel: {limit: 345}
      large_inertia.stem.steel: {limit: 345}
  - name: SD390, D25
    design: l_wall
    with: {steel: {grade: SD390}, bars: {stem: {size: D25}, heel: {size: D25}}}
    items:
      normal.stem.steel: {limit: 215}
      medium_pressure.stem.steel: {limit: 390}
      large_inertia.stem.steel: {limit: 390}
  - name: SD390, D29
    design: l_wall
    with: {steel: {grade: SD390}, bars: {stem: {size: D29}, heel: {size: D29}}}
    items:
      normal.stem.steel: {limit: 195}
      medium_pressure.stem.steel: {limit: 390}
      large_inertia.stem.steel: {limit: 390}
  - name: SDR235, D29
    design: l_wall
    with: {steel: {grade: SDR235}, bars: {stem: {size: D29}, heel: {size: D29}}}
    items:
      normal.stem.steel: {limit: 155}
      medium_pressure.stem.steel: {limit: 235}
      large_inertia.stem.steel: {limit: 235}
  - name: welded mesh has no short-term stress
    design: l_wall
    with: {steel: {grade: mesh}, bars: {stem: {size: R6}, heel: {size: R6}}}
    items: {normal.stem.steel: {status: fail, limit: 196}, medium_pressure.stem.steel: unknown}
  - name: deformed bars of a round grade are refused
    design: l_wall
    with: {steel: {grade: SR235}}
    refused: bars.stem.size
  - name: Fc = 18
    design: l_wall
    with: {concrete: {strength: 18}, base: {thickness: 0.4}}
    items:
      normal.stem.concrete: {limit: 6}
      normal.stem.shear: {limit: 0.6}
      normal.stem.bond: {limit: 1.8}
      normal.heel.bond: {limit: 1.2}
  - name: Fc = 20
    design: l_wall
    with: {concrete: {strength: 20}, base: {thickness: 0.4}}
    items:
      normal.stem.concrete: {limit: 6.6667}
      normal.stem.shear: {limit: 0.66667}
      normal.stem.bond: {limit: 2}
      normal.heel.bond: {limit: 1.3333}
  - name: Fc = 21
    design: l_wall
    with: {concrete: {strength: 21}, base: {thickness: 0.4}}
    items:
      normal.stem.concrete: {limit: 7}
      normal.stem.shear: {limit: 0.7}
      normal.stem.bond: {limit: 2.1}
      normal.heel.bond: {limit: 1.4}
  - name: Fc = 22
    design: l_wall
    with: {concrete: {strength: 22}, base: {thickness: 0.4}}
    items:
      normal.stem.concrete: {limit: 7.3333}
      normal.stem.shear: {limit: 0.71}
      normal.stem.bond: {limit: 2.2}
      normal.heel.bond: {limit: 1.4667}
  - name: Fc = 22.5
    design: l_wall
    with: {concrete: {strength: 22.5}, base: {thickness: 0.4}}
    items:
      normal.stem.concrete: {limit: 7.5}
      normal.stem.shear: {limit: 0.715}
      normal.stem.bond: {limit: 2.25}
      normal.heel.bond: {limit: 1.5}
  - name: Fc = 23
    design: l_wall
    with: {concrete: {strength: 23}, base: {thickness: 0.4}}
    items:
      normal.stem.concrete: {limit: 7.6667}
      normal.stem.shear: {limit: 0.72}
      normal.stem.bond: {limit: 2.27}
      normal.heel.bond: {limit: 1.5133}
  - name: Fc = 30
    design: l_wall
    with: {concrete: {strength: 30}, base: {thickness: 0.4}}
    items:
      normal.stem.concrete: {limit: 10}
      normal.stem.shear: {limit: 0.79}
      normal.stem.bond: {limit: 2.55}
      normal.heel.bond: {limit: 1.7}
  - name: heel bars over 299 mm of concrete are not top bars
    design: l_wall
    with: {base: {thickness: 0.369}}
    items: {normal.heel.bond: {limit: 2.31}}
  - name: heel bars over 300 mm of concrete are top bars
    design: l_wall
    with: {base: {thickness: 0.37}}
    items: {normal.heel.bond: {limit: 1.54}}
  - name: heel bars over 301 mm of concrete are top bars
    design: l_wall
    with: {base: {thickness: 0.371}}
    items: {normal.heel.bond: {limit: 1.54}}
  - name: Fc = 11.9 against the least of 12
    design: l_wall
    with: {concrete: {strength: 11.9}}
    items: {concrete.strength: {status: fail, value: 11.9, limit: 12}}
  - name: Fc = 12 against the least of 12
    design: l_wall
    with: {concrete: {strength: 12}}
    items: {concrete.strength: {status: pass, value: 12, limit: 12}}
  - name: cover of 39.95 and 59.95 mm
    design: l_wall
    with: {bars: {stem: {cover_to_center: 47.9}, heel: {cover_to_center: 67.9}}}
    items: {cover.stem: {status: fail, value: 39.95, limit: 40}, cover.heel: {status: fail, value: 59.95, limit: 60}}
  - name: cover of 40 and 60 mm
    design: l_wall
    with: {bars: {stem: {cover_to_center: 47.95}, heel: {cover_to_center: 67.95}}}
    items: {cover.stem: {status: pass, value: 40, limit: 40}, cover.heel: {status: pass, value: 60, limit: 60}}
  - name: cover of 40.05 and 60.05 mm
    design: l_wall
    with: {bars: {stem: {cover_to_center: 48}, heel: {cover_to_center: 68}}}
    items: {cover.stem: {status: pass, value: 40.05, limit: 40}, cover.heel: {status: pass, value: 60.05, limit: 60}}
  - name: an outer bar takes from the cover
    # 70 − 15.9/2 − 12.7
    design: l_wall
    with: {bars: {heel: {outer_size: D13}}}
    items: {cover.heel: {status: fail, value: 49.35, limit: 60}}
