# 第7章 1.6(3)1): the restraint that a slide needs is the earth pressure, where it exceeds the wedge's.
structures: [wall]
blocks:
  crest_loads:
    rules:
      slide_force:
        structures: &restraining [gravity, leaning]
        label: {ja: 必要抑止力, en: restraint needed in this case}
        symbol: Pr
        cases: [{when: load.kh_thrust > 0, then: landslide.seismic_force}, {then: landslide.force}]
        clause: 第7章 1.6(3)1)
      slide_excess:
        structures: *restraining
        label: {ja: 必要抑止力がくさびの土圧を超える分, en: restraint needed beyond the wedge's thrust}
        symbol: ΔPr
        unit: kN/m
        cases:
          - {when: not given(landslide), then: 0}
          - then: max(slide_force * (thrust.height / ground.level)^2 - thrust.horizontal, 0)
            clause: 第7章 1.6(3)1)
            assumed:
              ja: 必要抑止力は、壁背面に三角形分布で水平に作用するものとし、くさびの土圧の水平成分を超える分を加えました。
              en: The restraint is taken as a level triangle of pressure on the back, and what exceeds the wedge's horizontal thrust is added.
        clause: 第7章 1.6(3)1)
