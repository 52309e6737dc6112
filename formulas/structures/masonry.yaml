structure:
  id: masonry
  title: {ja: 練積み擁壁, en: Mortared masonry wall}
  aliases: [練積み, 練積, 練石積, 練ブロック積]
  families: [wall]
  example:
    wall.height: 3.5
    wall.embedment: 0.5
    wall.top_width: 0.40
    wall.bottom_width: 0.60
    wall.front_batter: "1:0.4"
    masonry.unit_depth: 0.35
    backfill.masonry_class: 2
    foundation.masonry_class: 2
    drainage.hole_diameter: 75
    drainage.area_per_hole: 3
structures: [masonry]
rules:
  reinforced: {label: {ja: 鉄筋コンクリート造, en: Reinforced}, formula: false}
  masonry.unit_depth:
    label: {ja: 組積材の控え長さ, en: Depth of each stone or block}
    help: {ja: 表面から奥への長さ。, en: From the face into the wall.}
    unit: m
    input: {min: 0.05, max: 3}
    hazard: none
    worse: lower
  masonry.large_blocks:
    label: {ja: 大型ブロック積, en: Large blocks}
    input: {form: flag}
    absent: false
    hazard: none
    worse: false
  masonry.face_angle:
    label: {ja: 擁壁の勾配, en: Angle of the face}
    symbol: θ
    formula: 90° - atan(wall.front_batter)
