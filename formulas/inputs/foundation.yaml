# The ground under a wall. A design gives its constants directly, by tests, or by class.
structures: [wall]
rules:
  foundation.type:
    label: {ja: 基礎形式, en: Foundation type}
    help: {ja: 省略時は直接基礎。, en: A spread footing if left out.}
    input:
      choices:
        spread: {ja: 直接基礎, en: spread footing}
        improved: {ja: 地盤改良, en: improved ground}
        piles: {ja: 杭基礎, en: piles}
    absent: spread
    hazard: none
    worse: neither
  foundation.soil:
    label: {ja: 基礎地盤の土質, en: Foundation soil}
    input:
      choices:
        rock: {ja: 岩盤, en: rock}
        gravel: {ja: 岩屑・砂利・砂, en: gravel or sand}
        sandy: {ja: 砂質土, en: sandy soil}
        clay: {ja: シルト・粘土, en: silt or clay}
    default: [{when: given(foundation.ground), then: ground_kinds.soil(foundation.ground)}]
    hazard: {kind: weakness, when: foundation.soil == "clay"}
    worse: [rock, gravel, sandy, clay]
  foundation.gravel_bed:
    label: {ja: 砂利・砂への置換え, en: Gravel bed}
    help: {ja: 基礎底面から15 cm以上を砂利又は砂に置き換える。, en: At least 15 cm under the base is replaced with gravel or sand.}
    input: {form: flag}
    hazard: none
    worse: false
  foundation.on_rock:
    label: {ja: 岩盤への接着, en: Bonded to rock}
    input: {form: flag}
    absent: false
    hazard: none
    worse: false
  foundation.friction:
    label: {ja: 基礎底面の摩擦係数, en: Base friction coefficient}
    symbol: μ
    input: {min: 0.05, max: 1}
    hazard: {kind: weakness, when: foundation.friction < 0.3}
    worse: lower
  foundation.allowable_bearing:
    label: {ja: 地盤の長期許容応力度, en: Long-term allowable bearing}
    symbol: qa
    unit: kN/m2
    input: {min: 5, max: 5000}
    hazard: weakness
    worse: lower
  foundation.ultimate_bearing:
    label: {ja: 地盤の極限支持力度, en: Ultimate bearing capacity}
    symbol: qu
    unit: kN/m2
    input: {min: 15, max: 15000}
    hazard: weakness
    worse: lower
  foundation.adhesion:
    label: {ja: 基礎底面と地盤の付着力, en: Adhesion between base and ground}
    symbol: CB
    unit: kN/m2
    input: {min: 0, max: 500}
    absent: 0
    hazard: none
    worse: lower
  foundation.settles:
    label: {ja: 擁壁の沈下が予想される, en: The wall is expected to settle}
    input: {form: flag}
    absent: false
    hazard: weakness
    worse: true
  foundation.ground:
    label: {ja: 地盤の種類, en: Kind of ground}
    help: {ja: 許容応力度を基準の表による場合。表にある種類は基準ごとに異なる。, en: For a tabulated bearing. Each profile's table has only some of these kinds.}
    input:
      choices:
        bedrock: {ja: 岩盤, en: bedrock}
        cemented_sand: {ja: 固結した砂, en: cemented sand}
        hardpan: {ja: 土丹盤, en: hardpan}
        dense_gravel: {ja: 密実な礫層, en: dense gravel}
        dense_sand: {ja: 密実な砂質地盤, en: dense sand}
        sand: {ja: 砂質地盤, en: sand}
        stiff_clay: {ja: 堅い粘土質地盤, en: stiff clay}
        clay: {ja: 粘土質地盤, en: clay}
        stiff_loam: {ja: 堅いローム層, en: stiff loam}
        loam: {ja: ローム層, en: loam}
        hard_rock: {ja: 亀裂が少ない均一な硬岩, en: sound hard rock}
        cracked_rock: {ja: 亀裂の多い硬岩, en: cracked hard rock}
        soft_rock: {ja: 軟岩, en: soft rock}
        gravel: {ja: 密でない砂礫, en: gravel that is not dense}
        medium_sand: {ja: 中位な砂質地盤, en: medium dense sand}
        very_stiff_clay: {ja: 非常に堅い粘性土, en: very stiff clay}
    hazard: {kind: weakness, when: 'foundation.ground in ["sand", "clay", "loam"]'}
    worse: neither

  foundation.friction_angle:
    label: {ja: 基礎地盤の内部摩擦角, en: Foundation friction angle}
    help: {ja: 三軸圧縮試験又は一面せん断試験による値。, en: From a triaxial or direct shear test.}
    symbol: φf
    unit: °
    input: {min: 0, max: 50}
    hazard: weakness
    worse: lower
  foundation.cohesion:
    label: {ja: 基礎地盤の粘着力, en: Foundation cohesion}
    help: {ja: 三軸圧縮試験又は一面せん断試験による値。, en: From a triaxial or direct shear test.}
    symbol: C
    unit: kN/m2
    input: {min: 0, max: 20000}
    hazard: {kind: weakness, when: not subsoil.granular}
    worse: lower
  foundation.unconfined_strength:
    label: {ja: 基礎地盤の一軸圧縮強さ, en: Unconfined compressive strength}
    symbol: quc
    unit: kN/m2
    input: {min: 1, max: 300000}
    hazard: {kind: weakness, when: not subsoil.granular or not (given(foundation.friction_angle) or given(foundation.n_value))}
    worse: lower
  foundation.n_value:
    label: {ja: 基礎地盤のN値, en: Foundation N value}
    symbol: N
    input: {min: 0, max: 60}
    hazard: weakness
    worse: lower
  foundation.unit_weight:
    label: {ja: 基礎地盤の単位体積重量, en: Foundation unit weight}
    symbol: γ1
    unit: kN/m3
    input: {min: 10, max: 28}
    hazard: none
    worse: lower
  foundation.unit_weight_above:
    label: {ja: 根入れ部分の土の単位体積重量, en: Unit weight of the soil in front}
    symbol: γ2
    unit: kN/m3
    input: {min: 10, max: 28}
    hazard: none
    worse: lower
  foundation.submerged:
    label: {ja: 基礎地盤が地下水位以下, en: Foundation below the water table}
    input: {form: flag}
    absent: false
    hazard: water
    worse: true

  foundation.plate.yield_pressure:
    label: {ja: 平板載荷試験の降伏荷重度, en: Plate test yield pressure}
    symbol: qy
    help: {ja: 降伏が認められなければ省略する。, en: Leave it out if the ground did not yield.}
    unit: kN/m2
    input: {min: 10, max: 20000}
    hazard: weakness
    worse: lower
  foundation.plate.ultimate_pressure:
    label: {ja: 平板載荷試験の極限応力度, en: Plate test ultimate pressure}
    symbol: qb
    unit: kN/m2
    input: {min: 10, max: 20000}
    hazard: weakness
    worse: lower
  foundation.plate.ground:
    label: {ja: 平板載荷試験の地盤の種類, en: Ground under the plate}
    input:
      choices:
        dense_sand: {ja: 密実な砂質地盤, en: dense sand}
        sand: {ja: 砂質地盤, en: sand}
        clay: {ja: 粘土質地盤, en: clay}
    hazard: none
    worse: [dense_sand, sand, clay]
  foundation.sounding.half_turns:
    label: {ja: スウェーデン式サウンディングの半回転数, en: Screw-weight sounding half turns}
    help: {ja: 基礎の下2 m以内の1 m当たりの平均。150を超える値は150として平均する。, en: "Mean per metre within 2 m below the base, each reading taken as at most 150."}
    symbol: Nsw
    input: {min: 0, max: 1000}
    hazard: weakness
    worse: lower
  foundation.sounding.self_sinking:
    label: {ja: 自沈層の有無, en: Self-sinking layer}
    help: {ja: 基礎の下2 m以内に1 kN以下で、又は2〜5 mに500 N以下で自沈する層がある。, en: "A layer sinks under 1 kN within 2 m below the base, or under 500 N from 2 to 5 m."}
    input: {form: flag}
    hazard: weakness
    worse: true

  passive.deep_enough:
    label: {ja: 受働土圧に必要な根入れの確保, en: Embedment is ample for passive resistance}
    help: {ja: 前面の受働土圧は、ここの3条件がすべて「はい」のときだけ考慮する。, en: Passive resistance counts only if all three conditions here hold.}
    input: {form: flag}
    absent: false
    hazard: none
    worse: false
  passive.compacted:
    label: {ja: 前面地盤の十分な締固め, en: Ground in front is well compacted}
    input: {form: flag}
    absent: false
    hazard: none
    worse: false
  passive.permanent:
    label: {ja: 前面地盤が永久に乱されない, en: Ground in front will never be dug}
    input: {form: flag}
    absent: false
    hazard: none
    worse: false
  passive.friction_angle:
    label: {ja: 前面土の内部摩擦角, en: Friction angle of the soil in front}
    symbol: φp
    unit: °
    input: {min: 0, max: 50}
    hazard: none
    worse: lower
