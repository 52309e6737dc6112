# Adhesion between the base and the ground. None counts beside a key that is computed.
method:
  id: adhesion
  order: 140
  title: {ja: 底面の付着力, en: Adhesion under the base}
  choices:
    ignored: {ja: 見込まない, en: ignored}
    on_clay: {ja: 粘性土では摩擦に代えて粘着力を見込む, en: cohesion in place of friction on clay}
    added: {ja: 入力された付着力を摩擦に加える, en: the adhesion given is added to friction}
structures: [concrete_wall]
rules:
  foundation.by_cohesion:
    label: {ja: 滑動に粘着力で抵抗する, en: Cohesion resists sliding}
    clause: chosen
    formula: >
      uses.adhesion.on_clay and given(foundation.cohesion) and subsoil.clayey and not given(foundation.friction)
      and not (has.key or subsoil.saturated)
  base_adhesion:  # None goes with a friction coefficient from a table.
    label: {ja: 計算に用いる付着力, en: Adhesion used}
    symbol: CB
    unit: kN/m2
    clause: chosen
    cases: [{when: uses.adhesion.added and given(foundation.friction), then: foundation.adhesion}, {then: 0}]
