# 「二段擁壁の取扱い」, for the lower wall. Y rises from its heel at the angle of the 斜面上 table, 30° for fill.
# A wedge gives P = ((soil + load)·(sin(ω−φ) + kh·cos(ω−φ)) + Qh·cos(ω−φ))/cos(ω−φ−α−δ), greatest over steps of 0.5°
# (解説4-3(3)). The soil's share acts at h/3 and the surcharge's at h/2. What a strip or upper wall adds acts at y4,
# from its integral over ten depths, and no lower than h/3.
# The upper wall's reaction is a triangle that peaks at its toe; beyond its heel lies 2 m more soil.
# The L wall in the normal case: V = 19.44 + 17.28 + 102.06 + 21 = 159.78, H = 27 + 10 = 37, Mr = 189.78, Mo = 42, e = 0.2751,
# greatest pressure 112.36.
designs:
  l_wall:
    structure: cantilever
    wall: {height: 3, embedment: 0.5, top_width: 0.3, bottom_width: 0.3, front_batter: 0}
    base: {width: 2.4, thickness: 0.3, toe: 0}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars: {stem: {size: D16, spacing: 200, cover_to_center: 70}, heel: {size: D16, spacing: 150, cover_to_center: 70}}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.5, allowable_bearing: 150}
    drainage: {hole_diameter: 75, area_per_hole: 3}
    upper_wall: {distance: 3, height: 2.4, embedment: 0.4, base_width: 1.8, vertical_load: 90, horizontal_load: 25}
  gravity:
    structure: gravity
    wall: {height: 3, embedment: 0.5, top_width: 0.6, bottom_width: 2.1, front_batter: 0.3}
    concrete: {strength: 18}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 150}
    upper_wall: {distance: 1, height: 2.4, embedment: 0.4, base_width: 1.8, vertical_load: 90, horizontal_load: 25}
  masonry:
    structure: masonry
    wall: {height: 2.5, embedment: 0.5, top_width: 0.4, bottom_width: 0.6, front_batter: 0.5}
    masonry: {unit_depth: 0.3}
    backfill: {masonry_class: 2}
    foundation: {masonry_class: 2}
    drainage: {hole_diameter: 75, area_per_hole: 3}
    upper_wall: {distance: 1, height: 2.4, embedment: 0.4}
