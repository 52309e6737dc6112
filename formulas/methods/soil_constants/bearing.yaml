# The bearing by the kind of ground, its N value or its unconfined strength. A profile fills the three tables.
chosen: {soil_constants: [tabulated]}
structures: [concrete_wall]
order: 85
rules:
  bearing_grounds:
    label: {ja: 地盤の種類による許容支持力度, en: Bearing by the kind of ground}
    public: true
    table: {keys: {ground: {category: true}}, columns: {allowable: {unit: kN/m2}}, rows: [[any, ~]]}
  bearing_by_n_value:
    label: {ja: N値による許容支持力度, en: Bearing by the N value}
    public: true
    table: {keys: {soil: {category: true}, n_value: {}}, columns: {allowable: {unit: kN/m2}}, rows: [[any, any, ~]]}
  bearing_by_strength:
    label: {ja: 一軸圧縮強さによる許容支持力度, en: Bearing by the unconfined strength}
    public: true
    table: {keys: {soil: {category: true}, strength: {unit: kN/m2}}, columns: {allowable: {unit: kN/m2}}, rows: [[any, any, ~]]}

  bearing.soil:
    label: {ja: 支持力の表で試験値を引く土質, en: Soil under which the table lists the tests}
    clause: chosen
    cases:
      - {when: given(foundation.soil) or not given(foundation.ground), then: foundation.soil}
      - {when: 'foundation.ground in ["dense_gravel", "gravel"]', then: '"gravel"'}
      - {when: 'foundation.ground in ["dense_sand", "medium_sand"]', then: '"sandy"'}
      - {when: 'foundation.ground in ["very_stiff_clay", "stiff_clay"]', then: '"clay"'}
      - then: '"rock"'
  bearing.has_n_value:
    label: {ja: N値を支持力の表と照合できる, en: The table can take the N value}
    formula: given(foundation.n_value) and bearing.soil in ["sandy", "clay"]
    clause: chosen
  bearing.has_strength:
    label: {ja: 一軸圧縮強さを支持力の表と照合できる, en: The table can take the unconfined strength}
    formula: given(foundation.unconfined_strength) and bearing.soil in ["rock", "clay"]
    clause: chosen
  bearing.by_ground:
    label: {ja: 地盤の種類による許容支持力度, en: Allowable bearing by the kind of ground}
    symbol: qa7
    formula: bearing_grounds.allowable(foundation.ground)
    clause: chosen
  bearing.by_n_value:
    label: {ja: N値による許容支持力度, en: Allowable bearing by the N value}
    symbol: qa8
    formula: bearing_by_n_value.allowable(bearing.soil, foundation.n_value)
    clause: chosen
  bearing.by_strength:
    label: {ja: 一軸圧縮強さによる許容支持力度, en: Allowable bearing by the unconfined strength}
    symbol: qa9
    formula: bearing_by_strength.allowable(bearing.soil, foundation.unconfined_strength)
    clause: chosen
  bearing.by_tests:
    label: {ja: 試験値による許容支持力度, en: Allowable bearing by the tests}
    symbol: qa0
    clause: chosen
    cases:
      - {when: not bearing.has_strength, then: bearing.by_n_value}
      - {when: not bearing.has_n_value, then: bearing.by_strength}
      - then: min(bearing.by_n_value, bearing.by_strength)
        assumed: &least
          ja: 地盤の種類・N値・一軸圧縮強さから引いた値のうち、最も小さいものとしました。
          en: It is the least of those that the kind of ground, the N value and the unconfined strength give.
  foundation.allowable_bearing:
    clause: chosen
    default:
      - when: wall.height > limits.tables_height
        unknown: {ja: この高さの擁壁には、表の定数を使えません。試験による値を入力してください。, en: The tables do not serve a wall this high. Give a tested value.}
      - when: given(foundation.ground) and (bearing.has_n_value or bearing.has_strength)
        then: min(bearing.by_ground, bearing.by_tests)
        assumed: *least
      - {when: given(foundation.ground), then: bearing.by_ground}
      - {when: bearing.has_n_value or bearing.has_strength, then: bearing.by_tests}
  measured.n_bearing:
    assumed: &at_least_the_table
      ja: 測定値による支持力の上限は、支持力の表の値と支持力式による値の大きい方としました。
      en: The ceiling that a test puts on bearing is the greater of the table's value and the capacity formula's.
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
    clause: chosen
    when: >
      on_ground and given(foundation.allowable_bearing)
      and (given(foundation.ground) and (not bearing_grounds.has_row(foundation.ground) or foundation.allowable_bearing > bearing.by_ground)
      or (given(foundation.ground) or given(foundation.soil)) and bearing.has_n_value
      and (not bearing_by_n_value.has_row(bearing.soil, foundation.n_value) or foundation.allowable_bearing > bearing.by_n_value))
    review:
      ja: 入力された許容支持力度は、支持力の表の値では裏付けられません。根拠となる地盤調査の結果を確かめてください。
      en: The bearing given is not borne out by the table. See the investigation behind it.
