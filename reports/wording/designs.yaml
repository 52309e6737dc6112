# Faults in a design.
no_format:
  ja: "形式の指定がありません。先頭に「format: {format}」を追加してください。"
  en: "The format is not given. Add `format: {format}` at the top."
other_format:
  ja: "形式「{value}」には対応していません。「format: {format}」で書くか、yoheki を更新してください。"
  en: "Format {value} is not supported. Write the design in `format: {format}`, or update yoheki."
no_profile:
  ja: "適用基準の指定がありません。--profile を付けるか、設計ファイルに profile を書いてください: {known}"
  en: "No profile is named. Give --profile, or write `profile` in the design: {known}."
project_fields:
  ja: "project の下には、次のキーを書いてください: {known}"
  en: "These keys go under `project`: {known}."
no_structure:
  ja: "構造形式の指定がありません。次のいずれかを指定してください: {known}"
  en: "The structure is not given. Choose one of: {known}."
not_covered:
  ja: "基準 {profile} は {structure} を対象としていません（対象: {covers}）。次の基準を指定してください: {others}"
  en: "The profile {profile} does not cover {structure} (it covers: {covers}). Use one that does: {others}."
covered_by_none:
  ja: "基準 {profile} は {structure} を対象としておらず（対象: {covers}）、対象とする組込みの基準もありません。covers に {structure} を含む基準ファイルを指定してください。"
  en: "The profile {profile} does not cover {structure} (it covers: {covers}), and no built-in profile does. Use a profile file that lists {structure} under `covers`."
unknown_key:
  ja: "このキーは使えません。{hint}使えるキーは yoheki new で確認できます。"
  en: "This key is not known.{hint} `yoheki new` lists the keys."
is_a_group:
  ja: "ここには値を直接書けません。この下に次のキーを書いてください: {known}"
  en: "This is a heading and takes no value. Write these keys under it: {known}."
punctuation:
  ja: "キーと値を区別できません。コロンとカンマは半角にし、その後に空白を入れてください。"
  en: "The key cannot be told from its value. Use half-width colons and commas, each followed by a space."
split_number:
  ja: "数値がカンマで分かれています。小数点には「.」を使い、桁区切りのカンマは削除してください。"
  en: "A comma has split a number in two. Use `.` for the decimal point and leave out thousands separators."
not_one_value:
  ja: "リストや下位のキーは書けません。値を 1 つだけ書いてください。"
  en: "This takes no list and no keys under it. Give one value."
not_a_number:
  ja: "「{value}」は数値として読めません。3.45 や 3450 mm のように書いてください。"
  en: "\"{value}\" is not a number. Write it as in 3.45 or 3450 mm."
not_a_batter:
  ja: "「{value}」は勾配として読めません。1:0.5、5分、65度（水平から）のように書いてください。"
  en: "\"{value}\" is not a batter. Write it as in 1:0.5, 0.5, or 65° from the level."
not_a_flag:
  ja: "「{value}」は使えません。「あり」か「なし」と書いてください。"
  en: "\"{value}\" is neither yes nor no. Write true or false."
not_a_choice:
  ja: "「{value}」は選択肢にありません。{hint}次のいずれかを指定してください: {known}"
  en: "\"{value}\" is not among the choices.{hint} Choose one of: {known}."
decimal_comma:
  ja: "「{value}」のカンマは読めません。小数点には「.」を使い、桁区切りのカンマは削除してください。"
  en: "The comma in \"{value}\" is ambiguous. Use `.` for the decimal point and leave out thousands separators."
wrong_unit:
  ja: "「{value}」の単位はこの項目には使えません。{unit} またはこれに換算できる単位で書いてください。"
  en: "The unit of \"{value}\" does not fit this key. Give it in {unit}, or in a unit that converts to it."
mass_for_force:
  ja: "「{value}」の単位は質量です。重量であれば t を tf、kg を kgf と書くか、{unit} で書いてください。"
  en: "The unit of \"{value}\" is a mass. For a weight write tf or kgf, or give it in {unit}."
takes_no_unit:
  ja: "「{value}」に単位は付けられません。数値だけを書いてください。"
  en: "\"{value}\" cannot have a unit. Write the number alone."
implausible:
  ja: "「{value}」は入力できる範囲（{least}～{most}{unit}）の外です。値と単位を確認してください。{hint}"
  en: "\"{value}\" is outside the plausible range, {least} to {most}{unit}. Check the value and its unit.{hint}"
other_unit:
  ja: "{unit} 単位の値であれば「{value} {unit}」と書いてください。"
  en: " If it is in {unit}, write \"{value} {unit}\"."
impossible:
  ja: "{reason}（{value} {relation} {limit} が成り立ちません。値を見直してください。）"
  en: "{reason} ({value} {relation} {limit} does not hold; correct the values.)"
is_a_list:
  ja: "{key} はリストです。1 件ごとに「- {{キー: 値, ...}}」の行を書いてください。使えるキー: {known}"
  en: "{key} is a list. Write a line `- {{key: value, ...}}` for each entry, with these keys: {known}."
not_a_list:
  ja: "ここにリストは書けません。行頭の「-」を削除し、キーを 1 組だけ書いてください。"
  en: "This takes no list. Remove the `-` and give each key once."
too_many_entries:
  ja: "{key} に書けるのは {limit} 件までです。似たものをまとめてください。"
  en: "{key} takes at most {limit} entries. Merge those that are alike."
time:
  ja: "「{value}」は、表計算ソフトが勾配を時刻に変えたものです。1:0.5 であれば 0.5 と書くか、セルの書式を文字列にして入力し直してください。"
  en: "\"{value}\" is a batter that a spreadsheet has turned into a time. Write 0.5 for 1:0.5, or format the cell as text and type it again."
not_a_line:
  ja: "「{value}」は折れ線として読めません。[[0, 5], [10, 5]] のように、[x, y] の点を 2 個以上 {limit} 個以下並べてください。"
  en: "\"{value}\" is not a line. List from 2 to {limit} points [x, y], as in [[0, 5], [10, 5]]."
doubles_back:
  ja: "折れ線が {number} 番目の点 [{x}, {y}] で折り返しています。点は x の順に並べてください。"
  en: "The line doubles back at point {number}, [{x}, {y}]. List the points in order of x."
batter_notation:
  ja: "分や角度であれば、3分、75度のように書いてください。"
  en: " An angle is written as in 75°, and tenths as in 3分."
range:
  ja: "「{value}」は範囲ですが、どちらの端が不利かを決められません。照査する断面の値を 1 つ書いてください。"
  en: "\"{value}\" is a range, and neither end is surely the worse. Give the figure of the section to check."
open_ended:
  ja: "「{value}」には不利な側の限度がありません。測った値を書いてください。"
  en: "\"{value}\" has no end on its worse side. Give the figure that was measured."
open_type:
  ja: "「{value}」だけでは構造形式が決まりません。次のいずれかを書いてください: {known}"
  en: "\"{value}\" leaves the structure open. Write one of: {known}."
