# Chapter 3, 4-4, 5-4(3) and 「土質資料の取扱い」: what only the survey, the site and the drawings can show.
structures: [concrete_wall, masonry]
order: 78
rules:
  survey:
    label: {ja: 調査と土質資料, en: Survey and soil data}
    clause: 指針 3, 土質資料の取扱い
    about: [backfill, foundation, water]
    review:
      ja: 地形・土質・地下水の調査が入力値を裏付けることと、土質資料が申請書に添付されていることを確かめてください。後から提出する裏込め土や地盤改良の資料には、誓約書が必要です。
      en: Confirm that a survey of the land, soil and groundwater supports the figures given, and that the soil data come with the application. Data on backfill or improved ground that will follow later need a written pledge.
  seismic.site:
    label: {ja: 立地上の重要性, en: Importance of the site}
    structures: [concrete_wall]
    clause: 指針 4-4
    when: not seismic.applies
    about: [wall.height, foundation]
    review:
      ja: 地震時の検討を要する高さでないため、擁壁自体の地震時の検討はしていません。立地上特に重要な擁壁であれば、seismic.required を「はい」にしてください。
      en: The wall is too low to need it, so the wall itself was not checked for earthquakes. If its site makes it especially important, answer yes to seismic.required.
  workmanship:
    structures: [reinforced_wall]
    clause: 盛土規制法施行令 第11条, 指針 5-4(3)
    about: [concrete, steel, bars, masonry]
    review:
      ja: 耐久性と基礎、コンクリートの材料・養生、鉄筋の継手・定着（建築基準法施行令第36条の3〜第39条、第72条〜第75条）と、最小鉄筋量・配力筋などの細目（日本建築学会の鉄筋コンクリート構造計算規準）を確かめてください。
      en: Check durability, foundations, concrete materials and curing, and laps and anchorage (建築基準法施行令 articles 36-3 to 39 and 72 to 75), and details such as least steel and distribution bars (the Architectural Institute of Japan's 鉄筋コンクリート構造計算規準).
