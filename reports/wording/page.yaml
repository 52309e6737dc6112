# The reviewer's page.
about_serve: {ja: "審査用の画面をこのパソコン上で開きます。", en: "Open the reviewer's page on this computer."}
option_port: {ja: "ポート番号。省略時は 8765 から順に探し、起動済みならその画面を開きます。0 は空いている番号。", en: "The port, or 0 for any. By default the first free from 8765, or the server that is already running."}
option_no_browser: {ja: "ブラウザーを開きません。", en: "Do not open a browser."}
not_a_port: {ja: "--port には 0 から 65535 の整数を指定してください。", en: "Give --port a whole number from 0 to 65535."}
port_taken: {ja: "ポート {port} は使えません（{cause}）。別の番号か 0 を指定してください。", en: "Port {port} cannot be used ({cause}). Give another, or 0."}
serving: {ja: "{address} で表示しています。終了するには、Ctrl+C を押すか、このウィンドウを閉じてください。", en: "Serving at {address} until Ctrl+C is pressed."}
already_serving: {ja: "すでに {address} で表示しています。", en: "Already serving at {address}."}
too_large: {ja: "ファイルが大きすぎます（上限 {limit} MB）。大きな台帳には yoheki audit コマンドを使ってください。", en: "The file is over {limit} MB. For a large ledger, use the command `yoheki audit`."}
design_too_large: {ja: "設計ファイルとしては大きすぎます（上限 {limit} MB）。", en: "The file is over {limit} MB, which is too large for a design."}
not_opened: {ja: "ファイルを開けませんでした。表示中の入力と判定は、このファイルのものではありません。", en: "The file was not opened. The inputs and verdict shown are not this file's."}
other_profile: {ja: "この設計に合わせて、適用基準を切り替えました。", en: "The profile has been changed to suit this design."}
unknown_cells: {ja: "台帳で不明とされている入力は「?」と表示しています。値を入力すると判定します。", en: "An input that the ledger gives as not known is shown as \"?\". Enter its value to get a verdict."}
profile_lacking: {ja: "この設計の適用基準が、このパソコンにありません。{why}", en: "The design's profile is not on this computer. {why}"}
profile_gone: {ja: "適用基準「{asked}」は使えなくなっています。代わりに「{shown}」で照査しています。", en: "The profile {asked} is no longer available. This is checked under {shown} instead."}
structure_gone: {ja: "「{asked}」は「{profile}」の対象外のため、別の設計（{shown}）を表示しています。元の入力は残っています。", en: "{profile} does not cover {asked}, so another design is shown: {shown}. What you typed is kept."}
samples: {ja: "記入例のままの入力が {count} 件あります（斜体）。書き換えるか Enter で確定します。", en: "Inputs still at example values: {count} (in italics). Change each, or confirm it with Enter."}
pick: {ja: "選択してください", en: "Choose…"}
other_key_help: {ja: "空欄にすると、設計から除かれます。", en: "Empty it to take it out of the design."}
sheet_field: {ja: "「ワークシート名」欄", en: "the Worksheet field"}
retry: {ja: "もう一度照査する", en: "Check again"}
results: {ja: "照査結果", en: "Results"}
bad_request: {ja: "要求を読み取れません。ページを再読込みしてください。", en: "The request cannot be read. Reload the page."}
offline: {ja: "yoheki から応答がありません。yoheki serve が動いているか確かめてください。入力は残っています。", en: "yoheki does not answer. See that `yoheki serve` is still running. What you typed is kept."}
file_gone: {ja: "ファイルが変更または移動されています。もう一度選んでください。", en: "The file has been changed or moved. Choose it again."}
title: {ja: "擁壁の照査", en: "Retaining wall check"}
design: {ja: "断面の照査", en: "Sections"}
application: {ja: "申請全体", en: "Application"}
ledger: {ja: "台帳の照査", en: "Ledger"}
other_language: {ja: "English", en: "日本語"}
profile: {ja: "適用基準", en: "Profile"}
structure: {ja: "構造形式", en: "Structure"}
examples: {ja: "記入例", en: "Example"}
open: {ja: "開く", en: "Open"}
save: {ja: "保存", en: "Save"}
clear: {ja: "クリア", en: "Clear"}
undo: {ja: "元に戻す", en: "Undo"}
skip: {ja: "照査結果へ移動", en: "Skip to the results"}
inputs: {ja: "入力", en: "Inputs"}
name: {ja: "名称", en: "Name"}
general: {ja: "全般", en: "General"}
more: {ja: "詳細", en: "More"}
optional: {ja: "必要に応じて入力する項目", en: "Only where they apply"}
other_keys: {ja: "ファイルにあったその他の項目", en: "Other keys"}
add: {ja: "＋ 追加", en: "+ Add another"}
remove: {ja: "「{entry}」を削除", en: "Remove {entry}"}
"yes": {ja: "はい", en: "yes"}
"no": {ja: "いいえ", en: "no"}
has_errors: {ja: "入力に誤りがあります", en: "The input has errors"}
items: {ja: "照査項目", en: "Items"}
compare: {ja: "基準の比較", en: "Compare profiles"}
size: {ja: "寸法の検討", en: "Size"}
figure: {ja: "図", en: "Figure"}
report_html: {ja: "計算書 HTML", en: "Report, HTML"}
report_pdf: {ja: "計算書 PDF", en: "Report, PDF"}
lacks: {ja: "不足している入力:", en: "Needs:"}
size_help: {ja: "入力を 1 つだけ変えて、不適合がなくなる最小の値（間隔は最大の値）を探します。", en: "Vary one input, and find the least value (of a spacing, the greatest) at which nothing fails."}
vary: {ja: "変える入力", en: "Input to vary"}
find: {ja: "探す", en: "Find"}
apply: {ja: "この値にする", en: "Use this value"}
busy: {ja: "計算しています…", en: "Working…"}
drop: {ja: "台帳（CSV、xlsx、xls、ods、JSON Lines）をここにドロップするか、ファイルを選んでください。ファイルは保存されません。", en: "Drop a ledger here (CSV, xlsx, xls, ods or JSON Lines), or choose one. It is not kept."}
choose: {ja: "台帳を選ぶ", en: "Choose a ledger"}
sheet: {ja: "ワークシート名（複数ある場合）", en: "Worksheet, if there are several"}
workbook: {ja: "照査結果を保存（Excel）", en: "Save the result workbook"}
open_wall: {ja: "開く", en: "Open"}
earlier_steps: {ja: "設計条件と、ここまでの計算", en: "The conditions and earlier steps"}
mapping: {ja: 列と値の読み替え, en: What the columns and words mean}
pick_column: {ja: "列「{header}」", en: "Column {header}"}
pick_word: {ja: "列「{header}」の「{word}」", en: "\"{word}\" under {header}"}
unsettled: {ja: （未設定）, en: (not settled)}
ignore: {ja: 照査に使わない, en: Ignore this column}
save_mapping: {ja: 読み替えを保存, en: Save the mapping}
more_failures: {ja: "ほか {count} 件の不適合", en: "and {count} more that fail"}

