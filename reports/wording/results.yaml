# The words of a result.

# An item's status
pass: {ja: 適合, en: pass}
fail: {ja: 不適合, en: FAIL}
warn: {ja: 注意, en: warn}
unknown: {ja: 判定不能, en: unknown}
review: {ja: 要確認, en: review}
not_applicable: {ja: 対象外, en: n/a}

verdict_pass: {ja: 適合, en: PASS}
verdict_fail: {ja: 不適合, en: FAIL}
verdict_incomplete: {ja: 判定不能, en: INCOMPLETE}
verdict: {ja: "総合判定: {verdict}", en: "Verdict: {verdict}"}
tally:
  ja: "適合 {met}、不適合 {fail}、判定不能 {unknown}、注意 {warn}、要確認 {review}、対象外 {not_applicable}"
  en: "{met} pass, {fail} fail, {unknown} unknown, {warn} warn, {review} left for review, {not_applicable} not applicable"
applied_tally:
  ja: "適合 {met}、不適合 {fail}、判定不能 {unknown}、注意 {warn}、要確認 {review}"
  en: "{met} pass, {fail} fail, {unknown} unknown, {warn} warn, {review} left for review"
with_tally: {ja: "{verdict}（{tally}）", en: "{verdict} ({tally})"}

profile:
  ja: "適用基準: {title}（{id}、版 {edition}、識別番号 {digest}）"
  en: "Profile: {title} ({id}, edition {edition}, rules {digest})"

heading_status: {ja: 判定, en: Status}
heading_item: {ja: 照査項目, en: Item}
heading_value: {ja: 計算値, en: Value}
heading_limit: {ja: 基準値, en: Limit}
heading_unit: {ja: 単位, en: Unit}
heading_utilization: {ja: 検定比, en: Util.}
heading_clause: {ja: 根拠条項, en: Clause}
other_items: {ja: 一般事項, en: General}
grouped: {ja: "{group} {label}", en: "{group}: {label}"}
ditto: {ja: 同上, en: As above.}
assumed: {ja: 仮定, en: assumed}

title_reviews: {ja: 要確認の事項, en: For a person to review}
title_assumptions: {ja: 計算上の仮定, en: Assumptions}
title_missing: {ja: 不足している入力, en: Missing inputs}
review_line: {ja: "{label} [{clause}]: {reason}", en: "{label} [{clause}]: {reason}"}
missing_line:
  ja: "{name}: {count} 項目の判定に必要です。"
  en: "{name}: needed by {count} item(s)."
with_id: {ja: "{label}（{key}）", en: "{label} ({key})"}
quoted: {ja: "「{words}」", en: "\"{words}\""}

"yes": {ja: あり, en: "yes"}
"no": {ja: なし, en: "no"}
default:
  ja: "{label}（{key}）は入力がないため {value} としました。{why}"
  en: "{label} ({key}) is not given and is taken as {value}. {why}"
dismissed:
  ja: "「{labels}」は、計算には用いていません。{reason}"
  en: "No calculation takes \"{labels}\". {reason}"
declaration:
  ja: "申告により、別に確かめてあるものとしました: {label}。"
  en: "The design declares this as shown elsewhere: {label}."
declared:
  ja: "別に確かめてあるとの申告があります。その資料を確認してください。"
  en: "The design declares that this was shown elsewhere. See the document that shows it."
unconfirmed:
  ja: "次の入力は記入例の値のままで、設計の値として確認されていません: {keys}"
  en: "These inputs still hold the form's example values, which nobody has confirmed for this design: {keys}."
other_profile:
  ja: "設計ファイルの適用基準は「{named}」ですが、この判定は「{used}」によります。"
  en: "The design names the profile \"{named}\", but this result is under \"{used}\"."
unused:
  ja: "次の入力は、この判定には使われていません: {keys}"
  en: "These inputs play no part in this result: {keys}."

# Why an item is unknown
unread:
  ja: "「{label}」は、どの計算にも反映されていません。"
  en: "No calculation took \"{label}\"."
unread_denial:
  ja: "「{label}」に該当しないことは、どの計算にも反映されていません。"
  en: "No calculation took the answer no to \"{label}\"."
may_declare:
  ja: "別に確かめてある場合は、「{label}」を申告してください。"
  en: "If that was shown elsewhere, declare it: \"{label}\"."
lacks:
  ja: "入力が不足しています: {keys}"
  en: "Missing input: {keys}."
no_row:
  ja: "表「{table}」に、この設計に該当する値がありません。"
  en: "The table \"{table}\" has no value for this design."
no_case:
  ja: "「{label}」の規定に、この設計に該当する場合がありません。"
  en: "No case of \"{label}\" covers this design."
not_computable:
  ja: "この入力では「{label}」を計算できません（ゼロ除算、負の数の平方根など）。"
  en: "\"{label}\" cannot be computed from these inputs (a division by zero, the root of a negative number or the like)."

# The list of profiles
profile_source: {ja: "出典:     ", en: "Source:     "}
profile_edition: {ja: "版:       ", en: "Edition:    "}
profile_structures: {ja: "構造形式: ", en: "Structures: "}
disclaimer:
  ja: "各基準は、記載した版の内容を書き写したものであり、行政庁の承認を受けたものではありません。申請にあたっては最新の基準を確認してください。"
  en: "The rules are a transcription of the editions shown, and no authority has approved them. Check the current standard before you apply."
state:
  ja: "最も不利な状態（{state}）によります。"
  en: "The worst state governs: {state}."
entry:
  ja: "{label} No.{number}"
  en: "{label} no. {number}"
