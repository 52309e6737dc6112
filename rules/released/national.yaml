# The names that rules/national/ had in format 1, which a profile may read or replace. Never edit this file.
names:
  - structures: certified_precast
    checks: catalogue.bearing catalogue.conditions catalogue.declared_scope catalogue.height catalogue.scope
      catalogue.surcharge embedment
    values: seismic.tall
  - structures: concrete_wall
    checks: backfill.cut backfill.mixed_constants backfill.table_use concrete.strength foundation.own_friction
      key.effect overall.limits slope_above
    values: class_angles earth.coulomb_holds earth.face_friction earth.friction earth.has_angle earth.method
      earth.surcharge_arm earth.table_coefficient earth.table_holds earth.table_surcharge earth.table_weight fill_soils
      ground.too_steep limits.bearing.normal limits.bond.other limits.bond.round limits.bond.top limits.compression
      limits.cover.base limits.cover.stem limits.overturning.normal limits.shear limits.sliding.normal limits.tension
      limits.thick_bar limits.top_bar_depth modular_ratio slip_coefficient steel.long_term steel.strength steel_grades
      stresses.long.factor stresses.long.steel stresses.long.thick_steel trial.first trial.last trial.step
    places: normal=normal_case overall_normal=slip_case overall_seismic=slip_case
  - structures: concrete_wall certified_precast
    values: foundation.above_table foundation.by_table foundation.class_friction foundation.has_strength
      foundation.named_clay foundation.stated_bearing ground_friction key.has_method limits.ultimate_factor
      presumptive_bearing
    checks: foundation.improvement foundation.liquefaction foundation.piles foundation.table_use
  - structures: concrete_wall masonry
    checks: drainage.area drainage.diameter drainage.layer earthwork workmanship
    values: limits.drainage.area limits.drainage.diameter
  - structures: concrete_wall masonry certified_precast
    values: site.undermining
  - structures: concrete_wall masonry certified_precast hollow_block
    values: has.earthquake_case has.site_rules
    checks: channel debris earthquake landslide site
  - structures: cut_slope
    values: cut.cliff_height cut.steep_height cut.united cut.upper_cliff_height cut_angles limits.cliff_angle
      limits.cut_height limits.steep_height
    places: cut.face=bare_face cut.upper_face=bare_face
    checks: cut.fill cut.protection
  - structures: hollow_block
    values: site.undermining
  - structures: masonry
    values: limits.embedment limits.masonry.bottom_width limits.masonry.top_width masonry.design_height
      masonry.embedment_share masonry.least_embedment masonry.least_top masonry_grounds masonry_heights masonry_sections
    checks: embedment masonry.angle masonry.backing masonry.bottom_width masonry.bulging masonry.height
      masonry.top_width masonry.unit_depth
  - structures: masonry certified_precast
    values: wall.buried
  - structures: masonry certified_precast hollow_block
    values: has.fence_load has.further_load has.slope_above has.two_tier_rules
  - structures: masonry hollow_block
    values: limits.section_surcharge
    checks: section.loads
  - structures: plain_wall
    checks: surcharge.permanence
    values: body.step
  - structures: reinforced_wall
    checks: strip.permanence
  - structures: slope
    values: study.by_order study.demanded
    checks: study study.strengths
    places: normal=slip_case seismic=seismic_slip
  - structures: slope concrete_wall
    values: limits.slip.coefficient limits.slip.normal limits.slip.seismic
    checks: back_analysis
  - structures: unfit_wall
    checks: construction
  - structures: wall
    values: water.unit_weight
  - block: bare_face
    structures: cut_slope
    values: cliff_height slope steep_height steepest
    checks: angle
  - block: bearing
    structures: concrete_wall certified_precast
    values: long_term_bearing
  - block: normal_case
    structures: concrete_wall
    include: bearing loads members overturning sliding
  - block: reinforced_section
    structures: concrete_wall
    values: bond_limit
  - block: seismic_slip
    structures: slope
    include: slip_case
    checks: coefficient
  - block: steel_limit
    structures: concrete_wall
