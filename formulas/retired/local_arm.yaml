# Released names from when the height of a local load's thrust was assumed.
structures: [concrete_wall]
blocks:
  local_load:
    rules:
      local.strip_centre:
        retired: &by_depth
          ja: 局所的な荷重による土圧の作用高さは、深さごとのくさびから求めます。変える場合は local.arm を置き換えてください。
          en: The height of a local load's thrust comes from the wedges over depth. To change it, replace local.arm.
        label: {ja: くさび上の部分載荷の中心までの距離, en: distance to the middle of the strip on the wedge}
        formula: (max(strip.offset - start, 0) + min(max(strip.offset + strip.width - start, 0), local.reach)) / 2
      local.upper_centre:
        retired: *by_depth
        label: {ja: くさび上の上段擁壁の反力の中心までの距離, en: distance to the upper wall's reaction on the wedge}
        formula: min(upper_wall.distance - start + upper_wall.base_width / 3, (upper_wall.distance - start + local.reach) / 2)
      local.centre:
        retired: *by_depth
        label: {ja: 荷重の中心までの距離, en: distance to the load's centre}
        symbol: a
        cases:
          - {when: not has.upper_load, then: local.strip_centre}
          - {when: not has.strip, then: local.upper_centre}
          - {then: "min(local.strip_centre, local.upper_centre)"}
      local.rise:
        retired: *by_depth
        label: {ja: 荷重の中心での地表面の上がり, en: rise of the ground at the load's centre}
        formula: min(max(local.centre - berm, 0), run) * tan(ground.slope)
      local.depth:
        retired: *by_depth
        label: {ja: 荷重の中心から引いた線が作用面に達する深さ, en: depth at which the line from the load meets the plane}
        formula: max(local.centre * tan(backfill.friction_angle - tilt) - local.rise, 0)
