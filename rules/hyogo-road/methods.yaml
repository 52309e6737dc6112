# The chapter's methods. It leaves much to 道路土工－擁壁工指針, which is not at hand: those choices are assumed.
methods:
  soil_constants: {use: tabulated, height: 8 m, buoyancy: 9 kN/m3, clause: 第3節 1}
  earth_pressure:
    use: wedge
    angle_step: 1
    clause: 第3節 1(1) 図3-3-1
    assumed: {ja: 試行くさびのすべり角は、1°刻みとしました。, en: Trial slips run by 1°.}
  surcharge_height: {use: third, clause: 第3節 1(1) 図3-3-1}
  face_friction: {use: two_thirds, clause: 第3節 1(1)}
  virtual_back_friction: {use: virtual_slope, clause: 第3節 1(1) 図3-3-1}
  heel_surcharge:
    use: both
    assumed: {ja: かかと上の載荷重は、載る場合と載らない場合の不利な方としました。, en: "The surcharge over the heel is there or away, as is worse."}
  earthquake: {use: one_level, height: 8 m, zone: 1.0, face_friction: 1/2, clause: 第3節 1(2)}
  seismic_coefficient: {use: by_ground, clause: 第3節 1(2)}
  seismic_surcharge:
    use: ignored
    assumed: {ja: 載荷重は、常時にだけ作用させました。, en: The surcharge acts in the normal case only.}
  collision: {use: spread, edge: 1 m, clause: 第4節 5-2(2)①}
  wind: {use: counted, clause: 第4節 5-2(2)③}
  eccentricity: {use: limited, most: 1/6, clause: 第3節 1(5)}
  bearing: {use: stated, clause: 第3節 1(3)①}
  shear_stress:
    use: mean
    assumed: {ja: せん断応力度は、平均せん断応力度 S/(b·d) としました。, en: Shear is the mean stress S/(b·d).}
