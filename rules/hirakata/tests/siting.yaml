# 5-3(5), 5-3(6), 「斜面上に擁壁を設置する場合の取扱い」 and 「二段擁壁の取扱い」Ⅲ: embedment.
designs:
  l_wall:
    structure: cantilever
    wall: {height: 3, embedment: 0.5, top_width: 0.3, bottom_width: 0.3, front_batter: 0}
    base: {width: 2.4, thickness: 0.3, toe: 0}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.5, allowable_bearing: 150}
  masonry:
    structure: masonry
    wall: {height: 3.5, embedment: 0.5, top_width: 0.4, bottom_width: 0.6, front_batter: 0.4}
    masonry: {unit_depth: 0.3}
    backfill: {masonry_class: 2}
    foundation: {masonry_class: 2}
    drainage: {hole_diameter: 75, area_per_hole: 3}
tests:
  - name: 0.34 m under 2 m exposed
    design: l_wall
    with: {wall: {height: 2.34, embedment: 0.34}}
    items: {embedment: {status: fail, value: 0.34, limit: 0.35}}
  - name: 0.35 m under 2 m exposed
    design: l_wall
    with: {wall: {height: 2.35, embedment: 0.35}}
    items: {embedment: {status: pass, value: 0.35, limit: 0.35}}
  - name: 0.36 m under 2 m exposed
    design: l_wall
    with: {wall: {height: 2.36, embedment: 0.36}}
    items: {embedment: {status: pass, value: 0.36, limit: 0.35}}
  - name: 0.59 m under 4 m exposed
    design: l_wall
    with: {wall: {height: 4.59, embedment: 0.59}}
    items: {embedment: {status: fail, value: 0.59, limit: 0.6}}
  - name: 0.6 m under 4 m exposed
    design: l_wall
    with: {wall: {height: 4.6, embedment: 0.6}}
    items: {embedment: {status: pass, value: 0.6, limit: 0.6}}
  - name: 0.61 m under 4 m exposed
    design: l_wall
    with: {wall: {height: 4.61, embedment: 0.61}}
    items: {embedment: {status: pass, value: 0.61, limit: 0.6}}
  - name: a channel 0.29 m deep
    design: l_wall
    with: {channel: {depth: 0.29}}
    items: {embedment: {status: pass, value: 0.5, limit: 0.375}}
  - name: a channel 0.3 m deep
    design: l_wall
    with: {channel: {depth: 0.3}}
    items: {embedment: {status: pass, value: 0.5, limit: 0.375}}
  - name: a channel 0.31 m deep
    # The bed is the ground: 0.19 m buried and 2.81 m exposed.
    design: l_wall
    with: {channel: {depth: 0.31}}
    items: {embedment: {status: fail, value: 0.19, limit: 0.4215}}
  - name: founded well below the bed
    # 0.4 m buried; 0.15×2.6 = 0.39.
    design: l_wall
    with: {wall: {embedment: 1}, channel: {depth: 0.6}}
    items: {embedment: {status: pass, value: 0.4, limit: 0.39}}
  - name: founded above the bed
    design: l_wall
    with: {channel: {depth: 1}}
    items: {embedment: {status: fail, value: -0.5}}
  - name: 1.62 m from the foot of a slope of soft rock
    # 0.5 − (3 − 1.62×tan 60°)
    design: l_wall
    with: {front_slope: {soil: soft_rock, height: 3, distance: 1.62}}
    values: {front_slope.angle: 60}
    items: {front_slope.embedment: {status: fail, value: 0.30592}}
  - name: 1.7 m from the foot of a slope of soft rock
    # 0.5 − (3 − 1.7×tan 60°)
    design: l_wall
    with: {front_slope: {soil: soft_rock, height: 3, distance: 1.7}}
    values: {front_slope.angle: 60}
    items: {front_slope.embedment: {status: pass, value: 0.44449}}
  - name: 3.34 m from the foot of a slope of weathered rock
    # 0.5 − (3 − 3.34×tan 40°)
    design: l_wall
    with: {front_slope: {soil: weathered_rock, height: 3, distance: 3.34}}
    values: {front_slope.angle: 40}
    items: {front_slope.embedment: {status: fail, value: 0.30259}}
  - name: 3.52 m from the foot of a slope of weathered rock
    # 0.5 − (3 − 3.52×tan 40°)
    design: l_wall
    with: {front_slope: {soil: weathered_rock, height: 3, distance: 3.52}}
    values: {front_slope.angle: 40}
    items: {front_slope.embedment: {status: pass, value: 0.45363}}
  - name: 4.0 m from the foot of a slope of firm soil
    # 0.5 − (3 − 4.0×tan 35°)
    design: l_wall
    with: {front_slope: {soil: firm_soil, height: 3, distance: 4}}
    values: {front_slope.angle: 35}
    items: {front_slope.embedment: {status: fail, value: 0.30083}}
  - name: 4.21 m from the foot of a slope of firm soil
    # 0.5 − (3 − 4.21×tan 35°)
    design: l_wall
    with: {front_slope: {soil: firm_soil, height: 3, distance: 4.21}}
    values: {front_slope.angle: 35}
    items: {front_slope.embedment: {status: pass, value: 0.44787}}
  - name: 4.85 m from the foot of a slope of fill
    # 0.5 − (3 − 4.85×tan 30°)
    design: l_wall
    with: {front_slope: {soil: fill, height: 3, distance: 4.85}}
    values: {front_slope.angle: 30}
    items: {front_slope.embedment: {status: fail, value: 0.30015}}
  - name: 5.11 m from the foot of a slope of fill
    # 0.5 − (3 − 5.11×tan 30°)
    design: l_wall
    with: {front_slope: {soil: fill, height: 3, distance: 5.11}}
    values: {front_slope.angle: 30}
    items: {front_slope.embedment: {status: pass, value: 0.45026}}
  - name: far behind the line the whole embedment counts
    design: l_wall
    with: {front_slope: {soil: fill, height: 3, distance: 10}}
    items: {front_slope.embedment: {status: pass, value: 0.5}, front_slope.survey: review}
  - name: 4.95 m from an old wall 2 m high
    # L = 4.95 − 2/tan 30°, against max(0.4×2.5, 1.5)
    design: l_wall
    with: {front_slope: {soil: fill, height: 2, distance: 4.95, old_wall: true}}
    items: {front_slope.setback: {status: fail, value: 1.4859, limit: 1.5}}
  - name: 4.98 m from an old wall 2 m high
    # L = 4.98 − 2/tan 30°, against max(0.4×2.5, 1.5)
    design: l_wall
    with: {front_slope: {soil: fill, height: 2, distance: 4.98, old_wall: true}}
    items: {front_slope.setback: {status: pass, value: 1.5159, limit: 1.5}}
  - name: 10.65 m from an old wall 5 m high
    # L = 10.65 − 5/tan 30°, against max(0.4×5, 1.5)
    design: l_wall
    with: {front_slope: {soil: fill, height: 5, distance: 10.65, old_wall: true}}
    items: {front_slope.setback: {status: fail, value: 1.9897, limit: 2}}
  - name: 10.67 m from an old wall 5 m high
    # L = 10.67 − 5/tan 30°, against max(0.4×5, 1.5)
    design: l_wall
    with: {front_slope: {soil: fill, height: 5, distance: 10.67, old_wall: true}}
    items: {front_slope.setback: {status: pass, value: 2.0097, limit: 2}}
  - name: masonry by a channel
    # 0.1 m buried; 0.15×3.4 = 0.51.
    design: masonry
    with: {channel: {depth: 0.4}}
    items: {embedment: {status: fail, value: 0.1, limit: 0.51}}
  - name: masonry on a slope of class 2
    design: masonry
    with: {foundation: {masonry_class: 2}, front_slope: {soil: fill, height: 3, distance: 10}}
    items: {front_slope.embedment: {status: pass, value: 0.5, limit: 0.45}}
  - name: masonry on a slope of class 3
    design: masonry
    with: {foundation: {masonry_class: 3}, front_slope: {soil: fill, height: 3, distance: 10}}
    items: {front_slope.embedment: {status: fail, value: 0.5, limit: 0.6}}
  - name: a low wall may still be important by its site (4-4)
    design: l_wall
    items: {seismic.site: review, survey: review, workmanship: review}
  - name: which is settled once the earthquakes are checked
    design: l_wall
    with: {seismic.required: true}
    items: {seismic.site: not_applicable}
