# 資料6 1(8) for the bars in a member's other face.
designs:
  wall:
    structure: cantilever
    wall: {height: 3.0, embedment: 0.5, top_width: 0.3, bottom_width: 0.3}
    base: {width: 2.4, thickness: 0.35, toe: 0.3}
    steel: {grade: SD345}
tests:
  - name: 40 mm and 60 mm are enough
    design: wall
    with: {bars: {stem_front: {size: D13, spacing: 250, cover_to_center: 46.35}, heel_bottom: {size: D13, spacing: 250, cover_to_center: 66.35}}}
    items: {cover.stem_front: pass, cover.base_far: pass}
  - name: less is not
    design: wall
    with: {bars: {stem_front: {size: D13, spacing: 250, cover_to_center: 46}, heel_bottom: {size: D13, spacing: 250, cover_to_center: 66}}}
    items: {cover.stem_front: fail, cover.base_far: fail}
