# Soil over the toe is in the whole calculation or in none of it.
method:
  id: toe_soil
  order: 90
  title: {ja: つま先上の土, en: Soil over the toe}
  choices:
    ignored: {ja: 見込まない, en: ignored}
    counted: {ja: 常に見込む, en: always counted}
    both: {ja: 照査ごとに不利な方, en: "there or away, as is worse for each check"}
structures: [concrete_wall]
rules:
  toe.soil_depth:
    clause: chosen
    cases: [{when: uses.toe_soil.ignored or not has.toe, then: 0}, {then: "max(wall.buried - footing.thickness, 0)"}]
blocks:
  loads:
    rules:
      away.toe_soil: {label: {ja: つま先上の土なし, en: no soil over the toe}, away: [toe.soil_depth], when: uses.toe_soil.both and toe.soil_depth > 0}
