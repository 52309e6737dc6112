# The loads on a slope frame come before its checks.
structures: [slope_frame]
order: 2
rules:
  sheet.weights: {label: {ja: 枠と中詰材の重量, en: Weight of frame and infill}, working: [frame.weight, infill.weight]}
  sheet.slide:
    structures: [sprayed_frame, cast_frame]
    label: {ja: 崩壊による荷重と断面力, en: Load of the slide}
    working: [slide.normal_force, slide.moment, slide.shear_force]
