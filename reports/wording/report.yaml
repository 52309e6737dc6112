# The calculation report.
title: {ja: 構造計算書, en: Structural calculation}
structure: {ja: 構造形式, en: Structure}
profile: {ja: 適用基準, en: Profile}
edition: {ja: 基準の版, en: Edition}
digest: {ja: 照合番号, en: Digest of the rules}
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
by_definition: {ja: 既定値, en: default}
points: {ja: "{count} 点の折れ線", en: "{count} points"}
coordinates: {ja: "折れ線の座標（x, y、単位 m）", en: "Coordinates of the lines (x, y in m)"}
how_to_read:
  ja: 記号は、直前にその記号で求めた値を指します。紛らわしいときは、括弧つきの添字で行番号を示します。この設計で 0 になる項、1 の係数、結果に影響しない下限（0）は省きました。単位のない数値は m と kN によります。計算は丸めずに行うため、末尾の桁が手計算と異なることがあります。
  en: A symbol means the nearest line above that has it; where that would mislead, a bracketed index gives the line's number. Terms that are zero for this design, factors of 1 and floors of 0 that do not bite are left out. Numbers without a unit are in m and kN. Nothing is rounded in the calculation, so a last digit may differ by hand.

checks: {ja: 照査, en: Checks}
other_checks: {ja: 一般事項の照査, en: General checks}
condition: {ja: 条件, en: Since}
shown_row: {ja: 表の太字の行, en: bold in the table}
as_in: {ja: "{section} と同じ", en: "as in {section}"}
looked_up: {ja: "{table}（{keys}）", en: "{table} ({keys})"}
measured: {ja: 断面から求めた値, en: measured on the section}
searched: {ja: 探索の結果, en: found by search}
in_state:
  ja: "次の照査は、最も不利な状態（{state}）で計算します。"
  en: "The next check is worked in its worst state: {state}."
total: {ja: 合計, en: Total}
remainder: {ja: この基準の式による増減, en: Change by this profile's own formula}
