# 第7章 表7-17, the increase of 表7-6's bearing, and the bearing stress on concrete.
structures: [plain_wall, cast_frame]
rules:
  limits.sliding.normal: {label: {ja: 平常時の滑動の所要安全率, en: Factor required against sliding in the normal case}, value: 1.5, clause: 第7章 表7-17}
  limits.eccentricity.normal: {label: {ja: 平常時の底面幅に対する許容偏心距離の比, en: Eccentricity allowed in the normal case over the base width}, value: 1/6, clause: 第7章 表7-17}
  limits.ultimate.normal: {label: {ja: 平常時の支持力の安全率, en: Factor on the ultimate bearing in the normal case}, value: 3.0, clause: 第7章 表7-17}

  limits.sliding.seismic: {label: {ja: 地震時の滑動の所要安全率, en: Factor required against sliding in an earthquake}, value: 1.2, clause: 第7章 表7-17}
  limits.eccentricity.seismic: {label: {ja: 地震時の底面幅に対する許容偏心距離の比, en: Eccentricity allowed in an earthquake over the base width}, value: 1/3, clause: 第7章 表7-17}
  limits.ultimate.seismic: {label: {ja: 地震時の支持力の安全率, en: Factor on the ultimate bearing in an earthquake}, value: 2.0, clause: 第7章 表7-17}

  limits.sliding.impact: {label: {ja: 衝撃力作用時の滑動の所要安全率, en: Factor required against sliding under impact}, value: 1.0, clause: 第7章 表7-17}
  limits.eccentricity.impact: {label: {ja: 衝撃力作用時の底面幅に対する許容偏心距離の比, en: Eccentricity allowed under impact over the base width}, value: 1/3, clause: 第7章 表7-17}
  limits.ultimate.impact: {label: {ja: 衝撃力作用時の支持力の安全率, en: Factor on the ultimate bearing under impact}, value: 1.0, clause: 第7章 表7-17}

  limits.sliding.deposit: {label: {ja: 崩壊土砂堆積時の滑動の所要安全率, en: Factor required against sliding under the deposit}, value: 1.2, clause: 第7章 表7-17}
  limits.eccentricity.deposit: {label: {ja: 崩壊土砂堆積時の底面幅に対する許容偏心距離の比, en: Eccentricity allowed under the deposit over the base width}, value: 1/3, clause: 第7章 表7-17}
  limits.ultimate.deposit: {label: {ja: 崩壊土砂堆積時の支持力の安全率, en: Factor on the ultimate bearing under the deposit}, value: 2.0, clause: 第7章 表7-17}

  limits.bearing.normal: {label: {ja: 平常時の許容支持力度の倍率, en: Multiple of the long-term bearing allowed in the normal case}, value: 1, clause: 第7章 表7-17}
  limits.bearing.seismic: {formula: limits.bearing.short, clause: 第7章 1.5(3)1)}
  limits.bearing.short: {label: {ja: 平常時以外の許容支持力度の倍率, en: Multiple of the long-term bearing allowed in the other cases}, value: 1.5, clause: 第7章 1.5(3)1)}

  limits.bearing_stress:
    structures: [frame_foundation, cast_frame]
    label: {ja: 許容支圧応力度, en: Allowable bearing stress}
    symbol: σbaa
    unit: N/mm2
    formula: min(0.3 * concrete.strength, 6 N/mm2)
    clause: 第7章 表7-9(2)
