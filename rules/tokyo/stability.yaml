# 資料6 1(5) and 資料7 Ⅰ 2.6: the limits in the normal case, and Tokyo's form of the overturning factor.
structures: [concrete_wall]
rules:
  limits.overturning.normal: {value: 1.5, clause: 資料6 1(5)①}
  limits.eccentricity.normal:
    label: {ja: 常時の底面幅に対する許容偏心距離の比, en: Eccentricity allowed in the normal case over the base width}
    value: 1/6
    clause: 資料6 1(5)①
  limits.sliding.normal: {value: 1.5, clause: 資料6 1(5)②}
  limits.bearing.normal: {value: 1, clause: 資料7 Ⅰ 2.6.3}
  normal:
    with: {limit.eccentricity: limits.eccentricity.normal}

blocks:
  normal_case:
    include: [eccentricity, sliding_without_key, key_member]
  overturning:
    rules:
      # The thrust's two parts go below the line, and every other force above it.
      overturning_factor:
        formula: (other_resisting - other_overturning) / (thrust_overturning - thrust_resisting)
        clause: 資料7 Ⅰ 2.6.1(2)
      overturning:
        except:
          - when: other_resisting <= other_overturning
            status: fail
            reason: {ja: 土圧以外の水平力だけで、転倒モーメントが安定モーメントに達します。, en: The other horizontal forces alone overturn the wall's weight.}
          - when: thrust_overturning <= thrust_resisting
            status: pass
            reason: {ja: 土圧の作用線が底面内を通るため、土圧による転倒モーメントは生じません。, en: "The thrust's line passes within the base, so it causes no overturning."}
