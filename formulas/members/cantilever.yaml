# The members of a cantilever wall: the stem, toe and heel are each a cantilever slab.
structures: [reinforced_wall]
order: 40
rules:
  heel.deep:
    label: {ja: かかと版の鉄筋が上端筋に当たる, en: The heel's bars count as top bars}
    formula: base.thickness - bars.heel.cover_to_center >= limits.top_bar_depth
  limits.top_bar_depth: {label: {ja: 上端筋とする鉄筋下のコンクリートの厚さ, en: Concrete below a bar that makes it a top bar}, unit: m}

blocks:
  members:
    include: [base_forces]
    takes:
      allowable: {label: {ja: 許容応力度, en: allowable stresses}}
    rules:
      stem_forces:
        label: {ja: たて壁, en: Stem}
        symbol: W
        block: stem_section
        with: {load: load, depth: stem.height}
      stem:
        label: {ja: たて壁, en: Stem}
        structures: [cantilever]
        block: two_faced_section
        with:
          signed_moment: stem_forces.moment
          shear_force: stem_forces.shear_force
          thickness: wall.bottom_width
          bars: bars.stem
          far_bars: bars.stem_front
          allowable: allowable
      upper_forces:
        label: {ja: たて壁上部, en: Upper stem}
        symbol: U
        structures: [cantilever]
        block: stem_section
        with: {load: load, depth: bars.stem_upper.depth}
      stem_upper:
        label: {ja: たて壁上部, en: Upper stem}
        structures: [cantilever]
        block: two_faced_section
        when: given(bars.stem_upper)
        with:
          signed_moment: upper_forces.moment
          shear_force: upper_forces.shear_force
          thickness: stem.upper_thickness
          bars: bars.stem_upper
          far_bars: bars.stem_front
          allowable: allowable
      toe:
        label: {ja: つま先版, en: Toe}
        block: two_faced_section
        when: has.toe and on_ground
        with:
          signed_moment: toe_design_moment
          shear_force: toe_shear
          thickness: base.thickness
          bars: bars.toe
          far_bars: bars.toe_top
          allowable: allowable
          top_bars: toe.reversed and base.thickness - bars.toe_top.cover_to_center >= limits.top_bar_depth
      heel_design_moment:
        label: {ja: かかと版の設計曲げモーメント, en: design moment of the heel}
        symbol: M
        unit: kN·m/m
        formula: heel_moment
      heel:
        label: {ja: かかと版, en: Heel}
        structures: [cantilever]
        block: two_faced_section
        when: has.heel and on_ground
        with:
          signed_moment: heel_design_moment
          shear_force: heel_shear
          thickness: base.thickness
          bars: bars.heel
          far_bars: bars.heel_bottom
          allowable: allowable
          top_bars: heel.deep
