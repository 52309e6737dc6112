# Chapter 1: the walls that the guideline treats.
structures: [concrete_wall]
order: 60
rules:
  limits.height:
    label: {ja: 躯体高さの上限, en: Greatest wall height}
    value: 10
    unit: m
    clause: 指針 1
  scope.height:
    label: {ja: 躯体高さ, en: Wall height}
    require: wall.height <= limits.height
    reason:
      ja: 10 mを超える擁壁は原則として認められません。公共管理施設に限り、公的機関の審査による例外があります。
      en: A wall over 10 m is not allowed as a rule. Only a public facility may be excepted, after review by a public body.
