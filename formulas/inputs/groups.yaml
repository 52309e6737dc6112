# The headings of the form, in its order.
groups:
  wall: {ja: 壁体, en: Wall}
  base: {ja: 底版, en: Base}
  haunch: {ja: 背面のハンチ, en: Haunch behind}
  front_haunch: {ja: 前面のハンチ, en: Haunch in front}
  key: {ja: 突起, en: Shear key}
  counterfort: {ja: 控え壁, en: Counterforts}
  masonry: {ja: 組積材, en: Masonry}
  block: {ja: ブロック, en: Blocks}
  catalogue: {ja: カタログ, en: Catalogue}
  concrete: {ja: コンクリート, en: Concrete}
  steel: {ja: 鉄筋, en: Steel}
  bars: {ja: 配筋, en: Bars}
  backfill: {ja: 背面土と地表, en: Backfill}
  foundation: {ja: 基礎地盤, en: Foundation}
  improvement: {ja: 置換え・地盤改良, en: Replaced or improved ground}
  drainage: {ja: 排水, en: Drainage}
  seismic: {ja: 地震, en: Earthquake}
  water: {ja: 水位, en: Water}
  strip: {ja: 部分載荷, en: Strip load}
  line_loads: {ja: 線荷重, en: Line loads}
  guardrail: {ja: 車両用防護柵, en: Guard rail}
  noise_barrier: {ja: 遮音壁等, en: Noise barrier}
  fence: {ja: フェンス・防護柵, en: Fence}
  debris: {ja: 崩壊土砂, en: Debris}
  landslide: {ja: すべり土塊の抑止, en: Restraining a slide}
  passive: {ja: 前面の受働土圧, en: Passive resistance}
  upper_wall: {ja: 上段擁壁, en: Upper wall}
  front_slope: {ja: 前面の斜面, en: Slope in front}
  channel: {ja: 前面の水路, en: Channel in front}
  cut: {ja: 切土のり面, en: Cut face}
  face: {ja: のり面, en: Face}
  frame: {ja: 枠, en: Frame}
  infill: {ja: 中詰工, en: Infill}
  slide: {ja: 想定する崩壊, en: Slide expected}
  mix: {ja: 配合, en: Mix}
  shotcrete: {ja: 吹付, en: Shotcrete}
  pins: {ja: アンカーピン, en: Pins}
  fill: {ja: 盛土の規模, en: Size of the fill}
  slip: {ja: すべり面の指定, en: Given slip}
  restraint: {ja: 対策工, en: Countermeasure}
  condition: {ja: 既存の擁壁の状況, en: Condition of an existing wall}
  method: {ja: 計算方法, en: Methods}
  shown: {ja: 別途検討済みの申告, en: Shown elsewhere}
  back_analysis: {ja: 強度の逆算, en: Back analysis}
