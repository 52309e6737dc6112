# A steep slope whose weight the trial wedge leaves out (第7章 1.6(3)).
# With h = 3.5 and φ = 30°, the active wedge ends at 3.5/tan 60° = 2.021 m and the last slip at 3.5/tan 30° = 6.062 m.
designs:
  wall:
    structure: gravity
    wall: {height: 5, embedment: 0.5, top_width: 0.8, bottom_width: 3.3, front_batter: 0.5, joint_spacing: 10}
    concrete: {strength: 18}
    backfill: {unit_weight: 19, friction_angle: 30, surcharge: 10, freeboard: 1.5}
    foundation: {friction: 0.6, allowable_bearing: 200}
    fence: {height: 2}
    debris: {slope_height: 22, slope_angle: 38, distance: 3, unit_weight: 17, friction_angle: 30}
    seismic: {importance: important, ground_type: II}
    drainage: {outer_diameter: 76, area_per_hole: 3}
tests:
  - name: on the wedge
    design: wall
    with: {debris: {distance: 2.02}}
    verdict: incomplete
    items: {debris.slope_weight: unknown, debris.slope_on_wedge: not_applicable}
  - name: just behind it
    design: wall
    with: {debris: {distance: 2.03}}
    verdict: incomplete
    items: {debris.slope_weight: not_applicable, debris.slope_on_wedge: unknown}
  - name: the slope is declared to stand by itself
    design: wall
    with: {debris: {distance: 2.03}, shown.slope_stands: true}
    verdict: pass
    items: {debris.slope_on_wedge: review}
  - name: just within the last slip
    design: wall
    with: {debris: {distance: 6.06}}
    items: {debris.slope_weight: not_applicable, debris.slope_on_wedge: unknown}
  - name: beyond it
    design: wall
    with: {debris: {distance: 6.07}}
    items: {debris.slope_weight: not_applicable, debris.slope_on_wedge: not_applicable}
  - name: a back at 1:0.1 carries the wedge 0.35 m farther
    design: wall
    with: {wall: {front_batter: 0.4}, debris: {distance: 2.36}}
    items: {debris.slope_weight: unknown, debris.slope_on_wedge: not_applicable}
  - name: a berm changes nothing
    design: wall
    with: {backfill: {berm: 1}, debris: {distance: 1}}
    items: {debris.slope_weight: unknown, debris.slope_on_wedge: not_applicable}
  - name: nor does a token slope
    design: wall
    with: {backfill: {slope_angle: 1}, debris: {distance: 1}}
    items: {debris.slope_weight: unknown, debris.slope_on_wedge: not_applicable}
  - name: nor a cut flatter than the slope
    design: wall
    with: {backfill: {cut_angle: 37}, debris: {distance: 1}}
    items: {debris.slope_weight: unknown, debris.slope_on_wedge: not_applicable}
  - name: nor a cut as steep as the slope, which comes out under it
    design: wall
    with: {backfill: {cut_angle: 38}, debris: {distance: 1}}
    items: {debris.slope_weight: unknown, debris.slope_on_wedge: not_applicable}
  - name: a cut that comes out before the slope keeps it off
    # 3.5/tan 70° = 1.274.
    design: wall
    with: {backfill: {cut_angle: 70}, debris: {distance: 1.28}}
    items: {debris.slope_weight: not_applicable, debris.slope_on_wedge: not_applicable}
  - name: a slope given as the ground behind is weighed
    design: wall
    with: {backfill: {berm: 1, slope_angle: 38, slope_height: 22}, debris: {distance: 1}}
    items: {debris.slope_weight: not_applicable, debris.slope_on_wedge: not_applicable}
  - name: but not when only its foot is given
    design: wall
    with: {backfill: {berm: 1, slope_angle: 38, slope_height: 1}, debris: {distance: 1}}
    items: {debris.slope_weight: unknown, debris.slope_on_wedge: not_applicable}
  - name: and it is not shortened as an embankment
    design: wall
    with: {backfill: {berm: 1, slope_angle: 30, slope_height: 8}, debris: {distance: 1, slope_angle: 30, slope_height: 8}}
    values: {ground.rise: 8}
  - name: a cut is left for review
    design: wall
    with: {backfill: {cut_angle: 70}}
    items: {backfill.cut: review}
  - name: no cut is not
    design: wall
    items: {backfill.cut: not_applicable}

  # A smooth cut governs at a slip flatter than 60°. The slope over it is the triangle between cut, ground and slope.
  - name: the wedge on a smooth cut carries the slope
    # Weighed, it takes the factor against sliding under the deposit from 1.59 to 1.08.
    design: wall
    with: {backfill: {cut_angle: 45}, debris: {distance: 2.5}}
    verdict: incomplete
    items: {debris.slope_weight: unknown, debris.slope_on_wedge: not_applicable}
    values: {steep_slope.over_cut: 33.936, normal.thrust.wedge.weight: 116.375}
  - name: a smooth cut as flat as the slope carries all of it
    design: wall
    with: {backfill: {cut_angle: 38}}
    items: {debris.slope_weight: unknown}
  - name: a sliver of the slope is not weighed
    design: wall
    with: {backfill: {cut_angle: 55}, debris: {distance: 2.2}}
    verdict: incomplete
    items: {debris.slope_weight: not_applicable, debris.slope_on_wedge: unknown}
    values: {steep_slope.over_cut: 1.0301, normal.thrust.wedge.weight: 81.487}
  - name: a rough cut that does not govern changes nothing
    design: wall
    with: {backfill: {cut_angle: 45, cut_friction: 30}, debris: {distance: 2.5}}
    items: {debris.slope_weight: not_applicable, debris.slope_on_wedge: unknown}
