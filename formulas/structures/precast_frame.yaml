structure:
  id: precast_frame
  title: {ja: プレキャスト枠工, en: Precast slope frame}
  families: [facing, frame, slope_frame]
  example:
    face.height: 4.5
    face.angle: "1:1.2"
    face.soil: silty_sand
    face.seepage: none
    face.stable: true
    frame.span: 1.0
    frame.width: 0.15
    frame.depth: 0.15
    infill.type: sandbags
    infill.unit_weight: 18
    concrete.strength: 24
    steel.grade: SD295A
    bars.frame.size: D10
    bars.frame.count: 2
    bars.frame.cover_to_center: 40
structures: [precast_frame]
rules:
  frame.partition_spacing:
    label: {ja: 現場打ちの縦隔壁の間隔, en: Spacing of cast partitions down the face}
    help: {ja: 隔壁がなければ省略する。, en: Leave it out if there are none.}
    unit: m
    input: {min: 1, max: 200}
    hazard: none
    worse: higher
  bars.frame.total:
    label: {ja: 縦枠の全本数, en: number in an upright in all}
    symbol: nt
    help: {ja: 省略時は引張側の本数。, en: That on the face in tension if left out.}
    input: {min: 0, max: 60}
    absent: bars.frame.count
    hazard: none
    worse: lower
