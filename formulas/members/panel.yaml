# A slab fixed at its root and along two supports, and free at its far edge.
structures: [counterfort]
rules:
  panel_moments:
    label: {ja: 三辺固定版の曲げモーメント係数, en: Moment coefficients of a slab fixed on three sides}
    assumed:
      ja: 三辺固定版の係数は基準に示されていないため、弾性平板（ポアソン比 0）をリッツ法で解いた値を用いました。せん断力は45°の荷重分担により、控え壁は背面の鉄筋に直角な長方形断面として計算しました。
      en: The standards give no coefficients for a slab fixed on three sides. These are of an elastic plate with Poisson's ratio 0, solved by the Ritz method. Shear follows 45° load sharing, and a counterfort is a rectangle square to its bars.
    # The greatest moment over w·min(span, depth)², under a uniform load and under a triangle that peaks at the root.
    # The first row is the limit of a narrow slab, and the last has the root moments of a cantilever.
    table:
      interpolate: true
      keys: {span_over_depth: {}}
      columns: {root: {}, support: {}, field: {}, triangle_root: {}, triangle_support: {}, triangle_field: {}}
      rows:
        - [0, 0.0571, 0.0836, 0.0418, 0.0571, 0.0836, 0.0418]
        - [0.05, 0.0571, 0.0836, 0.0418, 0.0560, 0.0788, 0.0391]
        - [0.1, 0.0569, 0.0836, 0.0418, 0.0547, 0.0750, 0.0368]
        - [0.15, 0.0569, 0.0837, 0.0418, 0.0536, 0.0711, 0.0346]
        - [0.2, 0.0569, 0.0837, 0.0418, 0.0525, 0.0676, 0.0326]
        - [0.3, 0.0569, 0.0837, 0.0418, 0.0502, 0.0611, 0.0290]
        - [0.4, 0.0569, 0.0837, 0.0418, 0.0480, 0.0553, 0.0256]
        - [0.5, 0.0569, 0.0837, 0.0418, 0.0458, 0.0499, 0.0226]
        - [0.6, 0.0569, 0.0837, 0.0418, 0.0436, 0.0450, 0.0198]
        - [0.7, 0.0569, 0.0843, 0.0419, 0.0414, 0.0405, 0.0173]
        - [0.8, 0.0569, 0.0857, 0.0420, 0.0392, 0.0365, 0.0153]
        - [0.9, 0.0568, 0.0875, 0.0417, 0.0371, 0.0330, 0.0136]
        - [1, 0.0568, 0.0895, 0.0412, 0.0351, 0.0300, 0.0122]
        - [1.2, 0.0813, 0.1337, 0.0562, 0.0453, 0.0361, 0.0148]
        - [1.4, 0.1092, 0.1847, 0.0699, 0.0556, 0.0417, 0.0183]
        - [1.6, 0.1395, 0.2385, 0.0812, 0.0658, 0.0470, 0.0218]
        - [1.8, 0.1711, 0.2915, 0.0892, 0.0758, 0.0593, 0.0243]
        - [2, 0.2028, 0.3410, 0.0939, 0.0854, 0.0725, 0.0257]
        - [2.25, 0.2412, 0.3954, 0.0955, 0.0966, 0.0872, 0.0262]
        - [2.5, 0.2768, 0.4403, 0.0933, 0.1068, 0.0993, 0.0256]
        - [3, 0.3370, 0.5039, 0.0817, 0.1234, 0.1164, 0.0223]
        - [3.5, 0.3822, 0.5406, 0.0683, 0.1356, 0.1263, 0.0186]
        - [4, 0.4148, 0.5605, 0.0610, 0.1443, 0.1317, 0.0166]
        - [5, 0.4546, 0.5752, 0.0552, 0.1548, 0.1359, 0.0151]
        - [6, 0.4753, 0.5771, 0.0535, 0.1602, 0.1366, 0.0146]
        - [8, 0.4925, 0.5724, 0.0529, 0.1647, 0.1358, 0.0145]
        - [10, 0.4977, 0.5667, 0.0528, 0.1661, 0.1347, 0.0144]
        - [20, 0.5000, 0.5667, 0.0528, 0.1667, 0.1347, 0.0144]

