# The visible height, where the design also gives the whole.
structures: [wall]
order: 90
rules:
  wall.heights_agree:
    label: {ja: 壁高と地上高さの整合, en: Visible height against the whole}
    when: given(wall.visible_height) and given(wall.height)
    require: wall.visible_height <= wall.height_above + 5 cm
    miss: unknown
    reason: {ja: 地上高さが、壁高から根入れ深さを引いた値を超えています。どちらかを見直してください。, en: More is visible than the wall's height less its embedment. Mend one of them.}
    assumed: {ja: 5 cmまでの差は測定の誤差としました。, en: Up to 5 cm is put down to measuring.}
  wall.height_above:
    label: {ja: 壁高から根入れを引いた高さ, en: Height less any embedment given}
    cases: [{when: given(wall.embedment), then: wall.height - wall.buried}, {then: wall.height}]
  wall.least_height:
    label: {ja: 壁高, en: Wall height}
    symbol: H
    cases:
      - when: given(wall.visible_height) and not (given(wall.height) or given(wall.embedment))
        then: wall.visible_height
        assumed: {ja: 根入れが不明なため、壁高の下限として地上高さを用いました。, en: "The embedment is not known, so the visible height stands for the least that the wall can be."}
      - then: wall.height
