# The pocket and the deposit in it (第7章 1.6(4)). Areas are summed in strips, and the depth hd is found by bisection.
# Wedges are polygons tried by 1°, with the thrust at h/3; α is from the vertical.
# Stability by 第7章 2.2, with d = (Mr − Mo)/V.
# Sections: σ = N/b ± 6M/b² (式7-25), M about the centre, and τ = S/b, at the worst depth z.
designs:
  wall:
    structure: gravity
    wall: {height: 5, embedment: 0.5, top_width: 0.8, bottom_width: 3.3, front_batter: 0.5, joint_spacing: 10}
    concrete: {strength: 18}
    backfill: {unit_weight: 19, friction_angle: 30, surcharge: 10, freeboard: 1.5}
    foundation: {friction: 0.6, allowable_bearing: 200}
    fence: {height: 2}
    shown: {slope_stands: true}
    debris: {slope_height: 22, slope_angle: 38, distance: 3, unit_weight: 17, friction_angle: 30}
    seismic: {importance: important, ground_type: II}
    drainage: {outer_diameter: 76, area_per_hole: 3}
tests:
  - name: a level deposit
    #  Wedge: ω = 56°, weight 17.30.
    design: wall
    items: {capture: {status: pass, value: 18.34, limit: 7.1429}}
    values: {pocket.depth: 1.7372, heap.total: 7.6265}
  - name: a deposit that rises at 15°
    # It meets the slope 3 + (3.5 + 3 tan 15°)/(tan 38° − tan 15°) from the wall. Wedge: ω = 51°, weight 8.17.
    design: wall
    with: {debris: {deposit_angle: 15}}
    items: {capture: {status: pass, value: 29.748, limit: 7.1429}}
    values: {pocket.depth: 0.96415, heap.total: 2.9289}
  - name: the wall under it
    # The surcharge is the deposit's mean weight over 3.5 m.
    # W = 230.62 at x = 2.148. Wedge: h = 3.5, α = 0.00°, δ = 20°, q = 24.36, ω = 56°, weight 136.01, P = 59.95.
    # Deposit: hd = 0.964, ω = 51°, Pd = 2.93 at y = 3.821. V = 252.13, H = 59.09, Mr = 566.35, Mo = 76.24, d = 1.944.
    design: wall
    with: {debris: {deposit_angle: 15}}
    items:
      deposit.eccentricity: {status: pass, value: 0.29384, limit: 1.1}
      deposit.sliding: {status: pass, value: 2.5602, limit: 1.2}
      deposit.bearing: {status: pass, value: 117.22, limit: 300}
  - name: a deposit that stops short of the wall only loads the backfill
    # q = 17 × 3.5/2 × tan 15°, P = 42.90, V = 245.30, H = 40.31.
    design: wall
    with: {debris: {deposit_angle: 15, distance: 8, slope_height: 12}}
    verdict: pass
    items:
      deposit.eccentricity: {status: pass, value: 0.37516, limit: 1.1}
      deposit.sliding: {status: pass, value: 3.6513, limit: 1.2}
    values: {pocket.depth: 0, heap.total: 0, heap.surcharge: 7.9715, heap.fence_force: 0}
  - name: ground that rises at 10°
    # The foot of the slope is 3 tan 10° up. Wedge: ω = 56°, weight 25.56.
    design: wall
    with: {backfill: {slope_angle: 10}}
    items: {capture: {status: pass, value: 15.356, limit: 7.1429}}
    values: {pocket.depth: 2.1113, heap.total: 11.265}
  - name: the wall before it
    # W = 230.62 at x = 2.148. Wedge: h = 3.5, α = 0.00°, δ = 20°, q = 35.89, ω = 53°, weight 210.30, P = 82.28.
    # Deposit: hd = 2.111, ω = 56°, Pd = 11.27 at y = 4.204. V = 262.62, H = 87.91, Mr = 600.96, Mo = 134.71, d = 1.775.
    design: wall
    with: {backfill: {slope_angle: 10}}
    items:
      deposit.eccentricity: {status: pass, value: 0.12538, limit: 1.1}
      deposit.sliding: {status: pass, value: 1.7925, limit: 1.2}
      deposit.bearing: {status: pass, value: 97.724, limit: 300}
  - name: both rise
    #  Wedge: ω = 48°, weight 12.66.
    design: wall
    with: {backfill: {slope_angle: 10}, debris: {deposit_angle: 20}}
    items: {capture: {status: pass, value: 31.122, limit: 7.1429}}
    values: {pocket.depth: 1.0546, heap.total: 3.9148}
  - name: rising ground turns the flow less, even with the slope at the wall
    # 式7-5 with X = 0 and θd = 10°.
    design: wall
    with: {backfill: {slope_angle: 10}, debris: {distance: 0}}
    values: {flow.ground_angle: 10, flow.force: 176.76}
  - name: a deposit that ends before the slope
    # Triangles: h²/(2 tan 20°). Wedge: ω = 56°, weight 29.81.
    design: wall
    with: {backfill: {slope_angle: 20}, debris: {distance: 12}}
    items: {capture: {status: pass, value: 16.828, limit: 7.1429}}
    values: {pocket.depth: 2.2803, heap.total: 13.14}
  - name: a slope that starts at the wall
    # 3.5²/(2 tan 50°). The whole deposit slides on the slope, with 2φ/3. Wedge: ω = 50°, weight 80.00.
    design: wall
    with: {debris: {distance: 0, slope_angle: 50, slope_height: 12}}
    items: {capture: {status: pass, value: 5.1395, limit: 4.7059}}
    values: {pocket.depth: 3.3491, heap.total: 40.617}
  - name: a rough slope that starts at the wall
    # A wedge within the deposit now governs. Wedge: ω = 56°, weight 64.31.
    design: wall
    with: {debris: {distance: 0, slope_angle: 50, slope_height: 12, slope_friction: 30}}
    items: {capture: {status: pass, value: 5.1395, limit: 4.7059}}
    values: {pocket.depth: 3.3491, heap.total: 28.346}
  - name: a slope 1 m from the wall
    #  Wedge: ω = 56°, weight 23.88.
    design: wall
    with: {debris: {distance: 1, slope_height: 12}}
    items: {capture: {status: pass, value: 11.34, limit: 4.7059}}
    values: {pocket.depth: 2.0407, heap.total: 10.524}
  - name: the wall with the slope against it
    # W = 230.62 at x = 2.148. Wedge: h = 3.5, α = 0.00°, δ = 20°, q = 56.93, ω = 50°, weight 264.86, P = 134.47.
    # Deposit: hd = 3.349, ω = 50°, Pd = 40.62 at y = 4.616. V = 290.51, H = 164.53, Mr = 692.99, Mo = 323.62,
    # d = 1.271.
    design: wall
    with: {debris: {distance: 0, slope_angle: 50, slope_height: 12}, backfill: {cut_angle: 50}}
    items:
      deposit.eccentricity: {status: pass, value: 0.37853, limit: 1.1}
      deposit.sliding: {status: fail, value: 1.0594, limit: 1.2}
      deposit.bearing: {status: pass, value: 148.62, limit: 300}
  - name: convex ground takes from the pocket
    # 3.5×4 + 2.5²/(2 tan 38°) less the ground, 1×(4 − 1.732/2).
    design: wall
    with: {backfill: {slope_angle: 30, slope_height: 1}, debris: {distance: 4}}
    items: {capture: {status: pass, value: 14.866, limit: 7.1429}}
    values: {pocket.depth: 2.2992}

  # Beside a steep slope the slip turns up it. Two polygons, each in equilibrium, with δ on the plane between them.
  - name: a slope of 65° at 0.3 m
    # ω = 47°. A straight slip gives 30.96.
    design: wall
    with: {debris: {distance: 0.3, slope_angle: 65}}
    values: {pocket.depth: 3.5, heap.total: 34.725}
  - name: a slope of 70° at 0.5 m
    # ω = 53°.
    design: wall
    with: {debris: {distance: 0.5, slope_angle: 70}}
    values: {heap.total: 31.832}
  - name: a slope of 65° at 2 m leaves the straight slip
    design: wall
    with: {debris: {distance: 2, slope_angle: 65, slope_height: 50}}
    values: {pocket.depth: 3.5, heap.total: 30.958}
  - name: a back at 1:0.1 adds the debris over it
    # ω = 46°.
    design: wall
    with: {wall: {front_batter: 0.4}, debris: {distance: 0.3, slope_angle: 65}}
    values: {heap.total: 40.051}

  # Overtopping.
  - name: debris that spills over stands as high as the fence
    # 500/32. Wedge: ω = 56°, weight 70.23.
    design: wall
    with: {debris: {slope_height: 50, slope_angle: 60, distance: 2.5}}
    verdict: fail
    items: {capture: {status: fail, value: 12.286, limit: 15.625}}
    values: {pocket.depth: 3.5, heap.total: 30.958}
  - name: the wall under a full pocket
    # W = 230.62 at x = 2.148. Wedge: h = 3.5, α = 0.00°, δ = 20°, q = 59.5, ω = 56°, weight 218.96, P = 96.52.
    # Deposit: hd = 3.500, ω = 56°, Pd = 30.96 at y = 4.667. V = 274.22, H = 119.79, Mr = 639.25, Mo = 241.57,
    # d = 1.450.
    # At z = 5: b = 3.300, N = 274.22, M = 54.79, S = 119.79. At z = 1: b = 1.300, N = 31.40, M = 13.60, S = 21.37.
    design: wall
    with: {debris: {slope_height: 50, slope_angle: 60, distance: 2.5}}
    items:
      deposit.eccentricity: {status: pass, value: 0.19979, limit: 1.1}
      deposit.sliding: {status: pass, value: 1.3736, limit: 1.2}
      deposit.bearing: {status: pass, value: 113.28, limit: 300}
      deposit.body.compression: {status: pass, value: 0.11328, limit: 6.75}
      deposit.body.tension: {status: pass, value: 0.024119, limit: 0.3375}
      deposit.body.shear: {status: pass, value: 0.036299, limit: 0.495}
  - name: the pressure on the fence
    # The top 2 m of a triangle that totals 30.96 cos 20° over 3.5 m.
    design: wall
    with: {debris: {slope_height: 50, slope_angle: 60, distance: 2.5}}
    items: {fence.members: review}
    values: {heap.fence_pressure: 9.499, heap.fence_force: 9.499}
  - name: without a fence only the freeboard holds
    design: wall
    with: {fence: null}
    verdict: fail
    items: {capture: {status: fail, value: 5.9399, limit: 7.1429}}
    values: {pocket.depth: 1.5}
  - name: a pocket exactly full
    # 3.5×3 + 3.5²/2.
    design: wall
    with: {debris: {slope_angle: 45, volume: 166.25, width: 10}}
    items: {capture: {status: pass, value: 16.625, limit: 16.625}}
  - name: a little more
    design: wall
    with: {debris: {slope_angle: 45, volume: 166.3, width: 10}}
    items: {capture: fail}
  - name: nothing is held above the top of the slope
    # 2×3 + 2²/2.
    design: wall
    with: {debris: {slope_height: 2, slope_angle: 45, volume: 90, width: 10}}
    items: {capture: {status: fail, value: 8, limit: 9}}

  # 表7-13.
  - {name: 5 m, design: wall, with: {debris: {slope_height: 5}}, values: {debris.volume: 40, debris.width: 14}}
  - {name: 9.99 m, design: wall, with: {debris: {slope_height: 9.99}}, values: {debris.volume: 40, debris.width: 14}}
  - {name: 10 m, design: wall, with: {debris: {slope_height: 10}}, values: {debris.volume: 80, debris.width: 17}}
  - {name: 14.99 m, design: wall, with: {debris: {slope_height: 14.99}}, values: {debris.volume: 80, debris.width: 17}}
  - {name: 15 m, design: wall, with: {debris: {slope_height: 15}}, values: {debris.volume: 100, debris.width: 19}}
  - {name: 19.99 m, design: wall, with: {debris: {slope_height: 19.99}}, values: {debris.volume: 100, debris.width: 19}}
  - {name: 20 m, design: wall, with: {debris: {slope_height: 20}}, values: {debris.volume: 150, debris.width: 21}}
  - {name: 24.99 m, design: wall, with: {debris: {slope_height: 24.99}}, values: {debris.volume: 150, debris.width: 21}}
  - {name: 25 m, design: wall, with: {debris: {slope_height: 25}}, values: {debris.volume: 210, debris.width: 24}}
  - {name: 29.99 m, design: wall, with: {debris: {slope_height: 29.99}}, values: {debris.volume: 210, debris.width: 24}}
  - {name: 30 m, design: wall, with: {debris: {slope_height: 30}}, values: {debris.volume: 240, debris.width: 25}}
  - {name: 39.99 m, design: wall, with: {debris: {slope_height: 39.99}}, values: {debris.volume: 240, debris.width: 25}}
  - {name: 40 m, design: wall, with: {debris: {slope_height: 40}}, values: {debris.volume: 370, debris.width: 29}}
  - {name: 49.99 m, design: wall, with: {debris: {slope_height: 49.99}}, values: {debris.volume: 370, debris.width: 29}}
  - {name: 50 m, design: wall, with: {debris: {slope_height: 50}}, values: {debris.volume: 500, debris.width: 32}}
  - name: below the first row there is no volume
    design: wall
    with: {debris: {slope_height: 4.99}}
    verdict: incomplete
    items: {capture: unknown, deposit.sliding: unknown, deposit.eccentricity: unknown}
  - name: a survey supplies one
    design: wall
    with: {debris: {slope_height: 4.99, volume: 30, width: 10}}
    verdict: pass
    items: {capture: {status: pass, limit: 3}}
  - name: a surveyed volume takes the fitted width
    # 3.94×30^0.336.
    design: wall
    with: {debris: {volume: 30}}
    values: {debris.width: 12.354}
