# The bars of each member of a wall.
structures: [wall]
rules:
  bars.stem: {block: bars, symbol: W, label: {ja: たて壁の主鉄筋, en: Stem bars}}
  bars.stem_upper: {block: bars, symbol: U, label: {ja: たて壁上部の主鉄筋, en: Upper stem bars}}
  bars.stem_upper.depth:
    label: {ja: 天端からの深さ, en: depth below the crest}
    symbol: z
    help: {ja: 主鉄筋を減らす断面の位置。, en: Where the stem's bars thin out.}
    unit: m
    input: {min: 0.05, max: 30}
    hazard: none
    worse: neither
  bars.toe: {block: bars, symbol: T, label: {ja: つま先版の主鉄筋, en: Toe bars}}
  bars.heel: {block: bars, symbol: H, label: {ja: かかと版の主鉄筋, en: Heel bars}}
  bars.stem.lap: &lap {label: {ja: 重ね継手長, en: lap}, symbol: lp, unit: mm, input: {min: 50, max: 5000, step: 10}, hazard: weakness, worse: lower}
  bars.toe.lap: *lap
  bars.heel.lap: *lap
  bars.key: {block: bars, symbol: K, label: {ja: 突起の主鉄筋, en: Key bars}}
  # These carry a moment that is reversed.
  bars.stem_front: {block: bars, symbol: WF, label: {ja: たて壁の前面の鉄筋, en: Stem bars on the front}}
  bars.toe_top: {block: bars, symbol: TF, label: {ja: つま先版の上面の鉄筋, en: Toe bars on top}}
  bars.heel_bottom: {block: bars, symbol: HF, label: {ja: かかと版の下面の鉄筋, en: Heel bars underneath}}
  bars.stem_distribution: {block: distribution_bars, symbol: WD, label: {ja: たて壁の配力筋, en: Distribution bars of the stem}}
  bars.base_distribution: {block: distribution_bars, symbol: BD, label: {ja: 底版の配力筋, en: Distribution bars of the base}}
