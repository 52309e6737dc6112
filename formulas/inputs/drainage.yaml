# Weep holes, and what lies behind them.
structures: [wall, facing]
rules:
  drainage.hole_diameter:
    label: {ja: 水抜穴の内径, en: Weep hole diameter}
    symbol: Dw
    help: {ja: 水抜穴がなければ 0。, en: Inside diameter. 0 if there are no weep holes.}
    unit: mm
    input: {min: 0, max: 500}
    hazard: {kind: water, when: drainage.hole_diameter < 50 mm}
    worse: lower
  drainage.outer_diameter:
    label: {ja: 水抜管の外径, en: Outside diameter of the weep pipe}
    symbol: D′w
    unit: mm
    input: {min: 0, max: 500}
    hazard: {kind: water, when: drainage.outer_diameter < 50 mm}
    worse: lower
  drainage.area_per_hole:
    label: {ja: 水抜穴1個当たりの壁面積, en: Wall area per weep hole}
    symbol: Aw
    unit: m2
    input: {min: 0.1, max: 1000, step: 0.5, cheapest: greatest}
    hazard: {kind: water, when: drainage.area_per_hole > 5 m2}
    worse: higher
  drainage.spacing:
    structures: [wall]
    label: {ja: 水抜穴の水平間隔, en: Spacing of the weep holes along the wall}
    symbol: sw
    unit: m
    input: {min: 0.1, max: 100, step: 0.5, cheapest: greatest}
    hazard: {kind: water, when: drainage.spacing > 5 m}
    worse: higher
  drainage.mat:
    structures: [wall]
    label: {ja: 透水マット, en: Drainage mat}
    help: {ja: 壁背面に石油系素材の透水マットを使う場合。, en: A synthetic drainage mat lies against the back of the wall.}
    input: {form: flag}
    absent: false
    hazard: none
    worse: true
