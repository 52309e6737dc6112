# An inverted T over soft clay. Giving the ground in section adds the check of its overall stability.
format: 1
name: 軟弱層上の逆T型擁壁 H=3.0 m
structure: cantilever

wall: {height: 3.0, embedment: 0.5, top_width: 0.30, bottom_width: 0.30, front_batter: 0}
base: {width: 2.4, thickness: 0.35, toe: 0.3}
concrete: {strength: 24}
steel: {grade: SD345}
bars:
  stem: {size: D16, spacing: 200, cover_to_center: 70}
  toe: {size: D13, spacing: 200, cover_to_center: 90}
  heel: {size: D16, spacing: 200, cover_to_center: 90}
backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10, slope_angle: 0}
foundation: {friction: 0.5, allowable_bearing: 150}
drainage: {hole_diameter: 75, area_per_hole: 3}

# The origin is the underside of the toe, and the line runs over the wall's face and crest.
ground: [[-12, 0.5], [0.3, 0.5], [0.3, 3.0], [16, 3.0]]
bedrock: [[-12, -5], [16, -5]]
layers:
  - {unit_weight: 18, cohesion: 0, friction_angle: 30}
  - {top: [[-12, -2], [16, -2]], unit_weight: 16, cohesion: 20, friction_angle: 0}
