# Designs that cannot be built as written. Each is refused, naming the input to mend.
structures: [wall]
rules:
  impossible.embedment:
    label: {ja: 根入れが壁高以上です。壁高は基礎底面から天端までの高さで入力してください。, en: The wall is wholly buried. Measure wall.height from the underside of the base to the crest.}
    require: wall.embedment < wall.height
    refuses: wall.embedment
  impossible.upper_embedment:
    label: {ja: 上段擁壁の根入れが壁高以上です。壁高は基礎底面から天端までの高さで入力してください。, en: The upper wall is wholly buried. Measure its height from the underside of its base to its crest.}
    require: upper_wall.embedment < upper_wall.height
    refuses: upper_wall.embedment
  impossible.base_thickness:
    label: {ja: 底版厚が壁高以上です。底版厚を壁高より小さくしてください。, en: The base is as thick as the wall is high. Make it thinner than wall.height.}
    require: base.thickness < wall.height
    refuses: base.thickness
  impossible.stem_on_base:
    label: {ja: 壁体が底版からはみ出します。base.toe と wall.bottom_width の和を base.width 以下にしてください。, en: The stem stands beyond its base. base.toe plus wall.bottom_width must not exceed base.width.}
    require: base.toe + wall.bottom_width <= base.width
    refuses: base.toe
  impossible.crest_over_base:
    label: {ja: 天端がかかとより後ろに出ます。前面勾配か底版幅を見直してください。地山にもたれる擁壁は、構造形式を「もたれ式擁壁」にします。, en: "The crest overhangs the heel. Check the front batter and the base width; a wall that leans on the soil is a leaning wall."}
    structures: [reinforced_wall]
    when: stem.height > 0 and footing.heel >= 0
    require: stem.crest_back <= base.width
    refuses: wall.front_batter
  impossible.key_under_base:
    label: {ja: 突起が底版からはみ出します。key.offset と key.width の和を底面幅以下にしてください。, en: The key lies beyond the base. key.offset plus key.width must not exceed its width.}
    structures: [concrete_wall]
    require: key.offset + key.width <= footing.width
    refuses: key.offset
  impossible.freeboard:
    label: {ja: 壁体の背面に土がありません。空き高さを壁体の高さより小さくしてください。, en: No soil is left behind the stem. Make the freeboard less than its height.}
    structures: [concrete_wall]
    when: backfill.freeboard > 0
    require: backfill.freeboard < stem.height
    refuses: backfill.freeboard
  impossible.water_behind:
    label: {ja: 水位が背面の地表面より上です。水位は基礎底面からの高さで入力してください。, en: The water stands above the ground behind. Measure it from the underside of the base.}
    when: water.behind > 0
    require: water.behind <= wall.height - backfill.freeboard
    refuses: water.behind
  impossible.water_front:
    label: {ja: 水位が背面の地表面より上です。水位は基礎底面からの高さで入力してください。, en: The water stands above the ground behind. Measure it from the underside of the base.}
    when: water.front > 0
    require: water.front <= wall.height - backfill.freeboard
    refuses: water.front
  impossible.saturated_weight:
    label: {ja: 飽和単位体積重量は backfill.unit_weight 以上にしてください。水中単位体積重量ではありません。, en: The saturated weight cannot be less than backfill.unit_weight. It is not the submerged weight.}
    structures: [concrete_wall]
    when: given(backfill.saturated_weight)
    require: backfill.saturated_weight >= backfill.unit_weight
    refuses: backfill.saturated_weight
  impossible.extra_section:
    label: {ja: 照査断面が壁体より下です。天端からの深さを壁体の高さ以下にしてください。, en: The section lies below the body. Give a depth within its height.}
    structures: [plain_wall]
    require: wall.extra_section <= stem.height
    refuses: wall.extra_section
  impossible.stem_upper:
    label: {ja: 断面がたて壁より下です。天端からの深さをたて壁の高さ以下にしてください。, en: The section lies below the stem. Give a depth within its height.}
    structures: [cantilever]
    require: bars.stem_upper.depth <= stem.height
    refuses: bars.stem_upper.depth
  impossible.rock_class:
    label: {ja: 第三種の地盤は岩盤ではありません。foundation.on_rock か foundation.masonry_class を見直してください。, en: Ground of class 3 is not rock. Mend foundation.on_rock or foundation.masonry_class.}
    structures: [masonry]
    when: foundation.on_rock
    require: foundation.masonry_class != "3"
    refuses: foundation.on_rock
