# What `yoheki new` writes differently here, so that it passes as written with a base friction of 0.3.
examples:
  cantilever: {base.width: 3.3, bars.heel.spacing: 150}
  counterfort: {base.width: 5.8, base.thickness: 0.6, wall.embedment: 0.8}
  gravity: {wall.height: 2.4}
  leaning: {wall.top_width: 2.0, wall.bottom_width: 3.2}
