# 第7章 1.5(2), 1.6(4) and 1.6(6): the debris that a catch wall must stop and hold.
structures: [gravity, leaning]
order: 45
rules:
  debris.specific_gravity: {default: 2.6, clause: 第7章 表7-5}
  debris.concentration: {default: 0.5, clause: 第7章 表7-5}
  debris.density: {default: 1.8, clause: 第7章 表7-5}
  debris.drag: {default: 0.025, clause: 第7章 表7-5}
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
  flow.height:
    clause: 第7章 1.5(2)1)②
    cases:
      - {when: given(debris.collapse_depth), then: debris.collapse_depth / 2}
      - when: (given(debris.volume) or collapses.has_row(debris.slope_height)) and 0 < pocket.free_depth < flow.usual_height
        then: pocket.free_depth
        clause: 第7章 式7-5
      - then: flow.usual_height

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
  debris.volume:
    clause: 第7章 表7-13
    default:
      - {when: collapses.has_row(debris.slope_height), then: collapses.volume(debris.slope_height)}
      - unknown:
          ja: 表7-13には高さ5 m未満の斜面の値がありません。調査による崩壊土量と崩壊幅を入力するか、残斜面（backfill.remaining_slope）として扱ってください。
          en: Table 7-13 has no row for a slope under 5 m. Give a surveyed volume and width, or treat it as backfill.remaining_slope.
  debris.width:  # A surveyed volume needs its own width: the table's belongs to the table's volume.
    clause: 第7章 表7-13
    default:
      - {when: not given(debris.volume) and collapses.has_row(debris.slope_height), then: collapses.width(debris.slope_height)}

  capture:
    label: {ja: 土砂捕捉容量, en: Capacity of the pocket}
    clause: 第7章 1.6(4)②
    when: has.debris
    require: pocket.capacity >= pocket.debris
    reason:
      ja: 崩壊土砂が溢れます。擁壁の位置、空き高さ、防護柵の高さを見直してください。
      en: The debris spills over. Move the wall, or raise the freeboard or the fence.
  debris.freeboard:
    label: {ja: 移動の高さに対する空き高さ, en: Freeboard against the moving debris}
    clause: 第7章 1.5(2)1)②
    when: has.debris
    require: backfill.freeboard >= flow.height
  fence.members:
    label: {ja: 落石防護柵の部材, en: Members of the fence}
    clause: 第7章 2.2(5)2)
    when: has.debris and given(fence)
    shows: [heap.fence_pressure, heap.fence_force]
    review:
      ja: 支柱・ワイヤー・ネットと付け根部が、次の堆積土圧（三角形分布）と落石に耐えることを確かめてください。
      en: Confirm that the posts, ropes, net and anchorage carry rockfall and this triangular pressure of the deposit.
  debris.slope_on_wedge:
    label: {ja: 擁壁に近接する斜面, en: Steep slope close to the wall}
    clause: 第7章 1.6(3)
    when: >
      has.debris and not has.cut and ground.run <= debris.distance - ground.berm
      and debris.distance < ground.level / tan(backfill.friction_angle)
    review:
      ja: 急傾斜地の重量は土圧に含めていません。地山が安定していれば切土面（backfill.cut_angle）を、そうでなければ斜面（backfill.berm と slope_angle）を入力してください。
      en: The steep slope's weight is not in the earth pressure. If it is stable ground, give backfill.cut_angle; if not, give it as backfill.berm and backfill.slope_angle.
