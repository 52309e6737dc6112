structure:
  id: sprayed_frame
  title: {ja: 吹付枠工, en: Sprayed slope frame}
  families: [facing, frame, slope_frame]
  example:
    face.height: 10
    face.angle: "1:0.8"
    face.soil: rock
    face.seepage: none
    frame.span: 2.0
    frame.width: 0.3
    frame.depth: 0.3
    infill.type: growing_medium
    infill.unit_weight: 14
    infill.thickness: 0.05
    slide.type: middle
    slide.state: stable
    slide.length: 4.0
    slide.depth: 1.0
    slide.unit_weight: 20
    concrete.strength: 18
    mix.water_cement: 55
    mix.cement: 420
    steel.grade: SD345
    bars.frame.size: D16
    bars.frame.count: 3
    bars.frame.cover_to_center: 65
structures: [sprayed_frame]
rules:
  mix.material:
    label: {ja: 吹付材料, en: Material sprayed}
    help: {ja: 省略時はモルタル。, en: Mortar if left out.}
    input:
      choices:
        mortar: {ja: モルタル, en: mortar}
        concrete: {ja: コンクリート, en: concrete}
    absent: mortar
    hazard: none
    worse: neither
  mix.water_cement:
    label: {ja: 水セメント比, en: Water to cement ratio}
    unit: "%"
    input: {min: 25, max: 100}
    hazard: none
    worse: higher
  mix.cement:
    label: {ja: 単位セメント量, en: Cement content}
    unit: kg/m3
    input: {min: 100, max: 900}
    hazard: none
    worse: lower
  frame.form_wire:
    label: {ja: 金網型枠の線径, en: Wire diameter of a mesh form}
    help: {ja: 型枠に金網を使わなければ省略する。, en: Leave it out if the form is not of mesh.}
    unit: mm
    input: {min: 0.5, max: 10}
    hazard: none
    worse: lower
