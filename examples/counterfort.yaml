# A counterfort wall with 4.8 m exposed, just below the height that needs an earthquake check.
format: 1
name: 控え壁式擁壁 H=5.6 m
structure: counterfort

wall: {height: 5.6, embedment: 0.8, top_width: 0.30, bottom_width: 0.30, front_batter: 0}
base: {width: 4.0, thickness: 0.45, toe: 0.6}
counterfort: {spacing: 3.0, thickness: 0.40}

concrete: {strength: 24}
steel: {grade: SD345}
bars:
  stem: {size: D16, spacing: 200, cover_to_center: 70}
  stem_support: {size: D16, spacing: 200, cover_to_center: 55}
  stem_span: {size: D13, spacing: 200, cover_to_center: 70}
  toe: {size: D16, spacing: 150, cover_to_center: 90}
  heel: {size: D16, spacing: 150, cover_to_center: 90}
  heel_support: {size: D16, spacing: 150, cover_to_center: 75}
  heel_span: {size: D16, spacing: 200, cover_to_center: 90}
  counterfort: {size: D25, count: 4, cover_to_center: 80}
  tie: {size: D13, spacing: 200, cover_to_center: 60}

backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10, slope_angle: 0}
foundation: {soil: gravel, friction: 0.5, allowable_bearing: 200}
drainage: {hole_diameter: 75, area_per_hole: 3}
