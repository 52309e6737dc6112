# Ultimate bearing capacity of a strip footing under an inclined, eccentric load. Part of a load case.
# The method `bearing` supplies the strength and the factors of `bearing_soil`.
structures: [concrete_wall]
rules:
  bearing_soil.buoyancy:
    label: {ja: 水中で差し引く単位体積重量, en: Unit weight lost under water}
    unit: kN/m3
    cases: [{when: subsoil.saturated, then: water.unit_weight}, {then: 0}]
  bearing_soil.below:
    label: {ja: 基礎底面下の有効な単位体積重量, en: Effective unit weight below the base}
    symbol: γ1
    formula: foundation.unit_weight - bearing_soil.buoyancy
  bearing_soil.above:
    label: {ja: 基礎底面より上の有効な単位体積重量, en: Effective unit weight above the base}
    symbol: γ2
    formula: foundation.unit_weight_above - bearing_soil.buoyancy
  bearing_soil.depth: {label: {ja: 支持力に用いる根入れ深さ, en: Embedment for bearing}, symbol: Dq, formula: "max(wall.buried, 0)"}
blocks:
  bearing_capacity:
    rules:
      capacity.inclination:
        label: {ja: 荷重の傾斜角, en: inclination of the load}
        symbol: θq
        formula: min(atan(abs(horizontal) / vertical), bearing_soil.friction)
      capacity.factor:
        label: {ja: 荷重の傾斜による補正係数, en: inclination factor}
        symbol: ic
        formula: (1 - capacity.inclination / 90°)^2
      capacity.weight_factor:
        label: {ja: 荷重の傾斜による自重項の補正係数, en: inclination factor of the weight term}
        symbol: iγ
        cases:
          - when: bearing_soil.friction == 0
            then: 0
          - then: (1 - capacity.inclination / bearing_soil.friction)^2
      capacity.ultimate:
        label: {ja: 極限支持力度, en: ultimate bearing capacity}
        symbol: qd
        formula: >
          capacity.factor * bearing_soil.cohesion * bearing_soil.nc
          + capacity.weight_factor * bearing_soil.below * effective_width * bearing_soil.ngamma / 2
          + capacity.factor * bearing_soil.above * bearing_soil.depth * bearing_soil.nq
