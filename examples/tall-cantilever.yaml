# An inverted T with 5.5 m exposed, so that Hirakata and Tokyo add their earthquake cases.
format: 1
name: 逆T型擁壁 H=6.4 m
structure: cantilever

wall: {height: 6.4, embedment: 0.9, top_width: 0.30, bottom_width: 0.70, front_batter: 0.02}
base: {width: 5.4, thickness: 0.70, toe: 0.8}

concrete: {strength: 24}
steel: {grade: SD345}
bars:
  stem: {size: D22, spacing: 125, cover_to_center: 80}
  stem_upper: {size: D16, spacing: 250, cover_to_center: 80, depth: 2.5}
  toe: {size: D19, spacing: 125, cover_to_center: 90}
  heel: {size: D25, spacing: 125, cover_to_center: 90}

backfill: {unit_weight: 19, friction_angle: 35, surcharge: 10, slope_angle: 0}
foundation: {soil: gravel, friction_angle: 35, allowable_bearing: 300}
drainage: {hole_diameter: 75, area_per_hole: 3}
