# Ground pressure against what the ground allows.
structures: [concrete_wall, certified_precast]
order: 30
rules:
  foundation.stated_bearing: {label: {ja: 入力又は表による長期許容応力度, en: Long-term bearing as given or tabulated}, formula: foundation.allowable_bearing}
blocks:
  bearing:
    takes:
      limit.bearing: {label: {ja: 長期許容応力度に対する倍率, en: multiple of the long-term bearing allowed}}
    rules:
      long_term_bearing:
        label: {ja: 地盤の長期許容応力度, en: long-term allowable bearing}
        symbol: qa
        formula: foundation.stated_bearing
      borne:
        label: {ja: 照査に用いる長期許容応力度, en: long-term bearing that counts}
        symbol: qa
        least: [{then: long_term_bearing}, {when: drawn.bounds_bearing, then: drawn.bearing}]
      bearing_pressure:
        label: {ja: 照査に用いる地盤反力度, en: ground pressure to be borne}
        symbol: qmax
        formula: worst_pressure
      bearing:
        label: {ja: 地盤反力度, en: Ground pressure}
        when: on_ground
        require: bearing_pressure <= limit.bearing * borne
        except:
          - when: not pressure.exists
            status: fail
            reason: {ja: 合力が底面の外にあり、地盤で支えられません。, en: "The resultant lies outside the base, so the ground cannot carry it."}
