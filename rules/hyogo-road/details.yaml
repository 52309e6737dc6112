# 第2節 3-2 and 第4節: heights, embedment, joints and weep holes.
structures: [concrete_wall, masonry]
order: 70
rules:
  limits.usual_height:
    structures: [gravity, leaning, cantilever]
    label: {ja: 適用高さの目安の上限, en: Greatest usual height of the type}
    unit: m
    clause: 第2節 3-2 表3-2-2
    cases: [{when: reinforced and has.toe, then: 8}, {when: reinforced, then: 6}, {when: stem.back_batter < 0, then: 10}, {then: 5}]
  scope.usual_height:
    structures: [gravity, leaning, cantilever]
    label: {ja: 適用高さの目安, en: Usual height of the type}
    require: wall.height <= limits.usual_height
    level: advice

  embedment.exempt:
    structures: [concrete_wall]
    label: {ja: 重要度が低く岩盤上にある, en: It is of low importance and stands on rock}
    formula: subsoil.rock and seismic.importance == "ordinary" and not (given(foundation.ground) and foundation.ground == "soft_rock")
    clause: &embedment 第4節 1
    assumed: {ja: 軟岩は、将来悪化するおそれのある岩盤としました。, en: Soft rock is taken as rock that may weather.}
  embedment:
    structures: [concrete_wall]
    label: {ja: 根入れ深さ（底版があればその上面の土被り）, en: "Embedment, or the soil over a base"}
    when: not embedment.exempt
    require: wall.embedment - footing.thickness >= 0.5 m
    clause: 第4節 1
  embedment.rock:
    structures: [concrete_wall]
    label: {ja: 岩盤上の根入れ, en: Embedment on rock}
    clause: *embedment
    when: embedment.exempt and wall.embedment - footing.thickness < 0.5 m
    review: {ja: 岩盤に、洗掘や将来の悪化のおそれがないことを確かめてください。, en: Confirm that the rock will neither scour nor weather.}
  has.site_rules: {formula: true, clause: *embedment}
  embedment.channel:
    label: {ja: 水路底面からの根入れ深さ, en: Embedment below the channel}
    when: channel.depth > 0
    require: wall.embedment - channel.depth >= 0.3 m
    clause: 第4節 1
  embedment.scour:
    label: {ja: 水路の洗掘, en: Scour of the channel}
    clause: *embedment
    when: channel.depth > 0
    about: [channel]
    review:
      ja: 水路底面から30 cmで足りるのは、河床低下や洗掘のおそれのないコンクリート水路などの場合です。
      en: 30 cm below the bed is enough only beside a concrete channel or the like, whose bed will not sink or scour.

  limits.joint_spacing:
    label: {ja: 伸縮目地の標準間隔, en: Standard spacing of expansion joints}
    unit: m
    clause: 第4節 3
    cases: [{when: reinforced, then: 20}, {then: 10}]
  joints.expansion:
    label: {ja: 伸縮目地の間隔, en: Spacing of expansion joints}
    when: given(wall.joint_spacing)
    require: wall.joint_spacing <= limits.joint_spacing
    level: advice
  joints:
    label: {ja: 目地, en: Joints}
    clause: 第4節 3, 第5節 3-2(1)
    shows: [limits.joint_spacing]
    review:
      ja: 伸縮目地、その半分の間隔の収縮目地、水に接する箇所の止水板、もたれ式の打継目の段と用心鉄筋を図面で確かめてください。
      en: Confirm on the drawings the expansion joints, contraction joints at half their spacing, waterstops where it is wet, and a leaning wall's stepped and dowelled lifts.

  drainage.diameter:
    label: {ja: 水抜穴の径, en: Diameter of the weep holes}
    require: drainage.hole_diameter >= 75 mm
    clause: &weep 第4節 4
  drainage.spacing:
    default: drainage.area_per_hole / wall.exposed
    assumed: {ja: 水抜穴は1段に並ぶものとして、1個当たりの壁面積から求めました。, en: "It follows from the area for each hole, with the holes in one row."}
  drainage.along:
    label: {ja: 水抜穴の間隔, en: Spacing of the weep holes}
    require: drainage.spacing <= 5 m
    clause: *weep
  drainage.by_spacing:
    dismiss: [drainage.area_per_hole]
    when: given(drainage.spacing)
    clause: *weep
    reason: {ja: 水抜穴は、その間隔で照査しました。, en: The weep holes are checked by their spacing.}
  drainage.panels:
    structures: [counterfort]
    label: {ja: パネルごとの水抜穴, en: A weep hole in each panel}
    require: drainage.spacing <= counterfort.spacing
    clause: 第4節 4
  drainage.area:
    structures: [leaning, masonry]
    label: {ja: 水抜穴1個当たりの壁面積, en: Wall area for each weep hole}
    when: given(drainage.area_per_hole)
    require: drainage.area_per_hole <= 2 m2
    level: advice
    clause: 第4節 4
  drainage.layer:
    label: {ja: 背面の排水工, en: Drainage behind the wall}
    clause: *weep
    about: [drainage]
    review:
      ja: 水抜穴が硬質塩化ビニール管で、背面に透水材があることを図面で確かめてください。築堤河川の護岸には水抜穴を設けられません。
      en: Confirm on the drawings that the holes are PVC pipes with permeable material behind. A wall on an embanked river must have none.
  foundation.bedding:
    label: {ja: 基礎工, en: Bedding}
    clause: 第4節 6〜7, 第4節 9
    about: [foundation]
    review:
      ja: 基礎砕石（厚さ20 cm、高さ1 m未満では15 cm）と均しコンクリート、延長方向の基礎勾配（5 %以下）を図面で確かめてください。
      en: Confirm on the drawings the crushed stone (20 cm, or 15 cm under a wall lower than 1 m), the levelling concrete, and a fall along the wall of at most 5 %.
  exception.one_row:
    exception: {by: [worse], inputs: [wall.height, wall.visible_height, wall.embedment, counterfort.spacing], items: [drainage.along, drainage.panels]}
    assumed: {ja: 1個当たりの壁面積が同じなら、壁が高いほど水抜穴の間隔は狭く、パネルが広いほど1つは入りやすくなります。, en: "At one area for each hole, a higher wall has its holes closer, and a wider panel is likelier to hold one."}
