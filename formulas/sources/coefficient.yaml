# A coefficient of earth pressure that a design gives, against the one that its soil and slope give.
structures: [concrete_wall]
blocks:
  loads:
    rules:
      coefficient_applies:
        label: {ja: 土圧係数の入力があり地震のない場合, en: a coefficient is given and there is no earthquake}
        formula: given(backfill.coefficient) and load.kh_thrust == 0 and load.kh_inertia == 0
      own_coefficient:
        label: {ja: 入力された土圧係数, en: The design's own coefficient}
        when: coefficient_applies and (earth.coefficient_alone or thrust.given_soil < thrust.computed_soil)
        shows: [thrust.given_soil, thrust.computed_soil]
        assumed: {ja: 入力された土圧係数は、算定値より小さくてもそのまま用い、確認事項としました。, en: "A coefficient that is given stands even below the computed one, and is left for review."}
        review:
          ja: 土圧係数が、土質定数から算定した値より小さいか、その値と比べられません。根拠を確かめてください。
          en: The coefficient is below the one computed from the soil's constants, or cannot be compared with it. See the grounds for it.
      coefficient_for_slope:
        label: {ja: 土圧係数と背面の斜面の整合, en: Coefficient against the slope behind}
        when: coefficient_applies and (ground.slope > 0 or has.cut) and thrust.given_soil < 0.9 * thrust.computed_soil
        assumed: {ja: 背面に斜面か切土面がある場合、算定値の9割に満たない土圧係数は、それを見込んでいないものとしました。, en: "Below a slope or before a cut, a coefficient under 90 % of the computed one is taken to leave it out."}
        unknown:
          ja: 入力された土圧係数が、背面の斜面や切土面を見込んだ値であることを確かめられません。それらを見込んだ値にするか、土圧係数の入力を削除してください。
          en: The coefficient given is not shown to allow for the slope or cut behind. Give one that does, or remove it.
      slope_in_coefficient:
        dismiss: [backfill.slope_angle, backfill.slope_height]
        when: coefficient_applies and ground.slope > 0
        reason: {ja: 背面の斜面は、入力された土圧係数を算定値と比べて確かめています。, en: The slope is allowed for by comparing the coefficient given with the computed one.}
