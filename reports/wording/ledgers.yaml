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
  ja: "先頭 {limit} 行に見出し行がありません。「構造形式」「壁高」などの項目名を見出しにするか、--draft-mapping で読み替えファイルを作ってください。ひな形は --template で作成できます。"
  en: "No header was found in the first {limit} rows. Head the columns with keys or labels, such as structure and wall.height, or say what they mean with --draft-mapping. --template writes an empty ledger."
no_structure_column:
  ja: "構造形式の列がありません。別の見出しであれば --draft-mapping で読み替えファイルを作ってください。すべて同じ形式であれば --set 構造形式=重力式、不明であれば --set 構造形式=不明 とします。"
  en: "There is no structure column. If it has another header, map it with --draft-mapping. If all the walls are alike, give it as in --set structure=gravity, or --set structure=unknown."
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
  ja: "列の数が上限の {limit:,} を超えます。不要な列を削除してください。"
  en: "There are more than {limit:,} columns. Remove those that are not needed."
not_a_workbook:
  ja: "ブックとして読めません。パスワードを外し、xlsx 形式か CSV で保存し直してください。"
  en: "This cannot be read as a workbook. Save it again as xlsx without a password, or as CSV."
unpacks_too_far:
  ja: "ブックが展開後に大きくなりすぎます。CSV で保存してください。"
  en: "The workbook unpacks to too great a size. Save it as CSV."
has_no_sheets:
  ja: "--sheet はブックにだけ指定できます。--sheet を外してください。"
  en: "Only a workbook has sheets. Leave out --sheet."
no_sheet:
  ja: "シート「{name}」はありません。{hint}次のいずれかを指定してください: {known}"
  en: "There is no sheet \"{name}\".{hint} Choose one of: {known}."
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
  ja: "「{value}」の上に、繰り返す値がありません。値を入力してください。"
  en: "\"{value}\" is a ditto mark with nothing above it to repeat. Write the value itself."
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
title_missing:
  ja: "判定不能の擁壁に不足している値"
  en: "What the incomplete walls lack"
missing_headings:
  ja: "キー|項目|この値のみ不足|不足している件数"
  en: "Key|Input|Lack only this|Lack this"
title_assumptions:
  ja: "仮定と読込みの注記"
  en: "Assumptions and notes"
set_to:
  ja: "--set により、{key} のない行は {value} としました。"
  en: "By --set, {key} is {value} where the ledger lacks it."
set_count:
  ja: "{label}: {count:,} 件で --set の値を仮定しました。"
  en: "{label}: assumed by --set for {count:,} walls."
default_count:
  ja: "{label}: {count:,} 件で基準の既定値を用いました。"
  en: "{label}: the profile's default was used for {count:,} walls."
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
header_id:
  ja: "管理番号"
  en: "id"
header_address:
  ja: "所在地"
  en: "address"
header_latitude:
  ja: "緯度"
  en: "latitude"
header_longitude:
  ja: "経度"
  en: "longitude"
long_cell:
  ja: "上限の {limit:,} 文字を超えるセルがあります。そのセルを短くしてください。"
  en: "A cell has more than {limit:,} letters, which is the limit. Shorten it."
too_long_for_xlsx:
  ja: "セル「{text}」は、xlsx の上限の {limit:,} 文字を超えます。結果は CSV に書き出してください。"
  en: "The cell \"{text}\" has more than the {limit:,} letters that xlsx holds. Write the results as CSV."
other_table:
  ja: "この行から、列か単位の異なる別の表が始まっています。別のシートかファイルに分けてください。"
  en: "Another table starts here, with other columns or units. Put it on a sheet or in a file of its own."
cut_short:
  ja: "ファイルがこの行の途中で終わっています。元のファイルを確かめ、保存し直してください。"
  en: "The file ends within this row. Find the whole file, or save it again."
column_fault:
  ja: "列「{column}」: {cause}"
  en: "Column {column}: {cause}"
unread_hazard:
  ja: "水、斜面、荷重、変状を表す列のようですが、読み込めていないため、適合とはしません。"
  en: "It may tell of water, a slope, a load or distress, and was not read, so the wall cannot pass."
open_type:
  ja: "「{value}」は{known}のいずれとも取れるため、すべてに共通する範囲で判定しました。"
  en: "\"{value}\" may be any of {known}, so only what holds for them all was judged."
not_covered:
  ja: "この基準には{title}の規定がないため、適合とはしません。"
  en: "This profile has no rules for a wall of this kind ({title}), so it cannot pass."
ignore:
  ja: "無視"
  en: "ignore"
bad_mapping:
  ja: "「台帳の語: 読み替える語」の形で、1 行に 1 つずつ書いてください。"
  en: "Write one pair on each line, as in `the ledger's word: what it means`."
