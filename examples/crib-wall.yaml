# A crib wall that does not serve against a steep slope.
# The guideline has no stability method for it, so the verdict is incomplete.
format: 1
name: 井桁組擁壁 H=6.0 m
structure: crib
profile: shiga

wall: {height: 6.0, embedment: 0.5}
steep_slope_works: false
