# What lies over the heel, and where its weight acts.
# The figures are a model's separate calculation, not the checker's output. Each part is a polygon, and a surcharge lies
# on the surface.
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
  counterfort: ../../../examples/counterfort.yaml
  leaning:
    structure: leaning
    wall: {height: 4, embedment: 0.6, top_width: 0.8, bottom_width: 1.48, front_batter: 0.4}
    base: {width: 2.48, thickness: 0.6, toe: 0.2}
    concrete: {strength: 18}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.6, allowable_bearing: 200}
tests:
  - name: a berm, a bank, a strip and water, all over the heel
    # Weights at (x, y): stem 20.28 (0.765, 1.600); base 26.88 (1.400, 0.200); soil 87.75 (1.862, 1.717); bank 9.39
    # (2.133, 3.182); surcharge on the berm 3.00 (1.000, 3.000); on the bank 6.93 (1.496, 3.200); beyond it 9.57 (2.321,
    # 3.400); strip 12.00 (2.350, 3.400); saturation 4.40 (1.883, 1.004).
    design: cantilever
    with:
      backfill: {berm: 0.3, slope_angle: 30, slope_height: 0.4, saturated_weight: 20}
      strip: {offset: 1.2, width: 0.6, load: 20}
      water: {behind: 1.6}
    values: {dead.weight: 180.2, dead.moment: 308.64, dead.height_moment: 327.32, wet.weight: 4.4031}
  - name: a bank that ends just beyond the heel
    # The plane is 3.710 m high. Over as much width the ground rises the remaining 0.490 m.
    design: cantilever
    with: {backfill: {slope_angle: 20, slope_height: 1.2}}
    values: {plane.slope: 7.5283}
  - name: counterforts on a battered back
    # The triangle (1.1, 0.5), (4, 0.5), (0.9, 5.5), at (24 − 18) × 0.4/3.
    design: counterfort
    with:
      wall: {height: 5.5, top_width: 0.3, bottom_width: 0.5, front_batter: 0}
      base: {width: 4, thickness: 0.5, toe: 0.6}
      counterfort: {spacing: 3, thickness: 0.4}
      backfill: {unit_weight: 18}
    values: {ribs.weight: 5.8, ribs.moment: 11.6}
  - name: a leaning back that ends just short of the heel
    # The soil is 0.8 m wide on the heel and 0.12 m at the surface, 3.4 m up.
    design: leaning
    values: {heel.soil.weight: 28.152}
