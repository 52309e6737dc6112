# 第7章 1.5(2), 1.6(4) and 1.6(6): the debris that a catch wall must stop and hold.
structures: [gravity, leaning]
order: 45
rules:
  flow.standard.specific_gravity: {label: {ja: 土石等の比重の設定値, en: Tabulated specific gravity of the grains}, value: 2.6, clause: 第7章 表7-5}
  flow.standard.concentration: {label: {ja: 土石等の容積濃度の設定値, en: Tabulated concentration of the grains}, value: 0.5, clause: 第7章 表7-5}
  flow.standard.density: {label: {ja: 土石等の密度の設定値, en: Tabulated density of the moving debris}, value: 1.8, unit: t/m3, clause: 第7章 表7-5}
  flow.standard.drag: {label: {ja: 流体抵抗係数の設定値, en: Tabulated fluid resistance coefficient}, value: 0.025, clause: 第7章 表7-5}
  debris.specific_gravity: {default: flow.standard.specific_gravity, clause: 第7章 表7-5}
  debris.concentration: {default: flow.standard.concentration, clause: 第7章 表7-5}
  debris.density: {default: flow.standard.density, clause: 第7章 表7-5}
  debris.drag: {default: flow.standard.drag, clause: 第7章 表7-5}
  heap.wall_friction: {formula: 2 / 3 * debris.friction_angle, clause: 第7章 表7-5}
  debris.slope_friction:
    default: 2 / 3 * debris.friction_angle
    assumed: {ja: 壁面摩擦角と同じ 2φ/3 としました。, en: "It is taken as 2φ/3, like the wall friction."}
  debris.deposit_angle:
    default: 0
    assumed: {ja: 捕捉容量が最も小さくなる水平な堆積としました。, en: "The deposit is taken as level, which holds the least."}

  flow.relief: {value: 0.5, clause: 第7章 式7-18}
  flow.force: {clause: 第7章 式7-5}
  flow.usual_height:
    label: {ja: 標準の移動の高さ, en: Usual height of the moving debris}
    value: 1
    unit: m
    clause: 第7章 1.5(2)1)②
  pocket.is_standard:
    label: {ja: 表7-13以上の土量が水平に堆積する, en: At least the table's volume settles level}
    formula: debris.deposit_angle == 0 and collapses.has_row(debris.slope_height) and pocket.debris >= collapse.volume / collapse.width
    clause: 第7章 表7-13
  flow.height:
    clause: 第7章 1.5(2)1)②
    cases:
      - {when: given(debris.collapse_depth), then: debris.collapse_depth / 2}
      - when: pocket.is_standard and 0 < pocket.free_depth < flow.usual_height
        then: pocket.free_depth
        clause: 第7章 式7-5
      - when: pocket.is_standard
        then: flow.usual_height
      - then: flow.usual_height
        assumed:
          ja: 堆積高による移動の高さの低減は、表7-13以上の土量が水平に堆積する場合に限りました。
          en: A shallow deposit lowers the moving debris only where at least the volume of table 7-13 settles level.

  collapses:
    label: {ja: 表7-13, en: Table 7-13}
    clause: 第7章 表7-13
    table:
      keys: {slope_height: {unit: m}}
      columns: {volume: {unit: m3}, width: {unit: m}}
      rows:
        - [5 <= Hs < 10, 40, 14]
        - [10 <= Hs < 15, 80, 17]
        - [15 <= Hs < 20, 100, 19]
        - [20 <= Hs < 25, 150, 21]
        - [25 <= Hs < 30, 210, 24]
        - [30 <= Hs < 40, 240, 25]
        - [40 <= Hs < 50, 370, 29]
        - [Hs >= 50, 500, 32]
  collapse.volume: {label: {ja: 表7-13の崩壊土量, en: Volume by table 7-13}, formula: collapses.volume(debris.slope_height), clause: 第7章 1.6(4)}
  collapse.width: {label: {ja: 表7-13の崩壊幅, en: Width by table 7-13}, formula: collapses.width(debris.slope_height), clause: 第7章 1.6(4)}
  debris.volume:
    clause: 第7章 表7-13
    default:
      - {when: collapses.has_row(debris.slope_height), then: collapse.volume}
      - unknown:
          ja: 表7-13には高さ5 m未満の斜面の値がありません。調査による崩壊土量を入力するか、残斜面（backfill.remaining_slope）として扱ってください。
          en: Table 7-13 has no row for a slope under 5 m. Give a surveyed volume, or treat it as backfill.remaining_slope.
  collapse.fitted_width:
    label: {ja: 近似式による崩壊幅, en: Width of the collapse by the fitted curve}
    symbol: Bs
    formula: 3.94 m * (debris.volume / 1 m3)^0.336
    clause: 第7章 表7-13
  debris.width:
    clause: 第7章 表7-13
    default:
      - {when: given(debris.volume), then: collapse.fitted_width}
      - {when: collapses.has_row(debris.slope_height), then: collapse.width}

  capture:
    label: {ja: 土砂捕捉容量, en: Capacity of the pocket}
    clause: 第7章 1.6(4)②
    when: has.debris
    require: pocket.capacity >= pocket.debris
    reason:
      ja: 崩壊土砂が溢れます。擁壁の位置、空き高さ、落石防護柵の高さを見直してください。
      en: The debris spills over. Move the wall, or raise the freeboard or the fence.
  debris.freeboard:
    label: {ja: 移動の高さに対する空き高さ, en: Freeboard against the moving debris}
    clause: 第7章 1.5(2)1)②
    when: has.debris
    require: backfill.freeboard >= flow.height
  fence.members:
    label: {ja: 落石防護柵の部材, en: Members of the rockfall fence}
    clause: 第7章 2.2(5)2)
    when: has.debris and given(fence)
    shows: [heap.fence_pressure, heap.fence_force]
    review:
      ja: 支柱・ワイヤー・ネットと付け根部が、次の堆積土圧（三角形分布）と落石に耐えることを確かめてください。
      en: Confirm that the posts, ropes, net and anchorage carry rockfall and this triangular pressure of the deposit.
