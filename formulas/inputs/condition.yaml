# What a survey saw of an existing wall.
structures: [wall]
rules:
  condition.cracks:
    label: {ja: ひび割れ, en: Cracks}
    <<: &sign
      input:
        choices:
          none: {ja: なし, en: none}
          slight: {ja: 軽微, en: slight}
          present: {ja: あり（程度は不明）, en: "present, degree not stated"}
          marked: {ja: 著しい, en: marked}
      absent: '"none"'
      worse: [none, slight, present, marked]
    hazard: {kind: weakness, when: condition.cracks != "none"}
  condition.bulging: {label: {ja: はらみ, en: Bulging}, <<: *sign, hazard: {kind: weakness, when: condition.bulging != "none"}}
  condition.tilt: {label: {ja: 傾き, en: Tilt}, <<: *sign, hazard: {kind: weakness, when: condition.tilt != "none"}}
  condition.settlement: {label: {ja: 沈下・ずれ, en: Settlement or slip}, <<: *sign, hazard: {kind: weakness, when: condition.settlement != "none"}}
  condition.seepage: {label: {ja: 湧水, en: Seepage}, <<: *sign, hazard: {kind: water, when: condition.seepage != "none"}}
  condition.soil_loss:
    label: {ja: 目地からの土砂の流出, en: Soil running from the joints}
    <<: &flag {input: {form: flag}, absent: false, worse: true}
    hazard: weakness
  condition.blocked_holes: {label: {ja: 水抜穴の詰まり, en: Blocked weep holes}, <<: *flag, hazard: water}
  condition.noted: {label: {ja: その他の変状の記載, en: Other distress on record}, <<: *flag, hazard: weakness}
  condition.addition:
    label: {ja: 上段擁壁・張出し床版, en: Wall or slab on top}
    input:
      choices:
        none: {ja: なし, en: none}
        upper_wall: {ja: 二段擁壁, en: a second wall above}
        overhang: {ja: 張出し床版, en: an overhanging slab}
    hazard: {kind: load, when: condition.addition != "none"}
    absent: '"none"'
    worse: [none, upper_wall, overhang]
  condition.grade:
    label: {ja: 点検の判定区分, en: Grade by the last inspection}
    input:
      choices:
        "1": {ja: Ⅰ 健全, en: I sound}
        "2": {ja: Ⅱ 予防保全段階, en: II to be watched}
        "3": {ja: Ⅲ 早期措置段階, en: III early action}
        "4": {ja: Ⅳ 緊急措置段階, en: IV urgent action}
    hazard: {kind: weakness, when: 'condition.grade in ["3", "4"]'}
    worse: ["1", "2", "3", "4"]
  condition.below:
    label: {ja: 擁壁の下にあるもの, en: What stands below}
    help: {ja: 台帳の点検順位にだけ用いる。, en: It bears on an audit's rank alone.}
    input:
      choices:
        nothing: {ja: なし, en: nothing}
        road: {ja: 道路・公園, en: a road or park}
        people: {ja: 人家・通学路・鉄道, en: "homes, a school route or a railway"}
    hazard: none
    worse: neither
