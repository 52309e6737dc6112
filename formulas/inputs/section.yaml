# The ground in section, for the method of slices. Lines are points [x, y], with y upwards.
# Under a wall, x runs from the toe towards the soil and y up from the underside of the base.
structures: [slope, concrete_wall]
rules:
  ground:
    label: {ja: 地表面, en: Ground line}
    help: {ja: 左右どちら向きでもよい。擁壁では、つま先の下端を原点とし、壁の前面と天端を通る線。, en: "It may face either way. Under a wall the origin is the toe's underside, and the line runs over the wall's face and crest."}
    unit: m
    input: &line {form: line, min: -1000000, max: 1000000}
    hazard: slope
    worse: neither
  bedrock:
    label: {ja: 基岩面, en: Top of the bedrock}
    help: {ja: 基岩に達したすべり面は、これに沿う。, en: A slip that reaches it follows it.}
    unit: m
    input: *line
    absent: 0
    hazard: none
    worse: neither
  water.table:
    label: {ja: 地下水面, en: Water table}
    unit: m
    input: *line
    absent: 0
    hazard: water
    worse: neither
  stress:
    label: {ja: 応力の表示法, en: Kind of stress}
    help: {ja: 全応力法では間隙水圧を考慮しない。省略時は有効応力法。, en: Total stress leaves out pore pressure. Effective if left out.}
    input:
      choices:
        effective: {ja: 有効応力法, en: effective stress}
        total: {ja: 全応力法, en: total stress}
    absent: effective
    hazard: none
    worse: neither

  layers:
    label: {ja: 地層, en: Layers}
    symbol: k
    help: {ja: 上から順に。, en: From the top down.}
    input: {form: list, max: 20}
    hazard: none
    worse: neither
  layers.top:
    label: {ja: 地層の上面, en: Top of the layer}
    help: {ja: 2層目から。地表面より上の部分は無視する。, en: From the second layer on. What lies above the ground is ignored.}
    unit: m
    input: *line
    default: [{when: layers == 1, then: 0}]
    hazard: none
    worse: neither
  layers.unit_weight:
    label: {ja: 単位体積重量, en: Unit weight}
    symbol: γk
    unit: kN/m3
    input: {min: 5, max: 30}
    hazard: none
    worse: neither
  layers.saturated_weight:
    label: {ja: 飽和単位体積重量, en: Saturated unit weight}
    symbol: γsat
    unit: kN/m3
    input: {min: 10, max: 30}
    default:
      - {when: not given(water.table), then: layers.unit_weight}
      - then: layers.unit_weight
        assumed: {ja: 飽和単位体積重量の入力がない地層は、地下水面より下でも同じ重量としました。, en: A layer with no saturated weight weighs the same below the water table.}
    hazard: none
    worse: neither
  layers.cohesion:
    label: {ja: 粘着力, en: Cohesion}
    symbol: ck
    unit: kN/m2
    input: {min: 0, max: 5000}
    hazard: weakness
    worse: lower
  layers.friction_angle:
    label: {ja: 内部摩擦角, en: Friction angle}
    symbol: φk
    unit: °
    input: {min: 0, max: 60}
    hazard: weakness
    worse: lower
  layers.excess_pressure:
    label: {ja: 地震時の過剰間隙水圧, en: Excess pore pressure in an earthquake}
    symbol: Ue
    unit: kN/m2
    input: {min: 0, max: 2000}
    absent: 0
    hazard: water
    worse: higher
  layers.excess_ratio:
    label: {ja: 地震時の過剰間隙水圧比, en: Excess pore pressure ratio in an earthquake}
    help: {ja: 有効上載圧に対する比。, en: Over the effective overburden.}
    symbol: ru
    input: {min: 0, max: 1}
    absent: 0
    hazard: water
    worse: higher
  layers.dynamic_strength:
    label: {ja: 非排水せん断動的強度, en: Undrained dynamic strength}
    help: {ja: 地震時に、粘着力と内部摩擦角に代えて用いる。, en: "In an earthquake, in place of cohesion and friction."}
    symbol: Cu
    unit: kN/m2
    input: {min: 0, max: 5000}
    hazard: weakness
    worse: lower

  surcharges:
    label: {ja: 地表の載荷重, en: Loads on the ground}
    symbol: m
    input: {form: list, max: 20}
    hazard: none
    worse: neither
  surcharges.start: {label: {ja: 載荷範囲の始点 x, en: x where the load starts}, symbol: xa, unit: m, input: &coordinate {min: -1000000, max: 1000000}, hazard: none, worse: neither}
  surcharges.end: {label: {ja: 載荷範囲の終点 x, en: x where the load ends}, symbol: xe, unit: m, input: *coordinate, hazard: none, worse: neither}
  surcharges.load: {label: {ja: 載荷重の強度, en: Load}, symbol: qm, unit: kN/m2, input: {min: 0, max: 2000}, hazard: {kind: load, when: surcharges.load > 0}, worse: neither}

  slip.center.x:
    label: {ja: すべり面の中心の x, en: x of the slip's centre}
    help: {ja: すべり面を指定しなければ、最小安全率の円を探索する。, en: "With no slip, the critical circle is searched for."}
    symbol: x0
    unit: m
    input: *coordinate
    hazard: none
    worse: neither
  slip.center.y: {label: {ja: すべり面の中心の y, en: y of the slip's centre}, symbol: y0, unit: m, input: *coordinate, hazard: none, worse: neither}
  slip.radius: {label: {ja: すべり円の半径, en: Radius of the slip}, symbol: r, unit: m, input: {min: 0.1, max: 100000}, hazard: duty, worse: neither}
  slip.line:
    label: {ja: 折れ線のすべり面, en: Slip as a line}
    help: {ja: 円に代えて入力する。中心はモーメントの中心になる。, en: In place of a radius. The centre is then that of the moments.}
    unit: m
    input: *line
    absent: 0
    hazard: duty
    worse: neither

  restraint.force:
    label: {ja: 対策工の抵抗力, en: Resistance of the countermeasure}
    help: {ja: 抑止杭、グラウンドアンカー等の、延長1 m当たりの抑止力。, en: "Of piles or anchors, per metre."}
    symbol: PR
    unit: kN/m
    input: {min: 0, max: 100000}
    hazard: none
    worse: lower
  restraint.arm:
    label: {ja: 対策工の抵抗力の腕の長さ, en: Arm of the countermeasure}
    help: {ja: すべり面を指定した場合だけ。, en: Only with a given slip.}
    symbol: r′
    unit: m
    input: {min: 0, max: 100000}
    hazard: none
    worse: lower
  restraint.tip.x:
    label: {ja: 対策工の下端の x, en: x of the countermeasure's tip}
    help: {ja: "tip: [x, y] とも書ける。探索では、下端より上を通る円にだけ抵抗力を見込む。", en: "Also tip: [x, y]. In a search it resists only the circles that pass above its tip."}
    unit: m
    input: *coordinate
    hazard: none
    worse: neither
  restraint.tip.y: {label: {ja: 対策工の下端の y, en: y of the countermeasure's tip}, unit: m, input: *coordinate, hazard: none, worse: neither}

  back_analysis.factor:
    label: {ja: 現況安全率, en: Present factor of safety}
    help: {ja: 指定したすべり面の強度を、この安全率から逆算する。, en: The strength on the given slip is worked back from it.}
    symbol: Fs0
    input: {min: 0.5, max: 2}
    hazard: duty
    worse: neither
  back_analysis.find:
    label: {ja: 逆算する強度定数, en: Strength to work back}
    help: {ja: もう一方は地層の値を用いる。, en: The other is that of the layers.}
    input:
      choices:
        friction_angle: {ja: 内部摩擦角, en: friction angle}
        cohesion: {ja: 粘着力, en: cohesion}
    hazard: duty
    worse: neither
