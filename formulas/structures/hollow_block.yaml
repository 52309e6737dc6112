structure:
  id: hollow_block
  title: {ja: 空洞ブロック積み, en: Hollow block wall}
  aliases: [空洞ブロック]
  families: [wall, unfit_wall]
  example: {wall.height: 0.8, wall.embedment: 0.2, block.courses: 3, block.heavy: true, backfill.slope_angle: 0}
structures: [hollow_block]
rules:
  block.courses:
    label: {ja: ブロックの段数, en: Courses of block}
    input: {min: 1, max: 50}
    hazard: none
    worse: higher
  block.heavy:
    label: {ja: 重量ブロック, en: The blocks are heavyweight}
    input: {form: flag}
    hazard: none
    worse: false
