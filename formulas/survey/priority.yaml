# Which wall an audit sends one to first: the sum of the points of its concerns.
# The whole scheme is this program's assumption, and follows no ministry's scoring. A profile may replace any entry.
structures: [wall]
rules:
  priority.has_height: {label: {ja: 高さの入力がある, en: A height is given}, public: true, formula: given(wall.visible_height) or given(wall.height)}
  priority.height:
    label: {ja: 高さ, en: Height}
    public: true
    cases:
      - {when: given(wall.visible_height), then: wall.visible_height}
      - {when: given(wall.embedment) and wall.embedment < wall.height, then: wall.height - wall.embedment}
      - then: wall.height
  priority.scale:
    label: {ja: 低い擁壁の点数の低減率, en: Share of the points that a low wall gets}
    public: true
    cases: [{when: priority.has_height, then: "min(0.2 + 0.4 * priority.height / 1 m, 1)"}, {then: 1}]
    assumed: &ours {ja: 点検順位の点数は、このプログラムの仮定です。, en: The points for the rank are this program's assumption.}
  priority.usual_height:
    label: {ja: この形式に見合う高さ, en: Height that suits the type}
    structures: &limited [gravity, masonry, other_wall]
    unit: m
    public: true
    value: 5
    assumed: *ours

  priority.urgent: {label: {ja: 判定区分Ⅳ, en: Grade IV}, when: condition.grade == "4", concern: 150, assumed: *ours}
  priority.early: {label: {ja: 判定区分Ⅲ, en: Grade III}, when: condition.grade == "3", concern: 40, assumed: *ours}
  priority.watched: {label: {ja: 判定区分Ⅱ, en: Grade II}, when: condition.grade == "2", concern: 5, assumed: *ours}

  priority.too_high:
    label: {ja: 形式に見合う高さを超える, en: Higher than its type allows}
    structures: *limited
    when: priority.height > priority.usual_height
    concern: min(10 + 25 * (priority.height / priority.usual_height - 1), 40)
    assumed: *ours
  priority.unfit:
    label: {ja: 擁壁に適さない構造, en: Unfit construction}
    structures: [unfit_wall]
    concern: priority.unfit_points
    assumed: *ours
  priority.unfit_points:
    label: {ja: 擁壁に適さない構造の点数, en: Points for an unfit construction}
    structures: [unfit_wall]
    cases: [{when: priority.has_height, then: "min(12 * priority.height / 1 m, 55)"}, {then: 25}]
  priority.addition:
    label: {ja: 二段擁壁又は張出し床版, en: A wall or slab on top}
    when: condition.addition != "none"
    concern: 20 * priority.scale
    assumed: *ours
  priority.unstable:
    label: {ja: 安定・断面の不足, en: Short of stability or strength}
    failing: ["*.sliding", "*.overturning", "*.bearing", "*.slip", "*.steel", "*.concrete", "*.shear", "*.tension", masonry.angle, masonry.bottom_width]
    concern: 12 * priority.scale
    assumed: *ours
  priority.undrained: {label: {ja: 水抜穴なし, en: No weep holes}, when: drainage.hole_diameter == 0 mm, concern: 4 * priority.scale, assumed: *ours}

  priority.tall: {label: {ja: 高さ 5 m 超, en: Over 5 m}, when: priority.height > 5 m, <<: &by_height {concern: 4 * priority.height / 1 m, shows: [priority.height], assumed: *ours}}
  priority.middling: {label: {ja: 高さ 2 m 超, en: Over 2 m}, when: 2 m < priority.height <= 5 m, <<: *by_height}
  priority.low: {label: {ja: 高さ 2 m 以下, en: Up to 2 m}, when: priority.height <= 2 m, <<: *by_height}
  priority.unmeasured: {label: {ja: 高さ不明, en: Height not known}, when: not priority.has_height, concern: 12, assumed: *ours}

  priority.people: {label: {ja: 下に人家など, en: People below}, when: condition.below == "people", concern: 20 * priority.scale, assumed: *ours}
  priority.road: {label: {ja: 下に道路など, en: A road below}, when: condition.below == "road", concern: 10 * priority.scale, assumed: *ours}
