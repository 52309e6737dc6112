# Under a wall, the factor for housing.
structures: [concrete_wall]
rules:
  limits.slip.normal: {value: 1.5, clause: 指針 盛土全体の安定性 3}
