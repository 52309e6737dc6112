# Articles 9(2)1 and 9(3)2: the long-term allowable stresses of the building order.
structures: [concrete_wall]
rules:
  stresses.long.factor:
    label: {ja: 長期許容応力度に対する倍率, en: Multiple of the long-term stresses}
    value: 1
    clause: 盛土規制法施行令 第9条第2項第1号
  modular_ratio:
    value: 15
    assumed: {ja: ヤング係数比は 15 とし、軸力と圧縮鉄筋は無視しました。, en: The modular ratio is 15. Axial force and compression bars are ignored.}

  limits.compression:
    formula: concrete.strength / 3
    clause: 建築基準法施行令 第91条
  limits.tension:
    clause: 建築基準法施行令 第91条
    cases:
      - when: concrete.strength <= 21 N/mm2
        then: concrete.strength / 30
      - then: 0.49 N/mm2 + concrete.strength / 100
        clause: 平成12年建設省告示第1450号 第二
  limits.shear:
    formula: limits.tension
    clause: 建築基準法施行令 第91条

  limits.bond.round:
    label: {ja: 丸鋼の長期許容付着応力度, en: Long-term allowable bond of round bars}
    value: 0.7
    unit: N/mm2
    clause: 建築基準法施行令 第91条
  limits.bond.top:  # The two expressions meet at 22.5 N/mm², where the notice changes from one to the other.
    label: {ja: 上端の異形鉄筋の長期許容付着応力度, en: Long-term allowable bond of deformed top bars}
    unit: N/mm2
    formula: min(concrete.strength / 15, 0.9 N/mm2 + 2 / 75 * concrete.strength)
    clause: 平成12年建設省告示第1450号 第一
  limits.bond.other:
    label: {ja: その他の異形鉄筋の長期許容付着応力度, en: Long-term allowable bond of other deformed bars}
    unit: N/mm2
    formula: min(concrete.strength / 10, 1.35 N/mm2 + concrete.strength / 25)
    clause: 平成12年建設省告示第1450号 第一
  limits.top_bar_depth:
    value: 0.3
    assumed:
      ja: 下に30 cm以上のコンクリートが打ち込まれる水平鉄筋（かかと版の鉄筋と、控え壁式のたて壁の水平鉄筋）がある場合に限り、その付着は「はりの上端」の値によります。
      en: For bond, horizontal bars with 30 cm or more of concrete below them, in a heel or a counterfort wall's stem, count as the top bars of a beam.

  steel_grades:
    label: {ja: 鉄筋の基準強度, en: Reference strength of steel}
    assumed:
      ja: 建築基準法施行令第90条の表二は基準強度 F の値を示していないため、鉄筋の種類の記号にある数値（溶接金網は 295 N/mm²）としました。
      en: 表二 of 建築基準法施行令 article 90 gives no values of F, so it is the figure in the grade's name, and 295 N/mm² for welded mesh.
    table:
      keys: {grade: {category: true}}
      columns: {strength: {unit: N/mm2}}
      rows:
        - [[SR235, SRR235, SDR235], 235]
        - [[SR295, SD295, SD295A, SD295B, mesh], 295]
        - [SD345, 345]
        - [SD390, 390]
  steel.strength:
    label: {ja: 鉄筋の基準強度, en: Reference strength of the steel}
    symbol: F
    unit: N/mm2
    formula: steel_grades.strength(steel.grade)
    clause: 建築基準法施行令 第90条 表二
  steel.long_term:
    label: {ja: 建築基準法施行令による鉄筋の長期許容引張応力度, en: Long-term steel stress of the building order}
    unit: N/mm2
    clause: 建築基準法施行令 第90条 表二
    cases:
      - when: steel.smooth
        then: min(steel.strength / 1.5, 155 N/mm2)
      - then: min(steel.strength / 1.5, 215 N/mm2)
  limits.thick_bar: {value: 28, clause: 建築基準法施行令 第90条 表二}
  stresses.long.steel:
    label: {ja: 鉄筋の長期許容引張応力度, en: Long-term allowable steel stress}
    symbol: σsa
    unit: N/mm2
    formula: steel.long_term
    clause: 建築基準法施行令 第90条 表二
  stresses.long.thick_steel:
    label: {ja: 径28 mmを超える鉄筋の長期許容引張応力度, en: Long-term allowable stress of bars over 28 mm}
    symbol: σsa
    unit: N/mm2
    formula: min(stresses.long.steel, 195 N/mm2)
    clause: 建築基準法施行令 第90条 表二

  limits.body_tension: {structures: [plain_wall], clause: 建築基準法施行令 第91条}
  body.step:
    structures: [plain_wall]
    formula: stem.height / 20
    assumed: {ja: 壁体の応力度は、高さを20等分した各断面で照査しました。, en: The body is checked at 20 evenly spaced sections.}

blocks:
  reinforced_section:
    rules:
      bond_limit:
        clause: 建築基準法施行令 第91条
        cases:
          - {when: bars.smooth, then: limits.bond.round}
          - {when: top_bars, then: limits.bond.top}
          - {then: limits.bond.other}
  steel_limit:
    rules:
      steel_limit: {clause: 建築基準法施行令 第90条}
      steel: {clause: 盛土規制法施行令 第9条第2項第1号}
