# The search for designs in which a worse input helps.
about:
  ja: "入力を不利にしたり省略したりすると適合に変わる設計と、わずかな寸法の差で結果が跳ぶ設計を探します。"
  en: "Search for designs that come to pass when an input is made worse or left out, or that jump at a length."
option_structure: {ja: "この構造だけを調べます。省略時はすべて。", en: "Try this structure only; all by default."}
option_designs:
  ja: "構造ごとに、許容値をわずかに超えるように調整する設計の数。地盤の断面のある設計は、その 1/100。"
  en: "How many designs of each structure to tune to just beyond a limit. Of those with a section of ground, a hundredth as many."
option_seed: {ja: "乱数の種。同じ値なら同じ設計を調べます。", en: "The seed of the random choices. The same seed tries the same designs."}
not_a_count: {ja: "「{text}」は使えません。{least} 以上 {most} 以下の整数にしてください。", en: "\"{text}\" will not do. Give a whole number from {least} to {most}."}
summary:
  ja: "{structure}: 適合しない設計 {designs} 件（計算 {tried} 回）、違反 {count} 件"
  en: "{structure}: {designs} design(s) that do not pass, {tried} calculation(s), {count} breach(es)"
nothing_tried:
  ja: "{structure}: 調べた設計はありません。--designs を増やすか、適合する設計をテストに加えてください。"
  en: "{structure}: no design was tried. Raise --designs, or add a design that passes to the tests."
declared: {ja: "宣言された例外: {names}", en: "Declared exceptions met: {names}"}
undeclared: {ja: "worse の宣言がなく、動かしていない入力: {names}", en: "Not moved, since they declare no `worse`: {names}"}
worse:
  ja: "次の設計は {items} を満たしませんが、{key} を不利な値 {value} にすると適合します。"
  en: "This design does not meet {items}, but passes with {key} at the worse value {value}:"
absence:
  ja: "次の設計は {items} を満たしませんが、{key} を省略すると適合します。"
  en: "This design does not meet {items}, but passes with {key} left out:"
jump:
  ja: "次の設計は、{key} を {value} にすると {items} の値が跳びます。"
  en: "In this design {items} jumps when {key} becomes {value}:"
remedy:
  ja: "規定を直すか、基準の定めによる場合は、条項を付けた exception として宣言してください。"
  en: "Mend the rules, or where the standard says so, declare an `exception` with its clause."
