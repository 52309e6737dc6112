# 資料6 1(6), and 資料7 Ⅰ §3 and §4: reinforced members. Plain concrete keeps the national stresses.
structures: [concrete_wall]
order: 76
rules:
  modular_ratio: {value: 15, clause: 資料6 1(6)③}
  concrete_stresses:
    label: {ja: コンクリートの許容応力度, en: Allowable concrete stresses}
    assumed:
      ja: 資料には設計基準強度 24 N/mm² の値しかないため、これと一致する滋賀県の急傾斜地の設計指針 表7-9(1)を補間して用いました。30 N/mm² を超える分は見込みません。
      en: The source has only 24 N/mm² concrete. Other strengths are interpolated in 表7-9(1) of Shiga's steep-slope guideline, which agrees with it, with no gain above 30 N/mm².
    table:
      interpolate: true
      keys: {strength: {unit: N/mm2}}
      columns: {compression: {unit: N/mm2}, shear: {unit: N/mm2}}
      rows:
        - [21, 7, 0.36]
        - [24, 8, 0.39]
        - [27, 9, 0.42]
        - [30, 10, 0.45]
  limits.compression:
    structures: [reinforced_wall]
    clause: 資料6 1(6)
    cases:
      - {when: concrete.strength == 24 N/mm2, then: 8}
      - {when: concrete.strength < 21 N/mm2, then: concrete.strength / 3, clause: 建築基準法施行令 第91条}
      - then: concrete_stresses.compression(min(concrete.strength, 30 N/mm2))
  limits.shear:  # On the mean shear stress.
    structures: [reinforced_wall]
    clause: 資料6 1(6)
    cases:
      - {when: concrete.strength == 24 N/mm2, then: 0.39}
      - when: concrete.strength < 21 N/mm2
        unknown:
          ja: 平均せん断応力度の許容値の表は設計基準強度 21 N/mm² からで、それ未満の値はありません。
          en: The table of allowable mean shear starts at a design strength of 21 N/mm², and has no figure below it.
      - then: concrete_stresses.shear(min(concrete.strength, 30 N/mm2))
  stresses.long.steel:
    clause: 資料6 1(6)②
    cases:
      - when: steel.grade in ["SD295", "SD295A", "SD295B"]
        then: 196
      - when: steel.grade == "SD345"
        then: 215
      - then: steel.long_term

blocks:
  steel_limit:
    rules:
      steel_limit: {clause: 資料6 1(6)②}
