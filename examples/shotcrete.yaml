# Sprayed concrete on a stable cut in soft rock.
format: 1
name: コンクリート吹付工 t=15 cm
structure: shotcrete
profile: shiga

face: {angle: "1:0.5", soil: soft_rock, seepage: none, stable: true}
shotcrete: {material: concrete, thickness: 0.15, bars: true, mesh: true, joint_spacing: 10}
pins:
  anchor: {diameter: 16, length: 0.5, density: 0.5}
  auxiliary: {diameter: 9, length: 0.2, density: 1.5}
  gauge_density: 0.5
drainage: {outer_diameter: 60, area_per_hole: 3}
