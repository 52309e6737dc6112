# What surveys head their columns with, besides an input's key or label. Case, width, spaces and の do not matter.
own:  # The earlier word wins where a ledger has two.
  structure: [擁壁形式, 擁壁型式, 擁壁構造, 構造種別, 構造種類, 構造型式, 構造区分, 擁壁種別, 擁壁タイプ, 形式, 型式, 工法, タイプ, 種類, 種別, 工種,
              wall type, type, construction]
  name: [施設名称, 擁壁名称, 箇所名, 件名, wall name]
  id: [管理番号, 施設管理番号, 施設番号, 整理番号, 台帳番号, 擁壁番号, 箇所番号, 調査番号, 管理No, 整理No, 擁壁No, 擁壁ID, 施設ID, ID, wall id, 番号, 通し番号, 連番, "No", No.]
  address: [所在地, 住所, 所在, 所在地番, 設置場所, 設置箇所, 場所, 地番, 位置, 町名, 町丁目, address, location]
  latitude: [緯度, 北緯, latitude, lat]
  longitude: [経度, 東経, longitude, lon, lng]

inputs:
  # A height that does not say which it is counts as the visible one, which makes the wall the taller.
  wall.visible_height: [高さ, 高, 擁壁高, 擁壁高さ, 地上高, 見え高, 見え高さ, 見付高, 見付高さ, 見付け高さ, 見かけ高さ, 露出高, 露出高さ, 直高, 壁高(地上), 高さH, H,
                        height, exposed height]
  wall.height: [全高, 全高さ, 全壁高, 躯体高, total height]
  wall.embedment: [根入れ, 根入, 根入深さ, 根入れ長]
  wall.bottom_width: [下端幅, 下端厚さ, 下幅]
  masonry.unit_depth: [控え長さ, 控長, 控え]
  wall.top_width: [天端厚, 天端厚さ, 上端厚さ, 上幅]
  wall.front_batter: [勾配, こう配, 壁面勾配, 擁壁勾配, 表面勾配, 前勾配, 表勾配, 転び]
  drainage.hole_diameter: [水抜き穴, 水抜穴, 水抜き孔, 水抜孔, 水抜き, 水抜, 水抜きパイプ, 水抜パイプ, 水抜き管, 水抜管, 排水孔, 水抜き穴径, 水抜穴径, 水抜き穴内径,
                           水抜き孔径, 水抜孔径, weep holes, weep hole]
  condition.cracks: [ひび割れ, ひびわれ, ひび, ヒビ, ヒビ割れ, クラック, クラック幅, ひび割れ幅, 亀裂, き裂, キレツ, cracks, crack, cracking]
  condition.bulging: [はらみ, はらみ出し, はらみだし, 孕み, 孕み出し, ハラミ, ふくらみ, 膨らみ, bulging, bulge]
  condition.tilt: [傾き, 傾斜, 傾斜・倒れ, 倒れ, 前傾, 前倒れ, 傾斜・折損, 傾斜・傾倒, 傾倒, 壁体傾斜, tilt, tilting]
  condition.settlement: [沈下, 不同沈下, 不等沈下, 沈下・段差, 目地開き, 目地ずれ, ずれ, ズレ, 水平移動, settlement]
  condition.soil_loss: [土砂流出, 目地からの土砂流出, 目地部土砂流出, 吸出し, 吸い出し, soil loss]
  condition.seepage: [湧水, 湧き水, 漏水, 浸出水, しみ出し, 染み出し, 水しみ出し, 出水, seepage]
  condition.blocked_holes: [詰まり, 目詰まり, 目詰り, 水抜き穴詰まり, 水抜穴詰まり, 水抜き詰まり, 水抜き孔詰まり, 水抜き穴閉塞, blocked weep holes]
  condition.grade: [判定区分, 判定, 判定結果, 点検結果, 健全度, 健全性, 健全性診断, 健全度判定, 点検判定, 総合判定, 総合評価, 危険度, 危険度評価, 危険度判定, 評価, ランク, condition grade]
  condition.below: [保全対象, 被害想定, 保全対象物, 下方状況, 下方土地利用, 前面土地利用, 前面状況, 下側状況, 影響対象]

# These may stand around a word above.
wrapping: [有無, 状況, 状態, 程度, 等]
# Several columns for one input. The worst counts.
ends:
  higher: [最大値, 最大, 最高, max]
  lower: [最小値, 最小, 最低, 平均, min]
  either: [起点側, 終点側, 起点, 始点, 終点, 左端, 右端]

# A column that is not read, and whose header has one of these, keeps a wall with a value in it from passing.
hazards: [水位, 地下水, 湧水, 浸水, 冠水, 排水, 水抜, 法高, 法長, 傾斜, 勾配, 荷重, 載荷, 積載, 二段, 増積, 張出, 地震, 震度, 液状化, 軟弱, 背後,
          要否, 緊急度, 措置, water, seep, drain, load, surcharge, seismic, quake, damage, defect]
# So does one with these. And under such a heading, 高さ and 勾配 are not the wall's.
neighbours: [斜面, 法面, のり面, 背面, 上部, 上方, 盛土, 水路, 側溝, フェンス, 柵, 塀, ガードレール, 高欄, 上段, 建物, 建築物, slope, behind, fence, guardrail, upper]

# The survey form's columns, after the own ones.
survey: [wall.visible_height, wall.front_batter, drainage.hole_diameter, drainage.area_per_hole, condition.cracks, condition.bulging, condition.tilt,
         condition.settlement, condition.soil_loss, condition.seepage, condition.blocked_holes, condition.addition, condition.grade, condition.below]
