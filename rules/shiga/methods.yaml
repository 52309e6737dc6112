# The guideline's methods.
methods:
  soil_constants: {use: tabulated, height: 8 m, buoyancy: 9 kN/m3, clause: 第7章 1.5}
  earth_pressure: {use: wedge, clause: 第7章 1.6(3)3)}
  surcharge_height:
    use: third
    clause: 第7章 1.6(3)2)
    assumed: {ja: 土圧は、載荷重の分も含めて高さの1/3に作用させました。, en: "The thrust, with the surcharge's share, acts at a third of the height."}
  face_friction: {use: two_thirds, clause: 第7章 1.6(3)3)}
  cohesion: {use: counted, clause: 第7章 1.6(3)2)}
  earthquake: {use: one_level, height: 8 m, face_friction: 1/2, clause: 第7章 1.6(5)}
  seismic_coefficient: {use: by_ground, clause: 第7章 表7-15}
  wind: {use: counted, stresses: 1.25, clause: 第7章 表7-11}
  adhesion: {use: added, clause: 第7章 式7-19}
  shear_stress:
    use: mean
    assumed: {ja: せん断応力度は、平均せん断応力度 S/(b·d) としました。, en: Shear is the mean stress S/(b·d).}
  slices: {use: ordinary, clause: 第7章 式7-9〜7-10}
