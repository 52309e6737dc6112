# Guard rails by 表3-4-5 and 表3-4-6, and the wind.
designs:
  t_wall:
    structure: cantilever
    wall: {height: 4, embedment: 1, top_width: 0.4, bottom_width: 0.4}
    base: {width: 3, thickness: 0.5, toe: 0.6}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D25, spacing: 250, cover_to_center: 100}
      toe: {size: D16, spacing: 250, cover_to_center: 110}
      heel: {size: D19, spacing: 250, cover_to_center: 110}
    backfill: {unit_weight: 19, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 200}
    drainage: {hole_diameter: 75, area_per_hole: 3}
  gravity:
    structure: gravity
    wall: {height: 3, embedment: 0.5, top_width: 0.5, bottom_width: 2.2, front_batter: 0.2}
    concrete: {strength: 18}
    backfill: {unit_weight: 19, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 200}
    drainage: {hole_diameter: 75, area_per_hole: 3}
tests:
  - {name: flexible_sand SS, design: t_wall, with: {guardrail: {type: flexible_sand, grade: SS, block_length: 10}}, values: {guardrail.load: 55, guardrail.height: 0.76, guardrail.wheel: 25}}
  - {name: flexible_sand SC, design: t_wall, with: {guardrail: {type: flexible_sand, grade: SC, block_length: 10}}, values: {guardrail.load: 50, guardrail.height: 0.6, guardrail.wheel: 25}}
  - {name: flexible_sand B, design: t_wall, with: {guardrail: {type: flexible_sand, grade: B, block_length: 10}}, values: {guardrail.load: 30, guardrail.height: 0.6, guardrail.wheel: 25}}
  - {name: flexible_mortar SB, design: t_wall, with: {guardrail: {type: flexible_mortar, grade: SB, block_length: 10}}, values: {guardrail.load: 60, guardrail.height: 0.76, guardrail.wheel: 25}}
  - {name: flexible_mortar A, design: t_wall, with: {guardrail: {type: flexible_mortar, grade: A, block_length: 10}}, values: {guardrail.load: 60, guardrail.height: 0.6, guardrail.wheel: 25}}
  - {name: flexible_mortar C, design: t_wall, with: {guardrail: {type: flexible_mortar, grade: C, block_length: 10}}, values: {guardrail.load: 40, guardrail.height: 0.6, guardrail.wheel: 25}}
  - {name: single_slope SS, design: t_wall, with: {guardrail: {type: single_slope, grade: SS, block_length: 10}}, values: {guardrail.load: 135, guardrail.height: 1, guardrail.wheel: 0}}
  - {name: single_slope SA, design: t_wall, with: {guardrail: {type: single_slope, grade: SA, block_length: 10}}, values: {guardrail.load: 86, guardrail.height: 1, guardrail.wheel: 0}}
  - {name: single_slope SB, design: t_wall, with: {guardrail: {type: single_slope, grade: SB, block_length: 10}}, values: {guardrail.load: 57, guardrail.height: 0.9, guardrail.wheel: 0}}
  - {name: single_slope SC, design: t_wall, with: {guardrail: {type: single_slope, grade: SC, block_length: 10}}, values: {guardrail.load: 34, guardrail.height: 0.8, guardrail.wheel: 0}}
  - {name: florida SS, design: t_wall, with: {guardrail: {type: florida, grade: SS, block_length: 10}}, values: {guardrail.load: 138, guardrail.height: 1, guardrail.wheel: 0}}
  - {name: florida SA, design: t_wall, with: {guardrail: {type: florida, grade: SA, block_length: 10}}, values: {guardrail.load: 88, guardrail.height: 1, guardrail.wheel: 0}}
  - {name: florida SB, design: t_wall, with: {guardrail: {type: florida, grade: SB, block_length: 10}}, values: {guardrail.load: 58, guardrail.height: 0.9, guardrail.wheel: 0}}
  - {name: florida SC, design: t_wall, with: {guardrail: {type: florida, grade: SC, block_length: 10}}, values: {guardrail.load: 35, guardrail.height: 0.8, guardrail.wheel: 0}}
  - {name: upright SS, design: t_wall, with: {guardrail: {type: upright, grade: SS, block_length: 10}}, values: {guardrail.load: 170, guardrail.height: 1, guardrail.wheel: 0}}
  - {name: upright SA, design: t_wall, with: {guardrail: {type: upright, grade: SA, block_length: 10}}, values: {guardrail.load: 109, guardrail.height: 1, guardrail.wheel: 0}}
  - {name: upright SB, design: t_wall, with: {guardrail: {type: upright, grade: SB, block_length: 10}}, values: {guardrail.load: 72, guardrail.height: 0.9, guardrail.wheel: 0}}
  - {name: upright SC, design: t_wall, with: {guardrail: {type: upright, grade: SC, block_length: 10}}, values: {guardrail.load: 43, guardrail.height: 0.8, guardrail.wheel: 0}}
  - {name: a rigid rail is measured from the road, design: t_wall, with: {backfill.freeboard: 0.25, guardrail: {type: florida, grade: SB, block_length: 10}}, values: {guardrail.height: 0.65}}
  - {name: a rigid rail has no class B, design: t_wall, with: {guardrail: {type: florida, grade: B, block_length: 10}}, verdict: incomplete}
  - {name: no length of block, design: t_wall, with: {guardrail: {load: 30, height: 0.6}}, verdict: incomplete}
  - {name: joints shorten the block, design: t_wall, with: {wall.joint_spacing: 5, guardrail: {load: 30, height: 0.6, block_length: 10}}, values: {collision.load.list.collision.horizontal: 6}}
  - {name: a load under its class's, design: t_wall, with: {guardrail: {type: flexible_sand, grade: A, load: 30, block_length: 10}}, items: {guardrail.as_listed: fail}}
  - {name: one at it, design: t_wall, with: {guardrail: {type: flexible_sand, grade: A, load: 50, block_length: 10}}, verdict: pass, items: {guardrail.as_listed: pass}}
  - {name: a low wall is checked for stability in the wind, design: gravity, with: {wall: {height: 2, bottom_width: 1.6}, noise_barrier.height: 2}, items: {wind.sliding: {status: pass, limit: 1.2}}}
  - {name: a higher one is not, design: gravity, with: {noise_barrier.height: 2}, items: {wind.sliding: not_applicable, wind.body.tension: {limit: 0.3375}}}
  - {name: a lighter wind, design: gravity, with: {noise_barrier: {height: 2, pressure: 1.5}}, items: {noise_barrier.own_pressure: review}}
  - {name: 58 kN at 0.9 m cracks a plain crest of 0.5 m, design: gravity, with: {guardrail: &rigid {type: florida, grade: SB, block_length: 10}}, items: {collision.top.tension: unknown}}
  - {name: unless it is reinforced, design: gravity, with: {guardrail: *rigid, shown.crest_bars: true}, items: {collision.top.tension: review}}
  - {name: so does the wind on 5 m, design: gravity, with: {noise_barrier.height: 5}, items: {wind.top.tension: unknown}}
  - {name: a load under any in the tables, design: t_wall, with: {guardrail: {load: 5, height: 0.6, block_length: 10}}, items: {guardrail.own_loads: review}}
