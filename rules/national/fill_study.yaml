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

  # Cities draw the line by these.
  study.valley_fill:
    label: {ja: 谷埋め型大規模盛土造成地, en: Large valley fill}
    formula: fill.area >= limits.study.area and fill.valley
  study.sidehill_fill:
    label: {ja: 腹付け型大規模盛土造成地, en: Large sidehill fill}
    formula: fill.base_angle >= limits.study.angle and fill.height >= limits.study.sidehill_height
  study.high_fill:
    label: {ja: 高盛土, en: High fill}
    formula: fill.height > limits.study.height
  limits.study.area: {label: {ja: 谷埋め型とする盛土の面積, en: Area from which a valley fill is large}, unit: m2}
  limits.study.angle: {label: {ja: 腹付け型とする原地盤の角度, en: Angle from which ground is a hillside}, unit: °}
  limits.study.sidehill_height: {label: {ja: 腹付け型とする盛土の高さ, en: Height from which a sidehill fill is large}, unit: m}
  limits.study.height: {label: {ja: 高盛土とする高さ, en: Height above which a fill is high}, unit: m}
