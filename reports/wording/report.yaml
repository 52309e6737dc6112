# The calculation report.
title: {ja: 構造計算書, en: Structural calculation}
title_of_checks: {ja: 照査書, en: Record of checks}
structure: {ja: 構造形式, en: Structure}
profile: {ja: 適用基準, en: Profile}
edition: {ja: 基準の版, en: Edition}
digest: {ja: 基準データの識別番号, en: Digest of the rules}
edition_of: {ja: "{day}版", en: "Edition of {day}"}
edition_in_words: {ja: "{words}の版", en: "Edition: {words}"}
edition_word: {ja: 版, en: edition}
months: {ja: 1月 2月 3月 4月 5月 6月 7月 8月 9月 10月 11月 12月, en: January February March April May June July August September October November December}
profile_line: {ja: "適用基準: {title}（{edition}、識別番号 {digest}）", en: "{title} ({edition}, rules {digest})"}
program: {ja: 計算プログラム, en: Program}
seal_designer: {ja: 設計者印, en: Designer}
seal_checker: {ja: 照査者印, en: Checker}
draft: {ja: 記入例の値を含みます, en: Contains example values}
draft_why: {ja: 設計の値として確認されていない入力があります。「計算上の仮定」を見てください。, en: Some inputs have not been confirmed for this design. See the assumptions.}
contents: {ja: 目次, en: Contents}
results: {ja: 照査結果の一覧, en: Summary of results}
checked_by: {ja: "{structure}を、「{profile}」により照査します。", en: "{structure}, checked under {profile}."}
figures: {ja: 計算に用いる数値, en: Figures used}
of: {ja: の, en: ": "}
within: {ja: "{words}（{whole}）", en: "{words} ({whole})"}
not_applied: {ja: "この設計では対象外: {groups}", en: "Not applicable to this design: {groups}."}
comma: {ja: 、, en: ", "}

conditions: {ja: 設計条件, en: Design conditions}
no_conditions: {ja: この判定に用いた数値はありません。, en: This result rests on no figures.}
quantity: {ja: 項目, en: Quantity}
symbol: {ja: 記号, en: Symbol}
value: {ja: 値, en: Value}
origin: {ja: 区分, en: Origin}
given: {ja: 入力値, en: given}
from_table: {ja: 表の値, en: table}
from_standard: {ja: 規定値, en: standard}
computed: {ja: 計算値, en: computed}
by_definition: {ja: 既定値, en: default}
points: {ja: "{count} 点の折れ線", en: "{count} points"}
coordinates: {ja: "折れ線の座標（x, y、単位 m）", en: "Coordinates of the lines (x, y in m)"}
how_to_read:
  ja: 式に代入する数値は kN と m、部材の応力度では N と mm にそろえています。この設計で 0 になる項と 1 の係数は省き、前の荷重ケースと同じ式は数値だけを示しました。計算は丸めずに行うため、末尾の桁が手計算と異なることがあります。
  en: Numbers in a formula are all in kN and m, or for a member's stresses in N and mm. Terms that are zero for this design and factors of 1 are left out, and a formula that an earlier load case has given is shown by its numbers alone. Nothing is rounded in the calculation, so a last digit may differ by hand.

checks: {ja: 照査, en: Checks}
other_checks: {ja: 一般事項の照査, en: General checks}
condition: {ja: 条件, en: Since}
shown_row: {ja: 表の太字の行, en: bold in the table}
as_in: {ja: "{section} より", en: "From {section}"}
as_above: {ja: 前出の値, en: From above}
looked_up: {ja: "{table}（{keys}）", en: "{table} ({keys})"}
measured: {ja: 断面から求めた値, en: measured on the section}
searched: {ja: 探索の結果, en: found by search}
in_state:
  ja: "【{state}】以下は、次の照査に最も不利なこの状態で計算します。"
  en: "What follows is worked in the state that is worst for the next check: {state}."
as_given: {ja: 【すべての荷重あり】以下は、入力どおりの状態で計算します。, en: What follows is worked with every load in place.}
total: {ja: 合計, en: Total}
remainder: {ja: この基準の式による増減, en: Change by this profile's own formula}
