# An old wall raised with blocks on its crest, which the national order does not allow.
format: 1
name: 増積み擁壁 H=2.8 m
structure: stacked

wall: {height: 2.8, embedment: 0.4}
