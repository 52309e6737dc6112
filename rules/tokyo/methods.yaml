# The methods of the standard sections and of the worked example.
methods:
  earth_pressure: {use: [wedge, table], first_angle: 10, last_angle: 85, angle_step: 1, clause: 資料7 Ⅰ 2.4}
  surcharge_height: {use: third, clause: 資料7 Ⅰ 2.4}
  face_friction: {use: two_thirds, clause: 資料6 1(2)④}
  toe_soil: {use: ignored, clause: 資料7 Ⅰ 1.4}
  earthquake: {use: one_level, height: 5 m, coefficient: 0.2, clause: 資料6 1(4)}
  overturning: {use: net, clause: 資料7 Ⅰ 2.6.1(2)}
  eccentricity: {use: limited, most: 1/6, clause: 資料6 1(5)①}
  key: {use: shear_plane, factor_without: 1.0, least_depth: 10, greatest_depth: 15, middle: 1/3, clause: 資料7 Ⅱ}
  heel_moment: {use: capped, clause: 資料7 Ⅰ 4.1.6}
  shear_stress: {use: mean, clause: 資料7 Ⅰ 3.1.5(3)}
