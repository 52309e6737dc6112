# 第7章 1.5(1): the soil behind a wall, by tests, by the N value, or for a low wall by table.
structures: [plain_wall]
order: 80
rules:
  backfill_angles:
    label: {ja: 表7-2, en: Table 7-2}
    clause: 第7章 表7-2
    table:
      keys: {soil: {category: true}}
      columns: {angle: {unit: °}}
      rows:
        - [gravel, 35]
        - [sandy, 30]
        - [clay, 25]
  soil_weights:
    label: {ja: 表7-4, en: Table 7-4}
    clause: 第7章 表7-4
    table:
      keys: {state: {category: true}, soil: {category: true}}
      columns: {unit_weight: {unit: kN/m3}}
      rows:
        - [loose, gravel, 18]
        - [loose, sandy, 17]
        - [loose, clay, 14]
        - [[dense, fill], gravel, 20]
        - [[dense, fill], sandy, 19]
        - [[dense, fill], clay, 18]

  backfill.by_n_value:
    label: {ja: 背面土のN値による, en: From the N value behind}
    block: angle_from_n_value
    with: {n_value: backfill.n_value}
  backfill.friction_angle:
    default:
      - when: given(backfill.n_value) and backfill.soil != "clay"
        then: backfill.by_n_value.angle
        clause: 第7章 式7-4
      - &too_high
        when: wall.height > limits.tables_height
        unknown:
          ja: 表の定数を使えるのは高さ8 m以下の擁壁だけです。試験による値を入力してください。
          en: The tables serve only walls up to 8 m high. Give a tested value.
      - {when: given(backfill.soil), then: backfill_angles.angle(backfill.soil), clause: 第7章 表7-2}
  backfill.unit_weight: {clause: 第7章 表7-4}
  backfill.saturated_weight: {clause: 第7章 表7-4 注}
  backfill.clay: {clause: "第7章 表7-2, 第7章 表7-4"}
  backfill.n_value:
    label: {ja: 盛土のN値, en: N value of fill}
    clause: 第7章 1.5(1)1)④
    when: >
      given(backfill.n_value) and not given(backfill.friction_angle) and backfill.state == "fill" and backfill.soil != "clay"
      and (wall.height > limits.tables_height or backfill.friction_angle > backfill_angles.angle(backfill.soil))
    unknown:
      ja: 裏込め土の内部摩擦角は、N値ではなく土質試験か表7-2によります。自然地盤であれば backfill.state を入力し、盛土であれば backfill.n_value を省くか試験値を入力してください。
      en: Fill takes its friction angle from a test or table 7-2, not from the N value. For natural ground give backfill.state; for fill leave out backfill.n_value or give a tested angle.

  debris_soils:
    label: {ja: 表7-3, en: Table 7-3}
    clause: 第7章 表7-3
    table:
      keys: {soil: {category: true}}
      columns: {unit_weight: {unit: kN/m3}, angle: {unit: °}}
      rows:
        - [gravel, 18, 35]
        - [sandy, 17, 30]
        - [clay, 17, 25]
        - [residual_clay, 17, 20]
  debris.friction_angle:
    default:
      - {when: given(debris.soil), then: debris_soils.angle(debris.soil), clause: 第7章 表7-3}
  debris.unit_weight:
    default:
      - *too_high
      - {when: given(debris.soil), then: debris_soils.unit_weight(debris.soil), clause: 第7章 表7-3}

blocks:
  angle_from_n_value:
    takes:
      n_value: {label: {ja: N値, en: N value}, symbol: N}
    rules:
      angle:
        label: {ja: 内部摩擦角, en: friction angle}
        symbol: φ
        clause: 第7章 式7-4
        cases:
          - {when: n_value > 5, then: "min(15° + sqrt(15 * n_value) * 1°, 45°)"}
          - unknown:
              ja: N値が5以下の土には、式7-4による内部摩擦角の推定は使えません。試験による値を入力してください。
              en: 式7-4 gives no friction angle for an N value of 5 or less. Give a tested value.
