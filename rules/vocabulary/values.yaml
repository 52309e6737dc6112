# What surveys write for particular inputs. The patterns are as in notation.yaml, and the first that fits counts. `?` is not known.
- inputs: &signs [condition.cracks, condition.bulging, condition.tilt, condition.settlement, condition.seepage]
  words:
    # × is left out: on some forms it means none, and on others bad.
    none: ['無し?|なし|無い|ない|ナシ|no|0|false|健全|良好?|正常|乾燥|(異常|変状|該当|特に|問題)(なし|無し?)']
    marked: ['((有り?|あり)[ :・、]?\(?)?(著しい|著|顕著|大|大きい|重度|重大|多い?|多数|多量|激しい|severe|major)\)?|.*[~→] ?(大|著しい)']
    slight: ['((有り?|あり)[ :・、]?\(?)?(軽微|軽度|小|微小|微細|わずか|僅か|少量|にじみ|ヘア[ー-]?(クラック)?|minor)\)?']
    present: ['(有り?|あり|アリ|ある)([ :・、(].*)?|.*[^無](有り?|あり)|yes|1|true|[○〇◯●△✓✔レ]|中|中程度|一部|やや|常時|降雨時|.*[1-9]\d*(\.\d+)? ?(mm|cm).*|moderate']
- inputs: [condition.soil_loss, condition.blocked_holes]
  words:
    "true": ['(有り?|あり)[ :・、(].*|.*[^無](有り?|あり)|一部|軽微|著しい|顕著|[大中小△]']
    "false": ['健全|良好?|正常']
    "?": ['×']
- inputs: [condition.grade]
  words:
    "1": ['(区分|判定)?(i|1)( ?\(?健全\)?)?|健全|ok|適|適合|良好?|(異常|問題)なし|(危険度)?小']
    "2": ['(区分|判定|.+→)?(ii|2)[ab]?( ?\(?予防保全(段階)?\)?)?|予防保全(段階)?|(要)?経過観察']
    "3": ['(区分|判定|.+→)?(iii|3)( ?\(?早期措置(段階)?\)?)?|早期措置(段階)?|要対策|要補修|ng|(危険度)?中']
    "4": ['(区分|判定|.+→)?(iv|4)( ?\(?緊急措置(段階)?\)?)?|緊急(措置(段階)?)?|危険|(危険度)?大']
- inputs: [condition.below]
  words:
    people: ['.*(人家|住宅|家屋|民家|宅地|住家|建物|学校|病院|保育|幼稚園|施設|店舗|アパート|マンション|通学路|避難|鉄道|線路|house|school).*']
    road: ['.*(道路|[国都府県市区町村私歩車]道|通路|公園|駐車場|road|path).*']
    nothing: ['なし|無し?|none|田|畑|田畑|農地|山林|空地|空き地|原野|河川']
- inputs: [condition.addition]
  words:
    none: ['無し?|なし']
    upper_wall: ['(二|2|多)段(擁壁)?']
    overhang: ['張り?出し?(床版)?']
- inputs: [drainage.hole_diameter, drainage.outer_diameter]
  words:
    "0": ['×|未設置']
    "?": ['良好?|正常|健全|設置|不足|少ない']
- inputs: [drainage.hole_diameter, drainage.outer_diameter]
  words:
    "?": ['((有り?|あり) ?\(?)?(一部)?(目?詰ま?り|つまり|閉塞)(有り?|あり)?\)?|blocked']
  implies: {condition.blocked_holes: "true"}
- inputs: [backfill.masonry_class, foundation.masonry_class]  # 盛土規制法施行令 別表第四
  words:
    "1": ['第?(1|一|i)種?|岩|岩屑|砂利|砂利混じり砂']
    "2": ['第?(2|二|ii)種?|真砂土|まさ土|関東ローム|硬質粘土']
    "3": ['第?(3|三|iii)種?']
