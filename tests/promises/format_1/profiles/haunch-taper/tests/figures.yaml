# The figures were calculated separately from the product.
tests:
  - name: Its figures stay as they were under format 1
    design: ../../wall.yaml
    with: {base.end_thickness: 0.2, haunch.size: 0.3, backfill.surcharge: 10}
    items:
      normal.sliding: {status: pass, value: 1.9265}
      normal.overturning: {status: pass, value: 4.4595}
      normal.bearing: {status: pass, value: 86.247}
      haunch_size: {status: pass, value: 0.3}
