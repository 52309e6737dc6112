# 資料6 1(4): the height above which a wall needs an earthquake check, whether calculated or certified.
structures: [concrete_wall, certified_precast]
rules:
  seismic.tall:
    label: {ja: 地震時の検討を要する高さ, en: High enough to need an earthquake check}
    formula: wall.exposed > 5 m
    clause: 資料6 1(4)
