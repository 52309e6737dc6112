# Released names of arrows. Each load draws its own.
structures: [concrete_wall]
blocks:
  loads:
    rules:
      drawing.forces.thrust: {moved: load.earth.thrust.forward}
      drawing.forces.weight: {moved: load.weights.dead.down}
      drawing.forces.inertia: {moved: load.others.inertia.forward}
      drawing.forces.water: {moved: load.others.water.forward}
      drawing.forces.uplift: {moved: load.others.uplift.down}
      drawing.forces.crest: {moved: load.others.crest.forward}
      drawing.forces.on_crest: {moved: load.others.on_crest.down}
