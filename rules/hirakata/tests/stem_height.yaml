designs:
  wall: ../../../examples/l-wall.yaml
tests:
  - name: a line load on a thin crest in an earthquake
    # M = 44 kN·m and d = 70 mm give σc = 38, which is beyond the concrete's strength.
    design: wall
    with: &thin {wall: {top_width: 0.15, bottom_width: 0.5}, concrete.strength: 24, bars.stem: {size: D19, spacing: 150, cover_to_center: 80}, bars.stem_upper: ~, seismic.required: true, line_loads: [{horizontal: 40, x: 0.1, y: 4.55}]}
    items: {medium_pressure.stem_height: fail, medium_inertia.stem_height: fail, large_pressure.stem_height: fail, large_inertia.stem_height: fail}
  - name: a slight one
    design: wall
    with: {<<: *thin, line_loads: [{horizontal: 1, x: 0.1, y: 4.55}]}
    items: {medium_pressure.stem_height: pass, medium_inertia.stem_height: pass, large_pressure.stem_height: pass, large_inertia.stem_height: pass}
