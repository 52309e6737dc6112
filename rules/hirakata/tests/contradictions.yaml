# Where two inputs disagree, the less favourable counts.
# The L wall in the normal case: V = 159.78, H = 37, e = 0.2751, Be = 1.850, greatest pressure 112.36, Df = 0.5.
designs:
  l_wall:
    structure: cantilever
    wall: {height: 3, embedment: 0.5, top_width: 0.3, bottom_width: 0.3, front_batter: 0}
    base: {width: 2.4, thickness: 0.3, toe: 0}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
tests:
  - name: a low tested angle still counts under water
    # tan 17° × 159.78 / 37
    design: l_wall
    with: {foundation: {soil: sandy, friction_angle: 17, submerged: true}}
    items: {normal.sliding: {status: fail, value: 1.3203}}
  - name: and so does a low cohesion
    # 2/3 × 15 × 1.850 / 37
    design: l_wall
    with: {foundation: {soil: clay, gravel_bed: true, cohesion: 15, submerged: true}}
    items: {normal.sliding: {status: fail, value: 0.5}}
  - name: an N value overrules the kind of ground
    # c = 6.25, ic = iq = 1 as φ = 0 bounds θ: (6.25 × 5.1 + 16 × 0.5) / 3
    design: l_wall
    with: {foundation: {ground: stiff_clay, n_value: 1, unit_weight: 16, friction: 0.5}}
    items: {normal.bearing: {status: fail, limit: 13.292}}
  - name: measured clay does not fall back on the table for want of its weight
    design: l_wall
    with: {foundation: {ground: stiff_clay, unconfined_strength: 20, friction: 0.5}}
    items: {normal.bearing: unknown}
  - name: an ultimate capacity bounds the long-term bearing at a third
    design: l_wall
    with: {foundation: {allowable_bearing: 200, ultimate_bearing: 120}}
    items: {normal.bearing: {status: fail, limit: 40}}
  - name: fill between two walls has fill's Y line
    # The toe is 2.5 m up and 2 m beyond the heel: below 60°, but above 30°.
    design: l_wall
    with:
      upper_wall: {distance: 4.1, height: 3, embedment: 0.5, base_width: 2, vertical_load: 140, horizontal_load: 37, soil: soft_rock}
    items: {two_tier.position: unknown, upper_wall.separation: not_applicable}
  - name: on rock the upper wall stands apart, which is left to confirm
    design: l_wall
    with:
      backfill.state: dense
      upper_wall: {distance: 4.1, height: 3, embedment: 0.5, base_width: 2, vertical_load: 140, horizontal_load: 37, soil: soft_rock}
    items: {two_tier.position: not_applicable, upper_wall.separation: review}
  - name: an ultimate capacity does not overrule a sounding
    design: l_wall
    with: {foundation: {ultimate_bearing: 450, sounding: {half_turns: 0, self_sinking: false}}}
    items: {normal.bearing: {status: fail, limit: 30}}
  - name: an N value earns no friction without the soil's class
    # 0.3 × 159.78 / 37
    design: l_wall
    with: {foundation: {gravel_bed: true, n_value: 20}}
    items: {normal.sliding: {status: fail, value: 1.2955}}
  - name: measured rock keeps the table's bearing
    design: l_wall
    with: {foundation: {ground: bedrock, unconfined_strength: 2000}}
    items: {normal.bearing: {status: pass, limit: 1000}, foundation.table_use: review}
