# Whether an earthquake is considered, and how strong it is.
structures: [wall, slope]
rules:
  seismic.required:
    structures: [wall]
    label: {ja: 地震時の検討の要求, en: Earthquake check requested}
    help: {ja: 高さでは必要とならない擁壁にも地震時の検討を行う。, en: Asks for the earthquake cases on a wall too low to need them.}
    input: {form: flag}
    absent: given(seismic.coefficient)
    hazard: duty
    worse: true
  seismic.coefficient:
    label: {ja: 設計水平震度, en: Seismic coefficient}
    symbol: kh
    input: {min: 0, max: 0.6}
    hazard: duty
    worse: higher
  seismic.importance:
    label: {ja: 重要度, en: Importance}
    input:
      choices:
        ordinary: {ja: その他, en: ordinary}
        important: {ja: 重要, en: important}
        critical: {ja: きわめて重要な二次的被害のおそれ, en: very grave secondary damage is feared}
    hazard: {kind: duty, when: seismic.importance != "ordinary"}
    worse: [ordinary, important, critical]
  seismic.hard_to_restore:
    label: {ja: 復旧が困難, en: Hard to restore}
    input: {form: flag}
    hazard: duty
    worse: true
  seismic.ground_type:
    label: {ja: 耐震設計上の地盤種別, en: Seismic ground type}
    input:
      choices:
        I: {ja: Ⅰ種, en: type I}
        II: {ja: Ⅱ種, en: type II}
        III: {ja: Ⅲ種, en: type III}
    hazard: none
    worse: [I, II, III]
  seismic.layers:
    label: {ja: 基盤面までの地層, en: Layers above the seismic base}
    help: {ja: 地表面から順に。基盤層は含めない。, en: "From the surface down, without the base itself."}
    input: {form: list, max: 30}
    hazard: none
    worse: neither
  seismic.layers.thickness:
    label: {ja: 地層の厚さ, en: Thickness of the layer}
    symbol: Hi
    unit: m
    input: {min: 0.05, max: 200}
    hazard: none
    worse: higher
  seismic.layers.soil:
    label: {ja: 地層の土質, en: Soil of the layer}
    input:
      choices:
        sandy: {ja: 砂質土, en: sandy soil}
        clay: {ja: 粘性土, en: clay}
    hazard: none
    worse: neither
  seismic.layers.n_value:
    label: {ja: 地層の平均N値, en: Mean N value of the layer}
    symbol: Ni
    input: {min: 0, max: 100}
    hazard: none
    worse: lower
  seismic.layers.velocity:
    label: {ja: 地層のせん断弾性波速度の測定値, en: Measured shear wave velocity of the layer}
    unit: m/s
    input: {min: 20, max: 1000}
    hazard: none
    worse: lower
