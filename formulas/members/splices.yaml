# Laps and anchorage of main bars, where a design gives them. A profile gives the length in diameters.
structures: [reinforced_wall, slope_frame]
order: 53
rules:
  limits.lap:
    label: {ja: 鉄筋径に対する重ね継手長の倍数, en: Lap in diameters}
    symbol: nd
    public: true
    value: 40
    assumed: {ja: 重ね継手長は、鉄筋径の40倍以上としました。, en: A lap is held to 40 diameters.}
  laps.stem:
    label: {ja: たて壁の重ね継手, en: Lap in the stem}
    <<: &wall {structures: [reinforced_wall], block: bar_length}
    when: given(bars.stem.lap)
    with: {bars: bars.stem, length: bars.stem.lap, diameters: limits.lap}
  laps.toe: {label: {ja: つま先版の重ね継手, en: Lap in the toe}, <<: *wall, when: given(bars.toe.lap), with: {bars: bars.toe, length: bars.toe.lap, diameters: limits.lap}}
  laps.heel: {label: {ja: かかと版の重ね継手, en: Lap in the heel}, <<: *wall, when: given(bars.heel.lap), with: {bars: bars.heel, length: bars.heel.lap, diameters: limits.lap}}
  bars.frame.lap: {<<: &length {structures: [slope_frame], unit: mm, input: {min: 50, max: 5000, step: 10}, hazard: weakness, worse: lower}, label: {ja: 重ね継手長, en: lap}, symbol: lp}
  bars.frame.anchorage: {<<: *length, label: {ja: 定着長, en: anchorage}, symbol: lan}
  laps.frame:
    label: {ja: 枠の重ね継手, en: Lap in the frame}
    <<: &frame {structures: [slope_frame], block: bar_length}
    when: given(bars.frame.lap)
    with: {bars: bars.frame, length: bars.frame.lap, diameters: limits.lap}
  laps.anchorage:
    label: {ja: 枠の鉄筋の定着, en: Anchorage of the frame's bars}
    <<: *frame
    when: given(bars.frame.anchorage)
    with: {bars: bars.frame, length: bars.frame.anchorage, diameters: limits.lap}
blocks:
  bar_length:
    takes:
      bars: {label: {ja: 主鉄筋, en: bars}}
      length: {label: {ja: 長さ, en: length}, unit: mm}
      diameters: {label: {ja: 鉄筋径に対する倍数, en: length required in diameters}, symbol: nd}
    rules:
      diameter:
        label: {ja: 鉄筋の呼び径, en: diameter by the bar's name}
        symbol: φb
        unit: mm
        formula: round(bars.diameter, 1 mm)
      required:
        label: {ja: 必要な長さ, en: length required}
        symbol: la
        unit: mm
        formula: -floor(-diameters * diameter / 10 mm) * 10 mm
        assumed: {ja: 継手と定着の長さは、呼び名の数値を鉄筋径として求め、10 mm単位に切り上げました。, en: "Laps and anchorage take the number in a bar's name as its diameter, and are rounded up to 10 mm."}
      length: {label: {ja: 長さ, en: length}, unit: mm, require: length >= required}
