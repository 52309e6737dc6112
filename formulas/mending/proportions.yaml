# What `mend` may change, in steps that can be built. The height, the embedment and the ground are the site's, and stay.
structures: [concrete_wall, masonry]
rules:
  mend.base_width: {vary: {input: base.width, from: 0.3 * wall.height, to: 1.6 * wall.height, step: 0.05}}
  mend.toe: {when: has.toe, vary: {input: base.toe, from: 0.1, to: 0.5 * wall.height, step: 0.05}}
  mend.base_thickness: {vary: {input: base.thickness, from: "max(0.2 m, wall.height / 20)", to: "max(0.5 m, wall.height / 5)", step: 0.05}}
  mend.key_offset: {structures: [concrete_wall], vary: {input: key.offset, from: 0, to: wall.height, step: 0.05}}
  mend.key_depth: {structures: [concrete_wall], vary: {input: key.depth, from: 0.15, to: 0.2 * wall.height, step: 0.05}}
  mend.short_toe: {when: has.toe, keep: footing.toe <= footing.width / 3}
  mend.buried_base: {when: has.footing, keep: footing.thickness <= wall.embedment}
  mend.no_thinner_below: {keep: wall.bottom_width >= wall.top_width}
  mend.upright_back: {keep: stem.back_batter >= 0}
  mend.leaning_back: {keep: stem.back_batter <= 0, structures: [leaning, masonry]}
  mend.middle_key:
    structures: [concrete_wall]
    when: has.key
    keep: footing.width / 3 <= key.offset + key.width / 2 <= 2 / 3 * footing.width

  mend.stem_top: {structures: [reinforced_wall], vary: {input: wall.top_width, from: 0.2, to: 0.5, step: 0.05}}
  mend.stem_foot: {structures: [reinforced_wall], vary: {input: wall.bottom_width, from: "max(0.2 m, wall.height / 20)", to: "max(0.5 m, wall.height / 5)", step: 0.05}}
  mend.bars.stem: {structures: &slabs [reinforced_wall], block: bar_choice, with: {bars: bars.stem}}
  mend.bars.stem_upper: {structures: [cantilever], block: bar_choice, with: {bars: bars.stem_upper}}
  mend.bars.toe: {structures: *slabs, block: bar_choice, when: has.toe, with: {bars: bars.toe}}
  mend.bars.heel: {structures: *slabs, block: bar_choice, when: has.heel, with: {bars: bars.heel}}
  mend.bars.key: {structures: [concrete_wall], block: bar_choice, when: has.key, with: {bars: bars.key}}
  mend.bars.stem_support: {structures: &ribbed [counterfort], block: bar_choice, with: {bars: bars.stem_support}}
  mend.bars.stem_span: {structures: *ribbed, block: bar_choice, with: {bars: bars.stem_span}}
  mend.bars.heel_support: {structures: *ribbed, block: bar_choice, with: {bars: bars.heel_support}}
  mend.bars.heel_span: {structures: *ribbed, block: bar_choice, with: {bars: bars.heel_span}}
  mend.bars.tie: {structures: *ribbed, block: bar_choice, with: {bars: bars.tie}}
  mend.counterfort_bars: {structures: *ribbed, vary: {input: bars.counterfort.count, from: 2, to: 16, step: 1}}

  mend.body_top: {structures: &bodies [plain_wall, masonry], vary: {input: wall.top_width, from: 0.3, to: "max(1 m, wall.height / 4)", step: 0.05}}
  mend.body_foot: {structures: *bodies, vary: {input: wall.bottom_width, from: 0.3, to: 1.2 * wall.height, step: 0.05}}
  mend.body_batter: {structures: *bodies, vary: {input: wall.front_batter, from: 0, to: 0.6, step: 0.05}}

blocks:
  bar_choice:
    takes:
      bars: {label: {ja: 鉄筋, en: bars}}
    rules:
      size: {when: not steel.smooth, vary: {input: bars.size, among: [D13, D16, D19, D22, D25, D29, D32]}}
      spacing: {vary: {input: bars.spacing, among: [100, 125, 150, 200, 250, 300]}}
      # A thicker bar may need more cover to its centre. It never gets less than the designer gave it.
      cover: {vary: {input: bars.cover_to_center, from: bars.cover_to_center, to: bars.cover_to_center + 40 mm, step: 10}}
