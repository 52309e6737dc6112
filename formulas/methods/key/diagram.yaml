# The load on a key.
chosen: {key: [passive_wedge, shear_plane]}
structures: [concrete_wall]
order: 2
blocks:
  key_member:
    rules:
      key.sheet.diagram: {label: {ja: 荷重図, en: Loads on the member}, when: load.kh_thrust == 0 and load.kh_inertia == 0, figure: [key_diagram]}
      key_diagram.body:
        shape: polygon
        style: concrete
        points:
          - [key.offset - key.width, footing.thickness]
          - [key.offset - key.width, 0]
          - [key.offset, 0]
          - [key.offset, -key.depth]
          - [key.offset + key.width, -key.depth]
          - [key.offset + key.width, 0]
          - [key.offset + 2 * key.width, 0]
          - [key.offset + 2 * key.width, footing.thickness]
      key_diagram.section: {shape: line, style: dashed, points: [[key.offset, 0], [key.offset + key.width, 0]]}
      key_diagram.force: {shape: arrow, side: left, shows: [key_force], points: [[key.offset, -key.depth / 2], [1, 0]]}
      key_diagram.depth: {shape: dimension, shows: [key.depth], points: [[key.offset + key.width, -key.depth], [key.offset + 2 * key.width, 0]]}
