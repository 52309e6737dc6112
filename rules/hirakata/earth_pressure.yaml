# 4-3: earth pressure in the normal case.
structures: [concrete_wall]
order: 80
rules:
  fill_soils:
    label: {ja: 表4-2・表4-3, en: Tables 4-2 and 4-3}
    clause: 指針 表4-2, 表4-3
    table:
      keys: {soil: {category: true}}
      columns: {unit_weight: {unit: kN/m3}, coefficient: {}}
      rows:
        - [gravel, 18, 0.35]
        - [sandy, 17, 0.40]
        - [clay, 16, 0.50]
  class_angles: {clause: 指針 表4-3}
  backfill.soil: {default: clay, clause: 指針 表4-3}  # Backfill of unknown soil is class 3.
  backfill.unit_weight:
    default:
      - when: given(backfill.soil) or earth.method == "table"
        then: fill_soils.unit_weight(backfill.soil)
        clause: 指針 表4-2
  backfill.friction_angle:
    default:
      - when: earth.by_n_value
        then: sqrt(20 * backfill.n_value) * 1° + 15°
        clause: 指針 解説4-3(1.2)
      - unknown:
          ja: 表4-3を使えるのは、地上高さ5 m以下、壁背面の傾き±10°以内、法担ぎ30 cm以下で、水位・部分載荷・切土面・上段擁壁のない常時の場合だけです。内部摩擦角を入力してください。N値から推定できるのは、乱さない砂質土の地山だけです。
          en: "Table 4-3 serves only in the normal case, up to 5 m exposed, with a back face within ±10°, at most 30 cm of slope above, and no water, strip load, cut or upper wall. Give the friction angle. The N value stands in for it only in undisturbed sandy ground."

  earth.by_n_value:
    label: {ja: 内部摩擦角をN値から推定, en: The friction angle comes from the N value}
    clause: 指針 解説4-3(1.2)
    formula: >
      not given(backfill.friction_angle) and given(backfill.n_value)
      and backfill.soil == "sandy" and backfill.state in ["loose", "dense"]
  earth.coulomb_holds: {formula: ground.uniform, clause: 指針 4-3(1)}  # Where φ < β, sin(φ − β) is taken as 0.
  earth.has_angle:
    clause: 指針 解説4-3(1.2)
    formula: given(backfill.friction_angle) or earth.by_n_value
  earth.table_holds:
    clause: 指針 4-3(4), 解説4-3(4.1)
    formula: >
      wall.exposed <= 5 m and abs(stem.back_angle) <= 10° and ground.plainly_loaded
      and (backfill.slope_angle == 0 or given(backfill.slope_height) and backfill.slope_height <= 30 cm)
  earth.table_coefficient:
    formula: fill_soils.coefficient(backfill.soil)
    clause: 指針 表4-3
  earth.table_surcharge: {value: 5, clause: 指針 4-3(4)}

  # With the table, the soil above the crest counts as surcharge on level ground.
  earth.levelled:
    label: {ja: 法担ぎを表面載荷重とみなす, en: The slope counts as surcharge}
    clause: 指針 解説4-3(4.1)
    formula: backfill.slope_angle > 0 and earth.method == "table"
  ground.slope:
    clause: 指針 解説4-3(4.1)
    cases: [{when: earth.levelled, then: 0}, {then: backfill.slope_angle}]
  ground.surcharge:
    clause: 指針 解説4-3(4.1)
    cases:
      - when: not earth.levelled
        then: ground.live_load
      - when: ground.berm == 0
        then: ground.live_load + backfill.unit_weight * backfill.slope_height
      - when: ground.berm >= weights.above.reach
        then: ground.live_load
        assumed: &beyond_berm
          ja: 法担ぎの土は、土圧には全面の表面載荷重として見込み、重量にはかかとの上にある幅の分だけを見込みました。
          en: The soil above the crest loads all the ground in the thrust, but counts as weight only for its width over the heel.
      - then: ground.live_load + backfill.unit_weight * backfill.slope_height * (1 - ground.berm / weights.above.reach)
        assumed: *beyond_berm

  backfill.mixed_constants:
    clause: 指針 4-1(3), 解説4-1(3.1)
    when: >
      given(backfill.unit_weight) and not earth.has_angle and earth.table_holds
      or earth.has_angle and given(backfill.soil) and not given(backfill.unit_weight)
    review:
      ja: 表4-2の単位体積重量と表4-3の土圧係数は一組で使うものですが、片方だけを表によっています。この組合せでよいか確認してください。
      en: The unit weight of table 4-2 and the coefficient of table 4-3 go together, but only one of them is the table's. Confirm that they may be mixed.
  backfill.class_1:
    label: {ja: 背面土の1種の採用, en: Class 1 backfill}
    clause: 指針 解説4-1(3.3)
    when: given(backfill.soil) and backfill.soil == "gravel" and not (earth.has_angle and given(backfill.unit_weight))
    review:
      ja: 1種は原則として採用しません。搬入土など良質な土を選定できる場合に限り認められます。
      en: Class 1 is not used as a rule. It is allowed only where good soil, such as imported fill, can be chosen.
  backfill.estimate:
    label: {ja: N値による背面土の内部摩擦角, en: Backfill friction from the N value}
    clause: 指針 解説4-3(1.2)
    when: earth.by_n_value
    review:
      ja: 背面土を乱さない場合に限る推定式で、実際の値は±8°ばらつきます。安全側であることを確かめ、必要なら内部摩擦角を入力してください。
      en: The estimate is for undisturbed ground only, and the true angle may be 8° either way. Confirm that it is safe, or give the angle.
  backfill.steep_slope:
    label: {ja: 内部摩擦角より急な背面の斜面, en: Slope steeper than the friction angle}
    clause: 指針 4-3(1)
    when: >
      earth.method == "coulomb" and backfill.slope_angle > 0
      and (ground.too_steep or seismic.applies and backfill.slope_angle + atan(seismic.coefficient) > backfill.friction_angle)
    review:
      ja: β が φ（地震時は φ − θ）を超えるため、その差の正弦を 0 としており、土圧を小さく見積もるおそれがあります。斜面自体の安定を確かめ、のり高を入力して試行くさび法でも判定してください。
      en: β exceeds φ (φ − θ in an earthquake), so the sine of their difference is taken as 0, which may understate the thrust. Confirm that the slope stands by itself, and give its height to check the wall by trial wedge too.

blocks:
  loads:
    rules:
      load.surcharge:  # In the thrust, the levelled soil weighs no less than the table says.
        clause: 指針 解説4-3(4.1)
        cases:
          - when: earth.levelled
            then: ground.live_load + earth.table_weight * backfill.slope_height - load.lifted
          - then: ground.surcharge - load.lifted
      load.live: {structures: [plain_wall], formula: load.surcharge + load.lifted == ground.surcharge and not earth.levelled, clause: 指針 解説4-3(4.1)}
