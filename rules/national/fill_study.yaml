# Article 7(2)2: the fills whose stability must be calculated. A slope that is submitted is checked either way.
structures: [slope]
order: 60
rules:
  study.by_order:
    label: {ja: 施行令が安定計算を求める盛土, en: The order demands a calculation}
    formula: fill.height > 15 m and fill.hazardous_land
    clause: 盛土規制法施行令 第7条第2項第2号
  study.demanded:
    label: {ja: 安定計算を要する盛土, en: A study is demanded}
    formula: study.by_order
    clause: 盛土規制法施行令 第7条第2項第2号
  study:
    label: {ja: 盛土全体の安定性の検討の要否, en: Whether the standard demands this study}
    clause: 盛土規制法施行令 第7条第2項第2号
    level: advice
    require: true
    except:
      - when: study.demanded
        status: pass
        reason: {ja: 基準が検討を求める盛土に該当します。, en: The standard demands the study for this fill.}
      - when: not study.demanded
        status: pass
        reason: {ja: 基準が検討を求める盛土には該当しません。, en: The standard does not demand the study for this fill.}
  study.strengths:
    label: {ja: 強度定数と地下水位, en: Strengths and groundwater}
    clause: 盛土規制法施行令 第7条第2項第2号
    about: [layers, water]
    review:
      ja: 強度定数と地下水位が、土質試験その他の調査又は試験に基づくことを確かめてください。
      en: Confirm that the strengths and the water table rest on soil tests or other investigation.
  earthwork:
    label: {ja: 盛土の施工と排水, en: Placing and draining the fill}
    clause: 盛土規制法施行令 第7条
    about: [ground, fill]
    review:
      ja: 約30 cm以下の層ごとの締固め、透水層、急な地盤での段切り、地滑り抑止ぐいやアンカーの要否を確かめてください。のり肩の地表は崖と反対の方向に水が流れる勾配とします。
      en: Fill is compacted in layers of about 30 cm or less, drained, benched into steep ground, and held by piles or anchors where it might slide. The ground above falls away from the face.
  fill.protection:
    label: {ja: のり面と地表面の保護, en: Protection of the face and surface}
    clause: 盛土規制法施行令 第15条第1項, 盛土規制法施行令 第15条第2項
    about: [ground, fill]
    review:
      ja: 崖面が石張り・芝張り・モルタルの吹付けなどで、その他の地表面が植栽などで、侵食から保護されることを確かめてください。
      en: Confirm that stone, turf, sprayed mortar or the like protects a cliff face from erosion, and planting or the like the other surfaces.
