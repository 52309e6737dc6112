# Faults in a profile, for its author.

# Finding a profile
no_folder:
  ja: "YOHEKI_RULES に指定されたこのフォルダーがありません。環境変数の値を確認してください。"
  en: "YOHEKI_RULES names this, but there is no such folder. Correct the variable."
unknown_profile:
  ja: "基準「{name}」が見つかりません。{hint}ID（{known}）か、基準のファイルまたはフォルダーを指定してください。"
  en: "There is no profile \"{name}\".{hint} Give an id ({known}), or the path of a profile file or folder."
extends_cycle:
  ja: "{name} をたどると元の基準に戻ります。いずれかの extends を修正してください。"
  en: "Extending {name} leads back to this profile. Change one of the `extends` lines."
too_many_files:
  ja: "YAML ファイルが上限の {limit} 個を超えています。profile.yaml は専用のフォルダーに置いてください。"
  en: "The folder has more than {limit} YAML files. Keep profile.yaml in a folder of its own."
saved_as_text:
  ja: "ファイル名の末尾に .txt が付いているため読み込めません。{name} に名前を変えてください（メモ帳では、ファイルの種類を「すべてのファイル」にして保存します）。"
  en: "This file is not read, since its name ends in .txt. Rename it to {name}; in Notepad, save with the type \"All files\"."

# The shape of a file
required:
  ja: "必須のキーです。追加してください。"
  en: "This key is required. Add it."
header_only:
  ja: "このキーは profile.yaml にだけ書けます。そちらへ移してください。"
  en: "This key belongs in profile.yaml. Move it there."
unknown_key:
  ja: "キー「{name}」はここでは使えません。{hint}修正するか削除してください。"
  en: "The key {name} is not known here.{hint} Correct it or remove it."
after_comma:
  ja: "「{text}」がキーとして読まれました。{{ }} の中ではカンマが区切りになります。カンマを含む文や式は引用符 \" で囲み、数値にはカンマを使わないでください。"
  en: "\"{text}\" was read as a key, since a comma ends a value inside {{ }}. Quote a text or formula that has a comma, and write numbers without one."
tight_colon:
  ja: "「{text}」がキーとして読まれました。キーの後には、半角のコロンと空白を書いてください。"
  en: "\"{text}\" was read as a key. Put a plain colon and a space after a key."
not_among:
  ja: "「{value}」は選択肢にありません。次のいずれかを指定してください: {known}"
  en: "\"{value}\" is not among the choices. Choose one of: {known}."
expected_object:
  ja: "ここには「キー: 値」の組を書いてください。"
  en: "Write `key: value` pairs here."
expected_array:
  ja: "ここには [a, b] のようなリストを書いてください。"
  en: "Write a list here, as in [a, b]."
expected_scalar:
  ja: "ここには値を 1 つ書いてください。括弧やコロンを含む場合は引用符で囲みます。"
  en: "Write one value here. Put it in quotes if it has brackets or a colon."
bad_name:
  ja: "「{name}」はここでは使えません。名前は半角英字で始め、英数字と _ を . でつないで書きます。order は 0～999 の整数です。"
  en: "\"{name}\" cannot be used here. Begin a name with a letter and use only letters, digits, _ and dots; an `order` is 0 to 999."
empty:
  ja: "内容がありません。記入するか削除してください。"
  en: "This is empty. Fill it in or remove it."
unknown_structure:
  ja: "構造形式「{name}」は定義されていません。{hint}名前を修正してください。"
  en: "No structure is called {name}.{hint} Correct the name."

# Entries
two_definitions:
  ja: "{first} と {second} は同時に書けません。どちらかを削除してください。"
  en: "An entry cannot have both `{first}` and `{second}`. Remove one."
no_definition:
  ja: "定義がなく、置き換える同名の項目もありません。{hint}名前を修正するか、value、formula、require などを追加してください。"
  en: "This defines nothing and amends no earlier entry.{hint} Correct its name, or add a `value`, `formula`, `require` or the like."
defined_twice:
  ja: "同じ基準の {place} でも定義されています。どちらかを削除するか、structures で対象を分けてください。"
  en: "The same profile also defines this at {place}. Remove one, or tell them apart with `structures`."
