# The figures were calculated separately from the product.
tests:
  - name: Its figures stay as they were under format 1
    design: {format: 1, structure: cliff_site, cliff: {height: 3, angle: 45}, building: {distance: 5}}
    items:
      setback: {status: fail, value: 5}
