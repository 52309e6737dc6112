# Two ways to judge overturning. A profile includes those that its standard uses, and binds their limits.
structures: [concrete_wall]
order: 10
blocks:
  overturning:
    takes:
      limit.overturning: {label: {ja: 転倒の所要安全率, en: factor required against overturning}}
    rules:
      overturning_factor:
        label: {ja: 転倒に対する安全率, en: factor against overturning}
        symbol: Fo
        formula: resisting_moment / overturning_moment
      overturning:
        label: {ja: 転倒の安全率, en: Overturning}
        when: on_ground
        require: overturning_factor >= limit.overturning
        except:
          - when: overturning_moment <= 0
            status: pass
            reason: {ja: 転倒モーメントが生じません。, en: No overturning moment acts.}

  tipping: {rules: {}}  # A load case includes it, and it holds `overturning` where a profile chooses a form of that factor.

  eccentricity:
    takes:
      limit.eccentricity: {label: {ja: 底面幅に対する許容偏心距離の比, en: eccentricity allowed over the base width}}
    rules:
      eccentricity:
        label: {ja: 偏心距離, en: Eccentricity}
        when: on_ground
        require: worst_offset <= limit.eccentricity * footing.width
