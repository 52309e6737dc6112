# Where the thrust of a strip or an upper wall acts.
# The figures are a model's separate calculation, not the checker's output. A line falls at φ − θ from the load's
# centre, a from the plane, to the plane. An upper wall's reaction is a triangle, centred at a third of its base or at
# the middle of its part on the wedge, whichever is nearer. Force triangles are solved by 0.5°.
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
    # The plane is 1.95 m from the crest, so 1.05 m of the strip is on the wedge: a = 0.525.
    design: cantilever
    with: {strip: {offset: 1.5, width: 1.5, load: 30}}
    values: {normal.thrust.local.arm: 2.6969}
  - name: a strip on a slope beyond a berm
    # a = 1.2, and the ground there is 0.8·tan 15° up. In the earthquake θ = atan 0.2.
    design: gravity
    with:
      backfill: {berm: 0.4, slope_angle: 15, slope_height: 1}
      strip: {offset: 0.8, width: 0.8, load: 30}
      seismic: {required: true}
    values: {normal.thrust.local.arm: 2.5215, medium_pressure.thrust.local.arm: 2.8084}
  - name: a wedge that reaches beyond the upper wall
    # ω = 67.5°, the wedge is 1.243 m wide, and a = 0.350.
    design: cantilever
    with:
      upper_wall: {distance: 2.1, height: 2.4, embedment: 0.4, base_width: 0.6, vertical_load: 60, horizontal_load: 15}
    values: {normal.thrust.total: 109.93, normal.thrust.local.arm: 2.7979}
  - name: a wedge that takes only the front of the upper wall's base
    # ω = 56.0°, the wedge is 2.024 m wide, and a = 1.237.
    design: cantilever
    with:
      upper_wall: {distance: 2.4, height: 2.4, embedment: 0.4, base_width: 4.5, vertical_load: 60, horizontal_load: 15}
    values: {normal.thrust.total: 62.06, normal.thrust.local.arm: 2.286}
  - name: a strip nearer than the upper wall
    # ω = 64.0°, the wedge is 1.463 m wide, and a = 0.250.
    design: cantilever
    with:
      upper_wall: {distance: 2.7, height: 2.4, embedment: 0.4, base_width: 0.9, vertical_load: 60, horizontal_load: 15}
      strip: {offset: 2, width: 0.4, load: 30}
    values: {normal.thrust.total: 97.692, normal.thrust.local.arm: 2.8557}
