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
  wall.kind:
    label: {ja: 断面の形と構造形式の整合, en: Shape of the section against its kind}
    structures: [gravity]
    clause: 指針 示力線の照査①
    when: wall.leans
    unknown:
      ja: 背面の地盤にもたれる断面で、もたれ式の規定が適用されます。構造形式をもたれ式擁壁として判定してください。
      en: The section leans on the ground, so the rules for leaning walls apply. Check it as a leaning wall.
