# The rule author's commands.

# Help
about: {ja: "基準の作成者向けのコマンド。", en: "Write, test and compare profiles."}
about_new: {ja: "新しい基準のフォルダーを、テスト付きで作成します。", en: "Start a profile folder with a test."}
about_lint: {ja: "基準の誤りをすべて、場所と直し方とともに表示します。", en: "Report every fault of a profile, with its place and remedy."}
about_test: {ja: "基準の tests フォルダーのテストを実行します。", en: "Run the tests in a profile's tests folder."}
about_show: {ja: "規定の内容と、どの基準の何行目によるかを表示します。", en: "Show a rule as resolved, and the profile and line that it comes from."}
about_diff: {ja: "2 つの基準の違いと、判定が変わる擁壁を表示します。", en: "List what differs between two profiles, and the walls that it would change."}
about_coverage: {ja: "条項対応表を集計とともに表示します。", en: "Print the clause map with its totals."}
about_schema: {ja: "エディターの補完に使う JSON Schema を書き出します。", en: "Write JSON Schemas for an editor to complete rule files and designs."}
argument_id: {ja: "新しい基準の ID。フォルダーの名前にもなります。", en: "The new profile's id, which is also its folder's name."}
argument_name:
  ja: "規定の名前。名前の一部（limits など）や名称の一部（滑動など）を指定すると一覧を表示します。省略時はすべての一覧。"
  en: "A rule's name. Part of a name or of a label, such as limits, lists those that have it; none lists all."
argument_before: {ja: "変更前の基準。ID、ID@施行日、またはパス。", en: "The profile before: an id, id@date or a path."}
argument_after: {ja: "変更後の基準。--profile でも指定できます。", en: "The profile after. --profile may give it instead."}
option_after: {ja: "変更後の基準。", en: "The profile after."}
option_extends: {ja: "継承する基準。省略時は national。", en: "The profile to build on; national by default."}
option_parent: {ja: "--extends と同じ。", en: "The same as --extends."}
option_folder: {ja: "書き出すフォルダー。省略時は現在のフォルダー。", en: "The folder to write in; the current one by default."}
option_book: {ja: "基準全体を規定集として書き出すファイル（.html、.pdf）。", en: "Write the whole profile as a rule book: .html or .pdf."}
option_ledger: {ja: "この台帳で、判定が変わる擁壁と原因の規定を調べます。", en: "Also list this ledger's walls whose verdict changes, and the rule that changes each."}
exit_codes: {ja: "終了コード: 0 問題なし、1 問題あり、2 入力や使い方の誤り。", en: "Exit codes: 0 all is well, 1 something was found, 2 bad input or usage."}
two_profiles: {ja: "比較する基準を 2 つ指定してください。", en: "Give two profiles to compare."}

# new
bad_id:
  ja: "ID「{name}」は使えません。英数字で始まり、英数字・ハイフン・下線だけからなる、既存の基準と異なる ID にしてください。"
  en: "\"{name}\" cannot be an id. Use letters, digits, - and _, and no id that a profile has already."
started:
  ja: "{folder} を作成しました。rules.yaml に規定を書き、yoheki rules lint --profile {folder} と yoheki rules test --profile {folder} で確かめてください。"
  en: "Started {folder}. Write your rules in rules.yaml, then run `yoheki rules lint --profile {folder}` and `yoheki rules test --profile {folder}`."

# lint
lint_clean: {ja: "問題は見つかりませんでした。", en: "No faults found."}
lint_faults: {ja: "{count} 件の問題があります。", en: "{count} fault(s)."}
covers_nothing:
  ja: "扱う構造形式がありません。extends で基準を継承するか、covers に構造形式を挙げてください。"
  en: "The profile covers no structure. Extend a profile, or list structures under `covers`."
not_covered:
  ja: "この構造形式は使われていません。profile.yaml の covers に加えてください。"
  en: "This structure is not offered. Add it to `covers` in profile.yaml."
gap:
  ja: "{first} 行目と {second} 行目の間に、どの行にも当たらない値があります。境界の < と <= を確かめるか、値を ~ とした行で埋めてください。"
  en: "Some values fall between rows {first} and {second}. Check < and <= where they meet, or fill the gap with a row of ~."
unused:
  ja: "どの照査にも使われていません。{hint}既存の規定を置き換えるつもりであれば名前を直し、不要であれば削除してください。"
  en: "No check uses this.{hint} If it is meant to replace a rule, mend its name; otherwise use it or remove it."
unplaced:
  ja: "このブロックはどこにも配置されていません。{hint}名前を直すか、block で配置してください。"
  en: "This block is placed nowhere.{hint} Mend its name, or place it with `block`."
