# Three courses of heavy block with 60 cm exposed: Tokyo's standard section, and unfit elsewhere.
format: 1
name: 重量ブロック3段積み
structure: hollow_block

wall: {height: 0.8, embedment: 0.2}
block: {courses: 3, heavy: true}
backfill: {slope_angle: 0}
