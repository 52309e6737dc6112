# 第7章 1.5(7) and 2.2(5): stresses in a plain concrete wall.
structures: [plain_wall]
order: 75
rules:
  limits.compression: {formula: "min(concrete.strength / 4, 5.5 N/mm2)", clause: 第7章 表7-9(2)}
  limits.tension: {formula: "min(concrete.strength / 80, 0.3 N/mm2)", clause: 第7章 表7-9(2)}
  limits.body_tension: {clause: 第7章 表7-9(2)}
  limits.shear: {formula: concrete.strength / 100 + 0.15 N/mm2, clause: 第7章 表7-9(2)}
  stresses.long.factor:
    label: {ja: 平常時の許容応力度の割増し係数, en: Multiple of the allowable stresses in the normal case}
    value: 1
    clause: 第7章 式7-25
  stresses.short.factor:
    label: {ja: 地震・衝撃力・堆積土圧を考慮する場合の割増し係数, en: "Increase for an earthquake, impact or deposit"}
    value: 1.5
    clause: 第7章 表7-11
  body.step: {value: 1, clause: 第7章 2.2(5)1)}
  limits.cover.base:
    value: 60
    assumed: {ja: 指針に定めがないため、突起の鉄筋のかぶりは建築基準法施行令第79条の基礎の値と比べました。, en: "The guideline gives none, so the cover in a key is held to that of foundations in 建築基準法施行令 第79条."}

  concrete.strength:
    label: {ja: コンクリートの設計基準強度, en: Concrete strength}
    require: concrete.strength >= 18 N/mm2
    level: advice
    clause: 第7章 1.5(7)2)
  cover.key: {level: advice}
