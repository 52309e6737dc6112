# The figures were calculated separately from the product.
tests:
  - name: Its figures stay as they were under format 1
    design: ../../wall.yaml
    with: {backfill.surcharge: 10, guard_rail.height: 0.6}
    items:
      collision.sliding: {status: pass, value: 1.7887}
      collision.eccentricity: {status: pass, value: 0.25124}
      collision.stem.steel: {status: pass, value: 171.1}
