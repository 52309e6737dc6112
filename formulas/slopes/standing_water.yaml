# The method of slices counts no weight or thrust of water above the ground.
structures: [slope, concrete_wall]
rules:
  flooded:  # With the water table as a layer's top, it crosses the ground line where it stands above it.
    label: {ja: 地下水面と地表面の断面, en: Section of the water table and the ground}
    kernel: section
    over: layers
    using:
      {ground: water.table, bedrock: 0, water: 0, tops: [0, ground, water.table], unit_weights: 0, saturated_weights: 0,
       load_starts: 0, load_ends: 0, loads: 0, has_body: false, body_xs: 0, body_ys: 0}
  flooded.crossing: {label: {ja: 地下水面と地表面の交差, en: The water table crosses the ground}, output: crossing, at: flooded}
  standing_water:
    label: {ja: 地表面より上の水, en: Water above the ground}
    when: has.section and given(water.table) and flooded.crossing > 0
    assumed: {ja: 地表面より上の水の重量と水平力は、計算に含めていません。, en: The weight and thrust of water above the ground are not counted.}
    review:
      ja: 地下水面が地表面より上にあります。のり先の湛水は無視し、それより高い水位は間隙水圧にだけ見込みました。盛土の上や背後に貯水がある場合は、その重量と水圧を別に検討してください。
      en: "The water table stands above the ground. Still water at the foot is left out, and any higher level counts as pore pressure alone. If water is held on or behind the fill, study its weight and thrust separately."

  pond.tailwater: {label: {ja: のり先の湛水位, en: Level of the water at the foot}, output: tailwater, at: section}
  pond.over_ground:
    label: {ja: 地下水面と地表面の差, en: Water table against the ground}
    kernel: gap
    using: &water {line: water.table, other_line: ground, xs: 0, ys: -1000000, other_xs: 0, other_ys: -1000000, start: section.left, end: section.right}
  pond.depth: {label: {ja: 地表面より上の水深の最大, en: Greatest depth of water above the ground}, symbol: hpond, output: greatest, at: pond.over_ground}
  pond.over_tailwater: {label: {ja: 地下水面とのり先の湛水位の差, en: Water table against the water at the foot}, kernel: gap, using: {<<: *water, ys: pond.tailwater}}
  pond.held_depth: {label: {ja: のり先の湛水位より上の水深の最大, en: Greatest depth of water held above that at the foot}, output: greatest, at: pond.over_tailwater}
  pond.least_depth: {label: {ja: 湛水とみなす水深, en: Depth from which water counts as standing}, formula: 0.1 m}
  pond.stands: {label: {ja: 湛水がある, en: Water stands on the ground}, formula: has.section and given(water.table) and pond.depth > pond.least_depth}
  held_water:
    label: {ja: 斜面の上や背後の貯水, en: Water held on or behind the slope}
    when: has.section and given(water.table) and pond.held_depth > pond.least_depth
    assumed: {ja: のり先より高い位置に深さ0.1 mを超える水がある場合は、適合としません。, en: Water over 0.1 m deep that stands higher than at the foot keeps a design from passing.}
    unknown:
      ja: のり先より高い位置で、地下水面が地表面より上にあります。その水の重量と水圧は計算できません。貯水でなければ、地下水面を地表面以下にしてください。
      en: Higher up than the foot, the water table stands above the ground, and that water's weight and thrust are not computed. Unless water is held there, keep the table at or below the ground.
