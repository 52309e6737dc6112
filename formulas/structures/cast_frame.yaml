structure:
  id: cast_frame
  title: {ja: 現場打コンクリート枠工, en: Cast-in-place slope frame}
  families: [facing, frame, slope_frame]
  example:
    face.height: 8
    face.angle: "1:0.9"
    face.soil: rock
    face.seepage: none
    frame.span: 2.5
    frame.width: 0.4
    frame.depth: 0.4
    infill.type: mortared_stone
    infill.unit_weight: 23
    infill.thickness: 0.2
    slide.type: shoulder
    slide.state: signs
    slide.length: 4.0
    slide.angle: 32
    slide.unit_weight: 20
    concrete.strength: 24
    steel.grade: SD345
    bars.frame.size: D16
    bars.frame.count: 3
    bars.frame.cover_to_center: 70
    drainage.outer_diameter: 76
    drainage.area_per_hole: 3
