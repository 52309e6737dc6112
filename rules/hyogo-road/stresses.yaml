# 第3節 1(4): allowable stresses. The chapter prints none for steel.
structures: [concrete_wall]
order: 75
rules:
  concrete_stresses:
    label: {ja: 許容応力度の表, en: Table of allowable stresses}
    clause: &clause 第3節 1(4)
    assumed: {ja: 表にない設計基準強度には、そのすぐ下の強度の値を用いました。, en: A strength between two of the table's takes the lower one's figures.}
    table:
      keys: {strength: {unit: N/mm2}}
      columns: {compression: {unit: N/mm2}, shear: {unit: N/mm2}, bond: {unit: N/mm2}}
      rows:
        - [24 <= σck < 27, 8, 0.23, 1.6]
        - [27 <= σck < 30, 9, 0.24, 1.7]
        - [30 <= σck < 40, 10, 0.25, 1.8]
        - [σck >= 40, 14, 0.27, 2.0]
  limits.compression: {structures: &reinforced [reinforced_wall], formula: concrete_stresses.compression(concrete.strength), clause: *clause}
  limits.shear: {structures: *reinforced, formula: concrete_stresses.shear(concrete.strength), clause: *clause}
  shear.corrections:
    structures: [reinforced_wall]
    label: {ja: 許容せん断応力度の補正, en: Corrections of the allowable shear}
    clause: *clause
    about: [wall, base, bars]
    review:
      ja: 有効高、引張鉄筋比、軸方向圧縮力による補正は、規程集に係数がないため行っていません。有効高が1 mを超える部材や鉄筋比の小さい部材では、許容値が下がります。
      en: The chapter has no factors for the corrections by depth, steel ratio and axial force, so none is made. They lower the limit in a member over 1 m deep or with little steel.

  steel_stresses:
    label: {ja: 鉄筋の許容引張応力度, en: Allowable steel stresses}
    assumed: &steel
      ja: 規程集に鉄筋の許容応力度がないため、滋賀県の急傾斜地の設計指針 表7-10の一般部材の値によりました。
      en: The chapter has no stresses for steel, so they follow table 7-10 of Shiga's steep-slope guideline, for ordinary members.
    table:
      keys: {grade: {category: true}}
      columns: {normal: {unit: N/mm2}, shaken: {unit: N/mm2}}
      rows: [[[SD295, SD295A, SD295B], 180, 180], [[SD345, SD390], 180, 200]]
  stresses.long.steel: {label: {ja: 鉄筋の許容引張応力度, en: Allowable steel stress}, symbol: σsa, unit: N/mm2, formula: steel_stresses.normal(steel.grade), assumed: *steel}
  stresses.long.thick_steel: {label: {ja: 鉄筋の許容引張応力度, en: Allowable steel stress}, unit: N/mm2, formula: stresses.long.steel, assumed: *steel}
  steel.shaken: {label: {ja: 地震時・衝突時の許容引張応力度の基本値, en: Basic steel stress in an earthquake or a collision}, symbol: σsa0, unit: N/mm2, formula: steel_stresses.shaken(steel.grade), assumed: *steel}
  stresses.seismic.steel: {formula: stresses.seismic.factor * steel.shaken, assumed: *steel}
  limits.collision.steel: {formula: limits.collision.factor * steel.shaken, assumed: *steel}
  limits.thick_bar: {value: 51, assumed: *steel}  # No bar is thicker.

  stresses.long.factor: {label: {ja: 常時の許容応力度の倍率, en: Multiple of the stresses in the normal case}, value: 1, assumed: {ja: 常時の許容応力度は割り増していません。, en: The normal case has no increase of the stresses.}}
  stresses.seismic.factor: &passing
    value: 1.5
    assumed: {ja: 地震時・衝突時・風荷重時の許容応力度は、1.5倍に割り増しました。, en: "An earthquake, a collision and the wind raise the allowable stresses by 1.5."}
  limits.collision.factor: *passing
  limits.wind.factor: *passing
  modular_ratio:
    value: 15
    assumed: {ja: ヤング係数比は 15 とし、軸力と圧縮鉄筋は無視しました。, en: "The modular ratio is 15, and axial force and compression bars are ignored."}
blocks:
  steel_limit:
    rules:
      steel_limit: {assumed: *steel}
  reinforced_section:
    rules:
      bond_limit:
        clause: *clause
        cases:
          - {when: not bars.smooth, then: concrete_stresses.bond(concrete.strength)}
          - unknown: {ja: 規程集に丸鋼の許容付着応力度はありません。, en: The chapter has no bond stress for round bars.}
