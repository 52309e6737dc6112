# Mortared blocks with 3 m exposed, sized from 別表第四 of the national order for class 2 soil.
format: 1
name: 練積み擁壁 H=3.5 m
structure: masonry

wall: {height: 3.5, embedment: 0.5, top_width: 0.40, bottom_width: 0.60, front_batter: "1:0.4"}
masonry: {unit_depth: 0.35}
backfill: {masonry_class: 2, surcharge: 5, slope_angle: 0}
foundation: {masonry_class: 2}
drainage: {hole_diameter: 75, area_per_hole: 3}
