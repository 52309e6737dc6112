# 第7章 1.5(3)1) and 2.2(4): the bearing that the ground allows.
structures: [plain_wall]
order: 85
rules:
  bearing_grounds:
    label: {ja: 表7-6, en: Table 7-6}
    clause: 第7章 表7-6
    table:
      keys: {ground: {category: true}}
      columns: {allowable: {unit: kN/m2}}
      rows:
        - [hard_rock, 1000]
        - [cracked_rock, 600]
        - [[soft_rock, hardpan], 300]
        - [dense_gravel, 600]
        - [gravel, 300]
        - [dense_sand, 300]
        - [medium_sand, 200]
        - [very_stiff_clay, 200]
        - [stiff_clay, 100]
  bearing_by_n_value:
    label: {ja: 表7-6（N値）, en: Table 7-6 by N value}
    clause: 第7章 表7-6
    table:
      keys: {soil: {category: true}, n_value: {}}
      columns: {allowable: {unit: kN/m2}}
      rows:
        - [sandy, N >= 30, 300]
        - [sandy, 20 <= N < 30, 200]
        - [clay, N >= 15, 200]
        - [clay, 10 <= N < 15, 100]
  bearing_by_strength:
    label: {ja: 表7-6（一軸圧縮強さ）, en: Table 7-6 by unconfined strength}
    clause: 第7章 表7-6
    table:
      keys: {soil: {category: true}, strength: {unit: kN/m2}}
      columns: {allowable: {unit: kN/m2}}
      rows:
        - [rock, qu >= 1000, 300]
        - [clay, qu >= 200, 200]
        - [clay, 100 <= qu < 200, 100]

  bearing.soil:
    label: {ja: 表7-6で試験値を引く土質, en: Soil under which table 7-6 lists the tests}
    clause: 第7章 表7-6
    cases:
      - {when: given(foundation.soil) or not given(foundation.ground), then: foundation.soil}
      - {when: 'foundation.ground in ["dense_gravel", "gravel"]', then: '"gravel"'}
      - {when: 'foundation.ground in ["dense_sand", "medium_sand"]', then: '"sandy"'}
      - {when: 'foundation.ground in ["very_stiff_clay", "stiff_clay"]', then: '"clay"'}
      - then: '"rock"'
  bearing.has_n_value:
    label: {ja: N値を表7-6と照合できる, en: Table 7-6 can take the N value}
    formula: given(foundation.n_value) and bearing.soil in ["sandy", "clay"]
    clause: 第7章 表7-6
  bearing.has_strength:
    label: {ja: 一軸圧縮強さを表7-6と照合できる, en: Table 7-6 can take the unconfined strength}
    formula: given(foundation.unconfined_strength) and bearing.soil in ["rock", "clay"]
    clause: 第7章 表7-6
  bearing.by_ground:
    label: {ja: 地盤の種類による許容支持力度, en: Allowable bearing by the kind of ground}
    symbol: qa7
    formula: bearing_grounds.allowable(foundation.ground)
    clause: 第7章 表7-6
  bearing.by_n_value:
    label: {ja: N値による許容支持力度, en: Allowable bearing by the N value}
    symbol: qa8
    formula: bearing_by_n_value.allowable(bearing.soil, foundation.n_value)
    clause: 第7章 表7-6
  bearing.by_strength:
    label: {ja: 一軸圧縮強さによる許容支持力度, en: Allowable bearing by the unconfined strength}
    symbol: qa9
    formula: bearing_by_strength.allowable(bearing.soil, foundation.unconfined_strength)
    clause: 第7章 表7-6
  bearing.by_tests:
    label: {ja: 試験値による許容支持力度, en: Allowable bearing by the tests}
    symbol: qa0
    clause: 第7章 表7-6
    cases:
      - {when: not bearing.has_strength, then: bearing.by_n_value}
      - {when: not bearing.has_n_value, then: bearing.by_strength}
      - then: min(bearing.by_n_value, bearing.by_strength)
        assumed: &least
          ja: 地盤の種類・N値・一軸圧縮強さから引いた値のうち、最も小さいものとしました。
          en: It is the least of those that the kind of ground, the N value and the unconfined strength give.
  foundation.allowable_bearing:
    clause: 第7章 表7-6
    default:
      - when: wall.height > limits.tables_height
        unknown:
          ja: 表の定数を使えるのは高さ8 m以下の擁壁だけです。試験による値を入力してください。
          en: The tables serve only walls up to 8 m high. Give a tested value.
      - when: given(foundation.ground) and (bearing.has_n_value or bearing.has_strength)
        then: min(bearing.by_ground, bearing.by_tests)
        assumed: *least
      - {when: given(foundation.ground), then: bearing.by_ground}
      - {when: bearing.has_n_value or bearing.has_strength, then: bearing.by_tests}

  foundation.estimated_angle:
    formula: min(15° + sqrt(15 * foundation.n_value) * 1°, 45°)
    clause: 第7章 式7-4
    assumed: {ja: 支持力と摩擦の上限を求めるときは、N値が5以下でも式7-4を用いました。, en: "For the ceilings on bearing and friction, 式7-4 is used for an N value of 5 or less too."}
  measured.n_bearing:
    assumed: &at_least_the_table
      ja: 測定値による支持力の上限は、表7-6の値と支持力式による値の大きい方としました。
      en: The ceiling that a test puts on bearing is the greater of table 7-6's value and the capacity formula's.
    cases:
      - when: (given(foundation.soil) or given(foundation.ground)) and bearing.has_n_value and bearing_by_n_value.has_row(bearing.soil, foundation.n_value)
        then: max(bearing.by_n_value, measured.by_n_value.bearing)
      - then: measured.by_n_value.bearing
  measured.compression_bearing:
    assumed: *at_least_the_table
    cases:
      - when: >
          (given(foundation.soil) or given(foundation.ground)) and bearing.has_strength
          and bearing_by_strength.has_row(bearing.soil, foundation.unconfined_strength)
        then: max(bearing.by_strength, measured.by_compression.bearing)
      - then: measured.by_compression.bearing

  foundation.own_bearing:
    label: {ja: 入力された許容支持力度, en: The design's own bearing}
    clause: 第7章 1.5(3)1)
    when: >
      on_ground and given(foundation.allowable_bearing)
      and (given(foundation.ground) and (not bearing_grounds.has_row(foundation.ground) or foundation.allowable_bearing > bearing.by_ground)
      or (given(foundation.ground) or given(foundation.soil)) and bearing.has_n_value
      and (not bearing_by_n_value.has_row(bearing.soil, foundation.n_value) or foundation.allowable_bearing > bearing.by_n_value))
    review:
      ja: 入力された許容支持力度は、表7-6の値では裏付けられません。根拠となる地盤調査の結果を確かめてください。
      en: The bearing given is not borne out by table 7-6. See the investigation behind it.
  foundation.bearing_pair:  # A third that is rounded down to a whole number still agrees.
    label: {ja: 許容支持力度と極限支持力度, en: Allowable and ultimate bearing}
    clause: 第7章 式7-24
    when: >
      on_ground and given(foundation.allowable_bearing) and given(foundation.ultimate_bearing)
      and foundation.ultimate_bearing / limits.ultimate.normal >= foundation.allowable_bearing + 1 kN/m2
    review:
      ja: 極限支持力度が許容支持力度の3倍を超えています。平常時以外は極限支持力度だけで判定するので、その根拠を確かめてください。
      en: The ultimate bearing is over three times the allowable. It alone sets the limit in all but the normal case, so see the grounds for it.

