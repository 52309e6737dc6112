# 第6章: shotcrete protects a face that stands by itself.
structures: [shotcrete]
rules:
  scope.stable:
    label: {ja: のり面の安定, en: Stability of the face}
    require: face.stable
    clause: 第6章 第1節
    reason:
      ja: 吹付工は風化と侵食を防ぐだけで、崩壊は抑えられません。他の工法を検討してください。
      en: Shotcrete only keeps off weathering and erosion, and holds back no collapse. Choose another method.
  scope.protection_only:
    dismiss: [face.friction_angle]
    clause: 第6章 第1節
    reason: {ja: 吹付工は、それ自体で安定しているのり面の保護にだけ用います。, en: Shotcrete only protects a face that stands by itself.}
  scope.ground:
    label: {ja: のり面の地質, en: Ground of the face}
    require: face.soil in ["soft_rock", "rock"]
    level: advice
    clause: 第6章 第1節
    reason:
      ja: 吹付工は岩や土丹ののり面に適します。
      en: Shotcrete suits rock and hardpan.
  scope.climate:
    label: {ja: 気象, en: Climate}
    require: not face.severe_climate
    level: advice
    clause: 第6章 2.1(1)2)
    reason:
      ja: 温度差の激しい地方では、特に薄いモルタル吹付の耐久性に問題があります。寒冷地には15 cm以上の例があります。
      en: A severe range of temperature wears it out, above all thin mortar. Cold regions have used 15 cm or more.
  seepage:
    label: {ja: 湧水の処理, en: Drainage of seepage}
    when: face.seepage != "none"
    require: face.drained
    clause: 第6章 2.1(1)1), 第6章 2.1(4)2)
    reason:
      ja: 湧水は吹付層をはく離させるため、処理が必要です。
      en: Seepage lifts the layer off, and has to be drained.

  face.takes_concrete:
    label: {ja: コンクリート吹付とするのり面, en: The face calls for concrete}
    formula: face.batter >= 0.5 or face.soil == "soft_rock"
    clause: 第6章 2.1(2)2)
    assumed:
      ja: 「1:0.5程度の軟岩など」は、1:0.5以上に緩いのり面と、軟岩ののり面としました。
      en: Soft rock and the like at about 1:0.5 is taken to mean any face of soft rock, and any at 1:0.5 or gentler.
  limits.thickness:
    label: {ja: 吹付厚の下限, en: Least thickness}
    unit: m
    cases:
      - {when: shotcrete.material == "mortar" and not face.takes_concrete, then: 0.07, clause: 第6章 2.1(2)1)}
      - {then: 0.10, clause: 第6章 2.1(2)2)}
  thickness:
    label: {ja: 吹付厚, en: Thickness}
    require: shotcrete.thickness >= limits.thickness
    clause: 第6章 2.1(2)
  material:
    label: {ja: 吹付材料, en: Material}
    when: face.takes_concrete
    require: shotcrete.material == "concrete"
    level: advice
    clause: 第6章 2.1(2)2)
    reason:
      ja: モルタル吹付は1:0.3程度の斜面に用い、1:0.5程度の軟岩などはコンクリート吹付とします。
      en: Mortar is for faces of about 1:0.3. Soft rock and the like at about 1:0.5 take concrete.
  bars:
    label: {ja: 補強鉄筋, en: Reinforcing bars}
    require: shotcrete.bars
    clause: 第6章 2.1(2)5), 第6章 2.1(3)
    reason:
      ja: 吹付層の中間には原則として鉄筋を入れます。厚さ15 cm以上では必ず入れます。
      en: As a rule bars lie in the middle of the layer. From 15 cm thick they always do.
  mesh:
    label: {ja: 補強金網, en: Wire mesh}
    require: shotcrete.mesh
    clause: 第6章 2.1(3)
    reason:
      ja: 補強金網を張るか、桁吹付工又は部分的な現場打のり枠を組み入れます。
      en: It needs wire mesh, sprayed ribs or a partial cast frame.

  anchor_pins.diameter:
    label: {ja: アンカーピンの径, en: Anchor pin size}
    require: pins.anchor.diameter >= 16 mm
    clause: 第6章 2.1(3)1)
  anchor_pins.length:
    label: {ja: アンカーピンの長さ, en: Anchor pin length}
    require: pins.anchor.length >= 0.5 m
    clause: 第6章 2.1(3)1)
  anchor_pins.density:
    label: {ja: アンカーピンの1 m²当たりの本数, en: Anchor pins per m²}
    require: pins.anchor.density >= 0.5
    clause: 第6章 2.1(3)1)
  auxiliary_pins.diameter:
    label: {ja: 補助アンカーピンの径, en: Auxiliary pin size}
    require: pins.auxiliary.diameter >= 9 mm
    level: advice
    clause: 第6章 2.1(3)2)
  auxiliary_pins.length:
    label: {ja: 補助アンカーピンの長さ, en: Auxiliary pin length}
    require: pins.auxiliary.length >= 0.15 m
    level: advice
    clause: 第6章 2.1(3)2)
  auxiliary_pins.density:
    label: {ja: 補助アンカーピンの1 m²当たりの本数, en: Auxiliary pins per m²}
    require: pins.auxiliary.density >= 1
    level: advice
    clause: 第6章 2.1(3)2)
  gauge_pins:
    label: {ja: 検測ピンの1 m²当たりの本数, en: Gauge pins per m²}
    require: pins.gauge_density >= 0.5
    level: advice
    clause: 第6章 2.1(3)3)

  joints:
    label: {ja: 伸縮目地の間隔, en: Spacing of expansion joints}
    require: shotcrete.joint_spacing <= 10 m
    clause: 第6章 2.1(4)1)
  limits.weep_pipe: {label: {ja: 水抜孔の外径の下限, en: Least weep pipe diameter}, unit: mm, value: 50, clause: 第6章 2.1(4)4)}
  limits.weep_area: {label: {ja: 水抜孔1箇所当たりの面積の上限, en: Greatest area per weep hole}, unit: m2, value: 4, clause: 第6章 2.1(4)4)}

  edges:
    label: {ja: のり肩・のり尻とラスの設置, en: "Shoulder, foot and mesh"}
    clause: 第6章 2.1(3)4), 第6章 2.1(5)
    about: [shotcrete, face]
    review:
      ja: ラスがスペーサーで地山から離れ、のり肩は地山に巻き込んで上に水路を設け、のり尻は排水路と一体であることを確かめてください。
      en: Confirm that spacers hold the mesh off the ground, that the layer wraps over the shoulder below a channel, and that its foot is one with the drain.
  environment:
    label: {ja: 環境への配慮, en: Surroundings}
    clause: 第6章 2.1(1)3), 第6章 2.2
    review:
      ja: 照り返しや景観が周囲を損なう場合は、緑化を検討してください。
      en: Where glare or its look would harm the surroundings, consider planting.
