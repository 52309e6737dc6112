# Weights and the surcharge, 第4節 5-2(2) on guard rails, and the wind on a noise barrier.
structures: [concrete_wall]
order: 61
rules:
  concrete.usual_weight: {clause: 第3節 1(4), cases: [{when: reinforced, then: 24.5}, {then: 23}]}
  concrete.unit_weight: {default: concrete.usual_weight, clause: 第3節 1(4)}
  water.unit_weight:
    value: 9.8
    clause: 第4節 4
    assumed: {ja: 水圧は静水圧（9.8 kN/m³）とし、揚圧力は前面と背面の水位の間で直線分布としました。, en: "Water pressure is hydrostatic at 9.8 kN/m³, and uplift runs straight from the level in front to that behind."}
  wall.front_batter: {structures: [reinforced_wall], default: 0, clause: 第5節 4-1(2)}
  backfill.slope_angle:
    default: [{when: not stated(backfill.slope_height), then: 0}]
    assumed: {ja: 背面の地表は水平としました。, en: The ground behind is taken as level.}
  backfill.cut_friction:
    default: 2 / 3 * backfill.friction_angle
    assumed: {ja: 平滑な切土面として 2φ/3 としました。, en: "It is taken as 2φ/3, as for a smooth cut."}
  limits.traffic: {label: {ja: 自動車の載荷重, en: Surcharge of vehicles}, unit: kN/m2, value: 10, clause: 第5節 2-1}
  backfill.surcharge: {default: limits.traffic, clause: 第5節 2-1}
  backfill.own_surcharge:
    label: {ja: 自動車荷重を見込まない載荷重, en: Surcharge with no vehicles}
    clause: 第5節 2-1
    when: backfill.surcharge < limits.traffic and not (has.strip and backfill.surcharge + strip.load >= limits.traffic)
    review:
      ja: 車道が、かかとから45°の輪荷重影響線より外にあることを確かめてください。歩道に面する場合の載荷重は 3.5 kN/m² です。
      en: Confirm that the carriageway lies beyond the 45° line from the heel. A footway puts 3.5 kN/m² on the ground.
  limits.collision.surcharge: &none
    value: 0
    assumed: {ja: 載荷重は、常時にだけ作用させました。, en: The surcharge acts in the normal case only.}
  limits.wind.surcharge: *none

  rail_loads:
    label: {ja: 表3-4-5・表3-4-6, en: Tables 3-4-5 and 3-4-6}
    clause: 第4節 5-2(2)① 表3-4-5, 第4節 5-2(2)① 表3-4-6
    table:
      keys: {type: {category: true}, class: {category: true}}
      columns: {load: {unit: kN}, height: {unit: m}}
      rows:
        - [flexible_sand, [SS, SA, SB], 55, 0.76]
        - [flexible_sand, [SC, A], 50, 0.6]
        - [flexible_sand, [B, C], 30, 0.6]
        - [flexible_mortar, [SS, SA, SB], 60, 0.76]
        - [flexible_mortar, [SC, A], 60, 0.6]
        - [flexible_mortar, [B, C], 40, 0.6]
        - [single_slope, SS, 135, 1.0]
        - [single_slope, SA, 86, 1.0]
        - [single_slope, SB, 57, 0.9]
        - [single_slope, SC, 34, 0.8]
        - [florida, SS, 138, 1.0]
        - [florida, SA, 88, 1.0]
        - [florida, SB, 58, 0.9]
        - [florida, SC, 35, 0.8]
        - [upright, SS, 170, 1.0]
        - [upright, SA, 109, 1.0]
        - [upright, SB, 72, 0.9]
        - [upright, SC, 43, 0.8]
  rail.flexible: {label: {ja: たわみ性防護柵, en: The rail is flexible}, formula: 'guardrail.type in ["flexible_sand", "flexible_mortar"]', clause: 第4節 5-2(2)②}
  rail.load: {label: {ja: 表による衝突荷重, en: Collision load by the table}, symbol: Pg0, formula: "rail_loads.load(guardrail.type, guardrail.grade)", clause: 第4節 5-2(2)①}
  rail.listed_height: {label: {ja: 表による作用高さ, en: Height by the table}, symbol: hgr0, formula: "rail_loads.height(guardrail.type, guardrail.grade)", clause: 第4節 5-2(2)①}
  rail.height:  # A rigid rail's is from the road, which may lie below the crest.
    label: {ja: 表による天端からの作用高さ, en: Height above the crest by the table}
    clause: 第4節 5-2(2)①
    cases: [{when: rail.flexible, then: rail.listed_height}, {then: "max(rail.listed_height - backfill.freeboard, 0)"}]
  guardrail.load: {default: rail.load, clause: 第4節 5-2(2)①}
  guardrail.height: {default: rail.height, clause: 第4節 5-2(2)①}
  rail.wheel:
    label: {ja: 規程集による前輪荷重, en: Wheel load of the chapter}
    symbol: Pwh0
    unit: kN
    clause: 第4節 5-2(2)②
    cases: [{when: not given(guardrail.type) or rail.flexible, then: 25}, {then: 0}]
  guardrail.wheel: {default: rail.wheel, clause: 第4節 5-2(2)②}
  guardrail.as_listed:
    label: {ja: 防護柵の荷重と形式・種別の整合, en: Loads of the rail against its kind and class}
    when: (given(guardrail.type) or given(guardrail.grade)) and (given(guardrail.load) or given(guardrail.height))
    require: guardrail.load >= rail.load and guardrail.height >= rail.height
    clause: 第4節 5-2(2)①
    reason: {ja: 衝突荷重又は作用高さが、その形式と種別の表の値を下回ります。, en: The load or its height is less than the table gives for that kind and class.}
  guardrail.own_loads:
    label: {ja: 表によらない防護柵の荷重, en: Loads of the rail that are not the table's}
    clause: 第4節 5-2(2)①
    when: >
      given(guardrail) and not given(guardrail.type) and (guardrail.load < 30 kN or guardrail.height < 0.6 m)
      or given(guardrail.wheel) and guardrail.wheel != rail.wheel
    review:
      ja: 衝突荷重か作用高さが表の最小値（30 kN、0.6 m）より小さいか、前輪荷重が規程集の値（たわみ性防護柵で 25 kN）と異なります。根拠を確かめてください。
      en: The load or its height is under the tables' least (30 kN, 0.6 m), or the wheel is not the chapter's (25 kN on a flexible rail). See what they rest on.
  exception.listed_rail:
    exception: {by: [worse, absence], inputs: ["guardrail.*"], items: [guardrail.as_listed]}
    clause: 第4節 5-2(2)①

  limits.wind_pressure:
    label: {ja: 遮音壁の風荷重, en: Wind pressure on a barrier}
    unit: kN/m2
    clause: &wind 第4節 5-2(2)③
    cases: [{when: noise_barrier.both_sides, then: 1}, {then: 2}]
  noise_barrier.pressure: {default: limits.wind_pressure, clause: *wind}
  noise_barrier.own_pressure:
    label: {ja: 入力された風荷重, en: The design's own wind pressure}
    clause: *wind
    when: given(noise_barrier.pressure) and noise_barrier.pressure < limits.wind_pressure
    review: {ja: 風荷重が規程集の値より小さいため、その根拠を確かめてください。, en: The pressure is less than the chapter's. See what it rests on.}
  noise_barrier.sways:
    label: {ja: 風荷重時の安定を照査する, en: Stability is checked in the wind}
    formula: on_ground and (wall.height <= 2 m or noise_barrier.height >= 5 m)
    clause: *wind
  wind.sliding: &sways {when: noise_barrier.sways}
  wind.eccentricity: *sways
  wind.bearing: *sways
  wind.improved_ground: {when: noise_barrier.sways and improvement.applies}
  exception.low_wall:
    exception: {by: [worse, jump], inputs: [wall.height, wall.visible_height, noise_barrier.height], items: ["wind.*"]}
    clause: *wind
