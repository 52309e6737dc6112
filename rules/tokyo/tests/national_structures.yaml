# Masonry and cuts follow 盛土規制法施行令 第8条 and 第10条 unchanged.
# tests/mechanics/test_inheritance.py runs the national tables and refusals under this profile, row by row.
designs:
  masonry:
    structure: masonry
    wall: {height: 3.5, embedment: 0.5, top_width: 0.40, bottom_width: 0.60, front_batter: "1:0.4"}
    masonry: {unit_depth: 0.30}
    backfill: {masonry_class: 2}
    foundation: {masonry_class: 2}
    drainage: {hole_diameter: 75, area_per_hole: 3}
  cut:
    structure: cut_slope
    cut: {soil: firm_soil, height: 3, angle: 45, upper: {berm: 1, height: 2, angle: 45}}
tests:
  - name: sound masonry
    design: masonry
    verdict: pass
    items:
      masonry.angle: {status: pass, value: 68.199}  # atan(1/0.4)
      masonry.height: {status: pass, limit: 4}
      masonry.bottom_width: {status: pass, limit: 0.6}
      masonry.top_width: {status: pass, limit: 0.4}
      masonry.unit_depth: pass
      embedment: {status: pass, limit: 0.45}  # 15 % of 3 m
  - name: masonry wrong in every way
    design: masonry
    with: {wall: {front_batter: 0.2, top_width: 0.3, embedment: 0.2}, masonry.unit_depth: 0.2}
    verdict: fail
    items:
      masonry.angle: fail
      masonry.height: fail
      masonry.bottom_width: fail
      masonry.top_width: fail
      masonry.unit_depth: fail
      embedment: fail
  - name: the earthquake case does not reach masonry
    design: masonry
    with: {seismic.required: true}
    verdict: incomplete
    items: {earthquake: unknown}
  - name: two faces at 45°, 5 m in all
    design: cut
    verdict: pass
    items: {cut.face.angle: pass, cut.upper_face.angle: pass}
  - name: two faces at 46°
    design: cut
    with: {cut: {angle: 46, upper.angle: 46}}
    verdict: fail
    items: {cut.face.angle: fail, cut.upper_face.angle: fail}
