# 第7章 表7-1 limits block and crib walls. It has no method for them, so neither can pass.
designs:
  masonry:
    structure: masonry
    wall: {height: 4, embedment: 0.5, top_width: 0.4, bottom_width: 0.6, front_batter: 0.4}
  crib:
    structure: crib
    wall: {height: 6, embedment: 0.5}
tests:
  - {name: masonry against a steep slope, design: masonry, verdict: fail, items: {scope.use: fail}}
  - name: masonry elsewhere
    design: masonry
    with: {steep_slope_works: false}
    verdict: incomplete
    items: {scope.use: pass, stability: unknown}
  - {name: crib against a steep slope, design: crib, verdict: fail, items: {scope.use: fail}}
  - name: crib elsewhere
    design: crib
    with: {steep_slope_works: false}
    verdict: incomplete
    items: {scope.use: pass, stability: unknown}
  - {name: blocks at 7, design: masonry, with: {wall: {height: 7}}, items: {scope.height: pass}}
  - {name: blocks at 7.01, design: masonry, with: {wall: {height: 7.01}}, items: {scope.height: fail}}
  - name: large blocks at 15
    design: masonry
    with: {wall: {height: 15}, masonry: {large_blocks: true}}
    items: {scope.usual_height: pass}
  - name: large blocks at 15.01
    design: masonry
    with: {wall: {height: 15.01}, masonry: {large_blocks: true}}
    items: {scope.usual_height: warn}
  - name: large blocks are not held to 7 m
    design: masonry
    with: {wall: {height: 10}, masonry: {large_blocks: true}}
    items: {scope.height: not_applicable}
  - {name: a crib at 15, design: crib, with: {wall: {height: 15}}, items: {scope.crib_height: pass}}
  - {name: a crib at 15.01, design: crib, with: {wall: {height: 15.01}}, items: {scope.crib_height: warn}}
