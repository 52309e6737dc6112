# 盛土規制法施行令 第10条, and the edges of 別表第四. The height is the exposed one (第1条第4項).
designs:
  wall:
    structure: masonry
    wall: {height: 3.5, embedment: 0.5, top_width: 0.40, bottom_width: 0.60, front_batter: "1:0.4"}
    masonry: {unit_depth: 0.30}
    backfill: {masonry_class: 2}
    foundation: {masonry_class: 2}
    drainage: {hole_diameter: 75, area_per_hole: 3}
tests:
  - name: a sound wall
    design: wall
    verdict: pass
    items:
      masonry.angle: {status: pass, value: 68.199, limit: 75}  # atan(1/0.4)
      masonry.height: {status: pass, value: 3, limit: 4}
      masonry.bottom_width: {status: pass, limit: 0.6}
      masonry.top_width: {status: pass, limit: 0.4}
      masonry.unit_depth: pass
      embedment: {status: pass, limit: 0.45}  # 15 % of 3 m
      masonry.backing: review
      masonry.bulging: review
  - name: exactly 75°
    design: wall
    with: {wall.front_batter: 0.267949192431}
    items: {masonry.angle: pass}
  - name: just over 75° has no row, however thick
    design: wall
    with: {wall: {front_batter: 0.2679, bottom_width: 3}}
    verdict: fail
    items: {masonry.angle: fail, masonry.height: fail, masonry.bottom_width: fail}
  - name: 75° may be 3 m high
    design: wall
    with: {wall: {front_batter: 0.267949192431, height: 6.05, embedment: 3.05}}
    items: {masonry.height: {status: pass, limit: 3}}
  - name: 75° may be no higher, however thick
    design: wall
    with: {wall: {front_batter: 0.267949192431, height: 3.501, bottom_width: 3}}
    items: {masonry.height: fail, masonry.bottom_width: fail}
  - name: 70° may be 4 m high
    design: wall
    with: {wall: {front_batter: 0.363970234266, height: 7.05, embedment: 3.05}}
    items: {masonry.height: {status: pass, limit: 4}}
  - name: 70° may be no higher, however thick
    design: wall
    with: {wall: {front_batter: 0.363970234266, height: 4.501, bottom_width: 3}}
    items: {masonry.height: fail, masonry.bottom_width: fail}
  - name: 65° may be 5 m high
    design: wall
    with: {wall: {front_batter: 0.466307658155, height: 8.05, embedment: 3.05}}
    items: {masonry.height: {status: pass, limit: 5}}
  - name: 65° may be no higher, however thick
    design: wall
    with: {wall: {front_batter: 0.466307658155, height: 5.501, bottom_width: 3}}
    items: {masonry.height: fail, masonry.bottom_width: fail}
  - name: just over 70° loses a metre
    design: wall
    with: {wall: {front_batter: 0.3639, height: 3.501}}
    items: {masonry.height: {status: fail, limit: 3}}
  - name: just over 65° loses a metre
    design: wall
    with: {wall: {front_batter: 0.4663, height: 4.501}}
    items: {masonry.height: {status: fail, limit: 4}}
  - name: ground of class 1, crest and least embedment met
    design: wall
    with: {foundation.masonry_class: 1, wall: {top_width: 0.4, height: 2.35, embedment: 0.35}}
    items: {masonry.top_width: {status: pass, limit: 0.4}, embedment: {status: pass, limit: 0.35}}
  - name: ground of class 1, 15 % of 4 m met
    design: wall
    with: {foundation.masonry_class: 1, wall: {height: 4.6, embedment: 0.6}}
    items: {embedment: {status: pass, limit: 0.6}}
  - name: ground of class 1, crest and least embedment missed by 1 mm
    design: wall
    with: {foundation.masonry_class: 1, wall: {top_width: 0.399, height: 2.349, embedment: 0.349}}
    items: {masonry.top_width: {status: fail, limit: 0.4}, embedment: {status: fail, limit: 0.35}}
  - name: ground of class 1, 15 % of 4 m missed by 1 mm
    design: wall
    with: {foundation.masonry_class: 1, wall: {height: 4.599, embedment: 0.599}}
    items: {embedment: {status: fail, limit: 0.6}}
  - name: ground of class 2, crest and least embedment met
    design: wall
    with: {foundation.masonry_class: 2, wall: {top_width: 0.4, height: 2.35, embedment: 0.35}}
    items: {masonry.top_width: {status: pass, limit: 0.4}, embedment: {status: pass, limit: 0.35}}
  - name: ground of class 2, 15 % of 4 m met
    design: wall
    with: {foundation.masonry_class: 2, wall: {height: 4.6, embedment: 0.6}}
    items: {embedment: {status: pass, limit: 0.6}}
  - name: ground of class 2, crest and least embedment missed by 1 mm
    design: wall
    with: {foundation.masonry_class: 2, wall: {top_width: 0.399, height: 2.349, embedment: 0.349}}
    items: {masonry.top_width: {status: fail, limit: 0.4}, embedment: {status: fail, limit: 0.35}}
  - name: ground of class 2, 15 % of 4 m missed by 1 mm
    design: wall
    with: {foundation.masonry_class: 2, wall: {height: 4.599, embedment: 0.599}}
    items: {embedment: {status: fail, limit: 0.6}}
  - name: ground of class 3, crest and least embedment met
    design: wall
    with: {foundation.masonry_class: 3, wall: {top_width: 0.7, height: 2.45, embedment: 0.45}}
    items: {masonry.top_width: {status: pass, limit: 0.7}, embedment: {status: pass, limit: 0.45}}
  - name: ground of class 3, 20 % of 4 m met
    design: wall
    with: {foundation.masonry_class: 3, wall: {height: 4.8, embedment: 0.8}}
    items: {embedment: {status: pass, limit: 0.8}}
  - name: ground of class 3, crest and least embedment missed by 1 mm
    design: wall
    with: {foundation.masonry_class: 3, wall: {top_width: 0.699, height: 2.449, embedment: 0.449}}
    items: {masonry.top_width: {status: fail, limit: 0.7}, embedment: {status: fail, limit: 0.45}}
  - name: ground of class 3, 20 % of 4 m missed by 1 mm
    design: wall
    with: {foundation.masonry_class: 3, wall: {height: 4.799, embedment: 0.799}}
    items: {embedment: {status: fail, limit: 0.8}}
  - name: a wall bonded to rock needs no embedment
    design: wall
    with: {foundation: {on_rock: true, masonry_class: 1}, wall: {height: 3, embedment: 0}}
    verdict: pass
    items: {embedment: not_applicable}
  - name: stones too shallow
    design: wall
    with: {masonry.unit_depth: 0.299}
    items: {masonry.unit_depth: fail}
  - name: the cliff's class is not guessed from the ground's
    design: wall
    with: {backfill.masonry_class: null}
    verdict: incomplete
    items: {masonry.bottom_width: {status: unknown, missing: backfill.masonry_class}}
  - name: masonry has no earthquake case
    design: wall
    with: {seismic.required: true}
    verdict: incomplete
    items: {earthquake: unknown}
  - name: the table does not allow for water behind
    design: wall
    with: {water.behind: 0.1}
    verdict: incomplete
    items: {section.loads: unknown}
  - name: the table does not allow for water in front
    design: wall
    with: {water.front: 0.1}
    verdict: incomplete
    items: {section.loads: unknown}
  - name: the table does not allow for a strip load
    design: wall
    with: {strip: {load: 20, offset: 1, width: 1}}
    verdict: incomplete
    items: {section.loads: unknown}
  - name: the table does not allow for a wall above
    design: wall
    with: {upper_wall: {distance: 1, height: 2, embedment: 0.4}}
    verdict: incomplete
    items: {section.loads: unknown}
  - name: the table does not allow for a slope above
    design: wall
    with: {backfill: {slope_angle: 20, slope_height: 1}}
    verdict: incomplete
    items: {section.loads: unknown}
  - name: the table does not allow for an unprotected slope above
    design: wall
    with: {backfill.remaining_slope: 3}
    verdict: incomplete
    items: {section.loads: unknown}
  - name: a surcharge of 5 kN/m² on level ground
    design: wall
    with: {backfill: {surcharge: 5, slope_angle: 0}}
    verdict: pass
    items: {section.loads: pass}
  - name: a surcharge just over 5 kN/m²
    design: wall
    with: {backfill.surcharge: 5.1}
    verdict: incomplete
    items: {section.loads: unknown}
  - name: a slope in front
    design: wall
    with: {front_slope: {soil: fill, height: 3, distance: 4}}
    verdict: incomplete
    items: {site: unknown}
  - name: embedment and height are measured from a channel's bed
    design: wall
    with: {channel.depth: 0.2}
    items: {embedment: {status: fail, value: 0.3, limit: 0.48}, masonry.height: {value: 3.2}}
  - name: piles
    design: wall
    with: {foundation.type: piles}
    verdict: incomplete
    items: {foundation.stability: unknown}
  - name: class 3 ground is not rock
    design: wall
    with: {foundation: {on_rock: true, masonry_class: 3}}
    refused: foundation.on_rock
