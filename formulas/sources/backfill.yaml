# A design may describe the soil and the ground behind a wall in several ways, and they have to agree.
structures: [wall]
order: 88
rules:
  retained.n_angle:
    label: {ja: 背面土のN値から推定される内部摩擦角の上限, en: Most friction for the backfill's N value}
    symbol: φmax
    formula: sqrt(20 * backfill.n_value) * 1° + 15° + 8°
    assumed:
      ja: 内部摩擦角が √(20N) + 15° を超えれば要確認とし、そのばらつきの幅 8° も超えれば、N値と両立しないものとしました。
      en: A friction angle above √(20N) + 15° is for review. Beyond that estimate's scatter of 8°, it is taken to contradict the N value.
  backfill.tested_angle:
    label: {ja: 背面土の内部摩擦角とN値の整合, en: Backfill friction angle against its N value}
    when: given(backfill.n_value) and retained.has_angle
    require: backfill.friction_angle <= retained.n_angle
    miss: unknown
    reason:
      ja: 内部摩擦角が、N値から見込める値を超えています。N値が背面土のものであれば、内部摩擦角を見直してください。
      en: The friction angle is more than the N value bears out. If that is the retained soil's, lower the angle.
  retained.has_angle:
    label: {ja: 背面土の内部摩擦角を用いる, en: The backfill's friction angle is in use}
    formula: given(backfill.friction_angle)

  retained_soils:
    label: {ja: 土質ごとの通常の定数, en: Usual constants of each soil}
    assumed:
      ja: 土質ごとの通常の内部摩擦角の上限は滋賀県の急傾斜地の設計指針 表7-2に、単位体積重量の下限は盛土規制法施行令 別表第二によりました。
      en: The most friction that is usual for a soil is that of 表7-2 in Shiga's steep-slope guideline, and the least weight that of 別表第二 in the national order.
    table:
      keys: {soil: {category: true}}
      columns: {angle: {unit: °}, weight: {unit: kN/m3}}
      rows:
        - [gravel, 35, 18]
        - [sandy, 30, 17]
        - [clay, 25, 16]
  backfill.own_angle:
    label: {ja: 入力された背面土の内部摩擦角, en: The design's own backfill friction}
    structures: [concrete_wall]
    when: >
      given(backfill.friction_angle) and (backfill.friction_angle > retained_soils.angle("gravel")
      or given(backfill.soil) and backfill.friction_angle > retained_soils.angle(backfill.soil)
      or given(backfill.n_value) and backfill.friction_angle > retained.n_angle - 8°)
    assumed: &stands {ja: 標準の値より有利な入力値は、そのまま用いて確認事項としました。, en: "A typed figure that is better than the usual one stands, and is left for review."}
    review:
      ja: 内部摩擦角が、その土質やN値での通常の値を超えています。根拠となる試験結果を確かめてください。
      en: The friction angle is more than is usual for that soil or its N value. See the tests behind it.
  backfill.own_weight:
    label: {ja: 入力された背面土の単位体積重量, en: The design's own backfill weight}
    structures: [concrete_wall]
    when: >
      given(backfill.unit_weight) and (backfill.unit_weight < retained_soils.weight("clay")
      or given(backfill.soil) and backfill.unit_weight < retained_soils.weight(backfill.soil))
    assumed: *stands
    review:
      ja: 単位体積重量が通常の値より小さく、土圧が小さくなります。根拠となる試験結果を確かめてください。
      en: The soil is lighter than is usual, which lowers the thrust. See the tests behind it.
  retained.constants_stated:
    structures: [concrete_wall]
    dismiss: [backfill.soil, backfill.masonry_class]
    when: given(backfill.friction_angle) or given(backfill.n_value)
    reason: {ja: 土圧は、入力された土質定数によりました。, en: The earth pressure is by the constants given.}

  retained.coefficient_stated:
    structures: [concrete_wall]
    dismiss: [backfill.friction_angle, backfill.soil, backfill.masonry_class]
    when: given(backfill.coefficient)
    reason: {ja: 土圧は、入力された土圧係数によりました。, en: The earth pressure is by the coefficient given.}

  retained.least_angle:
    label: {ja: 崖の土質の種別に見合う内部摩擦角の下限, en: Least friction for the class of the retained soil}
    symbol: φmin
    unit: °
    cases: [{when: backfill.masonry_class == "1", then: 30}, {when: backfill.masonry_class == "2", then: 20}, {then: 0}]
    assumed: {ja: 別表第四の第一種の土の内部摩擦角は30°以上、第二種は20°以上としました。, en: "Soil of class 1 in 別表第四 is taken to have a friction angle of at least 30°, and class 2 at least 20°."}
  backfill.class:
    label: {ja: 崖の土質の種別と土質・試験値の整合, en: Class of the retained soil against its soil and tests}
    when: given(backfill.masonry_class) and (given(backfill.soil) or given(backfill.friction_angle) or given(backfill.n_value))
    require: >
      (not given(backfill.soil) or backfill.soil == "gravel" or backfill.masonry_class != "1")
      and (not given(backfill.friction_angle) or backfill.friction_angle >= retained.least_angle)
      and (not given(backfill.n_value) or retained.n_angle - 8° >= retained.least_angle)
    miss: unknown
    assumed: &contradiction {ja: 両立しない入力がある設計は、適合としません。, en: A design whose inputs cannot both be true does not pass.}
    reason:
      ja: 崖の土質の種別が、背面土の土質、内部摩擦角又はN値より良い土を表しています。種別を見直してください。
      en: The class names a better soil than the backfill's soil, friction angle or N value does. Check the class.

  limits.building_surcharge:
    label: {ja: 建築物の荷重が及ぶ土地の上載荷重の下限, en: Least surcharge under a building}
    structures: &calculated [concrete_wall, certified_precast]
    value: 9.8
    unit: kN/m2
    assumed: {ja: 建築物の荷重が及ぶ土地の上載荷重は、9.8 kN/m² 以上としました。, en: Land that a building loads is taken to carry at least 9.8 kN/m².}
  backfill.building:
    label: {ja: 建築物の荷重と上載荷重の整合, en: Surcharge against the building behind}
    structures: *calculated
    when: stated(backfill.land_use) and backfill.land_use == "building"
    require: backfill.surcharge >= limits.building_surcharge or given(strip) and strip.load + backfill.surcharge >= limits.building_surcharge
    miss: unknown
    assumed: *contradiction
    reason:
      ja: 建築物の荷重が及ぶ土地ですが、その荷重が上載荷重にも部分載荷にも入力されていません。
      en: A building loads the wall, but neither the surcharge nor a strip load allows for it.

  concrete.usual_weight:
    label: {ja: コンクリートの標準の単位体積重量, en: Standard unit weight of concrete}
    structures: [concrete_wall, masonry]
    unit: kN/m3
    public: true
    cases: [{when: reinforced, then: 24}, {then: 23}]
  concrete.own_weight:
    label: {ja: 入力されたコンクリートの単位体積重量, en: The design's own concrete weight}
    structures: [concrete_wall]
    when: given(concrete.unit_weight) and concrete.unit_weight > concrete.usual_weight
    shows: [concrete.usual_weight]
    assumed: *stands
    review:
      ja: 単位体積重量が標準の値より大きく、転倒と滑動に有利に働きます。配合などの根拠を確かめてください。
      en: The concrete is heavier than the standard's, which helps against overturning and sliding. See the mix that bears it out.
