# A design states one pair of water levels, and water can help a wall.
structures: [concrete_wall]
order: 90
rules:
  water.permanence:
    label: {ja: 水位の変動, en: Changing water levels}
    when: has.water
    review:
      ja: 浮力と前面の水圧は、有利に働くことがあります。水位が下がる場合は、その水位でも判定してください。
      en: Buoyancy and water in front can help the wall. If the levels may fall, check it at those levels too.
    assumed:
      ja: 水位は、入力された状態だけを照査しました。
      en: Only the water levels given are checked.
