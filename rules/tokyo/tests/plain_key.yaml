# A key of plain concrete: σ = 6M/t² and τ = S/t, against F/30 = 0.6 N/mm² in the long term.
# The key takes a good share of the thrust, which a width of 0.9 m holds with ease and one of 0.05 m cannot.
designs:
  wall:
    structure: gravity
    wall: {height: 4.0, embedment: 0.6, top_width: 0.5, bottom_width: 3.0, front_batter: 0.3}
    concrete: {strength: 18}
    backfill: {unit_weight: 18, friction_angle: 35, surcharge: 10}
    foundation: {friction_angle: 30, allowable_bearing: 200}
    key: {depth: 0.3, width: 0.9, offset: 1.1}
    seismic: {required: true}
tests:
  - name: a broad key
    design: wall
    items:
      normal.plain_key.tension: pass
      normal.plain_key.shear: pass
      seismic.plain_key.tension: pass
      seismic.plain_key.shear: pass
  - name: a thin key
    design: wall
    with: {key.width: 0.05, key.offset: 2.5}
    items:
      normal.plain_key.tension: fail
      normal.plain_key.shear: fail
      seismic.plain_key.tension: fail
      seismic.plain_key.shear: fail
