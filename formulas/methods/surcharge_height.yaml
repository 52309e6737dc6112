# Where the thrust of a uniform surcharge acts.
method:
  id: surcharge_height
  order: 20
  title: {ja: 載荷重による土圧の作用高さ, en: Height of the surcharge's thrust}
  choices:
    half: {ja: 高さの1/2, en: half the height}
    third: {ja: 土の分と合わせて高さの1/3, en: "a third of the height, with the soil's"}
structures: [concrete_wall]
rules:
  earth.surcharge_arm:
    clause: chosen
    cases:
      - {when: uses.surcharge_height.half, then: 1/2}
      - when: earth.method == "table"
        then: 1/2
        assumed:
          ja: 土圧係数の表による場合はくさびがないため、載荷重による土圧は高さの1/2に作用させました。
          en: With the soil table there is no wedge, so the surcharge's thrust acts at half the height.
      - then: 1/3
