format: 1
name: 逆T型擁壁 H=2.35 m
structure: cantilever

wall:
  height: 2.35
  embedment: 0.35
  top_width: 0.15
  bottom_width: 0.20
  front_batter: 0
base: {width: 2.15, thickness: 0.25, toe: 0.30}
key: {depth: 0.25, width: 0.25, offset: 0.80}

concrete: {strength: 21}
steel: {grade: SD295}
bars:
  stem: {size: D13, spacing: 150, cover_to_center: 67}
  stem_upper: {size: D13, spacing: 300, cover_to_center: 67, depth: 1.05}
  toe: {size: D13, spacing: 300, cover_to_center: 67}
  heel: {size: D16, spacing: 300, cover_to_center: 68}
  key: {size: D13, spacing: 300, cover_to_center: 67}

backfill: {soil: clay, surcharge: 10, slope_angle: 0}
foundation: {soil: clay, gravel_bed: true, allowable_bearing: 100}
drainage: {hole_diameter: 75, area_per_hole: 3}
claimed: {normal.sliding: "1.64"}
