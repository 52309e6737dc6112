# 第7章 表7-17 注3: a leaning wall can also tip back, and most of all when the least pushes it.
structures: [leaning]
order: 11
rules:
  leaning.supported:
    label: {ja: 岩盤上にあり背後に近接して安定した地山がある, en: On rock with stable ground close behind}
    clause: 第7章 表7-17 注3
    cases:
      - when: leaning.leans and foundation.is_rock and has.cut and backfill.cut_offset == 0 and backfill.cut_stable
        then: normal.thrust.wedge.slip == backfill.cut_angle
        assumed:
          ja: 地山が近接するとは、切土面に沿うくさびで土圧が最大となる場合としました。
          en: The ground counts as close where the wedge on the cut gives the greatest thrust.
      - then: false
  limits.eccentricity.leaning:  # The resultant may then lie anywhere behind the middle of the base.
    label: {ja: 地山に支えられる場合の底面幅に対する後方への許容偏心距離の比, en: Eccentricity allowed towards supporting ground over the base width}
    value: 1/2
    clause: 第7章 表7-17 注3

  unloaded:
    label: {ja: 平常時（載荷重なし）, en: Normal without surcharge}
    block: unloaded_case
    when: ground.surcharge > 0 or normal.load.fence
    clause: 第7章 表7-12
    with:
      load.surcharge: 0
      load.fence: false
      limit.eccentricity: limits.eccentricity.normal
      limit.ultimate: limits.ultimate.normal
      limit.bearing: limits.bearing.normal

blocks:
  tipping_back:
    rules:
      allowed_offset:
        label: {ja: 許容偏心距離, en: eccentricity allowed}
        symbol: ea
        clause: 第7章 表7-17
        cases:
          - {when: offset < 0 and leaning.supported, then: limits.eccentricity.leaning * footing.width, clause: 第7章 表7-17 注3}
          - then: limit.eccentricity * footing.width
      eccentricity:
        require: abs(offset) <= allowed_offset
  normal_case:
    include: [tipping_back]
  unloaded_case:
    include: [loads, eccentricity, bearing, tipping_back]
    rules:
      eccentricity:
        assumed:
          ja: 活荷重は常に載るとは限らないため、後方へ倒れうるもたれ式は、載荷重のない平常時も照査しました。
          en: A live load is not always there, so a leaning wall, which can tip back, is also checked in the normal case without it.
      body:
        label: {ja: 壁体, en: Body}
        block: plain_body
        with: {load: load, allowable: stresses.long, depth: body.depths}
