# Figures for the debris that depart from the guideline's (第7章 1.5(2), 表7-5 and 表7-13).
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
  - name: the guideline's own figures need no review
    design: wall
    with: {debris: {collapse_depth: 2, friction_angle: 35, deposit_angle: 0, density: 1.8, drag: 0.025}}
    items:
      debris.shallow_collapse: not_applicable
      debris.constants: not_applicable
      debris.wide_collapse: not_applicable
      debris.sloping_deposit: not_applicable
  - name: a collapse under 2 m deep
    design: wall
    with: {debris: {collapse_depth: 1.99}}
    items: {debris.shallow_collapse: review}
  - name: another density
    design: wall
    with: {debris: {density: 1.7}}
    items: {debris.constants: review}
  - name: another specific gravity
    design: wall
    with: {debris: {specific_gravity: 2.7}}
    items: {debris.constants: review}
  - name: another concentration
    design: wall
    with: {debris: {concentration: 0.6}}
    items: {debris.constants: review}
  - name: another drag
    design: wall
    with: {debris: {drag: 0.03}}
    items: {debris.constants: review}
  - name: a friction angle over 35°
    design: wall
    with: {debris: {friction_angle: 35.1}}
    items: {debris.constants: review}
  - name: a sloping deposit
    design: wall
    with: {debris: {deposit_angle: 1}}
    items: {debris.sloping_deposit: review}
  - name: a width within the curve
    # 3.94×150^0.336 = 21.216.
    design: wall
    with: {debris: {width: 21.2}}
    items: {debris.wide_collapse: not_applicable}
  - name: a wider one
    design: wall
    with: {debris: {width: 21.3}}
    items: {debris.wide_collapse: review}
  - name: the table's own rounding
    # 3.94×40^0.336 = 13.608.
    design: wall
    with: {debris: {volume: 40, width: 14}}
    items: {debris.wide_collapse: not_applicable}

  # Below a slope of 8 m, 40/14 m² settles 0.8118 m deep (debris_force.yaml).
  - name: the table's volume written out still lowers the flow
    design: wall
    with: {debris: {slope_height: 8, volume: 40, width: 14}}
    values: {flow.height: 0.8118}
  - name: a smaller volume does not
    design: wall
    with: {debris: {slope_height: 8, volume: 10}}
    values: {flow.height: 1}
  - name: nor a wider collapse
    design: wall
    with: {debris: {slope_height: 8, width: 50}}
    values: {flow.height: 1}
  - name: nor a sloping deposit
    design: wall
    with: {debris: {slope_height: 8, deposit_angle: 10}}
    values: {flow.height: 1}
  - name: nor a slope below the table
    design: wall
    with: {debris: {slope_height: 4, volume: 10}}
    values: {flow.height: 1}
