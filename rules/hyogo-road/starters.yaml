# What `yoheki new` writes differently here, so that it passes as written.
examples:
  cantilever: {wall.embedment: 0.9}
  counterfort: {wall.embedment: 1.0}
  masonry: {backfill.surcharge: 0}
