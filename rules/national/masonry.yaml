# Article 10 and table 4: mortared masonry.
structures: [masonry]
order: 20
rules:
  masonry_sections:
    label: {ja: 別表第四, en: Table 4 (masonry)}
    clause: 盛土規制法施行令 別表第四
    table:
      keys: {soil_class: {category: true}, angle: {unit: °}, height: {unit: m}}
      columns: {bottom_width: {unit: cm}}
      rows:
        - [1, 70 < θ <= 75, H <= 2, 40]
        - [1, 70 < θ <= 75, 2 < H <= 3, 50]
        - [1, 65 < θ <= 70, H <= 2, 40]
        - [1, 65 < θ <= 70, 2 < H <= 3, 45]
        - [1, 65 < θ <= 70, 3 < H <= 4, 50]
        - [1, θ <= 65, H <= 3, 40]
        - [1, θ <= 65, 3 < H <= 4, 45]
        - [1, θ <= 65, 4 < H <= 5, 60]
        - [2, 70 < θ <= 75, H <= 2, 50]
        - [2, 70 < θ <= 75, 2 < H <= 3, 70]
        - [2, 65 < θ <= 70, H <= 2, 45]
        - [2, 65 < θ <= 70, 2 < H <= 3, 60]
        - [2, 65 < θ <= 70, 3 < H <= 4, 75]
        - [2, θ <= 65, H <= 2, 40]
        - [2, θ <= 65, 2 < H <= 3, 50]
        - [2, θ <= 65, 3 < H <= 4, 65]
        - [2, θ <= 65, 4 < H <= 5, 80]
        - [3, 70 < θ <= 75, H <= 2, 85]
        - [3, 70 < θ <= 75, 2 < H <= 3, 90]
        - [3, 65 < θ <= 70, H <= 2, 75]
        - [3, 65 < θ <= 70, 2 < H <= 3, 85]
        - [3, 65 < θ <= 70, 3 < H <= 4, 105]
        - [3, θ <= 65, H <= 2, 70]
        - [3, θ <= 65, 2 < H <= 3, 80]
        - [3, θ <= 65, 3 < H <= 4, 95]
        - [3, θ <= 65, 4 < H <= 5, 120]
  masonry_heights:  # Where the rows above end, which is the same for every class.
    label: {ja: 別表第四の高さの範囲, en: Heights of table 4}
    clause: 盛土規制法施行令 別表第四
    table:
      keys: {angle: {unit: °}}
      columns: {height: {unit: m}}
      rows:
        - [θ <= 65, 5]
        - [65 < θ <= 70, 4]
        - [70 < θ <= 75, 3]
  masonry_grounds:
    label: {ja: 地盤の土質による上端の厚さと根入れ, en: Crest width and embedment by ground}
    clause: 盛土規制法施行令 第10条
    table:
      keys: {soil_class: {category: true}}
      columns: {top_width: {unit: cm}, embedment: {unit: cm}, embedment_share: {unit: "%"}}
      rows:
        - [[1, 2], 40, 35, 15]
        - [3, 70, 45, 20]

  wall.front_batter: {worse: lower}
  masonry.design_height:
    label: {ja: 断面を定める高さ, en: Height that sets the section}
    symbol: Hd
    formula: wall.exposed
    clause: 盛土規制法施行令 別表第四
  limits.masonry.bottom_width:
    label: {ja: 下端部分の厚さの下限, en: Least bottom thickness}
    symbol: b2,min
    formula: masonry_sections.bottom_width(backfill.masonry_class, masonry.face_angle, masonry.design_height)
    clause: 盛土規制法施行令 別表第四
  masonry.least_top:
    label: {ja: 地盤の土質による上端の厚さ, en: Crest width for the ground}
    symbol: b1,min
    formula: masonry_grounds.top_width(foundation.masonry_class)
    clause: 盛土規制法施行令 第10条第1号
  limits.masonry.top_width:
    label: {ja: 上端の厚さの下限, en: Least crest width}
    formula: masonry.least_top
    clause: 盛土規制法施行令 第10条第1号
  masonry.least_embedment:
    label: {ja: 根入れの最小値, en: Least embedment at any height}
    symbol: Df,min
    formula: masonry_grounds.embedment(foundation.masonry_class)
    clause: 盛土規制法施行令 第10条第4号
  masonry.embedment_share:
    label: {ja: 高さに対する根入れの比, en: Embedment over height}
    symbol: rD
    formula: masonry_grounds.embedment_share(foundation.masonry_class)
    clause: 盛土規制法施行令 第10条第4号
  limits.embedment:
    label: {ja: 根入れ深さの下限, en: Least embedment}
    formula: max(masonry.embedment_share * wall.exposed, masonry.least_embedment)
    clause: 盛土規制法施行令 第10条第4号

  masonry.angle:
    label: {ja: 勾配, en: Face angle}
    require: masonry.face_angle <= 75°
    clause: 盛土規制法施行令 別表第四
  masonry.height:
    label: {ja: 高さ, en: Height}
    require: masonry.design_height <= masonry_heights.height(masonry.face_angle)
    clause: 盛土規制法施行令 別表第四
    except:
      - when: not masonry_heights.has_row(masonry.face_angle)
        status: fail
        reason: &no_row_reason {ja: この勾配と高さの組合せは別表第四になく、練積み造にはできません。, en: "Table 4 has no row for this angle and height, so the wall may not be masonry."}
  masonry.bottom_width:
    label: {ja: 下端部分の厚さ, en: Bottom thickness}
    require: wall.bottom_width >= limits.masonry.bottom_width
    except:
      - when: not masonry_heights.has_row(masonry.face_angle) or masonry.design_height > masonry_heights.height(masonry.face_angle)
        status: fail
        reason: *no_row_reason
  masonry.top_width:
    label: {ja: 上端の厚さ, en: Crest width}
    require: wall.top_width >= limits.masonry.top_width
  masonry.unit_depth:
    label: {ja: 組積材の控え長さ, en: Depth of each stone or block}
    require: masonry.unit_depth >= 30 cm
    clause: 盛土規制法施行令 第10条第2号
  embedment:
    label: {ja: 根入れ深さ, en: Embedment}
    when: not foundation.on_rock or given(foundation.soil) and foundation.soil != "rock"
    require: wall.buried >= limits.embedment

  masonry.backing:
    label: {ja: 胴込め・裏込めと基礎, en: Backing and footing}
    clause: 盛土規制法施行令 第10条第2号, 第10条第4号
    about: [masonry, wall]
    review:
      ja: コンクリートで一体とし、栗石・砂利等で裏込めしてあることと、滑りと沈下に対して安全な一体のコンクリート基礎があることを確かめてください。
      en: Confirm that concrete binds the wall into one, that stone or gravel backs it, and that a single concrete footing keeps it from sliding and settling.
  masonry.bulging:
    label: {ja: はらみ出し等のおそれ, en: Risk of bulging}
    clause: 盛土規制法施行令 第10条第3号
    about: [backfill, fence, wall]
    review:
      ja: 別表第四の判定には、崖の状況やフェンスの荷重が入っていません。はらみ出しその他の破壊のおそれがあれば、控え壁などの措置が必要です。
      en: Table 4 takes no account of the cliff's condition or of a fence. If the wall might bulge or otherwise fail, it needs counterforts or another measure.
