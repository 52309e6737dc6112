# Where the standard coefficient of an earthquake comes from.
method:
  id: seismic_coefficient
  order: 105
  title: {ja: 設計水平震度の標準値, en: Standard seismic coefficient}
  choices:
    fixed: {ja: 一定の値, en: one figure}
    by_ground: {ja: 地震動の大きさと地盤種別による, en: by the size of the motion and the type of ground}
