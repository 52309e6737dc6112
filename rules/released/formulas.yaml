# The names that formulas/ had in format 1, which a profile may read or replace. Never edit this file.
structures:
  cantilever: cantilever concrete_wall reinforced_wall wall
  cast_frame: cast_frame facing frame slope_frame
  certified_precast: certified_precast wall
  counterfort: concrete_wall counterfort reinforced_wall wall
  crib: crib wall
  cut_slope: cut_slope
  dry_stone: dry_stone unfit_wall wall
  frame_foundation: concrete_wall frame frame_foundation plain_wall wall
  gravity: concrete_wall gravity plain_wall wall
  hollow_block: hollow_block unfit_wall wall
  leaning: concrete_wall leaning plain_wall wall
  masonry: masonry wall
  precast_frame: facing frame precast_frame slope_frame
  shotcrete: facing shotcrete
  slope: slope
  sprayed_frame: facing frame slope_frame sprayed_frame
  stacked: stacked unfit_wall wall
names:
  - structures: cantilever
    checks: impossible.stem_upper stem.crest
    values: crest.stress_ratio drawing.bars.stem.upper ribs.height_moment ribs.moment ribs.weight stem.thinnest_at_bars
    places: crest.main_bars=crest_section crest.upper_bars=crest_section impossible.upper_bars=bars_inside
  - structures: certified_precast
    values: catalogue.bearing catalogue.covers_site catalogue.embedment catalogue.height catalogue.surcharge
  - structures: certified_precast crib unfit_wall
    values: drawing.embedment drawing.face drawing.front_surface drawing.height drawing.in_front drawing.remark
      drawing.soil drawing.surface
  - structures: concrete_wall
    checks: impossible.freeboard impossible.ground_behind impossible.ground_in_front impossible.key_under_base
      impossible.saturated_weight overall.backfill overall.ground overall.loads overall.section_loads water.permanence
    values: base_angle base_friction dead.height_moment dead.moment dead.weight earth.table_coefficient
      earth.table_surcharge earth.table_weight has.water heel.column heel.column_moment heel.overburden heel.soil_depth
      heel.undercut heel.water_force heel.water_moment heel.water_weight heel.weight heel.weight_moment
      match.drawn_behind match.drawn_front match.drawn_top match.endless_level match.front match.level_behind
      match.reach match.section match.slope_top match.tolerance section section.back_edge section.back_level
      section.before_toe section.behind_heel section.body_inertia section.concrete_area section.key_back
      section.key_front section.key_level section.strip_end section.strip_load section.strip_start section.top_weight
      section.wall_center section.wall_excess section.wall_load section.wall_spread sheet.dimensions sheet.layers
      sheet.weights stem.thinnest stem.thinnest_above stem.upper_thickness terrain.lines.wall toe.soil_depth
      toe.water_force toe.water_moment toe.water_weight toe.weight uplift.end uplift.front uplift.gradient uplift.start
      water.gain water.horizontal water.horizontal_moment water.level water.vertical water.vertical_moment weights.base
      weights.concrete weights.concrete_height_moment weights.concrete_moment wet.height_moment wet.moment wet.weight
    places: cover=covers heel.before=overburden heel.soil=trapezoid heel.uplift=pressure_between
      impossible.key_bars=bars_inside toe.uplift=pressure_between uplift.whole=pressure_between
      water.over_heel=trapezoid water.over_toe=trapezoid weights.above=overburden weights.soil=trapezoid
      weights.stem=trapezoid
  - structures: concrete_wall masonry
    values: drawing.ground.behind drawing.ground.front_surface drawing.ground.in_front drawing.ground.surface
      drawing.ground.water drawing.ground.water_in_front drawing.outline.body drawing.outline.fence drawing.outline.key
      drawing.site.berm drawing.site.cut drawing.site.cut_angle drawing.site.freeboard drawing.site.slope
      drawing.site.soil drawing.site.strip drawing.site.strip_load drawing.site.surcharge drawing.site.upper_wall
      drawing.site.water drawing.site.water_in_front drawing.size.base_thickness drawing.size.base_width
      drawing.size.bottom_width drawing.size.embedment drawing.size.fence drawing.size.front_batter drawing.size.heel
      drawing.size.height drawing.size.key_depth drawing.size.key_offset drawing.size.key_width drawing.size.toe
      drawing.size.top_width ground.berm ground.endless ground.freeboard ground.level ground.plainly_loaded ground.rise
      ground.run ground.slope ground.start ground.surcharge ground.uniform has.cut has.strip has.upper_load sketch.berm
      sketch.crest_front sketch.far sketch.front sketch.near sketch.reach sketch.run sketch.slope sketch.strip_far
      sketch.strip_near sketch.top
  - structures: concrete_wall masonry certified_precast crib unfit_wall facing cut_slope
    values: sheet.section
  - structures: counterfort
    values: bars.counterfort.count bars.counterfort.spacing counterfort.bar_side_cover counterfort.depth
      counterfort.edge_cover counterfort.lean counterfort.per_layer counterfort.share counterfort.side_cover
      counterfort.spacing counterfort.span counterfort.thickness drawing.bars.counterfort drawing.outline.counterfort
      heel.support_deep panel_moments
    places: bars.counterfort=bars bars.heel_span=bars bars.heel_support=bars bars.stem_span=bars bars.stem_support=bars
      bars.tie=bars impossible.counterfort_bars=bars_inside impossible.heel_span=bars_inside
      impossible.heel_support=bars_inside impossible.stem_span=bars_inside impossible.stem_support=bars_inside
      ribs=trapezoid
    checks: bars.counterfort.fits_spacing impossible.counterfort_heel impossible.counterfort_spacing
  - structures: cut_slope
    values: cut.angle cut.exemption cut.height cut.soil cut.upper.angle cut.upper.berm cut.upper.height cut.with_fill
      drawing.angle drawing.berm drawing.height drawing.soil drawing.surface drawing.upper_angle drawing.upper_height
      sketch.crest sketch.top sketch.upper_crest sketch.upper_foot
  - structures: facing
    values: drawing.angle drawing.facing drawing.height drawing.no_height drawing.soil drawing.surface sketch.crest
      sketch.height sketch.out sketch.up
  - structures: facing frame
    values: face.angle face.batter face.drained face.friction_angle face.height face.length face.seepage face.soil
  - structures: frame
    values: frame.depth frame.pitch frame.span frame.unit_weight frame.weight frame.width infill.thickness
      infill.unit_weight infill.weight
    checks: impossible.frame_width
  - structures: frame_foundation
    values: face.cohesion face.n_value face.surface face.unconfined_strength frame.kind frame.thrust.angle
      frame.thrust.force
  - structures: hollow_block
    values: block.courses block.heavy
  - structures: masonry
    checks: impossible.rock_class
    values: masonry.face_angle masonry.large_blocks masonry.unit_depth reinforced
  - structures: plain_wall
    checks: impossible.berm impossible.deposit_angle impossible.deposit_repose impossible.extra_section
      impossible.ground_angle
    values: body.depths body.extra carried.height_moment carried.moment carried.weight drawing.ground.steep
      drawing.ground.steep_surface drawing.steep.distance drawing.steep.slope fence.standing flow.at_foot flow.decay
      flow.drag flow.force flow.grains flow.ground_angle flow.impact has.debris heap.angle heap.at_foot heap.face
      heap.fence_force heap.fence_pressure heap.flattest heap.greatest heap.on_slope heap.pressure heap.share
      heap.sliding heap.slope_thrust heap.surcharge heap.thrust heap.total heap.turn heap.weight limits.body_tension
      plane.berm plane.face plane.foot plane.height plane.run plane.start pocket.brim pocket.capacity pocket.closing
      pocket.debris pocket.depth pocket.free_depth pocket.height pocket.hump pocket.lost pocket.overhang pocket.thinning
      reinforced sketch.slope_end sketch.slope_rise wet.unit_weight
    places: flow.approach=overburden flow.on_ground=flow_drive flow.on_slope=flow_drive pocket.high=pocket_filling
      pocket.low=pocket_filling
  - structures: precast_frame
    values: bars.frame.total frame.partition_spacing
  - structures: reinforced_wall
    checks: impossible.crest_over_base
    values: carried.height_moment carried.moment carried.weight drawing.bars.heel.line drawing.bars.heel.note
      drawing.bars.key.line drawing.bars.key.note drawing.bars.stem.line drawing.bars.stem.note drawing.bars.toe.line
      drawing.bars.toe.note heel.deep plane.berm plane.face plane.foot plane.height plane.run plane.slope plane.start
      reinforced wet.unit_weight
    places: impossible.heel_bars=bars_inside impossible.stem_bars=bars_inside impossible.toe_bars=bars_inside
  - structures: shotcrete
    values: drawing.thickness face.severe_climate pins.gauge_density shotcrete.bars shotcrete.joint_spacing
      shotcrete.material shotcrete.mesh shotcrete.thickness sketch.cover
    places: pins.anchor=pin pins.auxiliary=pin
  - structures: shotcrete precast_frame
    values: face.stable
  - structures: slope
    values: fill.area fill.base_angle fill.hazardous_land fill.height fill.valley land_use section section.body_inertia
      sheet.terrain study.high_fill study.sidehill_fill study.valley_fill
  - structures: slope concrete_wall
    values: back_analysis.factor back_analysis.find bedrock flooded flooded.crossing ground has.section layers
      layers.cohesion layers.dynamic_strength layers.excess_pressure layers.excess_ratio layers.friction_angle
      layers.saturated_weight layers.top layers.unit_weight pore_water.unit_weight restraint.arm restraint.force
      restraint.tip.x restraint.tip.y section.crossing section.first_top section.left section.light_layers section.right
      section.stray_loads sketch.floor sketch.highest sketch.layer_x sketch.layer_y sketch.lowest slices.count
      slices.map slices.number slices.probe slip.center.x slip.center.y slip.line slip.radius slip_strength.cohesion
      slip_strength.friction stress surcharge_strips.end surcharge_strips.load surcharge_strips.start surcharges
      surcharges.end surcharges.load surcharges.start terrain.lines.ground terrain.lines.loads terrain.lines.restraint
      terrain.lines.rock terrain.lines.soil terrain.lines.tops terrain.lines.water terrain.notes.layers
      terrain.notes.loads water.table
    checks: impossible.circle impossible.crossing impossible.first_top impossible.line impossible.long_arm
      impossible.moment_center impossible.restraint_arm impossible.saturated_layer impossible.stray_load
      impossible.two_slips standing_water
    places: given_slip=slip_geometry
  - structures: slope_frame
    values: bars.frame.count drawing.frame frame.axial_force frame.cover frame.cross_load frame.downhill frame.friction
      infill.downhill infill.type reinforced sheet.weights sketch.cover
    places: bars.frame=bar cross_beam=beam impossible.frame_bars=bars_inside
  - structures: sprayed_frame
    values: frame.form_wire mix.cement mix.material mix.water_cement
  - structures: sprayed_frame cast_frame
    values: drawing.middle_note drawing.middle_slide drawing.shoulder_note drawing.shoulder_slide sheet.slide
      sketch.turn slide.angle slide.area slide.at_shoulder slide.depth slide.exit slide.force slide.length slide.moment
      slide.normal_force slide.outline slide.segment slide.shear_force slide.soil_weight slide.state slide.triangle
      slide.type slide.unit_weight slide.weight
    checks: impossible.slide_angle impossible.slide_depth impossible.slide_length
    places: upright=beam
  - structures: wall
    values: backfill.berm backfill.cut_angle backfill.cut_friction backfill.cut_stable backfill.freeboard
      backfill.friction_angle backfill.land_use backfill.masonry_class backfill.n_value backfill.remaining_slope
      backfill.saturated_weight backfill.slope_angle backfill.slope_height backfill.soil backfill.state
      backfill.surcharge backfill.topsoil backfill.unit_weight bars.stem_upper.depth base.bedded base.precast
      base.thickness base.toe base.width channel.depth debris.collapse_depth debris.concentration debris.density
      debris.deposit_angle debris.distance debris.drag debris.friction_angle debris.slope_angle debris.slope_friction
      debris.slope_height debris.soil debris.specific_gravity debris.unit_weight debris.volume debris.width drainage.mat
      fence.height fence.load footing.heel footing.thickness footing.toe footing.width foundation.adhesion
      foundation.allowable_bearing foundation.cohesion foundation.friction foundation.friction_angle
      foundation.gravel_bed foundation.ground foundation.masonry_class foundation.n_value foundation.on_rock
      foundation.plate.ground foundation.plate.ultimate_pressure foundation.plate.yield_pressure foundation.settles
      foundation.soil foundation.sounding.half_turns foundation.sounding.self_sinking foundation.submerged
      foundation.type foundation.ultimate_bearing foundation.unconfined_strength foundation.unit_weight
      foundation.unit_weight_above front_slope.distance front_slope.height front_slope.old_wall front_slope.soil
      has.footing has.heel has.key has.toe key.depth key.offset key.width landslide.force landslide.seismic_force
      on_ground passive.compacted passive.deep_enough passive.friction_angle passive.permanent seismic.required
      steep_slope_works stem.back stem.back_angle stem.back_batter stem.crest_back stem.height strip.load strip.offset
      strip.width upper_wall.base_width upper_wall.distance upper_wall.embedment upper_wall.height
      upper_wall.horizontal_load upper_wall.soil upper_wall.vertical_load wall.bottom_width wall.buried wall.embedment
      wall.exposed wall.extra_section wall.front_batter wall.height wall.joint_spacing wall.top_width water.behind
      water.front
    checks: foundation.stability impossible.base_thickness impossible.embedment impossible.stem_on_base
      impossible.upper_embedment impossible.water_behind impossible.water_front
    places: bars.heel=bars bars.key=bars bars.stem=bars bars.stem_upper=bars bars.toe=bars
  - structures: wall facing
    values: drainage.area_per_hole drainage.hole_diameter drainage.outer_diameter
  - structures: wall frame
    values: bar_sizes concrete.strength concrete.unit_weight steel.grade steel.smooth
  - structures: wall slope
    values: seismic.coefficient seismic.ground_type seismic.hard_to_restore seismic.importance seismic.layers
      seismic.layers.n_value seismic.layers.soil seismic.layers.thickness seismic.layers.velocity
  - block: above_section
    structures: concrete_wall
    include: crest_loads
    values: depth front inertia inertia_moment level load moment shear_force water_force width
    places: thrust=thrust upper=trapezoid
  - block: bar
    structures: wall frame
    values: bar_area bar_perimeter cover cover_to_center diameter inner_edge outer_diameter outer_size size smooth
    checks: fits_grade
  - block: bars
    structures: wall frame
    include: bar
    values: area perimeter spacing
    checks: fits_spacing
  - block: bars_inside
    structures: wall frame
    values: bars thickness
    checks: inside
  - block: base_forces
    structures: concrete_wall
    places: under_heel=pressure_between under_toe=pressure_between unfenced_toe=pressure_between
    values: heel_moment heel_shear heel_thrust toe_design_moment toe_moment toe_shear unfenced_toe_moment
  - block: beam
    structures: slope_frame
    values: breadth layer.area layer.cover_to_center layer.diameter layer.perimeter moment needs_bars plain_stress
      shear_force thickness
    checks: shear tension
    places: section=reinforced_section
  - block: bearing
    structures: concrete_wall
    values: limit.bearing long_term_bearing
    checks: bearing
  - block: bearing
    structures: plain_wall
    values: bearing_pressure
  - block: bearing
    structures: reinforced_wall
    values: bearing_pressure
  - block: bearing_capacity
    structures: concrete_wall
    values: capacity.factor capacity.inclination capacity.ultimate capacity.weight_factor
  - block: covers
    structures: cantilever
    checks: stem stem_upper
  - block: covers
    structures: concrete_wall
    checks: key
  - block: covers
    structures: counterfort
    checks: counterfort heel_span heel_support stem stem_span stem_support
  - block: covers
    structures: reinforced_wall
    checks: heel toe
  - block: cracked_section
    structures: concrete_wall slope_frame
    include: steel_limit
    values: concrete_stress effective_depth lever moment neutral_axis steel_stress thickness
  - block: crest_loads
    structures: concrete_wall
    values: crest.horizontal crest.moment crest.vertical crest.vertical_moment fence_force fence_moment
  - block: crest_section
    structures: cantilever
    include: cracked_section
    values: ratio
  - block: debris_sheet
    structures: gravity leaning
    values: drawing.pocket.brim drawing.pocket.capacity drawing.pocket.debris drawing.pocket.deposit
      drawing.pocket.depth sheet.deposit sheet.force sheet.pocket sheet.pocket_figure
  - block: deposit_load
    structures: plain_wall
    values: height horizontal level moment rise vertical vertical_moment
  - block: eccentricity
    structures: concrete_wall
    values: limit.eccentricity
    checks: eccentricity
  - block: flow_drive
    structures: plain_wall
    values: angle drive
  - block: ground_pressure
    structures: concrete_wall
    values: pressure.contact pressure.end pressure.exists pressure.front pressure.gradient pressure.least pressure.peak
      pressure.start
  - block: impact_load
    structures: plain_wall
    values: force height level moment
  - block: key_proportions
    structures: concrete_wall
    checks: depth position
  - block: laden_base
    structures: concrete_wall
    include: ground_pressure
    values: net_moment offset vertical
  - block: laden_slabs
    structures: plain_wall
    places: bare_toe=pressure_between laden_heel=pressure_between laden_toe=pressure_between
    values: fenced_toe_moment fenced_toe_shear heel_gain toe_gain worst_heel_moment worst_heel_shear worst_toe_moment
      worst_toe_shear
  - block: loads
    structures: concrete_wall
    values: drawing.forces.crest drawing.forces.inertia drawing.forces.least drawing.forces.level
      drawing.forces.on_crest drawing.forces.peak drawing.forces.plane drawing.forces.pressure drawing.forces.resultant
      drawing.forces.thrust drawing.forces.uplift drawing.forces.water drawing.forces.weight drawing.wedge.angle
      drawing.wedge.ground drawing.wedge.soil drawing.wedge.thrust drawing.wedge.weight effective_width horizontal
      inertia inertia_moment level load.face_friction load.fence load.kh_inertia load.kh_thrust load.surcharge offset
      other_overturning other_resisting overturning_moment resisting_moment resultant sheet.forces sheet.load_table
      sheet.loads sheet.thrust sheet.wedge sheet.wedge_plot sketch.peak_at sketch.per_pressure sketch.plane_top
      sketch.wedge_rise thrust_overturning thrust_resisting vertical
    include: crest_loads ground_pressure without_fence
    places: thrust=thrust
  - block: loads
    structures: plain_wall
    values: load.plane_friction
    places: laden=laden_base laden_unfenced=laden_base
  - block: loads
    structures: reinforced_wall
    values: load.plane_friction
  - block: local_load
    structures: concrete_wall
    values: local.arm local.centre local.depth local.moment local.on_wedge local.reach local.rise local.strip_centre
      local.thrust local.upper_centre
  - block: members
    structures: cantilever
    places: heel=reinforced_section stem=reinforced_section stem_upper=reinforced_section upper_forces=above_section
  - block: members
    structures: counterfort
    places: counterfort=reinforced_section heel=reinforced_section heel_panel=panel heel_span=reinforced_section
      heel_support=reinforced_section stem=reinforced_section stem_panel=panel stem_span=reinforced_section
      stem_support=reinforced_section tie=tie
  - block: members
    structures: plain_wall
    include: base_forces laden_slabs
    values: allowable
    places: body=plain_body heel=plain_slab toe=plain_slab
  - block: members
    structures: reinforced_wall
    include: base_forces
    values: allowable heel_design_moment
    places: stem_forces=above_section toe=reinforced_section
  - block: overburden
    structures: concrete_wall masonry
    values: area flat height_moment moment mound_moment reach rise sloping strip_moment strip_weight strip_width weight
  - block: overturning
    structures: concrete_wall
    values: limit.overturning overturning_factor
    checks: overturning
  - block: panel
    structures: counterfort
    values: depth edge_load field field_triangle field_uniform greatest moment ratio reversed reversed_shear root
      root_load root_triangle root_uniform shear shear_force side span support support_triangle support_uniform triangle
      uniform
  - block: pin
    structures: shotcrete
    values: density diameter length
  - block: plain_body
    structures: plain_wall
    include: above_section
    values: allowable axial_force bending centre_moment compression_stress shear_stress tension_stress vertical_moment
      water_weight
    checks: compression shear tension
  - block: plain_slab
    structures: plain_wall
    values: allowable moment shear_force
    checks: shear tension
  - block: pocket_filling
    structures: plain_wall
    values: depth held narrowing surplus width
  - block: pressure_between
    structures: concrete_wall
    values: far far_pressure first force length moment near near_pressure pressure
  - block: reinforced_section
    structures: concrete_wall slope_frame
    include: cracked_section
    values: balance bond_stress required_area required_ratio shear_depth shear_force shear_stress top_bars
    checks: bond concrete shear steel
  - block: sliding
    structures: concrete_wall
    values: friction_force limit.sliding resistance sliding_factor
    checks: sliding
  - block: sliding_without_key
    structures: concrete_wall
    values: keyless_factor
    checks: sliding_without_key
  - block: slip_case
    structures: slope concrete_wall
    values: limit.slip margin picture.base picture.factor picture.flat_factor picture.map picture.radii picture.slices
      searched sheet.picture sheet.slices sheet.slip sketch.end_level sketch.left sketch.left_ground sketch.left_level
      sketch.map_factor sketch.map_x sketch.map_y sketch.near sketch.right_ground sketch.right_level sketch.start_level
    include: slip_search
    checks: other_circles search_edge slip
    places: worst=slip_search
  - block: slip_factor
    structures: slope concrete_wall
    include: slip_geometry
    values: base.cohesion base.excess_pressure base.excess_ratio base.friction cohesion driven driving effective_force
      excess_pressure excess_ratio factor friction kh layer_cohesion layer_friction lower.cohesion lower.excess_pressure
      lower.excess_ratio lower.friction lower_is_weaker normal_force on_boundary pore_pressure resisting restrained
      restraint_arm restraint_moment slice_driving slides still_pressure strength.cohesion strength.friction undrained
      upper.cohesion upper.excess_pressure upper.excess_ratio upper.friction
  - block: slip_geometry
    structures: slope concrete_wall
    values: above below by_line center_x center_y clears_body cosine cut end given_radius head inertia_arm layer_above
      layer_below least_arm length normal_arm probe_level radius searched shear_arm sine start weight weight_arm width
  - block: slip_search
    structures: slope concrete_wall
    include: slip_factor
    values: center_x center_y found_radius found_x found_y objective radius search trial_factor
  - block: steel_limit
    structures: concrete_wall slope_frame
    values: allowable bars steel_limit
  - block: thrust
    structures: concrete_wall
    include: local_load trial_wedge
    values: arm berm buoyancy by_table by_wedge coulomb face height horizontal level load root run slack soil start
      surcharge tilt total vertical wall_friction wet_height
  - block: thrust_line
    structures: leaning
    values: centroid depth drawing.line.back_third drawing.line.third drawing.line.thrust foremost hindmost load
      overturning_moment position pressure_gradient raised_moment rear_position sheet.line soil_force
    include: above_section
  - block: tie
    structures: counterfort
    include: steel_limit
    values: pull
    checks: steel
  - block: trapezoid
    structures: wall
    values: height height_moment left left_batter level moment right_batter rise_moment top unit_weight weight width
  - block: trial_wedge
    structures: concrete_wall
    values: on_cut wedge.angle wedge.beyond_berm wedge.buoyancy wedge.buoyancy_thrust wedge.divisor wedge.flattest
      wedge.friction wedge.greatest wedge.per_horizontal wedge.per_vertical wedge.per_weight wedge.ratio wedge.rise
      wedge.slip wedge.soil wedge.soil_thrust wedge.spread wedge.strip wedge.surcharge wedge.thrust wedge.upper_push
      wedge.upper_share wedge.upper_weight wedge.weight wedge.width
  - block: without_fence
    structures: concrete_wall
    places: unfenced=laden_base
    values: worst_offset worst_pressure
  # Those that it declared for a profile to supply.
  - structures: cast_frame sprayed_frame
    values: slide.gain
  - structures: concrete_wall
    values: earth.face_friction earth.friction earth.method earth.surcharge_arm limits.cover.base
      limits.cover.stem limits.key.greatest_depth limits.key.least_depth limits.key.zone limits.sliding_without_key
      trial.first trial.last trial.step water.unit_weight
  - structures: concrete_wall slope_frame
    values: limits.compression limits.shear limits.tension limits.thick_bar modular_ratio
  - structures: plain_wall
    values: body.step flow.height flow.on_ground.drive flow.on_slope.drive flow.relief heap.wall_friction
  - structures: reinforced_wall
    values: limits.top_bar_depth
  - structures: slope
    values: limits.study.angle limits.study.area limits.study.height limits.study.sidehill_height
  - structures: slope_frame
    values: infill.friction limits.bond limits.plain_shear limits.steel
  - block: reinforced_section
    structures: concrete_wall slope_frame
    values: bond_limit
