# Concrete and reinforcement.
structures: [wall, frame]
rules:
  concrete.strength:
    label: {ja: コンクリートの設計基準強度, en: Concrete design strength}
    symbol: Fc
    unit: N/mm2
    input: {min: 5, max: 60}
    hazard: {kind: weakness, when: concrete.strength < 12 N/mm2}
    worse: lower
  concrete.unit_weight:
    label: {ja: コンクリートの単位体積重量, en: Concrete unit weight}
    symbol: γc
    unit: kN/m3
    input: {min: 20, max: 26}
    hazard: none
    worse: neither
  steel.grade:
    label: {ja: 鉄筋の種類, en: Steel grade}
    input:
      choices:
        SR235: SR235
        SRR235: SRR235
        SR295: SR295
        SDR235: SDR235
        SD295: SD295
        SD295A: SD295A
        SD295B: SD295B
        SD345: SD345
        SD390: SD390
        mesh: {ja: 溶接金網, en: welded mesh}
    hazard: none
    worse: neither
