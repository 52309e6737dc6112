# The chapter prints no stresses for plain concrete.
structures: [plain_wall]
rules:
  limits.compression:
    formula: min(concrete.strength / 4, 5.5 N/mm2)
    assumed: &plain
      ja: 規程集に無筋コンクリートの許容応力度がないため、滋賀県の急傾斜地の設計指針 表7-9(2)によりました。
      en: The chapter has no stresses for plain concrete, so they follow table 7-9(2) of Shiga's steep-slope guideline.
  limits.shear: {formula: concrete.strength / 100 + 0.15 N/mm2, assumed: *plain}
  limits.tension: {formula: "min(concrete.strength / 80, 0.3 N/mm2)", assumed: *plain}
  body.step:
    value: 1
    assumed: {ja: 壁体の応力度は、天端から1 mごとの断面と下端で照査しました。, en: The body is checked every metre down from the crest and at its foot.}
