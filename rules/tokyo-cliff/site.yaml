# What a design states of a cliff and of the building beside it.
structure:
  id: cliff_site
  title: {ja: がけに近接する建築物・敷地, en: Building or site beside a cliff}
  aliases: [がけ, がけ条例]
  example: {cliff.height: 3.0, cliff.angle: 60, building.position: above, building.distance: 6.5}
structures: [cliff_site]
groups:
  cliff: {ja: がけ, en: Cliff}
  building: {ja: 建築物・敷地, en: Building or site}
  cliff_wall: {ja: がけの擁壁, en: Wall on the cliff}
rules:
  cliff.height:
    label: {ja: 斜面の高さ, en: Height of the face}
    help: {ja: がけの下端から、最初の斜面の上端まで。, en: From the foot of the cliff to the top of its first face.}
    symbol: h1
    unit: m
    input: {min: 0.1, max: 200}
    hazard: slope
    worse: higher
  cliff.angle:
    label: {ja: 斜面のこう配, en: Angle of the face}
    help: {ja: "角度か、1:0.5 のような勾配。", en: "An angle, or a gradient such as 1:0.5."}
    symbol: θ1
    unit: °
    input: {form: slope, min: 1, max: 90}
    hazard: slope
    worse: higher
  cliff.upper.berm:
    label: {ja: 上の斜面までの平場の幅, en: Level ground before the upper face}
    symbol: b
    unit: m
    input: {min: 0, max: 500}
    absent: 0
    hazard: none
    worse: lower
  cliff.upper.height:
    label: {ja: 上の斜面の高さ, en: Height of the upper face}
    symbol: h2
    unit: m
    input: {min: 0.1, max: 200}
    hazard: slope
    worse: higher
  cliff.upper.angle:
    label: {ja: 上の斜面のこう配, en: Angle of the upper face}
    symbol: θ2
    unit: °
    input: {form: slope, min: 1, max: 90}
    hazard: slope
    worse: higher
  cliff.treatment:
    label: {ja: 斜面の種別, en: How the face is made}
    input:
      choices:
        bare: {ja: 自然の斜面・盛土, en: natural or filled}
        firm_cut: {ja: 堅固な地盤の切土, en: cut in firm ground}
        special: {ja: 特殊な構法, en: a special method}
    absent: bare
    hazard: none
    worse: neither

  building.position:
    label: {ja: 建築物の位置, en: Place of the building}
    input:
      choices:
        above: {ja: がけ上, en: above the cliff}
        below: {ja: がけ下, en: below the cliff}
        site_only: {ja: 敷地の造成のみ, en: only a site is formed}
    hazard: none
    worse: neither
  building.distance:
    label: {ja: がけの下端からの水平距離, en: Distance from the foot of the cliff}
    help: {ja: がけ上・がけ下とも、下端から建築物又は敷地の最も近い部分まで。, en: "Above or below, from the foot to the nearest part of the building or site."}
    symbol: L
    unit: m
    input: {min: 0, max: 1000}
    hazard: none
    worse: lower
  building.frame:
    label: {ja: 主要構造部, en: Main structure}
    input:
      choices:
        rc: {ja: 鉄筋コンクリート造, en: reinforced concrete}
        src: {ja: 鉄骨鉄筋コンクリート造, en: steel-reinforced concrete}
        other: {ja: 木造・鉄骨造その他, en: "timber, steel or other"}
    absent: other
    hazard: none
    worse: [src, rc, other]

  cliff_wall.conforms:
    label: {ja: 擁壁の判定が適合, en: The wall passes}
    help: {ja: 申請の中の擁壁の断面を指定すると、その判定を用いる。, en: "Name the wall's section in the application, and its verdict is used."}
    input: {form: flag, supplied: [verdict]}
    hazard: none
    worse: false
  cliff_wall.height:
    label: {ja: 擁壁の地上高さ, en: Exposed height of the wall}
    symbol: H0
    unit: m
    input: {min: 0, max: 30, supplied: [wall.exposed]}
    hazard: none
    worse: lower
  cliff_wall.retains:
    label: {ja: 擁壁の計算に含まれる地盤の高さ, en: Height of ground in the wall's calculation}
    help: {ja: 擁壁の地上高さと、背面ののり高の和。, en: The wall's exposed height and the height of the slope behind it.}
    symbol: Hret
    unit: m
    input: {min: 0, max: 1000, supplied: [wall.retains]}
    hazard: none
    worse: lower
  cliff_wall.slope_angle:
    label: {ja: 擁壁の背面の斜面の傾斜角, en: Slope behind the wall}
    symbol: β
    unit: °
    input: {form: slope, min: 0, max: 90, supplied: [backfill.slope_angle]}
    hazard: none
    worse: lower
  cliff_wall.berm:
    label: {ja: 擁壁の背面の平場の幅, en: Berm behind the wall}
    symbol: Lb
    unit: m
    input: {min: 0, max: 100, supplied: [backfill.berm]}
    absent: 0
    hazard: none
    worse: higher
  cliff_wall.load:
    label: {ja: 擁壁の背面の載荷重, en: Load behind the wall}
    symbol: q
    unit: kN/m2
    input: {min: 0, max: 1200, supplied: [wall.carries]}
    hazard: none
    worse: lower

  shown.face_safe:
    label: {ja: 切土・特殊な構法の斜面が安全上支障ないことの確認済み, en: The cut or specially built face is shown to be safe}
    <<: &declaration
      help: {ja: 別の計算書や調査報告書で確かめてある場合。, en: Where other sheets or a survey report show it.}
      input: {form: flag}
      absent: false
      hazard: none
      worse: false
  shown.cliff_sound: {label: {ja: がけ又は既設の擁壁に構造耐力上支障がないことの確認済み, en: The cliff or its existing wall is shown to be sound}, <<: *declaration}
  shown.out_of_reach: {label: {ja: 建築物ががけの崩壊に対して安全な距離にあることの確認済み, en: The building is shown to be safely far from a collapse}, <<: *declaration}
