# How a shear key adds to the resistance to sliding.
method:
  id: key
  order: 160
  title: {ja: 突起, en: Shear key}
  choices:
    none: {ja: 計算しない, en: not computed}
    passive_wedge: {ja: 突起前面の受働くさびによる, en: by the passive wedge before it}
    shear_plane: {ja: 底面下の土のせん断抵抗による, en: by the shear strength of the soil under the base}
