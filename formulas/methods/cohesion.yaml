# Whether the backfill's cohesion lessens the thrust of a trial wedge.
method:
  id: cohesion
  order: 60
  title: {ja: 背面土の粘着力の扱い, en: Cohesion in the wedge}
  choices:
    ignored: {ja: 見込まない, en: ignored}
    counted: {ja: 長期に期待できる場合は試行くさびに見込む, en: counted in the trial wedge where it is shown to last}
structures: [concrete_wall]
order: 61
rules:
  earth.cohesion: {cases: [{when: uses.cohesion.counted, then: backfill.cohesion}, {then: 0}], clause: chosen}
  backfill.lasting_cohesion:
    label: {ja: 土圧に見込んだ粘着力, en: Cohesion in the earth pressure}
    clause: chosen
    when: earth.cohesion > 0
    unless_shown: shown.cohesion
    unknown:
      ja: 粘着力を見込めるのは、土質試験などにより長期にわたって確実に期待できる場合だけです。
      en: Cohesion counts only where soil tests or the like show that it will surely last.