other_kind:
  ja: "{place} の {old} を、種類の異なる {new} で置き換えることはできません。別の名前を付けてください。"
  en: "A `{new}` cannot replace the `{old}` at {place}. Give it another name."
stray:
  ja: "{name} は {definition} と一緒には使えません。削除してください。"
  en: "`{name}` means nothing beside `{definition}`. Remove it."
no_clause:
  ja: "根拠がありません。clause に根拠条項を書くか、assumed に仮定の理由を書いてください。"
  en: "This has no source. Cite its `clause`, or give the reason under `assumed`."
misspelt:
  ja: "どの照査にも使われていません。{name} を置き換えるつもりであれば名前を直し、不要であれば削除してください。"
  en: "No check uses this. If it is meant to replace {name}, mend its name; otherwise remove it."
names_a_check:
  ja: "{name} は照査項目の名前なので、ここに書いた値は使われません。変えたい規定値の名前を yoheki rules show {name} で調べてください。"
  en: "{name} is a check, so a value of this name changes nothing. Find the name of its limit with `yoheki rules show {name}`."
idle:
  ja: "{place} の {name} は、どの照査にも使われていません。既存の項目を置き換えるつもりであれば、名前を確認してください。"
  en: "No check uses {name} at {place}. If it is meant to replace an entry, check its name."
not_replaced:
  ja: "{place} の {name} は、この基準独自の項目として扱われ、どの照査にも使われていません。同じ名前の組込みの項目を置き換えるには、replaces: true を加えてください。"
  en: "{name} at {place} counts as this profile's own, and no check uses it. To replace the built-in rule of that name, add `replaces: true`."
value_not_literal:
  ja: "value に書けるのは定数だけです。他の名前を使う場合は formula にしてください。"
  en: "A `value` is a constant. Use `formula` to refer to other names."
case_after_last:
  ja: "when のない場合分けは最後にだけ書けます。when を追加するか、最後へ移してください。"
  en: "Only the last case may leave out `when`. Add a `when`, or move this case to the end."
case_outcome:
  ja: "各場合には、then か、unknown・needs のどちらか一方を書いてください。"
  en: "Give each case either a `then`, or an `unknown` or `needs`, but not both."

# Names
unknown_name:
  ja: "名前「{name}」は定義されていません。{hint}名前を修正するか、定義を追加してください。"
  en: "Nothing is called {name}.{hint} Correct the name or define it."
other_structures:
  ja: "「{name}」があるのは一部の構造形式（{structures}）だけです。この規定かファイルに structures: [...] を書いて、対象を絞ってください。"
  en: "Only some structures have {name}: {structures}. Confine this rule or its file with `structures: [...]`."
unquoted_word:
  ja: "区分名は \"{word}\" のように引用符で囲んでください。"
  en: "Put a category in quotes, as in \"{word}\"."
not_a_quantity:
  ja: "{name} は表またはグループの名前です。その中の値か、表の列を「表.列(キー)」の形で指定してください。"
  en: "{name} is a table or a group. Name a quantity in it, or look up a column as table.column(key)."
not_a_table:
  ja: "{name} は表ではありません。表は「表.列(キー)」の形で参照してください。"
  en: "{name} is not a table. Look one up as table.column(key)."
not_an_input:
  ja: "{name} は入力ではありません。入力またはそのグループの名前を指定してください。"
  en: "{name} is not an input. Name an input or a group of inputs."
cycle:
  ja: "定義が循環しています: {names}。いずれかの参照を取り除いてください。"
  en: "These depend on one another in a circle: {names}. Remove one of the references."
chain_too_long:
  ja: "定義の連鎖が上限の {limit} 段を超えています。途中の式をまとめてください。"
  en: "More than {limit} quantities wait on one another. Merge some of the steps."

# Blocks
unknown_block:
  ja: "ブロック「{name}」は定義されていません。{hint}名前を修正するか、blocks に追加してください。"
  en: "No block is called {name}.{hint} Correct the name, or define it under `blocks`."
not_in_block:
  ja: "このブロックに「{name}」はありません。{hint}with の名前を修正してください。"
  en: "The block has no {name}.{hint} Correct the name under `with`."
