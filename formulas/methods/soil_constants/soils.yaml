# The backfill's constants and the friction under the base, by the kind of soil. A profile fills the three tables.
chosen: {soil_constants: [tabulated]}
takes: {height: limits.tables_height, buoyancy: limits.tables_buoyancy}
structures: [concrete_wall]
order: 80
rules:
  limits.tables_height:
    label: {ja: 表の定数を使える擁壁高の上限, en: Greatest wall height for tabulated constants}
    unit: m
    public: true
    value: 8
    clause: chosen
    assumed: {ja: 表の定数は、高さ8 m以下の擁壁にだけ用いるものとしました。, en: The tables serve only walls up to 8 m high.}
  limits.tables_buoyancy:
    label: {ja: 水位以下で表の単位体積重量から差し引く値, en: What a tabulated soil weighs less under water}
    unit: kN/m3
    public: true
    value: 9
    clause: chosen
    assumed: {ja: 水位以下の土は、表の値から 9 kN/m³ を差し引きました。, en: "Under water, a tabulated soil weighs 9 kN/m³ less."}
  backfill_angles:
    label: {ja: 土質による内部摩擦角, en: Friction angle by soil}
    public: true
    table: {keys: {soil: {category: true}}, columns: {angle: {unit: °}}, rows: [[any, ~]]}
  soil_weights:
    label: {ja: 土質による単位体積重量, en: Unit weight by soil}
    public: true
    table: {keys: {state: {category: true}, soil: {category: true}}, columns: {unit_weight: {unit: kN/m3}}, rows: [[any, any, ~]]}
  ground_friction:
    label: {ja: 土質による摩擦係数, en: Base friction by soil}
    public: true
    table: {keys: {soil: {category: true}}, columns: {coefficient: {}}, rows: [[any, ~]]}

  backfill.friction_angle:
    clause: chosen
    default:
      - &too_high
        when: wall.height > limits.tables_height
        unknown: {ja: この高さの擁壁には、表の定数を使えません。試験による値を入力してください。, en: The tables do not serve a wall this high. Give a tested value.}
      - {when: given(backfill.soil), then: backfill_angles.angle(backfill.soil)}
  backfill.unit_weight:
    clause: chosen
    default:
      - *too_high
      - {when: given(backfill.soil), then: "soil_weights.unit_weight(backfill.state, backfill.soil)"}
  backfill.saturated_weight:
    clause: chosen
    default:
      - when: not given(backfill.unit_weight)
        then: backfill.unit_weight - limits.tables_buoyancy + water.unit_weight
  backfill.clay:
    label: {ja: 裏込め土の液性限界, en: Liquid limit of the backfill}
    clause: chosen
    when: given(backfill.soil) and backfill.soil == "clay" and not (given(backfill.friction_angle) and given(backfill.unit_weight))
    review:
      ja: 表の粘性土の値は、液性限界が50%未満の土に限られます。
      en: The tables' figures for clay hold only for a liquid limit under 50 %.

  foundation.gravel_bed:
    label: {ja: 割栗石・砕石の敷設, en: Bed of cobbles or crushed stone}
    help: {ja: 土と基礎のコンクリートの間に敷く。, en: Between the soil and the concrete.}
  foundation.tabulated_friction:
    label: {ja: 表による摩擦係数, en: Base friction by the table}
    public: true
    clause: chosen
    cases:
      - *too_high
      - when: foundation.soil in ["sandy", "clay"] and not foundation.gravel_bed
        unknown:
          ja: 表の砂質土・粘性土の摩擦係数は、割栗石又は砕石を敷く場合に限られます。
          en: The table's friction for sandy soil and clay holds only on a bed of cobbles or crushed stone.
      - then: ground_friction.coefficient(foundation.soil)
  foundation.friction: {default: foundation.tabulated_friction, clause: chosen}
  foundation.own_friction:
    label: {ja: 入力された摩擦係数, en: The design's own friction}
    clause: chosen
    when: >
      on_ground and given(foundation.friction) and (given(foundation.soil) or given(foundation.ground))
      and (foundation.friction > ground_friction.coefficient(foundation.soil)
      or given(foundation.gravel_bed) and not foundation.gravel_bed and foundation.soil in ["sandy", "clay"])
    review:
      ja: 入力された摩擦係数は、基準の表では裏付けられません。根拠となる試験結果を確かめてください。
      en: The friction given is not borne out by the table. See the tests behind it.
