# 4-4 and table 5-1: the two earthquakes and their limits.
structures: [concrete_wall]
rules:
  limits.seismic_standard: {value: 0.25, clause: 指針 4-4(1)}
  limits.seismic_medium: {value: 0.20, clause: 指針 4-4(1)}
  seismic.coefficient: {clause: 指針 4-4(1)}
  earth.seismic_share: {value: 1/2, clause: 指針 表4-5}

  limits.overturning.large: {value: 1.0, clause: 指針 5-1(2)}
  limits.eccentricity.large: {value: 1/3, clause: 指針 5-1(2)}
  limits.sliding.large: {value: 1.0, clause: 指針 5-3}
  limits.bearing.large: {value: 3, clause: 指針 表5-1}  # The ultimate capacity, of which the long-term value is a third.

  medium_pressure: &cases {clause: 指針 表5-1}
  medium_inertia: *cases
  large_pressure: *cases
  large_inertia: *cases

blocks:
  medium_earthquake:
    rules:
      load.fence: {clause: 指針 解説4-6}
  seismic_friction:
    rules:
      load.plane_friction: {clause: 指針 4-4(1) ※2}
