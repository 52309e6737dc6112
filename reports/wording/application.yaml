# An application: its sections, the decisions on it, and a resubmission.

# Faults
not_a_list: {ja: "1 件ごとに「- 」で始まるリストにしてください。空の項目は削除してください。", en: "Write a list with an entry for each, beginning with `- `. Remove any empty entry."}
stray_key: {ja: "申請の直下には書けません。{hint}入力は、各断面か common の下に書いてください。", en: "This does not go at the top of an application.{hint} Inputs go in a section or under `common`."}
count: {ja: "断面が {count} 件あります。1 件から {limit} 件までにしてください。多い場合は、申請を分けてください。", en: "There are {count} sections. Give from 1 to {limit}, and split a larger application."}
same_name: {ja: "「{name}」という名称の断面が複数あります。断面ごとに別の名称を付けてください。", en: "Several sections are named \"{name}\". Give each its own name."}
no_such_section: {ja: "「{name}」という断面はありません。次のいずれかを指定してください: {known}", en: "There is no section \"{name}\". Choose one of: {known}."}
which_section: {ja: "断面が複数ある申請です。--section で断面を指定してください: {known}", en: "This is an application. Name one of its sections with --section: {known}."}
circle: {ja: 上段の指定が、この断面自身に戻ってきます。上下の関係を見直してください。, en: This leads back to the section itself. Check which wall stands above which.}
faulty_supplier: {ja: "断面「{name}」の入力に誤りがあるため、その値を使えません。先にその断面を直してください。", en: "The section \"{name}\" has errors, so its values cannot be used. Mend that one first."}
typed_twice: {ja: "「{label}」は、指定した断面から求めます。入力した値を削除してください。", en: "\"{label}\" comes from the section that is named. Remove the value that was typed."}
bad_decision: {ja: "審査の記録には {required} が必要です。使えるキー: {known}", en: "A decision needs {required}. Its keys are: {known}."}
no_such_point: {ja: "断面「{section}」には、判断の対象となる項目「{name}」がありません。対象となる項目: {known}", en: "The section \"{section}\" has no item \"{name}\" to decide. It has: {known}."}
not_an_application: {ja: 審査の記録は申請のファイルに残します。この設計を sections の下に書いてください。, en: Decisions are kept in an application. Put this design under `sections`.}
not_rewritable: {ja: このファイルの書き方では、審査の記録だけを書き換えられません。別名（アンカー）や文書の終わりの記号を除いてください。, en: "The decisions cannot be rewritten by themselves in this file. Remove its anchors or end-of-document marks."}
decide_needs: {ja: "--section、--item、--as、--by を指定するか、--drop または --from を指定してください。", en: "Give --section, --item, --as and --by; or --drop; or --from."}
not_a_table: {ja: "見出しの行と、断面の行（{limit} 行まで）を、表計算ソフトからコピーして貼り付けてください。", en: "Paste from a spreadsheet a row of headers, and up to {limit} rows of sections."}
no_header: {ja: "{row} 行目に、見出しがないか、見出しが重複する列があります。列ごとに別の見出しを付けてください。", en: "Row {row} has a column with no header, or with the header of another. Give each column its own."}
unknown_header: {ja: "列「{header}」は、入力の名称として読めません。{hint}見出しを入力欄の名称に直すか、その列を除いて貼り付けてください。", en: "The column \"{header}\" names no input.{hint} Head it with a field's label, or leave it out."}
not_covered: {ja: "「{structure}」は「{profile}」の対象外です。", en: "{profile} does not cover \"{structure}\"."}
template_key: {ja: "様式に、この項目はありません。使える項目: {known}", en: "The letter has no such part. It has: {known}."}
template_blank: {ja: "{{{blank}}} は、ここでは使えません。使える差込み: {known}", en: "{{{blank}}} cannot be used here. These can: {known}."}

# Commands
about_decide: {ja: "申請の照査項目について、審査の判断を記録します。", en: "Record a reviewer's decision on an item of an application."}
argument: {ja: "申請のファイル。", en: "The application's file."}
option_section: {ja: "申請のうち、対象とする断面の名称か番号。", en: "Of an application, the section's name or number."}
option_item: {ja: "照査項目の ID か名称。", en: "The item's id or label."}
option_as: {ja: "判断。確認済み（confirmed）、補正指示（correction）、免除（waived）。", en: "The decision: confirmed, correction (sent back) or waived."}
option_remark: {ja: "所見。補正指示では、指摘事項に載ります。", en: "A remark. That on a correction goes into the letter."}
option_by: {ja: "審査者の氏名。", en: "The reviewer's name."}
option_date: {ja: "判断した日。省略時は今日。", en: "The day of the decision; by default today."}
option_drop: {ja: "記録を削除します。--section、--item、--by で絞り込めます。", en: "Drop the decisions, or those of --section, --item and --by."}
option_from: {ja: "記録を、前回の申請のファイルにあるものに置き換えます。", en: "Replace the decisions with those in the previous submission's file."}
option_corrections: {ja: "指摘事項を書き出すファイル（.docx、.pdf）。", en: "Write the letter of corrections: .docx or .pdf."}
option_letter: {ja: "指摘事項の文面を置き換える様式（YAML）。", en: "A template (YAML) that replaces the letter's wording."}
option_checklist: {ja: "チェックリストを書き出すファイル（.xlsx）。", en: "Write the check list: .xlsx."}
option_previous: {ja: "前回の申請のファイル。変更点と、指摘事項への対応を示します。", en: "The previous submission, to show what changed and which points are met."}
recorded: {ja: "記録しました: {section} {item}: {decision}", en: "Recorded: {section}, {item}: {decision}."}
kept: {ja: "ファイルにある審査の記録は {count} 件になりました。", en: "The file now holds {count} decision(s)."}

