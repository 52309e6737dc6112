# How much of the surcharge is there in an earthquake, in the thrust, the weight and the inertia alike.
method:
  id: seismic_surcharge
  order: 110
  title: {ja: 地震時の上載荷重, en: Surcharge in an earthquake}
  choices:
    counted: {ja: 見込む, en: counted}
    ignored: {ja: 見込まない, en: ignored}
takes: {share: limits.seismic_surcharge}
structures: [concrete_wall]
rules:
  limits.seismic_surcharge: {label: {ja: 地震時に見込む上載荷重の割合, en: Share of the surcharge in an earthquake}, range: [0, 1], public: true, formula: 1}
blocks:
  loads:
    rules:
      load.lifted:
        clause: chosen
        cases:
          - {when: load.kh_thrust == 0 and load.kh_inertia == 0, then: 0}
          - {when: uses.seismic_surcharge.ignored, then: ground.live_load}
          - then: (1 - limits.seismic_surcharge) * ground.live_load
