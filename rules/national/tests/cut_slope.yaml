# 盛土規制法施行令 第1条, 第3条, 第8条 and 別表第一.
designs:
  cut:
    structure: cut_slope
    cut: {soil: firm_soil, height: 3, angle: 45}
tests:
  - name: soft rock at 60°, 30 m
    design: cut
    with: {cut: {soil: soft_rock, angle: 60, height: 30}}
    verdict: pass
    items: {cut.face.angle: {status: pass, limit: 60}}
  - name: soft rock at 60.01°, 5.001 m
    design: cut
    with: {cut: {soil: soft_rock, angle: 60.01, height: 5.001}}
    verdict: fail
    items: {cut.face.angle: {status: fail, limit: 60}}
  - name: soft rock at 80°, 5 m
    design: cut
    with: {cut: {soil: soft_rock, angle: 80, height: 5}}
    verdict: pass
    items: {cut.face.angle: {status: pass, limit: 80}}
  - name: soft rock at 80.01°, 2.001 m
    design: cut
    with: {cut: {soil: soft_rock, angle: 80.01, height: 2.001}}
    verdict: fail
    items: {cut.face.angle: {status: fail, limit: 80}}
  - name: weathered rock at 40°, 30 m
    design: cut
    with: {cut: {soil: weathered_rock, angle: 40, height: 30}}
    verdict: pass
    items: {cut.face.angle: {status: pass, limit: 40}}
  - name: weathered rock at 40.01°, 5.001 m
    design: cut
    with: {cut: {soil: weathered_rock, angle: 40.01, height: 5.001}}
    verdict: fail
    items: {cut.face.angle: {status: fail, limit: 40}}
  - name: weathered rock at 50°, 5 m
    design: cut
    with: {cut: {soil: weathered_rock, angle: 50, height: 5}}
    verdict: pass
    items: {cut.face.angle: {status: pass, limit: 50}}
  - name: weathered rock at 50.01°, 2.001 m
    design: cut
    with: {cut: {soil: weathered_rock, angle: 50.01, height: 2.001}}
    verdict: fail
    items: {cut.face.angle: {status: fail, limit: 50}}
  - name: firm soil at 35°, 30 m
    design: cut
    with: {cut: {soil: firm_soil, angle: 35, height: 30}}
    verdict: pass
    items: {cut.face.angle: {status: pass, limit: 35}}
  - name: firm soil at 35.01°, 5.001 m
    design: cut
    with: {cut: {soil: firm_soil, angle: 35.01, height: 5.001}}
    verdict: fail
    items: {cut.face.angle: {status: fail, limit: 35}}
  - name: firm soil at 45°, 5 m
    design: cut
    with: {cut: {soil: firm_soil, angle: 45, height: 5}}
    verdict: pass
    items: {cut.face.angle: {status: pass, limit: 45}}
  - name: firm soil at 45.01°, 2.001 m
    design: cut
    with: {cut: {soil: firm_soil, angle: 45.01, height: 2.001}}
    verdict: fail
    items: {cut.face.angle: {status: fail, limit: 45}}
  - name: other soil at 30° is no cliff
    design: cut
    with: {cut: {soil: other, angle: 30}}
    items: {cut.face.angle: pass}
  - name: other soil just over 30°
    design: cut
    with: {cut: {soil: other, angle: 30.01}}
    items: {cut.face.angle: fail}
  - name: hard rock is no cliff
    design: cut
    with: {cut: {soil: hard_rock, angle: 90, height: 20}}
    items: {cut.face.angle: pass}
  - name: a cut of 2 m is outside the order
    design: cut
    with: {cut: {angle: 90, height: 2}}
    items: {cut.face.angle: pass}
  - name: unless fill raises it
    design: cut
    with: {cut: {angle: 90, height: 2, with_fill: true}}
    items: {cut.face.angle: fail}
  - name: two steep faces within the 30° plane count together
    # They part at a berm of 3 / tan 30° − 3 / tan 45° = 2.196 m.
    design: cut
    with: {cut.upper: {berm: 2.19, height: 3, angle: 45}}
    items: {cut.face.angle: fail}
  - name: beyond it they count apart
    design: cut
    with: {cut.upper: {berm: 2.2, height: 3, angle: 45}}
    verdict: pass
    items: {cut.face.angle: pass, cut.upper_face.angle: pass}
  - name: two steep faces of 5 m in all
    design: cut
    with: {cut.upper: {berm: 1, height: 2, angle: 45}}
    verdict: pass
    items: {cut.face.angle: pass, cut.upper_face.angle: pass}
  - name: a gentle face above does not count
    design: cut
    with: {cut.upper: {berm: 1, height: 6, angle: 35}}
    items: {cut.face.angle: pass, cut.upper_face.angle: pass}
  - name: an upper face too steep
    design: cut
    with: {cut.upper: {berm: 3, height: 3, angle: 46}}
    verdict: fail
    items: {cut.face.angle: pass, cut.upper_face.angle: fail}
  - name: two low faces make one cliff over 2 m
    design: cut
    with: {cut: {height: 1.5, angle: 80}, cut.upper: {berm: 0.5, height: 1.5, angle: 80}}
    items: {cut.face.angle: fail, cut.upper_face.angle: fail}
  - name: a stability study is not taken on trust
    design: cut
    with: {cut: {angle: 60, exemption: stability_study}}
    verdict: incomplete
    items: {cut.face.angle: unknown}
  - name: the fill above a sound cut still needs a wall
    design: cut
    with: {cut.with_fill: true}
    verdict: incomplete
    items: {cut.face.angle: pass, cut.fill: unknown}
