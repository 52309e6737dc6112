# The debris of a catch wall comes before the load cases.
structures: [gravity, leaning]
order: 3
blocks:
  debris_sheet:
    rules:
      sheet.force: {label: {ja: 移動の力と衝撃力, en: Moving force and impact}, working: [flow.force, flow.impact]}
      sheet.pocket: {label: {ja: 捕捉容量と堆積高, en: The pocket and the deposit}, working: [pocket.debris, pocket.capacity, pocket.depth]}
      sheet.pocket_figure:
        label: {ja: ポケットと崩壊土砂の堆積, en: The pocket and the deposit}
        figure: [drawing.outline, drawing.ground, drawing.steep, drawing.pocket]
      sheet.deposit: {label: {ja: 堆積土圧, en: Thrust of the deposit}, working: [heap.total, heap.surcharge]}

      drawing.pocket.deposit:
        shape: polygon
        style: debris
        points:
          - [ground.start, ground.level]
          - ["ground.start - stem.back_batter * min(pocket.depth, ground.freeboard)", "ground.level + min(pocket.depth, ground.freeboard)"]
          - ["ground.start - stem.back_batter * min(pocket.depth, ground.freeboard)", ground.level + pocket.depth]
          - [sketch.far + heap.on_slope, sketch.top + heap.on_slope * tan(debris.slope_angle)]
          - [sketch.far, sketch.top]
      drawing.pocket.brim:
        shape: line
        style: dashed
        points:
          - [stem.crest_back, ground.level + pocket.brim]
          - ["sketch.far + max(pocket.brim - pocket.thinning, 0) / pocket.closing", "sketch.top + max(pocket.brim - pocket.thinning, 0) / pocket.closing * tan(debris.slope_angle)"]
      drawing.pocket.capacity: {shape: note, side: above, shows: [pocket.capacity], points: [[sketch.far, ground.level + pocket.brim]]}
      drawing.pocket.debris: {shape: note, side: above, shows: [pocket.debris], points: [[ground.start + debris.distance / 2, sketch.top]]}
      drawing.pocket.depth:
        shape: dimension
        side: left
        shows: [pocket.depth]
        points: [[ground.start, ground.level], [ground.start, ground.level + pocket.depth]]
