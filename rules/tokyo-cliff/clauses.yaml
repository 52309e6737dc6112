# What becomes of each clause of the two articles. The clauses that it inherits are in the national map.
clauses:
  - clause: 建築安全条例 第6条第1項
    title: {ja: がけ高, en: Height of a cliff}
    checked: [wall.covers]
    applied: [cliff.counted]
    left_out:
      ja: 断面は、平場を挟む2つの斜面までです。それより複雑ながけは、それを包む形で入力します。
      en: A section has at most two faces with level ground between. A more broken cliff is given by a shape that encloses it.
  - clause: 建築安全条例 第6条第2項
    title: {ja: 擁壁の設置, en: Where a wall is needed}
    checked: [clearance, upper_clearance, wall.slope_above, wall.conforms, wall.high_enough]
    review: [wall.identity, wall.extent]
  - clause: 建築安全条例 第6条第2項第1号
    title: {ja: 緩い斜面・切土・特殊な構法, en: "A gentle face, a cut or a special method"}
    checked: [exemption.treated]
    review: [exemption.gentle]
  - clause: 建築安全条例 第6条第2項第2号
    title: {ja: がけ上の建築物, en: A building above}
    checked: [exemption.sound]
  - clause: 建築安全条例 第6条第2項第3号
    title: {ja: がけ下の建築物, en: A building below}
    checked: [exemption.far]
    review: [exemption.strong]
    left_out: {ja: 「相当の距離」は条例に数値がないため、申告によります。, en: "The ordinance gives no figure for a safe distance, so a design declares it."}
  - clause: 建築安全条例 第6条第3項
    title: {ja: 摩擦角と摩擦係数の上限, en: Caps on friction}
    checked: [caps.uncalculated, wall.conforms]
    review: [caps.eased]
    applied: [retained.angle, base_friction]
    left_out:
      ja: 建築基準法施行令第142条の構造計算の告示は手元にないため、盛土規制法施行令の構造計算によります。
      en: The notice that sets the calculation of 建築基準法施行令 第142条 is not at hand, so that of the national order is used.
  - clause: 建築安全条例 第6条第4項第1号
    title: {ja: 水抜穴, en: Weep holes}
    checked: [drainage.area]
  - clause: 建築安全条例 第6条第4項第2号
    title: {ja: 透水性の層, en: Permeable layer}
    review: [drainage.layer]
  - clause: 建築安全条例 第6条第4項第3号
    title: {ja: 地表面の排水, en: Surface drainage}
    review: [drainage.surface]
  - clause: 建築安全条例 第6条の2
    title: {ja: 擁壁の位置, en: Place of the wall}
    checked: [position]
    review: [position.ground]
  - clause: 盛土規制法施行令 第12条
    title: {ja: 水抜穴の内径, en: Diameter of the weep holes}
    checked: [drainage.diameter]
