structure:
  id: certified_precast
  title: {ja: 大臣認定擁壁, en: Certified precast wall}
  families: [wall]
  example:
    wall.height: 2.5
    wall.embedment: 0.45
    catalogue.height: 2.5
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
    hazard: none
    worse: higher
  catalogue.embedment:
    label: {ja: カタログの必要根入れ長, en: Embedment that the catalogue requires}
    unit: m
    input: {min: 0, max: 15}
    hazard: none
    worse: higher
  catalogue.surcharge:
    label: {ja: カタログの上載荷重の上限, en: Surcharge that the catalogue allows}
    unit: kN/m2
    input: {min: 0, max: 200}
    hazard: none
    worse: lower
  catalogue.height:
    label: {ja: カタログの壁高の上限, en: Height that the catalogue allows}
    help: {ja: 基礎底面から天端まで。, en: From the underside of the base to the crest.}
    unit: m
    input: {min: 0.1, max: 30}
    hazard: none
    worse: lower
  catalogue.covers_site:
    label: {ja: 認定が現地の条件を含む, en: The certificate covers the site's conditions}
    help: {ja: 水位、上方の斜面、部分載荷、上段擁壁、高い擁壁の地震時の検討が、認定の範囲に含まれる場合。, en: "Its terms allow for the water, slope, strip load or wall above, and for an earthquake on a high wall."}
    input: {form: flag}
    absent: false
    hazard: none
    worse: false
