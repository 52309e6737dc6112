# A wall's design gives its water and loads twice: for the wall, and in the section for its slips.
structures: [concrete_wall]
order: 35
rules:
  drawn.reach:
    label: {ja: 載荷重が擁壁に影響する範囲の端, en: Farthest load that reaches the wall}
    symbol: xr
    formula: section.back_edge + (ground.level + min(described.rise, ground.level)) / tan(described.flattest)
  drawn.load_start: {label: {ja: 影響範囲内の載荷の始点, en: start of the load within reach}, formula: "max(surcharge_strips.start, ground.start)"}
  drawn.load_width:
    label: {ja: 影響範囲内の載荷幅, en: loaded width within reach}
    symbol: bm
    formula: max(min(surcharge_strips.end, drawn.reach) - drawn.load_start, 0)
  drawn.is_upper:
    label: {ja: 上段擁壁の位置にある載荷重, en: The load lies where the upper wall does}
    formula: given(upper_wall) and drawn.load_start >= ground.start + upper_wall.distance - match.tolerance
  drawn.allowed:
    label: {ja: その位置で擁壁が見込む荷重, en: Load that the wall allows for there}
    cases:
      - {when: drawn.is_upper and has.upper_load, then: ground.surcharge + 2 * upper_wall.vertical_load / upper_wall.base_width}
      - {when: drawn.is_upper, then: surcharge_strips.load}
      - when: >
          has.strip and drawn.load_start >= section.strip_start - match.tolerance
          and drawn.load_start + drawn.load_width <= section.strip_end + match.tolerance
        then: ground.surcharge + strip.load
      - then: ground.surcharge
  drawn.heavier:
    label: {ja: 擁壁が見込む値を超える載荷重の数, en: Loads heavier than the wall allows for}
    sum: 1
    over: surcharges
    where: drawn.load_width > 0 and surcharge_strips.load > drawn.allowed
  drawn.near_load:  # Loads that overlap add up.
    label: {ja: 影響範囲内の載荷重の合計, en: load within reach}
    symbol: Qm
    sum: surcharge_strips.load * drawn.load_width
    over: surcharges
    where: not drawn.is_upper
  drawn.upper_load:
    label: {ja: 上段擁壁の位置にある載荷重の合計, en: Sum of the loads where the upper wall is}
    sum: surcharge_strips.load * (surcharge_strips.end - surcharge_strips.start)
    over: surcharges
    where: drawn.is_upper

  overall.loads:
    label: {ja: 全体の安定に含まれていない荷重, en: Loads missing from the overall stability}
    when: >
      has.section and (has.water and (not given(water.table) or water.level > drawn.water_behind + match.tolerance)
      or has.upper_load and drawn.upper_load < upper_wall.vertical_load
      and match.drawn_top < described.foot + described.step - match.tolerance)
    assumed: {ja: 擁壁に入力した水位や上段擁壁が断面にない場合、全体の安定は適合としません。, en: Overall stability does not pass while the section lacks the water or upper wall that the wall has.}
    unknown:
      ja: 擁壁に入力した水位や上段擁壁が、断面にないか、断面では小さくなっています。地下水面と、地表面又は地表の載荷重にも入力してください。
      en: The wall's water level or upper wall is missing from the section, or is less there. Give it in the water table, and in the ground line or the loads on it, too.
  overall.section_loads:
    label: {ja: 断面の水位・載荷重と擁壁の荷重の整合, en: The section's water and loads against the wall's}
    when: given(ground) and (given(water.table) or given(surcharges))
    require: >
      (not given(water.table) or water.level >= drawn.water_behind and abs(water.front - drawn.water_front) <= match.tolerance)
      and drawn.heavier == 0
      and drawn.near_load <= ground.surcharge * (drawn.reach - ground.start) + section.strip_load * (section.strip_end - section.strip_start)
    miss: unknown
    assumed: {ja: 断面の載荷重は、最も緩いすべり面が地表に出る範囲で、擁壁の荷重と比べました。, en: The section's loads are compared with the wall's as far back as the flattest slip reaches.}
    reason:
      ja: 断面の載荷重が擁壁の上載荷重・部分載荷より大きいか、前面の水位が地下水面と合いません。擁壁にも同じ荷重と水位を入力してください。
      en: A load in the section exceeds the wall's surcharge and strip load, or the water in front differs from the water table. Give the wall the same loads and levels.
