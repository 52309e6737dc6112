# Auditing a ledger.

# Headers that are not inputs, with | between their spellings. The first is the template's.
header_name:
  ja: "名称|名前|擁壁名|施設名"
  en: "name"
header_structure:
  ja: "構造形式|構造|擁壁の種類"
  en: "structure"
header_profile:
  ja: "適用基準|基準"
  en: "profile"
header_format:
  ja: "format"
  en: "format"
earlier:
  ja: "前回"
  en: "earlier"

# Faults in the file
no_header:
  ja: "先頭 {limit} 行に見出し行がありません。structure や wall.height などのキーか項目名を見出しにしてください。ひな形は yoheki audit --template で作成できます。"
  en: "No header was found in the first {limit} rows. Head the columns with keys or labels, such as structure and wall.height. `yoheki audit --template` writes an empty ledger."
no_structure_column:
  ja: "構造形式（structure）の列がありません。列を追加するか、すべて同じ形式であれば --set structure=gravity のように指定してください。"
  en: "There is no structure column. Add one, or if all the walls are alike give it as in --set structure=gravity."
header_twice:
  ja: "{first} 列目「{other}」と {second} 列目が同じ項目です。どちらかの見出しを変えてください。"
  en: "Columns {first} (\"{other}\") and {second} give the same input. Rename one."
ambiguous_header:
  ja: "この項目名は複数のキーに当たります。見出しを次のいずれかにしてください: {known}"
  en: "This label belongs to more than one key. Head the column with one of: {known}."
bad_units_row:
  ja: "単位の行の「{text}」は、単位として読めないか、見出しの単位と異なります。mm や kN/m3 のように書くか、空欄にしてください。"
  en: "In the row of units, \"{text}\" is not a unit, or not the one in the header. Write it as in mm or kN/m3, or leave it empty."
empty:
  ja: "擁壁の行がありません。ファイルやシートの指定を確認してください。"
  en: "There are no walls in it. Check that this is the right file and sheet."
too_many_columns:
  ja: "キーの種類が上限の {limit:,} を超えます。擁壁ごとに同じキーを使ってください。"
  en: "There are more than {limit:,} different keys. Use the same keys for every wall."
not_a_workbook:
  ja: "ブックとして読めません。パスワードを外し、xlsx 形式か CSV で保存し直してください。"
  en: "This cannot be read as a workbook. Save it again as xlsx without a password, or as CSV."
unpacks_too_far:
  ja: "ブックが展開後に大きくなりすぎます。CSV で保存してください。"
  en: "The workbook unpacks to too great a size. Save it as CSV."
has_no_sheets:
  ja: "--sheet は xlsx にだけ指定できます。--sheet を外してください。"
  en: "Only an xlsx file has sheets. Leave out --sheet."
no_sheet:
  ja: "シート「{name}」はありません。{hint}次のいずれかを指定してください: {known}"
  en: "There is no sheet \"{name}\".{hint} Choose one of: {known}."
several_sheets:
  ja: "台帳のシートが複数あります。次のいずれかを指定してください（--sheet）: {known}"
  en: "More than one sheet holds a ledger. Choose one with --sheet: {known}."
no_such_item:
  ja: "「{pattern}」に当たる照査項目がありません。{hint}項目の ID は yoheki check --format json で確認できます。"
  en: "No item matches \"{pattern}\".{hint} `yoheki check --format json` shows the ids."
bad_setting:
  ja: "「{text}」は、backfill.surcharge=10 のように「キー=値」の形で書いてください。"
  en: "Write \"{text}\" as KEY=VALUE, as in backfill.surcharge=10."
other_length:
  ja: "列の長さがそろっていません。{count:,} 個の値の 1 次元配列か、値 1 つを渡してください。"
  en: "The columns differ in length. Give a flat array of {count:,} values, or a single value."
not_flat:
  ja: "マッピングを要素とする列は渡せません。water.behind や layers.2.cohesion のように、キーごとに配列を渡してください。"
  en: "A column cannot hold mappings. Give an array for each key, as in water.behind or layers.2.cohesion."

# Faults in a row
cell_fault:
  ja: "{row} 行目、列「{column}」: {cause}"
  en: "Row {row}, column {column}: {cause}"
row_fault:
  ja: "{row} 行目{column}: {cause}"
  en: "Row {row}{column}: {cause}"
error_cell:
  ja: "セルが表計算ソフトのエラー値 {value} になっています。値を直すか、不明であれば空欄にしてください。"
  en: "The cell holds the spreadsheet error {value}. Mend it, or leave it empty if the value is unknown."
ditto:
  ja: "「{value}」は読み取りません。上の行と同じ値であれば、その値を入力してください。"
  en: "\"{value}\" is a ditto mark. Write the value itself."
formula_cell:
  ja: "数式 {value} に計算結果がありません。表計算ソフトで開いて保存し直してください。"
  en: "The formula {value} has no result. Open the file in a spreadsheet and save it again."
