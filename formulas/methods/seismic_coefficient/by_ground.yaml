# The coefficient of the case `seismic`, from a table that a profile fills. Its `seismic.motion` picks the row.
chosen: {seismic_coefficient: [by_ground]}
structures: [concrete_wall, slope]
order: 70
rules:
  standard_coefficients:
    label: {ja: 設計水平震度の標準値, en: Standard seismic coefficients}
    public: true
    table: {keys: {motion: {category: true}, ground_type: {category: true}}, columns: {coefficient: {}}, rows: [[any, any, ~]]}
  seismic.motion: {label: {ja: 設計地震動, en: Design motion}, public: true, formula: '"large"'}
  seismic.has_ground:
    label: {ja: 地盤種別が分かっている, en: The ground type is known}
    public: true
    formula: given(seismic.ground_type)
  seismic.standard_value:
    label: {ja: 設計水平震度の標準値, en: Standard seismic coefficient}
    symbol: kh0
    clause: chosen
    cases:
      - when: seismic.has_ground or not given(seismic.coefficient)
        then: standard_coefficients.coefficient(seismic.motion, seismic.ground_type)
      - then: standard_coefficients.coefficient(seismic.motion, "I")
  seismic.softest_value:
    label: {ja: Ⅲ種地盤の設計水平震度の標準値, en: Standard seismic coefficient on type III ground}
    symbol: kh3
    formula: standard_coefficients.coefficient(seismic.motion, "III")
    clause: chosen
  limits.seismic_coefficient:
    label: {ja: 基準による設計水平震度, en: Seismic coefficient of the standard}
    symbol: kh
    public: true
    formula: round(seismic.zone_factor * seismic.standard_value, 0.01)
    clause: chosen
blocks:
  seismic_case:
    include: [coefficient_checks]
  coefficient_checks:
    rules:
      coefficient:
        label: {ja: 設計水平震度, en: Seismic coefficient}
        when: given(seismic.coefficient)
        require: seismic.coefficient >= limits.seismic_coefficient
        except:
          - when: >
              not seismic.has_ground
              and limits.seismic_coefficient <= seismic.coefficient < round(seismic.zone_factor * seismic.softest_value, 0.01)
            status: unknown
            reason:
              ja: Ⅲ種地盤の値より小さいため、地盤種別（seismic.ground_type）が必要です。
              en: It is under that for type III ground, so the ground type is needed (seismic.ground_type).
