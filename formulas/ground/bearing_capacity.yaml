# Ultimate bearing capacity of a strip footing under an inclined, eccentric load. Part of a load case.
# A profile supplies `bearing_soil`: friction, cohesion, below, above, depth, nc, ngamma and nq.
structures: [concrete_wall]
blocks:
  bearing_capacity:
    rules:
      capacity.inclination:
        label: {ja: 荷重の傾斜角, en: inclination of the load}
        symbol: θ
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
        symbol: qu
        formula: >
          capacity.factor * bearing_soil.cohesion * bearing_soil.nc
          + capacity.weight_factor * bearing_soil.below * effective_width * bearing_soil.ngamma / 2
          + capacity.factor * bearing_soil.above * bearing_soil.depth * bearing_soil.nq
