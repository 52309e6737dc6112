# 参考資料 1: the requirements for an effective evacuation plan.
structures: [evacuation_plan]
rules:
  route: {label: {ja: 避難場所まで確実に避難できる経路の確認, en: "A sure route to the shelter is confirmed"}, require: plan.route, clause: 参考資料 1(1)}
  shelter: {label: {ja: 想定される災害で確実に開設される避難場所の選定, en: "The shelter is sure to open in the disaster expected"}, require: plan.shelter, clause: 参考資料 1(1)ア}
  route_hazards: {label: {ja: 地形と浸水想定を踏まえた避難経路の選定, en: "The route allows for the terrain and the flooding expected"}, require: plan.route_hazards, clause: 参考資料 1(1)イ}
  trigger: {label: {ja: 到達時間を考慮した、避難を開始する情報・警報の段階の決定, en: "The warning at which to leave allows for the time to get there"}, require: plan.trigger, clause: 参考資料 1(2)}
  timed: {label: {ja: 施設の利用状況を踏まえ、現地で実際に避難して行う避難時間の把握, en: "The time was measured by a trial on the site, allowing for how the building is used"}, require: plan.timed, clause: 参考資料 1(2)ア}
  all_hours: {label: {ja: 昼夜・平日・休日を問わない役割分担と、勤務時間内外の参集体制・参集基準の定め, en: "Roles, and who assembles and when, are set for any day and hour, in and out of working hours"}, require: plan.all_hours, clause: 参考資料 1(3)}
  roles: {label: {ja: 各班の任務と組織、又は家族等の役割分担の決定, en: "Teams' duties, or the family's roles, are decided"}, require: plan.roles, clause: 参考資料 1(3)ア}
  guidance: {label: {ja: 参集体制と避難誘導に必要な対策の整理, en: "Measures for assembling and guiding people are set out"}, require: plan.guidance, clause: 参考資料 1(3)イ}
  information: {label: {ja: 情報の収集方法と伝達方法の把握, en: "Ways to gather and pass on information are known"}, require: plan.information, clause: 参考資料 1(3)ウ}
  equipment: {label: {ja: 情報収集・伝達と避難誘導に使う資機材の整理, en: "Equipment for information and guidance is listed"}, require: plan.equipment, clause: 参考資料 1(4)ア}
  inspection: {label: {ja: 施設自体の点検・対策に関する事項の定め, en: "Inspection and upkeep of the building are provided for"}, require: plan.inspection, when: not plan.own_home, clause: 参考資料 1(4)イ}
  drills: {label: {ja: 防災教育と訓練の実施に関する事項の定め, en: "Disaster education and drills are provided for"}, require: plan.drills, clause: 参考資料 1(5)ア}
  documents:
    label: {ja: 計画の図書と関係所管との協議, en: The plan's documents and consultation}
    clause: 参考資料 前文, 参考資料 1(6)
    about: [plan]
    review:
      ja: 各項目が図書に記載され、関係所管と十分に協議されていることを確かめてください。要配慮者施設では水防法・土砂災害防止法に基づく避難確保計画を、その他の建築物では東京マイ・タイムラインを資料にできます。
      en: Confirm that the documents show each point, and that the offices concerned were consulted. A facility for people who need care may use its statutory evacuation plan, and another building the Tokyo My Timeline.
