# An even pressure on the whole screen, toward the front. A profile that states one gives it as the input's default.
chosen: {wind: [counted]}
takes:
  surcharge: limits.wind.surcharge
  overturning: limits.wind.overturning
  sliding: limits.wind.sliding
  eccentricity: limits.wind.eccentricity
  bearing: limits.wind.bearing
  stresses: limits.wind.factor
structures: [concrete_wall]
order: 24
rules:
  limits.wind: {label: {ja: 風荷重時, en: Wind}, symbol: N, block: passing_limits}
  wind:
    label: {ja: 風荷重時, en: Wind}
    clause: chosen
    block: wind_case
    when: given(noise_barrier)
    with:
      load.lifted: (1 - limits.wind.surcharge) * ground.live_load
      limit.overturning: limits.wind.overturning
      limit.eccentricity: limits.wind.eccentricity
      limit.sliding: limits.wind.sliding
      limit.bearing: limits.wind.bearing
      allowable: limits.wind
blocks:
  wind_case:
    include: [passing_case]
    rules:
      load.list.wind:
        label: {ja: 風荷重, en: Wind}
        block: force
        with: {horizontal: noise_barrier.pressure * noise_barrier.height, x: stem.crest_middle, y: wall.height + noise_barrier.height / 2}