# A wall whose height runs
run: {ja: "{spans} の区間を {count} 断面で照査しました。計算は、最も不利な位置（{worst}）について示します。", en: "The run of {spans} was checked at {count} stations. The working is of the worst: {worst}."}
at_station: {ja: "最も不利な位置（{where}）によります。", en: "It is worst at: {where}."}
elsewhere: {ja: "別の位置で不利となる項目（{where}）", en: "Items that are worse elsewhere ({where})"}

# Decisions
confirmed: {ja: 確認済み, en: confirmed}
correction: {ja: 補正指示, en: sent back}
waived: {ja: 免除, en: waived}
undecided: {ja: 未処理, en: open}
lapsed: {ja: "失効（{decision}）", en: "lapsed ({decision})"}
met: {ja: 是正済み, en: now met}
lapsed_why: {ja: 判断の後に、この項目のもとになる入力か規定が変わりました。, en: An input or rule that this item rests on has changed since.}
was: {ja: "判断時: {figures}", en: "Then: {figures}"}
gone: {ja: 現在はない断面・項目, en: A section or item that is there no longer}
holds: {ja: "このファイルには、次の審査者の記録があります: {people}", en: "This file holds decisions by: {people}."}
person: {ja: "{name}（{count} 件）", en: "{name} ({count})"}
how_to_drop: {ja: 削除するには yoheki decide --drop を使います。, en: "`yoheki decide --drop` drops them."}

# Tables
sections: {ja: 断面の一覧, en: Sections}
section: {ja: 断面, en: Section}
section_title: {ja: "断面 {number}  {name}", en: "Section {number}  {name}"}
by_items: {ja: 断面別の照査結果, en: Sections by items}
by_items_note: {ja: 数値は検定比で、荷重ケースのうち最も不利なものです。, en: "A figure is a utilization, in the worst load case."}
open_count: {ja: 未了の項目, en: Still open}
open_points: {ja: "未了の項目（{count} 件）", en: "Still open ({count})"}
none_open: {ja: 未了の項目はありません。, en: Nothing is still open.}
decisions: {ja: 審査の記録, en: Decisions}
decisions_note: {ja: 審査の判断は、計算による判定を変えません。, en: A decision does not change what was computed.}
computed: {ja: 計算による判定, en: Computed}
figures: {ja: 計算値と基準値, en: Value and limit}
decision: {ja: 審査の判断, en: Decision}
remark: {ja: 所見, en: Remark}
by: {ja: 審査者, en: By}
date: {ja: 日付, en: Date}
reason: {ja: 内容, en: Reason}
tally: {ja: "断面 {count}: 適合 {met}、不適合 {fail}、判定不能 {incomplete}。未了の項目 {open} 件", en: "{count} section(s): {met} pass, {fail} fail, {incomplete} incomplete. {open} item(s) still open"}
checklist: {ja: チェックリスト, en: Check list}

# A resubmission
resubmission: {ja: 前回の申請からの変更, en: Changes since the previous submission}
answers: {ja: 指摘事項への対応, en: The points raised}
dropped: {ja: 対象外に変更（理由を確認）, en: no longer applies; see why}
mixed_profiles:
  ja: "次の断面は、ほかの断面と異なる基準で照査しています。その基準でよいことを確かめてください: {names}"
  en: "These sections are checked under another profile than the rest. Confirm that it is the right one: {names}."
other_profile: {ja: "断面「{name}」は別の基準で照査されているため、その判定は使えません。同じ基準にしてください。", en: "The section \"{name}\" is checked under another profile, so its verdict cannot serve. Give it the same one."}
ticked: {ja: "申請では、「{label}」は入力せず、その擁壁の断面を指定してください。", en: "In an application, \"{label}\" is not ticked. Name the wall's section instead."}
to_decide: {ja: "判断を要する項目（未了 {count} 件）", en: "Items to decide ({count} still open)"}
unmet: {ja: 未是正, en: not met}
to_see: {ja: 図書で確認, en: see the documents}
before: {ja: 前回, en: Before}
after: {ja: 今回, en: Now}
added: {ja: "追加された断面: {names}", en: "Sections added: {names}"}
removed: {ja: "なくなった断面: {names}", en: "Sections removed: {names}"}
unchanged: {ja: 入力に変更はありません。, en: No input has changed.}
new_points: {ja: 新たな指摘事項, en: New points}
