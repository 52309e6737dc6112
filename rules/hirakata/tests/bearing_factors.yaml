# 解説5-2(2): the table of Nc, Nγ and Nq, at each row and halfway between rows.
designs:
  l_wall:
    structure: cantilever
    wall: {height: 3, embedment: 0.5, top_width: 0.3, bottom_width: 0.3, front_batter: 0}
    base: {width: 2.4, thickness: 0.3, toe: 0}
    backfill: {unit_weight: 18, friction_angle: 30, surcharge: 10}
    foundation: {friction: 0.5, unit_weight: 18}
tests:
  - name: φ = 0°
    design: l_wall
    with: {foundation: {friction_angle: 0}}
    values: {bearing_soil.nc: 5.1, bearing_soil.ngamma: 0, bearing_soil.nq: 1}
  - name: φ = 2.5°
    design: l_wall
    with: {foundation: {friction_angle: 2.5}}
    values: {bearing_soil.nc: 5.8, bearing_soil.ngamma: 0.05, bearing_soil.nq: 1.3}
  - name: φ = 5°
    design: l_wall
    with: {foundation: {friction_angle: 5}}
    values: {bearing_soil.nc: 6.5, bearing_soil.ngamma: 0.1, bearing_soil.nq: 1.6}
  - name: φ = 7.5°
    design: l_wall
    with: {foundation: {friction_angle: 7.5}}
    values: {bearing_soil.nc: 7.4, bearing_soil.ngamma: 0.25, bearing_soil.nq: 2.05}
  - name: φ = 10°
    design: l_wall
    with: {foundation: {friction_angle: 10}}
    values: {bearing_soil.nc: 8.3, bearing_soil.ngamma: 0.4, bearing_soil.nq: 2.5}
  - name: φ = 12.5°
    design: l_wall
    with: {foundation: {friction_angle: 12.5}}
    values: {bearing_soil.nc: 9.65, bearing_soil.ngamma: 0.75, bearing_soil.nq: 3.2}
  - name: φ = 15°
    design: l_wall
    with: {foundation: {friction_angle: 15}}
    values: {bearing_soil.nc: 11, bearing_soil.ngamma: 1.1, bearing_soil.nq: 3.9}
  - name: φ = 17.5°
    design: l_wall
    with: {foundation: {friction_angle: 17.5}}
    values: {bearing_soil.nc: 12.9, bearing_soil.ngamma: 2, bearing_soil.nq: 5.15}
  - name: φ = 20°
    design: l_wall
    with: {foundation: {friction_angle: 20}}
    values: {bearing_soil.nc: 14.8, bearing_soil.ngamma: 2.9, bearing_soil.nq: 6.4}
  - name: φ = 22.5°
    design: l_wall
    with: {foundation: {friction_angle: 22.5}}
    values: {bearing_soil.nc: 17.75, bearing_soil.ngamma: 4.85, bearing_soil.nq: 8.55}
  - name: φ = 25°
    design: l_wall
    with: {foundation: {friction_angle: 25}}
    values: {bearing_soil.nc: 20.7, bearing_soil.ngamma: 6.8, bearing_soil.nq: 10.7}
  - name: φ = 26.5°
    design: l_wall
    with: {foundation: {friction_angle: 26.5}}
    values: {bearing_soil.nc: 23.25, bearing_soil.ngamma: 9, bearing_soil.nq: 12.7}
  - name: φ = 28°
    design: l_wall
    with: {foundation: {friction_angle: 28}}
    values: {bearing_soil.nc: 25.8, bearing_soil.ngamma: 11.2, bearing_soil.nq: 14.7}
  - name: φ = 30°
    design: l_wall
    with: {foundation: {friction_angle: 30}}
    values: {bearing_soil.nc: 30.65, bearing_soil.ngamma: 16.6, bearing_soil.nq: 18.95}
  - name: φ = 32°
    design: l_wall
    with: {foundation: {friction_angle: 32}}
    values: {bearing_soil.nc: 35.5, bearing_soil.ngamma: 22, bearing_soil.nq: 23.2}
  - name: φ = 34°
    design: l_wall
    with: {foundation: {friction_angle: 34}}
    values: {bearing_soil.nc: 43.05, bearing_soil.ngamma: 33.2, bearing_soil.nq: 30.5}
  - name: φ = 36°
    design: l_wall
    with: {foundation: {friction_angle: 36}}
    values: {bearing_soil.nc: 50.6, bearing_soil.ngamma: 44.4, bearing_soil.nq: 37.8}
  - name: φ = 38°
    design: l_wall
    with: {foundation: {friction_angle: 38}}
    values: {bearing_soil.nc: 62.95, bearing_soil.ngamma: 69.05, bearing_soil.nq: 51}
  - name: φ = 40°
    design: l_wall
    with: {foundation: {friction_angle: 40}}
    values: {bearing_soil.nc: 75.3, bearing_soil.ngamma: 93.7, bearing_soil.nq: 64.2}
  - name: φ = 45°
    design: l_wall
    with: {foundation: {friction_angle: 45}}
    values: {bearing_soil.nc: 75.3, bearing_soil.ngamma: 93.7, bearing_soil.nq: 64.2}
