# The command line.
starter:
  ja: "値は記入例です。実際の設計に書き換えてください。単位を省略した数値は [ ] 内の単位になります。\n照査: yoheki check ファイル名 --profile {profile}"
  en: "The values are an example: replace them with yours. A bare number is in the unit in brackets.\nTo check it: yoheki check FILE --profile {profile}"
starter_short:
  ja: "水位、荷重、地震などの入力の一覧: yoheki new {structure} --profile {profile} --all"
  en: "For water, loads, earthquakes and every other input: yoheki new {structure} --profile {profile} --all"
starter_whole: {ja: "行頭に # のあるキーは、# を外すと使えます。", en: "Remove the # before a key to use it."}
as_above: {ja: 選択肢は上記と同じ, en: choices as above}

# Help
usage: {ja: "使い方:", en: "Usage:"}
about:
  ja: "擁壁や斜面を、行政庁の基準に照らして条項ごとに照査します。"
  en: "Check a retaining wall or slope against a jurisdiction's rules, clause by clause."
about_check:
  ja: "設計 1 件、または複数の断面からなる申請を照査します。"
  en: "Check a design, or an application of several sections."
about_profiles:
  ja: "基準の一覧を、出典・版・対象の構造形式とともに表示します。"
  en: "List the profiles, each with its source, edition and structures."
about_new:
  ja: "説明付きの設計ファイルのひな形を作成します。"
  en: "Write a commented design to start from."
argument_design:
  ja: "設計ファイルまたは申請ファイル（YAML または JSON）。"
  en: "The design or application, a YAML or JSON file."
argument_structure:
  ja: "構造形式。yoheki profiles で確認できます。"
  en: "The kind of structure. `yoheki profiles` lists them."
option_own_profile:
  ja: "適用する基準。ID か名称（yoheki profiles で確認できます）、または基準のファイルかフォルダー。@施行日 を付けると版を固定します。省略時は、設計ファイルの profile。"
  en: "The rules: an id or title (see `yoheki profiles`), or the path of a profile file or folder. Add @DATE to pin an edition. By default, the design's own `profile`."
profile_wins:
  ja: "設計ファイルの profile は {named} ですが、--profile に従い {used} で照査します。"
  en: "The design names the profile {named}, but --profile wins: it is checked under {used}."
option_profile:
  ja: "適用する基準。ID か名称（yoheki profiles で確認できます）、または基準のファイルかフォルダー。@施行日 を付けると版を固定します。"
  en: "The rules: an id or title (see `yoheki profiles`), or the path of a profile file or folder. Add @DATE to pin an edition."
option_only:
  ja: "この基準だけを表示します。ID、または基準のファイルかフォルダー。"
  en: "Show only this one: an id, or the path of a profile file or folder."
option_format:
  ja: "出力形式。省略時は text。JSON は常に UTF-8 です。"
  en: "The form of the output; text by default. JSON is always UTF-8."
option_lang:
  ja: "表示言語。省略時は、日本語環境では日本語、それ以外では英語。"
  en: "The language; by default Japanese in a Japanese locale, else English."
option_all_keys:
  ja: "記入例にない入力も、すべて注釈として書き出します。"
  en: "Also write every other input, commented out."
option_out:
  ja: "書き出すファイル。既存のファイルは上書きしません。省略時は標準出力。"
  en: "The file to write, in place of standard output. An existing file is never overwritten."
option_version:
  ja: "バージョンを表示します。"
  en: "Show the version."
option_help:
  ja: "この説明を表示します。"
  en: "Show this help."
about_audit:
  ja: "既設擁壁の台帳を一括して照査します。"
  en: "Check a ledger of walls."
argument_ledger:
  ja: "台帳。CSV、TSV、xlsx、xls、ods、JSON Lines、または設計ファイルのフォルダー。"
  en: "The ledger: CSV, TSV, xlsx, xls, ods, JSON Lines, or a folder of design files."
option_results:
  ja: "結果を書き出すファイル（.csv、.tsv、.xlsx、.jsonl、.geojson）。繰り返し指定できます。"
  en: "A file for the results: .csv, .tsv, .xlsx, .jsonl or .geojson. May be repeated."
option_items:
  ja: "照査項目を限定します。例: sliding,bearing や normal.*"
  en: "Check only these items, as in sliding,bearing or normal.*"
option_set:
  ja: "台帳にない値を補います。繰り返し指定できます。"
  en: "Fill a value where the ledger lacks it. May be repeated."
option_sheet:
  ja: "このワークシートだけを読み込みます。"
  en: "Read this worksheet alone."
option_item_columns:
  ja: "照査項目ごとの判定の列を追加します。"
  en: "Add a column of statuses for each item."
option_summary:
  ja: "点検リストと集計を書き出すファイル（.html、.pdf）。"
  en: "Write the list of visits and the summary: .html or .pdf."
option_template:
  ja: "照査は行わず、空の台帳（.xlsx）を作成します。"
  en: "Write an empty ledger (.xlsx) instead."
option_as_of:
  ja: "この日に有効な版を使います（例: 2026-04-01）。省略時は今日。"
  en: "Use the edition in force on this day, as in 2026-04-01; today by default."
option_report:
  ja: "構造計算書を書き出すファイル（.html、.pdf）。"
  en: "Also write the calculation report: .html or .pdf."
about_explain:
  ja: "照査項目や値の根拠を、入力と条項までたどって表示します。"
  en: "Show why: the tree from an item or value down to inputs and clauses."
