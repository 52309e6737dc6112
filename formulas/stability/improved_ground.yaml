# The pressure under a base spreads through replaced or improved ground, and the ground below has to bear what arrives.
structures: [concrete_wall]
order: 32
rules:
  improvement.applies: {label: {ja: 改良部の下の地盤を照査する, en: The ground below the improved layer is checked}, public: true, formula: given(improvement) and on_ground}
  improvement.angle:
    label: {ja: 荷重の分散角, en: Angle at which the load spreads}
    symbol: θi
    unit: °
    range: [0, 45]
    public: true
    value: 30
    assumed: {ja: 改良部の中では、荷重が30°で分散するものとしました。, en: The load spreads at 30° within the improved ground.}
  improvement.borne:
    label: {ja: 改良部の下の地盤の照査に用いる長期許容応力度, en: Long-term bearing below that counts}
    symbol: qab
    unit: kN/m2
    least: [{then: improvement.bearing_below}, {when: measured.has_tests and not measured.counts, then: measured.bearing}]
  improvement.width:
    label: {ja: 改良幅, en: Width of the improved ground}
    when: improvement.applies
    require: improvement.width >= footing.width + 2 * improvement.depth * tan(improvement.angle)
blocks:
  bearing:
    rules:
      spread.pressure: {label: {ja: 有効載荷幅での鉛直地盤反力度, en: pressure on the effective width}, symbol: pe, formula: vertical / effective_width}
      spread.rate: {label: {ja: 深さ当たりの載荷幅の増加率, en: growth of the loaded width with depth}, symbol: ki, formula: 2 * tan(improvement.angle) / effective_width}
      spread.stress:
        label: {ja: 改良部の下端での鉛直地盤反力度, en: stress at the bottom of the improved ground}
        symbol: σz
        formula: spread.pressure / (1 + spread.rate * improvement.depth) + improvement.unit_weight * improvement.depth
      spread.limit: {label: {ja: 改良部の下の地盤の許容応力度, en: stress allowed on the ground below}, symbol: σza, formula: limit.bearing * improvement.borne}
      # The stress equals its limit where γ·k·z² − (σa·k − γ)·z + (p − σa) = 0.
      spread.linear: {label: {ja: 必要な改良深さの式の1次の係数, en: linear term for the depth required}, symbol: Cz1, formula: spread.limit * spread.rate - improvement.unit_weight}
      spread.root:
        label: {ja: 必要な改良深さの式の判別式, en: discriminant for the depth required}
        symbol: Cz2
        formula: spread.linear^2 - 4 * improvement.unit_weight * spread.rate * (spread.pressure - spread.limit)
      spread.depth:
        label: {ja: 必要な改良深さ, en: depth of improvement required}
        symbol: zi,req
        unit: m
        cases:
          - {when: spread.pressure <= spread.limit, then: 0}
          - when: spread.linear > 0 and spread.root >= 0
            then: 2 * (spread.pressure - spread.limit) / (spread.linear + sqrt(spread.root))
          - unknown: {ja: どの深さまで改良しても、その下の地盤の許容応力度を超えます。, en: The ground below is overloaded at any depth of improvement.}
      improved_ground:
        label: {ja: 改良部の下の地盤反力度, en: Stress below the improved ground}
        when: improvement.applies
        require: spread.stress <= spread.limit
        shows: [spread.depth]
        assumed: {ja: 改良部の下の地盤は、分散した地盤反力に改良部の自重を加えて照査しました。, en: "The ground below takes the spread pressure, and the weight of the improved ground."}
        except:
          - when: not pressure.exists
            status: fail
            reason: {ja: 合力が底面の外にあり、地盤で支えられません。, en: "The resultant lies outside the base, so the ground cannot carry it."}
