# What a design may declare as shown in another document. The item is then for review, and the result lists the declaration.
rules:
  shown.settlement:
    structures: [wall]
    label: {ja: 沈下・地盤の変形に対する安全性の検討済み, en: Settlement and ground deformation are shown to be harmless}
    help: &elsewhere {ja: 別の計算書や調査報告書で確かめてある場合。, en: Where another calculation or a survey report shows it.}
    <<: &declaration {input: {form: flag}, absent: false, hazard: none, worse: false}
  shown.slope_stands:
    structures: [concrete_wall, frame]
    label: {ja: 背後の急な斜面が自立することの確認済み, en: The steep slope behind is shown to stand by itself}
    help: *elsewhere
    <<: *declaration
  shown.upper_wall_position:
    structures: [wall]
    label: {ja: 上段擁壁が認められる位置（Z線より下側）にあることの確認済み, en: The upper wall is shown to stand where it is allowed (below the Z line)}
    help: *elsewhere
    <<: *declaration
  shown.other_slips:
    structures: [slope, concrete_wall]
    label: {ja: 指定したすべり面以外のすべりに対する安全性の検討済み, en: Slips other than the one given are shown to be safe}
    help: *elsewhere
    <<: *declaration
  shown.crest_bars:
    structures: [plain_wall]
    label: {ja: 防護柵・遮音壁を支える天端部の補強鉄筋の検討済み, en: The bars that hold a rail or barrier in the crest are shown to be enough}
    help: *elsewhere
    <<: *declaration
  shown.block_section:
    structures: [masonry]
    label: {ja: 断面が道路の標準図に適合することの確認済み, en: The section is shown to follow the standard drawings for roads}
    help: *elsewhere
    <<: *declaration
  shown.block_stability:
    structures: [masonry]
    label: {ja: 大型ブロック積の支持力・安定の検討済み, en: The bearing and stability of large blocks are shown}
    help: *elsewhere
    <<: *declaration
  shown.cohesion:
    structures: [concrete_wall]
    label: {ja: 背面土の粘着力が長期にわたり期待できることの確認済み, en: The backfill's cohesion is shown to last}
    help: *elsewhere
    <<: *declaration
