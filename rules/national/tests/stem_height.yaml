designs:
  wall: ../../../examples/l-wall.yaml
tests:
  - name: a line load on a thin crest
    # M = 11 kN·m, d = 70 mm, k = 0.584 and j = 0.805 give σc = 9.55 against 8.
    design: wall
    with: &thin {wall: {top_width: 0.15, bottom_width: 0.5}, concrete.strength: 24, bars.stem: {size: D19, spacing: 150, cover_to_center: 80}, bars.stem_upper: ~, line_loads: [{horizontal: 10, x: 0.1, y: 4.55}]}
    items: {normal.stem_height: {status: fail, value: 1.1937}}
  - name: a tenth of it
    design: wall
    with: {<<: *thin, line_loads: [{horizontal: 1, x: 0.1, y: 4.55}]}
    items: {normal.stem_height: pass}
  - name: a strut bends the stem toward a face with no bars
    # At z = 1.26 m the strut alone gives 18.9 kN·m and the earth takes off less than 5; 300 mm of concrete holds 0.8 × 15 = 12.
    design: wall
    with: {line_loads: [{horizontal: -15, x: 0.15, y: 3.45, permanent: true}]}
    items: {normal.stem_height: fail}
  - name: a load whose height was given as a depth
    design: wall
    with: {line_loads: [{vertical: 150, x: 4, y: 0}]}
    items: {normal.buried_load: unknown}
  - name: distribution bars lie outside the main ones
    # 70 − 19.1 / 2 − 15.9
    design: wall
    with: &bars {bars.heel: {size: D19, spacing: 200, cover_to_center: 70}, bars.base_distribution: {size: D16, spacing: 250}}
    items: {cover.heel: {status: fail, value: 44.55}}
  - name: unless the design says that they are inside
    design: wall
    with: {<<: *bars, bars.distribution_inside: true}
    items: {cover.heel: {status: pass, value: 60.45}}
