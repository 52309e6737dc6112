# The names that rules/hirakata/ had in format 1, which a profile may read or replace. Never edit this file.
names:
  - structures: concrete_wall
    values: base_friction bearing_factors bearing_soil.above bearing_soil.below bearing_soil.buoyancy
      bearing_soil.cohesion bearing_soil.depth bearing_soil.friction bearing_soil.nc bearing_soil.ngamma bearing_soil.nq
      earth.by_n_value earth.coulomb_holds earth.face_friction earth.has_angle earth.levelled earth.surcharge_arm
      earth.table_coefficient earth.table_holds earth.table_surcharge fill_soils foundation.bearing_method
      foundation.by_angle foundation.by_cohesion foundation.by_n_value foundation.by_table foundation.clayey
      foundation.estimated_angle foundation.friction_cap foundation.lowest_cap foundation.plate_bearing
      foundation.plate_factor foundation.saturated foundation.sounding_bearing foundation.untested_friction
      friction_caps ground.slope ground.surcharge has.earthquake_case key.has_method key.reach key.soil_angle
      least_surcharges limits.bearing.large limits.bearing.normal limits.eccentricity.large limits.eccentricity.normal
      limits.embedment limits.height limits.key.greatest_depth limits.key.least_depth limits.key.zone
      limits.overturning.large limits.overturning.normal limits.seismic_coefficient limits.sliding.large
      limits.sliding.normal limits.sliding_without_key limits.slip.normal limits.surcharge limits.top_bar_depth
      limits.ultimate_factor passive.counts passive.force plate_factors seismic.applies seismic.medium_coefficient
      steel.short_term steel_stresses stresses.long.factor stresses.long.steel stresses.short.factor
      stresses.short.steel stresses.short.thick_steel stresses.ultimate.factor stresses.ultimate.steel
      stresses.ultimate.thick_steel
    checks: backfill.class_1 backfill.estimate backfill.mixed_constants backfill.steep_slope embedment
      foundation.class_1 foundation.estimate foundation.improvement foundation.settlement foundation.tests
      passive.conditions scope.height seismic.coefficient seismic.site surcharge water.lowering
    places: key=key_proportions large_inertia=large_earthquake large_pressure=large_pressure
      medium_inertia=medium_earthquake medium_pressure=medium_pressure
  - structures: concrete_wall certified_precast
    values: seismic.tall
  - structures: concrete_wall masonry
    checks: front_slope.embedment front_slope.setback front_slope.survey survey upper_wall.separation
    values: cliff_angles front_slope.angle ground.given_run has.site_rules has.upper_load site.embedment
      upper_wall.apart upper_wall.beyond_heel upper_wall.exposed upper_wall.line_angle upper_wall.toe_level wall.buried
    places: two_tier=two_tier
  - structures: gravity
    values: limits.body_tension
  - structures: leaning
    values: body.step limits.body_tension
    places: thrust_line=thrust_line
    checks: thrust_line.back thrust_line.front
  - structures: masonry
    values: has.two_tier_rules limits.masonry.top_width masonry.design_height upper_wall.embedment_share
      upper_wall.least_embedment
  - structures: reinforced_wall
    checks: workmanship
  - structures: slope
    values: limits.slip.normal limits.study.angle limits.study.area limits.study.height limits.study.sidehill_height
      study.demanded
  - structures: slope concrete_wall
    values: limits.slip.coefficient limits.slip.seismic
    checks: total_stress_water
  - block: bearing
    structures: concrete_wall
    include: bearing_capacity
    values: found_bearing long_term_bearing
  - block: key_member
    structures: concrete_wall
    include: key_resistance
    places: key=reinforced_section
  - block: key_resistance
    structures: concrete_wall
    places: before_key=pressure_between
    values: key_force key_pressure
  - block: large_earthquake
    structures: concrete_wall
    include: bearing eccentricity medium_earthquake overturning sliding
    values: adhesion_share
  - block: large_pressure
    structures: concrete_wall
    include: large_earthquake seismic_friction
  - block: loads
    structures: concrete_wall
    values: load.surcharge
  - block: medium_earthquake
    structures: concrete_wall
    include: key_member loads members
    values: load.fence
  - block: medium_pressure
    structures: concrete_wall
    include: medium_earthquake seismic_friction
  - block: normal_case
    structures: concrete_wall
    include: eccentricity key_member sliding_without_key
  - block: seismic_friction
    structures: concrete_wall
    values: load.face_friction
  - block: seismic_friction
    structures: reinforced_wall
    values: load.plane_friction load.tilted_slope load.turn
  - block: sliding
    structures: concrete_wall
    include: key_resistance
    values: adhesion_share base_resistance resistance
  - block: slip_factor
    structures: slope concrete_wall
  - block: steel_limit
    structures: concrete_wall
  - block: two_tier
    structures: concrete_wall
    checks: embedment
  - block: two_tier
    structures: concrete_wall masonry
    checks: position
  - block: two_tier
    structures: masonry
    checks: embedment
  - block: two_tier
    structures: reinforced_wall
    checks: behind_heel
