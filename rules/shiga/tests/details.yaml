# Proportions, details and concrete of plain walls (第7章 表7-1, 1.5(7), 第3節 and 第4節).
designs:
  gravity:
    structure: gravity
    wall: {height: 5, embedment: 0.5, top_width: 0.8, bottom_width: 3.3, front_batter: 0.5, joint_spacing: 10}
    concrete: {strength: 18}
    backfill: {unit_weight: 19, friction_angle: 30, surcharge: 10, freeboard: 1.5}
    foundation: {friction: 0.6, allowable_bearing: 200}
    fence: {height: 2}
    debris: {slope_height: 22, slope_angle: 38, distance: 3, unit_weight: 17, friction_angle: 30}
    seismic: {importance: important, ground_type: II}
    drainage: {outer_diameter: 76, area_per_hole: 3}
  leaning:
    structure: leaning
    wall: {height: 6, embedment: 0.6, top_width: 1.2, bottom_width: 3, front_batter: 0.4, joint_spacing: 10}
    concrete: {strength: 21}
    backfill: {unit_weight: 20, friction_angle: 35, surcharge: 10, freeboard: 1}
    foundation: {friction: 0.6, allowable_bearing: 300}
    fence: {height: 2}
    debris: {slope_height: 12, slope_angle: 45, distance: 2.5, unit_weight: 18, friction_angle: 35}
    seismic: {importance: important, ground_type: II}
    drainage: {outer_diameter: 76, area_per_hole: 3}
  foundation:
    structure: frame_foundation
    wall: {height: 1.5, embedment: 0.5, top_width: 0.8, bottom_width: 1.7, front_batter: 0.6, joint_spacing: 10}
    concrete: {strength: 18}
    face: {height: 4, angle: "1:1.5", surface: sandy, friction_angle: 35}
    frame: {kind: precast, span: 1, width: 0.2, depth: 0.15}
    infill: {unit_weight: 18}
    backfill: {unit_weight: 19, friction_angle: 35, surcharge: 0, cut_angle: 60}
    foundation: {friction: 0.6, allowable_bearing: 200}
    seismic: {importance: important, ground_type: I}
    drainage: {outer_diameter: 76, area_per_hole: 3}
