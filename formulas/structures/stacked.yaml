structure:
  id: stacked
  title: {ja: 増積み擁壁, en: Wall with a stacked addition}
  aliases: [増積み]
  families: [wall, unfit_wall]
  example: {wall.height: 2.0, wall.embedment: 0.3}
