# 「二段擁壁の取扱い」: a certificate says nothing of where the city allows an upper wall.
structures: [certified_precast]
order: 52
rules:
  two_tier.position:
    label: {ja: 上段擁壁の位置, en: Upper wall's position}
    clause: 指針 二段擁壁 Ⅱ
    when: given(upper_wall)
    unless_shown: shown.upper_wall_position
    unknown:
      ja: 上段擁壁の位置が、指針の図のY線とZ線による範囲にあることを確かめる必要があります。
      en: The upper wall has to be shown to stand where the Y and Z lines of the guideline's figure allow.
