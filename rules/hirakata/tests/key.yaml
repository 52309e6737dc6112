# 5-3(4): the shear key, with the resistance of the Ikeda sheet (see inverted_t_sheet.yaml): L = depth·tan(45° + φB/2),
# σ0 is the mean pressure over L, and Hr = W1·μ + σ0·tan²(45° + φB/2)·depth.
# The L wall in the normal case: V = 19.44 + 17.28 + 102.06 + 21 = 159.78, H = 27 + 10 = 37, Mr = 189.78, Mo = 42, e = 0.2751,
# greatest pressure 112.36.
designs:
  l_wall:
    structure: cantilever
    wall: {height: 3, embedment: 0.5, top_width: 0.3, bottom_width: 0.3, front_batter: 0}
    base: {width: 2.4, thickness: 0.3, toe: 0}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars: {stem: {size: D16, spacing: 200, cover_to_center: 70}, heel: {size: D16, spacing: 150, cover_to_center: 70}}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.3, allowable_bearing: 150}
    key: {depth: 0.3, width: 0.3, offset: 1}
tests:
  - name: φB = atan μ where only μ is known
    # h = 3.000, δ = 0°, K = 0.3333, P = 27.00 + 10.00 at y = 1.135.
    # V = 159.78, H = 37.00, Mr = 189.78, Mo = 42.00, d = 0.925; q = 112.36 at the toe, 20.79 at the heel.
    # Key: L = 0.403, σ0 = 81.90; Hr = 126.76×0.3 + 81.90×1.806×0.3 = 82.41.
    design: l_wall
    items:
      normal.sliding: {status: pass, value: 2.2273, limit: 1.5}
      normal.sliding_without_key: {status: pass, value: 1.2955, limit: 1}
  - name: a tested φB
    # h = 3.000, δ = 0°, K = 0.3333, P = 27.00 + 10.00 at y = 1.135.
    # V = 159.78, H = 37.00, Mr = 189.78, Mo = 42.00, d = 0.925; q = 112.36 at the toe, 20.79 at the heel.
    # Key: L = 0.471, σ0 = 83.19; Hr = 120.61×0.3 + 83.19×2.464×0.3 = 97.67, capped at 0.6·V = 95.87.
    design: l_wall
    with: {foundation: {friction_angle: 25}}
    items:
      normal.sliding: {status: pass, value: 2.5910, limit: 1.5}
      normal.sliding_without_key: {status: pass, value: 1.2955, limit: 1}
  - name: without the key Fs must reach 1.0, μ = 0.231
    # h = 3.000, δ = 0°, K = 0.3333, P = 27.00 + 10.00 at y = 1.135.
    # V = 159.78, H = 37.00, Mr = 189.78, Mo = 42.00, d = 0.925; q = 112.36 at the toe, 20.79 at the heel.
    design: l_wall
    with: {foundation: {friction: 0.231}}
    items:
      normal.sliding_without_key: {status: fail, value: 0.99755, limit: 1}
  - name: without the key Fs must reach 1.0, μ = 0.232
    # h = 3.000, δ = 0°, K = 0.3333, P = 27.00 + 10.00 at y = 1.135.
    # V = 159.78, H = 37.00, Mr = 189.78, Mo = 42.00, d = 0.925; q = 112.36 at the toe, 20.79 at the heel.
    design: l_wall
    with: {foundation: {friction: 0.232}}
    items:
      normal.sliding_without_key: {status: pass, value: 1.0019, limit: 1}
  - name: cohesion is not counted with a key
    # 0.3×159.78/37
    design: l_wall
    with: {foundation: {friction: null, soil: clay, gravel_bed: true, cohesion: 100}}
    items: {normal.sliding_without_key: {status: pass, value: 1.2955, limit: 1}}
  - name: 0.23 m deep is 9.6 % of the base
    design: l_wall
    with: {key: {depth: 0.23}}
    items: {key.depth: fail}
  - name: 0.24 m deep is 10.0 % of the base
    design: l_wall
    with: {key: {depth: 0.24}}
    items: {key.depth: pass}
  - name: 0.25 m deep is 10.4 % of the base
    design: l_wall
    with: {key: {depth: 0.25}}
    items: {key.depth: pass}
  - name: 0.35 m deep is 14.6 % of the base
    design: l_wall
    with: {key: {depth: 0.35}}
    items: {key.depth: pass}
  - name: 0.36 m deep is 15.0 % of the base
    design: l_wall
    with: {key: {depth: 0.36}}
    items: {key.depth: pass}
  - name: 0.37 m deep is 15.4 % of the base
    design: l_wall
    with: {key: {depth: 0.37}}
    items: {key.depth: fail}
  - name: from 0.79 to 1.09 m, where the middle third is 0.8 to 1.6 m
    design: l_wall
    with: {key: {offset: 0.79}}
    items: {key.position: fail}
  - name: from 0.8 to 1.10 m, where the middle third is 0.8 to 1.6 m
    design: l_wall
    with: {key: {offset: 0.8}}
    items: {key.position: pass}
  - name: from 0.81 to 1.11 m, where the middle third is 0.8 to 1.6 m
    design: l_wall
    with: {key: {offset: 0.81}}
    items: {key.position: pass}
  - name: from 1.29 to 1.59 m, where the middle third is 0.8 to 1.6 m
    design: l_wall
    with: {key: {offset: 1.29}}
    items: {key.position: pass}
  - name: from 1.3 to 1.60 m, where the middle third is 0.8 to 1.6 m
    design: l_wall
    with: {key: {offset: 1.3}}
    items: {key.position: pass}
  - name: from 1.31 to 1.61 m, where the middle third is 0.8 to 1.6 m
    design: l_wall
    with: {key: {offset: 1.31}}
    items: {key.position: fail}
  - name: a passive wedge that reaches past the toe has no value
    design: l_wall
    with: {key: {offset: 0.2}}
    items: {normal.sliding: unknown}
