# Line loads, water in front only, soil on a plain heel, and bars in both faces.
designs:
  wall:  # V = 143.1, Mr = 188.568, H = 37 and Mo = 42.
    structure: cantilever
    wall: {height: 3.0, embedment: 0.5, top_width: 0.3, bottom_width: 0.3}
    base: {width: 2.4, thickness: 0.35, toe: 0.3}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D16, spacing: 200, cover_to_center: 70}
      toe: {size: D13, spacing: 200, cover_to_center: 90}
      heel: {size: D16, spacing: 200, cover_to_center: 90}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.5, allowable_bearing: 150}
  plain:  # The concrete weighs 23 × (0.6 × 2.5 + 2.4 × 0.5) = 62.1, with a moment of 17.25 + 33.12.
    structure: gravity
    wall: {height: 3.0, embedment: 0.5, top_width: 0.6, bottom_width: 0.6, front_batter: 0}
    base: {width: 2.4, thickness: 0.5, toe: 0.2}
    concrete: {strength: 18}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.5, allowable_bearing: 150}
tests:
  - name: each line load is there or away, as is worse
    # Sliding has the push alone: 0.5 × 143.1 / 39. Bearing has both: V = 163.1 and d = (218.568 − 50.2)/163.1.
    design: wall
    with: {line_loads: [{vertical: 20, x: 1.5, y: 3.0}, {horizontal: 2, x: 0.45, y: 4.1}]}
    items: {normal.sliding: {value: 1.8346}, normal.bearing: {value: 96.45}}
  - name: a permanent one holds the wall down
    # 0.5 × 163.1 / 37
    design: wall
    with: {line_loads: [{vertical: 20, x: 1.5, y: 3.0, permanent: true}]}
    items: {normal.sliding: {value: 2.2041}}
  - name: one on the toe relieves it, and one off the stem's middle bends the stem
    design: wall
    with: {line_loads: [{vertical: 10, x: 0.1, y: 0.35}, {vertical: 20, x: 0.35, y: 3}]}
    values: {normal.listed.toe_moment: 2, normal.stem_forces.listed.eccentric: 2, normal.vertical: 173.1}
  - name: one behind the heel enters the wedge and not the base
    # The slip through it rises at 56.3°, and is tried at 56.5°: (111 / tan 56.5° + 30) × tan 26.5° + 4 = 55.588.
    design: wall
    with: {line_loads: [{vertical: 30, horizontal: 4, x: 4.4, y: 3.0}]}
    values: {normal.vertical: 143.1, normal.horizontal: 55.588}
  - name: a footing below every slip adds nothing
    design: wall
    with: {line_loads: [{vertical: 100, x: 4.4, y: 0.5}]}
    values: {normal.horizontal: 37, normal.overturning_moment: 42}
  - name: a line load has to have a place
    design: wall
    with: {line_loads: [{vertical: 30}]}
    items: {normal.sliding: unknown}
  - name: it has inertia
    design: wall
    with: {line_loads: [{vertical: 20, x: 0.45, y: 3}]}
    given: {normal.load.kh_inertia: 0.2}
    values: {normal.stem_forces.listed.shear: 4}

  - name: water in front only lifts and pushes back, and is tried away
    # 4.9 pushes back. The uplift is 11.76, and 9.8 × 0.65 × 0.3 lies on the toe. Dry, 0.5 × 143.1 / 37 is the lesser factor.
    design: wall
    with: {water: {front: 1, sealed: true}}
    values: {normal.horizontal: 32.1, normal.vertical: 133.251}
    items: {normal.sliding: {value: 1.9338}, water.seal: review}
  - name: unless it is sealed off, it stands behind too
    design: wall
    with: {water.front: 1, backfill.saturated_weight: 20}
    values: {water.level: 1}
    items: {water.seal: not_applicable}

  - name: a plain wall may count the soil on its heel, and is then pushed on its virtual back
    # 62.1 + (45 + 10) × 1.6 = 150.1, with a moment of 50.37 + 88 × 1.6.
    design: plain
    with: {base.carries_soil: true}
    values: {normal.vertical: 150.1, normal.resisting_moment: 191.17, normal.horizontal: 37}
    items: {normal.sliding: {status: pass, value: 2.0284}, base.idle_soil: not_applicable}
  - name: with no heel there is none to count
    design: plain
    with: {base: {width: 0.8, carries_soil: true}}
    items: {base.idle_soil: review}

  - name: a reversed moment fails a bare face
    design: wall
    given: {normal.stem_forces.moment: -20}
    items: {normal.stem.steel: fail}
  - name: bars in that face carry it
    # As = 506.8 and d = 240, so x = 53.28: 20e6 / (506.8 × 222.24).
    design: wall
    with: {bars.stem_front: {size: D13, spacing: 250, cover_to_center: 60}}
    given: {normal.stem_forces.moment: -20}
    items: {normal.stem.steel: {status: pass, value: 177.57}, cover.stem_front: pass}
  - name: and play no part otherwise
    # As = 993 and d = 230, so x = 69.21: 20e6 / (993 × 206.93).
    design: wall
    with: {bars.stem_front: {size: D13, spacing: 250, cover_to_center: 40}}
    given: {normal.stem_forces.moment: 20}
    items: {normal.stem.steel: {value: 97.33}, cover.stem_front: fail}
  - name: so do bars under the heel and over the toe
    # d = 280, so x = 58.09: 10e6 / (506.8 × 260.64).
    design: wall
    with: {bars: {heel_bottom: &far {size: D13, spacing: 250, cover_to_center: 70}, toe_top: *far}}
    given: {normal.heel_moment: -10, normal.toe_moment: -10}
    items: {normal.heel.steel: {value: 75.70}, normal.toe.steel: {value: 75.70}, cover.base_far: pass}
  - name: they need their cover
    design: wall
    with: {bars.toe_top: {size: D13, spacing: 250, cover_to_center: 60}}
    items: {cover.base_far: {status: fail, value: 53.65}}
  - name: distribution bars of half the main ones
    design: wall
    with: {bars: {stem_distribution: {size: D13, spacing: 250}, base_distribution: {size: D13, spacing: 250}}}
    items: {bars.distribution: {status: pass, value: 0.5104}}
  - name: under a sixth is short of the advice
    design: wall
    with: {bars.stem_distribution: {size: D10, spacing: 500}}
    items: {bars.distribution: {status: warn, value: 0.14367}}