stray_category:
  ja: "区分「{word}」の行は、引かれることがありません。次のいずれかに直してください: {known}"
  en: "No look-up can reach the rows for \"{word}\". Change it to one of: {known}."
overruled:
  ja: "この変更は {name} には及びません。継承元の {place} が個別に定めているためです。rules の下に {name} も書いてください。"
  en: "This does not change {name}, which {place} sets on its own. Write {name} under `rules` as well."
misplaced_edition:
  ja: "名前が日付ですが、editions フォルダーの外にあるため、その日を待たずに適用されます。editions へ移すか、名前を変えてください。"
  en: "This is named after a day but lies outside the folder editions, so it applies at once. Move it there, or rename it."
no_label:
  ja: "名称がありません。label: {{ja: …, en: …}} を足してください。"
  en: "This has no label. Add label: {{ja: ..., en: ...}}."
untranslated:
  ja: "日本語と英語の一方がありません。{{ja: …, en: …}} の形で両方を書いてください。"
  en: "This lacks its Japanese or its English translation. Write both, as {{ja: ..., en: ...}}."

# test
test_failed: {ja: "失敗: {name}", en: "FAILED: {name}"}
tests_run: {ja: "テスト {count} 件: 成功 {passed}、失敗 {failed}", en: "{count} test(s): {passed} passed, {failed} failed."}
no_tests:
  ja: "テストがありません。profile.yaml と同じ場所の tests フォルダーに置いてください。"
  en: "There are no tests. Put them in a folder called tests, beside profile.yaml."
all_proven:
  ja: "この基準の照査項目は、すべて適合と不適合の両方がテストされています。"
  en: "Every check of this profile has been seen both to pass and to fail."
unproven:
  ja: "適合と不適合の両方がテストされていない照査項目:"
  en: "Checks that no test has seen both pass and fail:"
never_seen: {ja: "{status} のテストがありません", en: "no test expects {status}"}

# show
unknown_rule:
  ja: "「{name}」という規定はありません。{hint}名前を省略すると一覧を表示します。"
  en: "No rule is called \"{name}\".{hint} Leave out the name to list them all."
for_structures: {ja: "対象: {structures}", en: "For: {structures}"}
written_at: {ja: "記載箇所: {origin}", en: "From {origin}"}
in_block:
  ja: "ブロック: {block}（すべての配置を変えるには、blocks → {block} → rules の下に {name} を書きます）"
  en: "Block: {block} (to change every placement, write {name} under blocks > {block} > rules)"
kind_limit: {ja: 規定値, en: limit}
kind_table: {ja: 表, en: table}
kind_formula: {ja: 式, en: formula}
kind_input: {ja: 入力, en: input}
kind_check: {ja: 照査, en: check}
case: {ja: "{when} のとき {then}", en: "when {when}: {then}"}
when: {ja: 条件, en: when}
then: {ja: そのとき, en: then}
otherwise: {ja: それ以外, en: otherwise}
default: {ja: 既定値, en: default}
absent: {ja: 省略時, en: if left out}
applies: {ja: 適用条件, en: applies when}
requires: {ja: 必須, en: requires}
advises: {ja: 推奨, en: advises}
refuses: {ja: 入力の条件, en: a design must have}
book: {ja: 規定集, en: Rule book}
book_formulas: {ja: 共通の計算式と入力, en: Shared formulas and inputs}
book_reading:
  ja: この基準が用いる規定を、基準自身の規定、継承した規定、共通の計算式の順に載せます。荷重ケースや部材ごとに繰り返す規定は、最初の 1 つの名前で示します。場合分けは、上から順に最初に当てはまるものを採ります。
  en: The rules that this profile uses, its own first, then those that it inherits, then the shared formulas. A rule that is repeated for each load case or member stands once, under its first name. Of several cases, the first that holds is taken.

# diff
changes: {ja: "異なる規定: {count} 件", en: "{count} rule(s) differ."}
impact:
  ja: "台帳 {rows:,} 行のうち、判定が変わるのは {changed:,} 行です（どちらでも入力に誤りのある行: {invalid:,}）。"
  en: "The verdict changes for {changed:,} of {rows:,} rows ({invalid:,} are invalid under both)."
impact_headings: {ja: "行|名称|変更前|変更後|原因の規定|照査項目", en: "Row|Name|Before|After|Rule|Item"}
by_rule: {ja: "規定ごとの件数: {counts}", en: "Walls by rule: {counts}"}
advice: {ja: "（助言）{text}", en: "(advice) {text}"}
internal:
  ja: "{name} は内部用の名前で、今後の版で変更または削除されることがあります。公開されている名前を使うか、式をこの基準に別の名前で書いてください。"
  en: "{name} is internal: a later release may change or remove it. Use a public name, or write the formula in this profile under a name of its own."
