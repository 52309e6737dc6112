# What a design states may not be passed over.
designs:
  l_wall:
    structure: cantilever
    wall: {height: 3, embedment: 0.5, top_width: 0.3, bottom_width: 0.3, front_batter: 0}
    base: {width: 2.4, thickness: 0.3, toe: 0}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    bars: {stem: {size: D13, spacing: 250, cover_to_center: 70}}
  leaning:
    structure: leaning
    wall: {height: 3.4, embedment: 0.9, top_width: 1, bottom_width: 1.7, front_batter: 0.3}
    base: {width: 2.8, thickness: 0.2, toe: 1.1}
    concrete: {strength: 18}
    backfill: {unit_weight: 18, friction_angle: 35, surcharge: 10}
tests:
  - name: a plate test displaces the table
    design: l_wall
    with: {foundation: {ground: dense_sand, plate: {yield_pressure: 60, ultimate_pressure: 90, ground: sand}}}
    items: {normal.bearing: {status: unknown, missing: foundation.allowable_bearing}}
  - name: so does an ultimate capacity, over three
    design: l_wall
    with: {foundation: {ground: dense_sand, ultimate_bearing: 120}}
    items: {normal.bearing: {status: fail, limit: 40}}
  - name: an N value beside the table is for review
    design: l_wall
    with: {foundation: {ground: dense_sand, n_value: 2}}
    items: {foundation.table_use: review}
  - name: a slope above that is not in the thrust
    design: l_wall
    with: {backfill.remaining_slope: 10}
    items: {slope_above: unknown}
  - name: a fence on a thin crest
    # As = 506.8 mm²/m and d = 50 mm give x = 20.997 and j·d = 43.00; σc = 2 × 6000 / (20.997 × 43.00) = 13.29 against 8.
    design: l_wall
    with: {wall: {top_width: 0.12, bottom_width: 0.6}, fence: {height: 2, load: 3}, concrete.strength: 24, steel.grade: SD345}
    items: {stem.crest: {status: fail, value: 1.6613}}
  - name: a third of that load
    design: l_wall
    with: {wall: {top_width: 0.12, bottom_width: 0.6}, fence: {height: 2, load: 1}, concrete.strength: 24, steel.grade: SD345}
    items: {stem.crest: {status: pass, value: 0.5538}}
  - name: a fence on a stem of even thickness
    design: l_wall
    with: {fence: {height: 2, load: 3}}
    items: {stem.crest: not_applicable}
  - name: a bank that the ground line lacks
    design: l_wall
    with:
      backfill: {berm: 4, slope_angle: 30, slope_height: 4}
      ground: [[-12, 0.5], [0, 0.5], [0, 3], [16, 3]]
      layers: &soil [{unit_weight: 18, cohesion: 20, friction_angle: 30}]
    items: {overall.ground: unknown, overall.backfill: not_applicable}
  - name: a slope in front that it lacks
    design: l_wall
    with: {front_slope: {soil: fill, height: 3, distance: 9}, ground: [[-12, 0.5], [0, 0.5], [0, 3], [16, 3]], layers: *soil}
    items: {overall.ground: unknown}
  - name: a bank in the ground line alone
    design: l_wall
    with: {ground: [[-12, 0.5], [0, 0.5], [0, 3], [0.3, 3], [5.5, 6], [16, 6]], layers: *soil}
    items: {overall.ground: not_applicable, overall.backfill: unknown}
  - name: both slopes in both places
    design: l_wall
    with:
      backfill: {slope_angle: 30, slope_height: 3}
      front_slope: {soil: fill, height: 3, distance: 9}
      ground: [[-12, -2.5], [-9, -2.5], [-3, 0.5], [0, 0.5], [0, 3], [0.3, 3], [5.5, 6], [16, 6]]
      layers: *soil
    items: {overall.ground: not_applicable, overall.backfill: not_applicable}
  - name: a fence does not lift a toe that hangs
    design: leaning
    with: {concrete.strength: 10, fence: {height: 1.1, load: 1}}
    items: {normal.toe.tension: fail, surcharge.permanence: review}
  - name: which fails without one
    design: leaning
    with: {concrete.strength: 10}
    items: {normal.toe.tension: fail}
  - name: a counterfort too thin for its bars
    # One bar in each of two layers, 63.5 apart: 80 − 12.7 − 63.5/2 at the edge.
    structure: counterfort
    with:
      wall: {height: 5, top_width: 0.3, bottom_width: 0.3}
      base: {width: 4, thickness: 0.45, toe: 0.6}
      counterfort: {spacing: 1, thickness: 0.1}
      bars.counterfort: {size: D25, count: 2, cover_to_center: 80}
    items: {cover.counterfort: {status: fail, value: 35.55}}
  - name: masonry under a building
    structure: masonry
    with: {backfill.land_use: building}
    items: {section.loads: unknown}
  - name: masonry that is said to stand on rock and on clay needs embedment
    structure: masonry
    with: {foundation: {on_rock: true, soil: clay}}
    items: {embedment: unknown}
