# 資料6 2: certified walls, and the standard section of three courses of heavy block.
order: 20
rules:
  catalogue.bearing: {structures: [certified_precast], clause: 資料6 2 Ⅰ}
  embedment: {structures: [certified_precast], clause: 資料6 2 Ⅰ}

  block.low:
    label: {ja: 重量ブロック3段積みの高さの範囲, en: Low enough for the three-course section}
    structures: [hollow_block]
    formula: wall.exposed <= 60 cm
    clause: 資料6 2 Ⅱ
  construction:
    structures: [hollow_block]
    require: block.low
    clause: 資料6 2 Ⅱ, 盛土規制法施行令 第8条第1項第2号
    reason:
      ja: ブロック積みが標準化されているのは地上高60 cmまでです。これを超える擁壁は、鉄筋コンクリート造、無筋コンクリート造又は練積み造とします。
      en: Blockwork has a standard section only up to 60 cm exposed. A higher wall must be of reinforced concrete, plain concrete or mortared masonry.
  block.courses:
    label: {ja: ブロックの段数, en: Courses of block}
    structures: [hollow_block]
    when: block.low
    require: block.courses <= 3
    clause: 資料6 2 Ⅱ
  block.heavy:
    label: {ja: 重量ブロックの使用, en: Heavyweight blocks}
    structures: [hollow_block]
    when: block.low
    require: block.heavy
    clause: 資料6 2 Ⅱ
  block.level:
    label: {ja: 背後の土が水平, en: Level ground behind}
    structures: [hollow_block]
    when: block.low
    require: backfill.slope_angle == 0
    clause: 資料6 2 Ⅱ
  block.section:
    label: {ja: 標準構造図との照合, en: Standard drawing}
    structures: [hollow_block]
    when: block.low
    clause: 資料6 2 Ⅱ
    review:
      ja: 基礎と配筋が「重量ブロック3段積み」の標準構造図のとおりであることを確かめてください。
      en: Confirm that the footing and bars follow the standard drawing for three courses of heavy block.
