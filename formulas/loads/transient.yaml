# A design states one strip load and one pair of water levels, and either can help a wall.
structures: [concrete_wall]
order: 90
rules:
  loads.transient:
    label: {ja: 擁壁に有利に働く変動荷重, en: Varying loads that help the wall}
    when: >
      has.strip and (strip.offset < weights.above.reach or normal.offset < 0 or stem.back_batter < 0)
      or has.water
    review:
      ja: 部分載荷と水位は、入力どおりに常にあるものとして計算しました。かかと上の荷重、浮力、前面の水は有利に働くことがあるため、これらがない状態も起こる場合は、その設計も照査してください。
      en: The strip load and water levels are taken to be always as given. Load over the heel, buoyancy and water in front can help the wall, so if they may be absent, check the design without them too.
    assumed:
      ja: 部分載荷と水位は、入力された状態だけを照査しました。
      en: Only the given state of the strip load and water levels is checked.
