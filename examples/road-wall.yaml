# An inverted T under a road, with a guard rail on its crest, on replaced ground. For the profile hyogo-road.
format: 1
name: 逆T型擁壁 H=4.0 m（防護柵付き）
structure: cantilever

wall: {height: 4.0, embedment: 1.0, top_width: 0.40, bottom_width: 0.40, joint_spacing: 15}
base: {width: 2.8, thickness: 0.50, toe: 0.6}
concrete: {strength: 24}
steel: {grade: SD345}
bars:
  stem: {size: D25, spacing: 250, cover_to_center: 100, lap: 790}
  toe: {size: D16, spacing: 250, cover_to_center: 110}
  heel: {size: D19, spacing: 250, cover_to_center: 110}

backfill: {soil: sandy, unit_weight: 19, friction_angle: 30, surcharge: 10}
guardrail: {type: flexible_sand, grade: B}
foundation: {friction: 0.6, allowable_bearing: 200}
improvement: {depth: 1.0, width: 4.0, bearing_below: 80}
drainage: {hole_diameter: 75, area_per_hole: 3}
