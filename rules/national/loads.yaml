# Article 9(3)1: loads follow the actual conditions. The order gives no figures for them.
structures: [wall]
rules:
  concrete.unit_weight:
    structures: [concrete_wall, masonry]
    default:
      - then: concrete.usual_weight
        assumed: {ja: 施行令に定めがないため、通常の値としました。, en: "The order gives none, so this is the usual figure."}
  wall.front_batter:
    structures: [reinforced_wall]
    default: 0
    assumed: {ja: たて壁の前面は鉛直としました。, en: The stem's front is taken as vertical.}
  backfill.slope_angle:
    structures: [concrete_wall, masonry]
    default:
      - when: given(backfill.slope_height) and backfill.slope_height > 0
        unknown: {ja: のり高に対する傾斜角を入力してください。, en: Give the angle that goes with the slope's height.}
      - then: 0
    assumed: {ja: 背面の地表は水平としました。, en: The ground behind is taken as level.}
  backfill.cut_friction:
    default: 2 / 3 * backfill.friction_angle
    assumed: {ja: 平滑な切土面として 2φ/3 としました。, en: "It is taken as 2φ/3, as for a smooth cut."}
  water.unit_weight:
    value: 9.8
    assumed:
      ja: 水圧は静水圧（9.8 kN/m³）とし、揚圧力は前面と背面の水位の間で直線分布としました。
      en: Water pressure is hydrostatic at 9.8 kN/m³, and uplift runs straight from the level in front to that behind.
  surcharge.permanence:
    label: {ja: 後方に傾く擁壁の上載荷重, en: Surcharge behind a wall that leans back}
    structures: [plain_wall]
    clause: 盛土規制法施行令 第9条第3項第1号
    when: stem.back_batter < 0 and ground.surcharge > 0 and normal.offset < 0
    review:
      ja: 合力がかかと側にあり、上載荷重による土圧が擁壁を支える向きに働いています。上載荷重のない場合も照査しましたが、裏込め前の施工中の安定は別に確かめてください。
      en: The resultant lies towards the heel, so the surcharge's thrust helps to hold the wall up. The wall is checked without it too; confirm separately that it stands before it is backfilled.
  strip.permanence:
    label: {ja: かかと版上の部分載荷, en: Strip load over the heel}
    structures: [reinforced_wall]
    clause: 盛土規制法施行令 第9条第3項第1号
    when: has.strip and strip.offset < plane.start
    review:
      ja: 部分載荷は、全体が載る場合と載らない場合を照査しました。かかと版より後ろの部分だけが載ることがあれば、その場合も判定してください。
      en: The wall is checked with the whole strip load and with none. If only the part behind the heel can be there, check that too.
