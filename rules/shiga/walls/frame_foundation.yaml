# 第7章 第6節: the load that a slope frame's upright puts on its foundation wall.
structures: [frame_foundation]
order: 62
rules:
  frame.unit_weight:
    value: 24.5
    unit: kN/m3
    clause: 第7章 1.6(1)
  backfill.slope_angle:
    default: face.angle
    assumed: {ja: 背面の地表は、のり面と同じ勾配としました。, en: The ground behind is taken to rise as the face does.}
  ground.endless: {formula: false, clause: 第7章 第6節(1)}
  ground.is_embankment: {label: {ja: 背面が安定な勾配の盛土, en: The slope behind is fill that stands by its friction}, formula: false, clause: 第7章 第6節(1)}
  backfill.slope_height:
    default: face.height
    assumed: {ja: のり枠の高さと同じとしました。, en: It is taken to be that of the framed face.}
  face.cohesion:
    default:
      - {when: given(face.unconfined_strength), then: face.unconfined_strength / 2, clause: 第7章 式7-1}
      - when: given(face.n_value)
        then: 6 kN/m2 * face.n_value
        clause: 第7章 式7-3
        assumed: {ja: 6N〜10N の下限としました。, en: It is the low end of 6N to 10N.}
  face.by_n_value:
    label: {ja: 地山表層のN値による, en: From the N value of the surface}
    block: angle_from_n_value
    with: {n_value: face.n_value}
  face.friction_angle:
    default:
      - {when: given(face.n_value), then: face.by_n_value.angle, clause: 第7章 式7-4}

  frame.whole_weight:
    label: {ja: のり枠工と中詰の重量, en: Weight of the frame and its infill}
    symbol: Wfr
    formula: (frame.weight + infill.weight) * face.length
    clause: 第7章 第6節(1)
  frame.resistance:
    label: {ja: のり枠工の滑動抵抗力, en: Resistance of the frame to sliding}
    symbol: Fr
    unit: kN
    cases:
      - {when: face.surface == "unstable", then: 0, clause: 第7章 第6節(1)}
      - when: face.surface == "sandy"
        then: frame.whole_weight * cos(face.angle) * tan(2 / 3 * face.friction_angle)
        clause: 第7章 式7-27
      - {then: face.cohesion * frame.span * face.length, clause: 第7章 式7-28}
  frame.pushed:
    label: {ja: 土圧の縦枠方向の分力, en: Earth pressure along the upright}
    symbol: Pfr
    unit: kN
    cases:
      - {when: given(frame.thrust), then: frame.thrust.force * cos(face.angle - frame.thrust.angle)}
      - then: 0
    clause: 第7章 第6節(1)
  frame.axial_force:
    label: {ja: 縦枠の最下端の軸力, en: Force at the foot of the upright}
    symbol: Rf
    formula: max(frame.whole_weight * sin(face.angle) + frame.pushed - frame.resistance, 0)
    clause: 第7章 式7-26
  frame.seat:
    label: {ja: 軸力の作用位置, en: Where the upright bears}
    formula: stem.crest_back - wall.top_width / 2
    assumed:
      ja: 縦枠の軸力は、天端の中央に作用させました。
      en: The upright bears on the middle of the crest.

  frame.thrust:
    label: {ja: のり枠に作用する土圧, en: Earth pressure on the frame}
    clause: 第7章 第6節(1)
    when: not given(frame.thrust) and frame.kind != "precast"
    unknown:
      ja: のり枠に作用する土圧を 0 として計算しています。これを省略できるのはプレキャスト枠工だけなので、frame.thrust を入力してください。
      en: The earth pressure on the frame was taken as 0, which only a precast frame allows. Give frame.thrust.
  frame.ground:
    label: {ja: 背面の地表とのり面, en: Ground behind against the framed face}
    clause: 第7章 第6節(1)
    when: backfill.slope_angle < face.angle or backfill.slope_height < face.height or backfill.berm > 0 or backfill.freeboard > 0
    unknown:
      ja: 背面の地表がのり枠を設けるのり面より低く、土圧が過小になります。背面の傾斜角・のり高・平場の幅・空き高さを省略して、のり面に合わせてください。
      en: The ground behind is lower than the framed face, so the earth pressure is too small. Leave out its angle, height, berm and freeboard, and it follows the face.
    assumed:
      ja: 縦枠が天端に載るため、のり面は天端から立ち上がるものとしました。
      en: The uprights bear on the crest, so the face is taken to rise from it.
  crest:
    label: {ja: 天端幅, en: Crest width}
    require: wall.top_width >= 0.5 m
    clause: 第7章 第6節, 第7章 第3節(1)2)
  frame.surface_tests:
    label: {ja: 地山表層の強度と試験値の整合, en: Strength of the surface against its tests}
    assumed: {ja: 地山表層の強度は、式7-1、式7-3、式7-4で試験値から求まる値を超えないものとしました。, en: "The surface's strength is taken to be at most what 式7-1, 式7-3 and 式7-4 give from its tests."}
    when: face.surface != "unstable" and (given(face.n_value) or given(face.unconfined_strength))
    require: >
      face.surface == "sandy" and (not given(face.n_value) or face.friction_angle <= face.by_n_value.angle)
      or face.surface == "clayey" and (not given(face.n_value) or face.cohesion <= 10 kN/m2 * face.n_value)
      and (not given(face.unconfined_strength) or face.cohesion <= face.unconfined_strength / 2)
    miss: unknown
    reason:
      ja: 地山表層の内部摩擦角又は粘着力が、N値や一軸圧縮強さから求まる値を超えています。小さい方の値を入力してください。
      en: The surface's friction angle or cohesion is more than its N value or unconfined strength gives. Give the lesser figure.
  frame.other_surface:
    dismiss: [face.friction_angle]
    when: face.surface != "sandy"
    clause: 第7章 第6節(1)
    reason: {ja: 摩擦による抵抗は、安定した砂質の地山でだけ見込みます。, en: Friction is counted only on a stable sandy surface.}
  frame.drained:
    dismiss: [face.seepage]
    when: face.drained or face.seepage == "local"
    clause: 第5章 表5-2
    reason: {ja: 湧水は局所的であるか、処理されています。, en: The seepage is local or drained.}
  embedment:
    label: {ja: 根入れ深さ, en: Embedment}
    when: not foundation.is_rock
    require: wall.embedment >= 0.3 m
    level: advice
    clause: 第5章 表5-2
  frame.overall_stability:
    label: {ja: のり枠背面と基礎地盤のすべり, en: Slip behind the frame and under the wall}
    clause: 第7章 第6節(2)
    about: [face, frame, foundation]
    review:
      ja: のり枠背面と基礎地盤全体のすべりが予想される場合は、安全率が1.2以上であることを確かめてください。
      en: Where a slip through the ground behind the frame and under the wall is possible, confirm a factor of at least 1.2.

