# Whether the downward part of a thrust counts. An upward one always does.
method:
  id: vertical_thrust
  order: 50
  title: {ja: 土圧の鉛直成分, en: Vertical part of the thrust}
  choices:
    counted: {ja: 見込む, en: counted}
    ignored: {ja: 見込まない, en: ignored}
structures: [concrete_wall]
rules:
  earth.bears_down: {formula: uses.vertical_thrust.counted}
