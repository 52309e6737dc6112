# The soil behind a wall, and the shape of its surface: a level berm, a slope, then level ground.
structures: [wall]
rules:
  backfill.soil:
    label: {ja: 背面土の土質, en: Backfill soil}
    input:
      choices:
        gravel: {ja: 砂利又は砂, en: gravel or sand}
        sandy: {ja: 砂質土, en: sandy soil}
        clay: {ja: シルト・粘土, en: silt or clay}
    hazard: {kind: weakness, when: backfill.soil == "clay"}
    worse: [gravel, sandy, clay]
  backfill.state:
    label: {ja: 背面土の状態, en: State of the soil behind}
    help: {ja: 省略時は盛土。, en: Fill if left out.}
    input:
      choices:
        fill: {ja: 盛土, en: fill}
        loose: {ja: 緩い自然地盤, en: loose natural ground}
        dense: {ja: 密な自然地盤, en: dense natural ground}
    absent: fill
    hazard: none
    worse: neither
  backfill.unit_weight:
    label: {ja: 背面土の単位体積重量, en: Backfill unit weight}
    symbol: γ
    unit: kN/m3
    input: {min: 10, max: 26}
    hazard: {kind: load, when: backfill.unit_weight > 20 kN/m3}
    worse: neither
  backfill.saturated_weight:
    label: {ja: 背面土の飽和単位体積重量, en: Backfill saturated unit weight}
    help: {ja: 水位を与えるときに必要。, en: Needed only with a water level.}
    symbol: γsat
    unit: kN/m3
    input: {min: 10, max: 27}
    hazard: none
    worse: neither
  backfill.friction_angle:
    label: {ja: 背面土の内部摩擦角, en: Backfill friction angle}
    symbol: φ
    unit: °
    input: {min: 10, max: 50}
    hazard: {kind: weakness, when: backfill.friction_angle < 25°}
    worse: lower
  backfill.cohesion:
    label: {ja: 背面土の粘着力, en: Backfill cohesion}
    help: {ja: 土圧に見込むのは、基準が認める場合だけ。, en: It lessens the thrust only where the standard allows.}
    symbol: c
    unit: kN/m2
    input: {min: 0, max: 200}
    absent: 0
    hazard: none
    worse: lower
  backfill.n_value:
    label: {ja: 背面土のN値, en: Backfill N value}
    help: {ja: 乱さない砂質土の地山に限る。backfill.state も入力する。, en: For undisturbed sandy ground only. Give backfill.state too.}
    symbol: Ns
    input: {min: 0, max: 60}
    hazard: {kind: weakness, when: backfill.n_value < 5}
    worse: lower
  backfill.masonry_class:
    label: {ja: 崖の土質の種別, en: Class of the retained soil}
    help: {ja: 盛土規制法施行令 別表第四の種別。, en: As in 別表第四 of the national order.}
    input:
      choices: &masonry_classes
        "1": {ja: 第一種, en: class 1}
        "2": {ja: 第二種, en: class 2}
        "3": {ja: 第三種, en: class 3}
    hazard: {kind: weakness, when: backfill.masonry_class == "3"}
    worse: ["1", "2", "3"]
  foundation.masonry_class:
    label: {ja: 基礎地盤の土質の種別, en: Class of the foundation soil}
    help: {ja: 盛土規制法施行令 別表第四の種別。, en: As in 別表第四 of the national order.}
    input: {choices: *masonry_classes}
    hazard: {kind: weakness, when: foundation.masonry_class == "3"}
    worse: ["1", "2", "3"]

  backfill.coefficient:
    label: {ja: 土圧係数, en: Coefficient of earth pressure}
    help: {ja: 算定せずに与える場合。背面土と上載荷重の両方に用いる。, en: To give it rather than have it computed. It serves for soil and surcharge alike.}
    symbol: Kg
    input: {min: 0.1, max: 1.5}
    hazard: load
    worse: higher
  backfill.surcharge:
    label: {ja: 上載荷重, en: Surcharge}
    help: {ja: 背面の地表全体に載る等分布荷重。なければ 0。, en: Uniform over all the ground behind. 0 if there is none.}
    symbol: q
    unit: kN/m2
    input: {min: 0, max: 200}
    hazard: load
    worse: higher
  backfill.land_use:
    label: {ja: 背面の土地利用, en: Land use behind the wall}
    input:
      choices:
        building: {ja: 建築物の荷重が及ぶ土地, en: land with a building that loads the wall}
        general: {ja: 建築物の荷重が及ばない土地, en: land with no building load}
        public_open_space: {ja: 公共団体が管理する公園・緑地・斜面, en: publicly managed open space}
    hazard: {kind: load, when: backfill.land_use == "building"}
    worse: [public_open_space, general, building]

  backfill.freeboard:
    label: {ja: 空き高さ, en: Freeboard}
    help: {ja: 天端から背面の地表面までの下がり。, en: From the crest down to the ground behind.}
    symbol: h2
    unit: m
    input: {min: 0, max: 15}
    absent: 0
    hazard: none
    worse: neither
  backfill.berm:
    label: {ja: 背面の平場の幅, en: Berm}
    symbol: Lb
    help: {ja: 壁背面からのり尻までの水平距離。, en: Level ground between the back of the wall and the foot of the slope.}
    unit: m
    input: {min: 0, max: 100}
    absent: 0
    hazard: none
    worse: lower
  backfill.slope_angle:
    label: {ja: 背面の地表面の傾斜角, en: Slope of the ground behind}
    help: {ja: "角度か、1:1.8 のような勾配。", en: "An angle, or a gradient such as 1:1.8."}
    symbol: β
    unit: °
    input: {form: slope, min: 0, max: 70}
    hazard: slope
    worse: higher
  backfill.slope_height:
    label: {ja: 背面ののり高, en: Height of the slope behind}
    help: {ja: 省略時は無限斜面。, en: The slope has no end if left out.}
    symbol: H1
    unit: m
    input: {min: 0, max: 200}
    hazard: slope
    worse: higher
  backfill.remaining_slope:
    label: {ja: 上方の残斜面の高さ, en: Height of the unprotected slope above}
    symbol: Hr
    help: {ja: 天端より上に残る、対策されない斜面。, en: Above the crest.}
    unit: m
    input: {min: 0, max: 500}
    absent: 0
    hazard: slope
    worse: higher
  backfill.topsoil:
    label: {ja: 基岩上の表土, en: Topsoil lies on the rock above}
    input: {form: flag}
    absent: false
    hazard: slope
    worse: true
  backfill.cut_angle:
    label: {ja: 切土面の角度, en: Angle of the stable cut}
    symbol: ε
    help: {ja: 壁の背後の安定した切土面、又は位置の明らかな直線すべり面。, en: "A stable cut, or a known straight slip, behind the wall."}
    unit: °
    input: {form: slope, min: 20, max: 85}
    hazard: none
    worse: neither
  backfill.cut_offset:
    label: {ja: かかとから切土面までの距離, en: Distance from the heel to the cut}
    help: {ja: 基礎底面の高さで測る。省略時は、かかとから立ち上がる。, en: "At the level of the underside of the base. If left out, it rises from the heel."}
    symbol: dc
    unit: m
    input: {min: 0, max: 50}
    absent: 0
    hazard: none
    worse: neither
  backfill.cut_friction:
    label: {ja: 切土面の摩擦角, en: Friction angle on the cut}
    symbol: δ′
    unit: °
    input: {min: 0, max: 50}
    hazard: none
    worse: lower
  backfill.cut_stable:
    label: {ja: 切土面が安定した地山, en: The cut is in stable natural ground}
    help: {ja: もたれた擁壁を支えられる場合。安定していないと入力した切土面は、くさびの範囲を制限しない。, en: "It can bear a wall that leans on it. A cut declared not to be stable does not bound the wedge."}
    input: {form: flag}
    absent: false
    hazard: weakness
    worse: false
