# 第5章 4.3: a cast frame is calculated as a sprayed one, or on a steep face as a leaning wall.
structures: [cast_frame]
order: 55
rules:
  frame.leans:
    label: {ja: もたれ式擁壁タイプ, en: Of the leaning wall type}
    formula: face.batter < 0.8
    clause: 第5章 4.3 1)
  upright: {when: not frame.leans or stated(slide.type) or stated(slide.length), clause: 第5章 4.3 1)}
  cross_beam: {clause: 第5章 4.3 1)}
  leaning:
    label: {ja: もたれ式擁壁タイプ, en: As a leaning wall}
    clause: 第5章 4.3 1)
    block: leaning_frame
    when: frame.leans
    with: {limit.sliding: limits.sliding.normal, limit.eccentricity: limits.eccentricity.normal, limit.seat: limits.bearing_stress}
  method:
    label: {ja: もたれ式擁壁タイプの高さ, en: Height of a frame of the leaning type}
    clause: 第5章 4.3 1)
    when: frame.leans and face.height > 8 m
    unknown:
      ja: 高さ8 mを超えるもたれ式擁壁には地震時の検討が必要ですが、枠については計算しません。
      en: A leaning wall over 8 m high needs an earthquake case, which is not calculated for a frame.
  exception.heavier_infill:
    exception: {by: [worse, absence], inputs: ["infill.*"], items: ["leaning.*"]}
    assumed: {ja: もたれ式擁壁タイプでは、中詰材の重量が土圧に抵抗します。, en: "In a frame of the leaning type, the infill's weight resists the thrust."}
  exception.leaning_type: {exception: {by: [jump, worse], inputs: [face.angle], at: frame.leans}, clause: 第5章 4.3 1)}

  limits.strength:
    label: {ja: 設計基準強度の下限, en: Least design strength}
    unit: N/mm2
    clause: 第5章 4.3 2)
    cases: [{when: reinforced, then: 24}, {then: 18}]
  concrete.strength:
    label: {ja: 設計基準強度, en: Design strength}
    require: concrete.strength >= limits.strength
  cover:
    label: {ja: かぶり, en: Cover}
    when: reinforced
    require: frame.cover >= 40 mm
    level: advice
    clause: 第5章 4.3 2)
  span:
    label: {ja: 枠スパン, en: Span of the frame}
    require: 1 m <= max(frame.span, frame.pitch) <= 4 m
    level: advice
    clause: 第5章 表5-3
  laps.stated:
    label: {ja: 重ね継手長と定着長, en: Laps and anchorage}
    clause: 第7章 表7-10
    when: reinforced and not (given(bars.frame.lap) and given(bars.frame.anchorage))
    shows: [laps.frame.required]
    review: {ja: 重ね継手と、交点・基礎への定着の長さを図面で確かめてください。入力すれば照査します。, en: "Confirm on the drawings the laps, and the anchorage at the crossings and in the foundation. A length that is given is checked."}
  foundation.load:
    label: {ja: 基礎擁壁に伝わる土圧, en: Thrust that the foundation wall takes}
    clause: 第7章 第6節(1)
    when: frame.leans
    shows: [leaning.thrust, leaning.dip]
    review: {ja: 支持力は基礎擁壁で照査します。その設計には、この土圧と傾き（負であれば 0）を入力してください。, en: "Bearing is checked on the foundation wall. Give its design this thrust and its dip, or 0 if that is negative."}
  foundation:
    label: {ja: 基礎工, en: Foundation}
    clause: 第5章 4.3 3), 第5章 表5-2
    about: [face, frame]
    review:
      ja: 基礎擁壁は、構造形式を「のり枠工の基礎擁壁」として別に照査し、枠と鉄筋で一体化されることを確かめてください。
      en: Check the foundation wall separately, as the foundation wall of a slope frame, and confirm that bars tie it to the frame.
