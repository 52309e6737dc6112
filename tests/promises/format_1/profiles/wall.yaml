format: 1
structure: cantilever
wall: {height: 3.0, embedment: 0.5, top_width: 0.3, bottom_width: 0.3, front_batter: 0}
base: {width: 2.4, thickness: 0.35, toe: 0.3}
concrete: {strength: 24}
steel: {grade: SD345}
bars:
  stem: {size: D16, cover_to_center: 70, spacing: 200}
  toe: {size: D13, cover_to_center: 90, spacing: 200}
  heel: {size: D16, cover_to_center: 90, spacing: 200}
backfill: {unit_weight: 18, friction_angle: 30, surcharge: 5, slope_angle: 0}
foundation: {friction: 0.5, allowable_bearing: 150}
drainage: {hole_diameter: 75, area_per_hole: 3}
