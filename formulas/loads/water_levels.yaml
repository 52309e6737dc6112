# A design states one pair of water levels, and water can help a wall.
structures: [concrete_wall]
order: 90
rules:
  water.permanence:
    label: {ja: 水位の変動, en: Changing water levels}
    when: has.water
    about: [water]
    review:
      ja: 浮力と前面の水圧は、有利に働くことがあります。水位が下がる場合は、その水位でも判定してください。
      en: Buoyancy and water in front can help the wall. If the levels may fall, check it at those levels too.
    assumed:
      ja: 水位は、入力された状態だけを照査しました。
      en: Only the water levels given are checked.
  water.seal:
    label: {ja: 前面の水の遮水, en: Seal against the water in front}
    when: water.sealed and water.front > water.level
    review:
      ja: 前面の水が背面に回り込まないものとしています。水抜穴や基礎の下から回り込まないことを確かめてください。
      en: The water in front is taken not to get behind the wall. Confirm that it cannot, through the weep holes or under the base.
    assumed:
      ja: 背面より高い前面の水は、ある場合とない場合の両方を照査しました。
      en: Water that stands higher in front is tried both there and away.
