# Adhesion acts on the whole width, beside friction.
chosen: {adhesion: [added]}
structures: [concrete_wall]
blocks:
  sliding:
    rules:
      plain_resistance: {formula: friction_force + base_adhesion * footing.width, clause: chosen}
