# The slip of the greatest thrust in closed form. Part of the block `trial_wedge`. It only tells an audit where to look.
structures: [concrete_wall]
blocks:
  likely_slip:
    rules:
      likely.slip:
        label: {ja: 土圧が最大となるすべり角の見当, en: slip angle expected}
        unit: °
        cases:
          - {when: ground.endless, then: likely.on_slope}
          - {when: slack > 0 and likely.on_slope >= likely.to_shoulder, then: likely.on_slope}
          - then: min(likely.on_level, likely.to_shoulder)
      likely.lean: {label: {ja: すべり角の式の補助角, en: angle in the formula for the slip}, formula: retained.angle + wall_friction + face}
      likely.on_slope:
        label: {ja: クーロンの式によるすべり角, en: "slip angle by Coulomb's formula"}
        unit: °
        formula: >
          ground.slope + 90° - atan(
          sqrt(cos(face + wall_friction + tilt) * sin(retained.angle + wall_friction) / (cos(face - ground.slope) * sin(slack)))
          / cos(likely.lean - ground.slope) - tan(likely.lean - ground.slope))

      likely.top: {label: {ja: 作用面の下端からのり肩までの高さ, en: height of the shoulder above the foot}, formula: height + run * tan(ground.slope)}
      likely.to_shoulder:
        label: {ja: のり肩を通るすべり角, en: slip angle through the shoulder}
        unit: °
        formula: 90° - atan((run - height * tan(face)) / likely.top)
      likely.offset:  # A wedge that ends on the level weighs in proportion to cot ω plus this.
        label: {ja: くさびの重量の定数項の比, en: "constant part of the wedge's weight"}
        formula: >
          (backfill.unit_weight / 2 * (height * tan(face) * (2 * likely.top - height) - run * (likely.top - height))
          + load.surcharge * height * tan(face)) / (likely.top * (backfill.unit_weight / 2 * likely.top + load.surcharge))
      likely.on_level:
        label: {ja: のり肩より後方に出るすべり角, en: slip angle that ends beyond the shoulder}
        unit: °
        formula: >
          90° - atan(
          sqrt((sin(likely.lean) - likely.offset * cos(likely.lean)) * (sin(likely.lean) + cos(likely.lean) / tan(retained.angle - tilt)))
          / cos(likely.lean) - tan(likely.lean))