extra_cells:
  ja: "見出しより多くのセルがあります（{cells}）。区切り文字を含む値は引用符で囲むか、見出しを追加してください。"
  en: "The row has more cells than the header ({cells}). Quote any value that holds the separator, or add a header."
open_quote:
  ja: "引用符（\"）の対応が取れていません。引用符を閉じるか削除してください。"
  en: "A quotation mark is not closed where it should be. Close it or remove it."
not_json:
  ja: "JSON のオブジェクトとして読めません。1 行に 1 つの {{...}} を書いてください: {text}"
  en: "This is not a JSON object. Write one {{...}} on each line: {text}"
key_twice:
  ja: "キー {key} が重複しています。どちらかを削除してください。"
  en: "The key {key} is given twice. Remove one."

# A row's message
only:
  ja: "照査した項目は {patterns} だけです。"
  en: "Only these items were checked: {patterns}."
set_here:
  ja: "--set による仮定: {keys}。"
  en: "Assumed by --set: {keys}."
defaults:
  ja: "基準の既定値による仮定: {keys}。"
  en: "Assumed by the profile: {keys}."
for_review:
  ja: "要確認 {count} 項目。"
  en: "{count} left for review."

# The summary. A table's headings have | between them.
title:
  ja: "擁壁台帳の照査結果"
  en: "Audit of a ledger of walls"
progress:
  ja: "{count:,} 行を照査しました（{seconds} 秒）"
  en: "{count:,} rows checked in {seconds} s"
written:
  ja: "結果: {file}"
  en: "Results: {file}"
rows:
  ja: "全 {count:,} 件:"
  en: "{count:,} walls:"
counts:
  ja: "不適合 {fail:,}、判定不能 {incomplete:,}、適合 {pass:,}（うち要確認あり {to_review:,}）、入力誤り {invalid:,}"
  en: "{fail:,} fail, {incomplete:,} incomplete, {pass:,} pass ({to_review:,} with items left for review), {invalid:,} invalid"
verdict_invalid:
  ja: "入力誤り"
  en: "INVALID"
by_verdict:
  ja: "判定別の件数"
  en: "Walls by verdict"
by_utilization:
  ja: "検定比（支配項目）別の件数（判定不能を除く）"
  en: "Walls that pass or fail, by the utilization of their governing item"
band:
  ja: "{low:g} 超 {high:g} 以下"
  en: "over {low:g}, to {high:g}"
first_band:
  ja: "{high:g} 以下"
  en: "up to {high:g}"
last_band:
  ja: "{low:g} 超"
  en: "over {low:g}"
no_ratio:
  ja: "検定比のない不適合"
  en: "fails with no ratio"
title_failures:
  ja: "不適合の多い項目"
  en: "Items that fail most"
failure_headings:
  ja: "件数|ID|照査項目|根拠条項"
  en: "Walls|Id|Item|Clause"
title_worst:
  ja: "検定比の大きい擁壁"
  en: "Worst walls"
worst_headings:
  ja: "行|名称|ID|支配項目|検定比|不適合の数"
  en: "Row|Name|Id|Governing item|Util.|Failures"
title_missing:
  ja: "判定不能の擁壁に不足している値"
  en: "What the incomplete walls lack"
missing_headings:
  ja: "キー|項目|この値のみ不足|不足している件数"
  en: "Key|Input|Lack only this|Lack this"
title_invalid:
  ja: "入力に誤りのある行（{count:,} 件中 {shown} 件）"
  en: "Invalid rows ({shown} of {count:,})"
title_assumptions:
  ja: "仮定と読込みの注記"
  en: "Assumptions and notes"
set_to:
  ja: "--set により、{key} のない行は {value} としました。"
  en: "By --set, {key} is {value} where the ledger lacks it."
set_count:
  ja: "{label}（{key}）: {count:,} 件で --set の値を仮定しました。"
  en: "{label} ({key}): assumed by --set for {count:,} walls."
default_count:
  ja: "{label}（{key}）: {count:,} 件で基準の既定値を用いました。"
  en: "{label} ({key}): the profile's default was used for {count:,} walls."
passed_through:
  ja: "照査に使わず、そのまま残した列: {name}。{hint}"
  en: "Not an input, and left as it is: {name}.{hint}"
decimal_commas:
  ja: "数値のカンマは小数点として読みました。"
  en: "Commas in numbers were read as decimal marks."
units_row:
  ja: "{row} 行目は単位の行として読みました。"
  en: "Row {row} was read as the columns' units."
sheet_read:
  ja: "シート「{name}」を読みました。"
  en: "The sheet \"{name}\" was read."
sheet_hidden:
  ja: "非表示のシート「{name}」も台帳のようですが、照査していません。照査するにはシート名を指定してください。"
  en: "The hidden sheet \"{name}\" also looks like a ledger, and was not checked. Name it to check it."
sheet_results:
  ja: "照査結果"
  en: "Results"
sheet_summary:
  ja: "集計"
  en: "Summary"
sheet_ledger:
  ja: "台帳"
  en: "Ledger"
