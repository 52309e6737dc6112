# The line of thrust down a leaning wall's body, under its own weight and a horizontal thrust.
structures: [leaning]
blocks:
  thrust_line:
    takes:
      pressure_gradient: {label: {ja: 深さ当たりの土圧強度, en: earth pressure per depth}, symbol: γ·Ka, unit: kN/m3}
      depth: {label: {ja: 天端からの深さ, en: depth below the crest}, symbol: hx, unit: m}
      load: {label: {ja: 荷重ケース, en: load case}}
    include: [above_section]
    rules:
      soil_force:
        label: {ja: 土圧の水平力, en: horizontal thrust}
        symbol: Hx
        formula: pressure_gradient * thrust.height^2 / 2
      centroid:
        label: {ja: 断面の前端から自重の重心までの距離, en: centroid from the section's front}
        symbol: χr
        formula: upper.moment / upper.weight - front
      raised_moment:  # The gradient holds their force already, but at a third of the height.
        label: {ja: 部分載荷・上段擁壁の作用高さによるモーメントの増分, en: moment added by the height of a strip load or upper wall}
        symbol: ΔMq
        unit: kN·m/m
        formula: thrust.local.moment - thrust.local.thrust * thrust.height / 3
      overturning_moment:
        label: {ja: 転倒モーメント, en: overturning moment}
        symbol: Mox
        unit: kN·m/m
        formula: soil_force * thrust.height / 3 + raised_moment + water_force * thrust.wet_height / 3 + crest.moment + passed.moment + listed.moment
      position:
        label: {ja: 断面の前端から示力線までの距離, en: thrust line from the section's front}
        symbol: dx
        formula: centroid - overturning_moment / upper.weight
      rear_position: {label: {ja: 後方の照査に用いる示力線までの距離, en: thrust line to be judged at the back}, symbol: dx, formula: position}
      foremost:
        label: {ja: 示力線の位置と断面の厚さの比の最小値, en: least position over thickness}
        symbol: ξmin
        min: position / width
        over: depth
      hindmost:
        label: {ja: 示力線の位置と断面の厚さの比の最大値, en: greatest position over thickness}
        symbol: ξmax
        max: rear_position / width
        over: depth
