# Concrete and main bars for each metre of wall, by which mended designs are compared.
structures: [concrete_wall, masonry]
rules:
  takeoff.body:
    label: {ja: 躯体の体積, en: Volume of the wall}
    unit: m3/m
    structures: [masonry]
    formula: (wall.top_width + wall.bottom_width) / 2 * stem.height
  mend.least_body: {structures: [masonry], minimize: takeoff.body, shows: [takeoff.body]}

  takeoff.key: {label: {ja: 突起の体積, en: Volume of the key}, unit: m3/m, structures: &concrete [concrete_wall], cases: [{when: has.key, then: key.width * key.depth}, {then: 0}]}
  takeoff.ribs: {label: {ja: 控え壁の体積, en: Volume of the counterforts}, unit: m3/m, structures: *concrete, cases: [{when: ribs.weight > 0, then: ribs.weight / (concrete.unit_weight - backfill.unit_weight)}, {then: 0}]}
  takeoff.concrete:
    label: {ja: コンクリート, en: Concrete}
    unit: m3/m
    structures: *concrete
    formula: weights.concrete / concrete.unit_weight + takeoff.key + takeoff.ribs
  mend.least_concrete: {structures: [plain_wall], minimize: takeoff.concrete, shows: [takeoff.concrete]}

  takeoff.stem_bars:
    label: {ja: たて壁の主鉄筋の体積, en: Volume of the stem's bars}
    structures: &reinforced [reinforced_wall]
    cases:
      - when: given(bars.stem_upper)
        then: bars.stem.area * (wall.height - bars.stem_upper.depth) + bars.stem_upper.area * bars.stem_upper.depth
      - then: bars.stem.area * wall.height
  takeoff.toe_bars: {label: {ja: つま先版の主鉄筋の体積, en: Volume of the toe's bars}, structures: *reinforced, cases: [{when: has.toe, then: bars.toe.area * stem.back}, {then: 0}]}
  takeoff.heel_bars: {label: {ja: かかと版の主鉄筋の体積, en: Volume of the heel's bars}, structures: *reinforced, cases: [{when: has.heel, then: bars.heel.area * (footing.width - footing.toe)}, {then: 0}]}
  takeoff.key_bars: {label: {ja: 突起の主鉄筋の体積, en: Volume of the key's bars}, structures: *reinforced, cases: [{when: has.key, then: bars.key.area * (key.depth + footing.thickness)}, {then: 0}]}
  takeoff.panel_bars:
    label: {ja: 版と控え壁の鉄筋の体積, en: Volume of the bars of the slabs and counterforts}
    structures: [counterfort]
    formula: >
      (bars.stem_support.area + 2 * bars.stem_span.area) * stem.height + (bars.heel_support.area + 2 * bars.heel_span.area) * footing.heel
      + (bars.counterfort.total_area * sqrt(stem.height^2 + footing.heel^2) + 2 * bars.tie.area * stem.height * footing.heel) / counterfort.spacing
  takeoff.cantilever_steel:
    label: &steel {ja: 主鉄筋, en: Main bars}
    unit: kg/m
    structures: *reinforced
    formula: 7850 kg/m3 * (takeoff.stem_bars + takeoff.toe_bars + takeoff.heel_bars + takeoff.key_bars)
  takeoff.counterfort_steel: {label: *steel, unit: kg/m, structures: [counterfort], formula: takeoff.cantilever_steel + 7850 kg/m3 * takeoff.panel_bars}
  takeoff.steel_worth:
    label: {ja: 鉄筋1 tに見合うコンクリートの体積, en: Concrete that costs as much as a tonne of bars}
    unit: m3/t
    structures: *reinforced
    public: true
    value: 6
  takeoff.cantilever: {label: &cost {ja: コンクリートに換算した数量, en: Quantity as concrete}, structures: [cantilever], formula: takeoff.concrete + takeoff.steel_worth * takeoff.cantilever_steel}
  takeoff.counterfort: {label: *cost, structures: [counterfort], formula: takeoff.concrete + takeoff.steel_worth * takeoff.counterfort_steel}
  mend.least_cantilever:
    structures: [cantilever]
    minimize: takeoff.cantilever
    shows: [takeoff.concrete, takeoff.cantilever_steel]
    assumed: &worth
      ja: 数量は、鉄筋 1 t をコンクリート 6 m³ 相当として比べました。配力筋、継手、定着、掘削は含みません。
      en: Quantities are compared with a tonne of bars as 6 m³ of concrete. Distribution bars, laps, anchorage and excavation are left out.
  mend.least_counterfort: {structures: [counterfort], minimize: takeoff.counterfort, shows: [takeoff.concrete, takeoff.counterfort_steel], assumed: *worth}
