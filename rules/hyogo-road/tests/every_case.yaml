# Every check of every load case. Each wall is some twice as strong as its loads need, so all of them pass. With limits
# next to nothing, any load at all fails them.
designs:
  cantilever:
    <<: &loads
      concrete: {strength: 24}
      backfill: {unit_weight: 19, friction_angle: 30, surcharge: 10}
      foundation: {friction: 0.6, allowable_bearing: 600}
      improvement: {depth: 0.5, width: 7, bearing_below: 600}
      seismic: {required: true, ground_type: I}
      guardrail: {type: flexible_sand, grade: B, block_length: 10}
      noise_barrier: {height: 5}
      drainage: {hole_diameter: 75, area_per_hole: 2}
    structure: cantilever
    wall: {height: 4, embedment: 1.5, top_width: 0.7, bottom_width: 0.7}
    base: {width: 5, thickness: 0.9, toe: 1}
    steel: {grade: SD345}
    bars:
      stem: &bars {size: D25, spacing: 125, cover_to_center: 110}
      toe: *bars
      heel: *bars
      stem_front: *bars
      toe_top: *bars
      heel_bottom: *bars
      stem_upper: {<<: *bars, depth: 1.5}
      stem_distribution: &across {size: D19, spacing: 250}
      base_distribution: *across
  counterfort:
    <<: *loads
    structure: counterfort
    wall: {height: 4, embedment: 1.5, top_width: 0.7, bottom_width: 0.7}
    base: {width: 5, thickness: 0.9, toe: 1}
    counterfort: {spacing: 3, thickness: 0.6}
    steel: {grade: SD345}
    bars:
      stem: *bars
      toe: *bars
      heel: *bars
      stem_support: *bars
      stem_span: *bars
      heel_support: *bars
      heel_span: *bars
      tie: *bars
      counterfort: {size: D25, count: 4, cover_to_center: 110}
  gravity:
    <<: *loads
    structure: gravity
    wall: {height: 4, embedment: 2, top_width: 1.8, bottom_width: 3.4, front_batter: 0.4}
    base: {width: 4.4, thickness: 1.4, toe: 0.5}
tests:
  - {name: a strong cantilever wall, design: cantilever, items: {"*": pass}}
  - {name: a strong counterfort wall, design: counterfort, items: {"*": pass}}
  - {name: a strong gravity wall, design: gravity, items: {"*": pass}}
  - name: a cantilever wall with nothing allowed
    design: cantilever
    with: &weak {foundation: {friction: 0.05, allowable_bearing: 5}, improvement.bearing_below: 5}
    given: &no_steel
      <<: &nothing
        {stresses.long.factor: 1e-6, stresses.seismic.factor: 1e-6, limits.collision.factor: 1e-6, limits.wind.factor: 1e-6,
         limits.eccentricity.normal: 0, limits.eccentricity.seismic: 0, limits.collision.eccentricity: 0, limits.wind.eccentricity: 0}
      stresses.long.steel: 1e-6
      limits.cover.stem: 500
      limits.cover.base: 500
    items: {<<: &failing {"normal.*": fail, "seismic.*": fail, "collision.*": fail, "wind.*": fail}, "cover.[sthb]*": fail}
  - name: a counterfort wall with nothing allowed
    design: counterfort
    with: *weak
    given: *no_steel
    items: {"*.concrete": fail, "*.steel": fail, "*.sliding": fail, "*.bearing": fail, "*.stem_edge": fail, "cover.*": fail}
  - name: a gravity wall with nothing allowed
    design: gravity
    with: *weak
    given: *nothing
    items: {"*.compression": fail, "*.shear": fail, "*.toe.*": fail, "*.heel.*": fail, "*.eccentricity": fail, "*.sliding": fail, "*.bearing": fail, "*.improved_ground": fail}
  - name: a thin plain wall cracks
    design: gravity
    with: {wall: {top_width: 0.4, bottom_width: 0.4, front_batter: 0}}
    items: {"*.body.tension": fail}
