# The dimensions of a wall, its base and its shear key.
# Every wall accepts every input, so that one design can be checked under any profile.
structures: [wall]
rules:
  wall.height:
    label: {ja: 壁高, en: Wall height}
    help: {ja: 基礎底面から天端まで。, en: From the underside of the base to the crest.}
    symbol: H
    unit: m
    input: {min: 0.1, max: 30, runs: true}
    default:
      - when: given(wall.visible_height)
        then: wall.visible_height + wall.embedment
        assumed: {ja: 地上高さと根入れ深さの和としました。, en: It is the visible height and the embedment together.}
    hazard: none
    worse: higher
  wall.visible_height:
    label: {ja: 地上高さ, en: Visible height}
    help: {ja: 前面の地盤面から天端まで。根入れが分からない既存の擁壁に用いる。, en: "From the ground in front to the crest, for an existing wall whose embedment is not known."}
    symbol: Hv
    unit: m
    input: {min: 0.1, max: 30, runs: true}
    hazard: none
    worse: higher
  wall.embedment:
    label: {ja: 根入れ深さ, en: Embedment}
    help: {ja: 前面の地盤面から基礎底面まで。, en: From the ground in front to the underside of the base.}
    symbol: Df
    unit: m
    input: {min: 0, max: 15}
    hazard: none
    worse: lower
  wall.top_width:
    label: {ja: 天端幅, en: Crest width}
    symbol: b1
    unit: m
    input: {min: 0.05, max: 10}
    hazard: none
    worse: neither
  wall.bottom_width:
    label: {ja: 壁体下端の幅, en: Bottom width}
    help: {ja: 底版を除く壁体の下端の幅。練積み擁壁では地盤面以下の厚さ。, en: "Of the stem or body, without the base. For masonry, the thickness at and below the ground line."}
    symbol: b2
    unit: m
    input: {min: 0.05, max: 20, runs: true}
    hazard: none
    worse: neither
  wall.front_batter:
    label: {ja: 前面勾配, en: Front batter}
    help: {ja: 鉛直は 0。, en: 0 is vertical.}
    symbol: n1
    input: {form: batter, min: 0, max: 2}
    hazard: none
    worse: neither
  wall.extra_section:
    label: {ja: 追加の照査断面, en: Extra section}
    help: {ja: 無筋の壁体で追加して照査する、天端からの深さ。, en: A further depth below the crest at which to check a plain concrete body.}
    unit: m
    input: {min: 0.01, max: 30}
    hazard: none
    worse: neither
  wall.joint_spacing:
    label: {ja: 伸縮目地の間隔, en: Spacing of expansion joints}
    symbol: Lj
    unit: m
    input: {min: 0.5, max: 500, step: 0.5, cheapest: greatest}
    hazard: none
    worse: higher

  base.width:
    label: {ja: 底版幅, en: Base width}
    symbol: B
    unit: m
    input: {min: 0.1, max: 30, runs: true}
    hazard: none
    worse: neither
  base.thickness:
    label: {ja: 底版厚, en: Base thickness}
    symbol: t
    unit: m
    input: {min: 0.05, max: 5}
    hazard: none
    worse: neither
  base.toe_thickness:
    label: {ja: つま先端の底版厚, en: Base thickness at the toe}
    help: {ja: 底版の上面が傾く場合。底版厚は、たて壁の付け根での値。, en: "Where the top of the base slopes. The base thickness is then that at the stem."}
    symbol: t1
    unit: m
    input: {min: 0.05, max: 5}
    hazard: weakness
    worse: neither
  base.heel_thickness:
    label: {ja: かかと端の底版厚, en: Base thickness at the heel}
    symbol: t2
    unit: m
    input: {min: 0.05, max: 5}
    hazard: weakness
    worse: neither
  base.toe:
    label: {ja: つま先版の長さ, en: Toe length}
    help: {ja: 底版の前端から壁体の前面まで。L型は 0。, en: From the front of the base to the front of the stem. 0 for an L wall.}
    symbol: Lt
    unit: m
    input: {min: 0, max: 20}
    hazard: none
    worse: neither
  base.precast:
    label: {ja: プレキャスト底版, en: Precast base}
    help: {ja: 省略時は場所打ち。, en: Cast in place if left out.}
    input: {form: flag}
    absent: false
    hazard: none
    worse: true
  base.bedded:
    label: {ja: 基礎コンクリートと敷きモルタル, en: Bedded in mortar on concrete}
    help: {ja: プレキャスト底版の下に、良質な材料で適切に施工する。, en: A precast base is properly bedded with sound materials.}
    input: {form: flag}
    absent: false
    hazard: none
    worse: false
  base.carries_soil:
    label: {ja: 無筋の擁壁でかかと上の土を重量に見込む, en: A plain wall counts the soil over its heel}
    help: {ja: 土圧は仮想背面に作用させる。鉄筋コンクリート造では常に見込む。, en: The thrust then acts on the virtual back. A reinforced wall always counts it.}
    input: {form: flag}
    absent: false
    hazard: none
    worse: neither

  key.depth:
    label: {ja: 突起の高さ, en: Key depth}
    symbol: Ht
    unit: m
    input: {min: 0.02, max: 5}
    hazard: none
    worse: neither
  key.width:
    label: {ja: 突起の幅, en: Key width}
    symbol: tk
    unit: m
    input: {min: 0.05, max: 5}
    hazard: none
    worse: neither
  key.offset:
    label: {ja: 突起の位置, en: Key offset}
    help: {ja: 底版の前端から突起の前面まで。, en: From the toe to the front face of the key.}
    symbol: Bt
    unit: m
    input: {min: 0, max: 30}
    hazard: none
    worse: neither

  haunch.width:
    label: {ja: 背面のハンチの幅, en: Width of the haunch behind}
    help: {ja: たて壁の背面とかかと版の間。重量にだけ見込み、照査断面は変えない。, en: "Between the stem and the heel. It adds weight, and the critical sections stay where they are."}
    symbol: bh
    unit: m
    input: {min: 0, max: 3}
    hazard: none
    worse: neither
  haunch.height:
    label: {ja: 背面のハンチの高さ, en: Height of the haunch behind}
    symbol: hh
    unit: m
    input: {min: 0, max: 3}
    hazard: none
    worse: neither
  front_haunch.width:
    label: {ja: 前面のハンチの幅, en: Width of the haunch in front}
    symbol: bf
    unit: m
    input: {min: 0, max: 3}
    hazard: none
    worse: neither
  front_haunch.height:
    label: {ja: 前面のハンチの高さ, en: Height of the haunch in front}
    symbol: hhf
    unit: m
    input: {min: 0, max: 3}
    hazard: none
    worse: neither
