# 第7章 表7-12: the heel carries each case's own surcharge, which is the deposit's weight, the live load or nothing.
structures: [plain_wall]
rules:
  heel.loaded_width:
    label: {ja: かかと上で載荷重を受ける幅, en: Width of ground over the heel}
    formula: weights.above.reach - heel.before.reach

blocks:
  loads:
    rules:
      heel_surcharge:
        label: {ja: かかと上の載荷重の平常時からの増減, en: change from the normal surcharge over the heel}
        clause: 第7章 表7-12
        formula: (load.surcharge - ground.surcharge) * heel.loaded_width
      heel_surcharge_arm:
        label: {ja: つま先からその作用位置までの距離, en: its distance from the toe}
        formula: footing.width - heel.loaded_width / 2
      laden:
        with:
          vertical: vertical + heel.soil.weight + heel.overburden + heel_surcharge
          net_moment: >
            resisting_moment - overturning_moment + heel.soil.moment + weights.above.moment - heel.before.moment
            + heel_surcharge * heel_surcharge_arm
  base_forces:
    rules:
      heel_shear: {formula: heel.weight + heel_surcharge - under_heel.force}
      heel_moment:
        formula: >
          heel.weight_moment + heel_surcharge * (heel_surcharge_arm - stem.back)
          - (under_heel.moment - under_heel.force * stem.back)