argument_name:
  ja: "照査項目の ID、または値の名前。例: normal.sliding"
  en: "An item's id or a value's name, as in normal.sliding."
option_depth:
  ja: "たどる段数、または all。省略時は 3。"
  en: "How many levels to show, or all; 3 by default."
about_compare:
  ja: "1 件の設計を複数の基準で照査し、判定が分かれる理由を示します。"
  en: "Check one design under several profiles, and say which rules make them differ."
option_profiles:
  ja: "比較する基準。繰り返すか、カンマで区切ります。省略時は、その構造形式を扱うすべての基準。"
  en: "A profile to compare; repeat it or use commas. By default, all that cover the structure."
about_size:
  ja: "不適合がなくなる最小の寸法や配筋を探します。"
  en: "Find the least value of one input at which nothing fails."
option_vary:
  ja: "変える入力のキー。例: base.width、bars.stem.size、bars.stem.spacing"
  en: "The input to vary, as in base.width, bars.stem.size or bars.stem.spacing."
option_from: {ja: "試す値の下限。", en: "The lowest value to try."}
option_to: {ja: "試す値の上限。", en: "The highest value to try."}
option_step:
  ja: "値の刻み。省略時は、長さ 0.05 m、鉄筋間隔 25 mm など。"
  en: "The step between values; by default 0.05 m for lengths, 25 mm for bar spacings and the like."
exit_codes_size:
  ja: "終了コード: 0 適合する値がある、1 ない、3 不適合はなくなるが判定不能、2 入力や使い方の誤り。"
  en: "Exit codes: 0 a value passes, 1 none will do, 3 one fails nothing but is incomplete, 2 bad input or usage."
exit_codes_audit:
  ja: "終了コード: 入力に誤りのある行があれば 2。なければ最も悪い判定により、0 適合、1 不適合、3 判定不能。"
  en: "Exit codes: 2 if a row is invalid; else by the worst verdict, 0 pass, 1 fail, 3 incomplete."
exit_codes:
  ja: "終了コード: 0 適合、1 不適合、3 判定不能、2 入力や使い方の誤り、70 内部エラー。"
  en: "Exit codes: 0 pass, 1 fail, 3 incomplete, 2 bad input or usage, 70 internal error."

# Errors
try_help:
  ja: "使い方は {command} --help で確認できます。"
  en: "See `{command} --help`."
missing:
  ja: "{name} を指定してください: {help}"
  en: "{name} is required. {help}"
not_a_choice:
  ja: "{name} に「{value}」は指定できません。次のいずれかを指定してください: {known}"
  en: "{name} cannot be \"{value}\". Choose one of: {known}."
not_a_depth:
  ja: "--depth には 0 以上の整数か all を指定してください。"
  en: "Give --depth a whole number, or all."
unknown_command:
  ja: "コマンド「{name}」はありません。{hint}次のいずれかを指定してください: {known}"
  en: "There is no command \"{name}\".{hint} Choose one of: {known}."
unknown_option:
  ja: "オプション {name} はここでは使えません。{hint}"
  en: "There is no option {name} here.{hint}"
option_value:
  ja: "オプション {name} の値がないか、不要な値が付いています。"
  en: "The option {name} lacks its value, or has one that it does not take."
extra_argument:
  ja: "余分な引数があります: {value}。削除するか、空白を含むファイル名であれば引用符で囲んでください。"
  en: "There is an extra argument: {value}. Remove it, or put a name that has spaces in quotes."
misused:
  ja: "コマンドの指定に誤りがあります（{cause}）。"
  en: "The command is not right ({cause})."
audit_needs:
  ja: "台帳と、--out、--report、--draft-mapping のいずれかを指定するか、--template だけを指定してください。"
  en: "Give a ledger with --out, --report or --draft-mapping, or --template alone."
suffix:
  ja: "この形式では書き出せません。ファイル名の末尾を次のいずれかにしてください: {known}"
  en: "This form cannot be written. End the name with one of: {known}."
is_the_input:
  ja: "入力ファイルは上書きしません。別の名前を指定してください。"
  en: "This is the input, which is never replaced. Give another name."
exists:
  ja: "同名のファイルが既にあるため、書き出しませんでした。別の名前を指定してください。"
  en: "This exists already and was left as it is. Give another name."
held_open:
  ja: "このファイルは Excel などで開かれているか、読み取り専用です。閉じてからやり直すか、別の名前を指定してください。"
  en: "This file is open in another program, such as Excel, or is read-only. Close it and try again, or give another name."
unwritable:
  ja: "書き出せません（{cause}）。出力先のフォルダー、アクセス権、空き容量を確認してください。"
  en: "The output cannot be written ({cause}). Check its folder, permissions and free space."
crashed:
  ja: "yoheki の内部エラーのため、結果は得られていません: {cause}\nこのメッセージと入力ファイルを添えて、開発者に報告してください。"
  en: "yoheki failed internally and has no result: {cause}\nPlease report this message together with the input files."
option_visits:
  ja: "点検リストに載せる件数。all で全件。省略時は 30。"
  en: "How many walls to list for a visit, or all. 30 if left out."
option_mapping:
  ja: "列と値の読み替えファイル。"
  en: "A file that says what the ledger's headers and words mean."
option_draft:
  ja: "読み替えファイルの下書き（.yaml）を書き出します。"
  en: "Write a draft of such a file (.yaml)."
option_survey:
  ja: "--template の台帳を、現地調査用の 20 列にします。"
  en: "With --template, write the survey form of twenty columns."
