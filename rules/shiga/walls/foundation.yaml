# 第7章 1.5(3): what the ground is, and what about it is left to a person.
structures: [plain_wall]
order: 85
rules:
  foundation.is_rock:
    label: {ja: 基礎地盤が岩盤, en: The ground is rock}
    formula: >
      foundation.on_rock or given(foundation.soil) and foundation.soil == "rock"
      or given(foundation.ground) and foundation.ground in ["bedrock", "hard_rock", "cracked_rock", "soft_rock"]
    clause: 第7章 1.5(3)
  foundation.is_soil:  # Hardpan and cemented sand may be called either.
    label: {ja: 基礎地盤が土, en: The ground is soil}
    formula: >
      given(foundation.soil) and foundation.soil != "rock" or given(foundation.ground)
      and not foundation.ground in ["bedrock", "hard_rock", "cracked_rock", "soft_rock", "hardpan", "cemented_sand"]
    clause: 第7章 1.5(3)
  impossible.rock_and_soil:
    label: {ja: 基礎地盤が岩盤とも土とも入力されています。foundation.soil、foundation.ground、foundation.on_rock をそろえてください。, en: "The ground is given both as rock and as soil. Make foundation.soil, foundation.ground and foundation.on_rock agree."}
    require: not (foundation.is_rock and foundation.is_soil)
    refuses: foundation.soil

  foundation.estimate:
    label: {ja: N値による推定, en: Estimate from the N value}
    clause: 第7章 1.5(1)1)③
    when: >
      given(backfill.n_value) and not given(backfill.friction_angle) and backfill.soil == "gravel"
      or given(foundation.n_value) and not given(foundation.friction_angle) and foundation.soil == "gravel"
    review:
      ja: 礫質土ではN値が過大に出ることがあります。入力したN値が過大でないことを確かめてください。
      en: Gravel can inflate the N value. Confirm that the one given is not too high.
  foundation.piles:
    label: {ja: 杭基礎, en: Piles}
    clause: 第7章 1.5(3)3), 第7章 表7-1
    when: foundation.type == "piles"
    about: [foundation, wall, base]
    review:
      ja: 転倒・滑動・支持力と底版の応力度は計算していません。杭基礎は道路橋示方書 Ⅳ によって別に確かめてください。重力式・待受式は杭基礎に適しません。
      en: Eccentricity, sliding, bearing and the footing were not computed. Check the piles by 道路橋示方書 Ⅳ. Gravity and catch walls do not suit piles.
  foundation.soft_ground:
    label: {ja: 沈下と液状化, en: Settlement and liquefaction}
    clause: 第7章 1.5(5), 第7章 1.5(6)
    when: not foundation.is_rock
    about: [foundation, wall.height]
    review:
      ja: 軟弱な地盤では圧密沈下を、沖積低地・旧河道・埋立地などの飽和した緩い砂質地盤では液状化を、別に検討してください。改良地盤では、入力した値を改良後の地盤が満たすことを確かめてください。
      en: On soft ground check consolidation, and on loose saturated sand, as in lowlands, old channels and reclaimed land, check liquefaction. Improved ground must reach the figures given.
  key.effect:
    label: {ja: 突起, en: Shear key}
    clause: 第7章 2.2(2)
    when: has.key
    about: [key, foundation]
    review:
      ja: 指針に突起の計算方法がないため、滑動は突起なしで判定しました。滑動の不足は、原則として底版幅を増して補います。
      en: The guideline has no method for a shear key, so sliding was judged without it. As a rule the remedy for sliding is a wider base.
