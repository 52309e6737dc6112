# A surcharge that a design may not go below.
method:
  id: least_surcharge
  order: 70
  title: {ja: 上載荷重の下限, en: Least surcharge}
  choices:
    none: {ja: 定めない, en: none}
    required: {ja: 下回れば不適合, en: a design below it fails}
    raised: {ja: 下回れば下限値で計算, en: a design below it is calculated with it}
takes: {least: limits.surcharge}
structures: [concrete_wall]
order: 61
rules:
  limits.surcharge:
    label: {ja: 上載荷重の下限, en: Least surcharge}
    unit: kN/m2
    public: true
    value: 10
    clause: chosen
    assumed: {ja: 上載荷重の下限は 10 kN/m² としました。, en: The least surcharge is taken as 10 kN/m².}
  ground.live_load:
    clause: chosen
    cases: [{when: uses.least_surcharge.raised, then: "max(backfill.surcharge, limits.surcharge)"}, {then: backfill.surcharge}]
  surcharge:
    label: {ja: 上載荷重, en: Surcharge}
    when: uses.least_surcharge.required
    require: backfill.surcharge >= limits.surcharge
  exception.least_surcharge:
    exception: {by: [worse], inputs: [backfill.surcharge], items: [surcharge]}
    clause: chosen
