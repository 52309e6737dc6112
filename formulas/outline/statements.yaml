# How each kind of structure is checked, in a sentence or two before the table of methods.
order: 0
rules:
  sheet.stability:
    structures: [concrete_wall]
    when: on_ground
    statement:
      ja: 延長 1 m 当たりの自重・載荷重・土圧から合力を求め、荷重ケースごとに転倒・滑動・地盤の支持力に対する安定を確かめます。
      en: The weight, loads and thrust on one metre of wall give its stability against overturning, sliding and bearing in each load case.
  sheet.virtual_back:
    structures: [concrete_wall]
    when: plane.virtual
    statement:
      ja: 安定計算の土圧は、かかと端を通る鉛直面（仮想背面）に作用させます。
      en: For stability the thrust acts on the vertical through the end of the heel, the virtual back.
  sheet.reinforced:
    structures: [cantilever]
    statement:
      ja: たて壁と底版は片持ち梁とし、単鉄筋の長方形断面として許容応力度法により照査します（軸力は無視）。
      en: Stem and base are cantilevers, checked by allowable stresses as singly reinforced rectangular sections with no axial force.
  sheet.panels:
    structures: [counterfort]
    statement:
      ja: たて壁とかかと版は三辺固定版、控え壁とつま先版は片持ち梁とし、許容応力度法により照査します。
      en: Stem and heel are slabs fixed on three sides, and counterforts and toe are cantilevers. All are checked by allowable stresses.
  sheet.plain:
    structures: [plain_wall]
    statement:
      ja: 壁体は無筋コンクリートとし、全断面を有効として、許容応力度法により縁応力度とせん断応力度を照査します。
      en: The body is plain concrete. Its edge and shear stresses are checked on the whole section, by allowable stresses.
  sheet.slips: &slices
    structures: [slope]
    statement:
      ja: 斜面の安定は、すべり土塊を鉛直なスライスに分ける分割法により、モーメントのつり合いから安全率を求めます。円が基岩に入る部分では、すべり面は基岩面に沿います。
      en: The slope's factor of safety comes from the balance of moments, by the method of vertical slices. Where a circle would enter the bedrock, the slip follows it.
  sheet.overall: {<<: *slices, structures: [concrete_wall], when: given(ground)}
  sheet.by_rule:
    structures: [masonry, certified_precast, cut_slope, shotcrete, crib]
    statement:
      ja: 土圧による構造計算は行わず、寸法と条件を基準の規定と照合します。
      en: No thrust is calculated. Its dimensions and conditions are compared with those that the standard sets.
  sheet.frames:
    structures: [sprayed_frame, cast_frame]
    statement:
      ja: 想定する崩壊の荷重を枠が受けるものとし、枠を梁として許容応力度法により照査します。
      en: The frame takes the load of an assumed slide, and its beams are checked by allowable stresses.