maps_to_nothing:
  ja: "「{meant}」という項目はありません。{hint}項目名かキーを書くか、使わない列であれば「無視」と書いてください。"
  en: "There is no input \"{meant}\".{hint} Write a label or a key, or ignore."
bad_visits:
  ja: "「{text}」は件数として読めません。100 のような整数か all を指定してください。"
  en: "\"{text}\" is not a count. Give a whole number such as 100, or all."
no_coordinates:
  ja: "緯度と経度の列がないため、GeoJSON を作れません。列を追加するか、読み替えファイルで指定してください。"
  en: "GeoJSON needs a latitude and a longitude column. Add them, or name them in a mapping."
unplaced:
  ja: "{count:,} 件は緯度・経度を読めないため、GeoJSON に位置がありません。"
  en: "{count:,} walls have no readable latitude and longitude, and so no place in the GeoJSON."
result_headings:
  ja: "判定|支配項目|検定比|不適合の項目|不足している値|照査の注記|点検順位|順位の理由"
  en: "Verdict|Governing item|Utilization|Failing items|Missing inputs|Notes|Rank|Reason for the rank"
fails_on:
  ja: "不適合（{item}）"
  en: "fails on {item}"
title_visits:
  ja: "点検リスト"
  en: "Walls to visit"
about_visits:
  ja: "適合でない {count:,} 件のうち、先に見るべき {shown:,} 件です。順位は、変状、判定区分、形式に対する高さなどに仮の点数を付けたもので、危険度の判定ではありません。"
  en: "The first {shown:,} of the {count:,} walls that do not pass. The rank rests on assumed points for distress, grade, type and height, and is no finding of danger."
visit_headings:
  ja: "順位|行|管理番号・名称|所在地|判定|理由"
  en: "Rank|Row|Id and name|Address|Verdict|Reason"
title_faults:
  ja: "読めなかった値と、確定していない値"
  en: "What could not be read or settled"
fault_group:
  ja: "{count:,} 件。例: {first}{more}"
  en: "{count:,} row(s), first: {first}{more}"
also:
  ja: "（ほかに {values}）"
  en: " Also: {values}."
try_mapping:
  ja: "列や値の意味は、読み替えファイルで指定できます（--draft-mapping で下書きを作成）。"
  en: "A mapping can say what these columns and words mean. --draft-mapping writes a draft."
title_columns:
  ja: "列の読み方"
  en: "How the columns were read"
column_headings:
  ja: "台帳の見出し|読み方"
  en: "Header|Read as"
column_ignored:
  ja: "読み替えにより使用せず"
  en: "Ignored, by the mapping"
column_doubted:
  ja: "読み込めていません。値のある擁壁は適合としません。"
  en: "NOT READ. A wall with a value in it cannot pass."
skipped:
  ja: "見出し、表題、合計の {count:,} 行は、擁壁ではないものとして読み飛ばしました: {rows}"
  en: "{count:,} row(s) were skipped as headers, titles or totals: {rows}"
all_unknown:
  ja: "構造形式の列がないため、すべて形式不明としました。"
  en: "There is no structure column, so no wall has a known type."
unmatched:
  ja: "読み替えファイルの「{name}」は、この台帳にない見出しです。"
  en: "The mapping names \"{name}\", which this ledger does not have."
sheet_skipped:
  ja: "シート「{name}」は、台帳の見出しがないため読んでいません。"
  en: "The sheet \"{name}\" has no header of a ledger, and was not read."
sheet_visits:
  ja: "点検リスト"
  en: "Visits"
sheet_column:
  ja: "シート"
  en: "sheet"
draft_about:
  ja: "台帳の見出しと値の読み替えです。コロンの後に空白を置いて意味を書き、--mapping に指定します。空欄は今の読み方のままです。使わない列には「{ignore}」と書きます。見出しの意味は、入力の項目名かキーです。例: {known}"
  en: "What the ledger's headers and words mean. Write each meaning after its colon and a space, and give this file to --mapping. A blank changes nothing. For a column that does not matter, write {ignore}. A header's meaning is any input's label or key, such as: {known}."
draft_read:
  ja: "{meaning} として読んでいます"
  en: "read as {meaning}"
draft_doubted:
  ja: "要設定: 値のある擁壁は適合になりません。{hint}"
  en: "SETTLE THIS: a wall with a value here cannot pass.{hint}"
draft_unread:
  ja: "読んでいません。{hint}"
  en: "not read.{hint}"
draft_rows:
  ja: "{count:,} 件"
  en: "{count:,} row(s)"
sheet_comments:
  ja: "シート「{name}」のコメント（メモ）は読んでいません。変状の記載があれば、セルに書いてください。"
  en: "The comments on the sheet \"{name}\" were not read. If one tells of distress, write it in a cell."
alarming:
  ja: "「{value}」は変状の記載と思われるため、適合とはしません。"
  en: "\"{value}\" seems to tell of distress, so the wall cannot pass."
