# 資料7 Ⅱ gives formulas and limits but works no example. They are applied here to the wall of 資料7 Ⅰ,
# whose printed figures are ΣV = 217.367, PH = 57.190, q1 = 124.846 and q2 = 25.063.
# Forces are in kN and m per metre of wall, with x from the toe; sections are in mm.
designs:
  keyed:
    structure: cantilever
    wall: {height: 3.45, embedment: 0.45, top_width: 0.30, bottom_width: 0.30}
    base: {width: 2.90, thickness: 0.30, toe: 0}
    key: {depth: 0.35, width: 0.30, offset: 1.30}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D22, spacing: 250, cover_to_center: 80}
      heel: {size: D22, spacing: 250, cover_to_center: 100}
      key: {size: D13, spacing: 250, cover_to_center: 70}
    backfill: {unit_weight: 18, friction_angle: 25, surcharge: 9.8}
    foundation: {friction_angle: 20, cohesion: 10, allowable_bearing: 135, type: improved}
    shown: {settlement: true}
    drainage: {hole_diameter: 75, area_per_hole: 3}
tests:
  - name: a sound key
    # Fs = (217.367 × tan 20° + 10 × 1.3) / 57.190; Aso = M / (215 × 7/8 × 230); τ = S/(j·b·d)
    # W = 217.37, W·x = 311.02; ω = 57° and 58° tie, Ph = 57.19 at y = 1.150; e = 0.322
    # q1 = 124.85, qT = 80.12, Rt = (133.22 × 0.3640 + 10 × 1.3) / 1.611 = 38.18
    # key: M = 6.68, S = 38.18, d = 230, As = 507, k = 0.2262
    design: keyed
    verdict: pass
    items:
      normal.sliding_without_key: {status: pass, value: 1.520, limit: 1}
      normal.sliding: {status: pass, value: 1.611, limit: 1.5}
      normal.key.concrete: {status: pass, value: 1.208, limit: 8}
      normal.key.steel: {status: pass, value: 61.99, limit: 215}
      normal.key.shear: {status: pass, value: 0.180, limit: 0.39}
      normal.key.bond: {status: pass, value: 1.125, limit: 2.31}
      normal.key.area: {status: pass, value: 1.544, limit: 5.068}
      key.depth: {status: pass, value: 12.069}  # 0.35 / 2.9
      key.position: pass
      cover.key: {status: pass, value: 63.65, limit: 60}
      key.inspection: review
      key.effect: not_applicable
  - name: without cohesion the same wall slides
    # W = 217.37, W·x = 311.02; ω = 57° and 58° tie, Ph = 57.19 at y = 1.150; e = 0.322
    design: keyed
    with: {foundation.cohesion: null}
    verdict: fail
    items:
      normal.sliding_without_key: {status: pass, value: 1.520, limit: 1}
      normal.sliding: {status: fail, value: 1.383, limit: 1.5}
  - name: a key too thin
    # W = 217.37, W·x = 311.02; ω = 57° and 58° tie, Ph = 57.19 at y = 1.150; e = 0.322
    # q1 = 124.85, qT = 80.12, Rt = (133.22 × 0.3640 + 10 × 1.3) / 1.611 = 38.18
    # key: M = 6.68, S = 38.18, d = 60, As = 143, k = 0.2338
    design: keyed
    with: {key.width: 0.12, bars.key: {size: D10, spacing: 500, cover_to_center: 60}}
    verdict: fail
    items:
      normal.key.concrete: {status: fail, value: 17.22, limit: 8}
      normal.key.steel: {status: fail, value: 846.5, limit: 215}
      normal.key.shear: {status: fail, value: 0.690, limit: 0.39}
      normal.key.bond: {status: fail, value: 11.54, limit: 2.31}
      normal.key.area: {status: fail, value: 5.919, limit: 1.427}
      cover.key: {status: fail, value: 55.235}
  - name: strong ground does not excuse a wall that slides without its key
    # W = 136.13, W·x = 120.12; ω = 57° and 58° tie, Ph = 57.19 at y = 1.150; e = 0.501
    design: keyed
    with: {base.width: 1.8, key: {depth: 0.2, offset: 0.75}, foundation: {friction_angle: 40, cohesion: 50}}
    verdict: fail
    items:
      normal.sliding_without_key: {status: fail, value: 0.952, limit: 1}
      normal.sliding: {status: pass, value: 2.653, limit: 1.5}
  - name: a key of 10 % of the base
    design: keyed
    with: {key.depth: 0.29}
    items: {key.depth: pass}
  - name: a key of just under 10 %
    design: keyed
    with: {key.depth: 0.289}
    items: {key.depth: fail}
  - name: a key of 15 % of the base
    design: keyed
    with: {key.depth: 0.435}
    items: {key.depth: pass}
  - name: a key of just over 15 %
    design: keyed
    with: {key.depth: 0.436}
    items: {key.depth: fail}
  - name: a key at the front of the middle third
    design: keyed
    with: {base.width: 3.0, key.offset: 1.0}
    items: {key.position: pass}
  - name: a key just before the middle third
    design: keyed
    with: {base.width: 3.0, key.offset: 0.99}
    items: {key.position: fail}
  - name: a key at the back of the middle third
    design: keyed
    with: {base.width: 3.0, key.offset: 1.7}
    items: {key.position: pass}
  - name: a key just behind the middle third
    design: keyed
    with: {base.width: 3.0, key.offset: 1.71}
    items: {key.position: fail}
  - name: a key cannot make up a shortfall without laboratory figures
    # 0.3 × 217.367 / 57.190 = 1.14
    design: keyed
    with: {foundation: {friction_angle: null, cohesion: null, soil: clay, gravel_bed: true}}
    verdict: incomplete
    items: {normal.sliding: {status: unknown, missing: foundation.friction_angle}}
  - name: a key without bars is not shown to hold
    design: keyed
    with: {bars.key: null}
    verdict: incomplete
    items: {normal.key.steel: unknown, normal.key.area: unknown}
  - name: a tested angle alone raises no question
    design: keyed
    items: {key.full_friction: not_applicable}
  - name: a lower friction leaves the figure, for a person to confirm
    # 0.3 × 217.367 / 57.190
    design: keyed
    with: {foundation.friction: 0.3}
    items: {normal.sliding: {value: 1.611}, normal.sliding_without_key: {value: 1.140}, key.full_friction: review}
  - name: without its key a precast base has tan(2φ/3)
    # tan 13.33° × 217.367 / 57.190
    design: keyed
    with: {base.precast: true}
    items: {normal.sliding: {value: 1.611}, normal.sliding_without_key: {status: fail, value: 0.9008}, key.full_friction: review}
