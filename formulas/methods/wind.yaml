# The load case of wind on a screen on the crest. With none, a wall that has a screen does not pass.
method:
  id: wind
  order: 114
  title: {ja: 遮音壁等の風荷重, en: Wind on a noise barrier}
  choices:
    none: {ja: 定めない, en: none}
    counted: {ja: 土圧と同じ向きに作用させる, en: in the direction of the thrust}
