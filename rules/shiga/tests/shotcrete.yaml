# Shotcrete (第6章): each limit, met exactly and just missed.
designs:
  face:
    structure: shotcrete
    face: {angle: "1:0.5", soil: soft_rock, seepage: none, stable: true}
    shotcrete: {material: concrete, thickness: 0.15, bars: true, mesh: true, joint_spacing: 10}
    pins:
      anchor: {diameter: 16, length: 0.5, density: 0.5}
      auxiliary: {diameter: 9, length: 0.2, density: 1.5}
      gauge_density: 0.5
    drainage: {outer_diameter: 60, area_per_hole: 3}
tests:
  - {name: it passes, design: face, verdict: pass, items: {edges: review, environment: review, seepage: not_applicable}}
  - {name: scope.stable at true, design: face, with: {face: {stable: true}}, items: {scope.stable: pass}}
  - {name: scope.stable at false, design: face, with: {face: {stable: false}}, items: {scope.stable: fail}}
  - name: stability is not assumed
    design: face
    with: {face: {stable: null}}
    verdict: incomplete
    items: {scope.stable: unknown}
  - {name: scope.ground at rock, design: face, with: {face: {soil: rock}}, items: {scope.ground: pass}}
  - {name: scope.ground at silt, design: face, with: {face: {soil: silt}}, items: {scope.ground: warn}}
  - {name: scope.climate at false, design: face, with: {face: {severe_climate: false}}, items: {scope.climate: pass}}
  - {name: scope.climate at true, design: face, with: {face: {severe_climate: true}}, items: {scope.climate: warn}}
  - {name: seepage at true, design: face, with: {face: {seepage: local, drained: true}}, items: {seepage: pass}}
  - {name: seepage at false, design: face, with: {face: {seepage: local, drained: false}}, items: {seepage: fail}}
  - {name: concrete at 0.1, design: face, with: {shotcrete: {thickness: 0.1}}, items: {thickness: pass}}
  - {name: concrete at 0.099, design: face, with: {shotcrete: {thickness: 0.099}}, items: {thickness: fail}}
  - name: mortar at 0.07
    design: face
    with: {face: {angle: "1:0.3", soil: rock}, shotcrete: {material: mortar, thickness: 0.07}}
    items: {thickness: pass}
  - name: mortar at 0.069
    design: face
    with: {face: {angle: "1:0.3", soil: rock}, shotcrete: {material: mortar, thickness: 0.069}}
    items: {thickness: fail}
  - name: mortar on soft rock needs the thickness of concrete
    design: face
    with: {shotcrete: {material: mortar, thickness: 0.099}}
    items: {thickness: {status: fail, limit: 0.1}}
  - {name: material at concrete, design: face, with: {shotcrete: {material: concrete}}, items: {material: pass}}
  - {name: material at mortar, design: face, with: {shotcrete: {material: mortar}}, items: {material: warn}}
  - name: mortar on steep hard rock
    design: face
    with: {face: {angle: "1:0.49", soil: rock}, shotcrete: {material: mortar}}
    items: {material: not_applicable}
  - name: mortar on hard rock at 1:0.5
    design: face
    with: {face: {soil: rock}, shotcrete: {material: mortar}}
    items: {material: warn}
  - {name: bars at true, design: face, with: {shotcrete: {bars: true}}, items: {bars: pass}}
  - {name: bars at false, design: face, with: {shotcrete: {bars: false}}, items: {bars: fail}}
  - {name: mesh at true, design: face, with: {shotcrete: {mesh: true}}, items: {mesh: pass}}
  - {name: mesh at false, design: face, with: {shotcrete: {mesh: false}}, items: {mesh: fail}}
  - name: anchor_pins.diameter at 16
    design: face
    with: {pins.anchor.diameter: 16}
    items: {anchor_pins.diameter: pass}
  - name: anchor_pins.diameter at 15.9
    design: face
    with: {pins.anchor.diameter: 15.9}
    items: {anchor_pins.diameter: fail}
  - {name: anchor_pins.length at 0.5, design: face, with: {pins.anchor.length: 0.5}, items: {anchor_pins.length: pass}}
  - name: anchor_pins.length at 0.49
    design: face
    with: {pins.anchor.length: 0.49}
    items: {anchor_pins.length: fail}
  - name: anchor_pins.density at 0.5
    design: face
    with: {pins.anchor.density: 0.5}
    items: {anchor_pins.density: pass}
  - name: anchor_pins.density at 0.49
    design: face
    with: {pins.anchor.density: 0.49}
    items: {anchor_pins.density: fail}
  - name: auxiliary_pins.diameter at 9
    design: face
    with: {pins.auxiliary.diameter: 9}
    items: {auxiliary_pins.diameter: pass}
  - name: auxiliary_pins.diameter at 8.9
    design: face
    with: {pins.auxiliary.diameter: 8.9}
    items: {auxiliary_pins.diameter: warn}
  - name: auxiliary_pins.length at 0.15
    design: face
    with: {pins.auxiliary.length: 0.15}
    items: {auxiliary_pins.length: pass}
  - name: auxiliary_pins.length at 0.14
    design: face
    with: {pins.auxiliary.length: 0.14}
    items: {auxiliary_pins.length: warn}
  - name: auxiliary_pins.density at 1
    design: face
    with: {pins.auxiliary.density: 1}
    items: {auxiliary_pins.density: pass}
  - name: auxiliary_pins.density at 0.99
    design: face
    with: {pins.auxiliary.density: 0.99}
    items: {auxiliary_pins.density: warn}
  - {name: gauge_pins at 0.5, design: face, with: {pins.gauge_density: 0.5}, items: {gauge_pins: pass}}
  - {name: gauge_pins at 0.49, design: face, with: {pins.gauge_density: 0.49}, items: {gauge_pins: warn}}
  - {name: joints at 10, design: face, with: {shotcrete: {joint_spacing: 10}}, items: {joints: pass}}
  - {name: joints at 10.1, design: face, with: {shotcrete: {joint_spacing: 10.1}}, items: {joints: fail}}
  - name: drainage.diameter at 50
    design: face
    with: {drainage: {outer_diameter: 50}}
    items: {drainage.diameter: pass}
  - name: drainage.diameter at 49
    design: face
    with: {drainage: {outer_diameter: 49}}
    items: {drainage.diameter: fail}
  - {name: drainage.area at 4, design: face, with: {drainage: {area_per_hole: 4}}, items: {drainage.area: pass}}
  - {name: drainage.area at 4.01, design: face, with: {drainage: {area_per_hole: 4.01}}, items: {drainage.area: warn}}
