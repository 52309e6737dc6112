# The figures were calculated separately from the product.
tests:
  - name: Its figures stay as they were under format 1
    design: ../../wall.yaml
    with: {backfill.surcharge: 10, backfill.slope_angle: 15}
    items:
      normal.sliding: {status: fail, value: 1.3041}
      normal.overturning: {status: pass, value: 2.6915}
      normal.bearing: {status: pass, value: 118.87}
      normal.stem.steel: {status: pass, value: 159.43}
