# 資料6 1(3) and (4): one earthquake case. The excerpt gives its coefficient and bearing, and nothing else.
structures: [concrete_wall]
rules:
  seismic.placed:
    assumed: {ja: 重要な擁壁や復旧が困難な擁壁は、高さによらず地震時の検討を行いました。, en: "A wall that is important or hard to restore is checked for an earthquake, whatever its height."}
  limits.bearing.seismic:
    value: 1.5
    clause: 資料6 1(3)①
  limits.overturning.seismic:
    value: 1.2
    <<: &not_in_excerpt
      clause: 資料6 1(4)
      assumed:
        ja: 地震時の許容値は資料にないため、安全率 1.2、偏心距離 B/3、応力度 1.5 倍としました。地震時土圧と慣性力を同時に作用させ、壁面摩擦角は常時と同じとし、フェンス荷重は除きました。
        en: The source has no earthquake limits. They are taken as factors of 1.2, an eccentricity of B/3 and 1.5 times the stresses. Seismic thrust and inertia act together, with the wall friction of the normal case and no fence load.
  limits.sliding.seismic:
    value: 1.2
    <<: *not_in_excerpt
  limits.eccentricity.seismic:
    value: 1/3
    <<: *not_in_excerpt
  stresses.seismic.factor:
    value: 1.5
    <<: *not_in_excerpt
