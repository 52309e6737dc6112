# What `yoheki new` writes differently here, so that it passes as written.
examples:
  cantilever:
    {wall.embedment: 0.9, bars.stem.size: D19, bars.stem.spacing: 250, bars.stem.cover_to_center: 100, bars.toe.spacing: 250,
     bars.toe.cover_to_center: 110, bars.heel.size: D19, bars.heel.spacing: 250, bars.heel.cover_to_center: 110}
  counterfort: {wall.embedment: 1.0, bars.heel_support.cover_to_center: 80}
  leaning: {drainage.area_per_hole: 2}
  masonry: {backfill.surcharge: 0, drainage.area_per_hole: 2}
