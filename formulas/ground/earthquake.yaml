# What the earthquake cases of walls and of slopes have in common.
structures: [wall, slope]
rules:
  seismic.zone_factor: {label: {ja: 地域別補正係数, en: Zone factor}, range: [0.5, 2], symbol: cz, public: true, formula: 1}
  limits.seismic_height: {label: {ja: 地震時の検討を要しない高さの上限, en: Greatest height that needs no earthquake check}, unit: m, public: true, formula: 5}
