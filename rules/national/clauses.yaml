# What becomes of each clause of the order's chapters 1 and 2, of its tables, and of what it borrows.
clauses:
  - clause: 盛土規制法施行令 第1条第1項
    title: {ja: 崖の定義, en: What a cliff is}
    applied: [limits.cliff_angle]
  - clause: 盛土規制法施行令 第1条第2項
    title: {ja: 崖の勾配, en: Angle of a cliff}
    applied: [cut.angle]
  - clause: 盛土規制法施行令 第1条第3項
    title: {ja: 小段で分かれた崖, en: Cliffs parted by a berm}
    applied: [cut.united]
    left_out:
      ja: 裸の切土にだけ適用します。擁壁は高さによらず規制対象として照査し、上段の擁壁は荷重に見込むため、一体の崖かどうかで結果は変わりません。
      en: It is applied to bare cuts only. A wall is judged whatever its height, and carries any wall above it, so the answer would change nothing.
  - clause: 盛土規制法施行令 第1条第4項
    title: {ja: 擁壁の勾配と高さ, en: Angle and height of a wall}
    applied: [masonry.face_angle, wall.exposed]
  - clause: 盛土規制法施行令 第2条
    title: {ja: 公共施設の範囲, en: Public facilities}
    left_out:
      ja: 法の適用範囲の規定で、擁壁の構造を定めるものではありません。
      en: It sets the reach of the act, not how a wall is built.
  - clause: 盛土規制法施行令 第3条
    title: {ja: 規制を受ける盛土・切土の規模, en: Earthworks that are regulated}
    applied: [limits.cut_height]
    left_out:
      ja: 切土の崖の高さだけを用います。擁壁は、規模にかかわらず規制を受けるものとして判定します。
      en: Only the height of a cut cliff is used. A wall of any size is judged as if it were regulated.
  - clause: 盛土規制法施行令 第4条
    title: {ja: 規制を受ける土石の堆積, en: Stockpiles that are regulated}
    left_out:
      ja: 土石の堆積は、擁壁でも崖でもないため扱いません。
      en: A stockpile is neither a wall nor a cliff, and is not treated.
  - clause: 盛土規制法施行令 第5条
    title: {ja: 許可の特例, en: Exceptions to the permit}
    left_out:
      ja: 手続に関する規定で、擁壁の構造を定めるものではありません。
      en: It governs procedure, not how a wall is built.
  - clause: 盛土規制法施行令 第6条
    title: {ja: 対象となる施設, en: Works that the standards cover}
    left_out:
      ja: 施設の種類を挙げるだけで、判定する要件はありません。
      en: It only names kinds of works, and demands nothing to check.
  - clause: 盛土規制法施行令 第7条第1項第1号
    title: {ja: 盛土の締固め・透水層・土留, en: "Compacting, draining and retaining fill"}
    review: [earthwork]
  - clause: 盛土規制法施行令 第7条第1項第2号
    title: {ja: 傾斜地盤の段切り, en: Benching steep ground}
    review: [earthwork]
  - clause: 盛土規制法施行令 第7条第2項第1号
    title: {ja: 崖の上の地表の勾配, en: Fall of the ground above a cliff}
    review: [earthwork, cut.protection]
  - clause: 盛土規制法施行令 第7条第2項第2号
    title: {ja: 15 mを超える盛土の安定, en: Stability of fill over 15 m}
    checked: [study, "*.slip", "*.search_edge", "*.other_circles", seismic.coefficient]
    review: [study.strengths, standing_water]
  - clause: 盛土規制法施行令 第7条第2項第3号
    title: {ja: 切土の滑りやすい土層, en: Weak layers in a cut}
    review: [cut.protection]
  - clause: 盛土規制法施行令 第8条第1項第1号
    title: {ja: 擁壁を要する崖面, en: Faces that need a wall}
    checked: ["cut.*.angle", cut.fill]
    left_out:
      ja: 盛土の崖には擁壁を要しない勾配の定めがないため、擁壁のない盛土のり面は安定計算（斜面）で照査します。
      en: The order has no angle at which a fill needs no wall, so such a slope is checked by a stability study, as the structure slope.
  - clause: 盛土規制法施行令 第8条第1項第1号イ
    title: {ja: 擁壁を要しない切土, en: Cuts that need no wall}
    checked: ["cut.*.angle"]
    applied: [limits.steep_height]
  - clause: 盛土規制法施行令 第8条第1項第1号ロ
    title: {ja: 安定計算による除外, en: Exemption by a stability study}
    applied: [cut.exemption]
    left_out:
      ja: 安定計算そのものは、構造形式 slope で別に行います。
      en: The study itself is a design of its own, with the structure slope.
  - clause: 盛土規制法施行令 第8条第1項第1号ハ
    title: {ja: 崖面崩壊防止施設による除外, en: Exemption by a facing}
    applied: [cut.exemption]
    left_out:
      ja: 施設の内容は確かめないため、これによる崖面は適合になりません。
      en: The facing is not examined, so a face that relies on it does not pass.
  - clause: 盛土規制法施行令 第8条第1項第2号
    title: {ja: 認められる構造, en: Permitted construction}
    checked: [construction]
  - clause: 盛土規制法施行令 第8条第2項
    title: {ja: 急な部分の高さの通算, en: Adding up the steep parts}
    applied: [cut.steep_height]
  - clause: 盛土規制法施行令 第9条第1項
    title: {ja: 構造計算で確かめる事項, en: What the calculation must show}
    checked: ["normal.*"]
  - clause: 盛土規制法施行令 第9条第2項第1号
    title: {ja: 部材の応力度, en: Stresses in the members}
    checked: ["*.concrete", "*.compression", "*.tension", "*.shear", "*.bond", "*.steel"]
  - clause: 盛土規制法施行令 第9条第2項第2号
    title: {ja: 転倒, en: Overturning}
    checked: [normal.overturning]
  - clause: 盛土規制法施行令 第9条第2項第3号
    title: {ja: 滑動, en: Sliding}
    checked: [normal.sliding]
  - clause: 盛土規制法施行令 第9条第2項第4号
    title: {ja: 地盤の応力度と杭, en: Ground pressure and piles}
    checked: [normal.bearing, foundation.stability]
    review: [foundation.piles]
    applied: [normal.bearing_pressure]
    left_out:
      ja: 施行令に杭の反力と許容支持力の算定方法がないため、計算しません。
      en: The order has no method for pile reactions and capacities, so they are not computed.
  - clause: 盛土規制法施行令 第9条第3項第1号
    title: {ja: 土圧・水圧・自重, en: "Earth pressure, water and weight"}
    checked: [site]
    review: [backfill.mixed_constants, backfill.table_use, backfill.cut, strip.permanence, surcharge.permanence, channel]
    applied: [earth.method, water.horizontal, dead.weight]
  - clause: 盛土規制法施行令 第9条第3項第2号
    title: {ja: 許容応力度, en: Allowable stresses and bearing}
    review: [foundation.improvement]
    applied: [stresses.long.steel, limits.compression, foundation.allowable_bearing]
  - clause: 盛土規制法施行令 第9条第3項第3号
    title: {ja: 滑動に対する抵抗力, en: Resistance to sliding}
    review: [foundation.own_friction, key.effect]
    applied: [foundation.friction]
  - clause: 盛土規制法施行令 第10条第1号
    title: {ja: 練積み造の勾配・高さ・厚さ, en: "Angle, height and thickness of masonry"}
    checked: [masonry.angle, masonry.height, masonry.bottom_width, masonry.top_width]
  - clause: 盛土規制法施行令 第10条第2号
    title: {ja: 組積材と裏込め, en: Stones and backing}
    checked: [masonry.unit_depth]
    review: [masonry.backing]
  - clause: 盛土規制法施行令 第10条第3号
    title: {ja: はらみ出しへの措置, en: Measures against bulging}
    checked: [section.loads, site]
    review: [masonry.bulging, channel]
  - clause: 盛土規制法施行令 第10条第4号
    title: {ja: 練積み造の根入れと基礎, en: Embedment and footing of masonry}
    checked: [section.ground, embedment]
    review: [masonry.backing]
    applied: [wall.buried]
  - clause: 盛土規制法施行令 第11条
    title: {ja: 建築基準法施行令の準用, en: Rules borrowed from the building order}
    checked: [concrete.strength, "cover.*"]
    review: [workmanship]
  - clause: 盛土規制法施行令 第12条
    title: {ja: 水抜穴と透水層, en: Weep holes and drainage layer}
    checked: [drainage.diameter, drainage.area]
    review: [drainage.layer]
  - clause: 盛土規制法施行令 第13条
    title: {ja: 任意に設ける擁壁, en: Walls built by choice}
    left_out:
      ja: 準用される構造計算の告示が手元にないため、任意に設置する擁壁も、第8条による擁壁として照査します。
      en: The notice that sets their calculation is not at hand, so a wall built by choice is judged as one that article 8 requires.
  - clause: 盛土規制法施行令 第14条
    title: {ja: 崖面崩壊防止施設, en: Facings against collapse}
    left_out:
      ja: 崖面崩壊防止施設は、施行令に計算方法と数値がないため扱いません。
      en: The order has no method or figure for facings, so they are not treated.
  - clause: 盛土規制法施行令 第15条第1項
    title: {ja: 崖面の保護, en: Protecting a cliff's face}
    review: [fill.protection, cut.protection]
  - clause: 盛土規制法施行令 第15条第2項
    title: {ja: その他の地表面の保護, en: Protecting other ground}
    review: [fill.protection]
  - clause: 盛土規制法施行令 第16条
    title: {ja: 排水施設, en: Site drains}
    left_out:
      ja: 敷地の排水施設は、擁壁やのり面の断面の一部ではないため扱いません。
      en: The site's drains are no part of the section of a wall or slope, and are not treated.
  - clause: 盛土規制法施行令 第17条
    title: {ja: 大臣認定の擁壁, en: Certified walls}
    checked: [catalogue.bearing, catalogue.surcharge, catalogue.height, catalogue.scope, embedment]
    review: [catalogue.conditions, catalogue.declared_scope]
  - clause: 盛土規制法施行令 第18条
    title: {ja: 特定盛土等への準用, en: The same standards for other fills}
    left_out:
      ja: 同じ基準を準用する規定で、擁壁に加わる要件はありません。
      en: It extends the same standards, and adds nothing for a wall.
  - clause: 盛土規制法施行令 第19条
    title: {ja: 土石の堆積の基準, en: Standards for stockpiles}
    left_out:
      ja: 土石の堆積は、擁壁でも崖でもないため扱いません。
      en: A stockpile is neither a wall nor a cliff, and is not treated.
  - clause: 盛土規制法施行令 第20条
    title: {ja: 自治体の規則への委任, en: Local rules}
    left_out:
      ja: 自治体の規則は、この基準を継承する別の基準として書きます。
      en: Local rules are written as profiles that extend this one.
  - clause: 盛土規制法施行令 第21条〜第26条
    title: {ja: 設計者の資格・検査・報告・届出, en: "Designers, inspections, reports and notices"}
    left_out:
      ja: 手続に関する規定で、擁壁の構造を定めるものではありません。
      en: It governs procedure, not how a wall is built.
  - clause: 盛土規制法施行令 別表第一
    title: {ja: 切土の勾配, en: Angles of cuts}
    checked: ["cut.*.angle"]
    applied: [cut_angles]
  - clause: 盛土規制法施行令 別表第二
    title: {ja: 盛土の単位体積重量と土圧係数, en: Weight and pressure coefficient of fill}
    applied: [fill_soils, earth.table_weight]
  - clause: 盛土規制法施行令 別表第三
    title: {ja: 摩擦係数, en: Base friction}
    applied: [ground_friction, foundation.class_friction]
  - clause: 盛土規制法施行令 別表第四
    title: {ja: 練積み造の断面, en: Sections of masonry}
    checked: [masonry.angle, masonry.height, masonry.bottom_width]
    applied: [masonry_sections, masonry_heights]

  # Borrowed by articles 9, 11 and 13.
  - clause: 建築基準法施行令 第36条の3
    title: {ja: 構造設計の原則, en: Principles of design}
    review: [workmanship]
  - clause: 建築基準法施行令 第37条
    title: {ja: 部材の耐久, en: Durability}
    review: [workmanship]
  - clause: 建築基準法施行令 第38条
    title: {ja: 基礎, en: Foundations}
    review: [workmanship]
  - clause: 建築基準法施行令 第39条
    title: {ja: 外装材等の脱落防止, en: Fixing of finishes}
    review: [workmanship]
  - clause: 建築基準法施行令 第52条
    title: {ja: 組積の施工, en: Laying masonry}
    review: [workmanship]
    left_out:
      ja: 第3項は準用されていません。
      en: The order does not borrow paragraph 3.
  - clause: 建築基準法施行令 第72条
    title: {ja: コンクリートの材料, en: Materials of concrete}
    review: [workmanship]
  - clause: 建築基準法施行令 第73条
    title: {ja: 鉄筋の継手と定着, en: Laps and anchorage}
    checked: ["laps.*.length"]
    review: [workmanship]
  - clause: 建築基準法施行令 第74条
    title: {ja: コンクリートの強度, en: Strength of concrete}
    checked: [concrete.strength]
    review: [workmanship]
    left_out:
      ja: 軽量コンクリートは、単位体積重量の入力範囲（20 kN/m³以上）の外にあるため扱いません。
      en: Lightweight concrete is not treated, since a design's concrete weighs at least 20 kN/m³.
  - clause: 建築基準法施行令 第75条
    title: {ja: 養生, en: Curing}
    review: [workmanship]
  - clause: 建築基準法施行令 第79条
    title: {ja: かぶり厚さ, en: Cover}
    checked: ["cover.*"]
  - clause: 建築基準法施行令 第90条
    title: {ja: 鉄筋の許容応力度, en: Allowable steel stress}
    checked: ["*.steel"]
    applied: [steel_grades, steel.long_term]
    left_out:
      ja: 圧縮鉄筋とせん断補強筋は、見込まない方が安全側のため用いません。
      en: Compression bars and shear reinforcement are not counted, which errs on the safe side.
  - clause: 建築基準法施行令 第91条
    title: {ja: コンクリートの許容応力度, en: Allowable concrete stresses}
    checked: ["*.concrete", "*.compression", "*.tension", "*.shear", "*.bond"]
    left_out:
      ja: 軽量コンクリートの値と、特定行政庁による強度の上限は扱いません。上限は、この基準を継承する基準に書けます。
      en: Lightweight concrete is not treated. A local cap on strength is written in a profile that extends this one.
  - clause: 建築基準法施行令 第93条
    title: {ja: 地盤の許容応力度, en: Allowable bearing}
    review: [foundation.own_bearing, foundation.liquefaction, foundation.table_use]
    applied: [presumptive_bearing]
    left_out:
      ja: 地盤調査による算定方法の告示が手元にないため、その結果は設計の入力によります。
      en: The notice on deriving bearing from a survey is not at hand, so the design gives the result.
  - clause: 建築基準法施行令 第94条
    title: {ja: その他の材料, en: Other materials}
    left_out:
      ja: 数値が告示に委ねられているため、コンクリートと鉄筋以外の材料は扱いません。
      en: Their figures are left to notices, so materials other than concrete and its bars are not treated.
  - clause: 建築基準法施行令 第142条
    title: {ja: 工作物としての擁壁, en: Walls under the building act}
    left_out:
      ja: 第13条の任意の擁壁を区別しないため、用いません。
      en: It is not used, since the walls of article 13 are not told apart.
  - clause: 平成12年建設省告示第1450号 第一
    title: {ja: 異形鉄筋の付着, en: Bond of deformed bars}
    applied: [limits.bond.top, limits.bond.other]
  - clause: 平成12年建設省告示第1450号 第二
    title: {ja: 21 N/mm²を超える場合の引張とせん断, en: Tension and shear above 21 N/mm²}
    applied: [limits.tension]
  - clause: 平成12年建設省告示第1450号 第三
    title: {ja: 材料強度, en: Material strengths}
    left_out:
      ja: 施行令が用いるのは長期の許容応力度だけです。
      en: The order uses long-term stresses only.
  - clause: 平成20年国土交通省告示第282号 別表一(八)
    title: {ja: 擁壁の劣化及び損傷, en: Decay and damage of a wall}
    checked: [condition.cracks, condition.tilt, condition.bulging, condition.settlement, condition.soil_loss]
  - clause: 平成20年国土交通省告示第282号 別表一(九)
    title: {ja: 水抜きパイプの維持保全, en: Upkeep of the weep pipes}
    checked: [condition.blocked_holes]
