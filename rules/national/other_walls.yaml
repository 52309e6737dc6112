# Article 8(1)2 allows only concrete and mortared masonry, unless the minister has certified the wall (article 17).
structures: [unfit_wall, certified_precast]
order: 20
rules:
  construction:
    label: {ja: 擁壁の構造, en: Construction}
    structures: [unfit_wall]
    require: false
    clause: 盛土規制法施行令 第8条第1項第2号
    assumed:
      ja: この擁壁は、高さにかかわらず、第8条により擁壁が必要な崖を覆うものとしました。
      en: Whatever its height, the wall is taken to cover a cliff for which article 8 requires one.
    reason:
      ja: 崖を覆う擁壁は、鉄筋コンクリート造、無筋コンクリート造又は練積み造でなければなりません。空石積み、空洞ブロック積み、増積みはこれに当たりません。
      en: A wall that covers a cliff must be of reinforced concrete, plain concrete or mortared masonry. Dry stone, hollow block and stacked additions are none of these.

  catalogue.borne:
    label: {ja: 照査に用いる長期許容応力度, en: Long-term bearing that counts}
    structures: [certified_precast]
    least: [{then: foundation.stated_bearing}, {when: measured.has_bearing, then: measured.bearing}]
    clause: 盛土規制法施行令 第17条
  catalogue.bearing:
    label: {ja: 地耐力, en: Bearing}
    structures: [certified_precast]
    require: catalogue.borne >= catalogue.bearing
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
  catalogue.height:
    label: {ja: 壁高, en: Wall height}
    structures: [certified_precast]
    require: wall.height <= catalogue.height
    clause: 盛土規制法施行令 第17条

  seismic.tall:
    label: {ja: 地震時の検討を要する高さ, en: High enough to need an earthquake check}
    structures: [certified_precast]
    formula: false
    clause: 盛土規制法施行令 第17条
  catalogue.scope:
    label: {ja: 認定の範囲, en: Scope of the certificate}
    structures: [certified_precast]
    clause: 盛土規制法施行令 第17条
    when: (has.further_load or seismic.tall) and not catalogue.covers_site
    unknown:
      ja: 水位、部分載荷、上段擁壁、上方の斜面があるか、地震時の検討を要する高さです。認定がその条件を含む場合は、catalogue.covers_site を「はい」にしてください。
      en: The design has water, a strip load, or a wall or slope above, or is high enough to need an earthquake check. If the certificate covers that, answer yes to catalogue.covers_site.
  catalogue.declared_scope:
    label: {ja: 申告された認定の範囲, en: Declared scope of the certificate}
    structures: [certified_precast]
    clause: 盛土規制法施行令 第17条
    when: catalogue.covers_site and (has.further_load or seismic.tall or stated(fence))
    review:
      ja: 水位、部分載荷、上段擁壁、上方の斜面、地震時の検討は、認定に含まれるとの入力により計算していません。該当する条件を認定書で確かめてください。
      en: Water, a strip load, a wall or slope above and an earthquake were not computed, as the design declares them covered. Confirm in the certificate those that apply.
  catalogue.covered:
    structures: [certified_precast]
    dismiss: [water, strip, upper_wall, fence, backfill, foundation.friction]
    when: catalogue.covers_site
    clause: 盛土規制法施行令 第17条
    reason: {ja: 認定に含まれるとの入力があります。, en: The design declares that the certificate covers it.}
  catalogue.bearing_alone:
    structures: [certified_precast]
    dismiss: [foundation.soil]
    clause: 盛土規制法施行令 第17条
    reason: {ja: 基礎地盤は、カタログの必要地耐力で照査しています。, en: The ground is checked by the bearing that the catalogue requires.}
  catalogue.conditions:
    label: {ja: 認定とその条件, en: Certificate and its conditions}
    structures: [certified_precast]
    clause: 盛土規制法施行令 第17条
    about: [catalogue, wall]
    review:
      ja: 国土交通大臣の認定書と、高さ・背面土・地表の勾配・水位・フェンス・排水など、カタログのその他の条件を確かめてください。
      en: See the minister's certificate, and the catalogue's other conditions, such as height, backfill, ground slope, water, fences and drainage.
