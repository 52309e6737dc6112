# Article 8(1)1 and table 1: whether a cut may stand without a wall.
structures: [cut_slope]
rules:
  cut_angles:
    label: {ja: 別表第一, en: Table 1 (cuts)}
    clause: 盛土規制法施行令 別表第一
    table:
      keys: {soil: {category: true}}
      columns: {any_height: {unit: °}, top_part: {unit: °}}
      rows:
        - [soft_rock, 60, 80]
        - [weathered_rock, 40, 50]
        - [firm_soil, 35, 45]
  limits.cliff_angle:
    label: {ja: 崖とならない勾配の上限, en: Steepest ground that is no cliff}
    value: 30
    unit: °
    clause: 盛土規制法施行令 第1条第1項
  limits.cut_height:
    label: {ja: 擁壁の規定が及ばない切土の崖の高さ, en: Highest cut cliff that needs no wall}
    value: 2
    unit: m
    clause: 盛土規制法施行令 第3条第2号
  limits.steep_height:
    label: {ja: 急な勾配が許される上端からの高さ, en: Height from the top that may be steeper}
    value: 5
    unit: m
    clause: 盛土規制法施行令 第8条第1項第1号イ

  cut.united:  # The upper face's foot lies above the 30° plane from the lower one's.
    label: {ja: 上下の崖が一体, en: The two faces are one cliff}
    clause: 盛土規制法施行令 第1条第3項
    formula: >
      given(cut.upper) and cut.upper.angle > limits.cliff_angle
      and cut.height > tan(limits.cliff_angle) * (cut.height / tan(cut.angle) + cut.upper.berm)
  cut.cliff_height:
    label: {ja: 崖の高さ, en: Height of the cliff}
    symbol: Hc
    cases: [{when: cut.united, then: cut.height + cut.upper.height}, {then: cut.height}]
    clause: 盛土規制法施行令 第1条第1項
  cut.steep_height:  # Gentler parts between steep ones do not break the count.
    label: {ja: 急な部分の高さの合計, en: Total height of the steep parts}
    symbol: Hs
    clause: 盛土規制法施行令 第8条第2項
    cases:
      - when: cut.united and cut.upper.angle > cut_angles.any_height(cut.soil)
        then: cut.height + cut.upper.height
      - then: cut.height

  cut.face:
    block: bare_face
    with: {slope: cut.angle, cliff_height: cut.cliff_height, steep_height: cut.steep_height}
  cut.upper_face:
    label: {ja: 上段, en: Upper face}
    block: bare_face
    when: given(cut.upper)
    with: {slope: cut.upper.angle, cliff_height: cut.upper_cliff_height, steep_height: cut.upper.height}
  cut.upper_cliff_height:
    label: {ja: 上段を含む崖の高さ, en: Height of the cliff that holds the upper face}
    symbol: Hc2
    cases: [{when: cut.united, then: cut.cliff_height}, {then: cut.upper.height}]
    clause: 盛土規制法施行令 第1条第1項

  cut.fill:
    label: {ja: 盛土部分の崖面, en: Face of the fill}
    clause: 盛土規制法施行令 第8条第1項第1号
    when: cut.with_fill
    unknown:
      ja: 別表第一で擁壁を省けるのは切土の部分だけです。盛土の部分の崖面は擁壁で覆い、その擁壁を別に判定してください。
      en: Table 1 excuses only the part that is cut. The face of the fill must be covered by a wall, to be checked as a design of its own.
  cut.protection:
    label: {ja: のり面の保護と排水, en: Protection and drainage of the face}
    clause: 盛土規制法施行令 第7条第2項, 第15条
    about: [cut]
    review:
      ja: のり面の風化・侵食に対する保護、のり肩の地表が崖と反対の方向に下がること、滑りやすい土層への措置を確かめてください。
      en: Confirm that the face is protected from weathering and erosion, that the ground above falls away from it, and that any layer prone to slip is dealt with.

blocks:
  bare_face:
    takes:
      slope: {label: {ja: 勾配, en: angle}, unit: °}
      cliff_height: {label: {ja: 崖の高さ, en: height of the cliff}, unit: m}
      steep_height: {label: {ja: 急な部分の高さ, en: height of the steep parts}, unit: m}
    rules:
      steepest:
        label: {ja: 擁壁を要しない勾配の上限, en: Steepest angle without a wall}
        symbol: θa
        clause: 盛土規制法施行令 別表第一
        cases:
          - {when: cut.soil == "other", then: limits.cliff_angle}
          - when: steep_height <= limits.steep_height
            then: cut_angles.top_part(cut.soil)
            assumed:
              ja: 急な勾配が許される5 mは、別表第一の中欄の角度を超える部分の上端から測りました。その上の緩い部分や盛土の高さは含めません。
              en: The 5 m that may be steeper is counted from the top of the part steeper than table 1's lower angle. A gentler part or fill above it is not counted.
          - {then: cut_angles.any_height(cut.soil)}
      angle:
        label: {ja: 擁壁を要しない勾配, en: Angle that needs no wall}
        clause: 盛土規制法施行令 第8条第1項第1号
        require: slope <= steepest
        reason: {ja: この崖面は擁壁で覆う必要があります。, en: This face must be covered by a wall.}
        except:
          - when: slope <= limits.cliff_angle or cut.soil == "hard_rock"
            status: pass
            reason: {ja: 勾配が30°以下の土地と硬岩盤は崖に当たりません（第1条第1項）。, en: "Ground at 30° or less, and hard rock, is no cliff (article 1(1))."}
          - when: cliff_height <= limits.cut_height and not cut.with_fill
            status: pass
            reason: {ja: 高さ2 m以下の切土の崖には、擁壁の規定は及びません（第3条）。, en: A cut cliff of 2 m or less needs no wall (article 3).}
          - when: cut.exemption != "none" and slope > steepest
            status: unknown
            reason:
              ja: 別表第一では擁壁が必要です。安定計算（第8条第1項第1号ロ）又は崖面崩壊防止施設（同号ハ、第14条）の内容は、この判定では確かめられません。
              en: Table 1 calls for a wall. The stability study (article 8(1)1ロ) or facing (ハ and article 14) that stands in for it is not checked here.
