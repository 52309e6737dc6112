# 第5章 4.1: a precast frame carries itself and its infill, and no earth pressure.
structures: [precast_frame]
order: 55
rules:
  frame.friction:
    clause: 第5章 表5-5
    default:
      - when: face.soil == "silt"
        then: face_friction.coefficient(face.soil)
        assumed: {ja: 表5-5に粘土の値はないため、粘土にもシルトの値を用います。, en: "Table 5-5 has no figure for clay, so that for silt serves for both."}
      - then: face_friction.coefficient(face.soil)
  limits.tension: {formula: concrete.strength / 80, clause: 第5章 式5-3}

  cross_beam: {clause: 第5章 4.1(5)}

  steel_yield:
    label: {ja: 鉄筋の降伏点, en: Yield stress of steel}
    assumed: {ja: 鉄筋の圧縮降伏点応力度は、種類の記号の数値としました。, en: The yield stress in compression is the figure in the grade's name.}
    table:
      keys: {grade: {category: true}}
      columns: {stress: {unit: N/mm2}}
      rows:
        - [[SR235, SRR235, SDR235], 235]
        - [[SR295, SD295, SD295A, SD295B, mesh], 295]
        - [SD345, 345]
        - [SD390, 390]
  steel.yield_stress:
    label: {ja: 鉄筋の圧縮降伏点応力度, en: Yield stress of the steel}
    symbol: σsy′
    unit: N/mm2
    formula: steel_yield.stress(steel.grade)
    clause: 第5章 4.1
  frame.steel_strength:
    label: {ja: 軸方向鉄筋の降伏荷重, en: Yield load of the bars}
    symbol: σsy′·As
    unit: kN
    cases: [{when: reinforced, then: steel.yield_stress * bars.frame.total * bars.frame.bar_area}, {then: 0}]
    clause: 第5章 4.1
  limits.axial_force:
    label: {ja: 許容軸方向荷重, en: Allowable axial load}
    symbol: Po
    unit: kN
    formula: (0.83 * concrete.strength * frame.width * frame.depth + frame.steel_strength) / 3
    clause: 第5章 式5-2
  upright.axial:
    label: {ja: 最下端の縦枠の軸方向荷重, en: Axial load on the lowest upright}
    require: frame.axial_force <= limits.axial_force
    clause: 第5章 式5-1

  scope.stable:
    label: {ja: のり面の安定, en: Stability of the face}
    require: face.stable
    clause: 第5章 表5-3
    reason:
      ja: プレキャスト枠工は侵食を防ぐだけで、土圧には抵抗できません。吹付枠工や現場打コンクリート枠工を検討してください。
      en: A precast frame only keeps off erosion, and resists no earth pressure. Consider a sprayed or a cast frame.
  scope.slope:
    label: {ja: のり面勾配（1:n の n）, en: "Slope of the face (n of 1:n)"}
    require: face.batter >= 1.0
    clause: 第5章 4.1(1)
    assumed:
      ja: 指針は「1:1.0より緩やか」としますが、他の限界値と同じく、ちょうど1:1.0は満たすものとしました。
      en: The guideline says gentler than 1:1.0. As with the other limits, exactly 1:1.0 is taken to meet it.
  scope.height:
    label: {ja: のり高, en: Height of the face}
    when: not given(frame.partition_spacing)
    require: face.height <= 5 m
    clause: 第5章 4.1(1)
    reason:
      ja: 直高5 mを超える斜面には、現場打ちの隔壁（frame.partition_spacing）が必要です。
      en: A face over 5 m needs cast partitions (frame.partition_spacing).
  partitions:
    label: {ja: 縦隔壁の間隔, en: Spacing of the partitions}
    when: face.height > 5 m and given(frame.partition_spacing)
    require: frame.partition_spacing <= 10 m
    clause: 第5章 4.1(2)
  high_face:
    label: {ja: 直高5 mを超える斜面, en: Face over 5 m}
    when: face.height > 5 m and given(frame.partition_spacing)
    clause: 第5章 表5-3
    review:
      ja: 原則の5 mを超えています。横隔壁の要否と、下から約1/3の部材の緊結を確かめてください。
      en: The face exceeds the 5 m that is the rule. See whether it needs cross partitions, and that about its lowest third is tied together.
  cover:
    label: {ja: かぶり, en: Cover}
    when: reinforced
    require: frame.cover >= 35 mm
    level: advice
    clause: 第5章 4.1(10)
  connections:
    label: {ja: 枠接点, en: Joints of the frame}
    clause: 第5章 4.1(8)
    about: [frame]
    review:
      ja: 枠接点が荷重を下へ確実に伝え、交差部にすべり止め杭又はアンカー筋があることを確かめてください。
      en: Confirm that the joints pass the load down, and that each crossing has a stake or an anchor bar.
  foundation:
    label: {ja: 基礎工, en: Foundation}
    clause: 第5章 4.1(3)
    about: [face, frame]
    review:
      ja: 基礎擁壁は、構造形式を「のり枠工の基礎擁壁」として別に照査してください。普通土・粘性土では砕石基礎か均しコンクリートを敷き、寒冷地では凍上深さより深くします。
      en: Check the foundation wall separately, as the foundation wall of a slope frame. On ordinary soil or clay it needs a bed of crushed stone or lean concrete, and in cold places it goes below the frost.
