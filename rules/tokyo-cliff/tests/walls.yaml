# ΣV = 19.08 + 25.2 + 128.79 + 27 = 200.07, and ΣH = 111·K with K = 1/3 at 30° and 0.27099 at 35°.
designs:
  l_wall:
    structure: cantilever
    wall: {height: 3, embedment: 0.5, top_width: 0.3, bottom_width: 0.3}
    base: {width: 3, thickness: 0.35, toe: 0}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D16, spacing: 200, cover_to_center: 70}
      heel: {size: D16, spacing: 200, cover_to_center: 90}
    backfill: {unit_weight: 18, friction_angle: 35, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 150}
    drainage: {hole_diameter: 75, area_per_hole: 3}
  masonry:
    structure: masonry
    wall: {height: 3.5, embedment: 0.5, top_width: 0.4, bottom_width: 0.6, front_batter: 0.4}
    masonry: {unit_depth: 0.35}
    backfill: {masonry_class: 2}
    foundation: {masonry_class: 2}
    drainage: {hole_diameter: 75, area_per_hole: 3}
tests:
  - {name: both caps, design: l_wall, verdict: pass, items: {normal.sliding: {value: 1.6222}}}
  - {name: firm soil, design: l_wall, with: {backfill.firm: true}, items: {normal.sliding: {value: 1.9954}}}
  - {name: good ground, design: l_wall, with: {foundation.good: true}, items: {normal.sliding: {value: 2.7036}, caps.eased: review}}
  - {name: a friction under the cap, design: l_wall, with: {foundation.friction: 0.25}, items: {normal.sliding: {status: fail, value: 1.3518}}}
  - {name: a coefficient does not escape it, design: l_wall, with: {backfill.coefficient: 0.2}, items: {normal.sliding: {value: 1.6222}}}
  - {name: a wall of 2 m has no caps, design: l_wall, with: {wall.embedment: 1}, items: {normal.sliding: {value: 3.9908}}}
  - {name: masonry is not calculated, design: masonry, items: {caps.uncalculated: unknown}}
  - {name: until it is shown, design: masonry, with: {shown.within_caps: true}, verdict: pass}
  - {name: 2.5 m up needs 4.33 m back, design: l_wall, with: {front_slope: {height: 3, distance: 4.34}}, verdict: pass, items: {position: pass}}
  - {name: nearer, design: l_wall, with: {front_slope: {height: 3, distance: 4.32}}, items: {position: unknown}}
  - {name: unless the whole cliff is shown safe, design: l_wall, with: {front_slope: {height: 3, distance: 2}, shown.whole_cliff: true}, verdict: pass, items: {position: review}}
  - {name: 40 diameters, design: l_wall, with: {bars.stem.lap: 630}, items: {laps.stem.length: {status: fail, limit: 640}}}
  - {name: 25 where the tension is least, design: l_wall, with: {bars: {stem: {lap: 400}, laps_at_least_tension: true}}, items: {laps.stem.length: {status: pass, limit: 400}}}