# An application
section_name: {ja: "断面 {number}", en: "Section {number}"}
copy_name: {ja: "{name} の複製", en: "Copy of {name}"}
unnamed: {ja: （名称なし）, en: (no name)}
add_section: {ja: 追加, en: Add}
copy_section: {ja: 複製, en: Copy}
move_up: {ja: 上へ, en: Up}
move_down: {ja: 下へ, en: Down}
remove_section: {ja: 削除, en: Remove}
too_many_sections: {ja: "1 件の申請に入れられる断面は {limit} 件までです。申請を分けてください。", en: "An application takes at most {limit} sections. Split it."}
paste_sections: {ja: Excel の表を貼り付けて断面を追加, en: Paste a table from Excel to add sections}
paste_points: {ja: Excel の 2 列（x、y）を貼り付けられます, en: "Two columns (x, y) can be pasted from Excel"}
section_has_errors: {ja: "断面「{name}」の入力に誤りがあります。", en: "The section \"{name}\" has errors."}
open_count: {ja: "未了 {count}", en: "{count} open"}
own_profile: {ja: この基準の対象外の断面は、元の基準のまま照査しています。, en: Sections that this profile does not cover stay under their own.}
common: {ja: 共通条件, en: Common inputs}
common_help: {ja: ここに入力した値は、その欄が空欄のすべての断面に使われます。, en: A value given here holds for every section that leaves its field empty.}
common_value: {ja: "共通 {value}", en: "common {value}"}
share: {ja: 共通条件にする, en: Share with all sections}
link: {ja: 断面から求める, en: Take from the section}
link_help: {ja: 寸法と荷重を、選んだ断面の計算から求めます。, en: Its dimensions and loads come from that section's own calculation.}
claims_help: {ja: 申請の計算書の値を、記載どおりの桁数で入力してください。判定には影響しません。, en: "Type the applicant's figures, to the digits that they print. They do not change the verdict."}
unread_claim: {ja: 数値として読めません, en: cannot be read}
earliest: {ja: （起点）, en: (earliest)}
needs_name: {ja: 判断を記録するには、画面上部に審査者の氏名を入力してください。, en: "To record a decision, enter your name at the top of the page."}
undecide: {ja: 取消, en: Withdraw}
drop_decisions: {ja: 記録をすべて削除, en: Drop all decisions}
points_help: {ja: 所見を入力し、判断を選んでください。不適合と判定不能の項目は、確認済みか免除にしない限り、指摘事項に載ります。, en: "Type a remark and choose a decision. Items that fail or are unknown go into the letter unless they are confirmed or waived."}
application_name: {ja: 申請の名称, en: Name of the application}
new_application: {ja: 新しい申請, en: New application}
example_application: {ja: 申請の記入例, en: Example application}
recent: {ja: 最近の申請を開く, en: Recent applications}
resubmit: {ja: 再提出を読み込む, en: Open a resubmission}
not_adopted: {ja: 再提出のファイルにあった記録は取り込まず、この画面の記録を引き継ぎました。, en: "Those are not taken over: the decisions made here stand."}
forget_previous: {ja: 比較をやめる, en: Stop comparing}
letter_docx: {ja: 指摘事項 Word, en: "Letter, Word"}
letter_pdf: {ja: 指摘事項 PDF, en: "Letter, PDF"}
checklist: {ja: チェックリスト Excel, en: "Check list, Excel"}
whole_report_pdf: {ja: 全体の計算書 PDF, en: "Whole report, PDF"}
whole_report_html: {ja: 全体の計算書 HTML, en: "Whole report, HTML"}
