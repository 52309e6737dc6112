# What a road puts on the crest of a wall. A rail or a barrier on a foundation of its own is not one of these.
structures: [wall]
rules:
  guardrail.type:
    label: {ja: 防護柵の形式, en: Kind of guard rail}
    help: {ja: 天端に直接設ける車両用防護柵。, en: A vehicle barrier that is fixed on the crest.}
    input:
      choices:
        flexible_sand: {ja: たわみ性（砂詰め固定）, en: "flexible, posts set in sand"}
        flexible_mortar: {ja: たわみ性（モルタル固定）, en: "flexible, posts set in mortar"}
        single_slope: {ja: 剛性（単スロープ型）, en: "rigid, single slope"}
        florida: {ja: 剛性（フロリダ型）, en: "rigid, Florida type"}
        upright: {ja: 剛性（直壁型）, en: "rigid, upright"}
    hazard: load
    worse: neither
  guardrail.grade:
    label: {ja: 防護柵の種別, en: Class of the guard rail}
    input: {choices: [C, B, A, SC, SB, SA, SS]}
    hazard: load
    worse: [C, B, A, SC, SB, SA, SS]
  guardrail.load:
    label: {ja: 衝突荷重, en: Collision load}
    help: {ja: 形式と種別によらずに与える場合。, en: Where it does not follow from the kind and class.}
    symbol: Pg
    unit: kN
    input: {min: 1, max: 1000}
    hazard: load
    worse: higher
  guardrail.height:
    label: {ja: 衝突荷重の作用高さ, en: Height of the collision}
    help: {ja: 天端からの高さ。, en: Above the crest.}
    symbol: hgr
    unit: m
    input: {min: 0, max: 3}
    hazard: load
    worse: higher
  guardrail.wheel:
    label: {ja: 衝突車両の前輪荷重, en: Front wheel of the colliding vehicle}
    symbol: Pwh
    unit: kN
    input: {min: 0, max: 200}
    hazard: load
    worse: neither
  guardrail.block_length:
    label: {ja: 衝突を受け持つ1ブロックの長さ, en: Length of wall that shares a collision}
    help: {ja: 伸縮目地で区切られた、最も短いブロック。, en: The shortest block between expansion joints.}
    symbol: Lg
    unit: m
    input: {min: 0.5, max: 50}
    hazard: none
    worse: lower

  noise_barrier.height:
    label: {ja: 遮音壁等の高さ, en: Height of the noise barrier}
    help: {ja: 天端に直接設ける、風を受ける壁。その重量は線荷重として入力する。, en: Any screen on the crest that catches the wind. Give its weight as a line load.}
    symbol: hn
    unit: m
    input: {min: 0.1, max: 15}
    hazard: load
    worse: higher
  noise_barrier.both_sides:
    label: {ja: 道路の両側に遮音壁がある, en: The road has a barrier on both sides}
    input: {form: flag}
    absent: false
    hazard: none
    worse: false
  noise_barrier.pressure:
    label: {ja: 風荷重, en: Wind pressure}
    symbol: pw
    unit: kN/m2
    input: {min: 0.1, max: 20}
    hazard: load
    worse: higher
