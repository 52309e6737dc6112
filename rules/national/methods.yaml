# The order names no method, so a design may follow any of the usual ones.
methods:
  earth_pressure:
    use: [coulomb, wedge, table, rankine, at_rest]
    clause: 盛土規制法施行令 第9条第3項第1号
  surcharge_height:
    use: half
    assumed:
      ja: 施行令は土圧の算定方法を定めていません。土圧のうち土の分は高さの1/3、載荷重の分は1/2に作用させました。
      en: The order gives no method for earth pressure. The soil's part acts at a third of the height and the surcharge's at half.
  face_friction:
    use: [two_thirds, half, none]
    assumed: {ja: 壁背面の壁面摩擦角は、入力がなければ 2φ/3 としました。, en: Friction on concrete is 2φ/3 unless the design says otherwise.}
  overturning: {use: gross, clause: 盛土規制法施行令 第9条第2項第2号}
  slices:
    use: ordinary
    assumed: {ja: すべりの安定計算は、分割法（フェレニウス法）によりました。, en: Slips are calculated by the ordinary method of slices.}
