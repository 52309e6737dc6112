# A slope's design gives its size twice: as the fill's height, and in the ground line.
structures: [slope]
order: 35
rules:
  fill.drawn:
    label: {ja: 盛土の高さと地表面の高低差の整合, en: Height of the fill against the ground line}
    when: stated(fill.height)
    require: fill.height <= section.relief + 0.1 m
    miss: unknown
    assumed: {ja: 盛土の全高が断面にない場合は、適合としません。, en: A fill does not pass while the section lacks its whole height.}
    reason:
      ja: 盛土の高さが、地表面の高低差より大きくなっています。のり尻から最高点までが入るように地表面を入力してください。
      en: The fill is higher than the ground line rises. Draw the ground from the foot of the fill to its highest point.
