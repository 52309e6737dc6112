# Where the thrust of a strip or an upper wall acts.
# The figures are a model's separate calculation, not the checker's output. Force triangles are solved by 0.5° at
# the middle of each tenth of the height, with the load and without. The differences add up to its moment M4.
designs:
  cantilever:
    structure: cantilever
    wall: {height: 3, embedment: 0.4, top_width: 0.25, bottom_width: 0.4, front_batter: 0}
    base: {width: 2.8, thickness: 0.4, toe: 0.6}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D16, spacing: 200, cover_to_center: 70}
      toe: {size: D16, spacing: 200, cover_to_center: 90}
      heel: {size: D16, spacing: 200, cover_to_center: 90}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.5, allowable_bearing: 150}
  gravity:
    structure: gravity
    wall: {height: 3, embedment: 0.4, top_width: 0.5, bottom_width: 1.8, front_batter: 0.2}
    base: {width: 2.8, thickness: 0.4, toe: 0.5}
    concrete: {strength: 18}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 200}
tests:
  - name: a strip that begins over the heel
    # The plane is 1.95 m from the crest. P4 = 23.475 and M4 = 42.371.
    design: cantilever
    with: {strip: {offset: 1.5, width: 1.5, load: 30}}
    values: {normal.thrust.local.arm: 1.8049}
  - name: a strip on a slope beyond a berm
    # P4 = 11.143 and M4 = 23.674; in the earthquake, 10.940 and 25.417.
    design: gravity
    with:
      backfill: {berm: 0.4, slope_angle: 15, slope_height: 1}
      strip: {offset: 0.8, width: 0.8, load: 30}
      seismic: {required: true}
    values: {normal.thrust.local.arm: 2.1246, medium_pressure.thrust.local.arm: 2.3234}
  - name: a wedge that reaches beyond the upper wall
    # P4 = 72.93 and M4 = 149.26.
    design: cantilever
    with:
      upper_wall: {distance: 2.1, height: 2.4, embedment: 0.4, base_width: 0.6, vertical_load: 60, horizontal_load: 15}
    values: {normal.thrust.total: 109.93, normal.thrust.local.arm: 2.0467}
  - name: a wedge that takes only the front of the upper wall's base
    # P4 = 25.06 and M4 = 33.33.
    design: cantilever
    with:
      upper_wall: {distance: 2.4, height: 2.4, embedment: 0.4, base_width: 4.5, vertical_load: 60, horizontal_load: 15}
    values: {normal.thrust.total: 62.06, normal.thrust.local.arm: 1.3299}
  - name: a strip nearer than the upper wall
    # P4 = 60.69 and M4 = 92.64.
    design: cantilever
    with:
      upper_wall: {distance: 2.7, height: 2.4, embedment: 0.4, base_width: 0.9, vertical_load: 60, horizontal_load: 15}
      strip: {offset: 2, width: 0.4, load: 30}
    values: {normal.thrust.total: 97.692, normal.thrust.local.arm: 1.5264}
