# 資料7 Ⅰ, figure by figure. It holds its D22 SD345 bars to 195 N/mm², where 資料6 1(6) allows 215.
designs:
  l_wall:
    structure: cantilever
    wall: {height: 3.45, embedment: 0.45, top_width: 0.30, bottom_width: 0.30}
    base: {width: 2.90, thickness: 0.30, toe: 0}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D22, spacing: 250, cover_to_center: 80}
      heel: {size: D22, spacing: 250, cover_to_center: 100}
    backfill: {unit_weight: 18, friction_angle: 25, surcharge: 9.8}
    foundation: {friction: 0.4, allowable_bearing: 135}
tolerance: 0.0002
tests:
  - name: weights and the wedge
    design: l_wall
    values:
      weights.concrete: 44.467
      weights.soil.weight: 147.420
      weights.above.weight: 25.480
      normal.thrust.wedge.angle: {48: 57, 49: 58, 50: 59}
      normal.thrust.wedge.soil: {48: 69.566, 49: 66.938, 50: 64.366}
      normal.thrust.wedge.surcharge: {48: 21.956, 49: 21.127, 50: 20.315}
      normal.thrust.wedge.thrust: {48: 57.189, 49: 57.190, 50: 57.118}  # 57° and 58° tie; the example rounds
      normal.thrust.arm: 1.150
  - name: stability
    design: l_wall
    values:
      normal.vertical: 217.367
      normal.horizontal: 57.190
      normal.resisting_moment: 311.020
      normal.overturning_moment: 65.768
      normal.resultant: 1.128
      normal.pressure.least: 25.063
    items:
      normal.overturning: {status: pass, value: 4.729, limit: 1.5}
      normal.eccentricity: {status: pass, value: 0.322, limit: 0.483}
      normal.sliding: {status: pass, value: 1.520, limit: 1.5}
      normal.bearing: {status: pass, value: 124.846, limit: 135}
  - name: stem
    design: l_wall
    values:
      normal.stem_forces.thrust.wedge.thrust: {43: 43.327, 44: 43.359, 45: 43.329}
      normal.stem_forces.thrust.wedge.slip: 53
      normal.stem_forces.thrust.horizontal: 41.537
      normal.stem_forces.moment: 43.614
      bars.stem.area: 15.484
      normal.stem.neutral_axis: 80.49
    items:
      normal.stem.concrete: {status: pass, value: 5.609, limit: 8}
      normal.stem.steel: {status: pass, value: 145.823, limit: 215}
      normal.stem.shear: {status: pass, value: 0.189, limit: 0.39}
  - name: heel, held to the stem's moment
    design: l_wall
    values:
      normal.under_heel.near_pressure: 114.524
      normal.under_heel.force: 181.463
      normal.heel_shear: 10.547
      normal.heel_moment: 64.108
      normal.heel_design_moment: 43.614
      normal.heel.neutral_axis: 75.92
    items:
      normal.heel.concrete: {status: pass, value: 6.577}
      normal.heel.steel: {status: pass, value: 161.242}
      normal.heel.shear: {status: pass, value: 0.053}
  - name: the steel required at the example's own limit
    design: l_wall
    tolerance: 0.0003  # The example finds the area by iteration.
    given: {stresses.long.steel: 195}
    values:
      normal.stem.required_area: 11.399
      normal.heel.required_area: 12.663
