# 第2節 3-3 and 3-4, 第5節 1: where block walls may be used. Their sections are in 小型構造物標準図集, which is not at hand.
structures: [masonry]
order: 10
rules:
  masonry.on_good_cut: {label: {ja: 背面地盤が良好な切土, en: It faces a cut in good ground}, formula: backfill.state == "dense", clause: &heights 第5節 1-1}
  limits.block_height:
    label: {ja: 直高の上限, en: Greatest height}
    unit: m
    clause: *heights
    cases: [{when: masonry.large_blocks, then: 8, clause: &large 第2節 3-4}, {when: masonry.on_good_cut, then: 7}, {then: 5}]
  masonry.height:
    label: {ja: 直高, en: Height}
    require: wall.least_height <= limits.block_height
    except:
      - when: masonry.large_blocks and wall.least_height > limits.block_height and shown.block_stability
        status: review
        reason: {ja: 8 mを超えるため、地震時の安定を含む検討の内容を確かめてください。, en: "It is over 8 m, so see that the study covers an earthquake."}
  masonry.wheel_reach:
    label: {ja: 壁背面から輪荷重影響線までの距離, en: From the wall to the 45° line of the wheel load}
    symbol: L45
    unit: m
    clause: &wheel 第2節 3-3 図3-2-3
    cases:
      - {when: ground.slope == 0, then: wall.bottom_width + ground.level - ground.start}
      - then: wall.bottom_width + ground.level + backfill.slope_height - ground.start
  backfill.slope_angle:
    default: [{when: not stated(backfill.slope_height), then: 0}]
    assumed: {ja: 背面の地表は水平としました。, en: The ground behind is taken as level.}
  masonry.no_wheel:
    label: {ja: 直接輪荷重がかからないこと, en: No wheel load bears on it}
    when: not masonry.large_blocks and backfill.state == "fill"
    require: >
      (backfill.surcharge <= 3.5 kN/m2 or ground.slope > 0 and ground.berm == 0 and ground.run >= masonry.wheel_reach)
      and (not has.strip or strip.load <= 3.5 kN/m2 or strip.offset >= masonry.wheel_reach)
    clause: *wheel
    assumed: {ja: 歩道の 3.5 kN/m² を超える載荷重は自動車荷重とし、のり面には載らないものとしました。, en: "A surcharge over a footway's 3.5 kN/m² is taken as that of vehicles, which keep off a slope."}
    reason:
      ja: 盛土部では、基礎の後端から45°の線より手前に自動車荷重が載る箇所にブロック積を使えません。線より奥の車道は、部分載荷として入力してください。
      en: On fill, blocks may not be used where vehicles come within the 45° line from the heel. Give a road beyond it as a strip load.
  masonry.section:
    label: {ja: 断面, en: Section}
    clause: *heights
    unless_shown: shown.block_section
    about: [wall, masonry, backfill, strip]
    unknown:
      ja: 勾配・控長・裏込めは、小型構造物標準図集（大型ブロック積は道路土工－擁壁工指針）によります。その図は規程集にないため、照査していません。
      en: The batter, block depth and backing follow 小型構造物標準図集, or for large blocks 道路土工－擁壁工指針. The chapter does not print them, so they are not checked.
  masonry.in_section:
    dismiss: [backfill.surcharge, backfill.slope_angle, backfill.slope_height, backfill.soil, strip]
    when: shown.block_section
    clause: *heights
    reason: {ja: 背面の条件は、別途確認された標準図の適用条件に含まれます。, en: The ground behind is among the conditions of the standard drawing that was confirmed.}
  masonry.on_firm_ground:
    dismiss: [foundation.n_value]
    when: foundation.n_value >= 20
    reason: {ja: 支持力の表に載る、良質な地盤です。, en: It is good ground by the table of bearing.}
  masonry.stability:
    label: {ja: 大型ブロック積の支持力と安定, en: Bearing and stability of large blocks}
    clause: *large
    when: masonry.large_blocks and wall.least_height >= 5 m
    unless_shown: shown.block_stability
    about: [wall, masonry, backfill, foundation]
    unknown:
      ja: 直高5 m以上では支持力の照査が必要です。ブロックを一体にした形式は、構造形式を「もたれ式擁壁」として照査できます。
      en: From 5 m up its bearing has to be checked. Blocks that are joined into one body can be checked as a leaning wall.
  masonry.bond:
    label: {ja: ブロック間の結合, en: Bond between the blocks}
    clause: *large
    when: masonry.large_blocks
    about: [masonry, foundation]
    review: {ja: かみ合わせや胴込めコンクリートで結合され、良質な地盤上にあることを確かめてください。かみ合わせのない空積は認められません。, en: "Confirm that they interlock or are filled with concrete, and stand on good ground. Plain dry stacking is not allowed."}
  limits.block_embedment:
    label: {ja: ブロック積の根入れ深さの下限, en: Least embedment of blocks}
    unit: m
    clause: 第4節 1
    assumed: {ja: 硬岩と分からない岩盤は軟岩（Ⅰ）、水に面する亀裂の多い硬岩は砂防指定地内の中硬岩としました。, en: "Rock not stated to be hard counts as soft rock I, and cracked rock by water as medium rock in a sabo river."}
    cases:
      - {when: not subsoil.rock and water.front > 0, then: 1 m + channel.depth}
      - {when: masonry.large_blocks, then: 0.5 m + footing.thickness, clause: 第4節 1}
      - {when: not subsoil.rock, then: 0.3}
      - {when: given(foundation.ground) and (foundation.ground == "hard_rock" or foundation.ground == "cracked_rock" and water.front == 0), then: 0.3}
      - then: 0.5
  masonry.embedment:
    label: {ja: 根入れ深さ, en: Embedment}
    require: wall.embedment >= limits.block_embedment
  masonry.footing:
    label: {ja: 基礎の上の土被り, en: Soil over the footing}
    clause: 第4節 1, 第5節 1-2
    about: [masonry, wall.embedment]
    review: {ja: 基礎の上に、積ブロック1個分（大型ブロック積は50 cm）以上の土被りがあることを図面で確かめてください。, en: "Confirm on the drawings that one course of blocks, or 50 cm of large ones, is buried above the footing."}
  exception.block_embedment:
    exception: {by: [worse, jump, absence], inputs: [water.front, masonry.large_blocks, "base.*", "foundation.*"], items: [masonry.embedment, masonry.stability]}
    clause: 第4節 1
  exception.road_behind_a_bank:
    exception: {by: [worse], inputs: ["backfill.*", wall.height], items: [masonry.no_wheel]}
    clause: *wheel
