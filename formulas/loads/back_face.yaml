# A plain concrete wall stands by its own weight, unless a gravity wall's design counts on the soil over its heel.
structures: [plain_wall]
rules:
  reinforced: {label: {ja: 鉄筋コンクリート造, en: Reinforced}, formula: false}
  plane.virtual:
    label: {ja: 土圧を仮想背面に作用させる, en: The thrust acts on a virtual back}
    formula: base.carries_soil and has.heel and stem.back_batter >= 0
  base.idle_soil:
    label: {ja: かかと上の土の算入, en: Soil over the heel as weight}
    when: base.carries_soil and not plane.virtual
    assumed: {ja: かかと上の土を重量に見込むのは、かかとがあり、背面が地山側に傾いていない擁壁に限りました。, en: Soil counts as weight only over a heel that the back does not overhang.}
    review:
      ja: かかとがないか、背面が地山側に傾いているため、かかと上の土は重量に見込んでいません。
      en: The wall has no heel, or its back overhangs, so no soil is counted as its weight.
