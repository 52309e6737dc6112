# The loads that are not always there. Each check is tried with and without them, and takes its own worst state.
structures: [concrete_wall]
blocks:
  loads:
    rules:
      away.fence: {label: {ja: フェンス荷重なし, en: no fence load}, away: [load.fence], when: load.fence}
      away.strip: {label: {ja: 部分載荷なし, en: no strip load}, away: [load.strip], when: has.strip}
      away.lines: {label: {ja: 載らない線荷重, en: without line load}, away: [load.line.vertical, load.line.horizontal], when: not line_loads.permanent}
      away.front_water: {label: {ja: 前面の水なし, en: no water in front}, away: [water.front], when: water.sealed and water.front > water.level}
      away.surcharge:
        label: {ja: 上載荷重なし, en: no surcharge}
        structures: [plain_wall]
        away: [load.surcharge]
        when: load.live and load.surcharge > 0 and surcharge_may_help
      away.surcharge_behind:  # An upright body is in tension only at its back, which a surcharge can only worsen.
        label: {ja: 上載荷重なし, en: no surcharge}
        structures: [plain_wall]
        away: [load.surcharge]
        when: load.live and load.surcharge > 0 and not surcharge_may_help and offset < thrust.surcharge * plane.height / (4 * vertical)
        spares: [body]
      load.live: {label: {ja: 上載荷重が活荷重, en: the surcharge is a live load}, structures: [plain_wall], formula: load.surcharge + load.lifted == ground.surcharge}
      surcharge_may_help:  # Otherwise it only pushes the resultant forward, and the base harder along the ground.
        label: {ja: 上載荷重が有利に働きうる, en: the surcharge may help}
        structures: [plain_wall]
        formula: stem.back_batter < 0 or has.footing or crest.horizontal > 0 or has.water or given(line_loads) or plane.face + load.plane_obliquity > 45°
      away.heel_soil:  # A plain wall may not rely on the soil over its heel, but the ground must still bear it.
        label: {ja: かかと上の土と載荷重を含む, en: with the soil and loads over the heel}
        structures: [plain_wall]
        away: [load.bare_heel]
        when: has.heel and load.bare_heel