bad_binding:
  ja: "{place} の with が指す「{name}」は定義されていません。名前を修正してください。"
  en: "The `with` at {place} names {name}, which is not defined. Correct the name."
unbound:
  ja: "{name}（{place}）に値が与えられていません。ブロックを配置する箇所の with で与えるか、基準で定義してください。"
  en: "{name} ({place}) has no value. Bind it under `with` where the block is placed, or define it in the profile."
too_many_entries:
  ja: "ブロックを展開すると項目が上限の {limit:,} 個を超えます。配置の数や入れ子を減らしてください。"
  en: "With its blocks placed, the profile has more than {limit:,} entries. Place or nest fewer blocks."

# Expressions
syntax:
  ja: "式「{text}」を読めません。括弧と演算子を確認してください（積は *、等号は == と書きます）。"
  en: "The expression \"{text}\" cannot be read. Check its brackets and operators: a product needs *, and equality is ==."
too_long:
  ja: "式が上限の {limit} 文字を超えています。一部に名前を付けて分けてください。"
  en: "The expression is longer than {limit} characters. Give part of it a name of its own."
too_many_operations:
  ja: "式の演算の数が上限の {limit} 個を超えています。一部に名前を付けて分けてください。"
  en: "The expression has more than {limit} operations. Give part of it a name of its own."
not_allowed:
  ja: "「{text}」は式に使えません。数値、名前、+ - * / ^ と関数で書き、場合分けには cases を使ってください。"
  en: "\"{text}\" is not allowed in a formula. Use numbers, names, + - * / ^ and functions, and `cases` for a choice."
unknown_function:
  ja: "関数「{name}」はありません。{hint}次の関数を使ってください: {known}"
  en: "There is no function {name}.{hint} Use one of: {known}."
arguments:
  ja: "{name} の引数の数が違います。{count} 個指定してください。"
  en: "{name} has the wrong number of arguments. Give it {count}."
lookup_in_formula:
  ja: "表の参照 {name} は計算式の途中に書けません。参照に名前を付け、その名前を使ってください。"
  en: "The look-up {name} cannot be part of a formula. Give it a name of its own and use that."
wrong_kind:
  ja: "{expected}が必要な箇所に{found}が書かれています。式を修正してください。"
  en: "This needs {expected} but is {found}. Correct the expression."
kind_number: {ja: 数値, en: a number}
kind_truth: {ja: 条件, en: a condition}
kind_word: {ja: 区分名, en: a category}

# Units
no_unit: {ja: 無次元, en: no unit}
units_differ:
  ja: "単位が一致しません（{first} と {second}）。式を修正するか、0.5 m のように数値に単位を付けてください。"
  en: "The units differ: {first} and {second}. Correct the expression, or give a number its unit, as in 0.5 m."
declared_unit:
  ja: "unit は {declared} ですが、式の単位は {found} です。どちらかを修正してください。"
  en: "The `unit` is {declared}, but the expression gives {found}. Correct one of them."
function_unit:
  ja: "{name} の引数の単位は {expected} でなければなりません。引数を修正してください（角度は 45° のように書きます）。"
  en: "The argument of {name} must have this unit: {expected}. Correct it; an angle is written as in 45°."
power_of_unit:
  ja: "「{text}」の後のべき乗は意味が曖昧です。({text})^2 のように括弧で囲むか、m2 のように書いてください。"
  en: "A power after \"{text}\" is ambiguous. Write ({text})^2, or put the power in the unit, as in m2."

# Tables
row_length:
  ja: "表の {row} 行目の値の数が違います。キーと列を合わせて {count} 個書いてください。"
  en: "Row {row} has the wrong number of cells. Give it {count}: the keys, then the columns."
rows_overlap:
  ja: "表の {first} 行目と {second} 行目の条件が重なっています。境界の < と <= を確認してください。"
  en: "Rows {first} and {second} overlap. Check < and <= where they meet."
bad_interval:
  ja: "「{text}」は区間として読めません。2 < H <= 5、H > 5、数値、any のいずれかの形で書いてください。"
  en: "\"{text}\" is not an interval. Write it as in 2 < H <= 5 or H > 5, as a number, or as `any`."
