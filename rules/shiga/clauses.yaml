# What becomes of each clause of chapters 5 to 7. A table or formula that the rules cite follows its clause.
clauses:
  - clause: 第5章 第1節
    title: {ja: のり枠工の目的, en: Purpose of slope frames}
    left_out:
      ja: 説明だけで、照査する事項はありません。
      en: It only describes, and sets nothing to check.
  - clause: 第5章 第2節
    title: {ja: のり枠工の種類, en: Kinds of frame}
    left_out:
      ja: 鋼製・金網・プラスチック製の簡易な枠と格子でない枠は、指針に計算方法がないため扱いません。
      en: Light frames of steel, mesh or plastic, and frames that are not a grid, are not treated, since the guideline has no method for them.
  - clause: 第5章 表5-2
    title: {ja: のり枠工の構造・基礎・排水, en: "Build, foundation and drainage of frames"}
    checked: [embedment, infill.seepage, drainage.diameter, drainage.area]
    review: [anchors, foundation]
    left_out:
      ja: 弾性床上の梁と、ロックボルト・アンカーの抑止力による計算は、方法が他の図書によるため行いません。
      en: A frame is not calculated as a beam on an elastic bed, nor for bolts or anchors, since those methods are left to other documents.
  - clause: 第5章 3.1
    title: {ja: のり枠工の選定, en: Choosing a frame}
    left_out:
      ja: 工法の選定は設計者が行います。入力された構造を照査します。
      en: The designer chooses the method. The structure given is the one checked.
  - clause: 第5章 表5-3
    title: {ja: 枠の種類ごとの適用範囲と寸法, en: Range and size of each kind of frame}
    checked: [scope.stable, scope.slope, scope.height, partitions, span]
    review: [high_face]
    left_out:
      ja: 断面と吹付枠のスパンの数値は、多い実例の紹介で基準ではないため、照査しません。応力度は計算します。
      en: Its sections, and the spans of sprayed frames, tell what is common and demand nothing. The stresses are calculated instead.
  - clause: 第5章 3.2 1)〜3)
    title: {ja: のり面勾配と中詰工, en: Infill for the slope}
    checked: [infill.slope]
  - clause: 第5章 3.2 4)
    title: {ja: 風化しやすい軟岩の被覆, en: Cover for rock that weathers}
    checked: [infill.weathering]
  - clause: 第5章 3.2 5)
    title: {ja: 湧水の多いのり面, en: Faces with heavy seepage}
    checked: [infill.seepage]
  - clause: 第5章 3.2 6)
    title: {ja: 客土の移動防止, en: Holding the soil in place}
    review: [infill.retention]
  - clause: 第5章 3.2 7)
    title: {ja: 土のうの厚さ, en: Thickness of bags}
    checked: [infill.bags]
  - clause: 第5章 3.2 8)
    title: {ja: 流下水の処理, en: Runoff}
    review: [infill.vegetation]
  - clause: 第5章 図5-1
    title: {ja: 中詰工の選定手順, en: Steps in choosing the infill}
    review: [infill.vegetation]
    left_out:
      ja: 緑化の方法は設計者が選ぶもので、安定に関わらないため照査しません。
      en: The designer chooses the way of planting, which has no bearing on stability.
  - clause: 第5章 表5-4
    title: {ja: 中詰工の種類, en: Kinds of infill}
    applied: [infill.type]
    left_out:
      ja: 客土と植生基材の厚さは工法の説明で、基準ではないため照査しません。入力された厚さは重量に用います。
      en: Its thicknesses describe each kind and demand nothing. The thickness given is used for the weight.
  - clause: 第5章 4.1(1)
    title: {ja: プレキャスト枠の勾配と高さ, en: Slope and height for a precast frame}
    checked: [scope.slope, scope.height]
  - clause: 第5章 4.1(2)
    title: {ja: 隔壁, en: Partitions}
    checked: [partitions]
    review: [high_face]
  - clause: 第5章 4.1(3)
    title: {ja: プレキャスト枠の基礎, en: Foundation of a precast frame}
    review: [foundation]
  - clause: 第5章 4.1(4)
    title: {ja: 横枠の荷重, en: Load on a cross beam}
    applied: [frame.cross_load]
  - clause: 第5章 表5-5
    title: {ja: 枠と地山の摩擦係数, en: Friction on the face}
    applied: [face_friction, frame.friction, infill.friction]
  - clause: 第5章 4.1(5)
    title: {ja: 横枠の応力度, en: Stresses in a cross beam}
    checked: ["cross_beam.*"]
  - clause: 第5章 4.1(6)
    title: {ja: 最下端の縦枠の荷重, en: Load on the lowest upright}
    applied: [frame.weight, infill.weight]
  - clause: 第5章 式5-1
    title: {ja: 縦枠の軸方向荷重, en: Axial load on an upright}
    checked: [upright.axial]
    applied: [frame.axial_force]
  - clause: 第5章 4.1(7)
    title: {ja: 縦枠の照査, en: Check of an upright}
    checked: [upright.axial]
  - clause: 第5章 式5-2
    title: {ja: 許容軸方向荷重, en: Allowable axial load}
    checked: [upright.axial]
    applied: [limits.axial_force]
  - clause: 第5章 4.1(8)
    title: {ja: 枠接点, en: Joints of the frame}
    review: [connections]
  - clause: 第5章 4.1(9)
    title: {ja: プレキャスト枠の許容応力度, en: Allowable stresses of a precast frame}
    applied: [reinforced_stresses, steel_stresses]
  - clause: 第5章 式5-3
    title: {ja: 無筋の枠の許容曲げ引張応力度, en: Allowable tension in a plain frame}
    checked: [cross_beam.tension]
  - clause: 第5章 4.1(10)
    title: {ja: プレキャスト枠のかぶり, en: Cover in a precast frame}
    checked: [cover]
  - clause: 第5章 4.2(1)1)
    title: {ja: 緩く短いのり面の吹付枠, en: "Sprayed frames on gentle, short faces"}
    applied: [face.is_mild]
  - clause: 第5章 4.2(1)2)
    title: {ja: 崩壊が非常に小さい場合の断面, en: Section for a very small slide}
    checked: [section]
    review: [slide.size]
    applied: [limits.span]
  - clause: 第5章 4.2(1)3)
    title: {ja: 枠スパンの拡大, en: Wider spans}
    applied: [limits.span]
  - clause: 第5章 4.2(1)4)
    title: {ja: 吹付枠の横枠, en: Cross beams of a sprayed frame}
    checked: ["cross_beam.*"]
  - clause: 第5章 4.2(2)
    title: {ja: 崩壊に対する縦枠の設計, en: Uprights against a slide}
    checked: [upright.tension, upright.shear, "upright.section.*"]
    applied: [slide.counts]
    left_out:
      ja: 指針は崩壊の荷重を縦枠に持たせるため、横枠は枠と中詰材の自重だけで照査します。
      en: The guideline puts the slide on the uprights, so cross beams take only their own weight and the infill's.
  - clause: 第5章 表5-6
    title: {ja: 地質と吹付枠のスパン, en: Span of a sprayed frame by ground}
    left_out:
      ja: 表の内容が手元の資料にないため、照合しません。
      en: The table's contents are missing from the text at hand, so nothing is held against it.
  - clause: 第5章 表5-7
    title: {ja: のり肩からの崩壊, en: Slide from the shoulder}
    applied: [slide.triangle, slide.force, slide.moment, slide.shear_force]
  - clause: 第5章 表5-8
    title: {ja: のり中間からの崩壊, en: Slide from mid-slope}
    applied: [slide.segment, slide.force, slide.moment, slide.shear_force]
  - clause: 第5章 表5-9
    title: {ja: 標準断面で抑止できる崩壊, en: Slides that standard sections hold}
    left_out:
      ja: 表の内容が手元の資料にないため、この表による省略はせず、応力度を計算します。
      en: The table's contents are missing from the text at hand, so the stresses are calculated instead.
  - clause: 第5章 表5-10
    title: {ja: 安全率の増分, en: Gain in the factor of safety}
    applied: [factor_gains, slide.gain]
  - clause: 第5章 4.2(5)
    title: {ja: 吹付枠の強度・許容応力度・かぶり, en: "Strength, stresses and cover of a sprayed frame"}
    checked: [concrete.strength, cover, cross_beam.tension, "cross_beam.section.*", upright.tension, "upright.section.*"]
    left_out:
      ja: 試験施工や養生による許容応力度の割増しは、指針に数値がないため行いません。
      en: Higher stresses earned by a trial or by curing are not taken, since the guideline gives no figure.
  - clause: 第5章 4.2(6)
    title: {ja: モルタルの配合, en: Mortar mix}
    checked: ["mix.*"]
  - clause: 第5章 表5-11
    title: {ja: 配合条件, en: Limits on the mix}
    checked: ["mix.*"]
    review: [workmanship]
  - clause: 第5章 4.2(7)
    title: {ja: 型枠, en: Formwork}
    checked: [form_wire]
    review: [workmanship]
    left_out:
      ja: 網目の10 mm程度は、強度に見込まない型枠の目安のため、照査しません。
      en: The mesh's opening of about 10 mm is a guide for formwork that carries no load, so it is not checked.
  - clause: 第5章 4.3 1)
    title: {ja: 現場打枠のタイプと計算, en: Types and calculation of a cast frame}
    checked: ["leaning.*", method, "cross_beam.*", upright.tension, upright.shear, "upright.section.*"]
    applied: [frame.leans]
    left_out:
      ja: 高さ8 mを超える枠の地震時は、指針に枠についての方法がないため、判定不能とします。
      en: The guideline has no earthquake case for a frame, so one of the leaning type over 8 m is unknown.
  - clause: 第5章 4.3 2)
    title: {ja: 現場打枠の強度とかぶり, en: Strength and cover of a cast frame}
    checked: [concrete.strength, cover]
  - clause: 第5章 4.3 3)
    title: {ja: 現場打枠のスパンと基礎, en: Span and foundation of a cast frame}
    review: [foundation]
    left_out:
      ja: 表5-12と図5-9が手元の資料にないため、スパンと断面をそれらとは照合しません。
      en: Table 5-12 and figure 5-9 are missing from the text at hand, so span and section are not held against them.

  - clause: 第6章 第1節
    title: {ja: 吹付工を用いるのり面, en: Faces that suit shotcrete}
    checked: [scope.stable, scope.ground]
  - clause: 第6章 2.1(1)1)
    title: {ja: 湧水, en: Seepage}
    checked: [seepage]
  - clause: 第6章 2.1(1)2)
    title: {ja: 気温の差, en: Range of temperature}
    checked: [scope.climate]
  - clause: 第6章 2.1(1)3)〜4)
    title: {ja: 照り返しと景観, en: Glare and appearance}
    review: [environment]
  - clause: 第6章 2.1(2)1)
    title: {ja: モルタル吹付の厚さ, en: Thickness of mortar}
    checked: [thickness]
  - clause: 第6章 2.1(2)2)
    title: {ja: コンクリート吹付の厚さ, en: Thickness of concrete}
    checked: [thickness, material]
  - clause: 第6章 2.1(2)3)〜4)
    title: {ja: 軟岩と寒冷地の例, en: Practice on soft rock and in cold regions}
    left_out:
      ja: 説明だけで、照査する事項はありません。
      en: It only describes, and sets nothing to check.
  - clause: 第6章 2.1(2)5)
    title: {ja: 厚い吹付の鉄筋, en: Bars in a thick layer}
    checked: [bars]
  - clause: 第6章 2.1(3)
    title: {ja: 補強, en: Reinforcement}
    checked: [bars, mesh]
  - clause: 第6章 2.1(3)1)
    title: {ja: アンカーピン, en: Anchor pins}
    checked: ["anchor_pins.*"]
  - clause: 第6章 2.1(3)2)
    title: {ja: 補助アンカーピン, en: Auxiliary pins}
    checked: ["auxiliary_pins.*"]
  - clause: 第6章 2.1(3)3)
    title: {ja: 検測ピン, en: Gauge pins}
    checked: [gauge_pins]
  - clause: 第6章 2.1(3)4)
    title: {ja: ラスの設置, en: Placing the mesh}
    review: [edges]
  - clause: 第6章 2.1(4)1)
    title: {ja: 伸縮目地, en: Expansion joints}
    checked: [joints]
  - clause: 第6章 2.1(4)2)
    title: {ja: 局所的な湧水の処理, en: Draining local seepage}
    checked: [seepage]
  - clause: 第6章 2.1(4)3)
    title: {ja: 水抜きパイプの設置, en: Need for weep pipes}
    checked: [drainage.diameter]
  - clause: 第6章 2.1(4)4)
    title: {ja: 水抜きパイプの径と数, en: Size and number of weep pipes}
    checked: [drainage.diameter, drainage.area]
  - clause: 第6章 2.1(5)
    title: {ja: のり肩とのり尻, en: Shoulder and foot}
    review: [edges]
  - clause: 第6章 2.2
    title: {ja: 環境への配慮, en: Surroundings}
    review: [environment]

  - clause: 第7章 1.1
    title: {ja: 擁壁工の目的, en: Purpose of walls}
    left_out:
      ja: 説明だけで、照査する事項はありません。
      en: It only describes, and sets nothing to check.
  - clause: 第7章 1.2
    title: {ja: 擁壁の選定, en: Choosing a wall}
    left_out:
      ja: 工法の選定は設計者が行います。入力された構造を照査します。
      en: The designer chooses the method. The structure given is the one checked.
  - clause: 第7章 表7-1
    title: {ja: 擁壁の種類ごとの高さと用途, en: Height and use of each kind of wall}
    checked: [scope.use, scope.height, scope.usual_height, scope.crib_height, stability]
    review: [foundation.piles]
    left_out:
      ja: ブロック積と井桁組は、計算方法が示されていないため、安定を判定不能とします。
      en: No method is given for block and crib walls, so their stability is reported as unknown.
  - clause: 第7章 1.3
    title: {ja: 擁壁の位置, en: Siting}
    checked: [site]
    review: [siting, upper_wall.clearance]
  - clause: 第7章 1.4
    title: {ja: 背面の排水, en: Drainage behind the wall}
    review: [drainage.layer]
  - clause: 第7章 1.5(1)1)①
    title: {ja: 一軸圧縮試験による粘着力, en: Cohesion from unconfined strength}
    applied: [face.cohesion]
    left_out:
      ja: 背面土の粘着力は、長期に期待できる値を入力するものとし、一軸圧縮強さからは求めません。
      en: The backfill's cohesion has to be one that lasts, so the design gives it, and it is not derived from the unconfined strength.
  - clause: 第7章 1.5(1)1)②
    title: {ja: 三軸圧縮試験による定数, en: Constants from triaxial tests}
    left_out:
      ja: 試験の内容は確かめません。その結果を入力します。
      en: The tests are not examined. The design gives their results.
  - clause: 第7章 1.5(1)1)③
    title: {ja: N値による定数, en: Constants from the N value}
    review: [foundation.estimate]
    applied: ["*.by_n_value.angle", face.cohesion]
  - clause: 第7章 1.5(1)1)④
    title: {ja: 裏込め土のせん断定数, en: Strength of backfill}
    checked: [backfill.n_value]
    applied: [backfill.friction_angle, limits.tables_height]
  - clause: 第7章 表7-2
    title: {ja: 裏込め土の内部摩擦角, en: Friction angles of backfill}
    review: [backfill.clay]
    applied: [backfill_angles]
  - clause: 第7章 1.5(1)1)⑤
    title: {ja: 崩積土砂の定数, en: Constants of debris}
    applied: [debris_soils, debris.friction_angle, debris.unit_weight]
  - clause: 第7章 1.5(1)2)
    title: {ja: 土の単位体積重量, en: Weight of soil}
    applied: [backfill.unit_weight, backfill.saturated_weight]
  - clause: 第7章 表7-4
    title: {ja: 土質ごとの単位体積重量, en: Unit weights by soil}
    review: [backfill.clay]
    applied: [soil_weights]
  - clause: 第7章 1.5(2)1)①
    title: {ja: 衝撃力の作用位置, en: Where the impact acts}
    applied: [impact.debris_impact.moment]
  - clause: 第7章 1.5(2)1)②
    title: {ja: 移動の高さと空き高さ, en: "Height of moving debris, and freeboard"}
    checked: [debris.freeboard]
    review: [debris.shallow_collapse]
    applied: [flow.height]
  - clause: 第7章 1.5(2)1)③
    title: {ja: 移動の力, en: Force of moving debris}
    applied: [flow.force, flow.drag, flow.on_slope.drive, flow.on_ground.drive]
  - clause: 第7章 1.5(2)1)④
    title: {ja: 衝撃力作用時の土砂の自重, en: Weight of debris under impact}
    applied: [impact.crest.vertical]
  - clause: 第7章 表7-5
    title: {ja: 移動の力の定数, en: Constants of moving debris}
    review: [debris.constants]
    applied: [debris.specific_gravity, debris.concentration, debris.density, debris.drag, heap.wall_friction]
  - clause: 第7章 1.5(2)2)
    title: {ja: 衝撃力緩和係数, en: Impact reduction factor}
    applied: [flow.relief]
  - clause: 第7章 1.5(3)1)
    title: {ja: 地盤の許容支持力, en: Allowable bearing}
    review: [foundation.own_bearing]
    applied: [bearing_grounds, bearing_by_n_value, bearing_by_strength, limits.bearing.short]
    left_out:
      ja: 参考資料編による支持力の算定は、手元の資料にないため行いません。
      en: The reference volume's ways to find the bearing are not in the text at hand, and are not used.
  - clause: 第7章 1.5(3)2)
    title: {ja: 底面の摩擦と付着力, en: Friction and adhesion under the base}
    review: [foundation.own_friction]
    checked: ["*.sliding_on_friction"]
    applied: [ground_friction, base_angle, base_friction, base_adhesion, limits.tested_friction]
  - clause: 第7章 1.5(3)3)
    title: {ja: 杭基礎, en: Piles}
    review: [foundation.piles]
    left_out:
      ja: 杭の計算は道路橋示方書によるため、行いません。
      en: Piles are left to 道路橋示方書, and are not calculated.
  - clause: 第7章 1.5(4)
    title: {ja: 全体の安定, en: Overall stability}
    checked: ["overall_*.slip"]
    review: [siting]
  - clause: 第7章 式7-9〜7-10
    title: {ja: 円弧すべりの安全率, en: Factor of safety on a slip circle}
    checked: ["*.slip", "*.search_edge"]
    applied: [normal.factor]
  - clause: 第7章 1.5(5)
    title: {ja: 沈下, en: Settlement}
    review: [foundation.soft_ground]
  - clause: 第7章 1.5(6)
    title: {ja: 液状化, en: Liquefaction}
    review: [foundation.soft_ground]
  - clause: 第7章 1.5(7)1)
    title: {ja: 鉄筋コンクリート部材, en: Reinforced concrete}
    left_out:
      ja: 指針に鉄筋コンクリート擁壁の設計方法がないため、扱いません。応力度の表はのり枠に用います。
      en: The guideline has no method for reinforced walls, so they are not treated. The tables of stresses serve for slope frames.
  - clause: 第7章 表7-9(1)
    title: {ja: 鉄筋コンクリートの許容応力度, en: Allowable stresses of reinforced concrete}
    checked: ["*.section.concrete", "*.section.shear", "*.section.bond"]
    applied: [reinforced_stresses]
    left_out:
      ja: 押抜きせん断と斜引張鉄筋の値は、アンカーと斜引張鉄筋を扱わないため用いません。現場打ち枠の軸圧縮は、より厳しい支圧応力度で照査します。
      en: Punching and shear bars are not used, since neither anchors nor shear bars are treated. A cast frame's axial force is held to the bearing stress, which is stricter.
  - clause: 第7章 1.5(7)2)
    title: {ja: 無筋コンクリートの設計基準強度, en: Strength of plain concrete}
    checked: [concrete.strength]
  - clause: 第7章 表7-9(2)
    title: {ja: 無筋コンクリートの許容応力度, en: Allowable stresses of plain concrete}
    checked: ["*.seat", wind.top.tension, leaning.upright.tension, leaning.upright.shear, "*.body.*", "*.toe.*", "*.heel.*", cross_beam.tension, cross_beam.shear, upright.tension, upright.shear]
  - clause: 第7章 1.5(7)3)
    title: {ja: 鉄筋, en: Reinforcing steel}
    applied: [steel.grade]
  - clause: 第7章 表7-10
    title: {ja: 鉄筋の許容応力度, en: Allowable steel stresses}
    checked: ["*.section.steel", "laps.*.length"]
    review: [laps.stated]
    applied: [steel_stresses]
  - clause: 第7章 1.5(7)4)
    title: {ja: 許容応力度の割増し, en: Increase of allowable stresses}
    applied: [stresses.short.factor]
  - clause: 第7章 表7-11
    title: {ja: 割増し係数, en: Factors of increase}
    review: [wind.own_coefficient]
    checked: ["wind.*", seismic.seat, "leaning.upright.section.*", "cross_beam.section.*", "upright.section.*", "seismic.body.*", "seismic.toe.*", "seismic.heel.*", "impact.body.*", "impact.toe.*", "impact.heel.*", "deposit.body.*", "deposit.toe.*", "deposit.heel.*"]
    left_out:
      ja: 指針に風荷重の大きさがないため、設計の入力によります。
      en: The guideline gives no wind pressure, so the design does.
  - clause: 第7章 表7-12
    title: {ja: 荷重の組合せ, en: Load combinations}
    review: ["*.own_coefficient"]
    checked: ["unloaded.*"]
    applied: [deposit.load.heel_surcharge, normal.vertical, seismic.vertical, impact.vertical, deposit.vertical]
    left_out:
      ja: 落石の衝撃力は、指針に算定方法がないため扱いません。
      en: The impact of falling rock is not treated, since the guideline has no method for it.
  - clause: 第7章 1.6(1)
    title: {ja: 自重, en: Weight of the wall}
    applied: [concrete.unit_weight, dead.weight]
  - clause: 第7章 1.6(2)
    title: {ja: 載荷重, en: Surcharge}
    checked: [surcharge]
  - clause: 第7章 1.6(3)
    title: {ja: 常時土圧, en: Earth pressure in the normal case}
    checked: [debris.slope_on_wedge, debris.slope_weight]
    applied: [normal.thrust.total]
  - clause: 第7章 1.6(3)1)
    title: {ja: 曲線すべりによる土圧（式7-11〜7-12）, en: Thrust of a curved slip (formulas 7-11 and 7-12)}
    checked: ["*.slip", "*.other_circles", back_analysis.factor, landslide]
    review: [slip.method, "back_analysis.*_found"]
    applied: [normal.needed_force, normal.slide_excess]
    left_out:
      ja: ヤンブーの方法は、指針に式がないため扱いません。非円弧すべりは二次元の分割法によります。
      en: Janbu's method is named without its formula, and is not treated. A slip that is no circle takes the two-dimensional method of slices.
  - clause: 第7章 1.6(3)2)
    title: {ja: 直線すべりによる土圧, en: Thrust of a straight slip}
    checked: [backfill.lasting_cohesion]
    review: [backfill.cut]
    applied: [backfill.cut_angle, backfill.cut_offset, backfill.cut_friction, backfill.cohesion, normal.thrust.wedge.greatest]
  - clause: 第7章 1.6(3)3)
    title: {ja: 盛土部擁壁の土圧, en: Thrust of fill}
    applied: [earth.method, earth.face_friction]
    left_out:
      ja: クーロンの式と参考の図表は、試行くさび法と同じ値を与えるため用いません。
      en: Coulomb's formula and the charts given for reference are not used, since the trial wedge gives the same.
  - clause: 第7章 1.6(3)4)
    title: {ja: 表土の影響, en: Fallen topsoil}
    applied: [topsoil.falls, topsoil.angle, ground.slope]
  - clause: 第7章 1.6(3)5)
    title: {ja: 長大のり面, en: Long slopes}
    applied: [ground.is_embankment, ground.rise]
  - clause: 第7章 1.6(4)
    title: {ja: 堆積土圧, en: Thrust of the deposit}
    applied: [heap.total, heap.surcharge, pocket.depth]
  - clause: 第7章 1.6(4)①
    title: {ja: 崩壊土砂量, en: Volume of debris}
    applied: [collapses, debris.volume, debris.width]
  - clause: 第7章 表7-13
    title: {ja: 崩壊土量と崩壊幅, en: Volume and width of a collapse}
    review: [debris.small_collapse, debris.wide_collapse]
    applied: [collapse.fitted_width]
  - clause: 第7章 1.6(4)②
    title: {ja: 土砂捕捉容量, en: Capacity of the pocket}
    checked: [capture]
    review: [debris.sloping_deposit]
    applied: [pocket.capacity, pocket.debris]
  - clause: 第7章 1.6(5)
    title: {ja: 地震の影響, en: Effects of an earthquake}
    checked: ["seismic.*"]
    review: [seismic.own_coefficient]
  - clause: 第7章 1.6(5)1)
    title: {ja: 設計地震動, en: Design motion}
    applied: [seismic.needed, seismic.motion]
    left_out:
      ja: 重要度と復旧の難しさは判断しません。設計者の入力によります。
      en: Importance and difficulty of repair are not judged. The design states them.
  - clause: 第7章 1.6(5)2)
    title: {ja: 地盤種別, en: Seismic ground type}
    applied: [ground_types, seismic.period, seismic.layer_velocity]
  - clause: 第7章 式7-15
    title: {ja: 設計水平震度, en: Seismic coefficient}
    checked: [seismic.coefficient, seismic.ground]
    applied: [seismic.zone_factor]
  - clause: 第7章 表7-15
    title: {ja: 設計水平震度の標準値, en: Standard seismic coefficients}
    checked: [seismic.ground]
    applied: [standard_coefficients]
  - clause: 第7章 表7-16
    title: {ja: 特性値による地盤種別, en: Ground type by its period}
    checked: [seismic.ground]
  - clause: 第7章 1.6(5)3)
    title: {ja: 地震時慣性力, en: Inertia}
    applied: [seismic.inertia]
  - clause: 第7章 1.6(5)4)
    title: {ja: 地震時土圧, en: Earth pressure in an earthquake}
    applied: [seismic.needed]
    left_out:
      ja: 物部・岡部公式は使わず、次項の試行くさび法によります。
      en: The trial wedge of the next clause is used in place of the Mononobe-Okabe formula.
  - clause: 第7章 1.6(5)5)
    title: {ja: 地震時の試行くさび, en: Trial wedge in an earthquake}
    applied: [seismic.thrust.wedge.greatest, seismic.load.face_friction]
  - clause: 第7章 1.6(6)
    title: {ja: 衝撃力, en: Impact of debris}
    applied: [flow.impact]
  - clause: 第7章 2.1
    title: {ja: 設計の手順, en: Order of design}
    left_out:
      ja: 作業の順序を示すもので、擁壁の構造を定めるものではありません。
      en: It gives an order of work, not how a wall is built.
  - clause: 第7章 2.2(1)
    title: {ja: 検討するケース, en: Cases to check}
    applied: [has.debris, seismic.needed]
  - clause: 第7章 表7-17
    title: {ja: 安全率, en: Factors of safety}
    checked: ["*.sliding", "*.eccentricity", "*.bearing", "*.sliding_on_friction"]
  - clause: 第7章 表7-17 注3
    title: {ja: もたれ式の後方への偏心, en: Resultant behind the middle of a leaning wall}
    checked: [normal.eccentricity, unloaded.eccentricity]
    applied: [leaning.supported]
  - clause: 第7章 2.2(2)
    title: {ja: 滑動, en: Sliding}
    checked: ["*.sliding"]
    review: [key.effect]
  - clause: 第7章 2.2(3)
    title: {ja: 転倒, en: Overturning}
    checked: ["*.eccentricity"]
  - clause: 第7章 2.2(4)
    title: {ja: 支持力, en: Bearing}
    checked: ["*.bearing"]
  - clause: 第7章 式7-24
    title: {ja: 極限支持力度と許容支持力度, en: Ultimate and allowable bearing}
    checked: ["*.bearing"]
    review: [foundation.bearing_pair]
  - clause: 第7章 2.2(5)1)
    title: {ja: 躯体の応力度, en: Stresses in the body}
    checked: ["*.body.*"]
    applied: [body.step]
  - clause: 第7章 式7-25
    title: {ja: 縁応力度, en: Edge stresses}
    checked: [normal.seat, "*.body.*", "*.toe.*", "*.heel.*"]
  - clause: 第7章 2.2(5)2)
    title: {ja: 落石防護柵の応力度, en: Stresses in the fence}
    review: [fence.members]
  - clause: 第7章 第3節(1)1)
    title: {ja: 重力式の断面の決定, en: Section of a gravity wall}
    checked: ["*.sliding", "*.eccentricity", "*.bearing"]
    left_out:
      ja: 経済性は判断しません。
      en: Economy is not judged.
  - clause: 第7章 第3節(1)2)
    title: {ja: 重力式の天端幅, en: Crest of a gravity wall}
    checked: [crest]
  - clause: 第7章 第3節(1)3)
    title: {ja: 空き高さ, en: Freeboard}
    checked: [freeboard]
  - clause: 第7章 第3節(2)1)
    title: {ja: フーチング, en: Footing}
    checked: ["*.toe.*", "*.heel.*"]
  - clause: 第7章 第3節(2)2)
    title: {ja: 岩盤掘削の埋戻し, en: Refilling a rock excavation}
    review: [foundation.rock_backfill]
  - clause: 第7章 第3節(2)3)
    title: {ja: 根入れ, en: Embedment}
    checked: [embedment]
  - clause: 第7章 第3節(3)1)〜2)
    title: {ja: 前面への排水と水路, en: Draining to a channel in front}
    review: [drainage.layer]
  - clause: 第7章 第3節(3)3)
    title: {ja: 水抜孔, en: Weep holes}
    checked: [drainage.diameter, drainage.area]
  - clause: 第7章 第3節(3)4)〜6)
    title: {ja: 排水層・吸出し防止材・遮水層, en: "Drainage layer, filter and seal"}
    review: [drainage.layer]
  - clause: 第7章 第3節(4)
    title: {ja: 伸縮目地, en: Expansion joints}
    checked: [joints]
  - clause: 第7章 第3節(5)
    title: {ja: 裏込め, en: Backfill}
    review: [drainage.layer]
  - clause: 第7章 第3節(6)
    title: {ja: 落石防護柵の高さ, en: Height of the fence}
    checked: [fence.height]
    left_out:
      ja: 落石の跳躍による必要高さは、指針に算定方法がないため求めません。
      en: The height that bouncing rock needs is not found, since the guideline has no method for it.
  - clause: 第7章 第4節1)
    title: {ja: もたれ式の断面の決定, en: Section of a leaning wall}
    checked: [wall.kind, "*.sliding", "*.eccentricity", "*.bearing"]
    left_out:
      ja: 経済性は判断しません。
      en: Economy is not judged.
  - clause: 第7章 第4節2)
    title: {ja: もたれ式の天端幅, en: Crest of a leaning wall}
    checked: [crest]
  - clause: 第7章 第4節3)
    title: {ja: もたれ式の勾配と高さ, en: Batter and height of a leaning wall}
    checked: [batter, scope.height]
  - clause: 第7章 第4節4)
    title: {ja: 施工目地, en: Construction joints}
    review: [construction_joints]
  - clause: 第7章 第4節5)
    title: {ja: もたれ式の基礎・排水・裏込め, en: "Foundation, drainage and backfill of a leaning wall"}
    checked: [embedment, drainage.diameter, drainage.area, fence.height]
    review: [drainage.layer, foundation.rock_backfill]
  - clause: 第7章 第5節
    title: {ja: 待受式擁壁, en: Catch walls}
    checked: ["impact.*", "deposit.*", slope_above, debris]
    left_out:
      ja: コンクリート張工の上に重力式を載せる形は、指針に張工の計算方法がないため扱いません。
      en: A gravity part on top of a concrete facing is not treated, since the guideline has no method for the facing.
  - clause: 第7章 第6節
    title: {ja: 重力式に準じる基礎擁壁, en: A foundation wall as a gravity wall}
    checked: [crest, scope.height, "normal.*"]
  - clause: 第7章 第6節(1)
    title: {ja: のり枠が基礎擁壁に及ぼす力, en: Load of a frame on its foundation wall}
    review: [foundation.load]
    checked: [frame.thrust, frame.ground]
    applied: [frame.axial_force, frame.resistance, normal.frame_spread, normal.frame_load]
    left_out:
      ja: 枠に作用する土圧は設計の入力によります。もたれ式擁壁タイプの現場打ち枠では、枠の照査結果がその値を示します。
      en: The design gives the thrust on the frame. For a cast frame of the leaning type, the frame's own result shows it.
  - clause: 第7章 第6節(2)
    title: {ja: のり枠背面と基礎地盤のすべり, en: Slip behind the frame and under the wall}
    checked: ["overall_*.slip"]
    review: [frame.overall_stability]
  - clause: 平成20年国土交通省告示第282号 別表一(八)
    title: {ja: 擁壁の劣化及び損傷, en: Decay and damage of a wall}
    checked: [condition.cracks, condition.tilt, condition.bulging, condition.settlement, condition.soil_loss]
  - clause: 平成20年国土交通省告示第282号 別表一(九)
    title: {ja: 水抜きパイプの維持保全, en: Upkeep of the weep pipes}
    checked: [condition.blocked_holes]
