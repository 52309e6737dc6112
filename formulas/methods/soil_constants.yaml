# Where the constants of the backfill and of the ground come from.
method:
  id: soil_constants
  order: 5
  title: {ja: 土質定数, en: Soil constants}
  choices:
    stated: {ja: 入力値又は基準が個別に定める値, en: "as given, or as the profile's own rules find them"}
    tabulated: {ja: 入力がなければ、低い擁壁では土質による表の値, en: "from tables by the kind of soil, for a low wall that gives none"}
