# Whether the resultant has to stay near the middle of the base in the normal case. An earthquake case has its own limit.
method:
  id: eccentricity
  order: 130
  title: {ja: 常時の合力の作用位置, en: Place of the resultant in the normal case}
  choices:
    free: {ja: 制限しない, en: not limited}
    limited: {ja: 偏心距離を制限する, en: its eccentricity is limited}
takes: {most: limits.eccentricity.normal}
structures: [concrete_wall]
order: 10
rules:
  limits.eccentricity.normal:
    label: {ja: 常時の底面幅に対する許容偏心距離の比, en: Eccentricity allowed in the normal case over the base width}
    range: [0, 0.5]
    public: true
    value: 1/6
    clause: chosen
    assumed: {ja: 常時の偏心距離は B/6 以下としました。, en: The eccentricity is held to B/6 in the normal case.}
  normal:
    with: {limit.eccentricity: limits.eccentricity.normal}
  normal.eccentricity: {when: uses.eccentricity.limited and on_ground}
blocks:
  normal_case:
    include: [eccentricity]