kept_apart:
  ja: "組込みの規定にも {name} があります。この基準の {name} とは別に扱い、組込みのものは {other} と呼びます。置き換えるには replaces: true を加え、別のものであれば名前を変えてください。"
  en: "The built-in rules also have a {name}. It is kept apart from this profile's, as {other}. Add `replaces: true` to replace it, or rename yours."
is_public: {ja: "定義を置き換えるときは replaces: true を加えてください。", en: "To give it another definition, add `replaces: true`."}
is_internal: {ja: "内部用の名前です。今後の版で変更または削除されることがあります。", en: "It is internal: a later release may change or remove it."}
undeclared:
  ja: "この入力が危険を表しうるか（hazard: load、water、slope、weakness、duty 又は none）と、不利になる向き（worse）を書いてください。書くまでは、どの計算にも使われなくても、一覧に示されるだけで適合を妨げません。"
  en: "Say whether this input can tell of danger (hazard: load, water, slope, weakness, duty or none) and which way is worse (worse). Until then it is only listed if no calculation takes it, and keeps no design from passing."
retired:
  ja: "この名前は残してありますが、現在はどの規定も参照しません。{why}"
  en: "This name is kept, but no rule reads it any longer. {why}"
if_unread: {ja: "次の入力がどの計算にも使われなかった場合: {keys}", en: "where no calculation took one of {keys}"}
presumes: {ja: 前提（満たさなければ判定不能）, en: "presumes, or else is unknown"}
at_most: {ja: 上限, en: at most}
matches_nothing:
  ja: "「{pattern}」に当たる入力や照査がありません。{hint}"
  en: "No input or item matches \"{pattern}\". {hint}"
plus: {ja: 加算, en: plus}
about_pack:
  ja: "基準のフォルダーを、すべての版を含む 1 つのファイルにまとめます。"
  en: "Pack a profile's folder into one file, with all its editions."
option_pack:
  ja: "書き出す ZIP ファイル。省略時は ID.zip。"
  en: "The ZIP file to write. ID.zip, if left out."
packed:
  ja: "{file} に書き出しました。照合番号は {digest} です。この内容に固定するには、--profile {file}@{digest} とします。"
  en: "Wrote {file}. Its digest is {digest}. To insist on this content, use --profile {file}@{digest}."
built_in_pack:
  ja: "組込みの基準はプログラムに含まれているため、まとめる必要がありません。自分の基準を指定してください。"
  en: "A built-in profile comes with the program, and needs no pack. Name a profile of your own."
parent_by_path:
  ja: "継承元をパスで指定した基準は、まとめると継承元が見つからなくなります。継承元を YOHEKI_RULES のフォルダーに置き、ID で指定してください。"
  en: "A pack could not find a parent that is named by its path. Put the parent in a folder of YOHEKI_RULES, and name it by its id."
unread_file:
  ja: "このファイルは、どこからも読まれていません。規定は .yaml に書き、CSV は表の rows で指定します。参考資料であれば、名前が _ で始まるフォルダーに移してください。"
  en: "Nothing reads this file. Rules go in .yaml files, and a CSV file is named by a table's `rows`. If it is for reference, move it to a folder whose name begins with _."
lint_advice:
  ja: "誤りはありませんが、確かめる点が {count} 件あります。"
  en: "No faults, but {count} point(s) to look at."
to_copy: {ja: "書き換えるには、次を自分の基準に写します:", en: "To change it, copy this into your profile:"}
rests_on: {ja: "基づく規定を定めているファイル:", en: "Files that set what it rests on:"}
used_by: {ja: "使っている規定: {names}", en: "Used by: {names}"}
block_takes: {ja: "受け取る値（with）:", en: "It takes, under `with`:"}
block_includes: {ja: "取り込むブロック: {names}", en: "It includes: {names}"}
block_rules: {ja: "規定: {names}", en: "Its rules: {names}"}
block_placed: {ja: "配置: {names}", en: "It is placed as: {names}"}
kind_block: {ja: ブロック, en: block}
no_symbol:
  ja: 計算書に出る量ですが、記号がありません。symbol を付けてください。
  en: A report can print this quantity, but it has no symbol. Give it a `symbol`.
two_meanings:
  ja: "記号 {symbol} は「{label}」（{name}）にも使われています。別の量には別の記号を付けてください。"
  en: "The symbol {symbol} also stands for {name} ({label}). Give each thing a symbol of its own."
