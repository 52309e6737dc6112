# A footing under a fence load that may be away, and a plain wall's with and without the soil over its heel.
# The figures are a model's separate calculation, not the checker's output. Thrust is Coulomb's, each state's ground
# pressure is integrated in strips, and the worst state counts. No soil lies over the toe.
designs:
  cantilever:
    structure: cantilever
    wall: {height: 3, embedment: 0.4, top_width: 0.25, bottom_width: 0.4, front_batter: 0}
    base: {width: 2.8, thickness: 0.4, toe: 0.6}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D16, spacing: 200, cover_to_center: 70}
      toe: {size: D16, spacing: 200, cover_to_center: 90}
      heel: {size: D16, spacing: 200, cover_to_center: 90}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.5, allowable_bearing: 150}
  gravity:
    structure: gravity
    wall: {height: 3, embedment: 0.4, top_width: 0.5, bottom_width: 1.8, front_batter: 0.2}
    base: {width: 2.8, thickness: 0.4, toe: 0.5}
    concrete: {strength: 18}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 200}
tests:
  - name: the fence adds to the pressure under the toe
    # Pressures at toe and heel: with the fence 87.77, 15.94; without 78.47, 25.24; with the fence and the soil 79.18,
    # 34.40; with the soil alone 69.88, 43.71.
    design: gravity
    with: {base: {width: 2.3, toe: 0.3}, fence: {load: 2, height: 1.1}}
    items: {normal.bearing: {value: 87.774}, normal.toe.tension: {value: 0.12732}, normal.toe.shear: {value: 0.055417}}
  - name: the pressure under the heel is greatest without the fence
    # Pressures at toe and heel: with the fence 23.42, 42.84; without 20.49, 45.76; with the fence and the soil 12.10,
    # 68.01; with the soil alone 9.18, 70.94.
    design: gravity
    with: {base: {width: 4.1, toe: 1.8}, fence: {load: 2, height: 1.1}}
    items: {normal.bearing: {value: 70.936}, normal.toe.tension: {value: 1.0366}, normal.toe.shear: {value: 0.083174}}
  - name: a very long toe, of which the soil over the heel lifts the end
    # Pressures at toe and heel: with the fence 4.35, 45.20; without 3.11, 46.44; with the fence and the soil 0.00,
    # 62.39; with the soil alone 0.00, 63.83.
    design: gravity
    with: {base: {width: 6.3, toe: 4}, fence: {load: 2, height: 1.1}}
    items: {normal.bearing: {value: 63.831}, normal.toe.tension: {value: 1.1379}, normal.toe.shear: {value: 0.081157}}
  - name: a reinforced toe is designed with the fence
    # M = 9.880 with it and 8.912 without.
    design: cantilever
    with: {fence: {load: 2, height: 1.1}}
    items: {normal.toe.steel: {value: 35.214}, normal.toe.shear: {value: 0.1149}}
