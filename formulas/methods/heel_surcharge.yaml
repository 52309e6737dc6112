# The surcharge over the heel holds a wall down, and loads the ground and the heel.
method:
  id: heel_surcharge
  order: 80
  title: {ja: かかと上の上載荷重, en: Surcharge over the heel}
  choices:
    counted: {ja: 常に見込む, en: always counted}
    ignored: {ja: 見込まない, en: ignored}
    both: {ja: 照査ごとに不利な方, en: "there or away, as is worse for each check"}
structures: [concrete_wall]
blocks:
  loads:
    rules:
      load.heel_is_loaded: {formula: not uses.heel_surcharge.ignored}
      away.heel_surcharge:
        label: {ja: かかと上の上載荷重なし, en: no surcharge over the heel}
        away: [load.heel_is_loaded]
        when: uses.heel_surcharge.both and (plane.virtual or has.heel) and load.surcharge > 0
