# A slip that meets a stable cut turns up it. A plane parallel to the wall's divides the wedge at the turn, and has the wall's
# friction, so the thrusts of the two parts add: the part behind slides along the cut instead of straight on.
structures: [concrete_wall]
blocks:
  bounded_thrust:
    include: [thrust]
    rules:
      bend.height:
        label: {ja: すべり面が切土面に当たる点の高さ, en: height at which the slip meets the cut}
        symbol: hc
        formula: backfill.cut_offset / (1 / tan(wedge.angle) - 1 / tan(backfill.cut_angle))
        assumed:
          ja: 切土面に達するすべり面は、そこから切土面に沿うものとしました。折れ点で分けた2つの土塊の間には、壁面と同じ摩擦を見込みました。
          en: A slip that meets the cut turns up it. The two blocks either side of the turn have the wall's friction between them.
      bend.sloping:
        label: {ja: 分割面より前ののり面の水平長さ, en: slope before the dividing plane}
        symbol: Lc1
        formula: min(max(bend.height * wedge.spread - berm, 0) / (1 + tan(ground.slope) * tan(face)), run)
      bend.shift:
        label: {ja: 地表での分割面までの距離, en: distance to the dividing plane at the surface}
        symbol: Lc2
        formula: bend.height * wedge.spread - bend.sloping * tan(ground.slope) * tan(face)
      bend.depth: {label: {ja: 分割面の高さ, en: height of the dividing plane}, symbol: hc2, formula: height + bend.sloping * tan(ground.slope) - bend.height}
      bend.turns:
        label: {ja: すべり面が切土面に達する, en: the slip meets the cut}
        formula: on_cut and backfill.cut_offset > 0 and wedge.angle < backfill.cut_angle and bend.depth > 0
      straight:
        label: {ja: 折れ点より後ろの直線のくさび, en: wedge straight on from the turn}
        block: other_wedge
        with:
          <<: &from_turn
            {load: load, face: face, wall_friction: wall_friction, level: level + bend.height, height: bend.depth, start: start + bend.shift,
             berm: "max(berm - bend.shift, 0)", run: run - bend.sloping}
          wedge.angle: wedge.angle
          wedge.friction: wedge.friction
          wedge.cohesion: wedge.cohesion
          wedge.below: bend.height
      turned:
        label: {ja: 切土面上のくさび, en: wedge on the cut}
        block: other_wedge
        with: {<<: *from_turn, wedge.angle: backfill.cut_angle, wedge.friction: "min(backfill.cut_friction, retained.angle)", wedge.relief: 0}

      bend.thrust: {cases: [{when: bend.turns, then: turned.wedge.thrust - straight.wedge.thrust}, {then: 0}]}
      bend.bare: {cases: [{when: bend.turns, then: turned.wedge.bare - straight.wedge.bare}, {then: 0}]}
      bend.soil: {cases: [{when: bend.turns, then: turned.wedge.of_soil - straight.wedge.of_soil}, {then: 0}]}
      bend.buoyancy: {cases: [{when: bend.turns, then: turned.wedge.buoyancy - straight.wedge.buoyancy}, {then: 0}]}
      bend.width: {cases: [{when: bend.turns, then: turned.wedge.width - straight.wedge.width}, {then: 0}]}
      bend.rise: {label: {ja: 切土面による地表の上がりの増減, en: change of rise by the cut}, cases: [{when: bend.turns, then: turned.wedge.rise - straight.wedge.rise}, {then: 0}]}
      bend.level: {label: {ja: 折れ点の高さ, en: height of the turn}, cases: [{when: bend.turns, then: bend.height}, {then: 0}]}