not_a_number:
  ja: "「{text}」は数値ではありません。単位を付けずに数値を書いてください（区分名の列には category: true を指定します）。"
  en: "\"{text}\" is not a number. Write a number without a unit; a column of words needs `category: true`."
cannot_interpolate:
  ja: "この表は補間できません。キーを数値 1 つにして昇順に並べ、列も数値だけにしてください。"
  en: "This table cannot be interpolated. Give it one key of rising numbers, and only columns of numbers."

# Axes
bad_range:
  ja: "軸の範囲が正しくありません。from <= to、step > 0 とし、分割数を {limit} 以下にしてください。"
  en: "The range is not usable. Make `from` at most `to` and `step` positive, with at most {limit} steps."
not_an_axis:
  ja: "{name} は軸ではありません。over には axis で定義した名前を指定してください。"
  en: "{name} is not an axis. Give `over` a name that is defined by `axis`."
not_an_extreme:
  ja: "{name} は最大値・最小値ではありません。at には max または min で定義した名前を指定してください。"
  en: "{name} is not a maximum or minimum. Give `at` a name that is defined by `max` or `min`."
axis_left:
  ja: "この値は軸 {names} に沿って変化します。先に max、min、sum のいずれかで 1 つの値にしてください。"
  en: "This still varies along {names}. Reduce it first with `max`, `min` or `sum`."
too_many_axes:
  ja: "同時に使える軸は {limit} 本までです。先にいずれかを max、min、sum で集約してください。"
  en: "At most {limit} axes can vary at once. Reduce one first with `max`, `min` or `sum`."
nested_list:
  ja: "リストの中にリストは置けません。別の名前のリストにしてください。"
  en: "A list cannot lie within a list. Give it a name of its own."

# Drawings
too_few_points:
  ja: "この図形には {count} 点以上が必要です。points に点を足してください。"
  en: "This shape needs at least {count} points. Add to `points`."
not_a_point:
  ja: "点は [x, y] の形で書いてください。カンマを含む式は引用符で囲みます。"
  en: "Write a point as [x, y]. Put quotes around an expression that holds a comma."
not_a_line:
  ja: "「{name}」は折れ線の入力ではありません。form: line の入力を指定してください。"
  en: "\"{name}\" is not a polyline. Name an input with form: line."

# Kernels
kernel_needs:
  ja: "using に次の項目を足してください: {names}"
  en: "Add these to `using`: {names}."
not_a_kernel:
  ja: "ここには、対応する kernel で定義した名前を指定してください。"
  en: "Name a quantity that the fitting kernel defines here."
not_by_layer:
  ja: "スライスで pick できるのは、地層ごとの値だけです。"
  en: "Only a value of each layer can be picked at slices."

# Editions and ids
ambiguous_profile:
  ja: "ID が {name} の基準が 2 つあります（{first} と {second}）。一方の id を変えるか、パスで指定してください。"
  en: "Two profiles have the id {name}: {first} and {second}. Change one's id, or name it by its path."
not_a_date:
  ja: "「{text}」は日付として読めません。2026-04-01 のように書いてください。"
  en: "\"{text}\" is not a date. Write it as in 2026-04-01."
unknown_edition:
  ja: "{name} に {date} 施行の版はありません（ある版: {known}）。その日に有効な版を使うには --as-of を指定してください。"
  en: "{name} has no edition of {date} (it has: {known}). For the one in force on a day, use --as-of."
not_yet_in_force:
  ja: "{name} には {date} の時点で有効な版がありません（ある版: {known}）。それ以降の日付を指定してください。"
  en: "No edition of {name} was in force on {date} (it has: {known}). Give a later day."
bad_edition:
  ja: "改正版の名前は施行日です。profile.yaml の edition より後の、重複しない日付（例: 2027-04-01.yaml）にしてください。"
  en: "A later edition is named by the day it takes effect, as in 2027-04-01.yaml. Give it a day of its own, after the edition in profile.yaml."
undated:
  ja: "この基準の版には施行日がないため、{date} に有効であったかは確認していません。"
  en: "This edition of the profile has no date, so it is not known to have been in force on {date}."
too_large:
  ja: "べき乗が大きすぎて計算できません。指数を見直してください。"
  en: "This power is too large to evaluate. Check its exponent."

