# The names that rules/tokyo/ had in format 1, which a profile may read or replace. Never edit this file.
names:
  - structures: cantilever plain_wall
    values: ribs.outer_bars_unstated
  - structures: concrete_wall
    values: concrete_stresses earth.face_friction earth.method earth.surcharge_arm has.earthquake_case key.cohesion
      key.friction key.has_method key.tested key.trial_friction limits.bearing.normal limits.bearing.seismic
      limits.cover.base limits.cover.stem limits.eccentricity.normal limits.eccentricity.seismic
      limits.key.greatest_depth limits.key.least_depth limits.key.zone limits.overturning.normal
      limits.overturning.seismic limits.seismic_coefficient limits.sliding.normal limits.sliding.seismic
      limits.sliding_without_key modular_ratio stresses.long.steel stresses.seismic.factor stresses.seismic.steel
      stresses.seismic.thick_steel toe.soil_depth trial.first trial.last trial.step
    checks: cover.outer_bars key.full_friction key.inspection
    places: key=key_proportions seismic=seismic_case
  - structures: concrete_wall certified_precast
    values: seismic.tall
  - structures: counterfort
    values: ribs.outer_bars_unstated
  - structures: evacuation_plan
    checks: all_hours documents drills equipment guidance information inspection roles route route_hazards shelter timed
      trigger
    values: plan.all_hours plan.drills plan.equipment plan.guidance plan.information plan.inspection plan.own_home
      plan.roles plan.route plan.route_hazards plan.shelter plan.timed plan.trigger
  - structures: hollow_block
    values: block.low
    checks: block.courses block.heavy block.level block.section construction
  - structures: reinforced_wall
    values: limits.compression limits.shear
  - structures: slope
    values: limits.study.angle limits.study.area limits.study.height limits.study.sidehill_height study.demanded
  - structures: slope concrete_wall
    values: limits.slip.coefficient limits.slip.seismic limits.slip.zone
  - block: key_member
    structures: concrete_wall
    places: before_key=pressure_between key=key_section
    values: key_force
  - block: key_section
    structures: concrete_wall
    include: reinforced_section
    values: required_area shear_depth
    checks: area
  - block: members
    structures: cantilever
    values: heel_design_moment
  - block: members
    structures: concrete_wall
  - block: normal_case
    structures: concrete_wall
    include: eccentricity key_member sliding_without_key
  - block: overturning
    structures: concrete_wall
    values: overturning_factor
  - block: reinforced_section
    structures: concrete_wall
    values: shear_depth
  - block: seismic_case
    structures: concrete_wall
    include: bearing eccentricity key_member loads members overturning sliding
    checks: coefficient
  - block: sliding
    structures: concrete_wall
    values: resistance
  - block: sliding_without_key
    structures: concrete_wall
    values: keyless_factor
  - block: slip_factor
    structures: slope concrete_wall
  - block: steel_limit
    structures: concrete_wall
