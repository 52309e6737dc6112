# The points of each sign of distress, toward an audit's rank.
structures: [wall]
order: 40
rules:
  priority.bulging: {label: {ja: はらみ, en: Bulging}, block: distress, with: {seen: condition.bulging, weight: 40}}
  priority.tilt: {label: {ja: 傾き, en: Tilt}, block: distress, with: {seen: condition.tilt, weight: 40}}
  priority.settlement: {label: {ja: 沈下・ずれ, en: Settlement}, block: distress, with: {seen: condition.settlement, weight: 25}}
  priority.cracks: {label: {ja: ひび割れ, en: Cracks}, block: distress, with: {seen: condition.cracks, weight: 18}}
  priority.seepage: {label: {ja: 湧水, en: Seepage}, block: distress, with: {seen: condition.seepage, weight: 14}}
  priority.soil_loss: {label: {ja: 土砂の流出, en: Soil runs out}, when: condition.soil_loss, concern: 35 * priority.scale, assumed: &ours {ja: 点検順位の点数は、このプログラムの仮定です。, en: The points for the rank are this program's assumption.}}
  priority.noted: {label: {ja: 備考などに変状の記載, en: Distress in a remark}, when: condition.noted, concern: 30 * priority.scale, assumed: *ours}
  priority.blocked_holes: {label: {ja: 水抜穴の詰まり, en: Blocked weep holes}, when: condition.blocked_holes, concern: 10 * priority.scale, assumed: *ours}

blocks:
  distress:
    public: true
    takes:
      seen: {label: {ja: 変状の程度, en: degree of the distress}, public: true}
      weight: {label: {ja: 程度が不明な場合の点数, en: points where the degree is not stated}, public: true}
    rules:
      marked: {label: {ja: 著しい, en: marked}, when: seen == "marked", concern: 2 * weight * priority.scale, assumed: *ours}
      present: {label: {ja: あり, en: present}, when: seen == "present", concern: weight * priority.scale, assumed: *ours}
      slight: {label: {ja: 軽微, en: slight}, when: seen == "slight", concern: weight / 5 * priority.scale, assumed: *ours}
