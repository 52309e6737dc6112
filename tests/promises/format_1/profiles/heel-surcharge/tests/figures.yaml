# The figures were calculated separately from the product.
tests:
  - name: Its figures stay as they were under format 1
    design: ../../wall.yaml
    with: {backfill.surcharge: 10}
    items:
      normal.sliding: {status: pass, value: 1.9338}
      normal.overturning: {status: pass, value: 4.4897}
      normal.bearing: {status: pass, value: 85.825}
      unloaded.sliding: {status: pass, value: 1.6905}
      unloaded.overturning: {status: pass, value: 3.8469}
      unloaded.bearing: {status: pass, value: 83.95}
