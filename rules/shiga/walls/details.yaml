# 第7章 表7-1, 第3節 and 第4節: proportions and details of gravity and leaning walls.
structures: [plain_wall]
order: 60
rules:
  limits.height:
    structures: [gravity, frame_foundation]
    label: {ja: 壁高の上限, en: Greatest wall height}
    value: 5
    unit: m
    clause: 第7章 表7-1
  scope.height:
    label: {ja: 壁高, en: Wall height}
    require: wall.height <= limits.height
  crest:
    structures: [gravity]
    label: {ja: 天端幅, en: Crest width}
    require: wall.top_width >= 0.5 m
    clause: 第7章 第3節(1)2)
  freeboard:
    structures: [gravity]
    label: {ja: 空き高さ, en: Freeboard}
    require: backfill.freeboard >= 1 m
    clause: 第7章 第3節(1)3)
  embedment:
    structures: [gravity]
    label: {ja: 根入れ深さ, en: Embedment}
    require: wall.embedment >= 0.5 m
    level: advice
    clause: 第7章 第3節(2)3)
  limits.weep_pipe: {label: {ja: 水抜孔の外径の下限, en: Least weep pipe diameter}, unit: mm, value: 75, clause: 第7章 第3節(3)3)}
  limits.weep_area: {label: {ja: 水抜孔1箇所当たりの面積の上限, en: Greatest area per weep hole}, unit: m2, value: 3, clause: 第7章 第3節(3)3)}
  joints:
    label: {ja: 伸縮目地の間隔, en: Spacing of expansion joints}
    require: wall.joint_spacing <= 20 m
    level: advice
    clause: 第7章 第3節(4)
  fence.height:
    structures: [gravity]
    label: {ja: 落石防護柵の高さ, en: Height of the rockfall fence}
    when: has.debris or backfill.remaining_slope > 0
    require: fence.standing >= 2 m
    clause: 第7章 第3節(6)

  drainage.layer:
    label: {ja: 排水と裏込め, en: Drainage and backfill}
    clause: 第7章 1.4, 第7章 第3節(3), 第7章 第3節(5)
    about: [drainage]
    review:
      ja: 砕石等の排水層と裏込め、必要な吸出し防止材、下段水抜孔より下の遮水層、前面の30 cm×30 cmのU型水路を図面で確かめてください。
      en: Confirm on the drawings the crushed stone behind the wall, any filter fabric needed, the seal below the lowest weep holes, and the 30 by 30 cm channel in front.
  foundation.rock_backfill:
    label: {ja: 岩盤掘削の埋戻し, en: Refilling a rock excavation}
    clause: 第7章 第3節(2)2)
    when: foundation.is_rock
    review: {ja: 埋戻しがコンクリートであることを確かめてください。, en: Confirm that it is refilled with concrete.}
  siting:
    label: {ja: 擁壁の位置と斜面全体の安定, en: Siting and overall stability}
    clause: 第7章 1.3, 第7章 1.5(4)
    about: [wall, backfill]
    review:
      ja: 斜面下部の切取りが最小限で、擁壁を含む斜面全体が安定することを確かめてください。斜面中段に置く場合は、堅固な地盤があり、下の斜面が崩れないことが条件です。
      en: Confirm that the foot of the slope is cut as little as possible and that the whole slope is stable. A wall partway up needs firm ground and a slope below that will not fail.
  site: {clause: 第7章 1.3}
  fence.for_rockfall:
    dismiss: [fence.height]
    when: not given(fence.load)
    assumed: {ja: 落石防護柵は、荷重の入力がある場合にだけ擁壁の荷重とします。, en: A rockfall fence loads the wall only where the design gives its load.}
  scope.steep_slope:
    dismiss: [steep_slope_works]
    reason: {ja: この指針は、急傾斜地の崩壊対策を対象としています。, en: That is what the guideline is for.}
  wall.kind:
    label: {ja: 断面の形と構造形式の整合, en: Shape of the section against its kind}
    structures: [gravity]
    clause: 第7章 第4節1)
    when: wall.leans
    unknown:
      ja: 背面の地盤にもたれる断面で、もたれ式の規定が適用されます。構造形式をもたれ式擁壁として判定してください。
      en: The section leans on the ground, so the rules for leaning walls apply. Check it as a leaning wall.
