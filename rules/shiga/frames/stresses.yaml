# 第5章 4.1(9) sends precast frames to the road earthworks guideline, whose tables 第7章 1.5(7) reprints.
structures: [precast_frame, cast_frame]
rules:
  reinforced_stresses:
    label: {ja: 表7-9(1), en: Table 7-9(1)}
    clause: 第7章 表7-9(1)
    assumed:
      ja: 枠の許容応力度は第7章の表により、表にない設計基準強度には、そのすぐ下の強度の値を用いました。
      en: The frame has the allowable stresses of chapter 7. A strength that the table lacks takes the figures of the next one below.
    table:
      keys: {strength: {unit: N/mm2}}
      columns: {compression: {unit: N/mm2}, shear: {unit: N/mm2}, bond: {unit: N/mm2}}
      rows:
        - [21 <= σck < 24, 7, 0.36, 1.4]
        - [24 <= σck < 27, 8, 0.39, 1.6]
        - [27 <= σck < 30, 9, 0.42, 1.7]
        - [σck >= 30, 10, 0.45, 1.8]
  limits.compression: {formula: reinforced_stresses.compression(concrete.strength), clause: 第7章 表7-9(1)}
  limits.shear: {formula: reinforced_stresses.shear(concrete.strength), clause: 第7章 表7-9(1)}
  limits.bond:
    clause: 第7章 表7-9(1)
    cases:
      - {when: not bars.frame.smooth, then: reinforced_stresses.bond(concrete.strength)}
      - unknown: {ja: 表7-9(1)に丸鋼の許容付着応力度はありません。, en: Table 7-9(1) has no bond stress for round bars.}
  limits.plain_shear: {formula: concrete.strength / 100 + 0.15 N/mm2, clause: 第7章 表7-9(2)}
  limits.tension:
    structures: [cast_frame]
    formula: min(concrete.strength / 80, 0.3 N/mm2)
    clause: 第7章 表7-9(2)

  steel.severe_exposure:
    label: {ja: 厳しい環境下の部材, en: Severe exposure}
    help: {ja: 乾湿の繰返しが多い場合や、有害な物質を含む地下水に接する場合。, en: "Frequent wetting and drying, or harmful groundwater."}
    input: {form: flag}
    default: true
    assumed: {ja: のり面の枠は乾湿を繰り返すためです。, en: A frame on a slope is wetted and dried again and again.}
    hazard: none
    worse: true
  steel_stresses:
    label: {ja: 表7-10, en: Table 7-10}
    clause: 第7章 表7-10
    table:
      keys: {grade: {category: true}}
      columns: {general: {unit: N/mm2}, severe: {unit: N/mm2}, lap: {unit: N/mm2}}
      rows:
        - [[SD295, SD295A, SD295B], 180, 160, 180]
        - [SD345, 180, 160, 200]
  steel.lap_stress: {label: {ja: 継手長・定着長を算出する鉄筋の許容応力度, en: Steel stress for laps and anchorage}, symbol: σsl, unit: N/mm2, formula: steel_stresses.lap(steel.grade), clause: 第7章 表7-10}
  limits.lap:
    formula: steel.lap_stress / (4 * limits.bond)
    clause: 第7章 表7-10
    assumed: {ja: 指針に式がないため、継手長と定着長は、鉄筋の引張力と付着力のつり合い σsa·φ/(4τ0a) によりました。, en: "The guideline has no formula, so laps and anchorage balance the bar's force by bond, as σsa·φ/(4τ0a)."}
  limits.steel:
    clause: 第7章 表7-10
    cases:
      - {when: steel.severe_exposure, then: steel_stresses.severe(steel.grade)}
      - then: steel_stresses.general(steel.grade)
blocks:
  bar_length:
    rules:
      length: {structures: [precast_frame, cast_frame], clause: 第7章 表7-10}
