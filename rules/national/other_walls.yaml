# Article 8(1)2 allows only concrete and mortared masonry, unless the minister has certified the wall (article 17).
structures: [unfit_wall, certified_precast]
order: 20
rules:
  construction:
    label: {ja: 擁壁の構造, en: Construction}
    structures: [unfit_wall]
    require: false
    clause: 盛土規制法施行令 第8条第1項第2号
    reason:
      ja: 崖を覆う擁壁は、鉄筋コンクリート造、無筋コンクリート造又は練積み造でなければなりません。空石積み、空洞ブロック積み、増積みはこれに当たりません。
      en: A wall that covers a cliff must be of reinforced concrete, plain concrete or mortared masonry. Dry stone, hollow block and stacked additions are none of these.

  catalogue.bearing:
    label: {ja: 地耐力, en: Bearing}
    structures: [certified_precast]
    require: foundation.allowable_bearing >= catalogue.bearing
    clause: 盛土規制法施行令 第17条
  embedment:
    label: {ja: 根入れ深さ, en: Embedment}
    structures: [certified_precast]
    require: wall.buried >= catalogue.embedment
    clause: 盛土規制法施行令 第17条
  catalogue.surcharge:
    label: {ja: 上載荷重, en: Surcharge}
    structures: [certified_precast]
    when: given(catalogue.surcharge) or given(backfill.surcharge)
    require: backfill.surcharge <= catalogue.surcharge
    clause: 盛土規制法施行令 第17条
  catalogue.conditions:
    label: {ja: 認定とその条件, en: Certificate and its conditions}
    structures: [certified_precast]
    clause: 盛土規制法施行令 第17条
    review:
      ja: 国土交通大臣の認定書と、高さ・背面土・地表の勾配・水位・フェンス・排水など、カタログのその他の条件を確かめてください。
      en: See the minister's certificate, and the catalogue's other conditions, such as height, backfill, ground slope, water, fences and drainage.
