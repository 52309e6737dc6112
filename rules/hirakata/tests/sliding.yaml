# 5-3: resistance to sliding. Fs = Hr/37, with Hr = μ·V unless a comment says otherwise.
# The L wall in the normal case: V = 19.44 + 17.28 + 102.06 + 21 = 159.78, H = 27 + 10 = 37, Mr = 189.78, Mo = 42, e = 0.2751,
# greatest pressure 112.36.
designs:
  l_wall:
    structure: cantilever
    wall: {height: 3, embedment: 0.5, top_width: 0.3, bottom_width: 0.3, front_batter: 0}
    base: {width: 2.4, thickness: 0.3, toe: 0}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {allowable_bearing: 150}
tests:
  - name: rock has only the friction of class 2, μ = 0.4
    design: l_wall
    with: {foundation: {soil: rock}}
    items: {normal.sliding: {status: pass, value: 1.7274, limit: 1.5}, foundation.class_1: review}
  - name: gravel has only the friction of class 2, μ = 0.4
    design: l_wall
    with: {foundation: {soil: gravel}}
    items: {normal.sliding: {status: pass, value: 1.7274, limit: 1.5}, foundation.class_1: review}
  - name: sandy by 表5-4, μ = 0.4
    design: l_wall
    with: {foundation: {soil: sandy}}
    items: {normal.sliding: {status: pass, value: 1.7274, limit: 1.5}, foundation.class_1: not_applicable}
  - name: clay on a gravel bed, μ = 0.3
    design: l_wall
    with: {foundation: {soil: clay, gravel_bed: true}}
    items: {normal.sliding: {status: fail, value: 1.2955, limit: 1.5}}
  - name: unknown soil on a gravel bed (式5-20)
    design: l_wall
    with: {foundation: {gravel_bed: true}}
    items: {normal.sliding: {status: fail, value: 1.2955, limit: 1.5}}
  - name: clay without the bed has no μ
    design: l_wall
    with: {foundation: {soil: clay, gravel_bed: false}}
    items: {normal.sliding: unknown}
  - name: nor has unknown soil
    design: l_wall
    items: {normal.sliding: unknown}
  - name: tested sand, μ = tan 30°
    design: l_wall
    with: {foundation: {soil: sandy, friction_angle: 30}}
    items: {normal.sliding: {status: pass, value: 2.4932, limit: 1.5}, foundation.tests: review}
  - name: sand's cohesion is not counted
    design: l_wall
    with: {foundation: {soil: sandy, friction_angle: 30, cohesion: 20}}
    items: {normal.sliding: {status: pass, value: 2.4932, limit: 1.5}}
  - name: sandy at 31°, μ = 0.6 (表5-3)
    design: l_wall
    with: {foundation: {soil: sandy, friction_angle: 31}}
    items: {normal.sliding: {status: pass, value: 2.591, limit: 1.5}}
  - name: gravel at 40°, μ = 0.6 (表5-3)
    design: l_wall
    with: {foundation: {soil: gravel, friction_angle: 40}}
    items: {normal.sliding: {status: pass, value: 2.591, limit: 1.5}}
  - name: rock at 34°, μ = 0.6745 (表5-3)
    design: l_wall
    with: {foundation: {soil: rock, friction_angle: 34}}
    items: {normal.sliding: {status: pass, value: 2.9128, limit: 1.5}}
  - name: rock at 36°, μ = 0.7 (表5-3)
    design: l_wall
    with: {foundation: {soil: rock, friction_angle: 36}}
    items: {normal.sliding: {status: pass, value: 3.0229, limit: 1.5}}
  - name: a given μ of 0.59 on sandy ground
    design: l_wall
    with: {foundation: {soil: sandy, friction: 0.59}}
    items: {normal.sliding: {status: pass, value: 2.5478, limit: 1.5}}
  - name: a given μ of 0.60 on sandy ground
    design: l_wall
    with: {foundation: {soil: sandy, friction: 0.6}}
    items: {normal.sliding: {status: pass, value: 2.591, limit: 1.5}}
  - name: a given μ of 0.61 on sandy ground
    design: l_wall
    with: {foundation: {soil: sandy, friction: 0.61}}
    items: {normal.sliding: {status: pass, value: 2.591, limit: 1.5}}
  - name: a given μ of 0.69 on rock ground
    design: l_wall
    with: {foundation: {soil: rock, friction: 0.69}}
    items: {normal.sliding: {status: pass, value: 2.9797, limit: 1.5}}
  - name: a given μ of 0.70 on rock ground
    design: l_wall
    with: {foundation: {soil: rock, friction: 0.7}}
    items: {normal.sliding: {status: pass, value: 3.0229, limit: 1.5}}
  - name: a given μ of 0.71 on rock ground
    design: l_wall
    with: {foundation: {soil: rock, friction: 0.71}}
    items: {normal.sliding: {status: pass, value: 3.0229, limit: 1.5}}
  - name: a given μ on unnamed ground is held to 0.6
    design: l_wall
    with: {foundation: {friction: 0.8}}
    items: {normal.sliding: {status: pass, value: 2.591, limit: 1.5}}
  - name: a precast base, μ = tan 20°
    design: l_wall
    with: {foundation: {soil: sandy, friction_angle: 30}, base: {precast: true}}
    items: {normal.sliding: {status: pass, value: 1.5718, limit: 1.5}}
  - name: by N value (解説5-3(2))
    # μ = tan(2/3×35°)
    design: l_wall
    with: {foundation: {soil: sandy, n_value: 20}}
    items: {normal.sliding: {status: pass, value: 1.8628, limit: 1.5}}
  - name: by a high N value
    # tan(2/3×49.64°) = 0.652, held to 0.6
    design: l_wall
    with: {foundation: {soil: sandy, n_value: 60}}
    items: {normal.sliding: {status: pass, value: 2.591, limit: 1.5}}
  - name: clay with C = 40
    # Hr = min(2/3×40×1.850, 0.5×159.78)
    design: l_wall
    with: {foundation: {soil: clay, cohesion: 40}}
    items: {normal.sliding: {status: fail, value: 1.3332, limit: 1.5}}
  - name: clay with C = 64
    # Hr = min(2/3×64×1.850, 0.5×159.78)
    design: l_wall
    with: {foundation: {soil: clay, cohesion: 64}}
    items: {normal.sliding: {status: pass, value: 2.1331, limit: 1.5}}
  - name: clay with C = 66
    # Hr = min(2/3×66×1.850, 0.5×159.78)
    design: l_wall
    with: {foundation: {soil: clay, cohesion: 66}}
    items: {normal.sliding: {status: pass, value: 2.1592, limit: 1.5}}
  - name: clay's friction is not counted
    design: l_wall
    with: {foundation: {soil: clay, cohesion: 40, friction_angle: 15}}
    items: {normal.sliding: {status: fail, value: 1.3332, limit: 1.5}}
  - name: an earthquake leaves a third of C
    # H = 37 + 0.25×159.78 = 76.94, e = 0.6914; Hr = 60/3×1.0172
    design: l_wall
    with: {foundation: {soil: clay, cohesion: 60}, seismic: {required: true}}
    items: {large_inertia.sliding: {status: fail, value: 0.2644, limit: 1}}
  - name: μ = 0.347, beside the limit
    design: l_wall
    with: {foundation: {friction: 0.347}}
    items: {normal.sliding: {status: fail, value: 1.4985, limit: 1.5}}
  - name: μ = 0.348, beside the limit
    design: l_wall
    with: {foundation: {friction: 0.348}}
    items: {normal.sliding: {status: pass, value: 1.5028, limit: 1.5}}
  - name: passive resistance (解説5-3)
    # Hr = 0.34×159.78 + 3×18×0.5²/2
    design: l_wall
    with:
      foundation: {friction: 0.34, unit_weight: 18}
      passive: {deep_enough: true, compacted: true, permanent: true, friction_angle: 30}
    items: {normal.sliding: {status: pass, value: 1.6507, limit: 1.5}, passive.conditions: review}
  - name: none unless deep enough
    design: l_wall
    with:
      foundation: {friction: 0.34, unit_weight: 18}
      passive: {deep_enough: false, compacted: true, permanent: true, friction_angle: 30}
    items: {normal.sliding: {status: fail, value: 1.4682, limit: 1.5}}
  - name: none unless compacted
    design: l_wall
    with:
      foundation: {friction: 0.34, unit_weight: 18}
      passive: {deep_enough: true, compacted: false, permanent: true, friction_angle: 30}
    items: {normal.sliding: {status: fail, value: 1.4682, limit: 1.5}}
  - name: none unless permanent
    design: l_wall
    with:
      foundation: {friction: 0.34, unit_weight: 18}
      passive: {deep_enough: true, compacted: true, permanent: false, friction_angle: 30}
    items: {normal.sliding: {status: fail, value: 1.4682, limit: 1.5}}
  - name: none above a slope
    design: l_wall
    with:
      foundation: {friction: 0.34, unit_weight: 18}
      passive: {deep_enough: true, compacted: true, permanent: true, friction_angle: 30}
      front_slope: {soil: fill, height: 2, distance: 6}
    items: {normal.sliding: {status: fail, value: 1.4682, limit: 1.5}}
  - name: no cohesion on submerged ground
    # 0.3 × 159.78/37
    design: l_wall
    with: {foundation: {soil: clay, cohesion: 100, gravel_bed: true, submerged: true}}
    items: {normal.sliding: {status: fail, value: 1.2955}}
  - name: nor with a water level
    design: l_wall
    with: {foundation: {soil: clay, cohesion: 100, gravel_bed: true}, water.behind: 0.2}
    values: {foundation.by_cohesion: false}
  - name: clay named as the kind of ground caps μ at 0.5
    design: l_wall
    with: {foundation: {ground: stiff_clay, friction: 0.6}}
    items: {normal.sliding: {status: pass, value: 2.1592}}
  - name: on saturated ground the class replaces the tested angle, μ = 0.4
    design: l_wall
    with: {foundation: {soil: sandy, friction_angle: 35, submerged: true}}
    items: {normal.sliding: {status: pass, value: 1.7274}}
  - name: on saturated ground a tested angle alone is not enough
    design: l_wall
    with: {foundation: {friction_angle: 35, submerged: true}}
    items: {normal.sliding: {status: unknown, missing: foundation.soil}}
  - name: a bank beyond the wedge earns no friction on the virtual back
    # The wedge ends 2.1 + 3 × tan 30° = 3.83 m behind the stem. As on level ground, 0.34 × 159.78 / 37.
    design: l_wall
    with: {backfill: {berm: 4.2, slope_angle: 30, slope_height: 0.3}, foundation: {friction: 0.34}}
    items: {normal.sliding: {status: fail, value: 1.4682}}
  - name: water in front may not always be there
    design: l_wall
    with: {water: {front: 0.4}, backfill: {saturated_weight: 20}}
    items: {water.permanence: review}
