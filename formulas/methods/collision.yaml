# The load case of a vehicle that hits a guard rail on the crest. With none, a wall that has a rail does not pass.
method:
  id: collision
  order: 112
  title: {ja: 防護柵への衝突, en: Collision with a guard rail}
  choices:
    none: {ja: 定めない, en: none}
    spread: {ja: 安定は1ブロックで受け持ち、壁体には45°で分散させる, en: "shared by one block for stability, and spread at 45° into the stem"}
