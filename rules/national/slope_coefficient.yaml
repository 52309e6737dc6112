# A slope's own seismic coefficient may not be below the profile's.
structures: [slope]
order: 37
rules:
  seismic.coefficient:
    default: [{then: limits.slip.coefficient}]

blocks:
  seismic_slip:
    include: [slip_case]
    rules:
      coefficient:
        label: {ja: 設計水平震度, en: Seismic coefficient}
        when: given(seismic.coefficient)
        require: seismic.coefficient >= limits.slip.coefficient
