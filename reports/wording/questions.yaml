# A reviewer's questions.

# explain
unknown_name:
  ja: "「{name}」という照査項目や値はありません。{hint}名前は yoheki check の --format json で確認できます。"
  en: "There is no item or value called \"{name}\".{hint} `yoheki check` lists them with --format json."
deeper:
  ja: "続きは --depth を増やすか、--depth all で表示できます。"
  en: "There is more below: raise --depth, or give --depth all."
inputs: {ja: もとになる入力, en: Inputs that it rests on}
clauses: {ja: もとになる条項, en: Clauses that it rests on}
shown_at: {ja: "以下は {axis} = {value} での値", en: "shown below at {axis} = {value}"}
above: {ja: （前出）, en: (see above)}
absent: {ja: 入力なし, en: left out}
missing: {ja: 入力不足, en: missing}
since: {ja: "該当する条件: {condition}", en: "holds: {condition}"}
since_not: {ja: "該当しない条件: {condition}", en: "does not hold: {condition}"}

# compare
verdict: {ja: 総合判定, en: Verdict}
left_for_review: {ja: 要確認の項目数, en: Items left for review}
refused: {ja: "{profile} では照査できません: {cause}", en: "It cannot be checked under {profile}: {cause}"}
legend:
  ja: "（ ）内は検定比です。「-」は、その基準にその照査項目がないことを示します。"
  en: "Utilization is in brackets. A dash means that the profile has no such item."
why_different: {ja: 判定が分かれる理由, en: Why the verdicts differ}
only_here:
  ja: "{profile} の規定 [{clause}] で、{other} にはありません。"
  en: "{profile} has this rule [{clause}], and {other} has none."
other_methods: {ja: 計算方法の違い, en: Methods that differ}
untried_state:
  ja: "{profile} では「{state}」の状態が最も不利です。{other} はこの状態を照査しません。"
  en: "Under {profile} the worst state is: {state}. {other} does not try that state."
own_rule: {ja: "照査の規定そのものが異なります: {clauses}", en: "The check itself differs: {clauses}"}

# claimed figures
claims: {ja: 申請値との照合, en: Claimed figures}
claims_tally:
  ja: "一致 {agrees}、丸めの範囲 {close}、不一致 {differs}、照合不能 {unmatched}"
  en: "{agrees} agree, {close} close, {differs} differ, {unmatched} unmatched"
claims_earliest:
  ja: "食い違いの起点となる値: {names}"
  en: "The earliest in the chain to differ: {names}"
name: {ja: 名前, en: Name}
claimed: {ja: 申請値, en: Claimed}
ours: {ja: 計算値, en: Computed}
claim_agrees: {ja: 一致, en: agrees}
claim_close: {ja: 丸めの範囲, en: close}
claim_differs: {ja: 不一致, en: DIFFERS}
claim_unmatched: {ja: 照合不能, en: unmatched}
claim_unknown: {ja: "この基準にない名前です。{hint}", en: "This profile has no such name.{hint}"}

# size
bad_range:
  ja: "試す値が 1 個以上 {limit} 個以下になるよう、--from、--to、--step を指定してください。"
  en: "Give --from, --to and --step so that there are from 1 to {limit} values to try."
least_size:
  ja: "{name}: 不適合がなくなる最小の値は {value} です。"
  en: "{name}: the least value at which nothing fails is {value}."
greatest_size:
  ja: "{name}: 不適合がなくなる最大の値は {value} です。"
  en: "{name}: the greatest value at which nothing fails is {value}."
first_choice:
  ja: "{name}: 不適合がなくなる最初の選択肢は {value} です。"
  en: "{name}: the first choice at which nothing fails is {value}."
governs:
  ja: "決定要因（{value} では適合しない項目）:"
  en: "It is governed by what does not pass at {value}:"
nothing_governs:
  ja: "試した範囲の端の値であり、照査項目で決まった値ではありません。"
  en: "No item governs it: it is the first value tried that can be built."
working_values: {ja: "不適合がない値: {ranges}", en: "Nothing fails at: {ranges}."}
through: {ja: " 〜 ", en: " to "}
beyond:
  ja: "その先の {value} では、次の項目が適合しません:"
  en: "Beyond that, at {value}, these do not pass:"
still_incomplete:
  ja: "この値でも総合判定は判定不能です。次の項目が計算できません:"
  en: "The verdict at this value is still incomplete. These cannot be computed:"
no_size:
  ja: "{name}: {first} から {last} までのどの値でも適合しません。"
  en: "{name}: no value from {first} to {last} will do."
unmendable: {ja: "どの値でも解消しない項目:", en: "No value mends:"}
nearest:
  ja: "不適合が最も少ない {value} でも、次の項目が残ります:"
  en: "At {value}, where the fewest fail, these are left:"
mends_the_rest: {ja: "その他の項目は {value} で不適合がなくなります。", en: "Nothing else fails at {value}."}
too_many_searches:
  ja: "値ごとにすべり円を探索するため、{count} 個は試せません。{limit} 個以下になるよう --from、--to、--step を指定するか、ground を除いて擁壁だけで求めてください。"
  en: "Each value needs a search for slip circles, so {count} are too many. Give --from, --to and --step for at most {limit}, or size a wall without its `ground`."
cannot_vary:
  ja: "折れ線やリストの中の値は変化させられません。単独の数値か選択肢の入力を指定してください。"
  en: "A line, or a value in a list, cannot be varied. Name an input that is one number or choice."
one_input: {ja: "size が変える入力は 1 つです。複数の入力をまとめて変えるには yoheki mend を使ってください。", en: "`size` varies one input. To vary several together, use `yoheki mend`."}