blocks:
  bearing:
    takes:
      limit.ultimate: {label: {ja: 支持力の安全率, en: factor on the ultimate bearing}, symbol: Fs, formula: limits.ultimate.normal / limit.bearing, clause: 第7章 表7-17}
    rules:
      allowed_bearing:
        label: {ja: 許容支持力度, en: bearing allowed}
        symbol: q′a
        clause: 第7章 表7-17
        cases:
          - {when: not given(foundation.ultimate_bearing), then: limit.bearing * long_term_bearing}
          - when: given(foundation.allowable_bearing) and limit.bearing == 1
            then: min(foundation.ultimate_bearing / limit.ultimate, long_term_bearing)
          - {then: foundation.ultimate_bearing / limit.ultimate, clause: 第7章 式7-24}
      borne:
        label: {ja: 測定値を考慮した許容支持力度, en: bearing allowed within the measurements}
        symbol: q′a
        clause: 第7章 表7-17
        least:
          - then: allowed_bearing
          - {when: drawn.bounds_bearing and not given(foundation.ultimate_bearing), then: limit.bearing * drawn.bearing}
          - {when: drawn.bounds_bearing and given(foundation.ultimate_bearing), then: limits.ultimate.normal * drawn.bearing / limit.ultimate}
      bearing:
        require: bearing_pressure <= borne
