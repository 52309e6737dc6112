# 第6条第2項: the wall that a site relies on has to pass, and to have been checked for this cliff.
structures: [cliff_site]
order: 20
rules:
  cliff.relies_on_wall: {label: {ja: 擁壁によって適合させる, en: It relies on a wall}, formula: cliff.needs_wall and given(cliff_wall), clause: 建築安全条例 第6条第2項}
  wall.conforms:
    label: {ja: 擁壁の適合, en: The wall conforms}
    when: cliff.relies_on_wall
    require: cliff_wall.conforms
    shows: [cliff.counted, limits.cliff_reach]
    clause: 建築安全条例 第6条第2項, 建築安全条例 第6条第3項
    reason: {ja: 擁壁の断面が不適合です。, en: The wall's own section fails.}
  wall.high_enough:
    label: {ja: 擁壁の高さ, en: Height of the wall}
    when: cliff.relies_on_wall
    require: cliff_wall.height > limits.cliff_height
  wall.covers:
    label: {ja: 擁壁の計算とがけ高の整合, en: The wall's calculation against the cliff}
    when: cliff.relies_on_wall
    require: cliff_wall.retains >= cliff.counted - 5 cm
    miss: unknown
    assumed: {ja: 擁壁より上に残るがけは、その擁壁の計算に背面の斜面として含まれていなければならないものとしました。, en: Any cliff that remains above the wall has to be in that wall's calculation as the slope behind.}
    reason: {ja: がけが、擁壁とその背面の斜面より高くなっています。擁壁の断面に、上に残る斜面を入力してください。, en: The cliff is higher than the wall and the slope behind it. Give the wall's section the slope that remains above.}
  cliff.remaining_angle:
    label: {ja: 擁壁より上に残る斜面のこう配, en: Angle of what remains above the wall}
    symbol: θr
    clause: 建築安全条例 第6条第2項
    cases: [{when: cliff_wall.height >= cliff.height - 5 cm, then: cliff.upper.angle}, {then: cliff.steepest}]
  wall.slope_above:
    label: {ja: 擁壁の背面の斜面とがけの整合, en: The slope behind the wall against the cliff}
    when: cliff.relies_on_wall and cliff.counted > cliff_wall.height + 5 cm
    require: cliff_wall.slope_angle >= cliff.remaining_angle - 0.5° and cliff_wall.berm <= cliff.upper.berm + 5 cm
    miss: unknown
    clause: 建築安全条例 第6条第2項
    reason:
      ja: 擁壁の計算の背面の斜面が、がけより緩いか、遠くにあります。どちらも、完成後の形で入力してください。
      en: The slope in the wall's calculation is gentler or farther back than the cliff. Give both as they will be built.
  wall.loaded:
    label: {ja: 擁壁の計算に含まれる建築物の荷重, en: The building's load in the wall's calculation}
    when: cliff.relies_on_wall and building.position != "below"
    require: cliff_wall.load > 0
    miss: unknown
    assumed: {ja: がけ上の建築物や敷地の荷重は、擁壁の上載荷重か部分載荷に含まれていなければならないものとしました。, en: A building or site above has to be in the wall's surcharge or strip load.}
    reason: {ja: がけ上に建築物か敷地がありますが、擁壁に載荷重がありません。, en: "A building or site lies above, but the wall has no load behind it."}
  wall.identity:
    label: {ja: 擁壁の計算書, en: The wall's calculation}
    when: cliff.relies_on_wall
    clause: 建築安全条例 第6条第2項
    about: [cliff, cliff_wall]
    review:
      ja: 適合とされた擁壁が、このがけに設けるもので、この条例の条件と建築物の荷重で照査されていることを確かめてください。
      en: Confirm that the wall said to pass is the one on this cliff, and was checked under this ordinance with the building's load.
