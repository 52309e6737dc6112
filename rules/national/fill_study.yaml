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
    review:
      ja: 強度定数と地下水位が、土質試験その他の調査又は試験に基づくことを確かめてください。
      en: Confirm that the strengths and the water table rest on soil tests or other investigation.
