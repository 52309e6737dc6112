# What becomes of each clause of the chapter.
clauses:
  - clause: 第1節
    title: {ja: 設計一般, en: General}
    left_out: {ja: 適用範囲と準拠図書を示すだけで、照査する事項がありません。, en: "It names its scope and its sources, and sets nothing to check."}
  - clause: 第2節 1〜2
    title: {ja: 基本方針と調査, en: Planning and surveys}
    left_out: {ja: 計画と調査の進め方で、数値の定めがありません。, en: "It tells how to plan and survey, and gives no figure."}
  - clause: 第2節 3-2 表3-2-2
    title: {ja: 高さによる形式の選定, en: Type by height}
    checked: [scope.usual_height]
    left_out: {ja: 高さの下限は経済性の目安のため、照査しません。, en: "The lower bounds are a matter of economy, and are not checked."}
  - clause: 第2節 3-3 図3-2-3
    title: {ja: ブロック積と輪荷重, en: Block walls and wheel loads}
    checked: [masonry.no_wheel]
    left_out: {ja: 災害復旧などの例外は、審査者の判断によります。, en: The exception for disaster repair is for the reviewer to waive.}
  - clause: 第2節 3-4
    title: {ja: 大型ブロック積, en: Large blocks}
    checked: [masonry.height, masonry.stability]
    review: [masonry.bond]
    left_out: {ja: 控長の表と支持力の照査方法は規程集にないため、計算しません。, en: "The chapter has no table of block depths and no method for their bearing, so neither is computed."}
  - clause: 第2節 3-5
    title: {ja: 要求性能と地震時の照査, en: Performance and the earthquake case}
    applied: [seismic.tall, seismic.motion, seismic.importance]
  - clause: 第3節 1(1)
    title: {ja: 土圧, en: Earth pressure}
    review: [backfill.clay]
    applied: [backfill_angles, soil_weights, earth.face_friction, normal.load.plane_slope, seismic.load.soil_friction]
  - clause: 第3節 1(2)
    title: {ja: 地震の影響, en: Earthquake}
    checked: ["seismic.*"]
    review: [seismic.own_coefficient]
    applied: [standard_coefficients, seismic.zone_factor]
  - clause: 第3節 1(3)①
    title: {ja: 許容支持力度, en: Allowable bearing}
    review: [foundation.own_bearing]
    applied: [bearing_grounds, bearing_by_n_value, bearing_by_strength]
    left_out: {ja: 斜面上の擁壁は、支持力の求め方が規程集にないため、判定不能とします。, en: "The chapter has no bearing for a wall on a slope, so such a wall is unknown."}
  - clause: 第3節 1(3)②
    title: {ja: 摩擦係数, en: Base friction}
    review: [foundation.own_friction, foundation.unnamed_friction]
    applied: [ground_friction, base_friction]
  - clause: 第3節 1(4)
    title: {ja: 単位体積重量と許容応力度, en: Unit weights and allowable stresses}
    checked: ["*.concrete", "*.shear", "*.bond"]
    review: [shear.corrections]
    applied: [concrete.unit_weight, concrete_stresses]
    left_out:
      ja: 軸圧縮、押抜きせん断、斜引張鉄筋の値は、軸力を無視し、杭と斜引張鉄筋を扱わないため用いません。
      en: The figures for axial compression, punching and shear bars are not used, since axial force is ignored and neither piles nor shear bars are treated.
  - clause: 第3節 1(5)
    title: {ja: 安定条件, en: Stability}
    checked: ["*.eccentricity", "*.sliding", "*.bearing"]
  - clause: 第3節 1(7)
    title: {ja: 配筋規定, en: Bars and laps}
    checked: ["detailing.*", bars.distribution, bars.compression, "laps.*.length"]
    review: [laps.stated]
    left_out: {ja: 定尺鉄筋の割付けは、鉄筋の加工図を入力しないため照査しません。, en: "Stock lengths are not checked, since a design has no bar schedule."}
  - clause: 第3節 3(3)
    title: {ja: 基礎地盤の円弧すべり, en: Circular slips}
    review: [overall]
    left_out: {ja: 規程集に計算方法と安全率がないため、計算しません。, en: "The chapter has no method or factor for it, so it is not computed."}
  - clause: 第3節 3(4)〜(7)
    title: {ja: 杭基礎, en: Piles}
    review: [foundation.piles]
    left_out: {ja: 杭は計算せず、杭基礎の擁壁は判定不能とします。計算方法は橋梁編によるためです。, en: "Piles are left to the volume on bridges. They are not computed, and a wall on piles is unknown."}
  - clause: 第3節 3(8)
    title: {ja: 置換え・地盤改良, en: Replaced or improved ground}
    checked: ["*.improved_ground", improvement.width]
    review: [improvement.deep]
  - clause: 第3節 3(10)
    title: {ja: 置換えコンクリート, en: Concrete under part of the base}
    left_out: {ja: 安定の照査方法が他の図書によるため、扱いません。, en: "Its stability is left to other documents, so it is not treated."}
  - clause: 第4節 1
    title: {ja: 根入れ深さ, en: Embedment}
    checked: [embedment, embedment.channel, masonry.embedment]
    review: [embedment.rock, embedment.scour, masonry.footing]
  - clause: 第4節 2
    title: {ja: 突起, en: Shear key}
    checked: [key.use]
    review: [key.effect]
  - clause: 第4節 3
    title: {ja: 目地, en: Joints}
    checked: [joints.expansion]
    review: [joints]
  - clause: 第4節 4
    title: {ja: 排水工, en: Drainage}
    checked: [drainage.diameter, drainage.along, drainage.panels, drainage.area]
    review: [drainage.layer]
    applied: [water.unit_weight]
  - clause: 第4節 5-2(2)①
    title: {ja: 衝突荷重, en: Collision}
    checked: ["collision.*", guardrail.as_listed]
    review: [guardrail.posts, guardrail.own_loads, collision.own_coefficient]
    applied: [rail_loads]
  - clause: 第4節 5-2(2)②
    title: {ja: 前輪荷重, en: Front wheel}
    applied: [guardrail.wheel]
  - clause: 第4節 5-2(2)③
    title: {ja: 風荷重, en: Wind}
    checked: ["wind.*"]
    review: [noise_barrier.own_pressure, wind.own_coefficient]
  - clause: 第4節 6〜7
    title: {ja: 基礎砕石と基礎勾配, en: Bedding and the fall of the base}
    review: [foundation.bedding]
  - clause: 第4節 8
    title: {ja: 地覆と壁式高欄, en: Kerbs and parapets}
    left_out: {ja: 擁壁ではなく、地覆と高欄の形状の定めのため、照査しません。, en: "It shapes the kerb and parapet and not the wall, so it is not checked."}
  - clause: 第4節 9
    title: {ja: 基礎工, en: Preparing the ground}
    review: [foundation.bedding]
  - clause: 第5節 1-1
    title: {ja: ブロック積擁壁, en: Block walls}
    checked: [masonry.height, masonry.section]
    left_out: {ja: 断面は小型構造物標準図集によるため、照査しません。, en: "Their sections are in 小型構造物標準図集, which is not at hand."}
  - clause: 第5節 1-2
    title: {ja: ブロック積の構造細目, en: Details of block walls}
    review: [masonry.footing]
  - clause: 第5節 2-1
    title: {ja: 載荷重, en: Surcharge}
    review: [backfill.own_surcharge]
    applied: [backfill.surcharge]
  - clause: 第5節 3-2(1)
    title: {ja: もたれ式擁壁の打継目, en: Lifts of a leaning wall}
    review: [joints]
  - clause: 第5節 4-1
    title: {ja: 片持ちばり式擁壁の形状, en: Shape of a cantilever wall}
    checked: [shape]
  - clause: 第5節 4-3
    title: {ja: 鉄筋かぶり, en: Cover}
    checked: ["cover.*"]
  - clause: 第5節 5
    title: {ja: 井桁擁壁, en: Crib walls}
    left_out: {ja: 枠と中詰の重量や部材の定めがないため、扱いません。, en: "The chapter gives no weights or members for them, so they are not treated."}
  - clause: 第5節 6
    title: {ja: 補強土壁とその他の特殊な擁壁, en: Reinforced earth and other special walls}
    left_out: {ja: 補強土壁、U型擁壁、山留め式、深礎杭式、軽量材による擁壁は、計算方法が規程集にないため扱いません。, en: "Reinforced earth, U walls, sheeted and caisson walls and light fill are not treated, since the chapter has no method for them."}
