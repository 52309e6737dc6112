# The figures were calculated separately from the product.
tests:
  - name: Its figures stay as they were under format 1
    design: ../../wall.yaml
    with: {backfill.surcharge: 10, backfill.ka: 0.5, strip.load: 1, strip.offset: 5, strip.width: 1}
    items:
      normal.sliding: {status: fail, value: 1.2892}
      normal.overturning: {status: pass, value: 2.9931}
      normal.bearing: {status: pass, value: 107.7}
      normal.stem.steel: {status: pass, value: 207.94}
