# 参考資料 1
tests:
  - name: a plan with everything
    design:
      structure: evacuation_plan
      plan: {own_home: false, route: true, shelter: true, route_hazards: true, trigger: true, timed: true, all_hours: true, roles: true, guidance: true, information: true, equipment: true, inspection: true, drills: true}
    verdict: pass
    items: {route: pass, shelter: pass, route_hazards: pass, trigger: pass, timed: pass, all_hours: pass, roles: pass, guidance: pass, information: pass, equipment: pass, inspection: pass, drills: pass, documents: review}
  - name: a plan with nothing
    design:
      structure: evacuation_plan
      plan: {own_home: false, route: false, shelter: false, route_hazards: false, trigger: false, timed: false, all_hours: false, roles: false, guidance: false, information: false, equipment: false, inspection: false, drills: false}
    verdict: fail
    items: {route: fail, shelter: fail, route_hazards: fail, trigger: fail, timed: fail, all_hours: fail, roles: fail, guidance: fail, information: fail, equipment: fail, inspection: fail, drills: fail, documents: review}
  - name: one's own home needs no inspection, and what is not stated is not passed
    structure: evacuation_plan
    given: {plan.own_home: true, plan.route: true}
    verdict: incomplete
    items: {inspection: not_applicable, route: pass, shelter: unknown}
