# 第7章 表7-11: the wind raises the stresses by 1.25. The wall is massive, so it passes unless next to nothing is allowed.
designs:
  wall:
    structure: gravity
    wall: {height: 4, embedment: 1.5, top_width: 1.8, bottom_width: 3.4, front_batter: 0.4}
    base: {width: 4.4, thickness: 1.4, toe: 0.5}
    concrete: {strength: 18}
    backfill: {unit_weight: 19, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.6, adhesion: 5, allowable_bearing: 400}
    noise_barrier: {height: 2, pressure: 2}
tests:
  - {name: it passes, design: wall, items: {"wind.*": pass, wind.body.compression: {limit: 5.625}, wind.body.tension: {limit: 0.28125}, wind.sliding: {limit: 1.5}}}
  - {name: the guideline has no pressure, design: wall, with: {noise_barrier.pressure: null}, items: {wind.sliding: unknown}}
  - name: with nothing allowed
    design: wall
    with: {foundation.friction: 0.05}
    given: {limits.wind.factor: 1e-6}
    items: {wind.body.compression: fail, wind.body.shear: fail, "wind.toe.*": fail, "wind.heel.*": fail, wind.sliding_on_friction: fail}
  - {name: a thin wall cracks, design: wall, with: {wall: {top_width: 0.4, bottom_width: 0.4, front_batter: 0}}, items: {wind.body.tension: fail}}
  - {name: 25 kN·m/m cracks a crest of 0.5 m, design: wall, with: {wall.top_width: 0.5, noise_barrier.height: 5}, items: {wind.top.tension: unknown}}
