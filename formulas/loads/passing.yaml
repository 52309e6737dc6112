# A load that soon passes, such as a collision or a gust, has a case and limits of its own.
structures: [concrete_wall]
rules:
  body.top_depths: {structures: [plain_wall], label: {ja: 照査断面の深さ, en: Depth of the section}, symbol: z, unit: m, axis: {from: 0.05 m, to: "min(1 m, stem.height)", step: 0.05 m}}
blocks:
  passing_limits:
    rules:
      surcharge:
        label: {ja: 同時に見込む上載荷重の割合, en: share of the surcharge that acts with it}
        range: [0, 1]
        public: true
        value: 1
        assumed: {ja: 衝突荷重や風荷重と同時に、上載荷重も作用するものとしました。, en: The surcharge acts together with a collision or the wind.}
      overturning:
        label: {ja: 転倒の所要安全率, en: factor required against overturning}
        value: 1.5
        <<: &usual
          public: true
          assumed:
            ja: 衝突時・風荷重時の許容値のうち基準に定めのないものは、緩和せず、安全率 1.5、偏心距離 B/6、長期の支持力と応力度としました。
            en: Limits for a collision or wind that the standard does not give are not eased. They are factors of 1.5, an eccentricity of B/6, and the long-term bearing and stresses.
      sliding: {label: {ja: 滑動の所要安全率, en: factor required against sliding}, value: 1.5, <<: *usual}
      eccentricity: {label: {ja: 底面幅に対する許容偏心距離の比, en: eccentricity allowed over the base width}, range: [0, 0.5], value: 1/6, <<: *usual}
      bearing: {label: {ja: 長期許容応力度に対する倍率, en: multiple of the long-term bearing allowed}, value: 1, <<: *usual}
      factor: {label: {ja: 許容応力度の割増係数, en: increase of the stresses}, value: 1, <<: *usual}
      steel: {label: {ja: 割増し後の鉄筋の許容引張応力度, en: steel stress allowed}, unit: N/mm2, public: true, formula: factor * stresses.long.steel}
      thick_steel: {label: {ja: 割増し後の太径の鉄筋の許容引張応力度, en: stress allowed in thick bars}, unit: N/mm2, public: true, formula: factor * stresses.long.thick_steel}

  passing_case:
    include: [loads, tipping, eccentricity, sliding, bearing, members]
    takes:
      limit.overturning: {label: {ja: 転倒の所要安全率, en: factor required against overturning}}
    rules:
      load.fence: {formula: false}
      top:  # The sections of the body may lie too far apart to meet the peak just under the crest.
        structures: [plain_wall]
        label: {ja: 天端付近の壁体, en: Body near the crest}
        symbol: T
        block: plain_body
        with: {load: load, allowable: allowable, depth: body.top_depths}
      top.compression: {structures: [plain_wall], when: false}
      top.shear: {structures: [plain_wall], when: false}
      top.tension:
        structures: [plain_wall]
        miss: unknown
        unless_shown: shown.crest_bars
        reason: {ja: 天端付近は、無筋コンクリートでは引張に耐えられません。補強鉄筋を入れるか、天端幅を増してください。, en: "Near the crest, plain concrete cannot take the tension. Reinforce it there, or widen the crest."}