tests:
  - name: the upper wall loads the lower
    # h = 3.000, δ = 0°, P = 27 + 10 + 58.79, y4 = 1.327. V = 159.78, H = 95.79, Mr = 189.78, Mo = 119.99, d = 0.437.
    # On the stem: h = 2.700, δ = 20°, P = 19.51 + 8.03 + 8.98, y4 = 0.9.
    design: l_wall
    items:
      normal.overturning: {status: pass, value: 1.5817, limit: 1.5}
      normal.sliding: {status: fail, value: 0.83405, limit: 1.5}
      normal.bearing: {status: fail, value: 243.86, limit: 150}
      normal.stem.steel: {status: pass, value: 166.80, limit: 215}  # M = 34.27, S = 34.31, As = 993, d = 230, x = 69.2
      # M = 113.09, As = 1324, d = 230, x = 77.8
      normal.heel.steel: {status: fail, value: 418.55, limit: 215}
      two_tier.embedment: pass
      two_tier.behind_heel: {status: pass, value: 0.9}
      two_tier.position: unknown
  - name: 6.6 m back in fill is above Y
    # The toe, 2.6 m up, meets Y at 2.1 + 2.6/tan 30° = 6.603 m.
    design: l_wall
    with: {upper_wall: {distance: 6.6, soil: fill}}
    values: {upper_wall.apart: false}
  - name: 6.61 m back in fill is below Y
    design: l_wall
    with: {upper_wall: {distance: 6.61, soil: fill}}
    values: {upper_wall.apart: true}
  - name: 5.81 m back in firm soil is above Y
    # The toe, 2.6 m up, meets Y at 2.1 + 2.6/tan 35° = 5.813 m.
    design: l_wall
    with: {upper_wall: {distance: 5.81, soil: firm_soil}, backfill.state: dense}
    values: {upper_wall.apart: false}
  - name: 5.82 m back in firm soil is below Y
    design: l_wall
    with: {upper_wall: {distance: 5.82, soil: firm_soil}, backfill.state: dense}
    values: {upper_wall.apart: true}
  - name: 5.19 m back in weathered rock is above Y
    # The toe, 2.6 m up, meets Y at 2.1 + 2.6/tan 40° = 5.199 m.
    design: l_wall
    with: {upper_wall: {distance: 5.19, soil: weathered_rock}, backfill.state: dense}
    values: {upper_wall.apart: false}
  - name: 5.2 m back in weathered rock is below Y
    design: l_wall
    with: {upper_wall: {distance: 5.2, soil: weathered_rock}, backfill.state: dense}
    values: {upper_wall.apart: true}
  - name: 3.6 m back in soft rock is above Y
    # The toe, 2.6 m up, meets Y at 2.1 + 2.6/tan 60° = 3.601 m.
    design: l_wall
    with: {upper_wall: {distance: 3.6, soil: soft_rock}, backfill.state: dense}
    values: {upper_wall.apart: false}
  - name: 3.61 m back in soft rock is below Y
    design: l_wall
    with: {upper_wall: {distance: 3.61, soil: soft_rock}, backfill.state: dense}
    values: {upper_wall.apart: true}
  - name: walls apart are checked singly
    design: l_wall
    with: {upper_wall: {distance: 7}}
    items: {normal.sliding: {status: pass, value: 2.1592, limit: 1.5}, two_tier.position: not_applicable}
  - name: a toe 2.09 m back, where the virtual back is at 2.1 m
    design: l_wall
    with: {upper_wall: {distance: 2.09}}
    items: {two_tier.behind_heel: fail}
  - name: a toe 2.1 m back, where the virtual back is at 2.1 m
    design: l_wall
    with: {upper_wall: {distance: 2.1}}
    items: {two_tier.behind_heel: pass}
  - name: a toe 2.11 m back, where the virtual back is at 2.1 m
    design: l_wall
    with: {upper_wall: {distance: 2.11}}
    items: {two_tier.behind_heel: pass}
  - name: the upper wall buried 0.34 m under 2 m exposed
    design: l_wall
    with: {upper_wall: {height: 2.34, embedment: 0.34}}
    items: {two_tier.embedment: {status: fail, value: 0.34, limit: 0.35}}
  - name: the upper wall buried 0.35 m under 2 m exposed
    design: l_wall
    with: {upper_wall: {height: 2.35, embedment: 0.35}}
    items: {two_tier.embedment: {status: pass, value: 0.35, limit: 0.35}}
  - name: the upper wall buried 0.36 m under 2 m exposed
    design: l_wall
    with: {upper_wall: {height: 2.36, embedment: 0.36}}
    items: {two_tier.embedment: {status: pass, value: 0.36, limit: 0.35}}
  - name: the upper wall buried 0.44 m under 3 m exposed
    design: l_wall
    with: {upper_wall: {height: 3.44, embedment: 0.44}}
    items: {two_tier.embedment: {status: fail, value: 0.44, limit: 0.45}}
  - name: the upper wall buried 0.45 m under 3 m exposed
    design: l_wall
    with: {upper_wall: {height: 3.45, embedment: 0.45}}
    items: {two_tier.embedment: {status: pass, value: 0.45, limit: 0.45}}
  - name: the upper wall buried 0.46 m under 3 m exposed
    design: l_wall
    with: {upper_wall: {height: 3.46, embedment: 0.46}}
    items: {two_tier.embedment: {status: pass, value: 0.46, limit: 0.45}}
  - name: its loads must be given
    design: l_wall
    with: {upper_wall: {vertical_load: null}}
    items: {normal.sliding: {status: unknown, missing: upper_wall.vertical_load}}
  - name: a gravity wall below
    # Weights at (x, y): body 93.15 (1.111, 1.222).
    # h = 3.000, α = 11.31°, δ = 20°, P = 31.49 + 11.66 + 62.33, y4 = 1.450. V = 147.97, H = 90.13, Mr = 204.14, Mo = 119.06.
    design: gravity
    items:
      normal.overturning: {status: pass, value: 1.7146, limit: 1.5}
      normal.sliding: {status: fail, value: 0.98508, limit: 1.5}
      normal.bearing: {status: fail, value: 171.56, limit: 150}
  - name: below Y, 1.49 m from a wall 2.1 m exposed
    # L must reach max(0.4×2.5, 1.5).
    design: gravity
    with: {upper_wall: {distance: 1.49, height: 5, embedment: 2.9}}
    values: {upper_wall.apart: false}
  - name: below Y, 1.5 m from a wall 2.1 m exposed
    design: gravity
    with: {upper_wall: {distance: 1.5, height: 5, embedment: 2.9}}
    values: {upper_wall.apart: true}
  - name: below Y, 1.99 m from a wall 5.0 m exposed
    # L must reach max(0.4×5.0, 1.5).
    design: gravity
    with: {upper_wall: {distance: 1.99, height: 7.9, embedment: 2.9}}
    values: {upper_wall.apart: false}
  - name: below Y, 2.0 m from a wall 5.0 m exposed
    design: gravity
    with: {upper_wall: {distance: 2, height: 7.9, embedment: 2.9}}
    values: {upper_wall.apart: true}
  - name: masonry below is the foot of a wall 4 m high
    # 別表第四, class 2, 63.4°: 65 cm. Cut off at 2 m it is 40 + 25×2/4 = 52.5 cm thick.
    design: masonry
    items: {masonry.height: {status: pass, value: 4}, masonry.bottom_width: fail, masonry.top_width: fail}
  - name: and passes at that section
    design: masonry
    with: {wall: {top_width: 0.525, bottom_width: 0.65}}
    items: {masonry.bottom_width: {status: pass, utilization: 1}, masonry.top_width: {status: pass, utilization: 1}}
  - name: the two may not exceed 5 m
    design: masonry
    with: {upper_wall: {height: 3.51, embedment: 0.5}}
    items: {masonry.height: {status: fail, value: 5.01, limit: 5}}
  - name: a wall above masonry in class 2 soil is buried 35 cm
    design: masonry
    items: {two_tier.embedment: {status: pass, limit: 0.35}, section.loads: not_applicable}
  - name: and in class 3 soil 45 cm
    design: masonry
    with: {backfill.masonry_class: 3}
    items: {two_tier.embedment: {status: fail, value: 0.4, limit: 0.45}}
  - name: or a fifth of its height
    design: masonry
    with: {backfill.masonry_class: 3, upper_wall: {height: 3, embedment: 0.5}}
    items: {two_tier.embedment: {status: pass, value: 0.5, limit: 0.5}}
