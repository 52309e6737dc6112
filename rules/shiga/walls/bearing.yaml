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

  foundation.allowable_bearing: {clause: 第7章 表7-6}
  foundation.own_bearing: {clause: 第7章 1.5(3)1)}
  foundation.estimated_angle:
    formula: min(15° + sqrt(15 * foundation.n_value) * 1°, 45°)
    clause: 第7章 式7-4
    assumed: {ja: 支持力と摩擦の上限を求めるときは、N値が5以下でも式7-4を用いました。, en: "For the ceilings on bearing and friction, 式7-4 is used for an N value of 5 or less too."}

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
      limit.ultimate: {label: {ja: 支持力の安全率, en: factor on the ultimate bearing}, symbol: Fb, formula: limits.ultimate.normal / limit.bearing, clause: 第7章 表7-17}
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
