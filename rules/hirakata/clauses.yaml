# What becomes of each clause of the guideline. The clauses that it inherits are in the national map.
clauses:
  - clause: 指針 1
    title: {ja: 適用範囲と高さの上限, en: Scope and greatest height}
    checked: [scope.height]
    left_out:
      ja: 特別な検討や公的機関の審査による例外は、数値の定めがないため、審査者の判断によります。
      en: Exceptions by special study or by a public body's review have no figure, and are for the reviewer to waive.
  - clause: 指針 2
    title: {ja: 用語, en: Terms}
    applied: [wall.exposed, wall.height, plane.height]
  - clause: 指針 3
    title: {ja: 調査, en: Site investigation}
    review: [survey]
  - clause: 指針 4
    title: {ja: 荷重の組合せ, en: Load combinations}
    applied: [normal.vertical, "*_pressure.thrust.total", "*_inertia.inertia"]
  - clause: 指針 4-1(1)
    title: {ja: 自重の範囲, en: What counts as weight}
    applied: [dead.weight]
  - clause: 指針 4-1(2)
    title: {ja: コンクリートの単位体積重量, en: Weight of concrete}
    applied: [concrete.unit_weight]
  - clause: 指針 4-1(3)
    title: {ja: 背面土の単位体積重量, en: Weight of backfill}
    review: [backfill.mixed_constants]
    applied: [backfill.unit_weight, fill_soils]
  - clause: 指針 4-2
    title: {ja: 表面載荷重, en: Surcharge}
    checked: [surcharge]
    applied: [least_surcharges]
  - clause: 指針 4-3(1)
    title: {ja: 背面土による土圧, en: Thrust of the soil}
    review: [backfill.steep_slope]
    applied: [normal.thrust.coulomb, normal.thrust.soil]
  - clause: 指針 4-3(2)
    title: {ja: 載荷重による土圧, en: Thrust of the surcharge}
    applied: [normal.thrust.surcharge]
  - clause: 指針 4-3(3)
    title: {ja: 法担ぎがある場合の土圧, en: Thrust under a slope}
    applied: [earth.method, normal.thrust.wedge.greatest]
  - clause: 指針 4-3(4)
    title: {ja: 土質による土圧係数, en: Coefficients by soil class}
    applied: [earth.table_coefficient, earth.table_surcharge, class_angles]
  - clause: 指針 4-4
    title: {ja: 地震時の検討を要する擁壁, en: Walls that need the earthquake cases}
    checked: [catalogue.scope]
    review: [seismic.site]
    applied: [seismic.applies, seismic.tall]
  - clause: 指針 4-4(1)
    title: {ja: 水平震度と地震時土圧, en: Seismic coefficients and thrust}
    checked: [seismic.coefficient]
    applied: [seismic.medium_coefficient, large_pressure.thrust.coulomb, large_pressure.load.plane_friction]
  - clause: 指針 4-4(2)
    title: {ja: 載荷重による地震時土圧, en: Seismic thrust of the surcharge}
    applied: [large_pressure.thrust.surcharge]
  - clause: 指針 4-4(3)
    title: {ja: 地震時の試行くさび法, en: Trial wedge in an earthquake}
    applied: [large_pressure.thrust.wedge.greatest]
  - clause: 指針 4-5
    title: {ja: 水圧, en: Water pressure}
    review: [water.lowering]
    applied: [water.horizontal]
  - clause: 指針 4-6
    title: {ja: フェンス荷重, en: Fence load}
    applied: [normal.crest.horizontal]
  - clause: 指針 解説4-1(3.1)
    title: {ja: 表の値を一組で使うこと, en: Using the tables together}
    review: [backfill.mixed_constants]
  - clause: 指針 解説4-1(3.2)
    title: {ja: 粒度による土質の分類, en: Classing soil by grain size}
    left_out:
      ja: 三角座標の図が手元の資料にないため、分類した結果を入力します。
      en: The grain-size triangle is missing from the text at hand, so the design gives the class.
  - clause: 指針 解説4-1(3.3)
    title: {ja: 1種の背面土, en: Class 1 backfill}
    review: [backfill.class_1]
  - clause: 指針 解説4-2
    title: {ja: 建築物がある場合の載荷重, en: Surcharge under a building}
    checked: [surcharge]
    applied: [backfill.land_use]
  - clause: 指針 解説4-3(1.1)
    title: {ja: 土圧の作用面と壁面摩擦角, en: Plane of the thrust and wall friction}
    applied: [earth.face_friction, normal.load.plane_friction]
  - clause: 指針 解説4-3(1.2)
    title: {ja: N値による内部摩擦角, en: Friction angle from the N value}
    review: [backfill.estimate]
    applied: [earth.by_n_value]
  - clause: 指針 解説4-3(2)
    title: {ja: 載荷重による土圧の作用点, en: Height of the surcharge thrust}
    applied: [earth.surcharge_arm]
  - clause: 指針 解説4-3(3)
    title: {ja: 試行くさび法の手順, en: Steps of the trial wedge}
    applied: [normal.thrust.wedge.thrust]
  - clause: 指針 解説4-3(4.1)
    title: {ja: 土圧係数の表を使える条件, en: When the soil table serves}
    applied: [earth.table_holds, earth.levelled]
  - clause: 指針 解説4-3(4.2)
    title: {ja: 表に含まれる載荷重, en: Surcharge within the table}
    applied: [earth.table_surcharge]
  - clause: 指針 解説4-4(1)
    title: {ja: 地震時の壁面摩擦角, en: Wall friction in an earthquake}
    applied: [large_pressure.load.face_friction]
  - clause: 指針 解説4-5
    title: {ja: 背面の排水, en: Draining the backfill}
    review: [water.lowering, drainage.layer]
  - clause: 指針 解説4-6
    title: {ja: 地震時のフェンス荷重, en: Fence load in an earthquake}
    applied: ["large_*.load.fence", "medium_*.load.fence"]
  - clause: 指針 表5-1
    title: {ja: 荷重状態ごとの安全率と応力度, en: Factors and stresses by load case}
    review: ["*.own_coefficient"]
    checked: ["normal.*", "medium_*", "large_*"]
  - clause: 指針 5-1(1)
    title: {ja: 常時の転倒, en: Overturning in the normal case}
    checked: [normal.overturning, normal.eccentricity]
  - clause: 指針 5-1(2)
    title: {ja: 大地震時の転倒, en: Overturning in a large earthquake}
    checked: ["large_*.overturning", "large_*.eccentricity"]
  - clause: 指針 5-2(1)
    title: {ja: 接地圧, en: Ground pressure}
    checked: [normal.bearing, "large_*.bearing"]
  - clause: 指針 5-2(2)
    title: {ja: 地盤の許容応力度, en: Allowable bearing}
    applied: [foundation.bearing_method]
  - clause: 指針 5-2(3)
    title: {ja: 杭と地盤改良, en: Piles and ground improvement}
    checked: [foundation.stability]
    review: [foundation.piles, foundation.improvement]
    left_out:
      ja: 指針に杭の反力と許容支持力の算定方法がないため、計算しません。
      en: The guideline has no method for pile reactions and capacities, so they are not computed.
  - clause: 指針 5-3
    title: {ja: 滑動, en: Sliding}
    checked: ["*.sliding"]
  - clause: 指針 5-3(1)
    title: {ja: 試験値による滑動抵抗, en: Resistance from tests}
    applied: [base_friction, friction_caps, foundation.by_cohesion]
  - clause: 指針 5-3(2)
    title: {ja: 土質による摩擦係数, en: Friction by soil class}
    review: [foundation.class_1]
    applied: [ground_friction]
  - clause: 指針 5-3(3)
    title: {ja: 土質試料がない場合の摩擦係数, en: Friction without soil data}
    applied: [foundation.friction]
  - clause: 指針 5-3(4)
    title: {ja: 突起, en: Shear key}
    checked: [normal.sliding_without_key, "*.key.*"]
    applied: [normal.key_force]
    left_out:
      ja: 指針の突起の計算方法は手元の資料にないため、仮定した方法によります。
      en: The guideline's own method for a key is missing from the text at hand, so an assumed one is used.
  - clause: 指針 5-3(4)a
    title: {ja: 突起の高さ, en: Depth of the key}
    checked: [key.depth]
  - clause: 指針 5-3(4)b
    title: {ja: 突起の位置, en: Position of the key}
    checked: [key.position]
  - clause: 指針 5-3(5)
    title: {ja: 根入れ深さ, en: Embedment}
    checked: [embedment, front_slope.embedment]
  - clause: 指針 5-3(6)
    title: {ja: 斜面上の擁壁の調査, en: Survey for a wall on a slope}
    review: [front_slope.survey]
  - clause: 指針 5-4(1)a
    title: {ja: 片持梁式の部材, en: Members of a cantilever wall}
    applied: [normal.stem_forces.moment, normal.toe_moment, normal.heel_moment]
  - clause: 指針 5-4(1)b
    title: {ja: 控え壁式の部材, en: Members of a counterfort wall}
    applied: [panel_moments, normal.counterfort.steel_stress]
  - clause: 指針 5-4(1)c
    title: {ja: 重力式の引張, en: Tension in a gravity wall}
    checked: ["*.body.tension"]
    applied: [limits.body_tension]
  - clause: 指針 5-4(2)
    title: {ja: 部材の許容応力度, en: Allowable stresses of members}
    checked: ["*.concrete", "*.compression", "*.tension", "*.shear", "*.bond", "*.steel"]
  - clause: 指針 5-4(3)
    title: {ja: その他の構造細目, en: Other detailing}
    review: [workmanship]
  - clause: 指針 解説5-1(1)
    title: {ja: 合力の位置の範囲, en: Where the resultant may lie}
    checked: ["*.eccentricity"]
  - clause: 指針 解説5-2(1)
    title: {ja: 接地圧の分布, en: Shape of the ground pressure}
    applied: [normal.pressure.peak]
  - clause: 指針 解説5-2(2)
    title: {ja: 許容応力度の求め方, en: Deriving the allowable bearing}
    checked: [settlement, "*.bearing"]
    review: [foundation.settlement, foundation.estimate]
    applied: [bearing_factors, normal.capacity.ultimate, foundation.plate_bearing, foundation.sounding_bearing]
    left_out:
      ja: 指針に沈下と液状化の算定方法がないため、計算しません。
      en: The guideline has no method for settlement or liquefaction, so they are not computed.
  - clause: 指針 解説5-2(3)
    title: {ja: 地盤改良と杭の設計, en: Designing improvement and piles}
    review: [foundation.improvement, foundation.piles]
  - clause: 指針 解説5-3
    title: {ja: 前面の受働土圧, en: Passive resistance in front}
    review: [passive.conditions]
    applied: [passive.force]
  - clause: 指針 解説5-3(1.1)
    title: {ja: 滑動に用いる試験値, en: Tested figures for sliding}
    review: [foundation.tests]
    applied: [base_angle, "*.adhesion_share", foundation.by_cohesion, normal.base_resistance]
  - clause: 指針 解説5-3(1.2)
    title: {ja: 砂質土と粘土質の区別, en: Sandy or clayey ground}
    applied: [subsoil.clayey]
  - clause: 指針 解説5-3(2)
    title: {ja: N値による摩擦係数, en: Friction from the N value}
    review: [foundation.estimate]
    applied: [foundation.estimated_angle]
  - clause: 指針 解説5-3(5)
    title: {ja: 水路沿いの擁壁, en: Walls beside a channel}
    applied: [wall.buried]
    left_out:
      ja: 水路から離れている場合と、管理者との協議による緩和は扱いません。
      en: The relief for a wall set back from the channel, or agreed with its manager, is not treated.
  - clause: 指針 解説5-4(2)①
    title: {ja: 鉄筋の許容応力度, en: Allowable steel stresses}
    checked: ["*.steel"]
    applied: [steel_stresses]
  - clause: 指針 解説5-4(2)②
    title: {ja: コンクリートの許容応力度, en: Allowable concrete stresses}
    applied: [limits.compression, limits.tension, limits.shear, "limits.bond.*"]
  - clause: 指針 解説5-4(2)③
    title: {ja: 付着の別の表, en: Alternative table for bond}
    applied: [limits.top_bar_depth]
    left_out:
      ja: 上端筋の定義だけを用います。許容値は②により、かぶりが薄い場合の低減はしません。
      en: Only its definition of top bars is used. The limits are those of ②, with no reduction for thin cover.
  - clause: 指針 斜面上の擁壁
    title: {ja: 仮想崖面と根入れ, en: Notional cliff and embedment}
    checked: [front_slope.embedment]
    review: [front_slope.survey]
    applied: [cliff_angles]
    left_out:
      ja: 図が手元の資料にないため、仮想崖面の位置は仮定しています。
      en: The figure is missing from the text at hand, so the notional cliff's position is assumed.
  - clause: 指針 二段擁壁 Ⅰ
    title: {ja: 二段擁壁とみなす位置関係, en: When two walls act together}
    review: [upper_wall.separation]
    applied: [upper_wall.apart, has.upper_load]
    left_out:
      ja: Y線の図が手元の資料にないため、その位置は仮定しています。
      en: The figure with the Y line is missing from the text at hand, so its position is assumed.
  - clause: 指針 二段擁壁 Ⅱ-1
    title: {ja: 下段が片持梁式の場合, en: Lower wall of cantilever type}
    checked: [two_tier.position, two_tier.embedment]
    left_out:
      ja: Z線の図が手元の資料にないため、位置は計算で判定しません。
      en: The figure with the Z line is missing from the text at hand, so the position is not computed.
  - clause: 指針 二段擁壁 Ⅱ-1(1)③
    title: {ja: 上段のつま先と仮想背面, en: Upper toe and virtual back}
    checked: [two_tier.behind_heel]
  - clause: 指針 二段擁壁 Ⅱ-2
    title: {ja: 下段が重力式・もたれ式の場合, en: Lower wall of gravity or leaning type}
    checked: [two_tier.position, two_tier.embedment]
    left_out:
      ja: Z線の図が手元の資料にないため、位置は計算で判定しません。
      en: The figure with the Z line is missing from the text at hand, so the position is not computed.
  - clause: 指針 二段擁壁 Ⅱ-3
    title: {ja: 下段が練積み造の場合, en: Lower wall of masonry}
    checked: [two_tier.position, masonry.height, masonry.bottom_width, masonry.top_width]
    applied: [masonry.design_height]
    left_out:
      ja: Z線の図が手元の資料にないため、位置は計算で判定しません。
      en: The figure with the Z line is missing from the text at hand, so the position is not computed.
  - clause: 指針 二段擁壁 Ⅱ-3(1)②
    title: {ja: 練積み造の上の擁壁の根入れ, en: Embedment of a wall above masonry}
    checked: [two_tier.embedment]
  - clause: 指針 二段擁壁 Ⅱ 設計方法の一例
    title: {ja: 上段の影響を含む土圧, en: Thrust under an upper wall}
    applied: [normal.thrust.wedge.upper_weight, normal.thrust.wedge.upper_push, normal.thrust.local.arm]
  - clause: 指針 二段擁壁 Ⅲ
    title: {ja: 構造不明の既設擁壁の上の新設, en: New wall above an old one of unknown build}
    checked: [front_slope.setback, front_slope.embedment]
  - clause: 指針 示力線の照査①
    title: {ja: 示力線の前方の限界, en: Front limit of the thrust line}
    checked: [wall.kind, thrust_line.front]
    applied: [thrust_line.position]
  - clause: 指針 示力線の照査②
    title: {ja: 示力線の後方の限界, en: Back limit of the thrust line}
    checked: [thrust_line.back]
  - clause: 指針 土質資料の取扱い
    title: {ja: 土質資料と誓約書の提出, en: Submitting soil data and pledges}
    review: [survey]
  - clause: 指針 盛土全体の安定性 1
    title: {ja: 検討を要する盛土, en: Fills that need a study}
    checked: [study]
  - clause: 指針 盛土全体の安定性 2
    title: {ja: 盛土の安定計算, en: Methods for fills}
    checked: ["*.slip", "*.search_edge", seismic.coefficient]
    review: [total_stress_water]
    applied: [normal.factor, seismic.factor, layers.dynamic_strength, layers.excess_pressure, restraint.force]
    left_out:
      ja: 検討時期ごとの強度定数の選択と、施工中の間隙水圧は扱いません。複数の円弧は折れ線で近似して入力します。
      en: The choice of strengths for each stage and pore pressure during construction are not treated. A slip of several arcs is given as a line.
  - clause: 指針 盛土全体の安定性 3
    title: {ja: 盛土の最小安全率, en: Least factors for fills}
    checked: ["*.slip", "*.other_circles"]
    applied: [land_use]

  # Clauses of the order that these rules restate.
  - clause: 盛土規制法施行令 第10条第1号
    title: {ja: 練積み造の上端の厚さ, en: Crest width of masonry}
    checked: [masonry.top_width]
  - clause: 盛土規制法施行令 第11条
    title: {ja: 材料と施工, en: Materials and workmanship}
    review: [workmanship]
