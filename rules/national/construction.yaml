# Articles 7, 11 and 12: materials, cover and drainage.
order: 75
structures: [concrete_wall, masonry]
rules:
  limits.cover.stem: {structures: [concrete_wall], value: 40, clause: 建築基準法施行令 第79条}
  limits.cover.base: {structures: [concrete_wall], value: 60, clause: 建築基準法施行令 第79条}
  bars.laps_at_least_tension:
    structures: [reinforced_wall]
    label: {ja: 継手を引張力の最も小さい部分に設ける, en: The laps lie where the tension is least}
    input: {form: flag}
    absent: false
    hazard: none
    worse: false
  limits.lap:
    structures: [reinforced_wall]
    clause: 建築基準法施行令 第73条
    cases: [{when: bars.laps_at_least_tension, then: 25}, {then: 40}]
  concrete.strength:
    label: {ja: コンクリートの強度, en: Concrete strength}
    structures: [concrete_wall]
    require: concrete.strength >= 12 N/mm2
    clause: 建築基準法施行令 第74条

  drainage.diameter:
    label: {ja: 水抜穴の内径, en: Weep hole diameter}
    require: drainage.hole_diameter >= limits.drainage.diameter
  limits.drainage.diameter:
    label: {ja: 水抜穴の内径の下限, en: Least weep hole diameter}
    value: 75
    unit: mm
    clause: 盛土規制法施行令 第12条
  drainage.area:
    label: {ja: 水抜穴1個当たりの壁面積, en: Wall area per weep hole}
    require: drainage.area_per_hole <= limits.drainage.area
  limits.drainage.area:
    label: {ja: 水抜穴1個当たりの壁面積の上限, en: Greatest wall area per weep hole}
    value: 3
    unit: m2
    clause: 盛土規制法施行令 第12条
  drainage.layer:
    label: {ja: 透水層, en: Drainage layer}
    clause: 盛土規制法施行令 第12条
    about: [drainage]
    review:
      ja: 水抜穴が耐水性の材料であることと、その周辺などに砂利等の透水層があることを図面で確かめてください。
      en: Confirm on the drawings that the weep holes are of waterproof material and have a layer of gravel or the like behind them.

  earthwork:
    label: {ja: 背面の盛土と地表の排水, en: Fill and surface drainage behind the wall}
    clause: 盛土規制法施行令 第7条
    about: [backfill]
    review:
      ja: 盛土は約30 cm以下の層ごとの締固め、透水層、急な地盤での段切り、地滑り抑止ぐいやアンカーの要否を確かめてください。地表は崖と反対の方向に水が流れる勾配とします。
      en: Fill is compacted in layers of about 30 cm or less, drained, benched into steep ground, and held by piles or anchors where it might slide. The surface falls away from the wall.
  workmanship:
    label: {ja: 材料と施工, en: Materials and workmanship}
    clause: 盛土規制法施行令 第11条
    about: [concrete, steel, bars, masonry]
    review:
      ja: 耐久性と基礎、コンクリートの材料・養生、鉄筋の継手・定着、組積の施工（建築基準法施行令第36条の3〜第39条、第52条（第3項を除く）、第72条〜第75条）のうち該当するものを確かめてください。
      en: Check durability, foundations, concrete materials and curing, laps and anchorage, and the laying of masonry, as they apply (建築基準法施行令 articles 36-3 to 39, 52 except its paragraph 3, and 72 to 75).
blocks:
  bar_length:
    rules:
      length: {structures: [reinforced_wall], clause: 建築基準法施行令 第73条}
