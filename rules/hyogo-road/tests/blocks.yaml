# Where blocks may be used. The crest's back is at 2.05 m and the heel at 0.45 m, so the 45° line comes out 2.4 m behind the crest.
designs:
  blocks:
    structure: masonry
    wall: {height: 4, embedment: 0.5, top_width: 0.45, bottom_width: 0.45, front_batter: 0.4}
    backfill: {surcharge: 0}
    drainage: {hole_diameter: 75, area_per_hole: 2}
    shown: {block_section: true}
tests:
  - {name: it passes once its section is shown, design: blocks, verdict: pass}
  - {name: and not before, design: blocks, with: {shown: null}, verdict: incomplete}
  - {name: 5 m on fill, design: blocks, with: {wall.height: 5}, items: {masonry.height: pass}}
  - {name: more on fill, design: blocks, with: {wall.height: 5.1}, items: {masonry.height: fail}}
  - {name: 7 m on a good cut, design: blocks, with: {wall.height: 7, backfill.state: dense}, items: {masonry.height: pass}}
  - {name: more on it, design: blocks, with: {wall.height: 7.1, backfill.state: dense}, items: {masonry.height: fail}}
  - {name: 8 m of large blocks need their bearing shown, design: blocks, with: {wall.height: 8, masonry.large_blocks: true}, items: {masonry.height: pass, masonry.stability: unknown}}
  - {name: more of them, design: blocks, with: {wall.height: 8.1, masonry.large_blocks: true}, items: {masonry.height: fail}}
  - {name: a road on the crest, design: blocks, with: {backfill.surcharge: 10}, items: {masonry.no_wheel: fail}}
  - {name: a road beyond the line, design: blocks, with: {strip: {load: 10, offset: 2.4, width: 6}}, items: {masonry.no_wheel: pass}}
  - {name: a road within it, design: blocks, with: {strip: {load: 10, offset: 2.3, width: 6}}, items: {masonry.no_wheel: fail}}
  - {name: a bank moves the line back, design: blocks, with: {backfill: {slope_angle: 30, slope_height: 1}, strip: {load: 10, offset: 3.3, width: 6}}, items: {masonry.no_wheel: fail}}
  - {name: large blocks may carry a road, design: blocks, with: {backfill.surcharge: 10, masonry.large_blocks: true}, items: {masonry.no_wheel: not_applicable}}
  - {name: a rail on blocks, design: blocks, with: {guardrail: {load: 30, height: 0.6}}, verdict: incomplete}
  - {name: in dry soil, design: blocks, items: {masonry.embedment: {status: pass, limit: 0.3}}}
  - {name: in a river bed, design: blocks, with: {water.front: 1}, items: {masonry.embedment: {status: fail, limit: 1}}}
  - {name: in soft rock, design: blocks, with: {foundation.ground: soft_rock}, items: {masonry.embedment: {limit: 0.5}}}
  - {name: in hard rock, design: blocks, with: {foundation.ground: hard_rock, water.front: 1}, items: {masonry.embedment: {limit: 0.3}}}
  - {name: below the bed of a channel, design: blocks, with: {wall.embedment: 1.3, channel.depth: 1, water.front: 1}, items: {masonry.embedment: {status: fail, limit: 2}}}
  - {name: a road on top of a bank that runs 7.5 m, design: blocks, with: {backfill: {surcharge: 10, slope_angle: "1:1.5", slope_height: 5}}, items: {masonry.no_wheel: pass}}
