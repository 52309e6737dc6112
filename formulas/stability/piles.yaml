# The stability checks are for a wall that rests on the ground, so one on piles has shown nothing.
structures: [wall]
order: 31
rules:
  foundation.stability:
    label: {ja: 杭基礎の安定, en: Stability on piles}
    when: not on_ground
    assumed: {ja: 杭基礎の擁壁は、杭の検討ができなければ適合としません。, en: A wall on piles does not pass without a check of the piles.}
    about: [foundation, wall, base, backfill]
    unknown:
      ja: 杭の反力と許容支持力を計算しないため、擁壁の安定を確かめられません。
      en: Pile reactions and capacities are not computed, so the wall is not shown to be stable.
