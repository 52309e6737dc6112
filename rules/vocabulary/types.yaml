# What surveys call a wall. A name is read as a run of these parts, the longest first, and means what all its parts allow.
# Case, width, spaces and punctuation do not matter.
not_known: other_wall  # stands for a type that is not given, or that the profile does not cover
fillers: [擁壁, よう壁, ようへき, 土留め, 土留, 壁, 工, 式, 型, 形, 造, 製, 構造, タイプ, 積み, 積, み, 組, 付き, 付, あり, 有, の, 一部, 現場打ち, 現場打, 場所打ち, 場所打,
          retaining, walls, wall, type]
parts:
  - means: [masonry]
    words: [練, 練り, 間知ブロック, けんちブロック, 積みブロック, 積ブロック, 胴込, mortared]
  - means: [masonry]
    words: [大型ブロック]
    implies: {masonry.large_blocks: "true"}
  - means: [dry_stone]
    words: [空, 空ブロック, から石, dry]
  - means: [masonry, dry_stone]
    words: [石, 石垣, 間知, けんち, 大谷, 玉石, 野面, 雑石, 雑割, 割石, 切石, 自然石, ガンタ, がんた, レンガ, 煉瓦, stone, rubble, masonry]
  - means: [masonry, hollow_block]
    words: [ブロック, block]
  - means: [hollow_block, masonry]
    words: [CB, 補強CB, 補強コンクリートブロック]
  - means: [hollow_block]
    words: [空洞, 建築用ブロック, 建築ブロック, 軽量ブロック, 化粧ブロック, hollow]
  - means: [gravity, leaning, cantilever, counterfort]
    yields: true  # to any other part, as in コンクリートブロック積
    words: [コンクリート, コンクリ, CO, CON, concrete]
  - means: [gravity, leaning]
    words: [無筋, plain]
  - means: [cantilever, counterfort]
    words: [RC, 鉄筋, reinforced]
  - means: [cantilever]
    words: [逆T, 倒立T, 逆L, T, 片持, 片持ち, 片持梁, 片持ち梁, 片持ばり, 片持ちばり, cantilever, invertedT]
  - means: [cantilever]
    words: [L, L字, Lshaped]
    implies: {base.toe: "0"}
  - means: [cantilever, certified_precast]
    words: [プレキャスト, PCa, 二次製品, 既製品, precast]
    implies: {base.precast: "true"}
  - means: [certified_precast]
    words: [大臣認定, 認定, 大臣認定L, 認定L]
  - means: [counterfort]
    words: [控え, 控, 扶壁, バットレス, counterfort]
  - means: [gravity]
    words: [重力, 小型重力, 待受, 待受け, 待ち受け, gravity]
  - means: [gravity, cantilever]
    words: [半重力, semigravity]
  - means: [leaning]
    words: [もたれ, モタレ, 凭れ, leaning]
  - means: [crib]
    words: [井桁, 井げた, crib]
  # These settle it, whatever else the name says.
  - means: [stacked]
    decides: true
    words: [増積, 増し積, 積増, 積増し, 積み増し, 嵩上げ, かさ上げ, 継ぎ足し, stacked]
  - means: [other_wall]
    decides: true
    words: [二段, 2段, 三段, 多段, 上下段, tiered, twotier]
    implies: {condition.addition: upper_wall}
  - means: [other_wall]
    decides: true
    words: [張出, 張出し, 張り出し, 床版, overhang]
    implies: {condition.addition: overhang}
  - means: [other_wall]
    decides: true
    words: [その他, 他, 混合, 複合, 補強土, テールアルメ, ジオテキスタイル, アンカー, 矢板, 鋼矢板, 親杭, 横矢板, H鋼, 板柵, 柵板, 杭, かご, カゴ, 籠, 篭, ふとんかご, 蛇籠,
            U, 木, 丸太, 土のう, other, gabion, sheetpile, reinforcedearth]
