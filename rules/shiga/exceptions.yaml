# The guideline's own thresholds and minimums, at which the third law of a pass gives way.
rules:
  exception.least_surcharge:
    structures: [plain_wall]
    exception: {by: [worse], inputs: [backfill.surcharge], items: [surcharge]}
    clause: 第7章 1.6(2)
  exception.least_coefficient:
    exception: {by: [worse, absence], inputs: [seismic.coefficient, seismic.ground_type], items: ["*seismic.coefficient", "*seismic.ground"]}
    clause: 第7章 表7-15
  exception.topsoil:
    structures: [plain_wall]
    exception: {by: [jump], at: topsoil.falls}
    clause: 第7章 1.6(3)4)
  exception.embankment:
    structures: [gravity, leaning]
    exception: {by: [jump], at: ground.is_embankment and wall.height + ground.whole_rise <= 15 m}
    clause: 第7章 1.6(3)5)
  exception.volume_table:
    structures: [gravity, leaning]
    exception: {by: [jump], inputs: [debris.slope_height, debris.width]}
    clause: 第7章 表7-13
  exception.catching:
    structures: [gravity, leaning]
    exception: {by: [worse], inputs: [fence.height, debris.slope_angle]}
    when: has.debris
    assumed:
      ja: 防護柵が高いほど捕捉容量は増え、斜面下端の折れが急なほど土砂の速度は落ちます。
      en: A higher fence catches more, and debris loses speed at a sharper foot of slope.
  exception.brim:
    structures: [gravity, leaning]
    exception: {by: [worse], inputs: [debris.distance, debris.slope_height, backfill.slope_angle], items: [capture]}
    when: has.debris and pocket.brim < pocket.height - pocket.overhang * tan(debris.deposit_angle)
    assumed:
      ja: 堆砂面が斜面の上端に達する場合、捕捉容量は斜面の高さで決まり、擁壁に届かない堆積は見込みません。
      en: Where the deposit reaches the top of the slope, that sets the capacity, and a deposit that stops short of the wall counts for nothing.
  exception.surveyed:
    structures: [gravity, leaning]
    exception: {by: [absence], inputs: [debris.collapse_depth, debris.volume]}
    assumed: {ja: 調査による値がなければ、指針の標準の値を用います。, en: "Without a surveyed figure, the guideline's standard one is used."}
  exception.ground_type:
    exception: {by: [jump], inputs: ["seismic.layers.*"]}
    clause: 第7章 表7-16
  exception.lighter_frame:
    structures: [frame]
    exception: {by: [worse], inputs: [frame.span, frame.pitch]}
    assumed: {ja: 枠の間隔が広いほど、のり枠の自重は小さくなります。, en: A frame whose beams lie farther apart is a lighter one.}
  exception.steep_shotcrete:
    structures: [shotcrete]
    exception: {by: [worse], inputs: [face.angle], items: [thickness]}
    clause: 第6章 2.1(2)
  exception.restraint:
    structures: [gravity, leaning]
    exception: {by: [worse], inputs: ["backfill.*", "drainage.*"]}
    when: given(landslide)
    assumed:
      ja: 必要抑止力で水平力が決まる場合、くさびの土圧が増えると、その鉛直成分だけが増えます。
      en: Where the restraint sets the horizontal force, a greater wedge adds only its vertical part.
