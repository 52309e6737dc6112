structure:
  id: dry_stone
  title: {ja: 空石積み擁壁, en: Dry stone wall}
  families: [wall, unfit_wall]
  example: {wall.height: 2.0, wall.embedment: 0.3}
