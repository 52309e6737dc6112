# A checklist: a care home in a flood zone, whose plan has yet to time its evacuation.
format: 1
name: 高齢者施設の避難計画
structure: evacuation_plan

plan:
  own_home: false
  route: true
  shelter: true
  route_hazards: true
  trigger: true
  timed: false
  all_hours: true
  roles: true
  guidance: true
  information: true
  equipment: true
  inspection: true
  drills: true
