# 盛土規制法施行令 別表第四. Each of the 26 rows is met exactly at its steepest and highest corner,
# and missed by 1 mm just inside the opposite one. The batter is cot θ; the exposed height is 1 m less than the wall's.
designs:
  wall:
    structure: masonry
    wall: {embedment: 1, top_width: 0.4}
tests:
  - name: class 1, 75°, 2 m
    design: wall
    with: {backfill.masonry_class: 1, wall: {front_batter: 0.267949192431, height: 3, bottom_width: 0.4}}
    items: {masonry.bottom_width: {status: pass, limit: 0.4}}
  - name: class 1, just over 70°, 0.5 m
    design: wall
    with: {backfill.masonry_class: 1, wall: {front_batter: 0.3639, height: 1.5, bottom_width: 0.399}}
    items: {masonry.bottom_width: {status: fail, limit: 0.4}}
  - name: class 1, 75°, 3 m
    design: wall
    with: {backfill.masonry_class: 1, wall: {front_batter: 0.267949192431, height: 4, bottom_width: 0.5}}
    items: {masonry.bottom_width: {status: pass, limit: 0.5}}
  - name: class 1, just over 70°, 2.001 m
    design: wall
    with: {backfill.masonry_class: 1, wall: {front_batter: 0.3639, height: 3.001, bottom_width: 0.499}}
    items: {masonry.bottom_width: {status: fail, limit: 0.5}}
  - name: class 1, 70°, 2 m
    design: wall
    with: {backfill.masonry_class: 1, wall: {front_batter: 0.363970234266, height: 3, bottom_width: 0.4}}
    items: {masonry.bottom_width: {status: pass, limit: 0.4}}
  - name: class 1, just over 65°, 0.5 m
    design: wall
    with: {backfill.masonry_class: 1, wall: {front_batter: 0.4663, height: 1.5, bottom_width: 0.399}}
    items: {masonry.bottom_width: {status: fail, limit: 0.4}}
  - name: class 1, 70°, 3 m
    design: wall
    with: {backfill.masonry_class: 1, wall: {front_batter: 0.363970234266, height: 4, bottom_width: 0.45}}
    items: {masonry.bottom_width: {status: pass, limit: 0.45}}
  - name: class 1, just over 65°, 2.001 m
    design: wall
    with: {backfill.masonry_class: 1, wall: {front_batter: 0.4663, height: 3.001, bottom_width: 0.449}}
    items: {masonry.bottom_width: {status: fail, limit: 0.45}}
  - name: class 1, 70°, 4 m
    design: wall
    with: {backfill.masonry_class: 1, wall: {front_batter: 0.363970234266, height: 5, bottom_width: 0.5}}
    items: {masonry.bottom_width: {status: pass, limit: 0.5}}
  - name: class 1, just over 65°, 3.001 m
    design: wall
    with: {backfill.masonry_class: 1, wall: {front_batter: 0.4663, height: 4.001, bottom_width: 0.499}}
    items: {masonry.bottom_width: {status: fail, limit: 0.5}}
  - name: class 1, 65°, 3 m
    design: wall
    with: {backfill.masonry_class: 1, wall: {front_batter: 0.466307658155, height: 4, bottom_width: 0.4}}
    items: {masonry.bottom_width: {status: pass, limit: 0.4}}
  - name: class 1, 45°, 0.5 m
    design: wall
    with: {backfill.masonry_class: 1, wall: {front_batter: 1, height: 1.5, bottom_width: 0.399}}
    items: {masonry.bottom_width: {status: fail, limit: 0.4}}
  - name: class 1, 65°, 4 m
    design: wall
    with: {backfill.masonry_class: 1, wall: {front_batter: 0.466307658155, height: 5, bottom_width: 0.45}}
    items: {masonry.bottom_width: {status: pass, limit: 0.45}}
  - name: class 1, 45°, 3.001 m
    design: wall
    with: {backfill.masonry_class: 1, wall: {front_batter: 1, height: 4.001, bottom_width: 0.449}}
    items: {masonry.bottom_width: {status: fail, limit: 0.45}}
  - name: class 1, 65°, 5 m
    design: wall
    with: {backfill.masonry_class: 1, wall: {front_batter: 0.466307658155, height: 6, bottom_width: 0.6}}
    items: {masonry.bottom_width: {status: pass, limit: 0.6}}
  - name: class 1, 45°, 4.001 m
    design: wall
    with: {backfill.masonry_class: 1, wall: {front_batter: 1, height: 5.001, bottom_width: 0.599}}
    items: {masonry.bottom_width: {status: fail, limit: 0.6}}
  - name: class 2, 75°, 2 m
    design: wall
    with: {backfill.masonry_class: 2, wall: {front_batter: 0.267949192431, height: 3, bottom_width: 0.5}}
    items: {masonry.bottom_width: {status: pass, limit: 0.5}}
  - name: class 2, just over 70°, 0.5 m
    design: wall
    with: {backfill.masonry_class: 2, wall: {front_batter: 0.3639, height: 1.5, bottom_width: 0.499}}
    items: {masonry.bottom_width: {status: fail, limit: 0.5}}
  - name: class 2, 75°, 3 m
    design: wall
    with: {backfill.masonry_class: 2, wall: {front_batter: 0.267949192431, height: 4, bottom_width: 0.7}}
    items: {masonry.bottom_width: {status: pass, limit: 0.7}}
  - name: class 2, just over 70°, 2.001 m
    design: wall
    with: {backfill.masonry_class: 2, wall: {front_batter: 0.3639, height: 3.001, bottom_width: 0.699}}
    items: {masonry.bottom_width: {status: fail, limit: 0.7}}
  - name: class 2, 70°, 2 m
    design: wall
    with: {backfill.masonry_class: 2, wall: {front_batter: 0.363970234266, height: 3, bottom_width: 0.45}}
    items: {masonry.bottom_width: {status: pass, limit: 0.45}}
  - name: class 2, just over 65°, 0.5 m
    design: wall
    with: {backfill.masonry_class: 2, wall: {front_batter: 0.4663, height: 1.5, bottom_width: 0.449}}
    items: {masonry.bottom_width: {status: fail, limit: 0.45}}
  - name: class 2, 70°, 3 m
    design: wall
    with: {backfill.masonry_class: 2, wall: {front_batter: 0.363970234266, height: 4, bottom_width: 0.6}}
    items: {masonry.bottom_width: {status: pass, limit: 0.6}}
  - name: class 2, just over 65°, 2.001 m
    design: wall
    with: {backfill.masonry_class: 2, wall: {front_batter: 0.4663, height: 3.001, bottom_width: 0.599}}
    items: {masonry.bottom_width: {status: fail, limit: 0.6}}
  - name: class 2, 70°, 4 m
    design: wall
    with: {backfill.masonry_class: 2, wall: {front_batter: 0.363970234266, height: 5, bottom_width: 0.75}}
    items: {masonry.bottom_width: {status: pass, limit: 0.75}}
  - name: class 2, just over 65°, 3.001 m
    design: wall
    with: {backfill.masonry_class: 2, wall: {front_batter: 0.4663, height: 4.001, bottom_width: 0.749}}
    items: {masonry.bottom_width: {status: fail, limit: 0.75}}
  - name: class 2, 65°, 2 m
    design: wall
    with: {backfill.masonry_class: 2, wall: {front_batter: 0.466307658155, height: 3, bottom_width: 0.4}}
    items: {masonry.bottom_width: {status: pass, limit: 0.4}}
  - name: class 2, 45°, 0.5 m
    design: wall
    with: {backfill.masonry_class: 2, wall: {front_batter: 1, height: 1.5, bottom_width: 0.399}}
    items: {masonry.bottom_width: {status: fail, limit: 0.4}}
  - name: class 2, 65°, 3 m
    design: wall
    with: {backfill.masonry_class: 2, wall: {front_batter: 0.466307658155, height: 4, bottom_width: 0.5}}
    items: {masonry.bottom_width: {status: pass, limit: 0.5}}
  - name: class 2, 45°, 2.001 m
    design: wall
    with: {backfill.masonry_class: 2, wall: {front_batter: 1, height: 3.001, bottom_width: 0.499}}
    items: {masonry.bottom_width: {status: fail, limit: 0.5}}
  - name: class 2, 65°, 4 m
    design: wall
    with: {backfill.masonry_class: 2, wall: {front_batter: 0.466307658155, height: 5, bottom_width: 0.65}}
    items: {masonry.bottom_width: {status: pass, limit: 0.65}}
  - name: class 2, 45°, 3.001 m
    design: wall
    with: {backfill.masonry_class: 2, wall: {front_batter: 1, height: 4.001, bottom_width: 0.649}}
    items: {masonry.bottom_width: {status: fail, limit: 0.65}}
  - name: class 2, 65°, 5 m
    design: wall
    with: {backfill.masonry_class: 2, wall: {front_batter: 0.466307658155, height: 6, bottom_width: 0.8}}
    items: {masonry.bottom_width: {status: pass, limit: 0.8}}
  - name: class 2, 45°, 4.001 m
    design: wall
    with: {backfill.masonry_class: 2, wall: {front_batter: 1, height: 5.001, bottom_width: 0.799}}
    items: {masonry.bottom_width: {status: fail, limit: 0.8}}
  - name: class 3, 75°, 2 m
    design: wall
    with: {backfill.masonry_class: 3, wall: {front_batter: 0.267949192431, height: 3, bottom_width: 0.85}}
    items: {masonry.bottom_width: {status: pass, limit: 0.85}}
  - name: class 3, just over 70°, 0.5 m
    design: wall
    with: {backfill.masonry_class: 3, wall: {front_batter: 0.3639, height: 1.5, bottom_width: 0.849}}
    items: {masonry.bottom_width: {status: fail, limit: 0.85}}
  - name: class 3, 75°, 3 m
    design: wall
    with: {backfill.masonry_class: 3, wall: {front_batter: 0.267949192431, height: 4, bottom_width: 0.9}}
    items: {masonry.bottom_width: {status: pass, limit: 0.9}}
  - name: class 3, just over 70°, 2.001 m
    design: wall
    with: {backfill.masonry_class: 3, wall: {front_batter: 0.3639, height: 3.001, bottom_width: 0.899}}
    items: {masonry.bottom_width: {status: fail, limit: 0.9}}
  - name: class 3, 70°, 2 m
    design: wall
    with: {backfill.masonry_class: 3, wall: {front_batter: 0.363970234266, height: 3, bottom_width: 0.75}}
    items: {masonry.bottom_width: {status: pass, limit: 0.75}}
  - name: class 3, just over 65°, 0.5 m
    design: wall
    with: {backfill.masonry_class: 3, wall: {front_batter: 0.4663, height: 1.5, bottom_width: 0.749}}
    items: {masonry.bottom_width: {status: fail, limit: 0.75}}
  - name: class 3, 70°, 3 m
    design: wall
    with: {backfill.masonry_class: 3, wall: {front_batter: 0.363970234266, height: 4, bottom_width: 0.85}}
    items: {masonry.bottom_width: {status: pass, limit: 0.85}}
  - name: class 3, just over 65°, 2.001 m
    design: wall
    with: {backfill.masonry_class: 3, wall: {front_batter: 0.4663, height: 3.001, bottom_width: 0.849}}
    items: {masonry.bottom_width: {status: fail, limit: 0.85}}
  - name: class 3, 70°, 4 m
    design: wall
    with: {backfill.masonry_class: 3, wall: {front_batter: 0.363970234266, height: 5, bottom_width: 1.05}}
    items: {masonry.bottom_width: {status: pass, limit: 1.05}}
  - name: class 3, just over 65°, 3.001 m
    design: wall
    with: {backfill.masonry_class: 3, wall: {front_batter: 0.4663, height: 4.001, bottom_width: 1.049}}
    items: {masonry.bottom_width: {status: fail, limit: 1.05}}
  - name: class 3, 65°, 2 m
    design: wall
    with: {backfill.masonry_class: 3, wall: {front_batter: 0.466307658155, height: 3, bottom_width: 0.7}}
    items: {masonry.bottom_width: {status: pass, limit: 0.7}}
  - name: class 3, 45°, 0.5 m
    design: wall
    with: {backfill.masonry_class: 3, wall: {front_batter: 1, height: 1.5, bottom_width: 0.699}}
    items: {masonry.bottom_width: {status: fail, limit: 0.7}}
  - name: class 3, 65°, 3 m
    design: wall
    with: {backfill.masonry_class: 3, wall: {front_batter: 0.466307658155, height: 4, bottom_width: 0.8}}
    items: {masonry.bottom_width: {status: pass, limit: 0.8}}
  - name: class 3, 45°, 2.001 m
    design: wall
    with: {backfill.masonry_class: 3, wall: {front_batter: 1, height: 3.001, bottom_width: 0.799}}
    items: {masonry.bottom_width: {status: fail, limit: 0.8}}
  - name: class 3, 65°, 4 m
    design: wall
    with: {backfill.masonry_class: 3, wall: {front_batter: 0.466307658155, height: 5, bottom_width: 0.95}}
    items: {masonry.bottom_width: {status: pass, limit: 0.95}}
  - name: class 3, 45°, 3.001 m
    design: wall
    with: {backfill.masonry_class: 3, wall: {front_batter: 1, height: 4.001, bottom_width: 0.949}}
    items: {masonry.bottom_width: {status: fail, limit: 0.95}}
  - name: class 3, 65°, 5 m
    design: wall
    with: {backfill.masonry_class: 3, wall: {front_batter: 0.466307658155, height: 6, bottom_width: 1.2}}
    items: {masonry.bottom_width: {status: pass, limit: 1.2}}
  - name: class 3, 45°, 4.001 m
    design: wall
    with: {backfill.masonry_class: 3, wall: {front_batter: 1, height: 5.001, bottom_width: 1.199}}
    items: {masonry.bottom_width: {status: fail, limit: 1.2}}
