# The worked example in part 7 of the reference volume of Tokyo's development permit review standard.
# It holds its D22 bars to 195 N/mm², where the standard's rule, and so this check, allows 215.
# The example says nothing of weep holes; those here are the least that the national order allows.
format: 1
name: L型擁壁 H=3.45 m
structure: cantilever

wall:
  height: 3.45
  embedment: 0.45
  top_width: 0.30
  bottom_width: 0.30
  front_batter: 0
base: {width: 2.90, thickness: 0.30, toe: 0}

concrete: {strength: 24}
steel: {grade: SD345}
bars:
  stem: {size: D22, spacing: 250, cover_to_center: 80}
  heel: {size: D22, spacing: 250, cover_to_center: 100}

backfill: {unit_weight: 18, friction_angle: 25, surcharge: 9.8, slope_angle: 0}
foundation: {friction: 0.4, allowable_bearing: 135}
drainage: {hole_diameter: 75, area_per_hole: 3}
