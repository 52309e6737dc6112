structure:
  id: dry_stone
  title: {ja: 空石積み擁壁, en: Dry stone wall}
  aliases: [空石積み, 空石積, 空積み]
  families: [wall, unfit_wall]
  example: {wall.height: 2.0, wall.embedment: 0.3}
