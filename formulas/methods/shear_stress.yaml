# The form of the shear stress in reinforced concrete. `limits.shear` has to be one for that form.
method:
  id: shear_stress
  order: 190
  title: {ja: せん断応力度の式, en: Form of the shear stress}
  choices:
    greatest: {ja: 最大せん断応力度 S/(b·j·d), en: "the greatest, S/(b·j·d)"}
    mean: {ja: 平均せん断応力度 S/(b·d), en: "the mean, S/(b·d)"}
structures: [concrete_wall, slope_frame]
rules:
  shear.is_mean: {formula: uses.shear_stress.mean}
