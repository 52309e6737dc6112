structure:
  id: certified_precast
  title: {ja: 大臣認定擁壁, en: Certified precast wall}
  families: [wall]
  example:
    wall.height: 2.5
    wall.embedment: 0.45
    catalogue.bearing: 100
    catalogue.embedment: 0.45
    catalogue.surcharge: 10
    backfill.surcharge: 10
    foundation.allowable_bearing: 120
structures: [certified_precast]
rules:
  catalogue.bearing:
    label: {ja: カタログの必要地耐力, en: Bearing that the catalogue requires}
    unit: kN/m2
    input: {min: 5, max: 5000}
  catalogue.embedment:
    label: {ja: カタログの必要根入れ長, en: Embedment that the catalogue requires}
    unit: m
    input: {min: 0, max: 15}
  catalogue.surcharge:
    label: {ja: カタログの上載荷重の上限, en: Surcharge that the catalogue allows}
    unit: kN/m2
    input: {min: 0, max: 200}
