# The proportions of a shear key. A profile places the block and gives the limits.
structures: [concrete_wall]
blocks:
  key_proportions:
    rules:
      depth:
        label: {ja: 突起の高さと底版幅の比, en: Key depth over base width}
        unit: "%"
        require: limits.key.least_depth <= key.depth / footing.width <= limits.key.greatest_depth
      position:
        label: {ja: 底版中央から突起の端までの距離, en: Key edge from the middle of the base}
        require: abs(key.offset + key.width / 2 - footing.width / 2) + key.width / 2 <= limits.key.zone / 2 * footing.width
rules:
  limits.key.least_depth: {label: {ja: 突起の高さの下限, en: Least key depth}, unit: "%"}
  limits.key.greatest_depth: {label: {ja: 突起の高さの上限, en: Greatest key depth}, unit: "%"}
  limits.key.zone: {label: {ja: 突起を置く中央部の幅の比, en: Middle share of the base that holds the key}}
  limits.sliding_without_key: {label: {ja: 突起がない状態の所要安全率, en: Factor required without the key}}
