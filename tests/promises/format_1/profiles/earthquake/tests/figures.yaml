# The figures were calculated separately from the product.
tests:
  - name: Its figures stay as they were under format 1
    design: ../../wall.yaml
    with: {backfill.surcharge: 10}
    items:
      large_pressure.sliding: {status: pass, value: 1.6557}
      large_pressure.overturning: {status: pass, value: 4.3569}
      large_pressure.bearing: {status: pass, value: 79.957}
      large_inertia.sliding: {status: fail, value: 0.98317}
      large_inertia.overturning: {status: pass, value: 1.8796}
      large_inertia.bearing: {status: pass, value: 154.71}
      medium_pressure.stem.steel: {status: pass, value: 193.24}
      medium_inertia.stem.steel: {status: pass, value: 148.26}