tests:
  # A gravity wall.
  - {name: gravity scope.height at 5, design: gravity, with: {wall: {height: 5}}, items: {scope.height: pass}}
  - {name: gravity scope.height at 5.01, design: gravity, with: {wall: {height: 5.01}}, items: {scope.height: fail}}
  - {name: gravity crest at 0.5, design: gravity, with: {wall: {top_width: 0.5}}, items: {crest: pass}}
  - {name: gravity crest at 0.49, design: gravity, with: {wall: {top_width: 0.49}}, items: {crest: fail}}
  - {name: gravity embedment at 0.5, design: gravity, with: {wall: {embedment: 0.5}}, items: {embedment: pass}}
  - {name: gravity embedment at 0.49, design: gravity, with: {wall: {embedment: 0.49}}, items: {embedment: warn}}
  - {name: gravity fence.height at 2, design: gravity, with: {fence: {height: 2}}, items: {fence.height: pass}}
  - {name: gravity fence.height at 1.99, design: gravity, with: {fence: {height: 1.99}}, items: {fence.height: fail}}
  - {name: gravity freeboard at 1, design: gravity, with: {backfill: {freeboard: 1}}, items: {freeboard: pass}}
  - {name: gravity freeboard at 0.99, design: gravity, with: {backfill: {freeboard: 0.99}}, items: {freeboard: fail}}
  - name: gravity drainage.diameter at 75
    design: gravity
    with: {drainage: {outer_diameter: 75}}
    items: {drainage.diameter: pass}
  - name: gravity drainage.diameter at 74
    design: gravity
    with: {drainage: {outer_diameter: 74}}
    items: {drainage.diameter: fail}
  - name: gravity drainage.area at 3
    design: gravity
    with: {drainage: {area_per_hole: 3}}
    items: {drainage.area: pass}
  - name: gravity drainage.area at 3.01
    design: gravity
    with: {drainage: {area_per_hole: 3.01}}
    items: {drainage.area: warn}
  - {name: gravity joints at 20, design: gravity, with: {wall: {joint_spacing: 20}}, items: {joints: pass}}
  - {name: gravity joints at 20.1, design: gravity, with: {wall: {joint_spacing: 20.1}}, items: {joints: warn}}
  - {name: gravity surcharge at 10, design: gravity, with: {backfill: {surcharge: 10}}, items: {surcharge: pass}}
  - {name: gravity surcharge at 9.9, design: gravity, with: {backfill: {surcharge: 9.9}}, items: {surcharge: fail}}
  - name: gravity concrete.strength at 18
    design: gravity
    with: {concrete: {strength: 18}}
    items: {concrete.strength: pass}
  - name: gravity concrete.strength at 17.9
    design: gravity
    with: {concrete: {strength: 17.9}}
    items: {concrete.strength: warn}
  - name: gravity key with 60 mm of cover
    design: gravity
    with: {key: {depth: 0.3, width: 0.4, offset: 0.6}, bars.key: {size: D13, spacing: 250, cover_to_center: 66.35}}
    items: {cover.key: pass}
  - name: gravity key with 59.65 mm of cover
    design: gravity
    with: {key: {depth: 0.3, width: 0.4, offset: 0.6}, bars.key: {size: D13, spacing: 250, cover_to_center: 66}}
    items: {cover.key: warn}

  # A leaning wall.
  - {name: leaning scope.height at 8, design: leaning, with: {wall: {height: 8}}, items: {scope.height: pass, freeboard: not_applicable}}
  - name: an upright back has a gravity wall's limits
    # (3 − 1.2)/6 − 0.3 = 0.
    design: leaning
    with: {wall: {front_batter: 0.3}, backfill: {freeboard: 0.99}}
    items: {scope.height: {status: fail, limit: 5}, freeboard: fail}
  - name: and may meet them
    design: leaning
    with: {wall: {height: 5, front_batter: 0.3}}
    items: {scope.height: {status: pass, limit: 5}, freeboard: pass}
  - {name: leaning scope.height at 8.01, design: leaning, with: {wall: {height: 8.01}}, items: {scope.height: fail}}
  - {name: leaning crest at 0.5, design: leaning, with: {wall: {top_width: 0.5}}, items: {crest: pass}}
  - {name: leaning crest at 0.49, design: leaning, with: {wall: {top_width: 0.49}}, items: {crest: fail}}
  - {name: leaning embedment at 0.5, design: leaning, with: {wall: {embedment: 0.5}}, items: {embedment: pass}}
  - {name: leaning embedment at 0.49, design: leaning, with: {wall: {embedment: 0.49}}, items: {embedment: warn}}
  - {name: leaning fence.height at 2, design: leaning, with: {fence: {height: 2}}, items: {fence.height: pass}}
  - {name: leaning fence.height at 1.99, design: leaning, with: {fence: {height: 1.99}}, items: {fence.height: fail}}
  - {name: leaning batter at 0.3, design: leaning, with: {wall: {front_batter: 0.3}}, items: {batter: pass}}
  - {name: leaning batter at 0.29, design: leaning, with: {wall: {front_batter: 0.29}}, items: {batter: fail}}
  - {name: leaning batter at 0.6, design: leaning, with: {wall: {front_batter: 0.6}}, items: {batter: pass}}
  - {name: leaning batter at 0.61, design: leaning, with: {wall: {front_batter: 0.61}}, items: {batter: fail}}
  - name: leaning debris.freeboard at 1
    design: leaning
    with: {backfill: {freeboard: 1}}
    items: {debris.freeboard: pass}
  - name: leaning debris.freeboard at 0.99
    design: leaning
    with: {backfill: {freeboard: 0.99}}
    items: {debris.freeboard: fail}
  - name: leaning drainage.diameter at 75
    design: leaning
    with: {drainage: {outer_diameter: 75}}
    items: {drainage.diameter: pass}
  - name: leaning drainage.diameter at 74
    design: leaning
    with: {drainage: {outer_diameter: 74}}
    items: {drainage.diameter: fail}
  - name: leaning drainage.area at 3
    design: leaning
    with: {drainage: {area_per_hole: 3}}
    items: {drainage.area: pass}
  - name: leaning drainage.area at 3.01
    design: leaning
    with: {drainage: {area_per_hole: 3.01}}
    items: {drainage.area: warn}
  - {name: leaning joints at 20, design: leaning, with: {wall: {joint_spacing: 20}}, items: {joints: pass}}
  - {name: leaning joints at 20.1, design: leaning, with: {wall: {joint_spacing: 20.1}}, items: {joints: warn}}
  - {name: leaning surcharge at 10, design: leaning, with: {backfill: {surcharge: 10}}, items: {surcharge: pass}}
  - {name: leaning surcharge at 9.9, design: leaning, with: {backfill: {surcharge: 9.9}}, items: {surcharge: fail}}
  - name: leaning concrete.strength at 18
    design: leaning
    with: {concrete: {strength: 18}}
    items: {concrete.strength: pass}
  - name: leaning concrete.strength at 17.9
    design: leaning
    with: {concrete: {strength: 17.9}}
    items: {concrete.strength: warn}
  - name: leaning key with 60 mm of cover
    design: leaning
    with: {key: {depth: 0.3, width: 0.4, offset: 0.6}, bars.key: {size: D13, spacing: 250, cover_to_center: 66.35}}
    items: {cover.key: pass}
  - name: leaning key with 59.65 mm of cover
    design: leaning
    with: {key: {depth: 0.3, width: 0.4, offset: 0.6}, bars.key: {size: D13, spacing: 250, cover_to_center: 66}}
    items: {cover.key: warn}

  # A frame's foundation.
  - {name: foundation scope.height at 5, design: foundation, with: {wall: {height: 5}}, items: {scope.height: pass}}
  - name: foundation scope.height at 5.01
    design: foundation
    with: {wall: {height: 5.01}}
    items: {scope.height: fail}
  - {name: foundation embedment at 0.3, design: foundation, with: {wall: {embedment: 0.3}}, items: {embedment: pass}}
  - {name: foundation embedment at 0.29, design: foundation, with: {wall: {embedment: 0.29}}, items: {embedment: warn}}
  - name: on rock it needs no embedment
    design: foundation
    with: {wall: {embedment: 0.1}, foundation: {soil: rock}}
    items: {embedment: not_applicable}
  - name: foundation drainage.diameter at 75
    design: foundation
    with: {drainage: {outer_diameter: 75}}
    items: {drainage.diameter: pass}
  - name: foundation drainage.diameter at 74
    design: foundation
    with: {drainage: {outer_diameter: 74}}
    items: {drainage.diameter: fail}
  - name: foundation drainage.area at 3
    design: foundation
    with: {drainage: {area_per_hole: 3}}
    items: {drainage.area: pass}
  - name: foundation drainage.area at 3.01
    design: foundation
    with: {drainage: {area_per_hole: 3.01}}
    items: {drainage.area: warn}
  - {name: foundation joints at 20, design: foundation, with: {wall: {joint_spacing: 20}}, items: {joints: pass}}
  - {name: foundation joints at 20.1, design: foundation, with: {wall: {joint_spacing: 20.1}}, items: {joints: warn}}
  - {name: foundation surcharge at 10, design: foundation, with: {backfill: {surcharge: 10}}, items: {surcharge: pass}}
  - name: foundation surcharge at 9.9
    design: foundation
    with: {backfill: {surcharge: 9.9}}
    items: {surcharge: fail}
  - name: foundation concrete.strength at 18
    design: foundation
    with: {concrete: {strength: 18}}
    items: {concrete.strength: pass}
  - name: foundation concrete.strength at 17.9
    design: foundation
    with: {concrete: {strength: 17.9}}
    items: {concrete.strength: warn}
  - name: foundation key with 60 mm of cover
    design: foundation
    with: {key: {depth: 0.3, width: 0.4, offset: 0.6}, bars.key: {size: D13, spacing: 250, cover_to_center: 66.35}}
    items: {cover.key: pass}
  - name: foundation key with 59.65 mm of cover
    design: foundation
    with: {key: {depth: 0.3, width: 0.4, offset: 0.6}, bars.key: {size: D13, spacing: 250, cover_to_center: 66}}
    items: {cover.key: warn}

  # When the items apply.
  - name: no slope above needs no fence
    design: gravity
    with: {debris: null, fence: null}
    items: {fence.height: not_applicable}
  - name: a remaining slope needs one
    design: gravity
    with: {debris: null, fence: null, backfill: {remaining_slope: 2}}
    items: {fence.height: fail}
  - name: no live load is allowed
    design: gravity
    with: {backfill: {surcharge: 0}}
    items: {surcharge: not_applicable}
  - name: an inside diameter stands in for the outside
    design: gravity
    with: {drainage: {outer_diameter: null, hole_diameter: 75}}
    items: {drainage.diameter: pass}
  - name: a smaller bore says nothing of the outside
    design: gravity
    with: {drainage: {outer_diameter: null, hole_diameter: 67}}
    verdict: incomplete
    items: {drainage.diameter: unknown}
  - name: no holes at all fail
    design: gravity
    with: {drainage: {outer_diameter: null, hole_diameter: 0}}
    items: {drainage.diameter: fail}
  - name: weep holes are not assumed
    design: gravity
    with: {drainage: null}
    verdict: incomplete
    items: {drainage.diameter: unknown}
  - name: a slope in front has no method
    design: gravity
    with: {front_slope: {soil: fill, height: 3, distance: 4}}
    verdict: incomplete
    items: {site: unknown}
  - {name: nor a channel deeper than the base, design: gravity, with: {channel: {depth: 0.51}}, items: {site: unknown}}
  - name: one as deep as the base is harmless
    design: gravity
    with: {channel: {depth: 0.5}}
    items: {site: not_applicable}
  - name: what is left for review on soil
    design: gravity
    items:
      drainage.layer: review
      siting: review
      foundation.soft_ground: review
      foundation.rock_backfill: not_applicable
  - name: and on rock
    design: gravity
    with: {foundation: {soil: rock}}
    items: {foundation.soft_ground: not_applicable, foundation.rock_backfill: review}

  # 表7-9(2): σck/4 up to 5.5, σck/80 up to 0.3, and σck/100 + 0.15.
  - name: σck = 18
    design: gravity
    with: {concrete: {strength: 18}}
    values: {limits.compression: 4.5, limits.tension: 0.225, limits.shear: 0.33}
  - name: σck = 21
    design: gravity
    with: {concrete: {strength: 21}}
    values: {limits.compression: 5.25, limits.tension: 0.2625, limits.shear: 0.36}
  - name: σck = 22
    design: gravity
    with: {concrete: {strength: 22}}
    values: {limits.compression: 5.5, limits.tension: 0.275, limits.shear: 0.37}
  - name: σck = 23
    design: gravity
    with: {concrete: {strength: 23}}
    values: {limits.compression: 5.5, limits.tension: 0.2875, limits.shear: 0.38}
  - name: σck = 24
    design: gravity
    with: {concrete: {strength: 24}}
    values: {limits.compression: 5.5, limits.tension: 0.3, limits.shear: 0.39}
  - name: σck = 25
    design: gravity
    with: {concrete: {strength: 25}}
    values: {limits.compression: 5.5, limits.tension: 0.3, limits.shear: 0.4}
