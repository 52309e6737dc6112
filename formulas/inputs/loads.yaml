# Loads other than the backfill's own. What a design leaves out is not there.
structures: [wall]
rules:
  strip.load:
    label: {ja: 部分載荷の荷重強度, en: Strip load}
    help: {ja: 上載荷重に加えて、一部の幅にだけ載る荷重。, en: "Over a limited width, on top of the surcharge."}
    symbol: qs
    unit: kN/m2
    input: {min: 0, max: 1000}
    hazard: load
    worse: higher
  strip.offset:
    label: {ja: 部分載荷の位置, en: Strip offset}
    help: {ja: 地表面での壁背面から、載荷範囲の手前の端まで。, en: From the back of the wall at ground level to the near edge.}
    symbol: xs
    unit: m
    input: {min: 0, max: 100}
    hazard: none
    worse: lower
  strip.width:
    label: {ja: 部分載荷の幅, en: Strip width}
    symbol: bs
    unit: m
    input: {min: 0.05, max: 100}
    hazard: none
    worse: higher

  water.behind:
    label: {ja: 背面の水位, en: Water level behind}
    symbol: hw
    help: {ja: 基礎底面からの高さ。, en: Above the underside of the base.}
    unit: m
    input: {min: 0, max: 30}
    absent: 0
    hazard: water
    worse: higher
  water.front:
    label: {ja: 前面の水位, en: Water level in front}
    help: {ja: 基礎底面からの高さ。, en: Above the underside of the base.}
    symbol: hf
    unit: m
    input: {min: 0, max: 30}
    absent: 0
    hazard: {kind: water, when: water.front > 0}
    worse: neither
  water.sealed:
    label: {ja: 前面の水が背面に回らない, en: The water in front cannot get behind}
    help: {ja: 省略時は、背面の水位も前面と同じ高さまで上がるものとする。, en: "If left out, the water behind stands at least as high."}
    input: {form: flag}
    absent: false
    hazard: none
    worse: neither

  line_loads:
    label: {ja: 線荷重, en: Line loads}
    help: {ja: 建築物の基礎や看板など、壁の延長方向に連続する荷重。壁体より後ろのものは土くさびに載せる。, en: "Of a building's footing, a sign or anything else along the wall. One behind the stem loads the wedge."}
    input: {form: list, max: 6}
    hazard: none
    worse: neither
  line_loads.vertical:
    label: {ja: 鉛直力, en: Vertical force}
    help: {ja: 下向きが正。, en: Downward.}
    symbol: Qv
    unit: kN/m
    input: {min: -1000, max: 5000}
    absent: 0
    hazard: {kind: load, when: line_loads.vertical != 0}
    worse: neither
  line_loads.horizontal:
    label: {ja: 水平力, en: Horizontal force}
    help: {ja: 前面向きが正。, en: Toward the front.}
    symbol: Qh
    unit: kN/m
    input: {min: -1000, max: 1000}
    absent: 0
    hazard: {kind: load, when: line_loads.horizontal != 0}
    worse: higher
  line_loads.x:
    label: {ja: つま先からの距離, en: Distance from the toe}
    symbol: xQ
    unit: m
    input: {min: 0, max: 100}
    hazard: none
    worse: neither
  line_loads.y:
    label: {ja: 基礎底面からの高さ, en: Height above the underside of the base}
    symbol: yQ
    unit: m
    input: {min: 0, max: 100}
    hazard: none
    worse: neither
  line_loads.permanent:
    label: {ja: 常に載る, en: Always there}
    help: {ja: 省略時は、載る場合と載らない場合の両方を照査する。, en: "If left out, it is tried both there and away."}
    input: {form: flag}
    absent: false
    hazard: none
    worse: false

  fence.height:
    label: {ja: フェンスの高さ, en: Fence height}
    help: {ja: 天端に直接設けるフェンス・防護柵の、天端からの高さ。, en: "Of a fence fixed to the wall, above the crest."}
    symbol: hg
    unit: m
    input: {min: 0, max: 10}
    hazard: {kind: load, when: fence.height > 0 and (not given(fence.load) or fence.load > 0)}
    worse: higher
  fence.load:
    label: {ja: フェンス荷重, en: Fence load}
    help: {ja: フェンスの上端に作用する、延長1 m当たりの水平力。, en: "Horizontal, per metre of wall, at the top of the fence."}
    symbol: Pf
    unit: kN/m
    input: {min: 0, max: 100}
    hazard: load
    worse: higher

  landslide.force:
    label: {ja: 必要抑止力, en: Restraint that a slide needs}
    help: {ja: 曲線すべり土塊による土圧。斜面の安定計算で求めた常時の値。, en: "The thrust of a mass on a curved slip, from the slope's own check in the normal case."}
    symbol: Pr
    unit: kN/m
    input: {min: 0, max: 10000}
    hazard: load
    worse: higher
  landslide.seismic_force:
    label: {ja: 地震時の必要抑止力, en: Restraint that a slide needs in an earthquake}
    symbol: Pre
    unit: kN/m
    input: {min: 0, max: 10000}
    hazard: load
    worse: higher