blocks:
  loads:
    rules:
      frame_resistance:
        label: {ja: 地震時ののり枠工の滑動抵抗力, en: resistance of the frame in an earthquake}
        symbol: Fr
        cases:
          - {when: face.surface == "sandy", then: "frame.resistance * max(1 - load.kh_inertia * tan(face.angle), 0)"}
          - then: frame.resistance
        clause: 第7章 第6節(1)
      load.frame_force:
        label: {ja: 縦枠の軸力, en: force in the upright in this case}
        symbol: Rf
        cases:
          - when: load.kh_inertia > 0
            then: max(frame.whole_weight * (sin(face.angle) + load.kh_inertia * cos(face.angle)) + frame.pushed - frame_resistance, 0)
            assumed:
              ja: 地震時は、のり枠工と中詰の慣性力を縦枠の軸力に加え、地山を押す力からは差し引きました。
              en: In an earthquake the inertia of the frame and its infill adds to the force in the upright, and lessens their press on the ground.
          - then: frame.axial_force
        clause: 第7章 第6節(1)
  members:
    rules:
      seat:
        label: {ja: 縦枠の下の支圧応力度, en: Bearing stress under the upright}
        unit: N/mm2
        require: load.frame_force / (frame.width * frame.depth) <= allowable.factor * limits.bearing_stress
  crest_loads:
    rules:
      frame_spread:
        label: {ja: 軸力の分布幅, en: length of wall that bears the upright}
        symbol: Lfr
        cases:
          - {when: frame.span <= 5 * frame.width, then: frame.span, clause: 第7章 式7-29}
          - {then: "min(frame.width + 2 * (wall.height - level), frame.span)", clause: 第7章 図7-22}
      frame_load:
        label: {ja: 基礎擁壁に作用する外力, en: load from the frame}
        symbol: R′f
        formula: load.frame_force / frame_spread
        clause: 第7章 式7-29
      crest.horizontal: {formula: frame_load * cos(face.angle) + fence_force, clause: 第7章 第6節(1)}
      crest.moment: {formula: frame_load * cos(face.angle) * (wall.height - level) + fence_moment, clause: 第7章 第6節(1)}
      crest.vertical: {formula: frame_load * sin(face.angle), clause: 第7章 第6節(1)}
      crest.vertical_moment: {formula: crest.vertical * frame.seat, clause: 第7章 第6節(1)}
