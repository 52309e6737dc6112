# A certified precast L wall, held to the conditions in its maker's catalogue.
format: 1
name: 大臣認定L型擁壁 H=2.5 m
structure: certified_precast

wall: {height: 2.5, embedment: 0.45}
catalogue: {height: 2.5, embedment: 0.45, bearing: 100, surcharge: 10}
backfill: {surcharge: 10, slope_angle: 0}
foundation: {allowable_bearing: 120}
