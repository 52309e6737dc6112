# 4-4(1): a design's own coefficient may not be below the guideline's.
structures: [concrete_wall]
order: 62
rules:
  seismic.coefficient:
    label: {ja: 設計水平震度, en: Seismic coefficient}
    when: given(seismic.coefficient) and seismic.applies
    require: seismic.coefficient >= limits.seismic_coefficient
