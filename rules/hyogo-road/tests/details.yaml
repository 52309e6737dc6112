# Each limit of 第4節 and 第5節, at it and just past it.
designs:
  t_wall:
    structure: cantilever
    wall: {height: 4, embedment: 1, top_width: 0.4, bottom_width: 0.4}
    base: {width: 3, thickness: 0.5, toe: 0.6}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D25, spacing: 250, cover_to_center: 100}
      toe: {size: D16, spacing: 250, cover_to_center: 110}
      heel: {size: D19, spacing: 250, cover_to_center: 110}
    backfill: {unit_weight: 19, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 200}
    drainage: {hole_diameter: 75, area_per_hole: 3}
  gravity:
    structure: gravity
    wall: {height: 3, embedment: 0.5, top_width: 0.5, bottom_width: 2.2, front_batter: 0.2}
    concrete: {strength: 18}
    backfill: {unit_weight: 19, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 200}
    drainage: {hole_diameter: 75, area_per_hole: 3}
tests:
  - {name: the inverted T passes, design: t_wall, verdict: pass}
  - {name: the gravity wall passes, design: gravity, verdict: pass}
  - {name: 50 cm over the base, design: t_wall, items: {embedment: {status: pass, value: 0.5}}}
  - {name: less, design: t_wall, with: {wall.embedment: 0.99}, items: {embedment: fail}}
  - {name: 50 cm of a gravity wall, design: gravity, with: {wall.embedment: 0.49}, items: {embedment: fail}}
  - {name: hard rock is exempt, design: gravity, with: {wall.embedment: 0.2, foundation.ground: hard_rock}, items: {embedment.rock: review}}
  - {name: 30 cm below a channel, design: t_wall, with: {channel.depth: 0.7}, items: {embedment.channel: pass}}
  - {name: less below it, design: t_wall, with: {channel.depth: 0.71}, items: {embedment.channel: fail}}
  - {name: a slope in front has no method, design: t_wall, with: {front_slope: {height: 3, distance: 5}}, verdict: incomplete}
  - {name: an inverted T of 8 m, design: t_wall, with: {wall.height: 8}, items: {scope.usual_height: pass}}
  - {name: an L over 6 m, design: t_wall, with: {wall.height: 6.1, base.toe: 0}, items: {scope.usual_height: warn}}
  - {name: a gravity wall over 5 m, design: gravity, with: {wall.height: 5.1}, items: {scope.usual_height: warn}}
  - {name: joints at 20 m, design: t_wall, with: {wall.joint_spacing: 20}, items: {joints.expansion: pass}}
  - {name: plain concrete at 10.5 m, design: gravity, with: {wall.joint_spacing: 10.5}, items: {joints.expansion: warn}}
  - {name: holes of 74 mm, design: t_wall, with: {drainage.hole_diameter: 74}, items: {drainage.diameter: fail}}
  - {name: holes 5 m apart, design: t_wall, with: {drainage: {spacing: 5, area_per_hole: 15}}, items: {drainage.along: pass}}
  - {name: farther, design: t_wall, with: {drainage.spacing: 5.1}, items: {drainage.along: fail}}
  - {name: a hole in each panel, structure: counterfort, with: {counterfort.spacing: 3, drainage.spacing: 3}, items: {drainage.panels: pass}}
  - {name: a panel with none, structure: counterfort, with: {counterfort.spacing: 3, drainage.spacing: 3.5}, items: {drainage.panels: fail}}
  - {name: 2 m² behind a leaning wall, design: gravity, with: {structure: leaning, drainage.area_per_hole: 2}, items: {drainage.area: pass}}
  - {name: 3 m², design: gravity, with: {structure: leaning}, items: {drainage.area: warn}}
  - {name: a key on rock, design: t_wall, with: {key: {depth: 0.3, width: 0.3, offset: 1}, foundation.ground: soft_rock}, items: {key.use: pass}}
  - {name: a key on sand, design: t_wall, with: {key: {depth: 0.3, width: 0.3, offset: 1}, foundation.ground: medium_sand}, items: {key.use: fail}}
  - {name: the usual cover, design: t_wall, items: {cover.usual: pass}}
  - {name: less cover, design: t_wall, with: {bars.heel.cover_to_center: 100}, items: {cover.usual: warn}}
  - {name: 70 mm in the base, design: t_wall, with: {bars.heel.cover_to_center: 79}, items: {cover.heel: {status: fail, limit: 70}}}
  - {name: a straight stem, design: t_wall, items: {shape: pass}}
  - {name: a tapered one, design: t_wall, with: {wall.top_width: 0.3}, items: {shape: warn}}
  - {name: D25 at 250, design: t_wall, items: {detailing.stem.main: pass}}
  - {name: D19 at 125, design: t_wall, with: {bars.stem: {size: D19, spacing: 125}}, items: {detailing.stem.main: warn}}
  - {name: D13 across D25 at 250, design: t_wall, with: {bars.stem_distribution: {size: D13, spacing: 250}}, items: {detailing.stem.distribution: pass}}
  - {name: D13 across D25 at 125, design: t_wall, with: {bars: {stem: {spacing: 125}, stem_distribution: {size: D13, spacing: 250}}}, items: {detailing.stem.distribution: warn}}
  - {name: a sixth in compression, design: t_wall, with: {bars.stem_front: {size: D13, spacing: 250, cover_to_center: 100}}, items: {bars.compression: pass}}
  - {name: an eighth, design: t_wall, with: {bars.stem_front: {size: D13, spacing: 500, cover_to_center: 100}}, items: {bars.compression: warn}}
  - {name: 31.25 × 25 rounds up to 790, design: t_wall, with: {bars.stem.lap: 790}, items: {laps.stem.length: {status: pass, limit: 790}}}
  - {name: 31.25 × 16 is 500, design: t_wall, with: {bars.toe.lap: 490}, items: {laps.toe.length: {status: fail, limit: 500}}}
  - {name: improved ground needs its depth, design: t_wall, with: {foundation.type: improved}, verdict: incomplete}
  - {name: 3 + 2·tan 30° is 4.155, design: t_wall, with: {improvement: {depth: 1, width: 4.1, bearing_below: 100}}, items: {improvement.width: {status: fail, limit: 4.1547}}}
  - {name: wide enough and borne, design: t_wall, with: {improvement: {depth: 1, width: 4.2, bearing_below: 100}}, verdict: pass, items: {improvement.width: pass, normal.improved_ground: pass}}
  - {name: a sounding below counts, design: t_wall, with: {foundation.sounding.half_turns: 50, improvement: {depth: 1, width: 4.2, bearing_below: 100}}, items: {normal.improved_ground: {status: fail, limit: 60}}}
  - {name: less than a sixth across, design: t_wall, with: {bars.stem_distribution: {size: D10, spacing: 250}}, items: {bars.distribution: warn}}
  - {name: a key with cover, design: t_wall, with: {key: &key {depth: 0.3, width: 0.3, offset: 1}, bars.key: {size: D16, spacing: 250, cover_to_center: 80}}, items: {cover.key: pass}}
  - {name: one without, design: t_wall, with: {key: *key, bars.key: {size: D16, spacing: 250, cover_to_center: 70}}, items: {cover.key: fail}}
