# The heel hands its moment to the stem, so some standards design it for no more than the stem's.
method:
  id: heel_moment
  order: 180
  title: {ja: かかと版の曲げモーメント, en: Moment in the heel}
  choices:
    computed: {ja: 計算値, en: as computed}
    capped: {ja: たて壁基部の値を上限とする, en: at most that at the foot of the stem}
structures: [cantilever]
blocks:
  members:
    rules:
      heel_design_moment:
        cases: [{when: uses.heel_moment.capped, then: "min(heel_moment, max(stem_forces.moment, 0))", clause: chosen}, {then: heel_moment}]
