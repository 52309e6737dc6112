# 5-4(1)b: moment coefficients of a slab fixed on three sides, over w·min(l, a)². They come from a separate
# finite-element solution (24×24 bicubic Hermite elements, ν = 0), under a uniform load and under a triangle that peaks
# at the root. Beyond l/a = 1 the support moment is left out: it peaks where the free edge meets the support, and
# depends there on the mesh.
designs:
  wall:
    structure: counterfort
    wall: {height: 6.5, embedment: 1}
tolerance: 0.015
tests:
  - name: l/a = 0.4
    design: wall
    given: {normal.stem_panel.ratio: 0.4}
    values:
      normal.stem_panel.root_uniform: 0.0565
      normal.stem_panel.support_uniform: 0.0836
      normal.stem_panel.field_uniform: 0.0417
      normal.stem_panel.root_triangle: 0.0477
      normal.stem_panel.support_triangle: 0.0552
      normal.stem_panel.field_triangle: 0.0256
  - name: l/a = 0.7
    design: wall
    given: {normal.stem_panel.ratio: 0.7}
    values:
      normal.stem_panel.root_uniform: 0.0567
      normal.stem_panel.support_uniform: 0.0842
      normal.stem_panel.field_uniform: 0.0419
      normal.stem_panel.root_triangle: 0.0412
      normal.stem_panel.support_triangle: 0.0405
      normal.stem_panel.field_triangle: 0.0173
  - name: l/a = 0.9
    design: wall
    given: {normal.stem_panel.ratio: 0.9}
    values:
      normal.stem_panel.root_uniform: 0.0567
      normal.stem_panel.support_uniform: 0.0869
      normal.stem_panel.field_uniform: 0.0417
      normal.stem_panel.root_triangle: 0.0370
      normal.stem_panel.support_triangle: 0.0330
      normal.stem_panel.field_triangle: 0.0135
  - name: l/a = 1
    design: wall
    given: {normal.stem_panel.ratio: 1}
    values:
      normal.stem_panel.root_uniform: 0.0567
      normal.stem_panel.support_uniform: 0.0885
      normal.stem_panel.field_uniform: 0.0411
      normal.stem_panel.root_triangle: 0.0350
      normal.stem_panel.support_triangle: 0.0299
      normal.stem_panel.field_triangle: 0.0122
  - name: l/a = 1.2
    design: wall
    given: {normal.stem_panel.ratio: 1.2}
    values:
      normal.stem_panel.root_uniform: 0.0811
      normal.stem_panel.field_uniform: 0.0561
      normal.stem_panel.root_triangle: 0.0452
      normal.stem_panel.field_triangle: 0.0148
  - name: l/a = 1.4
    design: wall
    given: {normal.stem_panel.ratio: 1.4}
    values:
      normal.stem_panel.root_uniform: 0.1090
      normal.stem_panel.field_uniform: 0.0698
      normal.stem_panel.root_triangle: 0.0555
      normal.stem_panel.field_triangle: 0.0182
  - name: l/a = 1.6
    design: wall
    given: {normal.stem_panel.ratio: 1.6}
    values:
      normal.stem_panel.root_uniform: 0.1393
      normal.stem_panel.field_uniform: 0.0810
      normal.stem_panel.root_triangle: 0.0658
      normal.stem_panel.field_triangle: 0.0218
  - name: l/a = 1.8
    design: wall
    given: {normal.stem_panel.ratio: 1.8}
    values:
      normal.stem_panel.root_uniform: 0.1709
      normal.stem_panel.field_uniform: 0.0891
      normal.stem_panel.root_triangle: 0.0758
      normal.stem_panel.field_triangle: 0.0243
  - name: l/a = 2
    design: wall
    given: {normal.stem_panel.ratio: 2}
    values:
      normal.stem_panel.root_uniform: 0.2026
      normal.stem_panel.field_uniform: 0.0938
      normal.stem_panel.root_triangle: 0.0854
      normal.stem_panel.field_triangle: 0.0257
  - name: l/a = 2.5
    design: wall
    given: {normal.stem_panel.ratio: 2.5}
    values:
      normal.stem_panel.root_uniform: 0.2765
      normal.stem_panel.field_uniform: 0.0933
      normal.stem_panel.root_triangle: 0.1067
      normal.stem_panel.field_triangle: 0.0256
  - name: l/a = 3
    design: wall
    given: {normal.stem_panel.ratio: 3}
    values:
      normal.stem_panel.root_uniform: 0.3367
      normal.stem_panel.field_uniform: 0.0817
      normal.stem_panel.root_triangle: 0.1233
      normal.stem_panel.field_triangle: 0.0223
  - name: l/a = 4
    design: wall
    given: {normal.stem_panel.ratio: 4}
    values:
      normal.stem_panel.root_uniform: 0.4145
      normal.stem_panel.field_uniform: 0.0610
      normal.stem_panel.root_triangle: 0.1442
      normal.stem_panel.field_triangle: 0.0166
  - name: l/a = 6
    design: wall
    given: {normal.stem_panel.ratio: 6}
    values:
      normal.stem_panel.root_uniform: 0.4751
      normal.stem_panel.field_uniform: 0.0533
      normal.stem_panel.root_triangle: 0.1601
      normal.stem_panel.field_triangle: 0.0146
