# The forces on the part of a stem or body that lies above a level section. Water in front is not relied on.
structures: [concrete_wall]
blocks:
  above_section:
    include: [crest_loads]
    takes:
      load: {label: {ja: 荷重ケース, en: load case}}
      depth: {label: {ja: 天端からの深さ, en: depth below the crest}, symbol: z, unit: m}
    rules:
      level:
        label: {ja: 断面の高さ, en: level of the section}
        symbol: yz
        formula: wall.height - depth
      front:
        label: {ja: 断面の前端の位置, en: front of the section}
        symbol: xz
        formula: footing.toe + wall.front_batter * (stem.height - depth)
      width:
        label: {ja: 断面の厚さ, en: thickness of the section}
        symbol: tz
        formula: wall.top_width + (wall.bottom_width - wall.top_width) * depth / stem.height
      upper:
        label: {ja: 断面より上の壁体, en: concrete above}
        block: trapezoid
        with:
          unit_weight: concrete.unit_weight
          left: front
          level: level
          width: width
          height: depth
          left_batter: wall.front_batter
          right_batter: -stem.back_batter
          top: wall.top_width
      thrust:
        label: {ja: 土圧, en: thrust}
        block: thrust
        with:
          load: load
          level: level
          height: max(depth - ground.freeboard, 0)
          face: stem.back_angle
          wall_friction: load.face_obliquity
          on_cut: has.cut and not plane.virtual  # A heel keeps the cut away from the stem.
      water_force:
        label: {ja: 水圧, en: water pressure}
        symbol: Pw
        cases: [{when: has.water, then: water.unit_weight * thrust.wet_height^2 / 2}, {then: 0}]
      inertia:
        label: {ja: 地震時慣性力, en: inertia of the concrete}
        symbol: Hk
        cases: [{when: load.kh_inertia > 0, then: load.kh_inertia * upper.weight}, {then: 0}]
      inertia_moment:
        label: {ja: 地震時慣性力のモーメント, en: moment of the concrete's inertia}
        symbol: Mk
        unit: kN·m/m
        cases: [{when: load.kh_inertia > 0, then: load.kh_inertia * upper.rise_moment}, {then: 0}]
      passed.acts:  # A load case may add a force of its own, of which the crest's block knows nothing.
        label: {ja: この荷重ケースだけの水平力が断面より上に作用する, en: a force of this case alone acts above the section}
        formula: load.top_force > 0 and crest.horizontal == fence_force and load.top_moment > load.top_force * level
      passed.force:
        label: {ja: この荷重ケースに限る水平力, en: force of this case alone}
        unit: kN/m
        cases: [{when: passed.acts, then: load.top_force}, {then: 0}]
      passed.moment:
        label: {ja: この荷重ケースに限る水平力のモーメント, en: moment of the force of this case alone}
        symbol: MHe
        unit: kN·m/m
        cases: [{when: passed.acts, then: load.top_moment - load.top_force * level}, {then: 0}]
      shear_force:
        label: {ja: せん断力, en: shear force}
        symbol: S
        formula: thrust.horizontal + water_force + inertia + crest.horizontal + passed.force + listed.shear
      moment:
        label: {ja: 曲げモーメント, en: moment}
        symbol: M
        unit: kN·m/m
        formula: >
          thrust.horizontal * thrust.arm + water_force * thrust.wet_height / 3 + inertia_moment + crest.moment + passed.moment
          + listed.moment + listed.eccentric
