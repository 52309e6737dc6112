# 第5章 3.2 and 表5-2: which infill suits the face, and its drainage.
structures: [slope_frame]
order: 70
rules:
  infill.sealed:
    label: {ja: コンクリート系の中詰, en: The infill is of concrete or mortar}
    formula: infill.type in ["mortared_stone", "slabs", "concrete"]
    clause: 第5章 表5-2
  infill.suits_slope:
    label: {ja: 中詰工がのり面勾配に適する, en: The infill suits the slope}
    clause: 第5章 3.2
    cases:
      - {when: face.batter > 1.2, then: true}
      - {when: face.batter >= 1.0, then: infill.type != "soil"}
      - then: infill.sealed or infill.type == "growing_medium"
  infill.slope:
    label: {ja: のり面勾配と中詰工, en: Infill for the slope}
    require: infill.suits_slope
    level: advice
    clause: 第5章 3.2 1)〜3)
    reason:
      ja: 土砂詰工は1:1.2より緩いのり面に用います。1:1.0より急なのり面には、植生基材吹付工、練石張工、平板ブロック張工又はコンクリート張工を用います。
      en: Loose soil is for faces gentler than 1:1.2. One steeper than 1:1.0 takes a sprayed growing medium, mortared stone, slabs or concrete.
  infill.weathering:
    label: {ja: 風化しやすい軟岩の被覆, en: Cover for rock that weathers}
    when: face.soil == "soft_rock"
    require: infill.type in ["mortared_stone", "concrete"]
    level: advice
    clause: 第5章 3.2 4)
    reason: {ja: 練石張工やコンクリート張工など、水を通さない材料で覆います。, en: Cover it with something watertight such as mortared stone or concrete.}
  infill.seepage:
    label: {ja: 湧水の処理, en: Drainage of seepage}
    when: face.seepage == "heavy"
    require: face.drained
    clause: 第5章 表5-2, 第5章 3.2 5)
    reason: {ja: 湧水が多いのり面には、暗渠と吸出し防止材を設けてから中詰を行います。, en: A face with heavy seepage needs buried drains and a filter before it is filled.}
  infill.local_seepage:
    dismiss: [face.seepage]
    when: face.seepage == "local"
    clause: 第5章 表5-2
    reason: {ja: 暗渠が必要となるのは、湧水が多いのり面です。, en: It is heavy seepage that needs buried drains.}
  infill.bags:
    label: {ja: 土のうの厚さ, en: Thickness of the bags}
    when: infill.type == "sandbags"
    require: infill.thickness >= 0.15 m
    level: advice
    clause: 第5章 3.2 7)
  infill.retention:
    label: {ja: 客土の移動防止, en: Holding the soil in place}
    clause: 第5章 3.2 6)
    when: infill.type in ["soil", "sandbags", "sprayed_soil"] and max(frame.span, frame.pitch) >= 1.5 m
    review:
      ja: 枠スパンが1.5 m以上なので、枠内を区切るなど、客土の移動や沈下を防ぐ処置を確かめてください。
      en: The span is 1.5 m or more, so see that the soil is kept from creeping or settling, as by dividing the bays.
  infill.vegetation:
    label: {ja: 緑化と表面水, en: Planting and surface water}
    clause: 第5章 3.2 8), 第5章 図5-1
    when: not infill.sealed
    review:
      ja: 流下水で中詰が流されないこと、浸透水で地山の強度が下がらないこと、pH4以下の強酸性土への対策を確かめてください。栗石は脱落しないようにします。
      en: Confirm that runoff will not wash the infill out, that soaking will not weaken the ground, and that soil of pH 4 or less is provided for. Stones must not work loose.
  drainage.needed: {label: {ja: 水抜孔を設ける, en: Weep holes are needed}, formula: infill.sealed, clause: 第5章 表5-2}
  limits.weep_pipe: {label: {ja: 水抜孔の外径の下限, en: Least weep pipe diameter}, unit: mm, value: 75, clause: 第5章 表5-2}
  limits.weep_area: {label: {ja: 水抜孔1箇所当たりの面積の上限, en: Greatest area per weep hole}, unit: m2, value: 4, clause: 第5章 表5-2}
