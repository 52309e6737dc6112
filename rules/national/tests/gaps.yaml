# The gap between bars is at least 1.5 diameters and 25 mm.
designs:
  wall:
    structure: cantilever
    wall: {height: 3.0, embedment: 0.5, top_width: 0.3, bottom_width: 0.3}
    base: {width: 2.5, thickness: 0.4, toe: 0}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D16, spacing: 200, cover_to_center: 70}
      heel: {size: D16, spacing: 200, cover_to_center: 100}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.5, allowable_bearing: 150}
    drainage: {hole_diameter: 75, area_per_hole: 3}
  ribbed: ../../../examples/counterfort.yaml
tests:
  - name: D22 at 56 mm
    # (56 − 22.2) / (1.5 × 22.2)
    design: wall
    with: {bars.stem: {size: D22, spacing: 56}}
    items: {bars.gap: {status: pass, value: 1.015}}
  - name: D22 at 55 mm
    design: wall
    with: {bars.stem: {size: D22, spacing: 55}}
    items: {bars.gap: {status: fail, value: 0.985}}
  - name: D13 at 37 mm
    # (37 − 12.7) / 25
    design: wall
    with: {bars.heel: {size: D13, spacing: 37}}
    items: {bars.gap: {status: fail, value: 0.972}}
  - name: ties at 200 mm
    design: ribbed
    items: {bars.panel_gap: pass}
  - name: ties at 37 mm
    design: ribbed
    with: {bars.tie.spacing: 37}
    items: {bars.panel_gap: {status: fail, value: 0.972}}
  - name: ties whose cover is not given
    design: ribbed
    with: {bars.tie.cover_to_center: ~}
    verdict: incomplete
    items: {cover.counterfort: {status: unknown, missing: bars.tie.cover_to_center}}
