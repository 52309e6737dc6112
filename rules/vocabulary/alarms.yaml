# Words of distress, as regular expressions. In a remark, an unreadable cell, or the header of an unread column with a value,
# they keep a wall from passing and move it up the list.
words: [倒壊, 崩壊, 崩落, 崩れ, 陥没, 変形, 変状, 損傷, 破損, 欠損, 劣化, 風化, 剥離, 剥落,
        洗掘, 抜け石, 石の抜け, 鉄筋露出, 露筋, 異常, '(?:はらみ|孕み)(?:出し)?', ふくらみ, 膨らみ, '(?:ひび|ヒビ)(?:割れ)?', クラック, 亀裂, き裂, 傾い,
        傾き, 前傾, 倒れ, 沈下, 開き, 湧水, 漏水, 土砂流出, '詰ま?り', 閉塞, '増し?積', 嵩上げ, かさ上げ, '危険(?!箇所|区域|度)',
        至急, '緊急(?!輸送|度|連絡)', 要補修, 要対策, 通行止, collaps, bulg, crack, tilt, sinkhole, seepage, urgent, danger]
denied: '(?:WORD[・、,]?){1,6}(?:等|など|のおそれ)?[はもの:]? ?(?:特に)?(?:なし|無し?|ない|見られ(?:ない|ず)|認められ(?:ない|ず)|確認されず)|no WORD'
implies: {condition.noted: "true"}
