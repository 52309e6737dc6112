# Cover where the face away from the bars, or a side, is the nearer.
# The figures are a model's separate calculation, not the checker's output. Cover to the far face is the thickness less
# the distance to the centre and half the bar's diameter.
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
  counterfort:
    structure: counterfort
    wall: {height: 5.5, embedment: 0.8, top_width: 0.3, bottom_width: 0.3, front_batter: 0}
    base: {width: 4, thickness: 0.35, toe: 0.6}
    counterfort: {spacing: 3, thickness: 0.4}
    concrete: {strength: 24}
    steel: {grade: SD345}
    bars:
      stem: {size: D16, spacing: 200, cover_to_center: 200}
      stem_support: {size: D16, spacing: 200, cover_to_center: 210}
      stem_span: {size: D16, spacing: 200, cover_to_center: 220}
      heel_support: {size: D16, spacing: 200, cover_to_center: 230}
      heel_span: {size: D16, spacing: 200, cover_to_center: 240}
      counterfort: {size: D25, count: 4, cover_to_center: 80}
tests:
  - name: the far face of a tapered stem and of a key
    # The lower bars end where the stem is 325 mm thick, and the upper ones where it is 250 mm.
    design: cantilever
    with:
      key: {depth: 0.3, width: 0.3, offset: 1.2}
      bars:
        stem: {cover_to_center: 230}
        stem_upper: {size: D16, spacing: 400, cover_to_center: 170, depth: 1.3}
        key: {size: D16, spacing: 200, cover_to_center: 200}
    items: {cover.stem: {value: 87.05}, cover.stem_upper: {value: 72.05}, cover.key: {value: 92.05}}
  - name: the far faces of a counterfort wall's slabs
    # Only 120 mm of concrete lies under the bars at the supports, so they are not top bars.
    design: counterfort
    items:
      cover.stem: {value: 92.05}
      cover.stem_support: {value: 82.05}
      cover.stem_span: {value: 72.05}
      cover.heel_support: {value: 112.05}
      cover.heel_span: {value: 102.05}
    values: {heel.support_deep: false}
  - name: a counterfort's bars in two layers
    # Five fit in a layer, 63.5 apart. The outer one is half of that from the centre of both: 85 − 25.4/2 − 63.5/2.
    design: counterfort
    with: {bars.counterfort: {count: 7, cover_to_center: 85}, bars.tie: {size: D13, spacing: 200, cover_to_center: 60}}
    items: {cover.counterfort: {value: 40.55}}
  - name: a counterfort's ties are nearest its sides
    # 50 − 12.7/2.
    design: counterfort
    with: {bars.tie: {size: D13, spacing: 200, cover_to_center: 50}}
    items: {cover.counterfort: {value: 43.65}}
  - name: the far face of a shallow counterfort
    # Square to its edge it is 990.9 mm deep.
    design: counterfort
    with: {base: {width: 1.6}, bars.counterfort: {cover_to_center: 900}, bars.tie: {size: D13, spacing: 200, cover_to_center: 100}}
    items: {cover.counterfort: {value: 78.189}}
