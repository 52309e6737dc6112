# What becomes of each clause of parts 6 to 8. The clauses that it inherits are in the national map.
clauses:
  - clause: 資料6 1(1)
    title: {ja: 上載荷重, en: Surcharge}
    review: [backfill.own_surcharge]
    applied: [backfill.surcharge]
  - clause: 資料6 1(2)
    title: {ja: 裏込め土の性質と壁面摩擦角, en: Backfill and wall friction}
    review: [standard.own_constants]
    applied: [backfill.friction_angle, backfill.slope_angle, earth.face_friction, normal.load.plane_friction]
  - clause: 資料6 1(3)①
    title: {ja: 地震時の許容支持力, en: Bearing in an earthquake}
    checked: [seismic.bearing]
  - clause: 資料6 1(3)②
    title: {ja: 摩擦係数, en: Base friction}
    review: [standard.own_constants]
    applied: [foundation.friction]
  - clause: 資料6 1(3)③
    title: {ja: 粘着力, en: Cohesion}
    applied: [key.cohesion]
  - clause: 資料6 1(4)
    title: {ja: 地震時の検討と震度, en: Earthquake case and its coefficient}
    review: ["*.own_coefficient"]
    checked: ["seismic.*", catalogue.scope]
    applied: [seismic.tall]
    left_out:
      ja: 地震時の安全率と応力度の限度は資料にないため、仮定しています。
      en: The source has no factors or stress limits for an earthquake, so they are assumed.
  - clause: 資料6 1(5)①
    title: {ja: 転倒, en: Overturning}
    checked: [normal.overturning, normal.eccentricity]
  - clause: 資料6 1(5)②
    title: {ja: 滑動, en: Sliding}
    checked: [normal.sliding]
  - clause: 資料6 1(6)①
    title: {ja: コンクリートの許容応力度, en: Allowable concrete stresses}
    checked: ["*.concrete", "*.shear", "*.bond"]
    applied: [concrete_stresses]
    left_out:
      ja: 24 N/mm² 以外の強度の値は仮定しています。付着は資料にないため、建築基準法施行令によります。
      en: Figures for strengths other than 24 N/mm² are assumed. The source has none for bond, which follows the building order.
  - clause: 資料6 1(6)②
    title: {ja: 鉄筋の許容応力度, en: Allowable steel stress}
    checked: ["*.steel"]
  - clause: 資料6 1(6)③
    title: {ja: ヤング係数比, en: Modular ratio}
    applied: [modular_ratio]
  - clause: 資料6 1(7)
    title: {ja: 単位体積重量, en: Unit weights}
    applied: [concrete.unit_weight, backfill.unit_weight]
  - clause: 資料6 1(8)①
    title: {ja: たて壁のかぶり厚さ, en: Cover in the stem}
    checked: ["cover.stem*", cover.counterfort]
    review: [cover.outer_bars]
  - clause: 資料6 1(8)②
    title: {ja: 底版のかぶり厚さ, en: Cover in the base}
    checked: [cover.base_far, cover.toe, "cover.heel*", cover.key]
    review: [cover.outer_bars]
  - clause: 資料6 2 Ⅰ
    title: {ja: 大臣認定の擁壁, en: Certified walls}
    checked: [catalogue.bearing, embedment]
    review: [catalogue.conditions]
  - clause: 資料6 2 Ⅱ
    title: {ja: 重量ブロック3段積み, en: Three courses of heavy block}
    checked: [construction, "block.*", section.loads, site, earthquake]
    review: [block.section]
    left_out:
      ja: 標準構造図が手元の資料にないため、その寸法と配筋は計算で判定しません。
      en: The standard drawing is missing from the text at hand, so its sizes and bars are not computed.
  - clause: 資料7 Ⅰ 1
    title: {ja: 計算例の設計条件, en: Conditions of the worked example}
    applied: [toe.soil_depth, water.unit_weight]
    left_out:
      ja: 寸法や許容値は一例の値なので、規則にはしていません。
      en: Its dimensions and limits belong to one example, and are not rules.
  - clause: 資料7 Ⅰ 2.1〜2.3
    title: {ja: 自重と載荷荷重, en: Weight and surcharge}
    applied: [dead.weight, weights.above.weight]
  - clause: 資料7 Ⅰ 2.4
    title: {ja: 試行くさび法による土圧, en: Thrust by trial wedge}
    applied: [earth.method, "trial.*", earth.surcharge_arm]
  - clause: 資料7 Ⅰ 2.5
    title: {ja: 作用力の集計, en: Sum of the forces}
    applied: [normal.vertical, normal.horizontal]
  - clause: 資料7 Ⅰ 2.6.1
    title: {ja: 偏心量と転倒の安全率, en: Eccentricity and overturning factor}
    checked: [normal.eccentricity, normal.overturning]
    applied: [normal.overturning_factor]
  - clause: 資料7 Ⅰ 2.6.2
    title: {ja: 滑動の安全率, en: Sliding factor}
    checked: [normal.sliding]
  - clause: 資料7 Ⅰ 2.6.3
    title: {ja: 地盤反力度, en: Ground pressure}
    checked: [normal.bearing]
  - clause: 資料7 Ⅰ 3
    title: {ja: たて壁の設計, en: Design of the stem}
    checked: ["normal.stem.*"]
    applied: [normal.stem.shear_depth]
    left_out:
      ja: 圧縮鉄筋とせん断補強筋は、見込まない方が安全側のため用いません。
      en: Compression bars and shear reinforcement are not counted, which errs on the safe side.
  - clause: 資料7 Ⅰ 4
    title: {ja: かかと版の設計, en: Design of the heel}
    checked: ["normal.heel.*"]
    applied: [normal.heel_design_moment]
  - clause: 資料7 Ⅱ
    title: {ja: 突起, en: Shear key}
    checked: [normal.sliding_without_key, key.depth, key.position, "*.sliding", "*.key.*"]
    review: [key.full_friction]
    applied: [normal.key_force, key.trial_friction]
  - clause: 資料7 Ⅱ ※1・※2
    title: {ja: 突起の試験値と中間検査, en: Tests and inspection for a key}
    review: [key.inspection]
    applied: [key.tested]
  - clause: 資料8 1
    title: {ja: 検討を要する盛土, en: Fills that need a study}
    checked: [study]
  - clause: 資料8 2
    title: {ja: 盛土の最小安全率・震度・強度定数, en: "Least factor, coefficient and strengths for fills"}
    checked: ["*seismic.slip", "*seismic.other_circles", seismic.coefficient]
    review: [study.strengths]
  - clause: 資料8 3(1)
    title: {ja: 谷埋め盛土の計算法, en: Method for valley fills}
    applied: [seismic.factor, slip.line]
  - clause: 資料8 3(2)
    title: {ja: 腹付け盛土・高い盛土の計算法, en: Method for hillside and high fills}
    checked: ["*seismic.search_edge"]
    applied: [seismic.factor, seismic.search]
  - clause: 資料8 3(3)
    title: {ja: その他の解析法, en: Other analyses}
    left_out:
      ja: 動的解析と三次元解析は、資料に方法がないため扱いません。
      en: Dynamic and three-dimensional analyses are not treated, since the source has no method for them.
  - clause: 参考資料 前文
    title: {ja: 関係所管との協議, en: Consulting the offices concerned}
    review: [documents]
  - clause: 参考資料 1(1)
    title: {ja: 避難場所まで確実に避難できる経路の確認, en: "A sure route to the shelter is confirmed"}
    checked: [route]
  - clause: 参考資料 1(1)ア
    title: {ja: 想定される災害で確実に開設される避難場所の選定, en: "The shelter is sure to open in the disaster expected"}
    checked: [shelter]
  - clause: 参考資料 1(1)イ
    title: {ja: 地形と浸水想定を踏まえた避難経路の選定, en: "The route allows for the terrain and the flooding expected"}
    checked: [route_hazards]
  - clause: 参考資料 1(2)
    title: {ja: 到達時間を考慮した、避難を開始する情報・警報の段階の決定, en: "The warning at which to leave allows for the time to get there"}
    checked: [trigger]
  - clause: 参考資料 1(2)ア
    title: {ja: 現地で実際に避難して行う避難時間の把握, en: "The time was measured by a trial on the site"}
    checked: [timed]
  - clause: 参考資料 1(3)
    title: {ja: 昼夜・平日・休日を問わない参集体制と参集基準, en: "Who assembles and when is set for day, night and holidays"}
    checked: [all_hours]
  - clause: 参考資料 1(3)ア
    title: {ja: 各班の任務と組織、又は家族等の役割分担の決定, en: "Teams' duties, or the family's roles, are decided"}
    checked: [roles]
  - clause: 参考資料 1(3)イ
    title: {ja: 参集体制と避難誘導に必要な対策の整理, en: "Measures for assembling and guiding people are set out"}
    checked: [guidance]
  - clause: 参考資料 1(3)ウ
    title: {ja: 情報の収集方法と伝達方法の把握, en: "Ways to gather and pass on information are known"}
    checked: [information]
  - clause: 参考資料 1(4)ア
    title: {ja: 情報収集・伝達と避難誘導に使う資機材の整理, en: "Equipment for information and guidance is listed"}
    checked: [equipment]
  - clause: 参考資料 1(4)イ
    title: {ja: 施設自体の点検・対策に関する事項の定め, en: "Inspection and upkeep of the building are provided for"}
    checked: [inspection]
  - clause: 参考資料 1(5)ア
    title: {ja: 防災教育と訓練の実施に関する事項の定め, en: "Training and regular drills are provided for"}
    checked: [drills]
  - clause: 参考資料 1(6)
    title: {ja: 避難計画の資料, en: Documents for an evacuation plan}
    review: [documents]

  # National clauses that these rules fall back on.
  - clause: 盛土規制法施行令 第8条第1項第2号
    title: {ja: 認められる構造, en: Permitted construction}
    checked: [construction]
  - clause: 建築基準法施行令 第91条
    title: {ja: 無筋コンクリートと付着の許容応力度, en: Allowable stresses of plain concrete and bond}
    checked: ["*.plain_key.*", "*.bond", "*.body.*", "*.toe.tension", "*.toe.shear", "*.heel.tension", "*.heel.shear", "*.key.concrete", "*.key.shear"]
