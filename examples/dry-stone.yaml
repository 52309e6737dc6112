# An old wall of stones laid without mortar, which the national order does not allow.
format: 1
name: 空石積み擁壁 H=2.3 m
structure: dry_stone

wall: {height: 2.3, embedment: 0.3}
