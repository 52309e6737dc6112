# What `yoheki new` writes differently here, so that it passes as written.
examples:
  gravity: {backfill.freeboard: 1}
  slope: {seismic.ground_type: II}
  masonry: {steep_slope_works: false}
