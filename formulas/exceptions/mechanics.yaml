# Where the mechanics itself lets a worse input help, or a hair's breadth tell.
structures: [concrete_wall]
rules:
  exception.top_bars:
    structures: [reinforced_wall]
    exception: {by: [jump], inputs: [base.thickness], items: ["*.heel.bond", "*.heel_support.bond"]}
    assumed:
      ja: 下のコンクリートが所定の厚さに達した鉄筋は上端筋となり、許容付着応力度が変わります。
      en: A bar with enough concrete below it is a top bar, which is allowed less bond.
  exception.layers:
    structures: [counterfort]
    exception: {by: [jump], inputs: [counterfort.thickness], items: [cover.counterfort]}
    assumed: {ja: 控え壁の1段に並ぶ鉄筋の本数は整数です。, en: A layer in a counterfort holds a whole number of bars.}
  exception.key_force:
    exception: {by: [worse], inputs: ["foundation.*"], items: ["*.key.*", "*.plain_key.*"]}
    assumed:
      ja: 突起は地盤が発揮できる抵抗力で照査するため、地盤が弱いほどその断面力は小さくなります。
      en: A key is checked for the resistance that the ground can give it, which is less in weaker ground.
  exception.leaning:
    structures: [gravity, leaning]
    exception: {by: [jump], at: wall.leans}
    assumed: {ja: もたれ式と重力式には別の規定があり、その境界は断面の形状で定めました。, en: "Leaning and gravity walls have rules of their own, and the line between them is drawn by the section's shape."}
  exception.smooth_back:
    structures: [plain_wall]
    exception: {by: [worse], inputs: [drainage.mat], items: ["*.bearing", "thrust_line.*"]}
    assumed: {ja: 壁面摩擦角が小さいと、土圧の鉛直成分も小さくなります。, en: Less wall friction also means less of the thrust bears down.}
  exception.near_the_crest:
    structures: [plain_wall]
    exception: {by: [worse], inputs: ["backfill.*", drainage.mat], items: ["*.top.tension"]}
    assumed: {ja: 天端付近では、背面に働く土圧の鉛直成分が、天端の荷重による引張をわずかに減らします。, en: "Near the crest, the thrust's vertical part on the back slightly eases the tension from a load on top."}
  exception.heavier:
    structures: [plain_wall]
    exception: {by: [worse], inputs: [wall.height]}
    assumed: {ja: 幅が同じなら、高い壁体ほど自重も大きくなります。, en: A higher body of the same widths is a heavier one too.}
  exception.over_heel:
    exception: {by: [worse], inputs: [backfill.slope_angle, backfill.slope_height, backfill.berm, backfill.surcharge, strip.offset]}
    when: has.heel
    assumed:
      ja: かかと上の土と上載荷重は、擁壁を押すと同時に押さえます。かかとの上に移った部分載荷は、仮想背面を押さなくなります。
      en: Soil and surcharge over the heel hold the wall down as well as push it, and a strip load that moves onto the heel no longer pushes the virtual back.

blocks:
  loads:
    rules:
      line_place:
        exception: {by: [jump]}
        when: given(line_loads)
        assumed: {ja: 幅のない線荷重は、ある位置で一度に、擁壁から土へ、また照査断面の上から下へ移ります。, en: "A line load has no width, so it passes at once from the wall to the soil, or from above a section to below it."}
      held_up:
        exception: {by: [worse], items: ["*.bearing", "*.eccentricity", "*.body.*", "*.toe.*", "*.heel.*", "thrust_line.*"]}
        when: offset < 0 or not reinforced and (has.heel or stem.back_batter < 0)  # It may lie behind with the soil, or in the body.
        assumed:
          ja: 合力が底面の中央より後ろにある擁壁は、土圧が大きいほど合力が中央に近づきます。
          en: Where the resultant lies behind the middle of the base, more thrust brings it forward.
