# 参考資料「実効性のある避難計画」とは: what a plan states, as a checklist.
structure:
  id: evacuation_plan
  title: {ja: 実効性のある避難計画, en: Evacuation plan}
  aliases: [避難計画]
  example:
    plan.own_home: false
    plan.route: true
    plan.shelter: true
    plan.route_hazards: true
    plan.trigger: true
    plan.timed: true
    plan.all_hours: true
    plan.roles: true
    plan.guidance: true
    plan.information: true
    plan.equipment: true
    plan.inspection: true
    plan.drills: true
structures: [evacuation_plan]
groups:
  plan: {ja: 計画の内容, en: What the plan states}
rules:
  plan.own_home:
    label: {ja: 自己用住宅, en: The building is the applicant's own home}
    input: {form: flag}
    hazard: none
    worse: false
  plan.route:
    label: {ja: 避難場所まで確実に避難できる経路の確認, en: "A sure route to the shelter is confirmed"}
    input: {form: flag}
    hazard: none
    worse: false
  plan.shelter:
    label: {ja: 想定される災害で確実に開設される避難場所の選定, en: "The shelter is sure to open in the disaster expected"}
    input: {form: flag}
    hazard: none
    worse: false
  plan.route_hazards:
    label: {ja: 地形と浸水想定を踏まえた避難経路の選定, en: "The route allows for the terrain and the flooding expected"}
    input: {form: flag}
    hazard: none
    worse: false
  plan.trigger:
    label: {ja: 到達時間を考慮した、避難を開始する情報・警報の段階の決定, en: "The warning at which to leave allows for the time to get there"}
    input: {form: flag}
    hazard: none
    worse: false
  plan.timed:
    label: {ja: 施設の利用状況を踏まえ、現地で実際に避難して行う避難時間の把握, en: "The time was measured by a trial on the site, allowing for how the building is used"}
    input: {form: flag}
    hazard: none
    worse: false
  plan.all_hours:
    label: {ja: 昼夜・平日・休日を問わない役割分担と、勤務時間内外の参集体制・参集基準の定め, en: "Roles, and who assembles and when, are set for any day and hour, in and out of working hours"}
    input: {form: flag}
    hazard: none
    worse: false
  plan.roles:
    label: {ja: 各班の任務と組織、又は家族等の役割分担の決定, en: "Teams' duties, or the family's roles, are decided"}
    input: {form: flag}
    hazard: none
    worse: false
  plan.guidance:
    label: {ja: 参集体制と避難誘導に必要な対策の整理, en: "Measures for assembling and guiding people are set out"}
    input: {form: flag}
    hazard: none
    worse: false
  plan.information:
    label: {ja: 情報の収集方法と伝達方法の把握, en: "Ways to gather and pass on information are known"}
    input: {form: flag}
    hazard: none
    worse: false
  plan.equipment:
    label: {ja: 情報収集・伝達と避難誘導に使う資機材の整理, en: "Equipment for information and guidance is listed"}
    input: {form: flag}
    hazard: none
    worse: false
  plan.inspection:
    label: {ja: 施設自体の点検・対策に関する事項の定め, en: "Inspection and upkeep of the building are provided for"}
    input: {form: flag}
    hazard: none
    worse: false
  plan.drills:
    label: {ja: 防災教育と訓練の実施に関する事項の定め, en: "Disaster education and drills are provided for"}
    input: {form: flag}
    hazard: none
    worse: false
