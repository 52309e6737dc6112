# 第7章 1.6(3)2): cohesion in the wedge.
designs:
  wall:
    structure: gravity
    wall: {height: 4, embedment: 0.5, top_width: 0.5, bottom_width: 2.5, front_batter: 0.5}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 0, cohesion: 5}
tests:
  - name: on a smooth wall it gives Rankine's thrust below the tension crack
    # z0 = 2 × 5 × tan 60° / 18 = 0.962, so P = 18 × (4 − 0.962)² / 6.
    design: wall
    given: {earth.face_friction: 0}
    values: {normal.thrust.total: 27.684}
    items: {backfill.lasting_cohesion: unknown}
  - name: it does not lessen the surcharge's thrust
    # The soil stands by itself to 9.6 m, and 10 × 4 / 3 is left.
    design: wall
    with: {backfill: {cohesion: 50, surcharge: 10}, shown.cohesion: true}
    given: {earth.face_friction: 0}
    values: {normal.thrust.total: 13.333}
    items: {backfill.lasting_cohesion: review}
