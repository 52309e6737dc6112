# The guideline's methods. Table 4-4 gives the wall friction as an upper bound, so a design may take less.
methods:
  earth_pressure: {use: [coulomb, wedge, table], clause: 指針 4-3}
  surcharge_height: {use: half, clause: 指針 解説4-3(2)}
  face_friction: {use: [two_thirds, half, none], with_mat: 1/2, clause: 指針 表4-4}
  virtual_back_friction: {use: [slope, none], clause: 指針 表4-4}
  least_surcharge: {use: required, clause: 指針 4-2}
  earthquake: {use: two_levels, height: 5 m, clause: 指針 4-4}
  overturning: {use: gross, clause: 指針 5-1}
  eccentricity: {use: limited, most: 1/6, clause: 指針 5-1(1)}
  bearing: {use: computed, clause: 指針 解説5-2(2)}
  adhesion: {use: on_clay, share: 2/3, seismic_share: 1/3, clause: 指針 解説5-3(1.1)}
  passive: {use: counted, clause: 指針 解説5-3}
  key: {use: passive_wedge, factor_without: 1.0, clause: 指針 5-3(4)}
  slices: {use: ordinary, clause: 指針 盛土全体の安定性 2}
