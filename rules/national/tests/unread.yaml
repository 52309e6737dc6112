# What the order has no method for must neither help a wall nor pass unseen.
designs:
  wall:
    structure: cantilever
    wall: {height: 3.0, embedment: 0.5, top_width: 0.3, bottom_width: 0.3}
    base: {width: 2.5, thickness: 0.4, toe: 0}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D16, spacing: 200, cover_to_center: 70}
      heel: {size: D16, spacing: 200, cover_to_center: 100}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.5, allowable_bearing: 150}
    drainage: {hole_diameter: 75, area_per_hole: 3}
tests:
  - name: the wall passes in the normal case
    design: wall
    verdict: pass
    items: {earthquake: not_applicable}
  - name: an earthquake check is asked for
    design: wall
    with: {seismic.required: true}
    verdict: incomplete
    items: {earthquake: unknown}
  - name: a seismic coefficient asks for one too
    design: wall
    with: {seismic.coefficient: 0.2}
    verdict: incomplete
    items: {earthquake: unknown}
  - name: a failure in the normal case outranks the missing case
    design: wall
    with: {seismic.required: true, foundation.friction: 0.3}
    verdict: fail
  - name: a key that would be needed leaves sliding unknown
    # 0.3 × 167.68 / 37 = 1.360 without it
    design: wall
    with: {foundation.friction: 0.3, key: {depth: 0.3, width: 0.3, offset: 1.1}}
    items: {normal.sliding: unknown, key.effect: review}
  - name: a slope in front
    design: wall
    with: {front_slope: {soil: fill, height: 3, distance: 4}}
    verdict: incomplete
    items: {site: unknown}
  - name: a channel as deep as the embedment
    design: wall
    with: {channel.depth: 0.5}
    verdict: pass
    items: {site: not_applicable, channel: review}
  - name: a channel deeper than the embedment
    design: wall
    with: {channel.depth: 0.51}
    verdict: incomplete
    items: {site: unknown, channel: not_applicable}
