# What stands over the heel of a catch wall in each case (第7章 表7-12). W = 245.03 at x = 1.897, and the heel is 1 m long.
# The deposit is that of debris_pocket.yaml: hd = 1.7372, qd = 29.53 and Pd = 7.63.
designs:
  wall:
    structure: gravity
    wall: {height: 5, embedment: 0.5, top_width: 0.8, bottom_width: 2.9, front_batter: 0.5, joint_spacing: 10}
    base: {width: 3.9, thickness: 0.8, toe: 0}
    concrete: {strength: 18}
    backfill: {unit_weight: 19, friction_angle: 30, surcharge: 10, freeboard: 1.5}
    foundation: {friction: 0.6, allowable_bearing: 200}
    fence: {height: 2}
    debris: {slope_height: 22, slope_angle: 38, distance: 3, unit_weight: 17, friction_angle: 30}
    seismic: {importance: important, ground_type: II}
    drainage: {outer_diameter: 76, area_per_hole: 3}
tests:
  - name: the ground bears the soil and surcharge over the heel
    # V = 260.42 and Mr − Mo = 460.10 give 85.59. With 19×2.7 + 10 = 61.3 at x = 3.4 they give 98.73.
    design: wall
    items: {normal.bearing: {status: pass, value: 98.734}}
  - name: and fails by them
    design: wall
    with: {foundation: {allowable_bearing: 90}}
    items: {normal.bearing: fail}
  - name: the deposit loads the heel
    # V = 269.98 and Mr − Mo = 436.31. The heel carries 51.3 + 29.53 + 18, and has 51.90 to 33.67 under it.
    design: wall
    items: {deposit.bearing: {value: 104.79}}
    values: {deposit.heel_shear: 56.049, deposit.heel_moment: 29.544}
  - name: the live load is off it under the impact
    design: wall
    values: {normal.above.surcharge: 0, impact.above.surcharge: -10}
