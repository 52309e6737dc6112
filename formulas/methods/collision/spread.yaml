# One collision on each block of wall. A profile that has a table of rails gives the defaults of their loads.
chosen: {collision: [spread]}
takes:
  edge: point_edge
  surcharge: limits.collision.surcharge
  overturning: limits.collision.overturning
  sliding: limits.collision.sliding
  eccentricity: limits.collision.eccentricity
  bearing: limits.collision.bearing
  stresses: limits.collision.factor
structures: [concrete_wall]
order: 22
rules:
  limits.collision: {label: {ja: 衝突時, en: Collision}, symbol: G, block: passing_limits}
  guardrail.block_length:
    default: [{when: given(wall.joint_spacing), then: wall.joint_spacing}]
    clause: chosen
  guardrail.shared_by:
    label: {ja: 衝突を受け持つ壁の長さ, en: Length of wall that takes the collision}
    symbol: Lg
    least: [{then: guardrail.block_length}, {when: given(wall.joint_spacing), then: wall.joint_spacing}]
  collision:
    label: {ja: 衝突時, en: Collision}
    clause: chosen
    block: collision_case
    when: given(guardrail)
    with:
      load.lifted: (1 - limits.collision.surcharge) * ground.live_load
      limit.overturning: limits.collision.overturning
      limit.eccentricity: limits.collision.eccentricity
      limit.sliding: limits.collision.sliding
      limit.bearing: limits.collision.bearing
      allowable: limits.collision
  guardrail.posts:
    label: {ja: 防護柵の取付け部, en: Fixing of the guard rail}
    clause: chosen
    when: given(guardrail)
    about: [guardrail, wall.top_width]
    review:
      ja: 支柱や高欄の取付け部の補強鉄筋と定着は計算していません。防護柵の標準仕様どおりであることを図面で確かめてください。
      en: The bars and anchorage around the posts or parapet are not computed. Confirm on the drawings that they follow the rail's specification.
blocks:
  collision_case:
    include: [passing_case]
    rules:
      load.list.collision:
        label: {ja: 衝突荷重, en: Collision}
        block: force
        with:
          {horizontal: guardrail.load / guardrail.shared_by, y: wall.height + guardrail.height,
           <<: &on_crest {x: stem.crest_middle, shared_by: guardrail.shared_by}}
      load.list.wheel:
        label: {ja: 前輪荷重, en: Wheel}
        block: force
        with: {vertical: load.wheel / guardrail.shared_by, y: wall.height, <<: *on_crest}
      load.wheel:
        label: {ja: 衝突車両の前輪荷重, en: front wheel}
        symbol: Pwh
        formula: guardrail.wheel
        assumed: {ja: 前輪荷重は、天端の中央に作用させました。, en: The wheel stands on the middle of the crest.}
      away.wheel: {label: {ja: 前輪荷重なし, en: no wheel}, away: [load.wheel], when: not (given(guardrail.wheel) or given(guardrail.type))}