blocks:
  # The load is the linear one that has the moment and shear of a cantilever strip. It is split into a
  # uniform part and a triangle, and their greatest moments are added though they lie at different points.
  panel:
    takes:
      moment: {label: {ja: 曲げモーメント, en: moment as a cantilever}, symbol: M, unit: kN·m/m}
      shear_force: {label: {ja: せん断力, en: shear as a cantilever}, symbol: S, unit: kN/m}
      depth: {label: {ja: 固定辺から自由辺までの長さ, en: depth from root to free edge}, symbol: a, unit: m}
      span: {label: {ja: 内法スパン, en: clear span}, symbol: l, unit: m}
    rules:
      root_load:
        label: {ja: 固定辺の荷重強度, en: load at the root}
        symbol: w1
        formula: 4 * shear_force / depth - 6 * moment / depth^2
      edge_load:
        label: {ja: 自由辺の荷重強度, en: load at the free edge}
        symbol: w0
        formula: 6 * moment / depth^2 - 2 * shear_force / depth
      uniform:
        label: {ja: 等分布荷重, en: uniform load}
        symbol: wu
        formula: max(edge_load, 0)
      triangle:
        label: {ja: 三角形分布荷重, en: triangular load}
        symbol: wt
        formula: max(root_load - uniform, 0)
      greatest:
        label: {ja: 最大の荷重強度, en: greatest load}
        symbol: wmax
        formula: uniform + triangle
      reversed:  # Taken as uniform over the whole slab.
        label: {ja: 逆向きの荷重強度, en: load in the other direction}
        symbol: wr
        formula: max(-root_load, -edge_load, 0)
      ratio:
        label: {ja: 辺長比, en: span over depth}
        symbol: λ
        formula: min(span / depth, 20)
      side:
        label: {ja: 短辺の長さ, en: shorter side}
        symbol: lx
        formula: min(span, depth)

      root_uniform: {label: {ja: 固定辺の係数（等分布）, en: root coefficient}, symbol: C1u, formula: panel_moments.root(ratio)}
      support_uniform: {label: {ja: 支点の係数（等分布）, en: support coefficient}, symbol: C2u, formula: panel_moments.support(ratio)}
      field_uniform: {label: {ja: 支間の係数（等分布）, en: field coefficient}, symbol: C3u, formula: panel_moments.field(ratio)}
      root_triangle: {label: {ja: 固定辺の係数（三角形分布）, en: root coefficient of the triangle}, symbol: C1t, formula: panel_moments.triangle_root(ratio)}
      support_triangle: {label: {ja: 支点の係数（三角形分布）, en: support coefficient of the triangle}, symbol: C2t, formula: panel_moments.triangle_support(ratio)}
      field_triangle: {label: {ja: 支間の係数（三角形分布）, en: field coefficient of the triangle}, symbol: C3t, formula: panel_moments.triangle_field(ratio)}

      # A reversed load stretches the loaded face in the field, and the far face at the fixed edges.
      root:
        label: {ja: 固定辺の曲げモーメント, en: moment at the root}
        symbol: M
        unit: kN·m/m
        formula: max(root_uniform * uniform + root_triangle * triangle, field_uniform * reversed) * side^2
      support:
        label: {ja: 支点の曲げモーメント, en: moment at a support}
        symbol: M
        unit: kN·m/m
        formula: max(support_uniform * uniform + support_triangle * triangle, field_uniform * reversed) * side^2
      field:
        label: {ja: 反対側の面の曲げモーメント, en: moment on the far face}
        symbol: M
        unit: kN·m/m
        formula: max(field_uniform * uniform + field_triangle * triangle, support_uniform * reversed) * side^2
      shear:
        label: {ja: せん断力, en: shear force}
        symbol: S
        formula: greatest * min(span / 2, depth)
      reversed_shear:
        label: {ja: 逆向きのせん断力, en: shear force in the other direction}
        symbol: S
        formula: reversed * min(span / 2, depth)
