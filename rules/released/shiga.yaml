# The names that rules/shiga/ had in format 1, which a profile may read or replace. Never edit this file.
names:
  - structures: cast_frame
    values: frame.leans limits.strength limits.tension
    checks: concrete.strength cover foundation method span
  - structures: concrete_wall
    places: overall_normal=slip_case overall_seismic=slip_case
  - structures: crib
    checks: scope.crib_height
  - structures: frame_foundation
    values: frame.axial_force frame.pushed frame.resistance frame.seat frame.unit_weight frame.whole_weight
      ground.endless ground.is_embankment
    places: face.by_n_value=angle_from_n_value
    checks: crest debris embedment frame.ground frame.overall_stability frame.thrust
  - structures: gravity
    checks: crest embedment fence.height freeboard
  - structures: gravity frame_foundation
    values: limits.height
  - structures: gravity leaning
    values: collapse.fitted_width collapse.volume collapse.width collapses flow.height flow.relief
      flow.standard.concentration flow.standard.density flow.standard.drag flow.standard.specific_gravity
      flow.usual_height ground.endless ground.is_embankment heap.wall_friction pocket.is_standard steep_slope.cover
      steep_slope.foot_distance steep_slope.foot_height steep_slope.is_weighed steep_slope.on_wedge steep_slope.over_cut
      steep_slope.slides_on_cut steep_slope.within_reach
    checks: capture debris.constants debris.freeboard debris.shallow_collapse debris.slope_on_wedge debris.slope_weight
      debris.sloping_deposit debris.wide_collapse fence.members impossible.remaining_slope
    places: debris_working=debris_sheet deposit=deposit_case impact=impact_case
  - structures: leaning
    values: leaning.leans leaning.supported limits.eccentricity.leaning limits.height
    checks: batter construction_joints crest embedment fence.height freeboard
    places: unloaded=unloaded_case
  - structures: masonry
    checks: scope.height scope.usual_height
  - structures: masonry crib
    checks: scope.use stability
  - structures: masonry crib frame_foundation
    checks: landslide
  - structures: plain_wall
    values: backfill_angles base_adhesion base_angle base_friction bearing.by_ground bearing.by_n_value
      bearing.by_strength bearing.by_tests bearing.has_n_value bearing.has_strength bearing.soil bearing_by_n_value
      bearing_by_strength bearing_grounds body.step debris_soils earth.face_friction earth.friction earth.method
      earth.surcharge_arm foundation.has_angle foundation.is_rock foundation.is_soil ground.berm ground.freeboard
      ground.rise ground.slope ground.whole_rise ground_friction heel.loaded_width limits.bearing.normal
      limits.bearing.short limits.compression limits.cover.base limits.eccentricity.deposit limits.eccentricity.impact
      limits.eccentricity.normal limits.eccentricity.seismic limits.friction limits.shear limits.sliding.deposit
      limits.sliding.impact limits.sliding.normal limits.sliding.seismic limits.surcharge limits.tables_height
      limits.tension limits.tested_friction limits.ultimate.deposit limits.ultimate.impact limits.ultimate.normal
      limits.ultimate.seismic limits.weep_area limits.weep_pipe seismic.needed soil_weights stresses.long.factor
      stresses.short.factor toe.soil_depth topsoil.angle topsoil.falls trial.first trial.last trial.step
      water.unit_weight
    checks: backfill.clay backfill.cut backfill.n_value concrete.strength drainage.layer foundation.bearing_pair
      foundation.estimate foundation.piles foundation.rock_backfill foundation.soft_ground impossible.rock_and_soil
      joints key.effect scope.height site siting slope_above surcharge upper_wall.clearance
    places: backfill.by_n_value=angle_from_n_value foundation.by_n_value=angle_from_n_value normal=normal_case
      seismic=seismic_case
  - structures: plain_wall facing
    checks: drainage.area drainage.diameter impossible.weep_pipe
  - structures: plain_wall shotcrete
    values: drainage.needed
  - structures: plain_wall slope
    values: ground_types limits.seismic_coefficient seismic.has_ground seismic.layer_velocity seismic.layers_type
      seismic.layers_value seismic.motion seismic.period seismic.softest_value seismic.standard_value
      seismic.zone_factor standard_coefficients
  - structures: precast_frame
    values: frame.steel_strength limits.axial_force limits.tension steel.yield_stress steel_yield
    checks: connections cover foundation high_face partitions scope.height scope.slope scope.stable upright.axial
  - structures: precast_frame cast_frame
    values: limits.bond limits.compression limits.plain_shear limits.shear limits.steel reinforced_stresses
      steel.severe_exposure steel_stresses
  - structures: shotcrete
    checks: anchor_pins.density anchor_pins.diameter anchor_pins.length auxiliary_pins.density auxiliary_pins.diameter
      auxiliary_pins.length bars edges environment gauge_pins joints material mesh scope.climate scope.ground
      scope.stable seepage thickness
    values: face.takes_concrete limits.thickness limits.weep_area limits.weep_pipe
  - structures: slope
    places: normal=slip_case seismic=seismic_slip
  - structures: slope concrete_wall
    places: present=slip_factor
    values: back_analysis.by_cohesion back_analysis.by_friction back_analysis.cohesion back_analysis.friction
      back_analysis.friction_angle back_analysis.lengths back_analysis.normals limits.slip.normal limits.slip.seismic
      slip_strength.cohesion slip_strength.friction
    checks: back_analysis.cohesion_found back_analysis.factor back_analysis.friction_found impossible.back_analysis
      slip.method
  - structures: slope_frame
    values: drainage.needed face.is_soil face_friction infill.friction infill.sealed infill.suits_slope limits.weep_area
      limits.weep_pipe modular_ratio stresses.long.factor
    checks: infill.bags infill.retention infill.seepage infill.slope infill.vegetation infill.weathering
  - structures: sprayed_frame
    values: face.is_mild limits.bond limits.compression limits.plain_shear limits.shear limits.span limits.steel
      limits.tension limits.water_cement slide.counts
    checks: concrete.strength cover form_wire mix.cement mix.water_cement section slide.size workmanship
  - structures: sprayed_frame cast_frame
    values: factor_gains slide.gain
    checks: anchors
  - block: angle_from_n_value
    structures: plain_wall
    values: angle n_value
  - block: any_case
    structures: plain_wall
    include: bearing eccentricity loads members sliding
  - block: base_forces
    structures: plain_wall
    values: heel_moment heel_shear
  - block: bearing
    structures: plain_wall
    values: allowed_bearing limit.ultimate
    checks: bearing
  - block: coefficient_checks
    structures: plain_wall slope
    checks: coefficient ground
  - block: crest_loads
    structures: frame_foundation
    values: crest.horizontal crest.moment crest.vertical crest.vertical_moment frame_load frame_spread
  - block: crest_loads
    structures: gravity leaning
    places: debris_deposit=deposit_load debris_impact=impact_load
    values: crest.horizontal crest.moment crest.vertical crest.vertical_moment slide_excess slide_force top_force
      top_moment
  - block: crest_loads
    structures: wall
  - block: deposit_case
    structures: plain_wall
    include: any_case
  - block: impact_case
    structures: plain_wall
    include: any_case
    checks: sliding sliding_on_friction
  - block: loads
    structures: gravity leaning
    values: load.deposit load.impact
  - block: loads
    structures: plain_wall
    values: heel_surcharge heel_surcharge_arm
  - block: normal_case
    structures: leaning
    include: tipping_back
  - block: normal_case
    structures: plain_wall
    include: any_case
  - block: reinforced_section
    structures: slope_frame
    values: shear_depth steel_limit
    checks: bond steel
  - block: seismic_case
    structures: plain_wall
    include: any_case coefficient_checks
  - block: seismic_slip
    structures: slope concrete_wall
    include: coefficient_checks slip_case
  - block: sliding
    structures: plain_wall
    values: friction_factor resistance
    checks: sliding_on_friction
  - block: slip_case
    structures: slope concrete_wall
    values: needed_force neediest.objective planned
    places: neediest=slip_search
  - block: slip_factor
    structures: slope concrete_wall
  - block: slip_search
    structures: slope concrete_wall
    values: planned shortfall
  - block: thrust
    structures: plain_wall
    values: by_table
  - block: tipping_back
    structures: leaning
    values: allowed_offset
    checks: eccentricity
  - block: unloaded_case
    structures: leaning
    include: bearing eccentricity loads tipping_back
    places: body=plain_body
