# The figures were calculated separately from the product.
tests:
  - name: Its figures stay as they were under format 1
    design: ../../wall.yaml
    items:
      normal.sliding: {status: pass, value: 1.9338}
      normal.overturning: {status: pass, value: 4.4897}
      normal.bearing: {status: pass, value: 85.825}
      normal.stem.steel: {status: pass, value: 123.65}