# The laws of a pass
bad_worse:
  ja: "worse には、数値なら higher か lower、はい・いいえの入力なら true か false、選択肢なら有利な順に並べたリスト、向きがなければ neither を書いてください。"
  en: "`worse` is higher or lower for a number, true or false for a flag, a list from best to worst for choices, or else neither."
not_a_declaration:
  ja: "{name} は、はい・いいえの入力ではありません。unless_shown には form: flag の入力を指定してください。"
  en: "{name} is not a yes-or-no input. Name one with `form: flag` in `unless_shown`."
unread_label: {ja: 計算に反映されていない条件, en: Conditions that no calculation took}
unread_remedy:
  ja: "安全に関わる条件のため、その影響を確かめるまでは適合としません。この条件を扱える基準や構造形式で判定するか、別に検討してください。"
  en: "That bears on safety, so the design does not pass until its effect is shown. Check it under a profile or structure that has a method for it, or study it separately."
no_hazard:
  ja: "入力 {name} には hazard の宣言がありません。hazard: load などを加えてください。"
  en: "The input {name} declares no hazard. Add one, such as hazard: load."
sum_over_what:
  ja: "sum には、軸を示す over か、集まりを示す of が必要です。"
  en: "A sum needs `over` an axis, or `of` a collection."
no_members:
  ja: "{name} の下に配置されたブロックがありません。名前を確かめるか、{name}.名前 として配置してください。"
  en: "No block is placed under {name}. Check the name, or place one as {name}.NAME."
not_a_list:
  ja: "{name} はリストの入力ではありません。ブロックの over には、form: list の入力を指定してください。"
  en: "{name} is not a list. A block is placed `over` an input with `form: list`."
long_away:
  ja: "要素ごとに有無を調べるリストは {limit} 件までです。そのリストの max を {limit} 以下にしてください。"
  en: "A list whose entries can each be away has at most {limit}. Give that list a `max` of {limit} or less."
other_than_parent:
  ja: "置き換える前の規定は「{expected}」ですが、この定義は「{found}」です。同じ単位・種類の値にしてください。"
  en: "The rule that this replaces is in {expected}, but this is in {found}. Give it the same unit or kind."
csv_missing:
  ja: "{file} がありません。表の CSV ファイルは、この規定のファイルと同じフォルダーかその下に置いてください。"
  en: "There is no {file}. Put the table's CSV file beside this file, or in a folder below it."
csv_broken:
  ja: "{file} を CSV として読めません（{cause}）。表計算ソフトから保存し直してください。"
  en: "{file} cannot be read as CSV ({cause}). Save it again from the spreadsheet."
csv_empty:
  ja: "{file} に行がありません。1 行目に見出しを、2 行目から表の行を書いてください。"
  en: "{file} has no rows. Write the headings in its first row, and the table's rows below."
csv_column:
  ja: "{file} の 1 行目に、{name} の列がちょうど 1 つ必要です（見出し: {found}）。見出しをその名前にするか、表の見出しに同じ label を付けてください。"
  en: "The first row of {file} needs exactly one column for {name}, and has: {found}. Head it with that name, or give the table's heading that `label`."
csv_unit:
  ja: "{file} の見出し「{name}」の単位が、表の unit と違います。どちらかに合わせてください。"
  en: "In {file}, the unit of the heading {name} is not the table's `unit`. Make them agree."
not_a_pack:
  ja: "基準をまとめたファイルとして読めません。{header} を 1 つ含む ZIP ファイルが必要です。`yoheki rules pack` で作り直してください。"
  en: "This is not a packed profile, which is a ZIP file with one {header}. Make it again with `yoheki rules pack`."
other_digest:
  ja: "{name} には、照合番号が {wanted} の版がありません（現在は {found}）。この基準、継承元又はプログラムの計算式が変わっています。変更を確かめてから、照合番号を改めてください。"
  en: "No edition of {name} has the digest {wanted}; today's is {found}. The profile, a parent or the program's formulas have changed. Review the change, then update the pin."
no_such_column:
  ja: "beside には、1 から {count} までの列の番号を書いてください。"
  en: "`beside` takes the number of a column, from 1 to {count}."
