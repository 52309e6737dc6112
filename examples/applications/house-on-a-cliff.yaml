# A house too near a cliff, and the wall that it relies on. The site takes the verdict of the wall's own section.
format: 1
name: がけ上の住宅と擁壁
profile: tokyo-cliff

sections:
  - name: 敷地
    structure: cliff_site
    cliff: {height: 2.5, angle: 90}
    building: {position: above, distance: 3.5}
    cliff_wall: {section: L型擁壁}

  - name: L型擁壁
    structure: cantilever
    wall: {height: 3.0, embedment: 0.5, top_width: 0.30, bottom_width: 0.30}
    base: {width: 3.0, thickness: 0.35, toe: 0}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D16, spacing: 200, cover_to_center: 70}
      heel: {size: D16, spacing: 200, cover_to_center: 90}
    backfill: {unit_weight: 18, friction_angle: 35, surcharge: 10}
    foundation: {friction: 0.5, allowable_bearing: 150}
    drainage: {hole_diameter: 75, area_per_hole: 3}
