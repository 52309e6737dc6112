structure:
  id: crib
  title: {ja: 井桁組擁壁, en: Crib wall}
  aliases: [井桁組]
  families: [wall]
  example: {wall.height: 6.0, wall.embedment: 0.5, steep_slope_works: false}
