# 第7章 表7-12: the heel carries each case's own surcharge, which is the deposit's weight, the live load or nothing.
structures: [plain_wall]
rules:
  heel.loaded_width:
    label: {ja: かかと上で載荷重を受ける幅, en: Width of ground over the heel}
    formula: weights.above.reach - heel.before.reach
    retired: &by_case {ja: かかとは各荷重ケースの load.heel_surcharge を受けます。, en: The heel carries each case's load.heel_surcharge.}
    clause: 第7章 表7-12

blocks:
  loads:
    rules:
      load.over_heel: {formula: load.surcharge, clause: 第7章 表7-12}
      heel_surcharge:
        label: {ja: かかと上の載荷重の平常時からの増減, en: change from the normal surcharge over the heel}
        formula: (load.surcharge - ground.surcharge) * heel.loaded_width
        retired: *by_case
        clause: 第7章 表7-12
      heel_surcharge_arm:
        label: {ja: つま先からその作用位置までの距離, en: its distance from the toe}
        formula: footing.width - heel.loaded_width / 2
        retired: *by_case
        clause: 第7章 表7-12
